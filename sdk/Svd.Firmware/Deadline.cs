using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Svd.Firmware;

/// <summary>
/// When a driver's call gives up: at a time, or when its token is cancelled. It neither throws nor, in firmware,
/// allocates. On the simulator it goes by the chip's time.
/// </summary>
public readonly struct Deadline
{
    private const long Never = long.MaxValue;

    private readonly long _end;
    private readonly CancellationToken _token;

    /// <summary>Starts the time.</summary>
    /// <param name="timeout">Null or <see cref="Timeout.InfiniteTimeSpan"/> for no limit.</param>
    /// <param name="cancellationToken">Ends it early.</param>
    public Deadline(TimeSpan? timeout, CancellationToken cancellationToken = default)
        : this(timeout is { } limit && limit != Timeout.InfiniteTimeSpan ? After(limit) : Never, cancellationToken) { }

    private Deadline(long end, CancellationToken token) => (_end, _token) = (end, token);

    /// <summary>Whether the time is up.</summary>
    public bool HasPassed => _end != Never && Now >= _end;

    /// <summary>Whether the token is cancelled.</summary>
    public bool IsCancelled => _token.IsCancellationRequested;

    /// <summary>The time that deadlines go by, from a start of no meaning.</summary>
    public static TimeSpan Time => new(Now);

    // Firmware's timestamps are in the ticks of a TimeSpan.
    private static long Now => AccessMode.IsFirmware ? Stopwatch.GetTimestamp() : Host.Time.Ticks;

    /// <summary>This deadline, or an earlier one if it is more than <paramref name="limit"/> from now.</summary>
    public Deadline Within(TimeSpan limit) => new(Math.Min(_end, After(limit)), _token);

    /// <summary>
    /// As <see cref="Interrupts.WaitAsync"/>, but it also completes, without an exception, when the time is up or the
    /// token is cancelled.
    /// </summary>
    public ValueTask WaitAsync<TInterrupt>(TInterrupt interrupt)
        where TInterrupt : unmanaged, Enum
    {
        if (!AccessMode.IsFirmware)
        {
            return Host.WaitAsync(interrupt, _end == Never ? null : new TimeSpan(_end), _token);
        }

        ValueTask wait = Routines.AwaitInterruptUntil(Unsafe.BitCast<TInterrupt, int>(interrupt), _end, _token);
        Interrupts.EnableAwaited(interrupt);
        return wait;
    }

    private static long After(TimeSpan limit)
    {
        long now = Now;
        return now + Math.Clamp(limit.Ticks, 0, Never - now);
    }
}
