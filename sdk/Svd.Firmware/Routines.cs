using System.Runtime;
using System.Runtime.CompilerServices;

namespace Svd.Firmware;

/// <summary>The functions of each architecture's <c>processor.h</c>.</summary>
internal static class Routines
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
    [RuntimeImport("*", "svd_enable_causes")]
    public static extern void EnableCauses(uint bits);

    [MethodImpl(MethodImplOptions.InternalCall)]
    [RuntimeImport("*", "svd_disable_causes")]
    public static extern void DisableCauses(uint bits);

    /// <summary>Whether the program uses the time base, which then owns SysTick.</summary>
    [MethodImpl(MethodImplOptions.InternalCall)]
    [RuntimeImport("*", "svd_has_time")]
    public static extern bool HasTimeBase();

    /// <summary>Has the time base call the program's handler once in every period; with 0, never.</summary>
    [MethodImpl(MethodImplOptions.InternalCall)]
    [RuntimeImport("*", "svd_set_tick")]
    public static extern void SetTick(uint cycles);

    [MethodImpl(MethodImplOptions.InternalCall)]
    [RuntimeImport("*", "svd_delay_cycles")]
    public static extern void DelayCycles(uint cycles);

    [MethodImpl(MethodImplOptions.InternalCall)]
    [RuntimeImport("*", "svd_timer_frequency")]
    public static extern uint TimerFrequency();

    [MethodImpl(MethodImplOptions.InternalCall)]
    [RuntimeImport("*", "svd_set_timer_frequency")]
    public static extern void SetTimerFrequency(uint hertz);

    /// <summary>The firmware compiler calls the core library's scheduler in its place.</summary>
    [MethodImpl(MethodImplOptions.InternalCall)]
    [RuntimeImport("*", "*")]
    public static extern ValueTask AwaitInterrupt(int number, CancellationToken cancellationToken);

    /// <inheritdoc cref="AwaitInterrupt"/>
    [MethodImpl(MethodImplOptions.InternalCall)]
    [RuntimeImport("*", "*")]
    public static extern ValueTask AwaitInterruptUntil(int number, long deadline, CancellationToken cancellationToken);
}
