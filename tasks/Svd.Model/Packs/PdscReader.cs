using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace Svd.Model;

/// <summary>Reads the elements of a pack description that say something about parts, and skips the rest.</summary>
internal sealed class PdscReader(XmlReader xml, string file)
{
    private static readonly string[] s_texts = ["vendor", "name", "license"];

    private int _elements;

    private SourceLocation Here =>
        new(file, Math.Max(1, ((IXmlLineInfo)xml).LineNumber), Math.Max(1, ((IXmlLineInfo)xml).LinePosition - 1));

    public static XElement Read(byte[] bytes, string file, DiagnosticList diagnostics)
    {
        TextDecoding text = new(bytes, file);
        try
        {
            return ReadWellFormed(text.Open(), file);
        }
        catch (RefusalException refusal) when (refusal.Code == ErrorCode.MalformedXml)
        {
            XmlRepair repair = new(text.Open().ReadToEnd(), file);
            XElement package = ReadWellFormed(new StringReader(repair.Text), file);
            repair.Notes.ForEach(note => diagnostics.Report(note.Code, note.Location, $"package: {note.Message}"));
            return package;
        }
    }

    private static XElement ReadWellFormed(TextReader text, string file)
    {
        using XmlReader xml = XmlInput.Open(text, new() { IgnoreComments = true });
        PdscReader reader = new(xml, file);
        try
        {
            xml.MoveToContent();
            return xml.LocalName == "package"
                ? reader.ReadElement()
                : throw new RefusalException(
                    ErrorCode.InvalidPack,
                    reader.Here,
                    $"The root element is <{xml.Name}>, but a pack description's is <package>. Name a .pdsc file."
                );
        }
        catch (XmlException e)
        {
            throw XmlInput.Refusal(e, reader.Here);
        }
    }

    private static bool IsWanted(string parent, string tag) =>
        (parent, tag)
            is
                ("package", "vendor" or "name" or "license" or "licenseSets" or "releases" or "environments")
                or
                ("package", "devices")
                or
                ("licenseSets", "licenseSet")
                or
                ("licenseSet", "license")
                or
                ("releases", "release")
                or
                ("environments", "environment")
                or
                ("devices", "family")
                or
                ("family" or "subFamily", "subFamily" or "device")
                or
                ("device", "variant")
                or
                (
                    "family"
                        or "subFamily"
                        or "device"
                        or "variant",
                    "processor"
                        or "debug"
                        or "compile"
                        or "memory"
                        or "algorithm"
                );

    /// <summary>Leaves the reader on the element's end.</summary>
    private XElement ReadElement()
    {
        XElement element = new(xml.LocalName);
        element.AddAnnotation(new Place(Here));
        CheckLimits();
        while (xml.MoveToNextAttribute())
        {
            if (xml.NamespaceURI.Length == 0)
            {
                element.SetAttributeValue(xml.LocalName, xml.Value.Trim());
            }
        }

        xml.MoveToElement();
        StringBuilder? text = s_texts.Contains(xml.LocalName) ? new() : null;
        int depth = xml.Depth;
        for (bool isOpen = !xml.IsEmptyElement; isOpen && xml.Read() && xml.Depth > depth; )
        {
            if (xml.Depth > depth + 1)
            {
                CheckLimits();
            }
            else if (xml is { NodeType: XmlNodeType.Element, Prefix: "" } && IsWanted(element.Tag(), xml.LocalName))
            {
                element.Add(ReadElement());
            }
            else if (xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
            {
                text?.Append(xml.Value);
            }
        }

        element.Add(text?.ToString().Trim());
        _elements++;
        return element;
    }

    private void CheckLimits()
    {
        if (xml.Depth > Limits.Nesting || _elements > Limits.PackElements)
        {
            throw new RefusalException(
                ErrorCode.OverLimit,
                Here,
                $"The description nests deeper than {Limits.Nesting} levels or has more than {Limits.PackElements} "
                    + "elements about its parts, which is the limit. Split the pack."
            );
        }
    }

    internal sealed record Place(SourceLocation Location);
}
