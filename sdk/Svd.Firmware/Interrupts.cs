using System.Runtime.CompilerServices;

namespace Svd.Firmware;

/// <summary>
/// The NVIC, or the PLIC of a RISC-V. Each method takes a member of the device's <c>Interrupt</c> enum, and on RISC-V
/// also a <see cref="CoreInterrupt"/>.
/// </summary>
public static class Interrupts
{
    /// <summary>Lets the interrupt's handler run.</summary>
    public static void Enable<TInterrupt>(TInterrupt interrupt)
        where TInterrupt : unmanaged, Enum
    {
        if (Chip.IsRiscV)
        {
            RiscVInterrupts.SetEnabled(interrupt, isEnabled: true);
        }
        else
        {
            Nvic.WriteBit(Nvic.SetEnable, Unsafe.BitCast<TInterrupt, int>(interrupt));
        }
    }

    /// <summary>Keeps the interrupt's handler from starting, from the next instruction on.</summary>
    public static void Disable<TInterrupt>(TInterrupt interrupt)
        where TInterrupt : unmanaged, Enum
    {
        if (Chip.IsRiscV)
        {
            RiscVInterrupts.SetEnabled(interrupt, isEnabled: false);
        }
        else
        {
            Nvic.WriteBit(Nvic.ClearEnable, Unsafe.BitCast<TInterrupt, int>(interrupt));
        }

        Processor.Synchronize();
    }

    /// <summary>
    /// Makes the interrupt pending, as its peripheral would. RISC-V can do that only for its software interrupt.
    /// </summary>
    public static void Raise<TInterrupt>(TInterrupt interrupt)
        where TInterrupt : unmanaged, Enum
    {
        if (Chip.IsRiscV)
        {
            RiscVInterrupts.SetPending(interrupt, isPending: true);
        }
        else
        {
            Nvic.WriteBit(Nvic.SetPending, Unsafe.BitCast<TInterrupt, int>(interrupt));
        }

        Processor.Synchronize();
    }

    /// <summary>Withdraws a pending interrupt. RISC-V can do that only for its software interrupt.</summary>
    public static void Withdraw<TInterrupt>(TInterrupt interrupt)
        where TInterrupt : unmanaged, Enum
    {
        if (Chip.IsRiscV)
        {
            RiscVInterrupts.SetPending(interrupt, isPending: false);
        }
        else
        {
            Nvic.WriteBit(Nvic.ClearPending, Unsafe.BitCast<TInterrupt, int>(interrupt));
        }
    }

    /// <summary>
    /// Enables the interrupt, and completes once it has occurred since the previous wait for it completed. A handler
    /// runs first; without one, the interrupt is disabled from then until the next wait. Look at the peripheral again
    /// afterwards: <c>while (!USART1.SR.Read().RXNE) await Interrupts.WaitAsync(Interrupt.USART1);</c>
    /// </summary>
    /// <param name="interrupt">Also <see cref="CoreInterrupt.SysTick"/>, after <see cref="SysTick.Start"/>.</param>
    /// <param name="cancellationToken">Ends the wait with <see cref="OperationCanceledException"/>.</param>
    public static ValueTask WaitAsync<TInterrupt>(TInterrupt interrupt, CancellationToken cancellationToken = default)
        where TInterrupt : unmanaged, Enum
    {
        int number = Unsafe.BitCast<TInterrupt, int>(interrupt);
        if (!AccessMode.IsFirmware)
        {
            return Host.AwaitInterrupt(interrupt, number, cancellationToken);
        }

        ValueTask wait = Routines.AwaitInterrupt(number, cancellationToken);
        EnableAwaited(interrupt);
        return wait;
    }

    /// <summary>
    /// Sets the priority, on a Cortex-M also of a maskable <see cref="CoreInterrupt"/>. Lower is more urgent, and a
    /// chip keeps only the top bits: four on an STM32.
    /// </summary>
    public static void SetPriority<TInterrupt>(TInterrupt interrupt, byte priority)
        where TInterrupt : unmanaged, Enum
    {
        if (Chip.IsRiscV)
        {
            RiscVInterrupts.SetPriority(interrupt, priority);
        }
        else
        {
            Nvic.SetPriority(Unsafe.BitCast<TInterrupt, int>(interrupt), priority);
        }
    }

    /// <summary>Only once it is awaited, because an interrupt that has neither a handler nor a waiter is a fault.</summary>
    internal static void EnableAwaited<TInterrupt>(TInterrupt interrupt)
        where TInterrupt : unmanaged, Enum
    {
        if (Chip.IsRiscV || typeof(TInterrupt) != typeof(CoreInterrupt))
        {
            Enable(interrupt);
        }
    }
}
