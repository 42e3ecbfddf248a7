using System.Xml;

namespace Svd.Model;

/// <summary>Takes the text of nodes. Most values are short and repeat, so each of those becomes a string only once.</summary>
internal sealed class ValueTexts
{
    private const int LongestShared = 256;

    private readonly char[] _start = new char[LongestShared];
    private readonly NameTable _known = new();

    public string Take(XmlReader xml)
    {
        // The reader holds back the first half of a pair that would be the last character.
        int length = xml.ReadValueChunk(_start, 0, _start.Length);
        return length < LongestShared - 1
            ? _known.Add(_start, 0, length)
            : string.Concat(_start.AsSpan(0, length), RestOf(xml));
    }

    private static string RestOf(XmlReader xml)
    {
        System.Text.StringBuilder rest = new();
        char[] chunk = new char[LongestShared];
        while (xml.ReadValueChunk(chunk, 0, chunk.Length) is > 0 and var length)
        {
            rest.Append(chunk, 0, length);
        }

        return rest.ToString();
    }
}
