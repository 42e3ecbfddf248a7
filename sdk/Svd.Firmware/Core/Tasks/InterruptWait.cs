using System.Runtime;

namespace System.Threading.Tasks;

// Interrupts.WaitAsync, on waits.c. The objects are used again, and the scheduler looks at each one's token, so a wait
// allocates nothing. Its calls are virtual, so it has none of this code without one of these.
internal class InterruptWait : Task
{
    public static InterruptWait? First;
    private static InterruptWait? s_spare;

    private InterruptWait? _other;
    private CancellationToken _token;
    private int _number;

    public InterruptWait? Other => _other;

    // Whether it ends without its interrupt.
    protected virtual bool IsGivenUp => _token.IsCancellationRequested;

    // The ValueTasks that have yet to give their result.
    private int _users;

    public static ValueTask Start(int number, CancellationToken cancellationToken)
    {
        Arm(number);

        // Waits that are alike share one, so those that a time-out has abandoned do not pile up.
        ref InterruptWait? link = ref First;
        while (link is not null && !link.IsAlike(number, cancellationToken))
        {
            link = ref link._other;
        }

        if (link is null)
        {
            link = s_spare ?? new();
            s_spare = link._other;
            link.Reopen(number, cancellationToken);
        }

        link._users++;
        return new(link);
    }

    public virtual bool IsAnyDue() => FirstDue() is not null;

    public virtual void PostDue()
    {
        while (FirstDue() is { } due)
        {
            // One that is given up leaves the interrupt for the next one.
            bool hasOccurred = !due.IsGivenUp;
            TaskFailure? cancellation = hasOccurred ? null : due.ToFailure();
            if (hasOccurred)
            {
                Take(due._number);
            }

            for (ref InterruptWait? link = ref First; link is { } wait; )
            {
                if (wait == due || (hasOccurred && wait._number == due._number))
                {
                    link = wait._other;
                    wait.TryMark(cancellation);
                    wait.PostWaiters();
                }
                else
                {
                    link = ref wait._other;
                }
            }
        }
    }

    internal override void Release()
    {
        if (--_users == 0)
        {
            Link(default, s_spare);
            s_spare = this;
        }
    }

    internal override void Keep() => _users++;

    protected virtual bool IsAlike(int number, CancellationToken token) => _number == number && _token == token;

    protected virtual TaskFailure? ToFailure() => _token.ToFailure();

    protected void Reopen(int number, CancellationToken token)
    {
        Link(token, other: null);
        _number = number;
        Reopen();
    }

    protected void Link(CancellationToken token, InterruptWait? other)
    {
        _token = token;
        _other = other;
    }

    protected static void Append(InterruptWait wait)
    {
        ref InterruptWait? link = ref First;
        while (link is not null)
        {
            link = ref link._other;
        }

        link = wait;
    }

    [RuntimeImport("svd_arm_interrupt")]
    protected static extern void Arm(int number);

    private static InterruptWait? FirstDue()
    {
        InterruptWait? wait = First;
        while (wait is not null && !HasFired(wait._number) && !wait.IsGivenUp)
        {
            wait = wait._other;
        }

        return wait;
    }

    [RuntimeImport("svd_has_fired")]
    private static extern bool HasFired(int number);

    [RuntimeImport("svd_take_interrupt")]
    private static extern void Take(int number);
}
