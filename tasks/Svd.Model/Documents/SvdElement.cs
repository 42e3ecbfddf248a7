using System.Collections;
using System.Runtime.InteropServices;
using System.Xml.Linq;

namespace Svd.Model;

/// <summary>
/// An element of an SVD file. Values are kept as the file spells them: a typed property is null when its element is
/// absent or empty, and its getter throws <see cref="FormatException"/> when the text is invalid.
/// </summary>
public abstract class SvdElement
{
    private List<SvdAttribute>? _attributes;
    private List<string>? _comments;
    private List<XElement>? _extensions;
    private List<Note>? _notes;

    private protected SvdElement(string tag) => Tag = tag;

    /// <summary>Where the element starts.</summary>
    public SourceLocation Location { get; internal set; }

    /// <summary>XML comments, which are written before the element.</summary>
    public IList<string> Comments => _comments ??= [];

    /// <summary>Child elements that SVD does not define, and the device's <c>vendorExtensions</c>.</summary>
    public IList<XElement> Extensions => _extensions ??= [];

    internal string Tag { get; }

    internal List<SvdValue> Values { get; } = [];

    internal IReadOnlyList<SvdAttribute> Attributes => (IReadOnlyList<SvdAttribute>?)_attributes ?? [];

    internal IReadOnlyList<string> CommentsOrNone => (IReadOnlyList<string>?)_comments ?? [];

    internal IReadOnlyList<XElement> ExtensionsOrNone => (IReadOnlyList<XElement>?)_extensions ?? [];

    /// <summary>
    /// What the reader had to repair here. The resolver reports it, once the element's path is known.
    /// </summary>
    internal IReadOnlyList<Note> Notes => (IReadOnlyList<Note>?)_notes ?? [];

    /// <summary>The element that has this among its <see cref="Parts"/>; null once it is removed from there.</summary>
    internal SvdElement? Parent { get; set; }

    /// <summary>
    /// The children that <c>derivedFrom</c> can name: peripherals, clusters, registers, fields or lists.
    /// </summary>
    internal virtual IList Parts => Array.Empty<SvdElement>();

    /// <summary>Makes no list, which most fields never need.</summary>
    internal virtual bool HasParts => Parts.Count > 0;

    /// <summary>Values in which single elements of this array differ. Only a patch makes them.</summary>
    internal IReadOnlyList<ElementValue> ElementValues { get; set; } = [];

    internal virtual IEnumerable<SvdElement> Children => [];

    /// <summary>The text of a simple child element, such as <c>"addressOffset"</c>, even when it is invalid.</summary>
    public string? GetValue(string tag) => Find(tag)?.Text;

    /// <summary>Sets the text of a simple child element, or removes the element when the text is null.</summary>
    /// <exception cref="ArgumentException">SVD defines no such simple element here.</exception>
    public void SetValue(string tag, string? text) => SetValue(tag, text, Location);

    internal void SetValue(string tag, string? text, SourceLocation location)
    {
        if (!SvdSchema.HoldsValue(Tag, tag))
        {
            throw new ArgumentException($"<{Tag}> has no simple element <{tag}>.", nameof(tag));
        }

        for (int i = Values.Count - 1; i >= 0; i--)
        {
            if (Values[i].Tag == tag)
            {
                Values.RemoveAt(i);
            }
        }

        ElementValues = ElementValues.Count == 0 ? ElementValues : Without(ElementValues, tag);
        if (text is not null)
        {
            Values.Add(new(tag, text.Trim(), location));
        }
    }

    internal SvdValue? Find(string tag)
    {
        ReadOnlySpan<SvdValue> values = CollectionsMarshal.AsSpan(Values);
        for (int i = values.Length - 1; i >= 0; i--)
        {
            // The lengths settle nearly every case, without a call.
            if (values[i].Tag.Length == tag.Length && values[i].Tag == tag && values[i].Text.Length > 0)
            {
                return values[i];
            }
        }

        return null;
    }

