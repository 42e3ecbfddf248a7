using System.Runtime.CompilerServices;
using Svd.Firmware;

namespace Svd.Stm32.Drivers;

/// <summary>A change of a pin's level.</summary>
public enum Edge
{
    /// <summary>To high.</summary>
    Rising,

    /// <summary>To low.</summary>
    Falling,

    /// <summary>Either.</summary>
    Any,
}

/// <summary>An input whose edges can be awaited.</summary>
public sealed class EdgePin
{
    private const uint PortSize = 0x400;
    private const uint FirstPortOfF1 = 0x4001_0800;

    // On the other series, GPIOA starts a run of this many bytes.
    private const uint PortsAlignment = 0x4000;

    private readonly InputPin _pin;
    private readonly EdgeLine _line;
    private readonly InterruptSignal _interrupt;
    private volatile bool _isWaiting;
    private volatile bool _hasEdge;

    private EdgePin(InputPin pin, EdgeLine line, InterruptSignal interrupt) =>
        (_pin, _line, _interrupt) = (pin, line, interrupt);

    /// <summary>Makes a pin of an STM32F1 an input.</summary>
    /// <param name="pin">Such as <c>Pins.PA0</c>.</param>
    /// <param name="pull">Its resistor.</param>
    /// <param name="exti"><c>EXTI</c>.</param>
    /// <param name="router"><c>Wiring.AFIO.Unit</c>, or on an F4 or H7 <c>Wiring.SYSCFG.Unit</c>.</param>
    /// <param name="interrupt">That of the pin's number, such as <c>Wiring.EXTI.Interrupts.EXTI0</c>.</param>
    public static EdgePin Open<TRouter, TInterrupt>(
        Pin<GpioV1.Block> pin,
        Pull pull,
        ExtiV1.Block exti,
        Unit<TRouter, AfioF1.Block> router,
        TInterrupt interrupt
    )
        where TRouter : struct
        where TInterrupt : unmanaged, Enum
    {
        Clocks.Enable(router.Clock);
        int port = (int)((pin.Port.Address - FirstPortOfF1) / PortSize);
        EdgeRegisters registers = EdgeRegisters.Of(exti, router.Registers.EXTICR[0].Address);
        return new(new(pin, pull), new(registers, port, pin.Number), InterruptSignal.Of(interrupt));
    }

    /// <summary>Makes a pin of an STM32F4 an input. The arguments are as for an F1.</summary>
    public static EdgePin Open<TRouter, TInterrupt>(
        Pin<GpioV2.Block> pin,
        Pull pull,
        ExtiV1.Block exti,
        Unit<TRouter, SyscfgF4.Block> router,
        TInterrupt interrupt
    )
        where TRouter : struct
        where TInterrupt : unmanaged, Enum
    {
        Clocks.Enable(router.Clock);
        return Open(
            pin,
            pull,
            EdgeRegisters.Of(exti, router.Registers.EXTICR[0].Address),
            InterruptSignal.Of(interrupt)
        );
    }

    /// <summary>Makes a pin of an STM32H755 an input, for the core that calls. The arguments are as for an F1.</summary>
    public static EdgePin Open<TRouter, TInterrupt>(
        Pin<GpioV2.Block> pin,
        Pull pull,
        ExtiH7rm0399.Block exti,
        Unit<TRouter, SyscfgH7od.Block> router,
        TInterrupt interrupt
    )
        where TRouter : struct
        where TInterrupt : unmanaged, Enum
    {
        Clocks.Enable(router.Clock);
        EdgeRegisters registers = EdgeRegisters.Of(exti, router.Registers.EXTICR[0].Address, ThisCore.IsCortexM7());
        return Open(pin, pull, registers, InterruptSignal.Of(interrupt));
    }

    /// <summary>Makes a pin of an STM32H5 an input. Its EXTI chooses the port by itself.</summary>
    public static EdgePin Open<TInterrupt>(Pin<GpioV2.Block> pin, Pull pull, ExtiH5.Block exti, TInterrupt interrupt)
        where TInterrupt : unmanaged, Enum => Open(pin, pull, EdgeRegisters.Of(exti), InterruptSignal.Of(interrupt));

    /// <inheritdoc cref="InputPin.Read"/>
    public bool Read() => _pin.Read();

    /// <summary>Completes at the first such edge from now on.</summary>
    /// <returns><see cref="Status.Busy"/> while a pin of this number is awaited, on any port.</returns>
    public ValueTask<Status> WaitAsync(
        Edge edge,
        TimeSpan? timeout = null,
        CancellationToken cancellationToken = default
    ) => AwaitAsync(edge, takesLevel: false, new(timeout, cancellationToken));

    /// <summary>Completes once the pin has, or has had, this level: at once if it has it now.</summary>
    /// <inheritdoc cref="WaitAsync" path="/returns"/>
    public ValueTask<Status> WaitForLevelAsync(
        bool high,
        TimeSpan? timeout = null,
        CancellationToken cancellationToken = default
    ) => AwaitAsync(high ? Edge.Rising : Edge.Falling, takesLevel: true, new(timeout, cancellationToken));

    /// <summary>A program that has a handler for the interrupt, as for another line that shares it, calls this from it.</summary>
    public void OnInterrupt() => HasEdge();

    private static EdgePin Open(Pin<GpioV2.Block> pin, Pull pull, EdgeRegisters registers, InterruptSignal interrupt)
    {
        int port = (int)(pin.Port.Address % PortsAlignment / PortSize);
        return new(new(pin, pull), new(registers, port, pin.Number), interrupt);
    }

    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    private async ValueTask<Status> AwaitAsync(Edge edge, bool takesLevel, Deadline deadline)
    {
        Status status = (uint)edge > (uint)Edge.Any ? Status.InvalidArgument : Arm(edge);
        if (status != Status.Ok)
        {
            return status;
        }

        // The pin is read only now, so that no edge falls between that and the wait.
        bool isThere = takesLevel && Read() == (edge == Edge.Rising);
        while (!isThere && !HasEdge() && (status = InterruptSignal.Check(deadline)) == Status.Ok)
        {
            await _interrupt.WaitAsync(deadline);
        }

        Disarm();
        return status;
    }

    private Status Arm(Edge edge)
    {
        using CriticalSection section = CriticalSection.Enter();
        if (!_line.TryArm(edge))
        {
            return Status.Busy;
        }

        (_isWaiting, _hasEdge) = (true, false);
        return Status.Ok;
    }

    private void Disarm()
    {
        using CriticalSection section = CriticalSection.Enter();
        _line.Disarm();
        _isWaiting = false;
    }

    private bool HasEdge()
    {
        using CriticalSection section = CriticalSection.Enter();
        return _hasEdge |= _isWaiting && _line.TakeEdge();
    }
}
