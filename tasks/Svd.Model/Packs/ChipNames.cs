using System.Text.RegularExpressions;

namespace Svd.Model;

/// <summary>
/// Names a pack's chips after their SVD files. Package ids and namespaces depend on these rules for good.
/// </summary>
internal static partial class ChipNames
{
    private const int Longest = 60;

    /// <summary>Files of one name take their folders' names too, and as a last resort a number.</summary>
    public static Dictionary<string, string> Of(IEnumerable<string> files)
    {
        string[] distinct = [.. files.Distinct().Order(StringComparer.Ordinal)];
        ILookup<string, string> namesakes = distinct.ToLookup(Stem, StringComparer.OrdinalIgnoreCase);
        Dictionary<string, int> uses = new(StringComparer.OrdinalIgnoreCase);
        Dictionary<string, string> chips = [];
        foreach (string file in distinct)
        {
            string wanted = namesakes[Stem(file)].Skip(1).Any() ? Plain(Path.ChangeExtension(file, null)) : Stem(file);
            string name = wanted;
            while (!uses.TryAdd(name, 1))
            {
                name = $"{wanted}_{++uses[wanted]}";
            }

            chips[file] = name;
        }

        return chips;
    }

    /// <summary>What a package id and a file name can hold.</summary>
    public static string Plain(string text) =>
        text.Length == 0 ? "Device" : Unfit().Replace(text[Math.Max(0, text.Length - Longest)..], "_");

    // Some vendors keep both endings, as in chip.svd.xml.
    private static string Stem(string file) => Plain(Endings().Replace(Path.GetFileName(file), ""));

    [GeneratedRegex("[^A-Za-z0-9_-]|(?<![A-Za-z0-9])-|-(?![A-Za-z0-9])")]
    private static partial Regex Unfit();

    [GeneratedRegex(@"(\.(svd|xml|gz)){1,3}$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Endings();
}
