using System.Runtime.ExceptionServices;

namespace Svd.Simulation;

/// <summary>
/// Runs a chip's handlers. One runs on the thread that makes it due: the one that raises or enables it, that leaves a
/// critical section, or the clock's. Meanwhile, other threads wait at their next register access or section.
/// </summary>
internal sealed partial class SimulatedProcessor : IProcessor
{
    private const uint UsualFrequency = 16_000_000;

    private readonly Simulator _chip;
    private readonly Gate _gate;
    private readonly CoreFacts _core;
    private readonly Signal _changed = new();
    private readonly CycleCounter _cycles;
    private readonly SysTickCounter _sysTick;
    private readonly Queue<Action> _afterAccess = [];
    private int _openSections;
    private ExceptionDispatchInfo? _failure;

    public SimulatedProcessor(Simulator chip, Gate gate, CoreFacts core, Func<int, Action?> findHandler)
    {
        (_chip, _gate, _core) = (chip, gate, core);
        Interrupts = new(core.IsRiscV, findHandler);
        Clock = new(gate, RunHandlers, Fail);
        _cycles = new(Clock, core.TimerFrequency == 0 ? UsualFrequency : core.TimerFrequency);
        _sysTick = new(_cycles, () => Interrupts[InterruptController.SysTick].IsPending = true);
        Registers = core.IsRiscV
            ? new RiscVRegisters(core, Interrupts, _cycles)
            : new CortexMRegisters(Interrupts, _sysTick, core.PriorityBits);
    }

    public InterruptController Interrupts { get; }

    public CoreRegisters Registers { get; }

    public ChipClock Clock { get; }

    /// <summary>The thread that is in a handler, or 0.</summary>
    public int HandlerThread { get; private set; }

    /// <summary>Whether <see cref="RunHandlers"/> has to be called once the gate is left.</summary>
    public bool IsDue { get; set; }

    /// <summary>Set where the chip stands for a board. It ends the program, as a fault in firmware does.</summary>
    public Action<Exception>? OnFault { get; set; }

    public bool IsRiscV => _core.IsRiscV;

    public uint Plic => _core.Plic;

    public uint Clint => _core.Clint;

    public uint TimerFrequency
    {
        get => _cycles.Frequency;
        set
        {
            ArgumentOutOfRangeException.ThrowIfZero(value);
            using (_gate.Enter())
            {
                _cycles.Frequency = value;
            }
        }
    }

    private bool IsHandlingElsewhere => HandlerThread != 0 && HandlerThread != Environment.CurrentManagedThreadId;

    public void Mask()
    {
        using (EnterAsProgram(_gate.Enter()))
        {
            _openSections++;
        }
    }

    public void Unmask()
    {
        using (_gate.Enter())
        {
            _openSections--;
        }

        RunHandlers();
    }

    public void SetEnabled(int number, bool isEnabled) => Change(number, line => line.IsEnabled = isEnabled);

    public void Change(int number, Action<InterruptLine> change)
    {
        using (_gate.Enter())
        {
            change(Interrupts[number]);
        }

        RunHandlers();
    }

    /// <summary>Gives the gate up for as long as another thread is in a handler. A hook cannot, and goes on.</summary>
    public Gate.Scope EnterAsProgram(Gate.Scope entered)
    {
        while (IsHandlingElsewhere && entered.IsOutermost)
        {
            int version = _changed.Version;
            entered.Dispose();
            _changed.Wait(version, Timeout.Infinite);
            entered = _gate.Enter();
        }

        return entered;
    }

    /// <summary>For a hook: runs the action once the gate is left.</summary>
    public void AfterAccess(Action action)
    {
        _afterAccess.Enqueue(action);
        IsDue = true;
    }

    public void RunHandlers()
    {
        while (TakeAfterAccess() is { } action)
        {
            action();
        }

        while (Take() is ({ } line, int outerThread))
        {
            bool hasEnded;
            try
            {
                Run(line);
            }
            finally
            {
                hasEnded = Finish(outerThread);
            }

            if (!hasEnded)
            {
                Throw(
                    new SimulationException(
                        $"The handler of interrupt {line.Number} returns again and again while its line stays high, "
                            + "so nothing else can run. Have it clear the peripheral's flag."
                    )
                );
            }
        }
    }

    private Action? TakeAfterAccess()
    {
        using Gate.Scope scope = _gate.Enter();
        return scope.IsOutermost && _afterAccess.TryDequeue(out Action? action) ? action : null;
    }

    private (InterruptLine? Line, int OuterThread) Take()
    {
        using Gate.Scope scope = _gate.Enter();

        // A hook's interrupt waits for the end of the access, and another thread's handler looks again by itself.
        if (!scope.IsOutermost || IsHandlingElsewhere)
        {
            IsDue = true;
            return default;
        }

        bool keepsFailure = _failure is not null && Clock.IsOwnThread;
        IsDue = keepsFailure || _afterAccess.Count > 0;
        if (!keepsFailure)
        {
            Interlocked.Exchange(ref _failure, null)?.Throw();
        }

        int outerThread = HandlerThread;
        InterruptLine? line = Interrupts.Take(isMasked: _openSections > 0, takesUnhandled: OnFault is not null);
        HandlerThread = line is null ? outerThread : Environment.CurrentManagedThreadId;
        if (_sleepers > 0)
        {
            _changed.Send();
        }

        return (line, outerThread);
    }

    private void Run(InterruptLine line)
    {
        if (line.Handler is not { } handler)
        {
            if (!line.IsAwaited)
            {
                Throw(new UnhandledInterruptException(line.Number));
            }

            return;
        }

        // It can come in the middle of a Modify, and on a thread that has another bus or none.
        using AccessNote.Scope suspended = AccessNote.Suspend();
        using IDisposable? scope = (Bus.CurrentOrNull as IProcessorBus)?.Processor == this ? null : Bus.Use(_chip);
        try
        {
            handler();
        }
        catch (Exception e) when (OnFault is not null)
        {
            OnFault(e);
        }
    }

    private bool Finish(int outerThread)
    {
        using (_gate.Enter())
        {
            HandlerThread = outerThread;
            _lastHandler = (_lastHandler.Count + 1, Environment.CurrentManagedThreadId);
            _changed.Send();
            return Interrupts.Finish();
        }
    }

    private void Throw(Exception fault)
    {
        OnFault?.Invoke(fault);
        throw fault;
    }

    /// <summary>Keeps an exception of the clock's thread for whichever thread next uses the chip.</summary>
    private void Fail(Exception failure)
    {
        OnFault?.Invoke(failure);
        using (_gate.Enter())
        {
            _failure ??= ExceptionDispatchInfo.Capture(failure);
            IsDue = true;
            foreach (InterruptLine line in Interrupts.Lines)
            {
                line.FailWaiters(failure);
            }

            _changed.Send();
        }
    }
}

internal sealed class UnhandledInterruptException(int number)
    : InvalidOperationException($"Interrupt {number} came, and has no handler. Add an [InterruptHandler] method.");
