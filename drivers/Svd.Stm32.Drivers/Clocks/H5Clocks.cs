namespace Svd.Stm32.Drivers;

/// <summary>An STM32H533's clock registers.</summary>
internal readonly struct H5Clocks(RccH5.Block rcc) : IClockHardware
{
    private const uint VoltageReady = 1 << 3;

    public ClockChip Chip => ClockChip.STM32H533;

    public nuint Control => rcc.CR.Address;

    public uint InternalReady => 1 << 1;

    public uint InternalWaitStates => 3;

    public SystemClock Selected
    {
        get => HighSeries.ClockOf((uint)rcc.CFGR.Read().SWS);
        set => rcc.CFGR.Modify(new() { SW = (RccH5.Sw)HighSeries.CodeOf(value) });
    }

    public uint WaitStates
    {
        get => Flash.ACR.Read().LATENCY;
        set => Flash.ACR.Modify(new() { LATENCY = (byte)value, WRHIGHFREQ = (byte)Math.Min(value / 2, 2) });
    }

    private static FlashH5.Block Flash => new(0x4002_2000);

    private static PwrH5.Block Power => new(0x4402_0800);

    public ClockStatus Check(in ClockPlan plan, uint polls) => ClockStatus.Ok;

    public void Divide(in Prescalers prescalers) =>
        rcc.CFGR2.Modify(
            new()
            {
                HPRE = (RccH5.Hpre)prescalers.Core,
                PPRE1 = (RccH5.Ppre)prescalers.Apb1,
                PPRE2 = (RccH5.Ppre)prescalers.Apb2,
                PPRE3 = (RccH5.Ppre)prescalers.Apb3,
            }
        );

    public bool LeaveOverDrive(uint polls) => true;

    public bool ResetInternalDivider(uint polls)
    {
        rcc.CR.Modify(new() { HSIDIV = RccH5.Hsidiv.Div2 });
        return ClockSwitch.Until(Control, HighSeries.InternalDividerReady, true, polls);
    }

    public bool SetVoltage(in ClockPlan plan, uint polls)
    {
        Power.VOSCR.Modify(new() { VOS = (PwrH5.Vos)(3 - plan.VoltageScale) });
        return ClockSwitch.Until(Power.VOSSR.Address, VoltageReady, true, polls);
    }

    public void ConfigurePll(in ClockPlan plan)
    {
        rcc.PLLCFGR[0]
            .Modify(
                new()
                {
                    PLLSRC = plan.Request.Source.IsExternal ? RccH5.Pllsrc.Hse : RccH5.Pllsrc.Hsi,
                    DIVM = (RccH5.Pllm)plan.PllM,
                    PLLRGE = (RccH5.Pllrge)plan.Pll.Range,
                    PLLVCOSEL = (RccH5.Pllvcosel)(plan.Pll.Range == 0 ? 1 : 0),
                    PLLFRACEN = false,
                    PLLPEN = true,
                    PLLQEN = true,
                    PLLREN = false,
                }
            );
        rcc.PLLDIVR[0]
            .Modify(
                new()
                {
                    PLLN = (RccH5.Plln)(plan.PllN - 1),
                    PLLP = (RccH5.Plldiv)(plan.PllP - 1),
                    PLLQ = (RccH5.Plldiv)(plan.PllQ - 1),
                }
            );
    }

    public bool FinishVoltage(in ClockPlan plan, uint polls) => true;

    public void RouteUsb(UsbClock source)
    {
        if (source != UsbClock.None)
        {
            rcc.CCIPR4.Modify(new() { USBSEL = (RccH5.Usbsel)HighSeries.CodeOf(source) });
        }
    }

    public void FinishFlash(in ClockPlan plan) =>
        Flash.ACR.Modify(new() { LATENCY = (byte)plan.WaitStates, WRHIGHFREQ = (byte)plan.WriteDelay });

    public ClockRates Read(uint external)
    {
        RccH5.Cr control = rcc.CR.Read();
        RccH5.Cfgr settings = rcc.CFGR.Read();
        RccH5.Cfgr2 buses = rcc.CFGR2.Read();
        RccH5.Pllcfgr pll = rcc.PLLCFGR[0].Read();
        RccH5.Plldivr dividers = rcc.PLLDIVR[0].Read();
        uint hsi = HighSeries.UndividedInternal >> (int)control.HSIDIV;

        // PLLSRC counts the oscillators from 1, where SW counts them from 0.
        uint input = pll.PLLSRC == 0 ? 0 : HighSeries.RateOf((uint)pll.PLLSRC - 1, hsi, external, pll: 0);
        uint fraction = pll.PLLFRACEN ? rcc.PLLFRACR[0].Read().PLLFRACN : 0u;
        uint vco = Pll.Vco(input, (uint)pll.DIVM, (uint)dividers.PLLN + 1, fraction);
        uint system = HighSeries.RateOf((uint)settings.SWS, hsi, external, vco / ((uint)dividers.PLLP + 1));
        uint q = control.PLLRDY[0] && pll.PLLQEN ? vco / ((uint)dividers.PLLQ + 1) : 0;
        Prescalers prescalers = new()
        {
            Core = (byte)buses.HPRE,
            Apb1 = (byte)buses.PPRE1,
            Apb2 = (byte)buses.PPRE2,
            Apb3 = (byte)buses.PPRE3,
            HasFastTimers = settings.TIMPRE != 0,
        };
        return new(Chip, system, prescalers)
        {
            PllQ = q,
            Usb = HighSeries.UsbRateOf((uint)rcc.CCIPR4.Read().USBSEL, q, control.HSI48RDY),
        };
    }
}
