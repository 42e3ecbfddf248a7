namespace Svd.Tests;

/// <summary>Runs what awaits resume on the test's own thread and only when asked, as firmware's scheduler would.</summary>
internal sealed class OneThread : SynchronizationContext, IDisposable
{
    private readonly System.Collections.Concurrent.ConcurrentQueue<(
        SendOrPostCallback Callback,
        object State
    )> _posted = [];
    private readonly SynchronizationContext _outer = Current;

    public OneThread() => SetSynchronizationContext(this);

    /// <summary>How many awaits have resumed. A driver that spins makes this grow.</summary>
    public int Steps { get; private set; }

    public override void Post(SendOrPostCallback d, object state) => _posted.Enqueue((d, state));

    public void RunReady()
    {
        for (int limit = Steps + 10_000; _posted.TryDequeue(out var work); Steps++)
        {
            Assert.True(Steps < limit, "The tasks never go to sleep.");
            work.Callback(work.State);
        }
    }

    /// <summary>The result of a call that has nothing more to wait for.</summary>
    public T Finish<T>(ValueTask<T> call)
    {
        RunReady();
        Assert.True(call.IsCompleted, "The call still waits.");
        return call.Result;
    }

    public void AssertWaits<T>(ValueTask<T> call)
    {
        RunReady();
        Assert.False(call.IsCompleted, "The call has ended.");
    }

    public void Dispose() => SetSynchronizationContext(_outer);
}
