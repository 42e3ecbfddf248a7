using System.Buffers;
using System.Text;

namespace Svd.CodeGen;

/// <summary>
/// Makes C# identifiers out of any text. docs/names.md states these rules; generated names depend on them for good.
/// </summary>
internal static class Identifiers
{
    private const int Longest = 200;

    private static readonly SearchValues<char> s_allowed = SearchValues.Create(
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_"
    );

    private static readonly HashSet<string> s_keywords =
    [
        .. (
            "abstract as base bool break byte case catch char checked class const continue decimal default "
            + "delegate do double else enum "
            + "event explicit extern false finally fixed float for foreach goto if implicit in int interface "
            + "internal is lock long namespace "
            + "new null object operator out override params private protected public readonly ref return sbyte "
            + "sealed short sizeof "
            + "stackalloc static string struct switch this throw true try typeof uint ulong unchecked unsafe "
            + "ushort using virtual void "
            + "volatile while __arglist __makeref __reftype __refvalue"
        ).Split(' '),
    ];

    /// <summary>Members that every type inherits.</summary>
    public static IReadOnlyList<string> Inherited { get; } =
    ["Equals", "GetHashCode", "GetType", "ToString", "MemberwiseClone", "ReferenceEquals", "Finalize"];

    /// <summary>The data sheet's spelling, with an underscore for what C# does not allow.</summary>
    public static string Member(string name)
    {
        string text = name.Length > Longest ? name[..Longest] : name;
        if (text.AsSpan().ContainsAnyExcept(s_allowed))
        {
            text = string.Concat(text.Where(c => c != ']').Select(c => IsAllowed(c) ? c : '_'));
        }

        // The compiler names accessors and operators with these prefixes.
        return text is [] or [>= '0' and <= '9', ..] or ['g' or 's', 'e', 't', '_', ..] or ['o', 'p', '_', ..]
            ? $"_{text}"
            : text;
    }

    /// <summary>
    /// <c>OUT_SET</c> gives <c>OutSet</c>, <c>HSIDiv2</c> gives <c>HsiDiv2</c>, and <c>DIV_1_5</c> gives <c>Div1_5</c>.
    /// </summary>
    public static string Pascal(string name)
    {
        StringBuilder result = new(name.Length + 1);
        for (int i = 0; i < name.Length && result.Length < Longest; i++)
        {
            char c = name[i];
            char before = i > 0 ? name[i - 1] : '_';
            bool afterGap = !char.IsAsciiLetterOrDigit(before);
            if (char.IsAsciiDigit(c))
            {
                result.Append(result.Length == 0 || (afterGap && char.IsAsciiDigit(result[^1])) ? "_" : "").Append(c);
            }
            else if (char.IsAsciiLetter(c))
            {
                bool startsWord =
                    afterGap
                    || (
                        char.IsAsciiLetterUpper(c)
                        && (
                            char.IsAsciiLetterLower(before)
                            || (i + 1 < name.Length && char.IsAsciiLetterLower(name[i + 1]))
                        )
                    );
                result.Append(startsWord ? char.ToUpperInvariant(c) : char.ToLowerInvariant(c));
            }
        }

        return result.Length > 0 ? result.ToString() : "Unnamed";
    }

    public static string Escaped(string identifier) =>
        identifier is [> 'Z', ..] && s_keywords.Contains(identifier) ? $"@{identifier}" : identifier;

    public static bool IsNamespace(string text) =>
        text.Length <= Longest
        && text.Split('.')
            .All(part =>
                part is [not (>= '0' and <= '9'), ..]
                && part.All(c => char.IsLetterOrDigit(c) || c == '_')
                && !s_keywords.Contains(part)
            );

    private static bool IsAllowed(char c) => s_allowed.Contains(c);
}
