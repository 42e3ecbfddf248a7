using System.Runtime.CompilerServices;
using Svd.Firmware;
using Svd.Usb;
using Svd.Usb.Host;
using static Svd.Stm32.Drivers.OtgChannel;

namespace Svd.Stm32.Drivers;

/// <summary>An <see cref="OtgHost{TDelay}"/> that sleeps until its channel halts or its port changes.</summary>
internal sealed class AsyncOtgHost<TDelay>(
    OtgHost<TDelay> polling,
    OtgV1.Block otg,
    DmaBuffer buffer,
    InterruptSignal interrupt
) : IAsyncHostController
    where TDelay : IDelay
{
    // In microseconds. Only a core that has stopped takes this long, even through a probe or on a busy emulator.
    private const int PollTime = 1_000_000;
    private const int HaltTime = 100_000;

    private readonly OtgChannel _channel = new(otg, buffer);
    private readonly byte[] _request = new byte[8];
    private Turn _turn;
    private int _sleepers;

    public TimeSpan Time => Deadline.Time;

    public void Delay(int milliseconds) => polling.Delay(milliseconds);

    public UsbStatus ResetRootPort(out UsbSpeed speed)
    {
        speed = default;
        return _turn.IsTaken ? UsbStatus.Busy : polling.ResetRootPort(out speed);
    }

    public UsbStatus Control(UsbDevice device, SetupPacket setup, scoped Span<byte> data, out int length)
    {
        length = 0;
        return _turn.IsTaken ? UsbStatus.Busy : polling.Control(device, setup, data, out length);
    }

    public UsbStatus InterruptIn(
        UsbDevice device,
        InterruptEndpoint endpoint,
        bool isOdd,
        scoped Span<byte> data,
        out int length
    )
    {
        length = 0;
        return _turn.IsTaken ? UsbStatus.Busy : polling.InterruptIn(device, endpoint, isOdd, data, out length);
    }

    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    public async ValueTask<(UsbStatus Status, int Length)> ControlAsync(
        UsbDevice device,
        SetupPacket setup,
        Memory<byte> data,
        TimeSpan? timeout = null,
        CancellationToken cancellationToken = default
    )
    {
        if (!Suits(device) || _turn.Take() != Status.Ok)
        {
            return (Suits(device) ? UsbStatus.Busy : UsbStatus.InvalidArgument, 0);
        }

        Deadline deadline = new(timeout ?? Microseconds(ControlTime), cancellationToken);
        int full = device.ControlPacketSize;
        OtgV1.Hcchar pipe = ControlPipe(device);
        setup.CopyTo(_request);
        (UsbStatus status, _) = await ExchangeAsync(pipe, Setup, _request, deadline);
        int length = 0;
        int moved = full;
        for (byte toggle = Data1; status == UsbStatus.Ok && length < data.Length && moved == full; toggle ^= Data1)
        {
            Memory<byte> packet = data.Slice(length, Math.Min(full, data.Length - length));
            (status, moved) = await ExchangeAsync(pipe with { EPDIR = setup.IsIn }, toggle, packet, deadline);
            length += moved;
        }

        if (status == UsbStatus.Ok)
        {
            OtgV1.Hcchar handshake = pipe with { EPDIR = !setup.IsIn || data.IsEmpty };
            (status, _) = await ExchangeAsync(handshake, Data1, default, deadline);
        }

        _turn.End();
        return (status, length);
    }

    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    public async ValueTask<(UsbStatus Status, int Length)> InterruptInAsync(
        UsbDevice device,
        InterruptEndpoint endpoint,
        bool isOdd,
        Memory<byte> data,
        CancellationToken cancellationToken = default
    )
    {
        if (!Suits(endpoint) || _turn.Take() != Status.Ok)
        {
            return (Suits(endpoint) ? UsbStatus.Busy : UsbStatus.InvalidArgument, 0);
        }

        OtgV1.Hcchar pipe = InterruptPipe(device, endpoint);
        Deadline deadline = new(timeout: null, cancellationToken);
        (UsbStatus status, int length) = await ExchangeAsync(pipe, isOdd ? Data1 : Data0, data, deadline);
        _turn.End();
        return (status, length);
    }

    public ValueTask<UsbStatus> DelayAsync(TimeSpan duration, CancellationToken cancellationToken = default) =>
        PauseAsync(new(duration, cancellationToken));

    private static TimeSpan Microseconds(int count) => new(count * (TimeSpan.TicksPerMillisecond / 1000));

    /// <summary>Moves one packet, in as many attempts as that takes. However it ends, the channel is halted.</summary>
    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    private async ValueTask<(UsbStatus Status, int Moved)> ExchangeAsync(
        OtgV1.Hcchar pipe,
        byte toggle,
        Memory<byte> packet,
        Deadline deadline
    )
    {
        UsbStatus status;
        for (int errors = 0; (status = Check(deadline)) == UsbStatus.Ok; )
        {
            _channel.Start(pipe, toggle, packet.Span);

            // ST forbids halting a periodic channel under DMA. It halts by itself within the next frame.
            bool isPeriodic = pipe.EPTYP == OtgV1.Eptyp.Interrupt;
            status = await AwaitHaltAsync(isPeriodic ? new(Microseconds(PollTime)) : deadline, needsPort: true);
            if (status != UsbStatus.Ok && otg.HCCHAR[0].Read().CHENA)
            {
                _channel.Halt(pipe);
                await AwaitHaltAsync(new(Microseconds(HaltTime)), needsPort: false);
            }

            // A packet that got through before the halt counts, since the device has seen it.
            OtgV1.Hcint outcome = otg.HCINT[0].Read();
            if (status != UsbStatus.Ok && !outcome.XFRC)
            {
                break;
            }

            status = _channel.Finish(pipe, outcome, packet.Span, ref errors, out int moved);
            if (status != Again)
            {
                return (status, moved);
            }

            await PauseAsync(deadline.Within(Microseconds(Pause)));
        }

        return (status, 0);
    }

    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    private async ValueTask<UsbStatus> AwaitHaltAsync(Deadline deadline, bool needsPort)
    {
        UsbStatus status = UsbStatus.Ok;
        Listen(+1);
        otg.HCINTMSK[0].Write(new() { CHHM = true });
        while (!otg.HCINT[0].Read().CHH && (status = Check(deadline, needsPort)) == UsbStatus.Ok)
        {
            await interrupt.WaitAsync(deadline);
        }

        otg.HCINTMSK[0].Write(new(0));
        Listen(-1);
        return status;
    }

    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    private async ValueTask<UsbStatus> PauseAsync(Deadline end)
    {
        UsbStatus status;
        Listen(+1);
        while ((status = Check(end)) == UsbStatus.Ok)
        {
            await interrupt.WaitAsync(end);
        }

        Listen(-1);
        return status == UsbStatus.Timeout ? UsbStatus.Ok : status;
    }

    /// <summary>Why a wait has to end. The port's flags are cleared before it is read, so a later change interrupts.</summary>
    private UsbStatus Check(Deadline deadline, bool needsPort = true)
    {
        otg.GINTSTS.Write(new(0) { DISCINT = true });
        if (otg.HPRT.Read() is { PCDET: true } or { PENCHNG: true } or { POCCHNG: true })
        {
            otg.HPRT.Modify(
                new()
                {
                    PCDET = true,
                    PENCHNG = true,
                    POCCHNG = true,
                }
            );
        }

        return needsPort && !otg.HPRT.Read().PENA ? UsbStatus.Disconnected
            : deadline.IsCancelled ? UsbStatus.Cancelled
            : deadline.HasPassed ? UsbStatus.Timeout
            : UsbStatus.Ok;
    }

    /// <summary>The core may interrupt only while a call sleeps.</summary>
    private void Listen(int change)
    {
        using CriticalSection section = CriticalSection.Enter();
        _sleepers += change;
        otg.HAINTMSK.Write(new() { HAINTM = 1 });
        otg.GINTMSK.Write(
            new()
            {
                HCIM = true,
                PRTIM = true,
                DISCINT = true,
            }
        );
        otg.GAHBCFG.Modify(new() { GINT = _sleepers > 0 });
    }
}
