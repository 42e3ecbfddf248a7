using System.Runtime.CompilerServices;

namespace Svd.CompilerServices;

/// <summary>For generated code: the bits of a register of 64 bits, and which of them have been assigned.</summary>
public struct Word64(ulong bits, ulong assigned)
{
    private ulong _bits = bits;
    private ulong _assigned = assigned;

    /// <summary>The raw bits.</summary>
    public readonly ulong Bits => _bits;

    /// <summary>Gets one bit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Flag(int offset) => (_bits & (1ul << offset)) != 0;

    /// <summary>Gets a field.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ulong Get(int offset, int width) => (_bits >> offset) & (ulong.MaxValue >> (64 - width));

    /// <summary>Assigns one bit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Flag(int offset, bool value)
    {
        _bits = (_bits & ~(1ul << offset)) | ((value ? 1ul : 0) << offset);
        _assigned |= 1ul << offset;
    }

    /// <summary>Assigns a field. A value that is too wide throws on a bus and is masked in direct mode.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int offset, int width, ulong value, [CallerMemberName] string field = "")
    {
        ulong mask = ulong.MaxValue >> (64 - width);
        if (!AccessMode.IsDirect && value > mask)
        {
            Bounds.ThrowTooWide(value, width, field);
        }

        _bits = (_bits & ~(mask << offset)) | ((value & mask) << offset);
        _assigned |= mask << offset;
    }

    /// <summary>The ones that were asked for, without those that a new value starts with.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ulong NamedOnes(ulong initial) => _bits & (_assigned | ~initial);

    /// <summary>
    /// The assigned bits over <paramref name="current"/>, with the other side-effect bits at their do-nothing value.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ulong Over(ulong current, ulong actOnOne = 0, ulong actOnZero = 0)
    {
        // In this form, constants fold to at most one AND and one OR.
        ulong ones = (actOnZero & ~_assigned) | (_bits & _assigned);
        return (current & (~(actOnOne | _assigned) | ones)) | ones;
    }
}
