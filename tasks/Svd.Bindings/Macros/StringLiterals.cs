using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace Svd.Bindings;

internal static partial class StringLiterals
{
    /// <summary>The text that a variable starts as; null unless that is a literal in UTF-8.</summary>
    public static string? In(CXCursor variable)
    {
        CXCursor cursor = variable;
        while (
            cursor.kind
                is CXCursorKind.CXCursor_VarDecl
                    or CXCursorKind.CXCursor_UnexposedExpr
                    or CXCursorKind.CXCursor_ParenExpr
            && cursor.Children() is [var only]
        )
        {
            cursor = only;
        }

        // libclang spells it in ASCII, joined from its pieces.
        Match literal = Literal().Match(cursor.kind == CXCursorKind.CXCursor_StringLiteral ? cursor.CName() : "");
        byte[] bytes = Encoding.Latin1.GetBytes(Escape().Replace(literal.Groups["text"].Value, Unescape));
        return literal.Success && Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes) : null;
    }

    private static string Unescape(Match escape) =>
        escape.Value[1..] switch
        {
            "a" => "\a",
            "b" => "\b",
            "f" => "\f",
            "n" => "\n",
            "r" => "\r",
            "t" => "\t",
            "v" => "\v",
            { Length: 3 } octal => $"{(char)Convert.ToByte(octal, 8)}",
            var other => other,
        };

    [GeneratedRegex("^(u8)?\"(?<text>.*)\"$")]
    private static partial Regex Literal();

    [GeneratedRegex(@"\\([0-7]{3}|.)")]
    private static partial Regex Escape();
}
