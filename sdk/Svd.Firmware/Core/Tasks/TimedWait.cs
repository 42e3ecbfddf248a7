namespace System.Threading.Tasks;

// Deadline.WaitAsync: its time and its token end it too, and it never fails.
internal sealed class TimedWait : InterruptWait
{
    private static TimedWait? s_spare;
    private static Waker? s_waker;

    private long _deadline;
    private bool _isLent;

    protected override bool IsGivenUp => base.IsGivenUp || (_deadline != TimeBase.Never && _deadline <= TimeBase.Now());

    public static ValueTask Until(int number, long deadline, CancellationToken cancellationToken)
    {
        Arm(number);
        TimedWait wait = s_spare ?? new();
        s_spare = (TimedWait?)wait.Other;
        wait.Reopen(number, cancellationToken);
        wait._deadline = deadline;
        wait._isLent = true;
        Append(wait);
        (s_waker ??= new()).RingBy(deadline);
        return new(wait);
    }

    internal override void Keep() => _isLent = false;

    internal override void Release()
    {
        if (_isLent)
        {
            _isLent = false;
            Link(default, s_spare);
            s_spare = this;
        }
    }

    protected override bool IsAlike(int number, CancellationToken token) => false;

    protected override TaskFailure? ToFailure() => null;

    // One alarm ends the scheduler's sleep for all of them. It is left to ring for a wait that has ended early.
    private sealed class Waker : Alarm
    {
        public void RingBy(long deadline)
        {
            // One that is due may be among the posted jobs already, and looks at every wait when it runs.
            if (deadline < Deadline && !IsDue)
            {
                Stop();
                StartAt(deadline);
            }
        }

        internal override Task? Step()
        {
            long earliest = TimeBase.Never;
            for (InterruptWait? wait = InterruptWait.First; wait is not null; wait = wait.Other)
            {
                earliest = wait is TimedWait timed ? Math.Min(earliest, timed._deadline) : earliest;
            }

            StartAt(earliest);
            return null;
        }
    }
}
