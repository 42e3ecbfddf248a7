namespace Svd.Model;

/// <summary>A register, or an array of them.</summary>
public sealed record Register : BlockItem
{
    internal Register(string name, ulong offset, int size)
        : base(name, offset) => Size = size;

    /// <summary>The width in bits: 8, 16, 32 or 64, or for the rare wider register a multiple of 32.</summary>
    public int Size { get; internal init; }

    /// <summary>What software may do with it.</summary>
    public Access Access { get; internal init; }

    /// <summary>The value after reset.</summary>
    public ulong ResetValue { get; internal init; }

    /// <summary>The bits of <see cref="ResetValue"/> that are defined.</summary>
    public ulong ResetMask { get; internal init; }

    /// <summary>What a write does. Fields carry their own, which is this unless they say otherwise.</summary>
    public WriteEffect WriteEffect { get; internal init; }

    /// <summary>What a read does. Fields carry their own, which is this unless they say otherwise.</summary>
    public ReadEffect ReadEffect { get; internal init; }

    /// <summary>Which values may be written.</summary>
    public WriteConstraint? Constraint { get; internal init; }

    /// <summary>The privilege that an access needs.</summary>
    public Protection? Protection { get; internal init; }

    /// <summary>The C type that the vendor uses for it, such as <c>int32_t</c>.</summary>
    public string? DataType { get; internal init; }

    /// <summary>The name that the description gives its value's type.</summary>
    public string? TypeName { get; internal init; }

    /// <summary>The fields, by bit offset.</summary>
    public IReadOnlyList<Field> Fields { get; internal init; } = [];

    /// <summary>The fields that only C# keeps.</summary>
    internal IReadOnlyList<Field> ObsoleteFields { get; private init; } = [];

    internal IReadOnlyList<Field> DeclaredFields => ObsoleteFields.Count == 0 ? Fields : [.. Fields, .. ObsoleteFields];

    /// <summary>Each element's reset value, for an array that a patch made of registers that differ in it.</summary>
    internal IReadOnlyList<ulong>? ElementResets { get; init; }

    /// <summary>Where single bits can be changed without a read; null without such addresses.</summary>
    internal AtomicAliases? Aliases { get; init; }

    internal override UInt128 ElementBytes => (uint)Size / 8;

    internal override long ExpandedCount => 1 + DeclaredFields.Sum(item => (long)item.Count);

    /// <summary>This register with other fields, of which some can be obsolete.</summary>
    internal Register Declaring(IReadOnlyList<Field> fields) =>
        this with
        {
            Fields = [.. fields.Where(field => field.Obsolete is null)],
            ObsoleteFields = [.. fields.Where(field => field.Obsolete is not null)],
        };

    /// <summary>This register, with the reset value of one of its elements.</summary>
    internal Register At(int index) => ElementResets is null ? this : this with { ResetValue = ElementResets[index] };

    internal override IEnumerable<BlockItem> AsUniform() =>
        ElementResets is null
            ? [this]
            : Enumerable
                .Range(0, Count)
                .Select(index =>
                    At(index) with
                    {
                        Name = NameOf(index),
                        Description = DescriptionOf(index),
                        Offset = Offset + OffsetOf(index),
                        Dimension = null,
                        ElementResets = null,
                    }
                );

    /// <summary>Every field, with arrays written out as single fields.</summary>
    public IEnumerable<Field> EnumerateFields() => Fields.SelectMany(field => field.Elements());
}
