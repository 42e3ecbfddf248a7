using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace Svd.Tool;

/// <summary>
/// Writes the <c>.pdsc</c> file of a chip's package: the vendor's description, cut down to the chip's parts. It keeps
/// the vendor's levels and attributes, so that the package and the pack give the same part.
/// </summary>
internal static class ChipDescription
{
    public static byte[] OfSvdFile(string chip)
    {
        XElement device = new("device", new XAttribute("Dname", chip), Debug(processor: null, chip));
        return Write([new("family", new XAttribute("Dfamily", chip), device)]);
    }

    public static byte[] Of(string chip, IReadOnlyList<PackPart> parts)
    {
        ILookup<XElement, PackPart> own = parts.ToLookup(part => part.Level);
        XElement[] levels = [.. parts.SelectMany(part => part.Level.AncestorsAndSelf()).Distinct()];
        HashSet<XElement> kept = [.. levels];
        return Write(levels.Where(level => level.Tag() == "family").Select(Copy));

        // Only the chip's own parts get an SVD file, and a package has no parts without one.
        XElement Copy(XElement level) =>
            new(
                level.Name,
                level.Attributes(),
                level.Elements().Where(child => child.Tag() is "processor" or "compile" or "memory" or "algorithm"),
                level.Tag() == "variant" ? Debug(processor: null, chip: null) : null,
                own[level].Select(part => Debug(part.Processor, chip)),
                level.Elements().Where(kept.Contains).Select(Copy)
            );
    }

    private static XElement Debug(string? processor, string? chip) =>
        new(
            "debug",
            processor is null ? null : new XAttribute("Pname", processor),
            new XAttribute("svd", chip is null ? "" : $"{chip}.svd")
        );

    private static byte[] Write(IEnumerable<XElement> families)
    {
        XElement mark = new(
            "environment",
            new XAttribute("name", Pack.PackageMark),
            new XAttribute("format", Pack.PackageFormat)
        );
        using MemoryStream bytes = new();
        XmlWriterSettings settings = new()
        {
            Encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
            Indent = true,
            NewLineChars = "\n",
        };
        using (XmlWriter xml = XmlWriter.Create(bytes, settings))
        {
            new XElement("package", new XElement("environments", mark), new XElement("devices", families)).Save(xml);
        }

        return bytes.ToArray();
    }
}
