using System.Runtime.CompilerServices;

namespace Svd.CompilerServices;

/// <summary>
/// For generated code: the bits of a register of up to 32 bits, and which of them have been assigned.
/// </summary>
public struct Word32(uint bits, uint assigned)
{
    private uint _bits = bits;
    private uint _assigned = assigned;

    /// <summary>The raw bits.</summary>
    public readonly uint Bits => _bits;

    /// <summary>Gets one bit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Flag(int offset) => (_bits & (1u << offset)) != 0;

    /// <summary>Gets a field.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly uint Get(int offset, int width) => (_bits >> offset) & (uint.MaxValue >> (32 - width));

    /// <summary>Assigns one bit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Flag(int offset, bool value)
    {
        _bits = (_bits & ~(1u << offset)) | ((value ? 1u : 0) << offset);
        _assigned |= 1u << offset;
    }

    /// <summary>Assigns a field. A value that is too wide throws on a bus and is masked in direct mode.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int offset, int width, uint value, [CallerMemberName] string field = "")
    {
        uint mask = uint.MaxValue >> (32 - width);
        if (!AccessMode.IsDirect && value > mask)
        {
            Bounds.ThrowTooWide(value, width, field);
        }

        _bits = (_bits & ~(mask << offset)) | ((value & mask) << offset);
        _assigned |= mask << offset;
    }

    /// <summary>The ones that were asked for, without those that a new value starts with.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly uint NamedOnes(uint initial) => _bits & (_assigned | ~initial);

    /// <summary>
    /// The assigned bits over <paramref name="current"/>, with the other side-effect bits at their do-nothing value.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly uint Over(uint current, uint actOnOne = 0, uint actOnZero = 0)
    {
        // In this form, constants fold to at most one AND and one OR.
        uint ones = (actOnZero & ~_assigned) | (_bits & _assigned);
        return (current & (~(actOnOne | _assigned) | ones)) | ones;
    }
}
