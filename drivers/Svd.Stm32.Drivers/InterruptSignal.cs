using Svd.Firmware;

namespace Svd.Stm32.Drivers;

/// <summary>The interrupt that an async driver sleeps on. It keeps the chip's own enum out of the driver's type.</summary>
internal abstract class InterruptSignal
{
    public static InterruptSignal Of<TInterrupt>(TInterrupt interrupt)
        where TInterrupt : unmanaged, Enum => new Typed<TInterrupt>(interrupt);

    /// <summary>Why a call has to end; <see cref="Status.Ok"/> while it may wait.</summary>
    public static Status Check(Deadline deadline) =>
        deadline.IsCancelled ? Status.Cancelled
        : deadline.HasPassed ? Status.Timeout
        : Status.Ok;

    public abstract ValueTask WaitAsync(Deadline deadline);

    private sealed class Typed<TInterrupt>(TInterrupt interrupt) : InterruptSignal
        where TInterrupt : unmanaged, Enum
    {
        public override ValueTask WaitAsync(Deadline deadline) => deadline.WaitAsync(interrupt);
    }
}
