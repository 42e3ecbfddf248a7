namespace Svd.Stm32.Drivers;

/// <summary>
/// The outcome of an attempt to lock, which can be kept across an <c>await</c>. Disposing it frees the semaphore if it
/// is held. Do not copy it.
/// </summary>
public struct SemaphoreLease : IDisposable
{
    private readonly Register<HsemV1.R> _semaphore;
    private readonly HsemV1.R _owner;

    internal SemaphoreLease(Status status, Register<HsemV1.R> semaphore = default, HsemV1.R owner = default)
    {
        (Status, IsHeld) = (status, status == Status.Ok);
        (_semaphore, _owner) = (semaphore, owner);
    }

    /// <summary><see cref="Status.Ok"/> if the lock was taken; else why not.</summary>
    public Status Status { get; }

    /// <summary>Whether the lock was taken and has not been freed.</summary>
    public bool IsHeld { readonly get; private set; }

    /// <summary>Frees the semaphore, once. That notifies every core that listens to it.</summary>
    public void Dispose()
    {
        if (IsHeld)
        {
            IsHeld = false;

            // What was done under the lock has to be in memory before the other core can get it.
            Firmware.Processor.Synchronize();
            _semaphore.Write(_owner with { LOCK = false });
        }
    }
}
