namespace Svd.Stm32.Drivers;

/// <summary>An STM32F103's clock registers. Its regulator has no settings.</summary>
internal readonly struct F1Clocks(RccF1.Block rcc) : IClockHardware
{
    public ClockChip Chip => ClockChip.STM32F103;

    public nuint Control => rcc.CR.Address;

    public uint InternalReady => 1 << 1;

    public uint InternalWaitStates => 0;

    public SystemClock Selected
    {
        get => (SystemClock)rcc.CFGR.Read().SWS;
        set => rcc.CFGR.Modify(new() { SW = (RccF1.Sw)value });
    }

    public uint WaitStates
    {
        get => (uint)Flash.ACR.Read().LATENCY;
        set => Flash.ACR.Modify(new() { LATENCY = (FlashF1.Latency)value });
    }

    private static FlashF1.Block Flash => new(0x4002_2000);

    public ClockStatus Check(in ClockPlan plan, uint polls) => ClockStatus.Ok;

    public void Divide(in Prescalers prescalers) =>
        rcc.CFGR.Modify(
            new()
            {
                HPRE = (RccF1.Hpre)prescalers.Core,
                PPRE1 = (RccF1.Ppre)prescalers.Apb1,
                PPRE2 = (RccF1.Ppre)prescalers.Apb2,
                ADCPRE = (RccF1.Adcpre)prescalers.Adc,
            }
        );

    public bool LeaveOverDrive(uint polls) => true;

    public bool ResetInternalDivider(uint polls) => true;

    public bool SetVoltage(in ClockPlan plan, uint polls)
    {
        // As after reset. A divided AHB needs the prefetch buffer, which may only be switched at a clock like this.
        Flash.ACR.Modify(new() { PRFTBE = true, HLFCYA = false });
        return true;
    }

    public void ConfigurePll(in ClockPlan plan)
    {
        bool isExternal = plan.Request.Source.IsExternal;
        rcc.CFGR.Modify(
            new()
            {
                PLLSRC = (RccF1.Pllsrc)(isExternal ? 1 : 0),
                PLLXTPRE = (RccF1.Pllxtpre)(isExternal ? plan.PllM - 1 : 0),
                PLLMUL = (RccF1.Pllmul)(plan.PllN - 2),
                USBPRE = (RccF1.Usbpre)(plan.System <= ClockLimits.UsbFrequency ? 1 : 0),
            }
        );
    }

    public bool FinishVoltage(in ClockPlan plan, uint polls) => true;

    public void RouteUsb(UsbClock source) { }

    public void FinishFlash(in ClockPlan plan) => WaitStates = plan.WaitStates;

    public ClockRates Read(uint external)
    {
        RccF1.Cfgr settings = rcc.CFGR.Read();
        uint hsi = Clocks.AfterReset(rcc);
        uint multiplier = Math.Min((uint)settings.PLLMUL + 2, 16);
        uint pll = settings.PLLSRC == 0 ? hsi / 2 * multiplier : (external * multiplier) >> (int)settings.PLLXTPRE;
        uint system = (SystemClock)settings.SWS switch
        {
            SystemClock.Internal => hsi,
            SystemClock.External => external,
            _ => pll,
        };
        Prescalers prescalers = new()
        {
            Core = (byte)settings.HPRE,
            Apb1 = (byte)settings.PPRE1,
            Apb2 = (byte)settings.PPRE2,
            Adc = (byte)settings.ADCPRE,
        };
        uint usb = settings.USBPRE == RccF1.Usbpre.Div1 ? pll : pll * 2 / 3;
        return new(Chip, system, prescalers) { Usb = rcc.CR.Read().PLLRDY ? usb : 0 };
    }
}
