using Svd.Firmware;

namespace Svd.Stm32.Drivers;

/// <summary>
/// The 32 hardware semaphores of an STM32H755, as one core sees them. Locks do not nest: a second attempt finds it
/// busy.
/// </summary>
public readonly struct Semaphores
{
    internal const int Count = 32;
    private const byte CortexM7Master = 3;
    private const byte CortexM4Master = 1;

    private readonly HsemV1.Block _hsem;
    private readonly bool _isCortexM7;

    private Semaphores(HsemV1.Block hsem, bool isCortexM7) => (_hsem, _isCortexM7) = (hsem, isCortexM7);

    private int Line => _isCortexM7 ? 0 : 1;

    /// <summary>
    /// Turns the clock on, and asks the processor which core it is. It does not reset the peripheral, which the other
    /// core may be using.
    /// </summary>
    public static Semaphores Open<TUnit>(Unit<TUnit, HsemV1.Block> unit)
        where TUnit : struct
    {
        Clocks.Enable(unit.Clock);
        return new(unit.Registers, ThisCore.IsCortexM7());
    }

    /// <summary>
    /// Tries once to lock. Without a process ID it locks in one step, by a read; with one, in two steps.
    /// </summary>
    public SemaphoreGuard TryLock(int semaphore, byte? process = null)
    {
        if ((uint)semaphore >= Count)
        {
            return new(Status.InvalidArgument);
        }

        HsemV1.R owner = new()
        {
            LOCK = true,
            COREID = _isCortexM7 ? CortexM7Master : CortexM4Master,
            PROCID = process ?? 0,
        };
        Register<HsemV1.R> register = _hsem.R[semaphore];

        // The hardware answers an attempt by the present owner as it answers a success, so the state is checked first.
        using CriticalSection section = CriticalSection.Enter();
        if (register.Read().LOCK)
        {
            return new(Status.Busy);
        }

        if (process.HasValue)
        {
            register.Write(owner);
        }

        uint holder = process.HasValue ? register.Read().Bits : _hsem.RLR[semaphore].Read().Bits;
        Processor.Synchronize();
        return new(holder == owner.Bits ? Status.Ok : Status.Busy, register, owner);
    }

    /// <summary>Tries to lock until it succeeds or <paramref name="polls"/> further attempts have failed.</summary>
    public SemaphoreGuard Lock(int semaphore, uint polls, byte? process = null)
    {
        do
        {
            if (TryLock(semaphore, process) is { Status: not Status.Busy } guard)
            {
                return guard;
            }
        } while (polls-- > 0);
        return new(Status.Timeout);
    }

    /// <summary>
    /// Locks and frees the semaphore, which notifies both cores. Use one semaphore for each direction.
    /// </summary>
    public Status Notify(int semaphore, uint polls)
    {
        using SemaphoreGuard guard = Lock(semaphore, polls);
        return guard.Status;
    }

    /// <summary>
    /// Chooses whether notifications raise this core's interrupt. One that came earlier is still pending.
    /// </summary>
    public Status Listen(int semaphore, bool enabled = true)
    {
        if ((uint)semaphore >= Count)
        {
            return Status.InvalidArgument;
        }

        using CriticalSection section = CriticalSection.Enter();
        _hsem.IER[Line].Modify(new() { ISE = { [semaphore] = enabled } });
        return Status.Ok;
    }

    /// <summary>
    /// For the interrupt handler: takes the notifications that this core listens to, as one bit for each semaphore.
    /// </summary>
    public uint TakeNotifications()
    {
        uint pending = _hsem.MISR[Line].Read().Bits;
        _hsem.ICR[Line].Write(new(pending));
        return pending;
    }

    /// <summary>
    /// Waits for a notification and takes it, without an interrupt. Several that came since the last one count as one.
    /// </summary>
    public Status Wait(int semaphore, uint polls)
    {
        if ((uint)semaphore >= Count)
        {
            return Status.InvalidArgument;
        }

        while (!IsNotified(semaphore))
        {
            if (polls-- == 0)
            {
                return Status.Timeout;
            }
        }

        Acknowledge(semaphore);
        return Status.Ok;
    }

    /// <summary>The same semaphores, with calls that sleep until this core's interrupt.</summary>
    /// <param name="interrupt"><c>Wiring.HSEM.Interrupts.GLOBAL</c>.</param>
    public AsyncSemaphores ToAsync<TInterrupt>(TInterrupt interrupt)
        where TInterrupt : unmanaged, Enum => new(this, InterruptSignal.Of(interrupt));

    internal bool IsNotified(int semaphore) => _hsem.ISR[Line].Read().ISF[semaphore];

    internal void Acknowledge(int semaphore) => _hsem.ICR[Line].Write(new() { ISC = { [semaphore] = true } });
}
