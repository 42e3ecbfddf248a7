using System.Runtime;
using System.Runtime.CompilerServices;

namespace Svd.Firmware;

/// <summary>Machine code that the build links in.</summary>
internal static unsafe class Routines
{
    [MethodImpl(MethodImplOptions.InternalCall)]
    [RuntimeImport("*", "svd_mask_interrupts")]
    public static extern uint MaskInterrupts();

    [MethodImpl(MethodImplOptions.InternalCall)]
    [RuntimeImport("*", "svd_restore_interrupts")]
    public static extern void RestoreInterrupts(uint mask);

    [MethodImpl(MethodImplOptions.InternalCall)]
    [RuntimeImport("*", "svd_wait_for_interrupt")]
    public static extern void WaitForInterrupt();

    [MethodImpl(MethodImplOptions.InternalCall)]
    [RuntimeImport("*", "svd_synchronize")]
    public static extern void Synchronize();

    [MethodImpl(MethodImplOptions.InternalCall)]
    [RuntimeImport("*", "svd_semihost")]
    public static extern void Semihost(uint operation, void* arguments);

    /// <summary>Calls a C function. A managed function pointer would take bit 1 of its address as a tag.</summary>
    [MethodImpl(MethodImplOptions.InternalCall)]
    [RuntimeImport("*", "svd_call")]
    public static extern void Call(uint function);

    /// <summary>The program. Reaching it by symbol keeps the compiler from moving any of it before start-up.</summary>
    [MethodImpl(MethodImplOptions.InternalCall)]
    [RuntimeImport("*", "svd_main")]
    public static extern void RunProgram();
}
