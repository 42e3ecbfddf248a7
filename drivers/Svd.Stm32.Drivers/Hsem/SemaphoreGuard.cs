namespace Svd.Stm32.Drivers;

/// <summary>The outcome of an attempt to lock. Disposing it frees the semaphore if it is held.</summary>
public ref struct SemaphoreGuard : IDisposable
{
    private SemaphoreLease _lease;

    internal SemaphoreGuard(Status status, Register<HsemV1.R> semaphore = default, HsemV1.R owner = default) =>
        _lease = new(status, semaphore, owner);

    /// <inheritdoc cref="SemaphoreLease.Status"/>
    public readonly Status Status => _lease.Status;

    /// <inheritdoc cref="SemaphoreLease.IsHeld"/>
    public readonly bool IsHeld => _lease.IsHeld;

    internal readonly SemaphoreLease Lease => _lease;

    /// <inheritdoc cref="SemaphoreLease.Dispose"/>
    public void Dispose() => _lease.Dispose();
}
