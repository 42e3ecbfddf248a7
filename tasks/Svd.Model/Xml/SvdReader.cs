using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace Svd.Model;

/// <summary>
/// Turns XML into a document. It judges structure only: values stay text, so that a patch can still mend them.
/// </summary>
internal sealed class SvdReader
{
    private readonly XmlReader _xml;
    private readonly string _file;
    private readonly List<string> _comments = [];
    private readonly ValueTexts _texts = new();
    private string _namespace = "";

    private SvdReader(XmlReader xml, string file)
    {
        _xml = xml;
        _file = file;
    }

    private SourceLocation Here =>
        new(_file, Math.Max(1, ((IXmlLineInfo)_xml).LineNumber), Math.Max(1, ((IXmlLineInfo)_xml).LinePosition - 1));

    public static SvdDocument ReadFile(string path, SourceLocation? namedAt) =>
        Read(InputFile.Read(path, namedAt), path);

    public static SvdDocument Read(byte[] bytes, string file)
    {
        TextDecoding text = new(bytes, file);
        SvdDocument document = Read(text.Open, file);
        if (text.Doubt is { } doubt)
        {
            document.AddNote(doubt);
        }

        return document;
    }

    public static SvdDocument Read(Func<TextReader> open, string file)
    {
        try
        {
            return ReadWellFormed(open(), file);
        }
        catch (RefusalException refusal) when (refusal.Code == ErrorCode.MalformedXml)
        {
            XmlRepair repair = new(open().ReadToEnd(), file);
            if (repair.Notes.Count == 0)
            {
                throw;
            }

            SvdDocument document = ReadWellFormed(new StringReader(repair.Text), file);
            repair.Notes.ForEach(document.AddNote);
            return document;
        }
    }

    private static SvdDocument ReadWellFormed(TextReader text, string file)
    {
        using XmlReader xml = XmlInput.Open(text, new());
        SvdReader reader = new(xml, file);
        try
        {
            return reader.ReadDocument();
        }
        catch (XmlException e)
        {
            throw XmlInput.Refusal(e, reader.Here);
        }
    }

    private SvdDocument ReadDocument()
    {
        SvdDocument document = new();
        ReadMisc();
        if (_xml.LocalName != "device")
        {
            throw new RefusalException(
                ErrorCode.NotSvd,
                Here,
                $"The root element is <{_xml.Name}>, but an SVD file's is <device>. Name a CMSIS-SVD file."
            );
        }

        _namespace = _xml.NamespaceURI;
        ReadElement(document);
        ReadMisc();
        TakeComments(document);
        return document;
    }

    private void ReadMisc()
    {
        while (_xml.Read() && _xml.NodeType != XmlNodeType.Element)
        {
            if (_xml.NodeType == XmlNodeType.Comment)
            {
                _comments.Add(_xml.Value);
            }
        }
    }

    private void ReadElement(SvdElement element)
    {
        element.Location = Here;
        TakeComments(element);
        while (_xml.MoveToNextAttribute())
        {
            // SVD has no namespace of its own, so one that a file declares for its elements is dropped.
            if (_xml.Name != "xmlns" && (_xml.Prefix != "xmlns" || _xml.Value != _namespace))
            {
                element.AddAttribute(new(_xml.Prefix, _xml.LocalName, _xml.NamespaceURI, _xml.Value.Trim()));
            }
        }

        _xml.MoveToElement();
        ReadContent(element, wrapper: null);
    }

    private void ReadContent(SvdElement element, string? wrapper)
    {
        CheckDepth();
        if (_xml.IsEmptyElement)
        {
            return;
        }

        while (_xml.Read() && _xml.NodeType != XmlNodeType.EndElement)
        {
            switch (_xml.NodeType)
            {
                case XmlNodeType.Element:
                    ReadChild(element, wrapper);
                    break;
                case XmlNodeType.Comment:
                    _comments.Add(_xml.Value);
                    break;
                case XmlNodeType.Text or XmlNodeType.CDATA when !string.IsNullOrWhiteSpace(_xml.Value):
                    element.AddNote(
                        Here,
                        "text stands outside any value, and is kept as a comment only. "
                            + "Remove it or put it in its element."
                    );
                    element.Comments.Add(_xml.Value.Trim());
                    break;
            }
        }

        TakeComments(element);
    }

