namespace Svd.Bindings;

/// <summary>Hands out the names of one C# scope. Each is its C name, with underscores added while that is taken.</summary>
internal sealed class Names(params IEnumerable<string> reserved)
{
    private readonly HashSet<string> _taken = [.. reserved];

    /// <summary>C also allows a dollar sign, and letters that C# may not take.</summary>
    public static string Plain(string name) => string.Concat(name.Select(c => char.IsAsciiLetterOrDigit(c) ? c : '_'));

    /// <summary>C# keeps the right to make any word in lower case a keyword, as it did with <c>file</c>.</summary>
    public static string OfType(string name) =>
        name.All(char.IsAsciiLetterLower) ? $"@{name}" : Identifiers.Escaped(name);

    public string Claim(string wanted) => Claim(wanted, name => [name]);

    /// <summary>A property also takes the names of its accessors.</summary>
    public string ClaimProperty(string wanted) => Claim(wanted, name => [name, $"get_{name}", $"set_{name}"]);

    private string Claim(string wanted, Func<string, string[]> formsOf)
    {
        string name = Plain(wanted);
        while (formsOf(name).Any(_taken.Contains))
        {
            name += "_";
        }

        _taken.UnionWith(formsOf(name));
        return name;
    }
}
