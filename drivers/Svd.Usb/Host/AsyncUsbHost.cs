using System.Runtime.CompilerServices;

namespace Svd.Usb.Host;

/// <summary>
/// Owns a controller and its addresses, as <see cref="UsbHost{TController}"/> does, and adds calls to await. Those wait
/// for their turn on the bus, and their time-outs include that wait.
/// </summary>
public sealed class AsyncUsbHost(IAsyncHostController controller)
{
    private const long Never = long.MaxValue;
    private const long Frame = TimeSpan.TicksPerMillisecond;

    private UsbHost<IAsyncHostController> _host = new(controller);
    private int _lastTicket;

    // The oldest call that is known to wait, or 0. It goes next, so that a pipe with a short interval starves nobody.
    private int _firstInLine;

    /// <summary>The polling calls. They are <see cref="UsbStatus.Busy"/> during a transfer: see <see cref="RunAsync"/>.</summary>
    public UsbBus<IAsyncHostController> Bus => _host.Bus;

    internal IAsyncHostController Controller => _host.Controller;

    internal long Now => Controller.Time.Ticks;

    /// <summary>Makes the one pipe of an interrupt IN endpoint.</summary>
    public AsyncInterruptPipe OpenPipe(UsbDevice device, InterruptEndpoint endpoint) =>
        new(this, new(device, endpoint));

    /// <summary>Runs a control transfer. Without a time-out, it has five seconds from its turn.</summary>
    /// <returns>How it ended, and how many bytes were moved until then.</returns>
    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    public async ValueTask<(UsbStatus Status, int Length)> ControlAsync(
        UsbDevice device,
        SetupPacket setup,
        Memory<byte> data,
        TimeSpan? timeout = null,
        CancellationToken cancellationToken = default
    )
    {
        long end = EndOf(timeout);
        UsbStatus status =
            data.Length < setup.Length
                ? UsbStatus.BufferTooSmall
                : await TakeTurnAsync(device, Now, end, cancellationToken);
        if (status != UsbStatus.Ok)
        {
            return (status, 0);
        }

        try
        {
            TimeSpan? left = end == Never ? timeout : new TimeSpan(Math.Max(end - Now, 0));
            return await Controller.ControlAsync(device, setup, data.Slice(0, setup.Length), left, cancellationToken);
        }
        finally
        {
            EndTurn();
        }
    }

    /// <summary>Waits until the bus is free, then makes polling calls on <see cref="Bus"/>, which hold up other tasks.</summary>
    /// <returns>What <paramref name="calls"/> gives, or why the wait ended.</returns>
    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    public async ValueTask<UsbStatus> RunAsync(
        Func<UsbStatus> calls,
        TimeSpan? timeout = null,
        CancellationToken cancellationToken = default
    )
    {
        UsbStatus status = await TakeTurnAsync(null, Now, EndOf(timeout), cancellationToken);
        if (status != UsbStatus.Ok)
        {
            return status;
        }

        EndTurn();
        return calls();
    }

    internal long EndOf(TimeSpan? timeout)
    {
        long now = Now;
        return timeout is { } limit && limit != Timeout.InfiniteTimeSpan
            ? now + Math.Clamp(limit.Ticks, 0, Never - now)
            : Never;
    }

    /// <summary>Takes the bus between two times. The turn is the caller's only with <see cref="UsbStatus.Ok"/>.</summary>
    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    internal async ValueTask<UsbStatus> TakeTurnAsync(UsbDevice? device, long start, long end, CancellationToken token)
    {
        int ticket = 0;
        UsbStatus status = token.IsCancellationRequested ? UsbStatus.Cancelled : UsbStatus.Busy;
        while (status == UsbStatus.Busy)
        {
            long now = Now;
            if (now >= start)
            {
                ticket = ticket == 0 ? Interlocked.Increment(ref _lastTicket) : ticket;
                status = TryTakeTurn(device, ticket);
            }

            if (status == UsbStatus.Busy)
            {
                long wake = Math.Min(now < start ? start : now + Frame, end);
                status = now >= end ? UsbStatus.Timeout : await Controller.DelayAsync(new(wake - now), token);
                status = status == UsbStatus.Ok ? UsbStatus.Busy : status;
            }
        }

        Interlocked.CompareExchange(ref _firstInLine, 0, ticket);
        return status;
    }

    internal void EndTurn() => _host.EndTurn();

    private UsbStatus TryTakeTurn(UsbDevice? device, int ticket)
    {
        int first = Volatile.Read(ref _firstInLine);
        if (first != 0 && unchecked(ticket - first) > 0)
        {
            return UsbStatus.Busy;
        }

        Volatile.Write(ref _firstInLine, ticket);
        UsbStatus status = _host.TakeTurn(device);
        if (status == UsbStatus.Disconnected)
        {
            EndTurn();
        }

        return status;
    }
}
