using System.Runtime.CompilerServices;
using System.Threading.Tasks.Sources;

namespace System.Threading.Tasks;

public readonly struct ValueTask : IEquatable<ValueTask>
{
    // Null if it has succeeded at once.
    internal readonly Task? Pending;

    public ValueTask(Task task) => Pending = task;

    public ValueTask(IValueTaskSource source, short token) => Pending = new UntypedSourceTask(source, token).Start();

    public static ValueTask CompletedTask => default;

    public bool IsCompleted => Pending?.IsCompleted != false;

    public bool IsCompletedSuccessfully => Pending?.IsCompletedSuccessfully != false;

    public bool IsFaulted => Pending?.IsFaulted == true;

    public bool IsCanceled => Pending?.IsCanceled == true;

    public static ValueTask<TResult> FromResult<TResult>(TResult result) => new(result);

    public static ValueTask FromException(Exception exception) => new(Task.FromException(exception));

    public static ValueTask<TResult> FromException<TResult>(Exception exception) =>
        new(Task.FromException<TResult>(exception));

    public static ValueTask FromCanceled(CancellationToken cancellationToken) =>
        new(Task.FromCanceled(cancellationToken));

    public static ValueTask<TResult> FromCanceled<TResult>(CancellationToken cancellationToken) =>
        new(Task.FromCanceled<TResult>(cancellationToken));

    public bool Equals(ValueTask other) => Pending == other.Pending;

    public Task AsTask()
    {
        Pending?.Keep();
        return Pending ?? Task.CompletedTask;
    }

    public ValueTaskAwaiter GetAwaiter() => new(Pending);

    public ConfiguredValueTaskAwaitable ConfigureAwait(bool continueOnCapturedContext) => new(Pending);
}

public readonly struct ValueTask<TResult> : IEquatable<ValueTask<TResult>>
{
    internal readonly Task<TResult>? Pending;
    internal readonly TResult Value;

    public ValueTask(TResult result) => Value = result;

    public ValueTask(Task<TResult> task) => Pending = task;

    public ValueTask(IValueTaskSource<TResult> source, short token) =>
        Pending = new TypedSourceTask<TResult>(source, token).Start();

    public bool IsCompleted => Pending?.IsCompleted != false;

    public bool IsCompletedSuccessfully => Pending?.IsCompletedSuccessfully != false;

    public bool IsFaulted => Pending?.IsFaulted == true;

    public bool IsCanceled => Pending?.IsCanceled == true;

    public TResult Result => GetAwaiter().GetResult();

    public bool Equals(ValueTask<TResult> other) =>
        Pending == other.Pending && Collections.Generic.Equality.Of(Value, other.Value);

    public Task<TResult> AsTask()
    {
        Pending?.Keep();
        return Pending ?? Task.FromResult(Value);
    }

    public ValueTaskAwaiter<TResult> GetAwaiter() => new(this);

    public ConfiguredValueTaskAwaitable<TResult> ConfigureAwait(bool continueOnCapturedContext) => new(this);
}
