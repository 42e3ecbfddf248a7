using System.Buffers;

namespace Svd.Model;

/// <summary>
/// A patch's way to name elements: globs with <c>* ? [a-z] {A,B}</c>, joined by commas. <c>?~</c> in front makes a
/// match optional.
/// </summary>
internal sealed class NamePattern
{
    private const int MostAlternatives = 10_000;

    private static readonly SearchValues<char> s_special = SearchValues.Create("*?[{,\\");
    private static readonly SearchValues<char> s_wildcards = SearchValues.Create("*?[{");

    private readonly List<string> _globs = [];
    private readonly bool _isLiteral;

    public NamePattern(DataNode source)
    {
        Source = source;
        IsOptional = source.Text.StartsWith("?~", StringComparison.Ordinal);
        Text = IsOptional ? source.Text[2..] : source.Text;
        foreach (string alternative in SplitAtCommas(Text))
        {
            ExpandBraces(alternative.Trim(), depth: 0);
        }

        _isLiteral = _globs is [var only] && only == Text && !Text.AsSpan().ContainsAny(s_special);
    }

    public DataNode Source { get; }

    public string Text { get; }

    public bool IsOptional { get; }

    /// <summary>Whether the text is one plain name, which a rule can give to a new element.</summary>
    public bool IsPlainName =>
        Text.Length > 0 && !Text.Replace("[%s]", "", StringComparison.Ordinal).AsSpan().ContainsAny(s_special);

    public bool Matches(string? name)
    {
        if (name is null || name == Text || _isLiteral)
        {
            return name == Text;
        }

        foreach (string glob in _globs)
        {
            if (Matches(glob, name))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The literal text before and after the wildcards, which in an array's name surround the index.</summary>
    public (string Before, string After) AroundIndex() =>
        SplitAtCommas(Text)[0] is var first && HasWildcard(first)
            ? Around(first)
            : throw Source.Refuse(
                ErrorCode.WrongShape,
                $"'{Text}' does not show where the index is. Put ?, * or [1-4] in its place."
            );

    /// <summary>The part of a matching name that the wildcards stand for.</summary>
    /// <param name="name">A name that matches.</param>
    /// <param name="keepsPlace">For <c>_array</c>, where svdtools looks only at the first alternative.</param>
    public string IndexIn(string name, bool keepsPlace)
    {
        (string before, string after) = AroundIndex();
        if (!name.StartsWith(before, StringComparison.Ordinal) || !name.EndsWith(after, StringComparison.Ordinal))
        {
            // A later alternative can have other text around its index.
            string? own = SplitAtCommas(Text).Find(glob => HasWildcard(glob) && Matches(glob.Trim(), name));
            (before, after) = own is null || keepsPlace ? (before, after) : Around(own.Trim());
        }

        return name.Length >= before.Length + after.Length
            ? name[before.Length..^after.Length]
            : throw Source.Refuse(
                ErrorCode.WrongShape,
                $"{name} has no index where the start of '{Text}' puts it. "
                    + "Give all alternatives the same text around the index."
            );
    }

    public static bool Matches(ReadOnlySpan<char> glob, ReadOnlySpan<char> name)
    {
        // After a mismatch, only the latest star has to take one more character.
        (int Glob, int Name) retry = (-1, 0);
        int at = 0;
        for (int position = 0; position < name.Length; )
        {
            if (at < glob.Length && glob[at] == '*')
            {
                retry = (++at, position);
            }
            else if (at < glob.Length && MatchOne(glob[at..], name[position]) is var length and > 0)
            {
                at += length;
                position++;
            }
            else if (retry.Glob >= 0)
            {
                (at, position) = (retry.Glob, ++retry.Name);
            }
            else
            {
                return false;
            }
        }

        return !glob[at..].ContainsAnyExcept('*');
    }

    private static bool HasWildcard(string glob) => glob.AsSpan().ContainsAny(s_wildcards);

    private static (string Before, string After) Around(string glob)
    {
        int start = glob.AsSpan().IndexOfAny(s_wildcards);
        int last = glob.AsSpan().LastIndexOfAny("*?]}");
        return (glob[..start], glob[(last >= 0 ? last + 1 : start)..]);
    }

    /// <summary>The length of the glob's first token if it matches, else 0.</summary>
    private static int MatchOne(ReadOnlySpan<char> glob, char c)
    {
        if (glob is ['\\', var escaped, ..])
        {
            return escaped == c ? 2 : 0;
        }

        if (glob[0] != '[' || glob.IndexOf(']') is not (var close and > 1))
        {
            return glob[0] == '?' || glob[0] == c ? 1 : 0;
        }

        bool negated = glob[1] is '!' or '^';
        bool found = false;
        for (
            ReadOnlySpan<char> set = glob[(negated ? 2 : 1)..close];
            !set.IsEmpty;
            set = set[(set is [_, '-', _, ..] ? 3 : 1)..]
        )
        {
            found |= set is [var low, '-', var high, ..] ? c >= low && c <= high : c == set[0];
        }

        return found != negated ? close + 1 : 0;
    }

    private static List<string> SplitAtCommas(string text)
    {
        List<string> parts = [];
        (int start, int depth) = (0, 0);
        for (int i = 0; i < text.Length; i++)
        {
            depth +=
                text[i] is '{' or '[' ? 1
                : text[i] is '}' or ']' ? -1
                : 0;
            if (text[i] == ',' && depth == 0)
            {
                parts.Add(text[start..i]);
                start = i + 1;
            }
        }

        return [.. parts, text[start..]];
    }

    private void ExpandBraces(string glob, int depth)
    {
        int close = glob.IndexOf('}', StringComparison.Ordinal);
        int open = close < 0 ? -1 : glob.LastIndexOf('{', close);
        if (_globs.Count >= MostAlternatives || depth >= Limits.Nesting)
        {
            throw Source.Refuse(
                ErrorCode.OverLimit,
                $"The pattern has more than {MostAlternatives} alternatives, which is the limit. Use wildcards."
            );
        }

        if (open < 0)
        {
            _globs.Add(glob);
            return;
        }

        foreach (string choice in SplitAtCommas(glob[(open + 1)..close]))
        {
            ExpandBraces(glob[..open] + choice + glob[(close + 1)..], depth + 1);
        }
    }
}
