using System.Runtime.CompilerServices;

namespace Svd.Simulation;

/// <summary>
/// A chip's registers in memory. They start at their reset values and honour access rights and side effects; beyond the
/// processor's interrupts and timer, any other behaviour comes from hooks. It is safe to use from several threads.
/// </summary>
public sealed partial class Simulator : IBus, IDisposable
{
    private readonly Gate _gate = new();
    private readonly ChipLayout _layout;
    private readonly PlainRegisters _plain;
    private readonly Hooks?[] _hooks;
    private readonly Dictionary<Slot, ulong> _lanesWrittenOnce = [];
    private readonly Queue<TraceEntry> _trace = [];
    private readonly SimulatedProcessor _processor;
    private ChipState _state;
    private PollWatch _poll = new();
    private PlainMemory? _memory;

    /// <summary>
    /// Makes a chip that is not in use yet. Hand it to <see cref="Bus.Use"/>, or call <see cref="Attach"/> instead.
    /// </summary>
    public Simulator(DeviceMap map)
    {
        ArgumentNullException.ThrowIfNull(map);
        _layout = ChipLayout.Of(map);
        _plain = _layout.Plain;
        _hooks = new Hooks?[_layout.Slots.Count];
        _state = _layout.ResetState.Copy();
        _processor = new(this, _gate, _layout.Core, number => FindHandler(map, number));
        if (HostedProgram.IsRunning)
        {
            IsRealTime = true;
            TimerFrequency = HostedProgram.TimerFrequency ?? TimerFrequency;
        }
    }

    /// <summary>The accesses so far, oldest first.</summary>
    public IReadOnlyList<TraceEntry> Trace
    {
        get
        {
            using (_gate.Enter())
            {
                return [.. _trace];
            }
        }
    }

    /// <summary>How many of the latest accesses the trace keeps: 1,000,000 unless set, and 0 turns it off.</summary>
    public int TraceLimit
    {
        get;
        set => field = value >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(value));
    } = 1_000_000;

    /// <summary>
    /// How long code may keep reading while nothing changes: 2 seconds unless set, or
    /// <see cref="Timeout.InfiniteTimeSpan"/>.
    /// </summary>
    public TimeSpan PollTimeout { get; set; } = TimeSpan.FromSeconds(2);

    /// <inheritdoc/>
    /// <exception cref="SimulationException">
    /// No readable register is there, or it has been polled for too long.
    /// </exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Read(ulong address, int bytes) =>
        TryReadPlain(address, bytes, out ulong value) ? value : ReadByAllRules(address, bytes);

    /// <summary>
    /// Adds zeroed memory, such as <c>Memory.SRAM</c> for DMA buffers. Its accesses are not traced, and
    /// <see cref="Reset"/> keeps it.
    /// </summary>
    public void AddMemory(MemoryRegion region)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(region.Size, (nuint)Array.MaxLength, nameof(region));
        using (_gate.Enter())
        {
            _memory = new(region.Address, new byte[region.Size], _layout.IsBigEndian, _memory);
        }
    }

    /// <summary>Puts every register back to its reset value. Hooks, handlers and the trace stay.</summary>
    public void Reset()
    {
        using (_gate.Enter())
        {
            _state = _layout.ResetState.Copy();
            _lanesWrittenOnce.Clear();
            _processor.Interrupts.Reset();
            _processor.Registers.Reset();
            _poll.NoteChange();
        }
    }

    /// <summary>Forgets the accesses so far.</summary>
    public void ClearTrace()
    {
        using (_gate.Enter())
        {
            _trace.Clear();
        }
    }

    // Messages are built apart from the accesses, which would otherwise pay for their locals.
    private static SimulationException Refusal(Slot slot, string reason) => new($"{slot.First.Name} is {reason}.");

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ulong ReadByAllRules(ulong address, int bytes)
    {
        if (_memory?.TryRead(address, bytes, out ulong content) == true)
        {
            return content;
        }

        AccessNote access = AccessNote.Of(address, bytes);
        if (_layout.TryFind(access.Register, access.RegisterBytes) is not { } slot)
        {
            return ReadUnlisted(access, address, bytes);
        }

        Site site = slot.ReaderFor(access.Handle) ?? throw Refusal(slot, "write-only, but was read");
        Lanes lanes = Lanes.Of(access, _layout.IsBigEndian);
        ulong value;
        using (EnterAsProgram())
        {
            if (slot.IsOfProcessor)
            {
                Mirror(slot);
            }

            if (_hooks[slot.Index] is { Read: { } hook } hooks)
            {
                RunHook(hooks, hook, lanes, 0);
            }

            ulong stored = _state.Get(slot.Storage, slot.Mask);
            ulong readable = stored & ~slot.Rules.Unreadable;
            value = lanes.Extract(readable);
            if (slot.Rules.AfterRead(stored) is var next && next != stored)
            {
                Store(slot.Storage, lanes.Mask, next);
            }

            if (TraceLimit > 0)
            {
                Record(new(site, lanes, isWrite: false, value));
            }

            if (slot.IsOfProcessor)
            {
                NoteProcessorRead(slot.First.Address);
            }

            if (_poll.NoteRead(PollTimeout))
            {
                throw EndlessPolling(site, readable);
            }
        }

        RunDueHandlers();
        return value;
    }

    private SimulationException EndlessPolling(Site site, ulong value)
    {
        _poll.NoteChange();
        return new(
            $"{site.Name} is being polled, but stays {site.Shape.Describe(value, isWrite: false)} "
                + "and nothing else changes, so the loop cannot end. "
                + "Give the awaited field its value with Set, or from an OnRead or OnWrite hook."
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Store(int at, ulong mask, ulong value)
    {
        if (_state.Set(at, mask, value))
        {
            _poll.NoteChange();
        }
    }

    private void Record(TraceEntry entry)
    {
        _trace.Enqueue(entry);
        while (_trace.Count > TraceLimit)
        {
            _trace.Dequeue();
        }
    }
}
