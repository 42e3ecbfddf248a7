using Svd.Firmware;

namespace Svd.Stm32.Drivers;

/// <summary>An STM32H755's clock registers. Its voltage scale 0 is scale 1 with the LDO's over-drive.</summary>
internal readonly struct H7Clocks(RccH7.Block rcc) : IClockHardware
{
    // VOSRDY in D3CR, and ACTVOSRDY in CSR1.
    private const uint VoltageReady = 1 << 13;

    public ClockChip Chip => ClockChip.STM32H755;

    public nuint Control => rcc.CR.Address;

    public uint InternalReady => 1 << 2;

    public uint InternalWaitStates => 1;

    public SystemClock Selected
    {
        get => HighSeries.ClockOf((uint)rcc.CFGR.Read().SWS);
        set => rcc.CFGR.Modify(new() { SW = (RccH7.Sw)HighSeries.CodeOf(value) });
    }

    // The write delay is that of reset, which suits any frequency, until the last step.
    public uint WaitStates
    {
        get => Flash.ACR.Read().LATENCY;
        set => Flash.ACR.Modify(new() { LATENCY = (byte)value, WRHIGHFREQ = 3 });
    }

    private static FlashH7.Block Flash => new(0x5200_2000);

    private static PwrH7rm0399.Block Power => new(0x5802_4800);

    private static SyscfgH7od.Block Configuration => new(0x5800_0400);

    public ClockStatus Check(in ClockPlan plan, uint polls) =>
        !ClockSwitch.Until(Power.CSR1.Address, VoltageReady, true, polls) ? ClockStatus.SupplyNotSetUp
        : plan.VoltageScale == 0 && !Power.CR3.Read().LDOEN ? ClockStatus.NeedsLdo
        : ClockStatus.Ok;

    public void Divide(in Prescalers prescalers)
    {
        rcc.D1CFGR.Modify(
            new()
            {
                D1CPRE = (RccH7.Hpre)prescalers.Core,
                HPRE = (RccH7.Hpre)prescalers.Ahb,
                D1PPRE = (RccH7.Ppre)prescalers.Apb3,
            }
        );
        rcc.D2CFGR.Modify(new() { D2PPRE1 = (RccH7.Ppre)prescalers.Apb1, D2PPRE2 = (RccH7.Ppre)prescalers.Apb2 });
        rcc.D3CFGR.Modify(new() { D3PPRE = (RccH7.Ppre)prescalers.Apb4 });
    }

    public bool LeaveOverDrive(uint polls)
    {
        using (CriticalSection.Enter())
        {
            rcc.APB4ENR.Modify(new() { SYSCFGEN = true });
        }

        // The clock takes a moment to reach the peripheral.
        rcc.APB4ENR.Read();
        return Configuration.PWRCR.Read().ODEN == 0 || SetOverDrive(0, polls);
    }

    public bool ResetInternalDivider(uint polls)
    {
        rcc.CR.Modify(new() { HSIDIV = RccH7.Hsidiv.Div1 });
        return ClockSwitch.Until(Control, HighSeries.InternalDividerReady, true, polls);
    }

    public bool SetVoltage(in ClockPlan plan, uint polls)
    {
        Power.D3CR.Modify(new() { VOS = (PwrH7rm0399.Vos)(4 - Math.Max(plan.VoltageScale, 1)) });
        return AwaitVoltage(polls) && (plan.VoltageScale != 0 || SetOverDrive(1, polls));
    }

    public void ConfigurePll(in ClockPlan plan)
    {
        rcc.PLLCKSELR.Modify(
            new()
            {
                PLLSRC = plan.Request.Source.IsExternal ? RccH7.Pllsrc.Hse : RccH7.Pllsrc.Hsi,
                DIVM = { [0] = (RccH7.Pllm)plan.PllM },
            }
        );
        rcc.PLLCFGR.Modify(
            new()
            {
                PLLRGE = { [0] = (RccH7.Pllrge)plan.Pll.Range },
                PLLVCOSEL = { [0] = (RccH7.Pllvcosel)(plan.Pll.Range == 0 ? 1 : 0) },
                PLLFRACEN = { [0] = false },
                DIVPEN = { [0] = true },
                DIVQEN = { [0] = true },
                DIVREN = { [0] = true },
            }
        );

        // R clocks the trace port, and a debugger that touches that hangs without it.
        rcc.PLLDIVR[0]
            .Modify(
                new()
                {
                    PLLN = (RccH7.Plln)(plan.PllN - 1),
                    PLLP = (RccH7.Plldiv)(plan.PllP - 1),
                    PLLQ = (RccH7.Plldiv)(plan.PllQ - 1),
                    PLLR = (RccH7.Plldiv)(plan.PllP - 1),
                }
            );
    }

    public bool FinishVoltage(in ClockPlan plan, uint polls) => true;

    public void RouteUsb(UsbClock source)
    {
        if (source != UsbClock.None)
        {
            rcc.D2CCIP2R.Modify(new() { USBSEL = (RccH7.Usbsel)HighSeries.CodeOf(source) });
        }
    }

    public void FinishFlash(in ClockPlan plan) =>
        Flash.ACR.Modify(new() { LATENCY = (byte)plan.WaitStates, WRHIGHFREQ = (byte)plan.WriteDelay });

    public ClockRates Read(uint external)
    {
        RccH7.Cr control = rcc.CR.Read();
        RccH7.Cfgr settings = rcc.CFGR.Read();
        RccH7.Pllckselr selection = rcc.PLLCKSELR.Read();
        RccH7.Pllcfgr pll = rcc.PLLCFGR.Read();
        RccH7.Plldivr dividers = rcc.PLLDIVR[0].Read();
        uint hsi = HighSeries.UndividedInternal >> (int)control.HSIDIV;
        uint input = HighSeries.RateOf((uint)selection.PLLSRC, hsi, external, pll: 0);
        uint fraction = pll.PLLFRACEN[0] ? rcc.PLLFRACR[0].Read().FRACN : 0u;
        uint vco = Pll.Vco(input, (uint)selection.DIVM[0], (uint)dividers.PLLN + 1, fraction);
        uint system = HighSeries.RateOf((uint)settings.SWS, hsi, external, vco / ((uint)dividers.PLLP + 1));
        uint q = control.PLLRDY[0] && pll.DIVQEN[0] ? vco / ((uint)dividers.PLLQ + 1) : 0;
        var first = rcc.D1CFGR.Read();
        var second = rcc.D2CFGR.Read();
        Prescalers prescalers = new()
        {
            Core = (byte)first.D1CPRE,
            Ahb = (byte)first.HPRE,
            Apb1 = (byte)second.D2PPRE1,
            Apb2 = (byte)second.D2PPRE2,
            Apb3 = (byte)first.D1PPRE,
            Apb4 = (byte)rcc.D3CFGR.Read().D3PPRE,
            HasFastTimers = settings.TIMPRE != 0,
        };
        return new(Chip, system, prescalers)
        {
            PllQ = q,
            Usb = HighSeries.UsbRateOf((uint)rcc.D2CCIP2R.Read().USBSEL, q, control.HSI48RDY),
            IsOfCortexM4 = !ThisCore.IsCortexM7(),
        };
    }

    private static bool SetOverDrive(byte enable, uint polls)
    {
        Configuration.PWRCR.Modify(new() { ODEN = enable });
        Configuration.PWRCR.Read();
        return AwaitVoltage(polls);
    }

    private static bool AwaitVoltage(uint polls) =>
        ClockSwitch.Until(Power.D3CR.Address, VoltageReady, true, polls)
        && ClockSwitch.Until(Power.CSR1.Address, VoltageReady, true, polls);
}
