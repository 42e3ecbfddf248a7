using Svd.Simulation;

namespace Svd.Stm32.Simulation;

/// <summary>An STM32H533's clocks.</summary>
internal sealed class H5Circuit(Simulator chip, uint rcc) : HighCircuit(chip, rcc)
{
    private static readonly double[] s_flashSteps = [20, 30, 34, 42];
    private static readonly BitField s_scale = new(0x4402_0810, 4, 2);

    public override BitField[] OtherEnables => [new(Rcc, 8), new(Rcc, 12), new(Rcc, 26), new(Rcc, 28)];

    public override BitField Switch => new(Rcc + 0x1C, 0, 2);

    public override BitField SwitchStatus => new(Rcc + 0x1C, 3, 2);

    public override BitField[] PllSettings => [Pll(0, 4), MediumVco, InputDivider, new(PllDividers, 0, 32)];

    public override BitField Latency => new(0x4002_2000, 0, 4);

    public override uint[] OtherRegisters => [s_scale.Address, CorePrescaler.Address];

    public override double[] Apbs => [Apb1, Apb2, Ahb / ApbDivider(new(Rcc + 0x20, 12, 3))];

    // No bus has a lower limit than the system clock.
    public override IEnumerable<LimitedClock> BusClocks => [new("SYSCLK", System, 100 + (50 * this[s_scale]))];

    public override double WaitStatesNeeded => WaitStatesAt(Ahb, s_flashSteps[this[s_scale]]);

    protected override Input PllSource => new[] { Input.Hsi, Input.Hsi, Input.Csi, Input.Hse }[this[Pll(0, 2)]];

    protected override BitField CorePrescaler => new(Rcc + 0x20, 0, 4);

    protected override BitField Apb1Prescaler => new(Rcc + 0x20, 4, 3);

    protected override BitField Apb2Prescaler => new(Rcc + 0x20, 8, 3);

    protected override BitField InputDivider => Pll(8, 6);

    protected override BitField InputRange => Pll(2, 2);

    protected override BitField MediumVco => Pll(5, 1);

    protected override BitField HasFraction => Pll(4, 1);

    protected override BitField QOutputOn => Pll(17, 1);

    protected override BitField UsbSource => new(Rcc + 0xE4, 4, 2);

    protected override uint PllDividers => Rcc + 0x34;

    // ST's sources differ on this range, so it is the widest that any gives.
    protected override LimitedClock WideVco => new("The wide VCO", Vco, 836, Least: 128);

    public override string? Regulate(uint written)
    {
        this[new(s_scale.Address + 4, 14, 2)] = this[s_scale];
        return this[PllOn] == 1 && this[Pll(0, 2)] == 0 ? "The PLL is on without a source. Set PLLSRC first" : null;
    }

    private BitField Pll(int shift, int width) => new(Rcc + 0x28, shift, width);
}
