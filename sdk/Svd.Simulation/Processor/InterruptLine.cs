using System.Runtime.CompilerServices;

namespace Svd.Simulation;

/// <summary>One interrupt's state in the controller, and who waits for it.</summary>
internal sealed class InterruptLine(int number, Func<Action?> findHandler)
{
    private readonly List<TaskCompletionSource> _waiters = [];
    private Lazy<Action?> _handler = new(findHandler);
    private StrongBox<bool> _hasOccurred = new();
    private SynchronizationContext? _contextOfWaiters;

    public int Number => number;

    public bool IsEnabled { get; set; }

    /// <summary>Held back by a PLIC's threshold.</summary>
    public bool IsBlocked { get; set; }

    public bool IsPending { get; set; }

    /// <summary>Whether the peripheral holds its request.</summary>
    public bool IsHigh { get; set; }

    /// <summary>Lower is more urgent.</summary>
    public int Priority { get; set; }

    /// <summary>How often the handler has returned since the request was last low.</summary>
    public int Repeats { get; set; }

    /// <summary>Whether it has ever been awaited, so that it needs no handler.</summary>
    public bool IsAwaited { get; set; }

    public Action? Handler
    {
        get => _handler.Value;
        set => _handler = new(value);
    }

    /// <summary>Null if it has occurred already, which that uses up.</summary>
    public TaskCompletionSource? AddWaiter()
    {
        if (_hasOccurred.Value)
        {
            ForgetOccurrence();
            return null;
        }

        _contextOfWaiters = SynchronizationContext.Current;
        _waiters.Add(new(TaskCreationOptions.RunContinuationsAsynchronously));
        return _waiters[^1];
    }

    /// <summary>Wakes all waiters. Without one, it is kept for the next.</summary>
    public void NoteOccurrence()
    {
        StrongBox<bool> occurrence = _hasOccurred = new(_waiters.Count == 0 || _contextOfWaiters is not null);

        // Where tasks take turns, the running one may be between its look at the peripheral and its wait. So, as in
        // firmware, the occurrence is kept until the woken ones get their turn.
        if (_waiters.Count > 0)
        {
            _contextOfWaiters?.Post(_ => occurrence.Value = false, state: null);
        }

        _waiters.ForEach(waiter => waiter.SetResult());
        _waiters.Clear();
    }

    /// <summary>False if it has been woken already.</summary>
    public bool RemoveWaiter(TaskCompletionSource waiter) => _waiters.Remove(waiter);

    public void FailWaiters(Exception failure)
    {
        _waiters.ForEach(waiter => waiter.SetException(failure));
        _waiters.Clear();
    }

    public void ForgetOccurrence() => _hasOccurred.Value = false;
}
