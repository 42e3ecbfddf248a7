namespace Svd;

/// <summary>
/// What Svd.Firmware needs of a simulated processor beyond its registers. An interrupt has the number of its enum.
/// </summary>
internal interface IProcessor
{
    bool IsRiscV { get; }

    /// <summary>The address, or 0 without one.</summary>
    uint Plic { get; }

    /// <inheritdoc cref="Plic"/>
    uint Clint { get; }

    uint TimerFrequency { get; set; }

    /// <summary>The chip's own time.</summary>
    TimeSpan Time { get; }

    /// <summary>Runs the action at that time of the chip's. Disposing cancels it.</summary>
    IDisposable At(TimeSpan time, Action action);

    /// <summary>Holds off handlers until <see cref="Unmask"/> on the same thread. Calls nest.</summary>
    void Mask();

    void Unmask();

    /// <summary>Does what a RISC-V's <c>mie</c> does for one of the core's own interrupts.</summary>
    void SetEnabled(int number, bool isEnabled);

    /// <summary>Whether a peripheral holds the interrupt's line.</summary>
    bool IsHigh(int number);

    void WaitForInterrupt();

    /// <summary>Lets time pass until SysTick next reaches 0.</summary>
    void WaitForTick();

    /// <summary>Completes once the interrupt has occurred. It does not enable it.</summary>
    ValueTask AwaitInterrupt(int number, CancellationToken cancellationToken);
}

/// <summary>A bus with a processor behind it.</summary>
internal interface IProcessorBus : IBus
{
    IProcessor Processor { get; }
}
