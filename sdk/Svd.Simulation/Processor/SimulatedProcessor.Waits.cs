namespace Svd.Simulation;

// How a program sleeps. Where time stands still, sleeping moves it on.
internal sealed partial class SimulatedProcessor
{
    // A loop around the wait may be polling a hook, which only runs if the wait ends.
    private const int NapMilliseconds = 10;

    private (long Count, int Thread) _lastHandler;
    private long _handlersSeen;
    private int _sleepers;

    public TimeSpan Time => _chip.Time;

    public IDisposable At(TimeSpan time, Action action)
    {
        using (_gate.Enter())
        {
            return Clock.At(time, action);
        }
    }

    public bool IsHigh(int number)
    {
        using (_gate.Enter())
        {
            return Interrupts[number].IsHigh;
        }
    }

    public void WaitForInterrupt()
    {
        long before;
        using (_gate.Enter())
        {
            // On a chip, a handler would hardly fit between the program's look at a flag and its sleep. Here it does.
            bool hasMissedOne = _lastHandler.Thread != Environment.CurrentManagedThreadId;
            before = hasMissedOne ? _handlersSeen : _lastHandler.Count;
            _sleepers++;
        }

        try
        {
            while (Doze(before)) { }
        }
        finally
        {
            using (_gate.Enter())
            {
                _sleepers--;
            }
        }

        RunHandlers();
        using (EnterAsProgram(_gate.Enter()))
        {
            _handlersSeen = _lastHandler.Count;
        }
    }

    public void WaitForTick()
    {
        TimeSpan? wrap;
        using (_gate.Enter())
        {
            wrap = _sysTick.NextWrap;
        }

        if (wrap is null)
        {
            return;
        }

        if (Clock.IsRealTime)
        {
            // Rounded down, or a delay of microseconds would take a millisecond. The caller polls for the rest.
            Thread.Sleep(Math.Max(ChipClock.Milliseconds(wrap.Value - _chip.Time) - 1, 0));
        }
        else
        {
            Clock.AdvanceTo(wrap.Value);
        }
    }

    public ValueTask AwaitInterrupt(int number, CancellationToken cancellationToken)
    {
        TaskCompletionSource? waiter;
        TimeSpan? tick;
        using (_gate.Enter())
        {
            Interrupts[number].IsAwaited = true;
            if (cancellationToken.IsCancellationRequested)
            {
                return ValueTask.FromCanceled(cancellationToken);
            }

            waiter = Interrupts[number].AddWaiter();
            bool isTimer = number is InterruptController.SysTick or InterruptController.MachineTimer;
            tick = isTimer && !Clock.IsRealTime ? _cycles.AlarmTime : null;
        }

        if (waiter is null)
        {
            return default;
        }

        RunHandlers();
        if (tick is not null && !waiter.Task.IsCompleted)
        {
            Clock.AdvanceTo(tick.Value);
        }

        return cancellationToken.CanBeCanceled ? Cancellable(number, waiter, cancellationToken) : new(waiter.Task);
    }

    /// <summary>The waiter's own task is returned, so that the program resumes with no other thread between.</summary>
    private ValueTask Cancellable(int number, TaskCompletionSource waiter, CancellationToken cancellationToken)
    {
        CancellationTokenRegistration registration = cancellationToken.Register(() =>
        {
            using (_gate.Enter())
            {
                if (Interrupts[number].RemoveWaiter(waiter))
                {
                    waiter.SetCanceled(cancellationToken);
                }
            }
        });
        waiter.Task.ContinueWith(_ => registration.Unregister(), TaskScheduler.Default);
        return new(waiter.Task);
    }

    /// <summary>Waits for one change, and tells whether to go on sleeping.</summary>
    private bool Doze(long handlersBefore)
    {
        int version;
        TimeSpan? alarm;
        using (Gate.Scope scope = _gate.Enter())
        {
            bool isAwake = _lastHandler.Count != handlersBefore || Interrupts.Ready.Any() || _failure is not null;
            if (isAwake || !scope.IsOutermost)
            {
                return false;
            }

            (version, alarm) = (_changed.Version, Clock.NextAlarm);
        }

        if (Clock.IsRealTime)
        {
            return _changed.Wait(version, OnFault is null ? NapMilliseconds : Timeout.Infinite) || alarm is not null;
        }

        if (alarm is not null)
        {
            Clock.AdvanceTo(alarm.Value);
        }

        return false;
    }
}
