using System.Runtime;
using System.Runtime.CompilerServices;

namespace System.Threading;

// Atomic against interrupt handlers, but not against another core.
public static class Interlocked
{
    public static int Increment(ref int location) => Add(ref location, 1);

    public static int Decrement(ref int location) => Add(ref location, -1);

    public static int Add(ref int location1, int value)
    {
        uint mask = MaskInterrupts();
        int sum = location1 += value;
        RestoreInterrupts(mask);
        return sum;
    }

    public static int Exchange(ref int location1, int value)
    {
        uint mask = MaskInterrupts();
        int old = location1;
        location1 = value;
        RestoreInterrupts(mask);
        return old;
    }

    public static int CompareExchange(ref int location1, int value, int comparand)
    {
        uint mask = MaskInterrupts();
        int old = location1;
        location1 = old == comparand ? value : old;
        RestoreInterrupts(mask);
        return old;
    }

    [Intrinsic]
    public static void MemoryBarrier() => MemoryBarrier();

    [MethodImpl(MethodImplOptions.InternalCall)]
    [RuntimeImport("*", "svd_mask_interrupts")]
    internal static extern uint MaskInterrupts();

    [MethodImpl(MethodImplOptions.InternalCall)]
    [RuntimeImport("*", "svd_restore_interrupts")]
    internal static extern void RestoreInterrupts(uint mask);
}
