using Svd.Simulation;

namespace Svd.Stm32.Simulation;

/// <summary>An STM32F103's clocks.</summary>
internal sealed class F1Circuit(Simulator chip, uint rcc) : ClockCircuit(chip, rcc)
{
    public override BitField[] OtherEnables => [];

    public override BitField Switch => Cfgr(0, 2);

    public override BitField SwitchStatus => Cfgr(2, 2);

    public override BitField[] PllSettings => [Cfgr(16, 6)];

    public override BitField Latency => new(0x4002_2000, 0, 3);

    public override uint[] OtherRegisters => [];

    public override IEnumerable<LimitedClock> PllClocks =>
        [new("The PLL's input", PllInput, 25, Least: 1), new("The PLL's output", PllOutput, 72, Least: 16)];

    // The converters' limit counts only while one of them has its clock.
    public override IEnumerable<LimitedClock> BusClocks =>
        [
            new("SYSCLK", System, 72),
            new("APB1", Apb1, 36),
            new("The ADC's clock", this[new(Rcc + 0x18, 9, 2)] == 0 ? 0 : Apb2 / (2 + (2 * this[Cfgr(14, 2)])), 14),
        ];

    public override double WaitStatesNeeded => WaitStatesAt(System, 24);

    public override double Usb => IsPllLocked ? PllOutput / (this[Cfgr(22, 1)] == 1 ? 1 : 1.5) : 0;

    protected override double Hsi => 8;

    protected override Input[] Inputs => [Input.Hsi, Input.Hse, Input.Pll];

    protected override Input PllSource => this[Cfgr(16, 1)] == 0 ? Input.Hsi : Input.Hse;

    protected override double PllOutput => PllInput * Math.Min(this[Cfgr(18, 4)] + 2, 16);

    protected override BitField CorePrescaler => Cfgr(4, 4);

    protected override BitField Apb1Prescaler => Cfgr(8, 3);

    protected override BitField Apb2Prescaler => Cfgr(11, 3);

    private double PllInput => PllSource == Input.Hsi ? Hsi / 2 : External / (1 + this[Cfgr(17, 1)]);

    private BitField Cfgr(int shift, int width) => new(Rcc + 4, shift, width);
}
