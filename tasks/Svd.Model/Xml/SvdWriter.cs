using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace Svd.Model;

/// <summary>Writes a document in schema order, with one spelling for each number and word.</summary>
internal static class SvdWriter
{
    public static void Write(SvdDocument document, Stream stream)
    {
        XmlWriterSettings settings = new()
        {
            Encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
            Indent = true,
            NewLineChars = "\n",
            NewLineHandling = NewLineHandling.Entitize,
        };
        using (XmlWriter xml = XmlWriter.Create(stream, settings))
        {
            xml.WriteStartDocument();
            WriteElement(xml, document);
        }

        stream.WriteByte((byte)'\n');
    }

    private static void WriteElement(XmlWriter xml, SvdElement element)
    {
        foreach (string comment in element.CommentsOrNone)
        {
            xml.WriteComment(comment);
        }

        xml.WriteStartElement(element.Tag);
        foreach (SvdAttribute attribute in element.Attributes)
        {
            xml.WriteAttributeString(attribute.Prefix, attribute.Name, attribute.Namespace, attribute.Value);
        }

        SvdElement[] children = [.. element.Children];
        foreach (string slot in SvdSchema.ContentOf(element.Tag))
        {
            foreach (SvdValue value in element.Values)
            {
                if (value.Tag == slot)
                {
                    xml.WriteElementString(slot, ValueSyntax.Normalize(element.Tag, slot, value.Text) ?? value.Text);
                }
            }

            WriteChildren(xml, element.Tag, slot, children);
        }

        foreach (XElement extension in element.ExtensionsOrNone)
        {
            extension.WriteTo(xml);
        }

        xml.WriteEndElement();
    }

    private static void WriteChildren(XmlWriter xml, string parent, string slot, SvdElement[] children)
    {
        bool isWrapped = false;
        foreach (SvdElement child in children)
        {
            if (SvdSchema.SlotOf(parent, child.Tag) != slot)
            {
                continue;
            }

            if (!isWrapped && SvdSchema.IsWrapper(slot))
            {
                xml.WriteStartElement(slot);
                isWrapped = true;
            }

            WriteElement(xml, child);
        }

        if (isWrapped)
        {
            xml.WriteEndElement();
        }
    }
}
