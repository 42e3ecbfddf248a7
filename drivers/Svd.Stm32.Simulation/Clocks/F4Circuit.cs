using Svd.Simulation;

namespace Svd.Stm32.Simulation;

/// <summary>An STM32F4's clocks, with the limits of the chip that its <c>DEV_ID</c> names.</summary>
internal sealed class F4Circuit(Simulator chip, uint rcc, double volts) : ClockCircuit(chip, rcc)
{
    private const uint PowerControl = 0x4000_7000;
    private const uint PowerStatus = 0x4000_7004;
    private const uint Flash = 0x4002_3C00;

    private static readonly double[] s_supplySteps = [2.1, 2.4, 2.7];
    private static readonly BitField s_device = new(0xE004_2000, 0, 12);
    private static readonly BitField s_scale = new(PowerControl, 14, 2);
    private static readonly BitField s_overDriveOn = new(PowerControl, 16);
    private static readonly BitField s_overDriveSwitch = new(PowerControl, 17);
    private static readonly BitField s_overDriveInUse = new(PowerStatus, 17);

    public override BitField[] OtherEnables => [new(Rcc, 26), new(Rcc, 28)];

    public override BitField Switch => Cfgr(0, 2);

    public override BitField SwitchStatus => Cfgr(2, 2);

    public override BitField[] PllSettings => IsF413 || IsF429 ? [Pll(0, 32), s_scale] : [Pll(0, 32)];

    public override BitField Latency => new(Flash, 0, 4);

    public override uint[] OtherRegisters => IsF413 || IsF429 ? [PowerControl, FastTimers.Address] : [PowerControl];

    public override IEnumerable<LimitedClock> PllClocks =>
        [
            new("The PLL's input", PllInput, 2.1, Least: 0.95),
            new("The VCO", Vco, 432, Least: 100),
            new("The PLL's Q output", PllQ, 75),
        ];

    public override IEnumerable<LimitedClock> BusClocks
    {
        get
        {
            double apb1 =
                IsF413 ? 50
                : HasOverDrive ? 45
                : 42;
            return [new("The AHB", Ahb, FastestAhb), new("APB1", Apb1, apb1), new("APB2", Apb2, 2 * apb1)];
        }
    }

    public override double WaitStatesNeeded
    {
        get
        {
            double[] steps = IsF413 ? [16, 18, 20, 25] : [20, 22, 24, 30];
            return WaitStatesAt(Ahb, steps[s_supplySteps.Count(least => volts >= least)]);
        }
    }

    public override double Usb => IsPllLocked && !(IsF413 && this[new(Rcc + 0x94, 27)] == 1) ? PllQ : 0;

    protected override double Hsi => 16;

    protected override Input[] Inputs => [Input.Hsi, Input.Hse, Input.Pll];

    protected override Input PllSource => this[Pll(22, 1)] == 0 ? Input.Hsi : Input.Hse;

    protected override double PllOutput => Vco / (2 + (2 * this[Pll(16, 2)]));

    protected override BitField CorePrescaler => Cfgr(4, 4);

    protected override BitField Apb1Prescaler => Cfgr(10, 3);

    protected override BitField Apb2Prescaler => Cfgr(13, 3);

    protected override bool HasFastTimers => (IsF413 || IsF429) && this[FastTimers] == 1;

    private BitField FastTimers => new(Rcc + 0x8C, 24);

    private bool IsF413 => this[s_device] == 0x463;

    private bool IsF429 => this[s_device] == 0x419;

    private bool HasOverDrive => this[s_overDriveInUse] == 1;

    private double PllInput => RateOf(PllSource) / this[Pll(0, 6)];

    private double Vco => PllInput * this[Pll(6, 9)];

    private double PllQ => Vco / this[Pll(24, 4)];

    private double FastestAhb
    {
        get
        {
            double[] byCode =
                IsF413 ? [64, 64, 84, 100]
                : !IsF429 ? [144, 168, 144, 168]
                : HasOverDrive ? [120, 120, 168, 180]
                : [120, 120, 144, 168];
            return byCode[this[s_scale]];
        }
    }

    public override string? Regulate(uint written)
    {
        this[new(PowerStatus, 14)] = IsF413 || IsF429 ? this[PllReady] : 1;
        if (written == PowerControl && this[new(Rcc + 0x40, 28)] == 0)
        {
            return "PWR was written while its clock is off. Set RCC.APB1ENR.PWREN first";
        }

        if (!IsF429)
        {
            return null;
        }

        uint inUse = this[s_overDriveOn] & this[s_overDriveSwitch];
        if (inUse != this[s_overDriveInUse] && Selected == Input.Pll)
        {
            return "Over-drive was switched while the PLL is the system clock. Select HSI or HSE first";
        }

        (this[new(PowerStatus, 16)], this[s_overDriveInUse]) = (this[s_overDriveOn], inUse);
        return inUse == 1 && volts < 2.1 ? "Over-drive needs a supply of 2.1 V" : null;
    }

    private BitField Pll(int shift, int width) => new(Rcc + 4, shift, width);

    private BitField Cfgr(int shift, int width) => new(Rcc + 8, shift, width);
}
