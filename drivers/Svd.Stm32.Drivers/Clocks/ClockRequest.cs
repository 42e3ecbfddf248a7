namespace Svd.Stm32.Drivers;

/// <summary>Where USB gets its 48 MHz.</summary>
public enum UsbClock
{
    /// <summary>It needs none.</summary>
    None,

    /// <summary>From the main PLL, which needs an external source for that.</summary>
    Pll,

    /// <summary>From the oscillator of an H5 or H7. A device trims it with the CRS; it is too coarse for a host.</summary>
    Hsi48,
}

/// <summary>The frequencies in Hz that a program wants. Each is met exactly, or refused.</summary>
/// <param name="source">The oscillator.</param>
/// <param name="core">The core's frequency; on an STM32H755 the Cortex-M7's.</param>
public readonly struct ClockRequest(ClockSource source, uint core)
{
    /// <summary>The oscillator.</summary>
    public ClockSource Source { get; } = source;

    /// <summary>The core's frequency; on an STM32H755 the Cortex-M7's.</summary>
    public uint Core { get; } = core;

    /// <summary>
    /// The AHB's frequency, which is the core's except on an STM32H755. There it is also the Cortex-M4's. A bus that
    /// is left at 0 runs as fast as the voltage scale allows.
    /// </summary>
    public uint Ahb { get; init; }

    /// <summary>APB1's frequency, or 0 for the fastest.</summary>
    public uint Apb1 { get; init; }

    /// <summary>APB2's frequency, or 0 for the fastest.</summary>
    public uint Apb2 { get; init; }

    /// <summary>APB3's frequency on an H5 or H7, or 0 for the fastest.</summary>
    public uint Apb3 { get; init; }

    /// <summary>APB4's frequency on an H7, or 0 for the fastest.</summary>
    public uint Apb4 { get; init; }

    /// <summary>None unless set.</summary>
    public UsbClock Usb { get; init; }

    /// <summary>The lowest that VDD gets, on which an F4's wait states depend. 0 stands for 3,300.</summary>
    public uint SupplyMillivolts { get; init; }

    /// <summary>How often each wait reads its flag. 0 stands for enough to last 100 ms in firmware.</summary>
    public uint Polls { get; init; }

    internal uint Supply => SupplyMillivolts == 0 ? 3300 : SupplyMillivolts;
}
