using Svd.Firmware;

namespace Svd.Stm32.Drivers;

/// <summary>Lets one async call at a time use a peripheral.</summary>
internal struct Turn
{
    private bool _isTaken;

    public readonly bool IsTaken => _isTaken;

    /// <summary>The turn is the caller's only with <see cref="Status.Ok"/>.</summary>
    public Status Take()
    {
        // Outside firmware, tasks can run on several threads.
        using CriticalSection section = CriticalSection.Enter();
        Status status = _isTaken ? Status.Busy : Status.Ok;
        _isTaken = true;
        return status;
    }

    public void End() => _isTaken = false;
}
