namespace Svd.Stm32.Drivers;

/// <summary>The settings that meet a <see cref="ClockRequest"/>. Dividers are plain numbers, not register codes.</summary>
public readonly struct ClockPlan
{
    internal ClockPlan(ClockChip chip, in ClockRequest request, uint system, in Pll pll, in Prescalers prescalers) =>
        (Chip, Request, System, Pll, Prescalers) = (chip, request, system, pll, prescalers);

    /// <summary>The chip whose limits it keeps. No other takes it.</summary>
    public ClockChip Chip { get; }

    /// <summary>The PLL's input divider, or 0 if the PLL is off.</summary>
    public uint PllM => Pll.M;

    /// <summary>The PLL's multiplier.</summary>
    public uint PllN => Pll.N;

    /// <summary>The PLL's divider for the system clock; 1 on an F1.</summary>
    public uint PllP => Pll.P;

    /// <summary>The PLL's divider for USB, which gives at most 48 MHz; 0 on an F1.</summary>
    public uint PllQ => Pll.Q;

    /// <summary>The flash's wait states.</summary>
    public uint WaitStates { get; internal init; }

    /// <summary>The flash's <c>WRHIGHFREQ</c> on an H5 or H7.</summary>
    public uint WriteDelay { get; internal init; }

    /// <summary>ST's number of the voltage scale: the lower, the faster. An F1 has only 1.</summary>
    public uint VoltageScale { get; internal init; }

    /// <summary>Whether an STM32F429's over-drive is on.</summary>
    public bool OverDrive { get; internal init; }

    /// <summary>The frequencies that it gives. Their ratios are the prescalers.</summary>
    public ClockRates Rates =>
        new(Chip, System, Prescalers)
        {
            PllQ = PllQ == 0 ? 0 : System * PllP / PllQ,
            Usb = Request.Usb == UsbClock.None ? 0 : ClockLimits.UsbFrequency,
        };

    internal ClockRequest Request { get; }

    internal uint System { get; }

    internal Pll Pll { get; }

    internal Prescalers Prescalers { get; }

    internal bool UsesPll => Pll.M != 0;
}

/// <summary>The main PLL's settings.</summary>
/// <param name="M">The input divider.</param>
/// <param name="N">The multiplier.</param>
/// <param name="P">The divider for the system clock.</param>
/// <param name="Q">The divider for USB.</param>
/// <param name="Range">On an H5 or H7, the input is from 2^Range MHz to twice that. Range 0 has the medium VCO.</param>
internal readonly record struct Pll(ushort M, ushort N, byte P, byte Q, byte Range)
{
    /// <summary>The frequency of any PLL's VCO, without a 64-bit division.</summary>
    /// <param name="source">In Hz.</param>
    /// <param name="m">The input divider, where 0 turns the input off.</param>
    /// <param name="n">The multiplier.</param>
    /// <param name="fraction">The multiplier's 8192ths.</param>
    public static uint Vco(uint source, uint m, uint n, uint fraction = 0) =>
        m == 0 ? 0 : (source / m * n) + (source % m * n / m) + (uint)(((ulong)(source / m) * fraction) >> 13);
}
