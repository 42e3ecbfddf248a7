using System.Runtime.CompilerServices;

namespace Svd.Usb.Host;

/// <summary>
/// An interrupt IN endpoint whose reports can be awaited. It keeps the data toggle and the interval. One call runs at a
/// time, and a further one is <see cref="UsbStatus.Busy"/>. <see cref="AsyncUsbHost.OpenPipe"/> makes it.
/// </summary>
public sealed class AsyncInterruptPipe
{
    private const long Microframe = TimeSpan.TicksPerMillisecond / 8;

    private readonly AsyncUsbHost _host;
    private InterruptPipe _pipe;
    private long _nextPoll = long.MinValue;
    private int _inUse;

    internal AsyncInterruptPipe(AsyncUsbHost host, InterruptPipe pipe) => (_host, _pipe) = (host, pipe);

    private long Interval =>
        _pipe.Device.Speed == UsbSpeed.High
            ? Microframe << (Math.Clamp((int)_pipe.Endpoint.Interval, 1, 16) - 1)
            : TimeSpan.TicksPerMillisecond * Math.Max((int)_pipe.Endpoint.Interval, 1);

    /// <summary>
    /// Asks once in each interval until a packet comes, and leaves the bus to others in between. A poll that has begun
    /// is finished, so neither a time-out nor a cancellation loses a packet. The data needs room for a full one.
    /// </summary>
    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    public async ValueTask<(UsbStatus Status, int Length)> ReadAsync(
        Memory<byte> data,
        TimeSpan? timeout = null,
        CancellationToken cancellationToken = default
    )
    {
        UsbStatus status = _pipe.Check(data.Length);
        if (status != UsbStatus.Ok || Interlocked.Exchange(ref _inUse, 1) != 0)
        {
            return (status == UsbStatus.Ok ? UsbStatus.Busy : status, 0);
        }

        try
        {
            long end = _host.EndOf(timeout);
            Memory<byte> packet = data.Slice(0, _pipe.Endpoint.MaxPacketSize);
            while (
                (status = await _host.TakeTurnAsync(_pipe.Device, _nextPoll, end, cancellationToken)) == UsbStatus.Ok
            )
            {
                (status, int length) = await PollAsync(packet, cancellationToken);
                if (status != UsbStatus.NoData || _host.Now >= end)
                {
                    return (status == UsbStatus.NoData ? UsbStatus.Timeout : status, length);
                }
            }

            return (status, 0);
        }
        finally
        {
            Volatile.Write(ref _inUse, 0);
        }
    }

    /// <summary>Starts a stalled pipe again. Unless it succeeds, call it again before the next read.</summary>
    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    public async ValueTask<UsbStatus> ClearHaltAsync(
        TimeSpan? timeout = null,
        CancellationToken cancellationToken = default
    )
    {
        if (Interlocked.Exchange(ref _inUse, 1) != 0)
        {
            return UsbStatus.Busy;
        }

        try
        {
            SetupPacket request = _pipe.ClearHaltRequest;
            (UsbStatus status, _) = await _host.ControlAsync(
                _pipe.Device,
                request,
                default,
                timeout,
                cancellationToken
            );
            _pipe.AfterClearHalt(status);
            return status;
        }
        finally
        {
            Volatile.Write(ref _inUse, 0);
        }
    }

    /// <summary>Asks once, and ends the turn that the caller has taken.</summary>
    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    private async ValueTask<(UsbStatus Status, int Length)> PollAsync(Memory<byte> packet, CancellationToken token)
    {
        try
        {
            _nextPoll = _host.Now + Interval;
            (UsbStatus status, int length) = await _host.Controller.InterruptInAsync(
                _pipe.Device,
                _pipe.Endpoint,
                _pipe.IsOdd,
                packet,
                token
            );
            _pipe.AfterRead(status);
            return (status, length);
        }
        finally
        {
            _host.EndTurn();
        }
    }
}