    /// <summary>Adds a child where it belongs; false if it has no place here.</summary>
    internal virtual bool TryAdd(SvdElement child) => false;

    /// <summary>A deep copy, without comments and without what the reader noted.</summary>
    internal SvdElement Clone()
    {
        SvdElement copy = SvdSchema.Create(Tag)
            ?? throw new InvalidOperationException($"<{Tag}> is not in the schema.");
        copy.Location = Location;
        copy.Values.AddRange(Values);
        copy.ElementValues = ElementValues;
        copy._attributes = _attributes?.ToList();
        copy._extensions = _extensions?.ConvertAll(extension => new XElement(extension));
        foreach (SvdElement child in Children)
        {
            copy.TryAdd(child.Clone());
        }

        return copy;
    }

    internal void AddAttribute(SvdAttribute attribute) => (_attributes ??= []).Add(attribute);

    internal void AddNote(Note note) => (_notes ??= []).Add(note);

    internal void AddNote(SourceLocation location, string message) =>
        AddNote(new(WarningCode.UnexpectedContent, location, message));

    internal void AddExtension(XElement extension, SourceLocation location)
    {
        extension.AddAnnotation(location);
        Extensions.Add(extension);
    }

    internal string? GetAttribute(string name)
    {
        foreach (SvdAttribute attribute in CollectionsMarshal.AsSpan(_attributes))
        {
            if (attribute.Name == name && attribute.Prefix.Length == 0)
            {
                return attribute.Value.Length > 0 ? attribute.Value : null;
            }
        }

        return null;
    }

    internal void SetAttribute(string name, string? value)
    {
        _attributes?.RemoveAll(attribute => attribute.Name == name && attribute.Prefix.Length == 0);
        if (value is not null)
        {
            AddAttribute(new("", name, "", value.Trim()));
        }
    }

    private protected static IEnumerable<SvdElement> Optional(SvdElement? child) => child is null ? [] : [child];

    private protected static bool AddTo<T>(IList<T> list, SvdElement child)
    {
        if (child is T typed)
        {
            list.Add(typed);
        }

        return child is T;
    }

    private protected ulong? GetNumber(string tag) =>
        Find(tag) is not { } value ? null
        : SvdNumber.TryParse(value.Text, out ulong number) ? number
        : throw Invalid(value);

    private protected int? GetInt(string tag) =>
        Find(tag) is not { } value ? null
        : SvdNumber.TryParse(value.Text.AsSpan().TrimStart('-'), out ulong number) && number <= int.MaxValue
            ? value.Text[0] == '-' ? -(int)number
                : (int)number
        : throw Invalid(value);

    private protected int? GetWord(string tag) =>
        Find(tag) is not { } value ? null
        : ValueSyntax.VocabularyOf(Tag, tag)?.Find(value.Text) is int index and >= 0 ? index
        : throw Invalid(value);

    private protected bool? GetBool(string tag) => GetWord(tag) is { } word ? word == 1 : null;

    private protected void SetNumber(string tag, ulong? number) =>
        SetValue(
            tag,
            number is not { } value ? null
                : ValueSyntax.IsHex(Tag, tag) ? SvdNumber.Hex(value)
                : SvdNumber.Decimal(value)
        );

    private protected void SetInt(string tag, int? number) =>
        SetValue(tag, number?.ToString(System.Globalization.CultureInfo.InvariantCulture));

    private protected void SetWord(string tag, int? word) =>
        SetValue(tag, word is { } index ? ValueSyntax.VocabularyOf(Tag, tag)?.Words[index] : null);

    private protected void SetBool(string tag, bool? flag) =>
        SetWord(tag, flag is { } value ? Convert.ToInt32(value) : null);

    private static ElementValue[] Without(IReadOnlyList<ElementValue> values, string tag) =>
        [.. values.Where(value => value.Tag != tag)];

    private FormatException Invalid(SvdValue value) =>
        new(
            $"{value.Location}: <{value.Tag}> is '{value.Text}', but has to be {ValueSyntax.Expected(Tag, value.Tag)}."
        );
}
