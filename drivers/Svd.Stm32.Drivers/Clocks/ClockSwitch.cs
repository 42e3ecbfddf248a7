using Svd.Firmware;

namespace Svd.Stm32.Drivers;

/// <summary>
/// The order of steps. Every change goes by way of the internal oscillator, which is within the limits of any voltage
/// and any prescaler. So going up, going down and failing are one case.
/// </summary>
internal static class ClockSwitch
{
    private const uint InternalOn = 1;
    private const uint Hsi48On = 1 << 12;
    private const uint ExternalOn = 1 << 16;
    private const uint ExternalBypass = 1 << 18;
    private const uint ExternalDigital = 1 << 20;
    private const uint ExternalMode = ExternalBypass | ExternalDigital;
    private const uint PllOn = 1 << 24;
    private const uint OtherPllsOn = (1 << 26) | (1 << 28);

    // A poll takes at least 4 cycles, and ST's HAL gives a crystal 100 ms.
    private const uint HertzToAPoll = 40;

    // A prescaler takes up to 16 cycles of the AHB to change.
    private const int ReadsToSettle = 16;

    public static ClockStatus Start<T>(T hardware, in ClockRequest request, out ClockRates rates)
        where T : struct, IClockHardware
    {
        ClockStatus status = ClockSolver.Solve(hardware.Chip, request, out ClockPlan plan);
        status = status == ClockStatus.Ok ? Change(hardware, plan) : status;
        rates = hardware.Read(request.Source.Frequency);
        return status;
    }

    public static ClockStatus Apply<T>(T hardware, in ClockPlan plan, out ClockRates rates)
        where T : struct, IClockHardware
    {
        bool fits = plan.Chip != ClockChip.None && plan.Chip == hardware.Chip;
        ClockStatus status = fits ? Change(hardware, plan) : ClockStatus.WrongChip;
        rates = hardware.Read(plan.Request.Source.Frequency);
        return status;
    }

    /// <summary>Waits until all of a register's bits in the mask are set, or all are clear.</summary>
    public static bool Until(nuint address, uint mask, bool isSet, uint polls)
    {
        RawReadOnlyRegister<uint> register = new(address);
        while ((register.Read() & mask) != (isSet ? mask : 0))
        {
            if (--polls == 0)
            {
                return false;
            }
        }

        return true;
    }

    private static ClockStatus Change<T>(T hardware, in ClockPlan plan)
        where T : struct, IClockHardware
    {
        uint polls = plan.Request.Polls != 0 ? plan.Request.Polls : new ClockLimits(plan.Chip).Internal / HertzToAPoll;
        ClockStatus status =
            Get(hardware.Control, OtherPllsOn) != 0 ? ClockStatus.OtherPllRunning : hardware.Check(plan, polls);
        if (status == ClockStatus.Ok)
        {
            status = Park(hardware, plan, polls);
        }

        if (status == ClockStatus.Ok && (status = Raise(hardware, plan, polls)) != ClockStatus.Ok)
        {
            Park(hardware, plan, polls);
        }

        return status;
    }

    /// <summary>Goes to the internal oscillator with the PLL off, and with wait states for both ends.</summary>
    private static ClockStatus Park<T>(T hardware, in ClockPlan plan, uint polls)
        where T : struct, IClockHardware
    {
        Set(hardware.Control, InternalOn, InternalOn);
        if (!Until(hardware.Control, hardware.InternalReady, true, polls))
        {
            return ClockStatus.SourceTimeout;
        }

        uint waitStates = Math.Max(Math.Max(hardware.WaitStates, hardware.InternalWaitStates), plan.WaitStates);
        hardware.WaitStates = waitStates;
        if (hardware.WaitStates != waitStates || !Select(hardware, SystemClock.Internal, polls))
        {
            return ClockStatus.SwitchTimeout;
        }

        hardware.Divide(default);
        SetTimeBase(hardware, plan);
        ClockStatus status =
            !hardware.LeaveOverDrive(polls) ? ClockStatus.VoltageTimeout
            : !Turn(hardware.Control, PllOn, false, polls) ? ClockStatus.PllTimeout
            : !hardware.ResetInternalDivider(polls) ? ClockStatus.SourceTimeout
            : ClockStatus.Ok;
        SetTimeBase(hardware, plan);
        return status;
    }

    private static ClockStatus Raise<T>(T hardware, in ClockPlan plan, uint polls)
        where T : struct, IClockHardware
    {
        ClockRequest request = plan.Request;
        if (
            (request.Source.IsExternal && !StartExternal(hardware.Control, plan, polls))
            || (request.Usb == UsbClock.Hsi48 && !Turn(hardware.Control, Hsi48On, true, polls))
        )
        {
            return ClockStatus.SourceTimeout;
        }

        if (!hardware.SetVoltage(plan, polls))
        {
            return ClockStatus.VoltageTimeout;
        }

        SystemClock clock = request.Source.IsExternal ? SystemClock.External : SystemClock.Internal;
        if (plan.UsesPll)
        {
            clock = SystemClock.Pll;
            hardware.ConfigurePll(plan);
            if (!Turn(hardware.Control, PllOn, true, polls))
            {
                return ClockStatus.PllTimeout;
            }

            if (!hardware.FinishVoltage(plan, polls))
            {
                return ClockStatus.VoltageTimeout;
            }
        }

        hardware.Divide(plan.Prescalers);
        for (int reads = 0; reads < ReadsToSettle; reads++)
        {
            _ = hardware.Selected;
        }

        if (!Select(hardware, clock, polls))
        {
            return ClockStatus.SwitchTimeout;
        }

        SetTimeBase(hardware, plan);
        hardware.FinishFlash(plan);
        hardware.RouteUsb(request.Usb);
        return ClockStatus.Ok;
    }

    private static bool StartExternal(nuint control, in ClockPlan plan, uint polls)
    {
        ClockSource source = plan.Request.Source;
        bool isDigital = source.Kind == SourceKind.Bypass && plan.Chip == ClockChip.STM32H533;
        uint mode = (source.IsBypassed ? ExternalBypass : 0) | (isDigital ? ExternalDigital : 0);

        // The mode changes only while the oscillator is off.
        if (Get(control, ExternalMode) != mode)
        {
            if (!Turn(control, ExternalOn, false, polls))
            {
                return false;
            }

            Set(control, ExternalMode, mode);
        }

        if (Turn(control, ExternalOn, true, polls))
        {
            return true;
        }

        Set(control, ExternalOn, 0);
        return false;
    }

    private static bool Select<T>(T hardware, SystemClock clock, uint polls)
        where T : struct, IClockHardware
    {
        hardware.Selected = clock;
        while (hardware.Selected != clock)
        {
            if (--polls == 0)
            {
                return false;
            }
        }

        return true;
    }

    private static void SetTimeBase<T>(T hardware, in ClockPlan plan)
        where T : struct, IClockHardware =>
        Processor.TimerFrequency = Math.Max(hardware.Read(plan.Request.Source.Frequency).SysTick, 1);

    // The ready flag is the next bit.
    private static bool Turn(nuint control, uint bit, bool isOn, uint polls)
    {
        Set(control, bit, isOn ? bit : 0);
        return Until(control, bit << 1, isOn, polls);
    }

    private static uint Get(nuint control, uint mask) => new RawReadOnlyRegister<uint>(control).Read() & mask;

    private static void Set(nuint control, uint mask, uint bits)
    {
        using CriticalSection section = CriticalSection.Enter();
        RawRegister<uint> register = new(control, 0);
        register.Write((register.Read() & ~mask) | bits);
    }
}
