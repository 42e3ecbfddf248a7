using System.Runtime.CompilerServices;
using Svd.Firmware;

namespace Svd.Stm32.Drivers;

/// <summary>An <see cref="AdcRing"/> whose read sleeps until half of the ring has filled. <see cref="AdcRing.ToAsync"/> makes it.</summary>
public sealed class AsyncAdcRing
{
    // An overrun of the converter only makes the stream fall silent, so a read also looks by itself.
    private const long TicksBetweenLooks = 20 * TimeSpan.TicksPerMillisecond;

    private readonly InterruptSignal _interrupt;
    private AdcRing _ring;
    private Turn _reading;

    internal AsyncAdcRing(AdcRing ring, InterruptSignal interrupt) => (_ring, _interrupt) = (ring, interrupt);

    /// <inheritdoc cref="AdcRing.Start"/>
    /// <returns><see cref="Status.Busy"/> during a read, which would otherwise join two runs of samples.</returns>
    public Status Start() => _reading.IsTaken ? Status.Busy : _ring.Start();

    /// <inheritdoc cref="AdcRing.Stop"/>
    public Status Stop() => _ring.Stop();

    /// <summary>
    /// Fills <paramref name="destination"/>, which takes a whole number of sequences and may be longer than the ring.
    /// Cancelling stops the converter and its stream, until <see cref="Start"/>. After a time-out they run on.
    /// </summary>
    /// <returns>How it ended, and how many good samples came until then.</returns>
    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    public async ValueTask<(Status Status, int Count)> ReadAsync(
        Memory<ushort> destination,
        TimeSpan? timeout = null,
        CancellationToken cancellationToken = default
    )
    {
        Status status = _ring.SplitsSequence(destination.Length) ? Status.InvalidArgument : _reading.Take();
        if (status != Status.Ok)
        {
            return (status, 0);
        }

        Deadline deadline = new(timeout, cancellationToken);
        int count = 0;
        while (status == Status.Ok && count < destination.Length)
        {
            int more = 0;
            status = deadline.IsCancelled ? Status.Cancelled : _ring.TryRead(destination.Span[count..], out more);
            count += more;
            bool lacksSamples = status == Status.Ok && count < destination.Length;
            if (lacksSamples && (status = InterruptSignal.Check(deadline)) == Status.Ok)
            {
                _ring.InterruptOnProgress(enabled: true);
                await _interrupt.WaitAsync(deadline.Within(new(TicksBetweenLooks)));
                _ring.InterruptOnProgress(enabled: false);
            }
        }

        if (status == Status.Cancelled)
        {
            _ring.Stop();
        }

        _reading.End();
        return (status, count);
    }
}
