using System.Collections;

namespace Svd.Model;

/// <summary>A <c>field</c> element. Its bits are given by offset and width, by lsb and msb, or as a range.</summary>
public sealed class SvdField() : SvdItem("field")
{
    private MemberList<SvdEnumeratedValues>? _lists;

    /// <summary>The lowest bit, with <see cref="BitWidth"/>.</summary>
    public int? BitOffset
    {
        get => GetInt("bitOffset");
        set => SetInt("bitOffset", value);
    }

    /// <summary>The number of bits.</summary>
    public int? BitWidth
    {
        get => GetInt("bitWidth");
        set => SetInt("bitWidth", value);
    }

    /// <summary>The lowest bit, with <see cref="Msb"/>.</summary>
    public int? Lsb
    {
        get => GetInt("lsb");
        set => SetInt("lsb", value);
    }

    /// <summary>The highest bit.</summary>
    public int? Msb
    {
        get => GetInt("msb");
        set => SetInt("msb", value);
    }

    /// <summary>The bits as <c>[msb:lsb]</c>.</summary>
    public string? BitRange
    {
        get => GetValue("bitRange");
        set => SetValue("bitRange", value);
    }

    /// <summary>What software may do with the field.</summary>
    public Access? Access
    {
        get => (Access?)GetWord("access");
        set => SetWord("access", (int?)value);
    }

    /// <summary>What a write does to the stored bits.</summary>
    public WriteEffect? ModifiedWriteValues
    {
        get => (WriteEffect?)GetWord("modifiedWriteValues");
        set => SetWord("modifiedWriteValues", (int?)value);
    }

    /// <summary>What a read does besides giving the value.</summary>
    public ReadEffect? ReadAction
    {
        get => (ReadEffect?)GetWord("readAction");
        set => SetWord("readAction", (int?)value);
    }

    /// <summary>Which values may be written.</summary>
    public SvdWriteConstraint? WriteConstraint { get; set; }

    /// <summary>Names for its values: one list, or one for reading and one for writing.</summary>
    public IList<SvdEnumeratedValues> EnumeratedValues => _lists ??= new(this);

    internal override IList Parts => (IList)EnumeratedValues;

    internal override bool HasParts => _lists is { Count: > 0 };

    internal override IEnumerable<SvdElement> Children =>
        WriteConstraint is null && !HasParts
            ? base.Children
            : base.Children.Concat(Optional(WriteConstraint)).Concat(EnumeratedValues);

    internal override bool TryAdd(SvdElement child) =>
        ReferenceEquals(WriteConstraint ??= child as SvdWriteConstraint, child)
        || AddTo(EnumeratedValues, child)
        || base.TryAdd(child);
}
