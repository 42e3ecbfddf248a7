using Svd.Simulation;

namespace Svd.Stm32.Simulation;

/// <summary>What the clocks of the H5 and H7 share.</summary>
internal abstract class HighCircuit(Simulator chip, uint rcc) : ClockCircuit(chip, rcc)
{
    public override IEnumerable<LimitedClock> PllClocks
    {
        get
        {
            double least = 1 << (int)this[InputRange];
            bool isMedium = this[MediumVco] == 1;
            return
            [
                new("The PLL's input, for its PLLRGE,", PllInput, 2 * least, least),
                new("The wide VCO's input", isMedium ? 2 : PllInput, 16, Least: 2),
                isMedium ? new("The medium VCO", Vco, 420, Least: 150) : WideVco,
            ];
        }
    }

    public override double Usb =>
        this[UsbSource] switch
        {
            1 when IsPllLocked && this[QOutputOn] == 1 => Vco / (this[new(PllDividers, 16, 7)] + 1),
            3 when this[new(Rcc, 13)] == 1 => 48,
            _ => 0,
        };

    protected override double Hsi => 64 >> (int)this[new(Rcc, 3, 2)];

    protected override Input[] Inputs => [Input.Hsi, Input.Csi, Input.Hse, Input.Pll];

    protected override double PllOutput => Vco / (this[new(PllDividers, 9, 7)] + 1);

    protected override bool HasFastTimers => this[Switch with { Shift = 15, Width = 1 }] == 1;

    protected abstract BitField InputDivider { get; }

    protected abstract BitField InputRange { get; }

    protected abstract BitField MediumVco { get; }

    protected abstract BitField HasFraction { get; }

    protected abstract BitField QOutputOn { get; }

    protected abstract BitField UsbSource { get; }

    protected abstract uint PllDividers { get; }

    protected abstract LimitedClock WideVco { get; }

    protected double Vco =>
        PllInput
        * (this[new(PllDividers, 0, 9)] + 1 + (this[HasFraction] * this[new(PllDividers + 4, 3, 13)] / 8192.0));

    private double PllInput => RateOf(PllSource) / this[InputDivider];
}
