namespace System.Threading.Tasks;

// A job that is posted at its time. The scheduler's calls are virtual, so it has no time base without one of these.
internal class Alarm : Task
{
    // The earliest; the rest follow in order.
    public static Alarm? First;

    private Alarm? _later;
    private long _deadline = TimeBase.Never;

    public virtual bool IsDue => _deadline <= TimeBase.Now();

    protected long Deadline => _deadline;

    public virtual void PostDue()
    {
        while (First is { IsDue: true } alarm)
        {
            First = alarm._later;
            alarm._later = null;
            Scheduler.Post(alarm);
        }
    }

    public virtual void Sleep() => TimeBase.SleepUntil(_deadline);

    public Alarm Start(TimeSpan delay)
    {
        long deadline = TimeBase.After(delay.Ticks);
        if (delay.Ticks == 0)
        {
            _deadline = deadline;
            TryMark(null);
        }
        else
        {
            StartAt(deadline);
        }

        return this;
    }

    public virtual void Stop()
    {
        ref Alarm? link = ref First;
        while (link is not null && link != this)
        {
            link = ref link._later;
        }

        link = link?._later;
        _later = null;
    }

    protected void StartAt(long deadline)
    {
        _deadline = deadline;
        if (deadline != TimeBase.Never)
        {
            ref Alarm? link = ref First;
            while (link is not null && link._deadline <= deadline)
            {
                link = ref link._later;
            }

            _later = link;
            link = this;
        }
    }
}

internal sealed class CancellableDelay : Alarm, ICancellable
{
    private CancellationTokenRegistration _registration;

    public Task Start(TimeSpan delay, CancellationToken token)
    {
        _registration = token.Register(this);
        Start(delay);
        if (IsCompleted)
        {
            Stop();
        }

        return this;
    }

    // As in .NET, what awaits it does not run within Cancel.
    public void OnCancelled(CancellationToken token)
    {
        Stop();
        if (TryMark(TaskFailure.Cancellation(token)))
        {
            PostWaiters();
        }
    }

    public override void Stop()
    {
        base.Stop();
        _registration.Dispose();
    }

    internal override Task? Step()
    {
        _registration.Dispose();
        return base.Step();
    }
}
