using System.Numerics;
using Svd.CompilerServices;

namespace Svd.Simulation;

// The numbers of these enums are part of the map's format.
internal enum Access
{
    ReadWrite,
    ReadOnly,
    WriteOnly,
    WriteOnce,
    ReadWriteOnce,
}

internal enum WriteEffect
{
    None,
    OneToClear,
    OneToSet,
    OneToToggle,
    ZeroToClear,
    ZeroToSet,
    ZeroToToggle,
    Clear,
    Set,
}

internal enum ReadEffect
{
    None,
    Clear,
    Set,
}

internal readonly record struct Behaviour(Access Access, WriteEffect Write, ReadEffect Read)
{
    public bool CanRead => Access is not (Access.WriteOnly or Access.WriteOnce);

    public bool CanWrite => Access != Access.ReadOnly;

    public bool ActsOnOne => Write is WriteEffect.OneToClear or WriteEffect.OneToSet or WriteEffect.OneToToggle;

    public bool ActsOnZero => Write is WriteEffect.ZeroToClear or WriteEffect.ZeroToSet or WriteEffect.ZeroToToggle;
}

internal sealed record FieldShape(
    string Name,
    int Offset,
    int Width,
    Behaviour Behaviour,
    Dictionary<ulong, string>? ReadNames,
    Dictionary<ulong, string>? WriteNames
)
{
    public ulong Mask => (ulong.MaxValue >> (64 - Width)) << Offset;

    /// <summary>Gives <c>UE</c> or <c>M = NineBits</c>, and <c>DR[7:0] = 0x41</c> for a field cut by lanes.</summary>
    public string Describe(ulong value, ulong lanes, bool isWrite)
    {
        ulong covered = Mask & lanes;
        int lowest = BitOperations.TrailingZeroCount(covered);
        ulong number = (value & covered) >> lowest;
        if (covered != Mask)
        {
            int highest = BitOperations.Log2(covered);
            string range = highest == lowest ? $"{lowest - Offset}" : $"{highest - Offset}:{lowest - Offset}";
            return $"{Name}[{range}] = {ValueText.Number(number)}";
        }

        string? meaning = (isWrite ? WriteNames : ReadNames)?.GetValueOrDefault(number);
        return meaning is null && Width == 1 ? Name : $"{Name} = {meaning ?? ValueText.Number(number)}";
    }
}

/// <summary>A register apart from its name and address.</summary>
internal sealed class RegisterShape(int bytes, Behaviour behaviour, ulong reset)
{
    public int Bytes { get; } = bytes;

    public Behaviour Behaviour { get; } = behaviour;

    public ulong Reset { get; } = reset;

    public List<FieldShape> Fields { get; } = [];

    /// <summary>How far each atomic alias is from the register.</summary>
    public Alias[] Aliases { get; set; } = [];

    /// <summary>The bits without which a write is ignored.</summary>
    public (ulong Mask, ulong Value) Key { get; set; }

    public ulong Mask => ulong.MaxValue >> (64 - (8 * Bytes));

    public BitRules Rules => field ??= new([this]);

    /// <summary>The value, then the fields that are not 0, highest first.</summary>
    public string Describe(ulong value, bool isWrite) => Describe(value, new(0, (byte)Bytes, 0), isWrite);

    /// <summary>The same for what the bus carried on some lanes.</summary>
    public string Describe(ulong busValue, Lanes lanes, bool isWrite)
    {
        string hex = "0x" + busValue.ToString($"X{2 * lanes.Bytes}", null);
        if (Fields.Count == 0)
        {
            return hex;
        }

        ulong value = lanes.Place(busValue);
        List<string> parts =
        [
            .. Fields
                .Where(field => (value & field.Mask) != 0 && !IsHidden(field, isWrite))
                .OrderByDescending(field => field.Offset)
                .Select(field => field.Describe(value, lanes.Mask, isWrite)),
        ];
        return parts.Count == 0 ? $"{hex} {{ }}" : $"{hex} {{ {string.Join(", ", parts)} }}";
    }

    /// <summary>Whether another field gives these bits their meaning in this direction.</summary>
    private bool IsHidden(FieldShape field, bool isWrite)
    {
        return !Serves(field) && Fields.Exists(other => Serves(other) && (other.Mask & field.Mask) != 0);

        bool Serves(FieldShape candidate) => isWrite ? candidate.Behaviour.CanWrite : candidate.Behaviour.CanRead;
    }
}
