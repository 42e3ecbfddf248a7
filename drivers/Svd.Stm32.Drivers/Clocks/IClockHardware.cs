namespace Svd.Stm32.Drivers;

/// <summary>What can drive the system clock.</summary>
internal enum SystemClock
{
    Internal,
    External,
    Pll,
    Other,
}

/// <summary>A series' RCC, PWR and FLASH. Each is a struct, so that firmware links only its own.</summary>
internal interface IClockHardware
{
    ClockChip Chip { get; }

    /// <summary>The address of RCC's <c>CR</c>, whose bits for HSE and the PLLs are the same in all series.</summary>
    nuint Control { get; }

    /// <summary><c>HSIRDY</c>'s mask.</summary>
    uint InternalReady { get; }

    /// <summary>The wait states that the internal oscillator can need, at any voltage and with any divider.</summary>
    uint InternalWaitStates { get; }

    /// <summary>Setting it asks for a clock; getting it gives the one in use.</summary>
    SystemClock Selected { get; set; }

    uint WaitStates { get; set; }

    /// <summary>Whether this board can take the plan.</summary>
    ClockStatus Check(in ClockPlan plan, uint polls);

    void Divide(in Prescalers prescalers);

    /// <summary>On the internal oscillator, before the PLL stops.</summary>
    bool LeaveOverDrive(uint polls);

    /// <summary>With the PLL off, gives the internal oscillator the frequency that it has after reset.</summary>
    bool ResetInternalDivider(uint polls);

    /// <summary>On the undivided internal oscillator, with the PLL off.</summary>
    bool SetVoltage(in ClockPlan plan, uint polls);

    void ConfigurePll(in ClockPlan plan);

    /// <summary>With the PLL locked, but not yet in use.</summary>
    bool FinishVoltage(in ClockPlan plan, uint polls);

    void RouteUsb(UsbClock source);

    /// <summary>At the final frequency.</summary>
    void FinishFlash(in ClockPlan plan);

    /// <param name="external">HSE's frequency in Hz.</param>
    ClockRates Read(uint external);
}
