namespace Svd.Stm32.Drivers;

/// <summary>The register codes that the H5 and H7 share.</summary>
internal static class HighSeries
{
    public const uint UndividedInternal = 64_000_000;
    public const uint LowPowerInternal = 4_000_000;

    /// <summary><c>HSIDIVF</c>'s mask.</summary>
    public const uint InternalDividerReady = 1 << 5;

    /// <summary>In <c>SW</c>, CSI lies between HSI and HSE.</summary>
    public static uint CodeOf(SystemClock clock) => clock == SystemClock.Internal ? 0 : (uint)clock + 1;

    public static SystemClock ClockOf(uint code) =>
        code switch
        {
            0 => SystemClock.Internal,
            2 => SystemClock.External,
            3 => SystemClock.Pll,
            _ => SystemClock.Other,
        };

    /// <summary>The frequency that a code of <c>SW</c> selects.</summary>
    public static uint RateOf(uint code, uint hsi, uint external, uint pll) =>
        ClockOf(code) switch
        {
            SystemClock.Internal => hsi,
            SystemClock.External => external,
            SystemClock.Pll => pll,
            _ => LowPowerInternal,
        };

    /// <summary>The code of <c>USBSEL</c>.</summary>
    public static uint CodeOf(UsbClock source) => source == UsbClock.Pll ? 1u : 3;

    public static uint UsbRateOf(uint code, uint pllQ, bool hasHsi48) =>
        code == CodeOf(UsbClock.Pll) ? pllQ
        : code == CodeOf(UsbClock.Hsi48) && hasHsi48 ? ClockLimits.UsbFrequency
        : 0;
}
