using Svd.Firmware;

namespace Svd.Stm32.Drivers;

/// <summary>An STM32F4's clock registers. The chips share their types, so it asks the chip which one it is.</summary>
internal readonly struct F4Clocks(RccF4.Block rcc) : IClockHardware
{
    private const uint VoltageReady = 1 << 14;
    private const uint OverDriveReady = 1 << 16;
    private const uint OverDriveInUse = 1 << 17;

    public ClockChip Chip { get; } = ThisCore.ClockChipOfF4();

    public nuint Control => rcc.CR.Address;

    public uint InternalReady => 1 << 1;

    public uint InternalWaitStates => 0;

    public SystemClock Selected
    {
        get => (SystemClock)rcc.CFGR.Read().SWS;
        set => rcc.CFGR.Modify(new() { SW = (RccF4.Sw)value });
    }

    public uint WaitStates
    {
        get => (uint)Flash.ACR.Read().LATENCY;
        set => Flash.ACR.Modify(new() { LATENCY = (FlashF4.Latency)value });
    }

    private static FlashF4.Block Flash => new(0x4002_3C00);

    private static PwrF4.Block Power => new(0x4000_7000);

    public ClockStatus Check(in ClockPlan plan, uint polls) => ClockStatus.Ok;

    public void Divide(in Prescalers prescalers) =>
        rcc.CFGR.Modify(
            new()
            {
                HPRE = (RccF4.Hpre)prescalers.Core,
                PPRE1 = (RccF4.Ppre)prescalers.Apb1,
                PPRE2 = (RccF4.Ppre)prescalers.Apb2,
            }
        );

    public bool LeaveOverDrive(uint polls)
    {
        using (CriticalSection.Enter())
        {
            rcc.APB1ENR.Modify(new() { PWREN = true });
        }

        // The clock takes a moment to reach the peripheral.
        rcc.APB1ENR.Read();
        return Chip != ClockChip.STM32F429 || (UseOverDrive(false, polls) && StartOverDrive(false, polls));
    }

    public bool ResetInternalDivider(uint polls) => true;

    public bool SetVoltage(in ClockPlan plan, uint polls)
    {
        Power.CR1.Modify(
            Chip == ClockChip.STM32F405
                ? new() { VOS_SCALE1 = plan.VoltageScale == 1 }
                : new() { VOS = (PwrF4.Vos)(4 - plan.VoltageScale) }
        );

        // ST's examples leave prefetch off on that revision.
        Flash.ACR.Modify(new() { PRFTEN = plan.Request.Supply >= ClockLimits.LowSupply && !ThisCore.IsFirstF405() });
        return true;
    }

    public void ConfigurePll(in ClockPlan plan) =>
        rcc.PLLCFGR.Modify(
            new()
            {
                PLLSRC = plan.Request.Source.IsExternal ? RccF4.Pllsrc.Hse : RccF4.Pllsrc.Hsi,
                PLLM = (RccF4.Pllm)plan.PllM,
                PLLN = (RccF4.Plln)plan.PllN,
                PLLP = (RccF4.Pllp)((plan.PllP / 2) - 1),
                PLLQ = (RccF4.Pllq)plan.PllQ,
            }
        );

    // The scale takes effect only once the PLL is on.
    public bool FinishVoltage(in ClockPlan plan, uint polls) =>
        ClockSwitch.Until(Power.CSR1.Address, VoltageReady, true, polls)
        && (!plan.OverDrive || (StartOverDrive(true, polls) && UseOverDrive(true, polls)));

    public void RouteUsb(UsbClock source)
    {
        if (source == UsbClock.Pll && Chip == ClockChip.STM32F413)
        {
            rcc.DCKCFGR2.Modify(new() { CLK48SEL = default });
        }
    }

    public void FinishFlash(in ClockPlan plan) =>
        Flash.ACR.Modify(new() { LATENCY = (FlashF4.Latency)plan.WaitStates, ICEN = true });

    public ClockRates Read(uint external)
    {
        RccF4.Cfgr settings = rcc.CFGR.Read();
        RccF4.Pllcfgr pll = rcc.PLLCFGR.Read();
        uint hsi = Clocks.AfterReset(rcc);
        uint vco = Pll.Vco(pll.PLLSRC == RccF4.Pllsrc.Hse ? external : hsi, (uint)pll.PLLM, (uint)pll.PLLN);
        uint system = (SystemClock)settings.SWS switch
        {
            SystemClock.Internal => hsi,
            SystemClock.External => external,
            _ => vco / (2 * ((uint)pll.PLLP + 1)),
        };
        Prescalers prescalers = new()
        {
            Core = (byte)settings.HPRE,
            Apb1 = (byte)settings.PPRE1,
            Apb2 = (byte)settings.PPRE2,
            HasFastTimers = Chip is ClockChip.STM32F413 or ClockChip.STM32F429 && rcc.DCKCFGR.Read().TIMPRE != 0,
        };
        uint q = rcc.CR.Read().PLLRDY && pll.PLLQ != 0 ? vco / (uint)pll.PLLQ : 0;
        bool usbHasOtherPll = Chip == ClockChip.STM32F413 && rcc.DCKCFGR2.Read().CLK48SEL != 0;
        return new(Chip, system, prescalers) { PllQ = q, Usb = usbHasOtherPll ? 0 : q };
    }

    private static bool StartOverDrive(bool isOn, uint polls)
    {
        Power.CR1.Modify(new() { ODEN = isOn });
        return ClockSwitch.Until(Power.CSR1.Address, OverDriveReady, isOn, polls);
    }

    private static bool UseOverDrive(bool isOn, uint polls)
    {
        Power.CR1.Modify(new() { ODSWEN = isOn });
        return ClockSwitch.Until(Power.CSR1.Address, OverDriveInUse, isOn, polls);
    }
}
