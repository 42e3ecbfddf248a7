using Svd.Simulation;
using static System.FormattableString;

namespace Svd.Stm32.Simulation;

/// <summary>
/// The clock settings in RCC, PWR and FLASH. Ready flags follow at once, and a write after which a real chip would be
/// outside its limits throws <see cref="SimulationException"/>.
/// </summary>
public sealed class ClockModel
{
    private const double HertzToAMegahertz = 1e6;

    // A limit that is met exactly must not fail by rounding.
    private const double Tolerance = 1e-9;

    private readonly ClockCircuit _circuit;
    private readonly bool _isCortexM4OfTwo;
    private (uint[] Pll, uint Bypass) _before;

    /// <summary>Hooks the model into an STM32F1.</summary>
    public ClockModel(Simulator chip, RccF1.Block rcc)
        : this(chip, new F1Circuit(chip, (uint)rcc.Address)) { }

    /// <summary>Hooks the model into an STM32F4, whose wait states depend on its supply.</summary>
    public ClockModel(Simulator chip, RccF4.Block rcc, uint supplyMillivolts)
        : this(chip, new F4Circuit(chip, (uint)rcc.Address, supplyMillivolts / 1000.0)) { }

    /// <summary>Hooks the model into an STM32H5.</summary>
    public ClockModel(Simulator chip, RccH5.Block rcc)
        : this(chip, new H5Circuit(chip, (uint)rcc.Address)) { }

    /// <summary>Hooks the model into one core of an STM32H755. Its supply is ready once <c>PWR.CR3</c> is written.</summary>
    public ClockModel(Simulator chip, RccH7.Block rcc, bool isCortexM7)
        : this(chip, new H7Circuit(chip, (uint)rcc.Address))
    {
        _isCortexM4OfTwo = !isCortexM7;
        CoreIdentity.Set(chip, isCortexM7);
    }

    private ClockModel(Simulator chip, ClockCircuit circuit)
    {
        _circuit = circuit;
        _before = Settings;
        BitField[] fields = [circuit.HsiOn, circuit.Switch, circuit.Latency, .. circuit.PllSettings];
        foreach (uint address in fields.Select(field => field.Address).Union(circuit.OtherRegisters))
        {
            chip.OnWrite(ClockCircuit.RegisterAt(address), _ => Follow(address));
        }
    }

    /// <summary>After each write to a register that it models.</summary>
    internal event Action? Changed;

    /// <summary>HSE's frequency in Hz. While it is 0, the frequencies that come from HSE are not checked, and are 0.</summary>
    public uint ExternalFrequency
    {
        get => ToHertz(_circuit.External);
        set => _circuit.External = value == 0 ? double.NaN : value / HertzToAMegahertz;
    }

    /// <summary>False for a crystal that never starts.</summary>
    public bool ExternalStarts { get; set; } = true;

    /// <summary>False for a PLL that never locks.</summary>
    public bool PllLocks { get; set; } = true;

    /// <summary>The frequency in Hz at which this core runs.</summary>
    public uint CoreFrequency => ToHertz(_isCortexM4OfTwo ? _circuit.Ahb : _circuit.Core);

    /// <summary>The frequencies in Hz of the AHB, and of the APBs from APB1 on.</summary>
    public IReadOnlyList<uint> BusFrequencies => [ToHertz(_circuit.Ahb), .. _circuit.Apbs.Select(ToHertz)];

    /// <summary>USB's frequency in Hz; 0 if it is off, or comes from a PLL other than the main one.</summary>
    public uint UsbFrequency => ToHertz(_circuit.Usb);

    /// <summary>Gets what is wrong with a write.</summary>
    internal Action<string> Report { get; set; } = fault => throw new SimulationException(fault);

    internal (uint Set, double Needed) WaitStates => (_circuit[_circuit.Latency], _circuit.WaitStatesNeeded);

    private (uint[] Pll, uint Bypass) Settings =>
        ([.. _circuit.PllSettings.Select(bits => _circuit[bits])], _circuit[_circuit.HseBypass]);

    /// <summary>How many of this core's cycles a timer takes for each count.</summary>
    internal double CyclesToACount(nuint timer) =>
        (_isCortexM4OfTwo ? 1 : _circuit.CoreToAhb) * _circuit.AhbToTimers(isOnApb2: timer >= 0x4001_0000);

    /// <summary>Does what an STM32H755's start-up code does.</summary>
    internal void SetSupplyUp() => (_circuit as H7Circuit)?.SetSupplyUp();

    private static uint ToHertz(double megahertz) =>
        double.IsNaN(megahertz) ? 0 : (uint)((megahertz + Tolerance) * HertzToAMegahertz);

    private static string? ExcessOf(LimitedClock clock) =>
        clock.MHz > clock.Most + Tolerance || clock.MHz < clock.Least - Tolerance
            ? Invariant($"{clock.Name} is {clock.MHz:0.###} MHz, but must now be {clock.Least} to {clock.Most} MHz")
            : null;

    private void Follow(uint written)
    {
        string? forbidden = FindForbiddenChange();
        _before = Settings;
        FollowEnables();
        if (_circuit.EnableOf(_circuit[_circuit.Switch]) is { } wanted && IsReady(wanted))
        {
            _circuit[_circuit.SwitchStatus] = _circuit[_circuit.Switch];
        }

        string? powerFault = _circuit.Regulate(written);
        if ((forbidden ?? powerFault ?? FindBrokenLimit()) is { } fault)
        {
            Report(Invariant($"A chip could fail after this write to 0x{written:X8}. {fault}."));
        }

        Changed?.Invoke();
    }

    private bool IsReady(BitField enable) => _circuit[_circuit.ReadyOf(enable)] == 1;

    private string? FindForbiddenChange() =>
        IsReady(_circuit.PllOn) && !_before.Pll.SequenceEqual(Settings.Pll)
            ? "A setting changed that is fixed while the PLL runs. Select another clock, and turn the PLL off first"
        : IsReady(_circuit.HseOn) && _before.Bypass != Settings.Bypass
            ? "HSEBYP changed while HSE runs. Turn HSE off first"
        : null;

    private void FollowEnables()
    {
        // The hardware does not let the system clock's sources be turned off.
        BitField inUse = _circuit.EnableOf(_circuit[_circuit.SwitchStatus]) ?? _circuit.HsiOn;
        _circuit[inUse] = 1;
        if (inUse == _circuit.PllOn)
        {
            _circuit[_circuit.PllSourceOn] = 1;
        }

        foreach (BitField enable in _circuit.OtherEnables.Append(_circuit.HsiOn))
        {
            SetReady(enable, works: true);
        }

        SetReady(_circuit.HseOn, ExternalStarts || IsReady(_circuit.HseOn));
        SetReady(_circuit.PllOn, IsReady(_circuit.PllSourceOn) && (PllLocks || IsReady(_circuit.PllOn)));

        void SetReady(BitField enable, bool works) => _circuit[_circuit.ReadyOf(enable)] = works ? _circuit[enable] : 0;
    }

    private string? FindBrokenLimit()
    {
        IEnumerable<LimitedClock> pll = IsReady(_circuit.PllOn) ? _circuit.PllClocks : [];
        if (pll.Concat(_circuit.BusClocks).Select(ExcessOf).OfType<string>().FirstOrDefault() is { } excess)
        {
            return $"{excess}. Set the dividers and the voltage scale before raising a clock";
        }

        (uint set, double needed) = WaitStates;
        return set < needed
            ? Invariant($"The flash has {set} wait states, and needs {needed}. Set FLASH.ACR.LATENCY first")
            : null;
    }
}
