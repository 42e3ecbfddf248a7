namespace Svd.Bindings;

/// <summary>Typedefs as global aliases, which are all that C# has for a second name of a type.</summary>
internal static class AliasEmitter
{
    private static readonly string[] s_contextual =
    [
        "var",
        "dynamic",
        "nint",
        "nuint",
        "record",
        "file",
        "required",
        "scoped",
        "extension",
        "unmanaged",
        "notnull",
        "global",
        "cs",
        "io",
        "rt",
    ];

    /// <param name="api">Gets those that cannot be aliases as unbound.</param>
    /// <param name="taken">The project's aliases so far, with their types.</param>
    public static GeneratedFile Emit(BoundApi api, Dictionary<string, string> taken)
    {
        CodeWriter code = new(api.Namespace);
        code.Line("#pragma warning disable CS8981 // Names in lower case.");
        foreach ((string name, BoundType type, SourceLocation location) in api.Aliases)
        {
            string target = type.Spell($"global::{api.Namespace}.");
            if (ObstacleTo(name, type, api) is { } reason)
            {
                api.Unbound.Add(new(name, type.Spell() == name ? reason : $"{reason}. Use {type.Spell()}", location));
            }
            else if (taken.TryAdd(name, target))
            {
                code.Line(
                    $"global using {(type is DataPointer or FunctionPointer ? "unsafe " : "")}{name} = {target};"
                );
            }
            else if (taken[name] != target)
            {
                api.Unbound.Add(new(name, $"is another type in an earlier namespace. Use {type.Spell()}", location));
            }
        }

        return code.ToFile("GlobalUsings");
    }

    private static string? ObstacleTo(string name, BoundType type, BoundApi api) =>
        type is ArrayType or ScalarType { Size: 0 } ? "is void or an array, for which C# has no alias"
        : s_contextual.Contains(name) || Identifiers.Escaped(Names.Plain(name)) != name ? "is no free name in C#"
        : name == api.Namespace.Split('.')[0] || api.Types.Exists(other => other.Name == name)
            ? "is also the name of the namespace or of a type in it"
        : IsPascalCase(name) ? "is written as .NET's own types are, and an alias would hide one of its name"
        : null;

    private static bool IsPascalCase(string name) =>
        char.IsAsciiLetterUpper(name[0]) && name.Any(char.IsAsciiLetterLower) && !name.Contains('_');
}
