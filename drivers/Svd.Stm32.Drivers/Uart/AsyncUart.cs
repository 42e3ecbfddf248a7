using System.Runtime.CompilerServices;
using Svd.Firmware;

namespace Svd.Stm32.Drivers;

/// <summary>
/// A serial line whose calls sleep until its interrupt. One read and one write can run at a time, and a further one is
/// <see cref="Status.Busy"/>. <see cref="Uart.ToAsync"/> makes it.
/// </summary>
public sealed class AsyncUart
{
    private readonly Uart _uart;
    private readonly InterruptSignal _interrupt;
    private Turn _reading;
    private Turn _writing;
    private bool _hasErasedParityError;

    internal AsyncUart(Uart uart, InterruptSignal interrupt) => (_uart, _interrupt) = (uart, interrupt);

    /// <summary>
    /// Fills <paramref name="destination"/>, or stops at the first error. The hardware holds one character, so other
    /// tasks must give way within a character's time.
    /// </summary>
    /// <returns>How it ended, and how many good bytes came until then.</returns>
    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    public async ValueTask<(Status Status, int Count)> ReadAsync(
        Memory<byte> destination,
        TimeSpan? timeout = null,
        CancellationToken cancellationToken = default
    )
    {
        Status status = _uart.IsOpen ? _reading.Take() : Status.Stopped;
        if (status != Status.Ok)
        {
            return (status, 0);
        }

        Deadline deadline = new(timeout, cancellationToken);
        int count = 0;
        while (status == Status.Ok && count < destination.Length)
        {
            int value = -1;
            status = deadline.IsCancelled ? Status.Cancelled : Take(out value);
            if (value >= 0)
            {
                destination.Span[count++] = (byte)value;
            }
            else if (status == Status.Ok && (status = InterruptSignal.Check(deadline)) == Status.Ok)
            {
                _uart.InterruptOnReceive(enabled: true);
                await _interrupt.WaitAsync(deadline);
                _uart.InterruptOnReceive(enabled: false);
            }
        }

        _reading.End();
        return (status, count);
    }

    /// <summary>Hands the bytes to the transmitter. The last two may still be on their way: see <see cref="FlushAsync"/>.</summary>
    /// <returns>How it ended, and how many bytes were handed over until then.</returns>
    public ValueTask<(Status Status, int Count)> WriteAsync(
        ReadOnlyMemory<byte> bytes,
        TimeSpan? timeout = null,
        CancellationToken cancellationToken = default
    ) => SendAsync(bytes, untilIdle: false, new(timeout, cancellationToken));

    /// <summary>Completes when the last byte has left the pin.</summary>
    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    public async ValueTask<Status> FlushAsync(
        TimeSpan? timeout = null,
        CancellationToken cancellationToken = default
    ) => (await SendAsync(default, untilIdle: true, new(timeout, cancellationToken))).Status;

    /// <summary>
    /// A program that has a handler for the interrupt, as for a <see cref="UartReceiver{TBuffer}"/>, calls this from it.
    /// It withdraws the request that the waiting calls have made.
    /// </summary>
    public void OnInterrupt()
    {
        if (_reading.IsTaken)
        {
            _uart.InterruptOnReceive(enabled: false);
        }

        if (_writing.IsTaken)
        {
            _uart.InterruptOnSend(whenEmpty: false, whenIdle: false);
        }
    }

    private Status Take(out int value)
    {
        Status status = _uart.Take(out value);
        if (!_hasErasedParityError || (value < 0 && status == Status.Ok))
        {
            return status;
        }

        (_hasErasedParityError, value) = (false, -1);
        return status == Status.Ok ? Status.ParityError : status;
    }

    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    private async ValueTask<(Status Status, int Count)> SendAsync(
        ReadOnlyMemory<byte> bytes,
        bool untilIdle,
        Deadline deadline
    )
    {
        Status status = _uart.IsOpen ? _writing.Take() : Status.Stopped;
        if (status != Status.Ok)
        {
            return (status, 0);
        }

        int count = 0;
        while (status == Status.Ok && (untilIdle || count < bytes.Length))
        {
            if (untilIdle && !deadline.IsCancelled && _uart.IsReadyToSend(mustBeIdle: true))
            {
                break;
            }

            if (!untilIdle && !deadline.IsCancelled && _uart.TrySend(bytes.Span[count], ref _hasErasedParityError))
            {
                count++;
            }
            else if ((status = InterruptSignal.Check(deadline)) == Status.Ok)
            {
                _uart.InterruptOnSend(whenEmpty: !untilIdle, whenIdle: untilIdle);
                await _interrupt.WaitAsync(deadline);
                _uart.InterruptOnSend(whenEmpty: false, whenIdle: false);
            }
        }

        _writing.End();
        return (status, count);
    }
}
