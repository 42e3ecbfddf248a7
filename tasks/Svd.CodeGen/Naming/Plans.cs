namespace Svd.CodeGen;

// What the naming stage hands to the emitters: every name and sharing decision is settled here.
internal sealed record DevicePlan(
    string Namespace,
    DeviceModel Device,
    IReadOnlyList<PeripheralTypePlan> Types,
    IReadOnlyList<MemberPlan> Peripherals,
    IReadOnlyList<InterruptPlan> Interrupts
)
{
    /// <summary>Another than <see cref="Namespace"/> where the types come from a family's register package.</summary>
    public string TypesNamespace { get; init; } = Namespace;

    /// <summary>Short names such as <c>Usart</c> for a part's own versions.</summary>
    public IReadOnlyList<(string Alias, PeripheralTypePlan Type)> Aliases { get; init; } = [];

    /// <summary>All of a part's peripherals by name, also those that a filter leaves out.</summary>
    public Dictionary<string, MemberPlan> Units { get; init; } = [];

    public string TypeOf(BlockPlan? block) =>
        $"{(Device.Part is null ? "" : $"global::{TypesNamespace}.")}{block?.Owner.Id}.{block?.Id}";
}

internal sealed class InterruptPlan(InterruptLine line) : Named
{
    public InterruptLine Line { get; } = line;
}

/// <summary>The static class of one peripheral type.</summary>
internal sealed class PeripheralTypePlan : Named
{
    public string Summary { get; set; } = "";

    public List<BlockPlan> Blocks { get; } = [];

    public List<ValuePlan> Values { get; } = [];

    public List<EnumPlan> Enums { get; } = [];

    /// <summary>Names for array indexes, which become <c>int</c> constants.</summary>
    public List<EnumPlan> Indexes { get; } = [];
}

internal sealed class BlockPlan(PeripheralTypePlan owner, string[] forms, string? description) : Named
{
    public PeripheralTypePlan Owner { get; } = owner;

    public string[] Forms { get; } = forms;

    public string? Description { get; } = description;

    public List<MemberPlan> Members { get; } = [];

    public bool IsArrayElement { get; set; }

    /// <summary>The blocks that this one extends, and so converts to.</summary>
    public List<BlockPlan> Bases { get; } = [];
}

/// <summary>
/// A property for a peripheral, cluster or register: a single one, one element of a list, or an indexed array.
/// </summary>
internal sealed class MemberPlan(DeviceItem item, ulong offset) : Named
{
    /// <summary>A list's element has its own name and no dimension here.</summary>
    public DeviceItem Item { get; } = item;

    public ulong Offset { get; } = offset;

    public BlockPlan? Block { get; init; }

    /// <summary>Null for a block, and for a register without fields.</summary>
    public ValuePlan? Value { get; init; }

    /// <summary>One plan for an indexed array or a single item, and one for each element of a list.</summary>
    public static IEnumerable<MemberPlan> For(DeviceItem item, ulong offset, BlockPlan? block, ValuePlan? value)
    {
        if (item.Dimension is { Labels: null } && block is not null)
        {
            block.IsArrayElement = true;
        }

        return item.Dimension?.Labels is null
            ? [new(item, offset) { Block = block, Value = value }]
            : Enumerable
                .Range(0, item.Count)
                .Select(i => new MemberPlan(
                    item with
                    {
                        Name = item.NameOf(i),
                        Description = item.DescriptionOf(i),
                        Dimension = null,
                    },
                    offset + item.OffsetOf(i)
                )
                {
                    Block = block,
                    Value = value,
                });
    }
}

internal sealed class ValuePlan(Register register, string[] forms) : Named
{
    private readonly IdleBits _effects = IdleBits.OfEffects(register);

    public Register Register { get; } = register;

    public string[] Forms { get; } = forms;

    public List<FieldPlan> Fields { get; } = [];

    /// <summary>What <see cref="SharedBits"/> finds, over all registers that have this type.</summary>
    public IdleBits Shared { get; set; }

    /// <summary>The bits that <c>Modify</c> does not write back as read.</summary>
    public IdleBits Idle => Keys.With(Defaults).With(_effects).With(Shared);

    /// <summary>The bits that every write fills in.</summary>
    public IdleBits Keys { get; } = IdleBits.OfKeys(register);

    /// <summary>The bits that a write fills in, unless it is of raw bits.</summary>
    public IdleBits Defaults { get; } = IdleBits.OfDefaults(register);

    /// <summary>Whether any register that has this type has atomic aliases.</summary>
    public bool IsAtomic { get; set; }

    /// <summary>The bits of <c>new()</c>.</summary>
    public ulong Initial => Idle.AppliedTo(Register.ResetValue);
}

/// <summary>A property of a value struct, or a field that holds an array of them.</summary>
internal sealed class FieldPlan(Field source, string spelling, EnumPlan? type, bool canGet, bool canSet) : Named
{
    /// <summary>Cut to the bits that its register has.</summary>
    public Field Field { get; } = source;

    public string Spelling { get; } = spelling;

    /// <summary>Null for a <c>bool</c> or an integer.</summary>
    public EnumPlan? Enum { get; } = type;

    public bool CanGet { get; } = canGet;

    public bool CanSet { get; } = canSet;

    public FieldArrayPlan? Array { get; } = source.Dimension is null ? null : new();
}

internal sealed class FieldArrayPlan : Named;

internal sealed class EnumPlan(Enumeration source, int width, string[] forms, string summary) : Named
{
    public int Width { get; } = width;

    public string[] Forms { get; } = forms;

    public string Summary { get; } = summary;

    public List<EnumMemberPlan> Members { get; } = [.. source.Members.Select(member => new EnumMemberPlan(member))];
}

internal sealed class EnumMemberPlan(EnumerationMember member) : Named
{
    public EnumerationMember Member { get; } = member;
}
