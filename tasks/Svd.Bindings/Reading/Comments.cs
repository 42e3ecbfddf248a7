using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace Svd.Bindings;

/// <summary>Turns plain comments and Doxygen's into text.</summary>
internal static partial class Comments
{
    private const int LongestDeclaration = 240;

    public static Doc Of(CXCursor cursor, string declaration) =>
        Read(clang.Cursor_getRawCommentText(cursor).Take(), declaration);

    /// <summary>libclang gives a macro no comment, so it is the one that ends its line, else the one right above it.</summary>
    /// <param name="file">With one character for each byte.</param>
    /// <param name="start">Of the macro's name.</param>
    /// <param name="end">Of its body.</param>
    public static string Around(string file, int start, int end)
    {
        string comment = Trailing().Match(file, end) is { Success: true } behind
            ? behind.Value
            : Ending(file.AsSpan(0, Math.Max(0, file.LastIndexOf('\n', start))));
        byte[] bytes = Encoding.Latin1.GetBytes(comment);
        return Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes) : comment;
    }

    public static Doc Read(string comment, string declaration)
    {
        Doc bare = new(declaration.Length > LongestDeclaration ? $"{declaration[..LongestDeclaration]}…" : declaration);
        if (comment.Length == 0 || Heading().IsMatch(comment))
        {
            return bare;
        }

        // What follows each command is its section. The text before the first is the summary's.
        string[] parts = Section()
            .Split(Markup().Replace(Decoration().Replace(comment.ReplaceLineEndings("\n"), " "), ""));
        List<string> summary = [parts[0]];
        List<string> returns = [];
        Dictionary<string, string> parameters = [];
        foreach (string[] pair in parts.Skip(1).Chunk(2))
        {
            string text = PlainText.Collapse(pair[1]);
            if (pair[0] != "param")
            {
                (pair[0] is "return" or "returns" or "retval" ? returns : summary).Add(text);
            }
            else if (Parameter().Match(text) is { Success: true } parameter)
            {
                parameters[parameter.Groups["name"].Value] = parameter.Groups["text"].Value;
            }
        }

        return bare with
        {
            Summary = PlainText.Collapse(string.Join(' ', summary)),
            Returns = string.Join(' ', returns),
            Parameters = parameters,
        };
    }

    /// <summary>The comment at the end of a text, unless it shares a line with code.</summary>
    private static string Ending(ReadOnlySpan<char> text)
    {
        text = text.TrimEnd(" \t\r");
        if (text.EndsWith("*/") && text.LastIndexOf("/*") is >= 0 and var opening)
        {
            return LastLine(text[..opening]).IsWhiteSpace() ? text[opening..].ToString() : "";
        }

        ReadOnlySpan<char> rest = text;
        while (LastLine(rest).TrimStart().StartsWith("//"))
        {
            rest = rest[..Math.Max(0, rest.LastIndexOf('\n'))];
        }

        return text[rest.Length..].ToString();
    }

    private static ReadOnlySpan<char> LastLine(ReadOnlySpan<char> text) => text[(text.LastIndexOf('\n') + 1)..];

    [GeneratedRegex(@"\G[ \t]*(/\*.*?\*/|//[^\n]*)", RegexOptions.Singleline)]
    private static partial Regex Trailing();

    // These belong to a group or a file, and only happen to stand next to a declaration.
    [GeneratedRegex(@"[@\\](\{|\}|(defgroup|addtogroup|file)\b)")]
    private static partial Regex Heading();

    [GeneratedRegex(@"/\*+!?<?|\*+/|^[ \t]*(//+!?<?|\*+(?!/))|[-*=#_~]{4,}", RegexOptions.Multiline)]
    private static partial Regex Decoration();

    [GeneratedRegex(@"(?<!\w)[@\\](ref|arg|li|[abcep]|em|code|endcode|verbatim|endverbatim)\b")]
    private static partial Regex Markup();

    [GeneratedRegex(@"(?<!\w)[@\\](brief|details|note|warning|remarks?|param|returns?|retval)\b")]
    private static partial Regex Section();

    [GeneratedRegex(@"^(\[[a-z, ]+\] ?)?(?<name>\w+):? ?(?<text>.*)")]
    private static partial Regex Parameter();
}
