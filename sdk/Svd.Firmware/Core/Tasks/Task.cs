using System.Runtime.CompilerServices;

namespace System.Threading.Tasks;

public enum TaskStatus
{
    Created,
    WaitingForActivation,
    WaitingToRun,
    Running,
    WaitingForChildrenToComplete,
    RanToCompletion,
    Canceled,
    Faulted,
}

public partial class Task : IDisposable
{
    // As a job: the next in the ready queue, or among another task's waiters.
    internal Task? Next;

    private Task? _waiters;
    private TaskFailure? _failure;
    private volatile bool _isCompleted;

    internal Task() { }

    public static Task CompletedTask => Completed.Sole;

    public bool IsCompleted => _isCompleted;

    public bool IsCompletedSuccessfully => Status == TaskStatus.RanToCompletion;

    public bool IsCanceled => Status == TaskStatus.Canceled;

    public bool IsFaulted => Status == TaskStatus.Faulted;

    public AggregateException? Exception => IsFaulted ? _failure?.ToAggregate() : null;

    public TaskStatus Status
    {
        get
        {
            Fail.MayBeSeenInTasks();
            return !IsCompleted ? TaskStatus.WaitingForActivation
                : _failure is null ? TaskStatus.RanToCompletion
                : _failure.IsCancellation ? TaskStatus.Canceled
                : TaskStatus.Faulted;
        }
    }

    internal TaskFailure? Failure => _failure;

    // Whether it is the rest of an async method, and no part of WhenAll or the like.
    internal bool IsAwait { get; init; }

    public TaskAwaiter GetAwaiter() => new(this);

    public ConfiguredTaskAwaitable ConfigureAwait(bool continueOnCapturedContext) => new(this);

    public void Wait()
    {
        Scheduler.RunUntil(this);
        _failure?.ThrowAggregate();
    }

    public void Dispose() { }

    internal static ref Task? EndOf(ref Task? list)
    {
        while (list is not null)
        {
            list = ref list.Next;
        }

        return ref list;
    }

    // What it does as a job. It gives the jobs to run straight after.
    internal virtual Task? Step()
    {
        TryMark(null);
        return TakeWaiters();
    }

    // A ValueTask has given its result, so nothing refers to this any more.
    internal virtual void Release() { }

    // It has been handed out as a Task, so it must not be used again.
    internal virtual void Keep() { }

    internal void ThrowIfFailed() => _failure?.Throw();

    // False if it was complete already. The caller sees to the waiters.
    internal bool TryMark(TaskFailure? failure)
    {
        uint mask = Native.MaskInterrupts();
        bool isFirst = !_isCompleted;
        if (isFirst)
        {
            _failure = failure;
            _isCompleted = true;
        }

        Native.RestoreInterrupts(mask);
        return isFirst;
    }

    internal void AddWaiter(Task job)
    {
        uint mask = Native.MaskInterrupts();
        if (_isCompleted)
        {
            Scheduler.Post(job);
        }
        else
        {
            EndOf(ref _waiters) = job;
        }

        Native.RestoreInterrupts(mask);
    }

    internal void RemoveWaiter(Task job)
    {
        uint mask = Native.MaskInterrupts();
        ref Task? link = ref _waiters;
        while (link is not null && link != job)
        {
            link = ref link.Next;
        }

        link = link?.Next;
        Native.RestoreInterrupts(mask);
    }

    internal void PostWaiters()
    {
        Scheduler.PostAll(_waiters);
        _waiters = null;
    }

    // Once it is complete, gives those to run at once. As in .NET, every await after the first is posted.
    internal Task? TakeWaiters()
    {
        Task? first = _waiters;
        _waiters = null;
        bool hasAwait = false;
        for (ref Task? link = ref first; link is { } job; )
        {
            if (hasAwait && job.IsAwait)
            {
                link = job.Next;
                Scheduler.Post(job);
            }
            else
            {
                hasAwait |= job.IsAwait;
                link = ref job.Next;
            }
        }

        return first;
    }

    private protected void Reopen()
    {
        _failure = null;
        _isCompleted = false;
    }

    private static class Completed
    {
        public static readonly Task Sole = new() { _isCompleted = true };
    }
}

public class Task<TResult> : Task
{
    internal TResult Value;

    internal Task() { }

    public TResult Result
    {
        get
        {
            Wait();
            return Value;
        }
    }

    public new TaskAwaiter<TResult> GetAwaiter() => new(this);

    public new ConfiguredTaskAwaitable<TResult> ConfigureAwait(bool continueOnCapturedContext) => new(this);

    public new Task<TResult> WaitAsync(TimeSpan timeout) => WaitAsync(timeout, default);

    public new Task<TResult> WaitAsync(CancellationToken cancellationToken) =>
        WaitAsync(Timeout.InfiniteTimeSpan, cancellationToken);

    public new Task<TResult> WaitAsync(TimeSpan timeout, CancellationToken cancellationToken) =>
        IsCompleted ? this : new Race<TResult>(this, timeout, cancellationToken, isTyped: true);
}
