using Svd.Simulation;

namespace Svd.Stm32.Simulation;

/// <summary>Some bits of a register.</summary>
internal readonly record struct BitField(uint Address, int Shift, int Width = 1)
{
    public uint Mask => (uint)((1ul << Width) - 1) << Shift;
}

/// <summary>A frequency in MHz with its limits. It is NaN if it comes from a crystal of unknown frequency.</summary>
internal readonly record struct LimitedClock(string Name, double MHz, double Most, double Least = 0);

/// <summary>Where a series has its clock settings, and what it allows. Frequencies are in MHz.</summary>
internal abstract class ClockCircuit(Simulator chip, uint rcc)
{
    protected enum Input
    {
        Hsi,
        Csi,
        Hse,
        Pll,
    }

    public double External { get; set; } = double.NaN;

    public BitField HsiOn => new(rcc, 0);

    public virtual BitField HsiReady => new(rcc, 1);

    public BitField HseOn => new(rcc, 16);

    public BitField HseBypass => new(rcc, 18);

    public BitField PllOn => new(rcc, 24);

    public BitField PllReady => ReadyOf(PllOn);

    /// <summary>The enable bits of the oscillators and PLLs other than HSI, HSE and the main PLL.</summary>
    public abstract BitField[] OtherEnables { get; }

    public abstract BitField Switch { get; }

    public abstract BitField SwitchStatus { get; }

    /// <summary>What may change only while the main PLL is off.</summary>
    public abstract BitField[] PllSettings { get; }

    public abstract BitField Latency { get; }

    /// <summary>The registers that matter, beside those of the fields above.</summary>
    public abstract uint[] OtherRegisters { get; }

    public abstract IEnumerable<LimitedClock> PllClocks { get; }

    public abstract IEnumerable<LimitedClock> BusClocks { get; }

    public abstract double WaitStatesNeeded { get; }

    public double System => Selected == Input.Pll ? PllOutput : RateOf(Selected);

    public double Core => System / AhbDivider(CorePrescaler);

    public double Ahb => Core / CoreToAhb;

    public virtual double CoreToAhb => 1;

    /// <summary>From APB1 on.</summary>
    public virtual double[] Apbs => [Apb1, Apb2];

    /// <summary>0 if it is off, or comes from a PLL other than the main one.</summary>
    public abstract double Usb { get; }

    /// <summary>The enable bit of what feeds the main PLL.</summary>
    public BitField PllSourceOn => EnableOf(PllSource);

    protected uint Rcc => rcc;

    protected Input Selected => Inputs[this[SwitchStatus]];

    protected abstract double Hsi { get; }

    /// <summary>By the code in <c>SW</c>.</summary>
    protected abstract Input[] Inputs { get; }

    protected abstract Input PllSource { get; }

    protected abstract double PllOutput { get; }

    protected abstract BitField CorePrescaler { get; }

    protected abstract BitField Apb1Prescaler { get; }

    protected abstract BitField Apb2Prescaler { get; }

    protected virtual bool HasFastTimers => false;

    protected bool IsPllLocked => this[PllReady] == 1;

    protected double Apb1 => Ahb / ApbDivider(Apb1Prescaler);

    protected double Apb2 => Ahb / ApbDivider(Apb2Prescaler);

    public uint this[BitField field]
    {
        get => (chip.Peek(RegisterAt(field.Address)) & field.Mask) >> field.Shift;
        set
        {
            RawRegister<uint> register = RegisterAt(field.Address);
            chip.Poke(register, (chip.Peek(register) & ~field.Mask) | (value << field.Shift));
        }
    }

    public static RawRegister<uint> RegisterAt(uint address) => new(address, 0);

    public BitField ReadyOf(BitField enable) => enable == HsiOn ? HsiReady : enable with { Shift = enable.Shift + 1 };

    /// <summary>The enable bit of what a code in <c>SW</c> selects; null for a reserved code.</summary>
    public BitField? EnableOf(uint code) => code < Inputs.Length ? EnableOf(Inputs[code]) : null;

    public double AhbToTimers(bool isOnApb2) =>
        Math.Max(ApbDivider(isOnApb2 ? Apb2Prescaler : Apb1Prescaler) / (HasFastTimers ? 4 : 2), 1);

    /// <summary>Lets the regulator's flags follow a write, and gives what is wrong with its settings.</summary>
    public virtual string? Regulate(uint written) => null;

    protected double RateOf(Input input) =>
        input switch
        {
            Input.Hsi => Hsi,
            Input.Csi => 4,
            _ => External,
        };

    protected static double WaitStatesAt(double megahertz, double step) =>
        Math.Ceiling(Math.Round(megahertz, 9) / step) - 1;

    protected double AhbDivider(BitField field) =>
        this[field] < 8 ? 1 : new[] { 2, 4, 8, 16, 64, 128, 256, 512 }[this[field] - 8];

    protected double ApbDivider(BitField field) => this[field] < 4 ? 1 : 2 << (int)(this[field] - 4);

    private BitField EnableOf(Input input) =>
        input switch
        {
            Input.Hsi => HsiOn,
            Input.Csi => OtherEnables[0],
            Input.Hse => HseOn,
            _ => PllOn,
        };
}
