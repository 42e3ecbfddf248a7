namespace Svd.Model;

/// <summary>A run of bits in a register, or an array of such runs.</summary>
public sealed record Field : DeviceItem
{
    internal Field(string name, int bitOffset, int bitWidth)
        : base(name)
    {
        BitOffset = bitOffset;
        BitWidth = bitWidth;
    }

    /// <summary>The lowest bit.</summary>
    public int BitOffset { get; internal init; }

    /// <summary>The number of bits as described. In a faulty file they can reach past the register, which is reported.</summary>
    public int BitWidth { get; internal init; }

    /// <summary>What software may do with it.</summary>
    public Access Access { get; internal init; }

    /// <summary>What a write does.</summary>
    public WriteEffect WriteEffect { get; internal init; }

    /// <summary>What a read does.</summary>
    public ReadEffect ReadEffect { get; internal init; }

    /// <summary>Which values may be written.</summary>
    public WriteConstraint? Constraint { get; internal init; }

    /// <summary>The names of values that are read.</summary>
    public Enumeration? ReadValues { get; internal init; }

    /// <summary>The names of values that are written; the same object as <see cref="ReadValues"/> when one list serves both.</summary>
    public Enumeration? WriteValues { get; internal init; }

    /// <summary>The bits of all elements.</summary>
    internal ulong Mask
    {
        get
        {
            ulong mask = 0;
            for (int i = 0; i < Count; i++)
            {
                mask |= Bits.Mask(BitOffset + (int)OffsetOf(i), BitWidth);
            }

            return mask;
        }
    }

    /// <summary>Vendors fill gaps with fields of this name.</summary>
    internal bool IsPadding => Name.Equals("reserved", StringComparison.OrdinalIgnoreCase);

    /// <summary>This field's value within a value of its register.</summary>
    public ulong Extract(ulong registerValue) => Bits.Extract(registerValue, BitOffset, BitWidth);

    internal IEnumerable<Field> Elements() => Dimension is null ? [this] : Enumerable.Range(0, Count).Select(index =>
        this with { Name = NameOf(index), Description = DescriptionOf(index), BitOffset = BitOffset + (int)OffsetOf(index), Dimension = null });
}
