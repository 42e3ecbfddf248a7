using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Svd.Tool;

/// <summary>A vendor's terms, as a package carries them.</summary>
/// <param name="Text">The package's licence file, which NuGet wants as plain text.</param>
/// <param name="Others">Further files, and those in other formats, by their paths in the package.</param>
internal sealed partial record VendorLicense(byte[] Text, IReadOnlyList<PackFile> Others)
{
    public static VendorLicense? Of(SvdDocument document)
    {
        // In SVD, the two characters \n stand for a line break, and mostly a real one follows.
        string text = LineBreak().Replace(document.LicenseText ?? "", "\n").Trim();
        return text.Length == 0 ? null : new(Encoding.UTF8.GetBytes($"{text}\n"), []);
    }

    /// <summary>The files that the description names, else those beside it that are called a licence.</summary>
    public static VendorLicense? Of(Pack pack, List<string> remarks)
    {
        List<string> names = [];
        foreach ((string path, XElement element) in Named(pack.Root).Where(named => named.Path.Length > 0))
        {
            if (pack.Files.Find(path, element.Location()) is { } name)
            {
                names.Add(name);
            }
            else
            {
                remarks.Add($"the pack lacks the licence file '{PlainText.Collapse(path)}' that it names.");
            }
        }

        IEnumerable<string> beside = pack
            .Files.TopNames.Where(name => LicenseName().IsMatch(name))
            .Order(StringComparer.Ordinal)
            .Select(name => pack.Files.Find(name, pack.Root.Location()))
            .OfType<string>();
        string[] files = [.. (names.Count > 0 ? names : beside).Distinct()];
        return files.Length == 0 ? null : Gather(files, pack.Files);
    }

    private static IEnumerable<(string Path, XElement Element)> Named(XElement package) =>
        [
            .. package.Elements("license").Select(license => (license.Value, license)),
            .. package
                .Elements("licenseSets")
                .Elements()
                .OrderByDescending(set => set.Attribute("default").IsTrue())
                .Take(1)
                .Elements()
                .Select(license => (license.Text("name") ?? "", license)),
        ];

    private static VendorLicense Gather(string[] files, PackFiles pack)
    {
        bool startsWithText = Path.GetExtension(files[0]).ToUpperInvariant() is "" or ".TXT" or ".MD";
        PackFile[] others =
        [
            .. files
                .Skip(startsWithText ? 1 : 0)
                .Select((name, index) => new PackFile(PathInPackage(name, index), pack.Read(name))),
        ];
        string pointer =
            $"The vendor's terms are in this package: {string.Join(", ", others.Select(file => file.Path))}\n";
        return new(startsWithText ? pack.Read(files[0]) : Encoding.UTF8.GetBytes(pointer), others);
    }

    // The number keeps namesakes from different folders apart.
    private static string PathInPackage(string name, int index)
    {
        IEnumerable<string> words = Path.GetFileName(name).Split('.', StringSplitOptions.RemoveEmptyEntries);
        return $"licenses/{index + 1}-{string.Join('.', words.TakeLast(3).Select(ChipNames.Plain))}";
    }

    [GeneratedRegex(@"\\n[ \t]*(\r?\n)?|\r\n")]
    private static partial Regex LineBreak();

    [GeneratedRegex("licen[cs]e|^copying|^eula", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex LicenseName();
}
