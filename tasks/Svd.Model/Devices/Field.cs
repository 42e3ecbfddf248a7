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

    /// <summary>
    /// The number of bits as described. In a faulty file they can reach past the register, which is reported.
    /// </summary>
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

    /// <summary>
    /// The names of values that are written; the same object as <see cref="ReadValues"/> when one list serves both.
    /// </summary>
    public Enumeration? WriteValues { get; internal init; }

    /// <summary>
    /// For a field whose bits are not adjacent: its runs, the value's lowest bits first, counted from
    /// <see cref="BitOffset"/>. Else null.
    /// </summary>
    public IReadOnlyList<(int Offset, int Width)>? Runs { get; internal init; }

    /// <summary>
    /// Each element's behaviour, for an array that a patch made of fields that differ in it. The array's own is the
    /// first element's, but writable if any element is.
    /// </summary>
    internal IReadOnlyList<Behaviour>? ElementBehaviours { get; init; }

    /// <summary>For an element of such an array: the first one's access, which gives all their members in C#.</summary>
    internal Access? MemberAccess { get; init; }

    /// <summary>The value without which the hardware ignores a write to the register.</summary>
    internal ulong? WriteKey { get; init; }

    internal string WriteKeyText => WriteKey is { } key ? SvdNumber.Hex(key) : "none";

    /// <summary>The value that is written unless the field is assigned, in place of what was read.</summary>
    internal ulong? WriteDefault { get; init; }

    internal string WriteDefaultText => WriteDefault is { } value ? SvdNumber.Hex(value) : "none";

    /// <summary>The bits of all elements.</summary>
    internal ulong Mask
    {
        get
        {
            ulong mask = 0;
            for (int i = 0; i < Count; i++)
            {
                int start = BitOffset + (int)OffsetOf(i);
                mask |= Runs is null ? Bits.Mask(start, BitWidth) : MaskOfRuns(Runs, start);
            }

            return mask;
        }
    }

    /// <summary>Vendors fill gaps with fields of this name.</summary>
    internal bool IsPadding => Name.Equals("reserved", StringComparison.OrdinalIgnoreCase);

    /// <summary>This field's value within a value of its register.</summary>
    public ulong Extract(ulong registerValue) =>
        Runs is null
            ? Bits.Extract(registerValue, BitOffset, BitWidth)
            : Runs.Reverse()
                .Aggregate(0ul, (value, run) =>
                    (value << run.Width) | Bits.Extract(registerValue, BitOffset + run.Offset, run.Width)
                );

    /// <summary>
    /// This field, or one plain field for each run. Runs after the first are named by the value's bit that they start
    /// with.
    /// </summary>
    internal IEnumerable<Field> Pieces() =>
        Runs is not { } runs
            ? [this]
            : runs.Select(
                (run, index) =>
                    this with
                    {
                        Name = index == 0 ? Name : $"{Name}_{runs.Take(index).Sum(earlier => earlier.Width)}",
                        BitOffset = BitOffset + run.Offset,
                        BitWidth = run.Width,
                        Runs = null,
                        ReadValues = null,
                        WriteValues = null,
                    }
            );

    /// <summary>Gives "3", "7:4" or "16,6:4".</summary>
    internal string BitsText =>
        Runs is not null ? string.Join(',', Pieces().Reverse().Select(piece => piece.BitsText))
        : BitWidth == 1 ? $"{BitOffset}"
        : $"{BitOffset + BitWidth - 1}:{BitOffset}";

    private static ulong MaskOfRuns(IReadOnlyList<(int Offset, int Width)> runs, int start) =>
        runs.Aggregate(0ul, (mask, run) => mask | Bits.Mask(start + run.Offset, run.Width));

    internal IEnumerable<Field> Elements() => Dimension is null ? [this] : Enumerable.Range(0, Count).Select(Element);

    /// <summary>The single elements if they differ in access or side effects, else this.</summary>
    internal IEnumerable<Field> AsUniform() => ElementBehaviours is null ? [this] : Elements();

    private Field Element(int index)
    {
        Behaviour behaviour = ElementBehaviours?[index] ?? new(Access, WriteEffect, ReadEffect);
        return this with
        {
            Name = NameOf(index),
            Description = DescriptionOf(index),
            BitOffset = BitOffset + (int)OffsetOf(index),
            Access = behaviour.Access,
            WriteEffect = behaviour.WriteEffect,
            ReadEffect = behaviour.ReadEffect,
            Dimension = null,
            ElementBehaviours = null,
            MemberAccess = ElementBehaviours?[0].Access is { } first && first.CanWrite() ? first : null,
        };
    }
}
