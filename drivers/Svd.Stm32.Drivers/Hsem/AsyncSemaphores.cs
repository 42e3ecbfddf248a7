using System.Runtime.CompilerServices;
using Svd.Firmware;

namespace Svd.Stm32.Drivers;

/// <summary>
/// The hardware semaphores, with calls that sleep until one is freed. Any number of tasks can wait. Use each semaphore
/// either as a lock or for notifications, and have no handler for the interrupt. <see cref="Semaphores.ToAsync"/> makes
/// it.
/// </summary>
public sealed class AsyncSemaphores
{
    private readonly Semaphores _semaphores;
    private readonly InterruptSignal _interrupt;
    private readonly int[] _waiters = new int[Semaphores.Count];

    internal AsyncSemaphores(Semaphores semaphores, InterruptSignal interrupt) =>
        (_semaphores, _interrupt) = (semaphores, interrupt);

    /// <summary>Locks the semaphore as soon as it is free.</summary>
    /// <param name="semaphore">0 to 31.</param>
    /// <param name="process">As for <see cref="Semaphores.TryLock"/>.</param>
    /// <param name="timeout">Null for no limit.</param>
    /// <param name="cancellationToken">Ends the wait.</param>
    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    public async ValueTask<SemaphoreLease> LockAsync(
        int semaphore,
        byte? process = null,
        TimeSpan? timeout = null,
        CancellationToken cancellationToken = default
    )
    {
        Deadline deadline = new(timeout, cancellationToken);
        Status status = CanStart(semaphore, deadline);
        while (status == Status.Ok)
        {
            // In this order, a release after a failed attempt leaves its flag.
            _semaphores.Acknowledge(semaphore);
            if (_semaphores.TryLock(semaphore, process).Lease is { IsHeld: true } lease)
            {
                return lease;
            }

            status = await SleepAsync(semaphore, deadline);
        }

        return new(status);
    }

    /// <inheritdoc cref="Semaphores.Notify"/>
    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    public async ValueTask<Status> NotifyAsync(
        int semaphore,
        TimeSpan? timeout = null,
        CancellationToken cancellationToken = default
    )
    {
        using SemaphoreLease lease = await LockAsync(semaphore, process: null, timeout, cancellationToken);
        return lease.Status;
    }

    /// <summary>Waits for a notification and takes it. Several that came since the last one count as one.</summary>
    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    public async ValueTask<Status> WaitAsync(
        int semaphore,
        TimeSpan? timeout = null,
        CancellationToken cancellationToken = default
    )
    {
        Deadline deadline = new(timeout, cancellationToken);
        Status status = CanStart(semaphore, deadline);
        while (status == Status.Ok && !TryTake(semaphore))
        {
            status = await SleepAsync(semaphore, deadline);
        }

        return status;
    }

    private static Status CanStart(int semaphore, Deadline deadline) =>
        (uint)semaphore >= Semaphores.Count ? Status.InvalidArgument
        : deadline.IsCancelled ? Status.Cancelled
        : Status.Ok;

    private bool TryTake(int semaphore)
    {
        using CriticalSection section = CriticalSection.Enter();
        bool isNotified = _semaphores.IsNotified(semaphore);
        if (isNotified)
        {
            _semaphores.Acknowledge(semaphore);
        }

        return isNotified;
    }

    /// <summary>Gives <see cref="Status.Ok"/> for another look, which a wait gets also when its time has just run out.</summary>
    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    private async ValueTask<Status> SleepAsync(int semaphore, Deadline deadline)
    {
        if (InterruptSignal.Check(deadline) is not Status.Ok and var end)
        {
            return end;
        }

        CountWaiter(semaphore, 1);
        await _interrupt.WaitAsync(deadline);
        CountWaiter(semaphore, -1);
        return deadline.IsCancelled ? Status.Cancelled : Status.Ok;
    }

    private void CountWaiter(int semaphore, int change)
    {
        using CriticalSection section = CriticalSection.Enter();
        _waiters[semaphore] += change;
        _semaphores.Listen(semaphore, enabled: _waiters[semaphore] > 0);
    }
}
