using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Svd.Simulation;

/// <summary>
/// Notices code that keeps reading while nothing changes. It wants both many reads and some time: a count alone would
/// not wait for another thread, and time alone would trip on a breakpoint.
/// </summary>
internal struct PollWatch()
{
    private const int ReadsBeforeTiming = 200;
    private const int ReadsBetweenLooks = 32;
    private const int MostReadsBetweenLooks = 1024;

    private long _idleReads;
    private long _nextLook = ReadsBeforeTiming;
    private long _lastLook;
    private TimeSpan _idleTime;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void NoteChange() => (_idleReads, _nextLook) = (0, ReadsBeforeTiming);

    /// <summary>Counts a read, unless it is one at which <see cref="NoteRead"/> may look at the clock.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryNoteRead()
    {
        bool isQuiet = _idleReads + 1 < _nextLook;
        _idleReads += isQuiet ? 1 : 0;
        return isQuiet;
    }

    /// <summary>Counts a read, and tells whether the wait has become hopeless.</summary>
    public bool NoteRead(TimeSpan timeout) => ++_idleReads >= _nextLook && HasTimedOut(timeout);

    private bool HasTimedOut(TimeSpan timeout)
    {
        long now = Stopwatch.GetTimestamp();

        // One long pause counts for little, so that a stop in the debugger does not end the wait.
        TimeSpan step = TimeSpan.FromTicks(Math.Min(Stopwatch.GetElapsedTime(_lastLook, now).Ticks, timeout.Ticks / 4));
        _idleTime = _idleReads == ReadsBeforeTiming ? TimeSpan.Zero : _idleTime + step;
        _lastLook = now;

        // The clock costs several reads, so a long loop looks at it less often.
        _nextLook = _idleReads + Math.Clamp(_idleReads / ReadsBetweenLooks, ReadsBetweenLooks, MostReadsBetweenLooks);
        return timeout != Timeout.InfiniteTimeSpan && _idleTime >= timeout;
    }
}
