using Svd.Simulation;

namespace Svd.Stm32.Simulation;

/// <summary>An STM32H755's clocks.</summary>
internal sealed class H7Circuit(Simulator chip, uint rcc) : HighCircuit(chip, rcc)
{
    private const uint Power = 0x5802_4800;

    private static readonly BitField s_supplyReady = new(Power + 4, 13);
    private static readonly BitField s_ldoOn = new(Power + 0x0C, 1);
    private static readonly BitField s_scale = new(Power + 0x18, 14, 2);
    private static readonly BitField s_overDrive = new(0x5800_042C, 0);

    public override BitField HsiReady => new(Rcc, 2);

    public override BitField[] OtherEnables => [new(Rcc, 7), new(Rcc, 12), new(Rcc, 26), new(Rcc, 28)];

    public override BitField Switch => new(Rcc + 0x10, 0, 3);

    public override BitField SwitchStatus => new(Rcc + 0x10, 3, 3);

    public override BitField[] PllSettings => [new(Rcc + 0x28, 0, 10), new(Rcc + 0x2C, 1, 3), new(PllDividers, 0, 32)];

    public override BitField Latency => new(0x5200_2000, 0, 4);

    public override uint[] OtherRegisters =>
        [s_ldoOn.Address, s_scale.Address, s_overDrive.Address, Rcc + 0x18, Rcc + 0x1C, Rcc + 0x20];

    public override double CoreToAhb => AhbDivider(new(Rcc + 0x18, 0, 4));

    public override double[] Apbs =>
        [Apb1, Apb2, Ahb / ApbDivider(new(Rcc + 0x18, 4, 3)), Ahb / ApbDivider(new(Rcc + 0x20, 4, 3))];

    public override IEnumerable<LimitedClock> BusClocks
    {
        get
        {
            double most = new[] { 200, 300, 400, 480 }[Level];

            // The chip starts with its buses at HSI's 64 MHz, in the lowest scale.
            double apb = Math.Max(most / 4, Selected == Input.Hsi ? 64 : 0);
            return
            [
                new("SYSCLK", System, most),
                new("The AHB", Ahb, most / 2),
                .. Apbs.Select((rate, index) => new LimitedClock($"APB{index + 1}", rate, apb)),
            ];
        }
    }

    public override double WaitStatesNeeded
    {
        get
        {
            double[] tops = Level switch
            {
                0 => [45, 90, 135, 180],
                1 => [55, 110, 165, 225],
                _ => [70, 140, 210, 225],
            };
            return tops.Count(top => Math.Round(Ahb, 9) > top);
        }
    }

    protected override Input PllSource => Inputs[Math.Min(this[new(Rcc + 0x28, 0, 2)], 2)];

    protected override BitField CorePrescaler => new(Rcc + 0x18, 8, 4);

    protected override BitField Apb1Prescaler => new(Rcc + 0x1C, 4, 3);

    protected override BitField Apb2Prescaler => new(Rcc + 0x1C, 8, 3);

    protected override BitField InputDivider => new(Rcc + 0x28, 4, 6);

    protected override BitField InputRange => new(Rcc + 0x2C, 2, 2);

    protected override BitField MediumVco => new(Rcc + 0x2C, 1);

    protected override BitField HasFraction => new(Rcc + 0x2C, 0);

    protected override BitField QOutputOn => new(Rcc + 0x2C, 17);

    protected override BitField UsbSource => new(Rcc + 0x54, 20, 2);

    protected override uint PllDividers => Rcc + 0x30;

    protected override LimitedClock WideVco => new("The wide VCO", Vco, 960, Least: 192);

    /// <summary>From 0 for scale 3, to 3 for scale 0. The regulator stays put until the supply is chosen.</summary>
    private uint Level => this[s_supplyReady] == 0 ? 0 : Math.Max(this[s_scale], 1) - 1 + this[s_overDrive];

    public void SetSupplyUp() => Regulate(s_ldoOn.Address);

    public override string? Regulate(uint written)
    {
        if (written == s_ldoOn.Address)
        {
            this[s_supplyReady] = 1;
        }

        this[new(Power + 0x18, 13)] = this[s_supplyReady];
        if (this[s_supplyReady] == 1)
        {
            this[new(Power + 4, 14, 2)] = this[s_scale];
        }

        return written == s_overDrive.Address && this[new(Rcc + 0xF4, 1)] == 0
                ? "SYSCFG was written while its clock is off. Set RCC.APB4ENR.SYSCFGEN first"
            : this[s_overDrive] == 1 && (this[s_ldoOn] == 0 || this[s_scale] != 3)
                ? "SYSCFG.PWRCR.ODEN is set, which needs the LDO and voltage scale 1"
            : null;
    }
}
