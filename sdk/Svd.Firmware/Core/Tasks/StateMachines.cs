using System.Threading.Tasks;

namespace System.Runtime.CompilerServices;

public interface IAsyncStateMachine
{
    void MoveNext();

    void SetStateMachine(IAsyncStateMachine stateMachine);
}

public interface INotifyCompletion
{
    void OnCompleted(Action continuation);
}

public interface ICriticalNotifyCompletion : INotifyCompletion
{
    void UnsafeOnCompleted(Action continuation);
}

// An awaiter of this library, which needs no delegate.
internal interface IJobAwaiter
{
    void Resume(Task job);
}

// An async method that has had to wait: its task, its state, and the job that goes on with it.
internal class Machine<TResult, TState> : Task<TResult>
    where TState : IAsyncStateMachine
{
    private TState _state;

    public static Task Of(ref Task<TResult>? task, ref TState state)
    {
        if (task is null)
        {
            new Machine<TResult, TState> { IsAwait = true }.Take(out task, ref state);
        }

        return task;
    }

    internal override Task? Step()
    {
        _state.MoveNext();
        if (!IsCompleted)
        {
            return null;
        }

        _state = default!;
        return TakeWaiters();
    }

    // The builder is part of the state, so it has to have the task before the state is copied.
    protected void Take(out Task<TResult> task, ref TState state)
    {
        task = this;
        _state = state;
    }
}

// It is used again once its ValueTask has given the result.
internal sealed class PooledMachine<TResult, TState> : Machine<TResult, TState>
    where TState : IAsyncStateMachine
{
    private static PooledMachine<TResult, TState>? s_spare;

    private PooledMachine<TResult, TState>? _nextSpare;
    private bool _isLent;

    public static new Task Of(ref Task<TResult>? task, ref TState state)
    {
        if (task is null)
        {
            PooledMachine<TResult, TState> machine = s_spare ?? new() { IsAwait = true };
            s_spare = machine._nextSpare;
            machine._isLent = true;
            machine.Reopen();
            machine.Take(out task, ref state);
        }

        return task;
    }

    internal override void Keep() => _isLent = false;

    internal override void Release()
    {
        if (_isLent)
        {
            _isLent = false;
            _nextSpare = s_spare;
            s_spare = this;
        }
    }
}

// The job for an awaiter's OnCompleted.
internal sealed class ActionJob : Task
{
    private readonly Action _action;

    public ActionJob(Action action)
    {
        _action = action;
        IsAwait = true;
    }

    internal override Task? Step()
    {
        _action();
        return null;
    }
}

internal static class Awaiting
{
    public static void Notify<TAwaiter>(ref TAwaiter awaiter, Task job)
        where TAwaiter : INotifyCompletion
    {
        if (Generic.Is<TAwaiter, IJobAwaiter>())
        {
            ((IJobAwaiter)awaiter).Resume(job);
        }
        else
        {
            awaiter.OnCompleted(job.Continue);
        }
    }

    public static void NotifyUnsafely<TAwaiter>(ref TAwaiter awaiter, Task job)
        where TAwaiter : ICriticalNotifyCompletion
    {
        if (Generic.Is<TAwaiter, IJobAwaiter>())
        {
            ((IJobAwaiter)awaiter).Resume(job);
        }
        else
        {
            awaiter.UnsafeOnCompleted(job.Continue);
        }
    }

    public static void After(Task? pending, Task job)
    {
        if (pending is null)
        {
            Scheduler.Post(job);
        }
        else
        {
            pending.AddWaiter(job);
        }
    }

    private static void Continue(this Task job) => Scheduler.Continue(job);
}
