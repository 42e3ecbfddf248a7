using System.Text.RegularExpressions;

namespace Svd.Bindings;

/// <summary>A C declaration from the project, which gives a macro or a variadic function its types.</summary>
/// <param name="Before">The text before the name.</param>
/// <param name="Name">Of the macro or function.</param>
/// <param name="After">The text from its parameters on.</param>
/// <param name="Location">The item that has it.</param>
internal sealed partial record Prototype(string Before, string Name, string After, SourceLocation Location)
{
    public string Text => Named(Name);

    public static List<Prototype> AllIn(HeaderSet headers, MacroTable macros) =>
        [
            .. from header in headers.Headers
            from text in header.Prototypes
            select Read(PlainText.Collapse(text), header.Location, macros),
        ];

    public string Named(string name) => $"{Before}{name}{After}";

    public RefusalException Refusal(string problem) =>
        new(ErrorCode.InvalidPrototype, Location, $"'{Text}' in Prototypes {problem}.");

    private static Prototype Read(string text, SourceLocation location, MacroTable macros)
    {
        Match[] called = CalledName().Matches(text).ToArray();
        Match? name = Array.Find(called, each => IsCallable(each.Value));
        if (name is null || name.Index == 0 || !Declaration().IsMatch(text))
        {
            IEnumerable<string> callable = macros.Names.Concat(macros.Functions).Where(IsCallable);
            throw new Prototype(text, "", "", location).Refusal(
                name is null && called is [var unknown, ..]
                    ? $"names no macro or function of the headers.{Suggestions.DidYouMean(unknown.Value, callable)}".TrimEnd(
                        '.'
                    )
                    : "is no declaration. Write it as in C, such as 'int MAX(int a, int b)'"
            );
        }

        return new(text[..name.Index], name.Value, text[(name.Index + name.Length)..], location);

        bool IsCallable(string each) =>
            macros.ParametersOf(each) is not null || macros.Functions.Contains(macros.Meaning(each));
    }

    [GeneratedRegex(@"\b[A-Za-z_]\w*(?= ?\()")]
    private static partial Regex CalledName();

    [GeneratedRegex(@"^[\w *,()\[\]]+\)$")]
    private static partial Regex Declaration();
}
