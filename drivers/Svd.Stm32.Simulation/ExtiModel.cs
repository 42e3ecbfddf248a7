using Svd.Simulation;

namespace Svd.Stm32.Simulation;

/// <summary>The EXTI's lines 0 to 15, which flag the edges of pins. It is for use from one thread at a time.</summary>
public sealed class ExtiModel
{
    private const int Lines = 16;

    private readonly Simulator _chip;
    private readonly Func<int, int> _portOf;
    private readonly IRegister<uint> _rising;
    private readonly IRegister<uint> _falling;
    private readonly List<(uint Lines, Action<bool> Set)> _interrupts = [];
    private readonly Core _core;
    private readonly nuint _firstPort;

    /// <summary>Hooks the model into an STM32F1.</summary>
    public ExtiModel(Simulator chip, ExtiV1.Block exti, AfioF1.Block afio)
        : this(chip, exti, line => chip.Peek(afio.EXTICR[line / 4]).EXTI[line % 4], firstPort: 0x4001_0800) { }

    /// <summary>Hooks the model into an STM32F4.</summary>
    public ExtiModel(Simulator chip, ExtiV1.Block exti, SyscfgF4.Block syscfg)
        : this(chip, exti, line => chip.Peek(syscfg.EXTICR[line / 4]).EXTI[line % 4], firstPort: 0x4002_0000) { }

    /// <summary>Hooks the model into an STM32H5.</summary>
    public ExtiModel(Simulator chip, ExtiH5.Block exti)
        : this(
            chip,
            (exti.RTSR[0].Address, exti.FTSR[0].Address),
            new(exti.IMR[0].Address, exti.RPR[0].Address, exti.FPR[0].Address),
            line => chip.Peek(exti.EXTICR[line / 4]).EXTI[line % 4],
            firstPort: 0x4202_0000
        ) { }

    /// <summary>Hooks the model into one core of an STM32H755: 0 is the Cortex-M7, and 1 the Cortex-M4.</summary>
    public ExtiModel(Simulator chip, ExtiH7rm0399.Block exti, SyscfgH7od.Block syscfg, int core)
        : this(
            chip,
            (exti.RTSR[0].Address, exti.FTSR[0].Address),
            new(exti.CPU[core].IMR[0].Address, exti.CPU[core].PR[0].Address, exti.CPU[core].PR[0].Address),
            line => chip.Peek(syscfg.EXTICR[line / 4]).EXTI[line % 4],
            firstPort: 0x5802_0000
        ) => CoreIdentity.Set(chip, isCortexM7: core == 0);

    private ExtiModel(Simulator chip, ExtiV1.Block exti, Func<int, int> portOf, nuint firstPort)
        : this(
            chip,
            (exti.RTSR[0].Address, exti.FTSR[0].Address),
            new(exti.IMR[0].Address, exti.PR[0].Address, exti.PR[0].Address),
            portOf,
            firstPort
        ) { }

    private ExtiModel(
        Simulator chip,
        (nuint Rising, nuint Falling) triggers,
        Core core,
        Func<int, int> portOf,
        nuint firstPort
    )
    {
        ArgumentNullException.ThrowIfNull(chip);
        (_chip, _core, _portOf, _firstPort) = (chip, core, portOf, firstPort);
        (_rising, _falling) = (At(triggers.Rising), At(triggers.Falling));
        foreach (nuint register in new HashSet<nuint> { core.Mask, core.RisingFlags, core.FallingFlags })
        {
            chip.OnWrite(At(register), _ => UpdateRequests());
        }
    }

    /// <summary>Lets the lines see the pins of a port.</summary>
    public void Watch(GpioModel port)
    {
        ArgumentNullException.ThrowIfNull(port);
        uint before = port.Levels;
        port.Changed += () =>
        {
            uint routed = Enumerable
                .Range(0, Lines)
                .Where(line => _firstPort + (0x400 * (nuint)_portOf(line)) == port.Address)
                .Aggregate(0u, (bits, line) => bits | (1u << line));
            uint now = port.Levels;
            uint changed = (now ^ before) & routed & _chip.Peek(At(_core.Mask));
            before = now;
            Flag(_core.RisingFlags, changed & now & _chip.Peek(_rising));
            Flag(_core.FallingFlags, changed & ~now & _chip.Peek(_falling));
            UpdateRequests();
        };
    }

    /// <summary>Has the model hold an interrupt's line for these pin numbers, so that handlers run and waits end.</summary>
    public void ConnectInterrupt<TInterrupt>(TInterrupt interrupt, params ReadOnlySpan<int> lines)
        where TInterrupt : unmanaged, Enum
    {
        uint bits = 0;
        foreach (int line in lines)
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)line, (uint)Lines, nameof(lines));
            bits |= 1u << line;
        }

        ArgumentOutOfRangeException.ThrowIfZero(lines.Length, nameof(lines));
        _interrupts.Add((bits, isHigh => _chip.SetInterruptLine(interrupt, isHigh)));
        UpdateRequests();
    }

    private static RawRegister<uint> At(nuint address) => new(address, 0);

    private void Flag(nuint register, uint lines) => _chip.Poke(At(register), _chip.Peek(At(register)) | lines);

    private void UpdateRequests()
    {
        foreach ((uint lines, Action<bool> set) in _interrupts)
        {
            uint flags = _chip.Peek(At(_core.RisingFlags)) | _chip.Peek(At(_core.FallingFlags));
            set((flags & _chip.Peek(At(_core.Mask)) & lines) != 0);
        }
    }

    private readonly record struct Core(nuint Mask, nuint RisingFlags, nuint FallingFlags);
}
