using System.Threading.Tasks;

namespace System.Runtime.CompilerServices;

// An await has found the task complete, so the compiler has it call GetAwaitedResult, which cannot run the scheduler.
public readonly struct TaskAwaiter : ICriticalNotifyCompletion, IJobAwaiter
{
    private readonly Task _task;

    internal TaskAwaiter(Task task) => _task = task;

    public bool IsCompleted => _task.IsCompleted;

    public void OnCompleted(Action continuation) => Resume(new ActionJob(continuation));

    public void UnsafeOnCompleted(Action continuation) => OnCompleted(continuation);

    public void GetResult()
    {
        Scheduler.RunUntil(_task);
        GetAwaitedResult();
    }

    void IJobAwaiter.Resume(Task job) => Resume(job);

    internal void GetAwaitedResult() => _task.ThrowIfFailed();

    private void Resume(Task job) => _task.AddWaiter(job);
}

public readonly struct TaskAwaiter<TResult> : ICriticalNotifyCompletion, IJobAwaiter
{
    private readonly Task<TResult> _task;

    internal TaskAwaiter(Task<TResult> task) => _task = task;

    public bool IsCompleted => _task.IsCompleted;

    public void OnCompleted(Action continuation) => Resume(new ActionJob(continuation));

    public void UnsafeOnCompleted(Action continuation) => OnCompleted(continuation);

    public TResult GetResult()
    {
        Scheduler.RunUntil(_task);
        return GetAwaitedResult();
    }

    void IJobAwaiter.Resume(Task job) => Resume(job);

    internal TResult GetAwaitedResult()
    {
        _task.ThrowIfFailed();
        return _task.Value;
    }

    private void Resume(Task job) => _task.AddWaiter(job);
}

public readonly struct ValueTaskAwaiter : ICriticalNotifyCompletion, IJobAwaiter
{
    private readonly Task? _task;

    internal ValueTaskAwaiter(Task? task) => _task = task;

    public bool IsCompleted => _task?.IsCompleted != false;

    public void OnCompleted(Action continuation) => Resume(new ActionJob(continuation));

    public void UnsafeOnCompleted(Action continuation) => OnCompleted(continuation);

    public void GetResult()
    {
        if (_task is not null)
        {
            Scheduler.RunUntil(_task);
        }

        GetAwaitedResult();
    }

    void IJobAwaiter.Resume(Task job) => Resume(job);

    internal void GetAwaitedResult()
    {
        _task?.Release();
        _task?.ThrowIfFailed();
    }

    private void Resume(Task job) => Awaiting.After(_task, job);
}

public readonly struct ValueTaskAwaiter<TResult> : ICriticalNotifyCompletion, IJobAwaiter
{
    private readonly ValueTask<TResult> _task;

    internal ValueTaskAwaiter(ValueTask<TResult> task) => _task = task;

    public bool IsCompleted => _task.Pending?.IsCompleted != false;

    public void OnCompleted(Action continuation) => Resume(new ActionJob(continuation));

    public void UnsafeOnCompleted(Action continuation) => OnCompleted(continuation);

    public TResult GetResult()
    {
        if (_task.Pending is not null)
        {
            Scheduler.RunUntil(_task.Pending);
        }

        return GetAwaitedResult();
    }

    void IJobAwaiter.Resume(Task job) => Resume(job);

    internal TResult GetAwaitedResult()
    {
        _task.Pending?.Release();
        _task.Pending?.ThrowIfFailed();
        return _task.Pending is { } pending ? pending.Value : _task.Value;
    }

    private void Resume(Task job) => Awaiting.After(_task.Pending, job);
}

public readonly struct YieldAwaitable
{
    public YieldAwaiter GetAwaiter() => default;

    public readonly struct YieldAwaiter : ICriticalNotifyCompletion, IJobAwaiter
    {
        public bool IsCompleted => false;

        public void OnCompleted(Action continuation) => Scheduler.Post(new ActionJob(continuation));

        public void UnsafeOnCompleted(Action continuation) => OnCompleted(continuation);

        public void GetResult() { }

        void IJobAwaiter.Resume(Task job) => Scheduler.Post(job);
    }
}
