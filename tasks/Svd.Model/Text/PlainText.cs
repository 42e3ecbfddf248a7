using System.Buffers;
using System.Globalization;

namespace Svd.Model;

internal static class PlainText
{
    /// <summary>
    /// One line with single spaces. Control and formatting characters count as space, so the text cannot steer a
    /// terminal or an editor.
    /// </summary>
    public static string Collapse(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~') && !text.Contains("  ", StringComparison.Ordinal))
        {
            return text.Trim();
        }

        char[] result = ArrayPool<char>.Shared.Rent(text.Length);
        int length = 0;
        foreach (char c in text)
        {
            if (c > '~' && length > 0 && Accents.Join(result[length - 1], c) is { } accented)
            {
                result[length - 1] = accented;
            }
            else if (!IsBlank(c))
            {
                result[length++] = c;
            }
            else if (length > 0 && result[length - 1] != ' ')
            {
                result[length++] = ' ';
            }
        }

        string line = result.AsSpan(0, length).TrimEnd(' ').ToString();
        ArrayPool<char>.Shared.Return(result);
        return line;
    }

    /// <summary>A description on one line. In SVD, the two characters \n stand for a line break.</summary>
    public static string? Description(string? text) =>
        text is not null && Collapse(text.Replace("\\n", " ", StringComparison.Ordinal)) is { Length: > 0 } line
            ? line
            : null;

    private static bool IsBlank(char c) =>
        c <= ' '
        || (
            c > '~'
            && (
                char.IsWhiteSpace(c)
                || char.IsControl(c)
                || c >= '\uFFFE'
                || char.GetUnicodeCategory(c) == UnicodeCategory.Format
            )
        );
}
