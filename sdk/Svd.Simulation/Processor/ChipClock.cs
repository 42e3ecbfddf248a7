using System.Diagnostics;

namespace Svd.Simulation;

/// <summary>A chip's time, and what is to happen in it. The chip's gate guards it.</summary>
/// <param name="gate">Held while an alarm rings.</param>
/// <param name="afterAlarm">Runs the handlers that an alarm has made due.</param>
/// <param name="onFailure">Gets what is thrown on the clock's own thread, where nobody could catch it.</param>
internal sealed class ChipClock(Gate gate, Action afterAlarm, Action<Exception> onFailure)
{
    private readonly List<Alarm> _alarms = [];
    private readonly Signal _changed = new();
    private TimeSpan _base;
    private long _realSince;
    private Thread? _thread;

    public TimeSpan Now => IsRealTime ? _base + Stopwatch.GetElapsedTime(_realSince) : _base;

    public TimeSpan? NextAlarm => _alarms is [var first, ..] ? first.Time : null;

    public bool IsOwnThread => _thread == Thread.CurrentThread;

    public bool IsRealTime
    {
        get;
        set
        {
            (_base, _realSince) = (Now, Stopwatch.GetTimestamp());
            field = value;
            WakeThread();
        }
    }

    /// <summary>Rounds up, so that a wait is never too short.</summary>
    public static int Milliseconds(TimeSpan span) =>
        (int)Math.Clamp(Math.Ceiling(span.TotalMilliseconds), 0, int.MaxValue);

    public IDisposable At(TimeSpan time, Action action)
    {
        Alarm alarm = new(this, time, action);
        _alarms.Insert(_alarms.FindLastIndex(other => other.Time <= time) + 1, alarm);
        WakeThread();
        return alarm;
    }

    /// <summary>Jumps from alarm to alarm, and then to the time.</summary>
    public void AdvanceTo(TimeSpan time, Action? afterHandlers = null)
    {
        while (RingNext(time))
        {
            afterAlarm();
            afterHandlers?.Invoke();
        }
    }

    private bool RingNext(TimeSpan limit)
    {
        using (gate.Enter())
        {
            Alarm? due = _alarms is [var first, ..] && first.Time <= limit ? first : null;
            TimeSpan jump = (due?.Time ?? limit) - Now;
            _base += jump > TimeSpan.Zero ? jump : TimeSpan.Zero;
            if (due is null)
            {
                _changed.Send();
                return false;
            }

            _alarms.RemoveAt(0);
            due.Action();
            return true;
        }
    }

    /// <summary>It has a thread of its own, because the pool's are scarce while tests block them.</summary>
    private void WakeThread()
    {
        if (_thread is not null)
        {
            _changed.Send();
        }
        else if (IsRealTime && _alarms.Count > 0)
        {
            _thread = new(FollowRealTime) { IsBackground = true, Name = "Simulated time" };
            _thread.Start();
        }
    }

    private void FollowRealTime()
    {
        while (true)
        {
            int version;
            TimeSpan now;
            TimeSpan next;
            using (gate.Enter())
            {
                if (!IsRealTime || NextAlarm is not { } time)
                {
                    _thread = null;
                    return;
                }

                (version, now, next) = (_changed.Version, Now, time);
            }

            if (next > now)
            {
                _changed.Wait(version, Milliseconds(next - now));
                continue;
            }

            try
            {
                AdvanceTo(now);
            }
            catch (Exception e)
            {
                onFailure(e);
            }
        }
    }

    private void Cancel(Alarm alarm)
    {
        using (gate.Enter())
        {
            _alarms.Remove(alarm);
        }
    }

    private sealed class Alarm(ChipClock clock, TimeSpan time, Action action) : IDisposable
    {
        public TimeSpan Time => time;

        public Action Action => action;

        public void Dispose() => clock.Cancel(this);
    }
}