    private void ReadChild(SvdElement parent, string? wrapper)
    {
        string tag = _xml.NamespaceURI == _namespace || _xml.NamespaceURI.Length == 0 ? _xml.LocalName : "";
        SourceLocation location = Here;
        if (SvdSchema.HoldsValue(parent.Tag, tag))
        {
            TakeComments(parent);
            parent.Values.Add(new(tag, ReadText(parent), location));
        }
        else if (
            SvdSchema.IsWrapper(tag)
            && SvdSchema.ContentOf(parent.Tag).Contains(tag == "registers" && parent is SvdCluster ? "register" : tag)
        )
        {
            ReadContent(parent, tag);
        }
        else if (SvdSchema.Create(tag) is { } child && parent.TryAdd(child))
        {
            if (wrapper is null && SvdSchema.SlotOf(parent.Tag, tag) is var slot && SvdSchema.IsWrapper(slot))
            {
                parent.AddNote(
                    location,
                    $"<{tag}> stands outside <{slot}>, and is taken as if it were inside. Move it there."
                );
            }

            ReadElement(child);
            if (child is SvdInterrupt interrupt)
            {
                SplitRunTogether(interrupt, parent);
            }
            else if (child is SvdItem { Values: [], Attributes: [] } && !child.Children.Any())
            {
                parent.Parts.Remove(child);
                parent.AddNote(location, $"an empty <{tag}> is left out. Remove it.");
            }
        }
        else
        {
            XElement extension = ReadExtension();
            parent.AddExtension(extension, location);
        }
    }

    /// <summary>Some files list several interrupts in one element, each starting with its name.</summary>
    private static void SplitRunTogether(SvdInterrupt first, SvdElement peripheral)
    {
        int names = first.Values.Count(value => value.Tag == "name");
        if (names < 2 || first.Values[0].Tag != "name" || first.Values.Count(value => value.Tag == "value") != names)
        {
            return;
        }

        SvdValue[] values = [.. first.Values];
        first.Values.RemoveRange(1, values.Length - 1);
        first.AddNote(
            first.Location,
            $"one <interrupt> holds {names}, and is taken as that many. Give each its own element."
        );
        SvdInterrupt current = first;
        foreach (SvdValue value in values.Skip(1))
        {
            if (value.Tag == "name")
            {
                peripheral.TryAdd(current = new() { Location = value.Location });
            }

            current.Values.Add(value);
        }
    }

    /// <summary>All text inside the element, also that within markup such as a description's &lt;b&gt;.</summary>
    private string ReadText(SvdElement owner)
    {
        string first = "";
        StringBuilder? joined = null;
        int depth = _xml.Depth;
        for (bool open = !_xml.IsEmptyElement; open && _xml.Read(); open = _xml.Depth > depth)
        {
            switch (_xml.NodeType)
            {
                case XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.SignificantWhitespace when first.Length == 0:
                    first = _texts.Take(_xml);
                    break;
                case XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.SignificantWhitespace:
                    (joined ??= new(first)).Append(_xml.Value);
                    break;
                case XmlNodeType.Element:
                    CheckDepth();
                    owner.AddNote(
                        Here,
                        $"the markup <{_xml.Name}> inside a value is dropped and its text kept. "
                            + $"Write it as &lt;{_xml.Name}&gt; or remove it."
                    );
                    (joined ??= new(first = first.Length == 0 ? " " : first)).Append(' ');
                    break;
                case XmlNodeType.Comment:
                    owner.Comments.Add(_xml.Value);
                    break;
            }
        }

        return (joined?.ToString() ?? first).Trim();
    }

    private XElement ReadExtension()
    {
        CheckDepth();
        XElement element = new(XName.Get(_xml.LocalName, _xml.NamespaceURI == _namespace ? "" : _xml.NamespaceURI));
        while (_xml.MoveToNextAttribute())
        {
            if (_xml.Name != "xmlns")
            {
                element.Add(new XAttribute(XName.Get(_xml.LocalName, _xml.NamespaceURI), _xml.Value));
            }
        }

        _xml.MoveToElement();
        for (bool open = !_xml.IsEmptyElement; open && _xml.Read() && _xml.NodeType != XmlNodeType.EndElement; )
        {
            element.Add(
                _xml.NodeType switch
                {
                    XmlNodeType.Element => ReadExtension(),
                    XmlNodeType.Comment => new XComment(_xml.Value),
                    XmlNodeType.CDATA => new XCData(_xml.Value),
                    _ => new XText(_xml.Value),
                }
            );
        }

        return element;
    }

    private void TakeComments(SvdElement element)
    {
        foreach (string comment in _comments)
        {
            element.Comments.Add(comment);
        }

        _comments.Clear();
    }

    private void CheckDepth()
    {
        if (_xml.Depth >= Limits.Nesting)
        {
            throw new RefusalException(
                ErrorCode.OverLimit,
                Here,
                $"Elements nest more than {Limits.Nesting} deep, which is the limit. Flatten the clusters."
            );
        }
    }
}
