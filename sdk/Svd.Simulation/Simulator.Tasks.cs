using System.Collections.Concurrent;
using System.Diagnostics;

namespace Svd.Simulation;

// How a test runs async code.
public sealed partial class Simulator
{
    private const int NapMilliseconds = 10;

    /// <summary>
    /// Runs async code to its end on this thread alone, as firmware does. While all of it waits, the chip's time moves
    /// on to the next thing that is due. <see cref="Advance"/> lets the tasks that it wakes run.
    /// </summary>
    /// <exception cref="SimulationException">No task has resumed for <see cref="PollTimeout"/>.</exception>
    public void Run(Func<Task> program)
    {
        ArgumentNullException.ThrowIfNull(program);
        SynchronizationContext? outer = SynchronizationContext.Current;
        TaskLoop loop = new();
        SynchronizationContext.SetSynchronizationContext(loop);
        try
        {
            Task task = program();
            for (long lastResumed = Stopwatch.GetTimestamp(); !task.IsCompleted; )
            {
                int version = loop.Posted.Version;
                if (loop.RunOne())
                {
                    lastResumed = Stopwatch.GetTimestamp();
                    continue;
                }

                CheckStillWaking(lastResumed);
                if (!TryRingNextAlarm())
                {
                    loop.Posted.Wait(version, NapMilliseconds);
                }
            }

            task.GetAwaiter().GetResult();
        }
        finally
        {
            SynchronizationContext.SetSynchronizationContext(outer);
        }
    }

    /// <summary>Not from a hook or a handler, where firmware's tasks cannot run either.</summary>
    private void ResumeTasks()
    {
        if (SynchronizationContext.Current is TaskLoop loop && s_chipInHook is null && _processor.HandlerThread == 0)
        {
            loop.RunThoseReady();
        }
    }

    private bool TryRingNextAlarm()
    {
        TimeSpan? next;
        using (_gate.Enter())
        {
            next = IsRealTime ? null : _processor.Clock.NextAlarm;
        }

        if (next is { } time)
        {
            _processor.Clock.AdvanceTo(time);
        }

        return next is not null;
    }

    private void CheckStillWaking(long lastResumed)
    {
        if (PollTimeout != Timeout.InfiniteTimeSpan && Stopwatch.GetElapsedTime(lastResumed) > PollTimeout)
        {
            throw new SimulationException(
                "All tasks wait, and nothing wakes them. Connect the model's interrupt, "
                    + "or raise PollTimeout if they wait for something outside the chip."
            );
        }
    }

    private sealed class TaskLoop : SynchronizationContext
    {
        // A task that only yields would otherwise keep time from moving.
        private const int MostStepsAtOneTime = 10_000;

        private readonly ConcurrentQueue<(SendOrPostCallback Callback, object? State)> _ready = [];

        public Signal Posted { get; } = new();

        public override SynchronizationContext CreateCopy() => this;

        public override void Post(SendOrPostCallback d, object? state)
        {
            _ready.Enqueue((d, state));
            Posted.Send();
        }

        public bool RunOne()
        {
            if (!_ready.TryDequeue(out (SendOrPostCallback Callback, object? State) work))
            {
                return false;
            }

            work.Callback(work.State);
            return true;
        }

        public void RunThoseReady()
        {
            for (int steps = 0; steps < MostStepsAtOneTime && RunOne(); steps++) { }
        }
    }
}
