using static Svd.Stm32.Drivers.ClockLimits;

namespace Svd.Stm32.Drivers;

/// <summary>Turns a request into a plan. It touches no register.</summary>
internal static class ClockSolver
{
    private const uint LeastCrystal = 4 * MHz;
    private const uint MostSupply = 3600;

    public static ClockStatus Solve(ClockChip chip, in ClockRequest request, out ClockPlan plan)
    {
        plan = default;
        if (chip is < ClockChip.STM32F103 or > ClockChip.STM32H755)
        {
            return ClockStatus.WrongChip;
        }

        ClockLimits limits = new(chip);
        if (Check(limits, request) is not ClockStatus.Ok and var refusal)
        {
            return refusal;
        }

        // The PLL stays off if the source will do.
        ClockStatus direct = Search(limits, request, usesPll: false, ref plan);
        if (direct == ClockStatus.Ok)
        {
            return direct;
        }

        ClockStatus multiplied = Search(limits, request, usesPll: true, ref plan);
        return multiplied == ClockStatus.CoreUnreachable ? direct : multiplied;
    }

    private static ClockStatus Check(in ClockLimits limits, in ClockRequest request)
    {
        ClockSource source = request.Source;
        uint least = source.IsBypassed ? limits.LeastBypass : LeastCrystal;
        uint most = source.IsBypassed ? limits.MostBypass : limits.MostCrystal;
        return request switch
        {
            _ when source.IsExternal && (source.Frequency < least || source.Frequency > most) =>
                ClockStatus.SourceOutOfRange,
            { Source.Kind: SourceKind.AnalogBypass } when limits.Chip != ClockChip.STM32H533 =>
                ClockStatus.SourceOutOfRange,
            _ when request.Supply < limits.LeastSupply || request.Supply > MostSupply => ClockStatus.SupplyOutOfRange,
            _ when request.Core > limits.FastestSystem(request.Supply) => ClockStatus.CoreTooFast,
            { Core: 0 } => ClockStatus.CoreUnreachable,
            { Ahb: not 0 } when request.Ahb != request.Core && limits.Chip != ClockChip.STM32H755 =>
                ClockStatus.AhbUnreachable,
            { Apb3: not 0 } when !limits.IsH5OrH7 => ClockStatus.Apb3Unreachable,
            { Apb4: not 0 } when limits.Chip != ClockChip.STM32H755 => ClockStatus.Apb4Unreachable,
            { Usb: UsbClock.Pll } when !source.IsExternal => ClockStatus.UsbNeedsExternalSource,
            { Usb: UsbClock.None or UsbClock.Pll } => ClockStatus.Ok,
            { Usb: UsbClock.Hsi48 } when limits.IsH5OrH7 => ClockStatus.Ok,
            _ => ClockStatus.UsbUnreachable,
        };
    }

    /// <summary>Takes the slowest system clock that a prescaler divides to the core's frequency.</summary>
    private static ClockStatus Search(in ClockLimits limits, in ClockRequest request, bool usesPll, ref ClockPlan plan)
    {
        uint source = request.Source.IsExternal ? request.Source.Frequency : limits.Internal;
        uint fastest = limits.FastestSystem(request.Supply);
        ClockStatus status = ClockStatus.CoreUnreachable;
        for (uint code = 0; code <= Prescalers.LastAhbCode; code = Prescalers.NextAhbCode(code))
        {
            uint system = request.Core << Prescalers.AhbShift(code);
            if (system > fastest)
            {
                break;
            }

            Pll pll = default;
            ClockStatus found =
                usesPll ? PllSolver.Solve(limits, request, system, out pll)
                : system != source ? ClockStatus.CoreUnreachable
                : request.Usb == UsbClock.Pll ? ClockStatus.UsbUnreachable
                : ClockStatus.Ok;
            if (found == ClockStatus.Ok)
            {
                return ChooseLevel(limits, request, pll, (byte)code, ref plan);
            }

            status = found == ClockStatus.UsbUnreachable ? found : status;
        }

        return status;
    }

    /// <summary>Takes the lowest voltage that allows all that was asked.</summary>
    private static ClockStatus ChooseLevel(
        in ClockLimits limits,
        in ClockRequest request,
        in Pll pll,
        byte coreCode,
        ref ClockPlan plan
    )
    {
        uint system = request.Core << Prescalers.AhbShift(coreCode);
        ClockStatus status = ClockStatus.CoreTooFast;
        for (int index = 0; index < limits.LevelCount; index++)
        {
            VoltageLevel level = limits.Level(index);
            bool isOverDrive = limits.IsOverDrive(index);
            if (system > level.System * MHz || (isOverDrive && (pll.M == 0 || request.Supply < LowSupply)))
            {
                continue;
            }

            Prescalers prescalers = new() { Core = coreCode };
            status = BusSolver.Solve(limits, level, request, ref prescalers);
            if (status == ClockStatus.Ok)
            {
                uint ahb = request.Core >> Prescalers.AhbShift(prescalers.Ahb);
                uint waitStates = limits.WaitStates(level, request.Supply, system, Math.Max(ahb, 1));
                plan = new(limits.Chip, request, system, pll, prescalers)
                {
                    WaitStates = waitStates,
                    WriteDelay = limits.WriteDelay(waitStates, ahb),
                    VoltageScale = level.Scale,
                    OverDrive = isOverDrive,
                };
                break;
            }
        }

        return status;
    }
}
