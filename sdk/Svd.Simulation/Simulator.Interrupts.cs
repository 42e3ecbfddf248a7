using System.Runtime.CompilerServices;

namespace Svd.Simulation;

// The hardware's side of interrupts and time.
public sealed partial class Simulator : IProcessorBus
{
    private const int LowestInterrupt = -32;
    private const int HighestInterrupt = 1023;

    [ThreadStatic]
    private static Simulator? s_chipInHook;

    /// <summary>The chip's time since it was made.</summary>
    public TimeSpan Time
    {
        get
        {
            using (_gate.Enter())
            {
                return _processor.Clock.Now;
            }
        }
    }

    /// <summary>
    /// Whether <see cref="Time"/> follows this machine's clock, as it does in firmware that is built with
    /// <c>SvdFirmware=false</c>. Otherwise it moves only by <see cref="Advance"/>, or while the program sleeps.
    /// </summary>
    public bool IsRealTime
    {
        get => _processor.Clock.IsRealTime;
        set
        {
            using (_gate.Enter())
            {
                _processor.Clock.IsRealTime = value;
            }
        }
    }

    /// <summary>
    /// The rate in hertz of SysTick or of a RISC-V's <c>mtime</c>: the part's after reset, else 16 MHz.
    /// </summary>
    public uint TimerFrequency
    {
        get => _processor.TimerFrequency;
        set => _processor.TimerFrequency = value;
    }

    /// <summary>A device without a processor, such as an FPGA, leaves interrupts to the chip beside it.</summary>
    IProcessor IProcessorBus.Processor => ProcessorChip._processor;

    internal int ProcessorEvidence => _layout.ProcessorEvidence;

    private Simulator ProcessorChip =>
        _layout.HasInterruptController
            ? this
            : Neighbourhood()
                .Where(chip => chip == this || chip._layout.SharedAddress(_layout) is null)
                .MaxBy(chip => chip.ProcessorEvidence)
                ?? this;

    /// <summary>
    /// Makes an interrupt pending once. If it is enabled and not held off, its handler has run when this returns, or
    /// from a hook when the access ends.
    /// </summary>
    public void RaiseInterrupt<TInterrupt>(TInterrupt interrupt)
        where TInterrupt : unmanaged, Enum => Request(NumberOf(interrupt), line => line.IsPending = true);

    /// <summary>
    /// Holds or ends an interrupt's request, as a peripheral's flag does. While the line is high, the interrupt is
    /// pending again whenever its handler returns.
    /// </summary>
    public void SetInterruptLine<TInterrupt>(TInterrupt interrupt, bool isHigh)
        where TInterrupt : unmanaged, Enum =>
        Request(NumberOf(interrupt), line => _processor.Interrupts.SetLevel(line, isHigh));

    /// <summary>Gives this chip a handler in place of the program's <c>[InterruptHandler]</c> method.</summary>
    public void OnInterrupt<TInterrupt>(TInterrupt interrupt, Action handler)
        where TInterrupt : unmanaged, Enum
    {
        ArgumentNullException.ThrowIfNull(handler);
        _processor.Change(NumberOf(interrupt), line => line.Handler = handler);
    }

    /// <summary>Runs <paramref name="hook"/> once, after a delay in the chip's time. Disposing cancels it.</summary>
    public IDisposable After(TimeSpan delay, Action hook)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(delay, TimeSpan.Zero);
        ArgumentNullException.ThrowIfNull(hook);
        using (_gate.Enter())
        {
            return _processor.Clock.At(Time + delay, hook);
        }
    }

    /// <summary>Moves the chip's time on. The hooks and handlers that fall into it run in order.</summary>
    public void Advance(TimeSpan duration)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(duration, TimeSpan.Zero);
        TimeSpan end = Time + duration;
        ResumeTasks();
        _processor.Clock.AdvanceTo(end, ResumeTasks);
    }

    internal void EndProgramOnFault(Action<Exception> end) => _processor.OnFault = end;

    private static int NumberOf<TInterrupt>(TInterrupt interrupt)
        where TInterrupt : unmanaged, Enum =>
        (int)ValueBits.OfScalar(interrupt) is var number and >= LowestInterrupt and <= HighestInterrupt
            ? number
            : throw new ArgumentOutOfRangeException(nameof(interrupt), $"No chip has the interrupt {interrupt}.");

    private static Action? FindHandler(DeviceMap map, int number) =>
        ProgramCode.HandlerOf(number, interrupts => map.IsSameAs(ProgramCode.MapBeside(interrupts)));

    /// <summary>Another chip's hook holds that chip, so two that interrupt each other at once would both be stuck.</summary>
    private void Request(int number, Action<InterruptLine> change)
    {
        if (s_chipInHook is { } other && other != this)
        {
            other._processor.AfterAccess(() => _processor.Change(number, change));
            return;
        }

        _processor.Change(number, change);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Gate.Scope EnterAsProgram()
    {
        Gate.Scope entered = _gate.Enter();
        return _processor.HandlerThread == 0 ? entered : _processor.EnterAsProgram(entered);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RunDueHandlers()
    {
        if (_processor.IsDue)
        {
            _processor.RunHandlers();
        }
    }

    /// <summary>Shows the processor's state in a register that the description has for it.</summary>
    private void Mirror(Slot slot)
    {
        if (slot is { IsOfProcessor: true, Reader: not null })
        {
            Store(slot.Storage, slot.Mask, _processor.Registers.Peek(slot.First.Address, slot.Bytes));
        }
    }

    private void NoteProcessorRead(ulong address)
    {
        _processor.Registers.AfterRead(address);
        if (IsRealTime)
        {
            // Polling a timer ends by itself.
            _poll.NoteChange();
        }
    }

    private void WriteProcessor(ulong address, int bytes, ulong value)
    {
        _processor.Registers.Write(address, bytes, value);
        _processor.IsDue = true;
    }

    /// <summary>The processor's registers are there even if the description leaves them out, but untraced.</summary>
    private ulong ReadUnlisted(AccessNote access, ulong address, int bytes)
    {
        if (ProcessorChip is var chip && (chip != this || !_layout.Core.Covers(address)))
        {
            return Serving(chip, access).Read(address, bytes);
        }

        using (EnterAsProgram())
        {
            ulong value = _processor.Registers.Peek(address, bytes);
            NoteProcessorRead(address);
            return value;
        }
    }

    private void WriteUnlisted(AccessNote access, ulong address, int bytes, ulong value)
    {
        if (ProcessorChip is var chip && (chip != this || !_layout.Core.Covers(address)))
        {
            Serving(chip, access).Write(address, bytes, value);
            return;
        }

        using (EnterAsProgram())
        {
            WriteProcessor(address, bytes, value);
        }

        _processor.RunHandlers();
    }

    private Simulator Serving(Simulator processorChip, AccessNote access) =>
        processorChip._layout.Core.Covers(access.Register)
            ? processorChip
            : NeighbourAt(access.Register, access.RegisterBytes);
}
