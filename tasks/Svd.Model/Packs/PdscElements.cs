using System.Xml.Linq;

namespace Svd.Model;

/// <summary>Reads values out of a pack description's elements.</summary>
internal static class PdscElements
{
    public static string Tag(this XElement element) => element.Name.LocalName;

    public static SourceLocation Location(this XElement element) =>
        element.Annotation<PdscReader.Place>()?.Location ?? default;

    /// <summary>Null when the attribute is absent or empty.</summary>
    public static string? Text(this XElement element, string attribute) =>
        element.Attribute(attribute)?.Value is { Length: > 0 } text ? text : null;

    /// <summary>The attribute that counts among elements that extend one another, outermost first.</summary>
    public static XAttribute? Innermost(this IEnumerable<XElement> elements, string attribute) =>
        elements.Attributes(attribute).LastOrDefault();

    public static SourceLocation Location(this XAttribute attribute) => attribute.Parent?.Location() ?? default;

    public static bool IsTrue(this XAttribute? flag) => flag?.Value.ToUpperInvariant() is "1" or "TRUE";

    /// <summary>Null also for digits such as 08000000, which may be hexadecimal or not.</summary>
    public static ulong? Number(this XAttribute? attribute) =>
        attribute is not null
        && SvdNumber.TryParse(attribute.Value, out ulong number)
        && (number == 0 || attribute.Value is not ['0', >= '0' and <= '9', ..])
            ? number
            : null;
}
