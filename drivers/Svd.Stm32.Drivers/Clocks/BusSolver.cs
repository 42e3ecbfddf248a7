using static Svd.Stm32.Drivers.ClockLimits;

namespace Svd.Stm32.Drivers;

/// <summary>Finds the prescalers below the core. A bus that was left open gets the fastest clock that fits.</summary>
internal static class BusSolver
{
    private const uint FastestAdcOfF1 = 14 * MHz;

    public static ClockStatus Solve(
        in ClockLimits limits,
        VoltageLevel level,
        in ClockRequest request,
        ref Prescalers prescalers
    )
    {
        // A slow APB can need a slower AHB. If none helps, the fault is the one found at the fastest.
        ClockStatus firstFault = ClockStatus.AhbUnreachable;
        uint lastCode = limits.Chip == ClockChip.STM32H755 ? Prescalers.LastAhbCode : 0;
        for (uint code = 0; code <= lastCode; code = Prescalers.NextAhbCode(code))
        {
            int shift = Prescalers.AhbShift(code);
            if (!Fits(request.Core, shift, request.Ahb, level.Ahb))
            {
                continue;
            }

            prescalers.Ahb = (byte)code;
            ClockStatus status = DivideApbs(level, request, shift, ref prescalers);
            if (status == ClockStatus.Ok)
            {
                uint apb2 = request.Core >> (shift + Prescalers.ApbShift(prescalers.Apb2));
                prescalers.Adc = (byte)(limits.IsF1 ? (Math.Max(apb2, 1) - 1) / (2 * FastestAdcOfF1) : 0);
                return status;
            }

            firstFault = firstFault == ClockStatus.AhbUnreachable ? status : firstFault;
        }

        return firstFault;
    }

    private static ClockStatus DivideApbs(
        VoltageLevel level,
        in ClockRequest request,
        int ahbShift,
        ref Prescalers codes
    )
    {
        (uint core, uint most) = (request.Core, level.OtherApb);
        return !Divide(core, ahbShift, request.Apb1, level.Apb1, out codes.Apb1) ? ClockStatus.Apb1Unreachable
            : !Divide(core, ahbShift, request.Apb2, most, out codes.Apb2) ? ClockStatus.Apb2Unreachable
            : !Divide(core, ahbShift, request.Apb3, most, out codes.Apb3) ? ClockStatus.Apb3Unreachable
            : !Divide(core, ahbShift, request.Apb4, most, out codes.Apb4) ? ClockStatus.Apb4Unreachable
            : ClockStatus.Ok;
    }

    private static bool Divide(uint core, int ahbShift, uint wanted, uint mostMHz, out byte code)
    {
        for (code = 0; code <= Prescalers.LastApbCode; code = (byte)Prescalers.NextApbCode(code))
        {
            if (Fits(core, ahbShift + Prescalers.ApbShift(code), wanted, mostMHz))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a division of the core's clock is within the limit, and exactly what was wanted, if anything.</summary>
    private static bool Fits(uint core, int shift, uint wanted, uint mostMHz)
    {
        uint output = core >> shift;
        uint roundedUp = ((core - 1) >> shift) + 1;
        return roundedUp <= mostMHz * MHz && (wanted == 0 || (output == wanted && output == roundedUp));
    }
}
