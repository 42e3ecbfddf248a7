using System.Threading.Tasks;

namespace System.Runtime.CompilerServices;

public struct PoolingAsyncValueTaskMethodBuilder
{
    private Task<bool>? _task;

    public readonly ValueTask Task => _task is null ? default : new(_task);

    public static PoolingAsyncValueTaskMethodBuilder Create() => default;

    public readonly void Start<TStateMachine>(ref TStateMachine stateMachine)
        where TStateMachine : IAsyncStateMachine => stateMachine.MoveNext();

    public readonly void SetStateMachine(IAsyncStateMachine stateMachine) { }

    public readonly void SetResult() => _task?.TryMark(null);

    public void SetException(Exception exception) => (_task ??= new()).TryMark(TaskFailure.Of(exception));

    public void AwaitOnCompleted<TAwaiter, TStateMachine>(ref TAwaiter awaiter, ref TStateMachine stateMachine)
        where TAwaiter : INotifyCompletion
        where TStateMachine : IAsyncStateMachine =>
        Awaiting.Notify(ref awaiter, PooledMachine<bool, TStateMachine>.Of(ref _task, ref stateMachine));

    public void AwaitUnsafeOnCompleted<TAwaiter, TStateMachine>(ref TAwaiter awaiter, ref TStateMachine stateMachine)
        where TAwaiter : ICriticalNotifyCompletion
        where TStateMachine : IAsyncStateMachine =>
        Awaiting.NotifyUnsafely(ref awaiter, PooledMachine<bool, TStateMachine>.Of(ref _task, ref stateMachine));
}

public struct PoolingAsyncValueTaskMethodBuilder<TResult>
{
    private Task<TResult>? _task;
    private TResult _result;

    public readonly ValueTask<TResult> Task => _task is null ? new(_result) : new(_task);

    public static PoolingAsyncValueTaskMethodBuilder<TResult> Create() => default;

    public readonly void Start<TStateMachine>(ref TStateMachine stateMachine)
        where TStateMachine : IAsyncStateMachine => stateMachine.MoveNext();

    public readonly void SetStateMachine(IAsyncStateMachine stateMachine) { }

    public void SetResult(TResult result)
    {
        (_task is null ? ref _result : ref _task.Value) = result;
        _task?.TryMark(null);
    }

    public void SetException(Exception exception) => (_task ??= new()).TryMark(TaskFailure.Of(exception));

    public void AwaitOnCompleted<TAwaiter, TStateMachine>(ref TAwaiter awaiter, ref TStateMachine stateMachine)
        where TAwaiter : INotifyCompletion
        where TStateMachine : IAsyncStateMachine =>
        Awaiting.Notify(ref awaiter, PooledMachine<TResult, TStateMachine>.Of(ref _task, ref stateMachine));

    public void AwaitUnsafeOnCompleted<TAwaiter, TStateMachine>(ref TAwaiter awaiter, ref TStateMachine stateMachine)
        where TAwaiter : ICriticalNotifyCompletion
        where TStateMachine : IAsyncStateMachine =>
        Awaiting.NotifyUnsafely(ref awaiter, PooledMachine<TResult, TStateMachine>.Of(ref _task, ref stateMachine));
}
