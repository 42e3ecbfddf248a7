namespace Svd.Stm32.Drivers;

/// <summary>How a call of <see cref="ClockTree"/> ended.</summary>
public enum ClockStatus
{
    /// <summary>It did what was asked.</summary>
    Ok,

    /// <summary>The plan is empty or for another chip, or the chip's identity is unknown, as on QEMU.</summary>
    WrongChip,

    /// <summary>The chip does not take this kind of source, or not at this frequency.</summary>
    SourceOutOfRange,

    /// <summary>The chip does not run at this supply voltage.</summary>
    SupplyOutOfRange,

    /// <summary>The core's frequency is over the chip's limit at this supply voltage.</summary>
    CoreTooFast,

    /// <summary>No setting makes exactly the core's frequency from this source.</summary>
    CoreUnreachable,

    /// <summary>The AHB's frequency is over its limit, or no prescaler makes it.</summary>
    AhbUnreachable,

    /// <summary>APB1's frequency is over its limit, or no prescaler makes it.</summary>
    Apb1Unreachable,

    /// <summary>APB2's frequency is over its limit, or no prescaler makes it.</summary>
    Apb2Unreachable,

    /// <summary>APB3's frequency is over its limit, no prescaler makes it, or the chip has no such bus.</summary>
    Apb3Unreachable,

    /// <summary>APB4's frequency is over its limit, no prescaler makes it, or the chip has no such bus.</summary>
    Apb4Unreachable,

    /// <summary>The PLL cannot make 48 MHz beside the core's frequency, or the chip has no HSI48.</summary>
    UsbUnreachable,

    /// <summary>The internal oscillator is not accurate enough to make USB's clock with the PLL.</summary>
    UsbNeedsExternalSource,

    /// <summary>Another PLL is running, and shares settings or a source with the main one.</summary>
    OtherPllRunning,

    /// <summary>An STM32H755's core supply has not been chosen. Set <c>SvdSupply</c>.</summary>
    SupplyNotSetUp,

    /// <summary>The plan needs voltage scale 0, which an STM32H755 has only when its LDO supplies the core.</summary>
    NeedsLdo,

    /// <summary>An oscillator did not start or stop.</summary>
    SourceTimeout,

    /// <summary>The PLL did not lock or stop.</summary>
    PllTimeout,

    /// <summary>The regulator did not reach its voltage.</summary>
    VoltageTimeout,

    /// <summary>The chip did not take the new system clock or wait states.</summary>
    SwitchTimeout,
}
