using static Svd.Stm32.Drivers.ClockLimits;

namespace Svd.Stm32.Drivers;

/// <summary>Finds the slowest VCO, which saves power, and for it the fastest input, which has the least jitter.</summary>
internal static class PllSolver
{
    private const uint LeastWideVco = 192 * MHz;
    private const uint MostMediumVco = 420 * MHz;

    /// <returns><see cref="ClockStatus.UsbUnreachable"/> if only USB's clock is in the way.</returns>
    public static ClockStatus Solve(in ClockLimits limits, in ClockRequest request, uint output, out Pll pll)
    {
        ClockStatus status = ClockStatus.CoreUnreachable;
        pll = default;
        if (output < limits.LeastPllOutput)
        {
            return status;
        }

        // An F1 has no P, and the others take only even ones.
        for (uint p = limits.IsF1 ? 1u : 2; p <= limits.MostP && output * p <= limits.MostVco; p += 2)
        {
            uint vco = output * p;
            if (vco < limits.LeastVco || !Multiply(limits, request.Source, vco, out Pll found))
            {
                continue;
            }

            if (request.Usb != UsbClock.Pll || vco % UsbFrequency == 0 || (limits.IsF1 && vco == 72 * MHz))
            {
                pll = found with { P = (byte)p, Q = (byte)(limits.IsF1 ? 0 : ((vco - 1) / UsbFrequency) + 1) };
                return ClockStatus.Ok;
            }

            status = ClockStatus.UsbUnreachable;
        }

        return status;
    }

    private static bool Multiply(in ClockLimits limits, ClockSource source, uint vco, out Pll pll)
    {
        uint input = source.IsExternal ? source.Frequency : limits.Internal;

        // An F1 always halves its internal oscillator.
        uint leastM = limits.IsF1 && !source.IsExternal ? 2 : limits.LeastM;

        // N / M is VCO / input, so only the multiples of that fraction in its lowest terms are tried.
        uint common = GreatestCommonDivisor(vco, input);
        (uint stepM, uint stepN) = (input / common, vco / common);
        for (uint m = stepM, n = stepN; m <= limits.MostM && n <= limits.MostN; m += stepM, n += stepN)
        {
            if (m < leastM || n < limits.LeastN || input < m * MHz || input > m * limits.MostPllInput)
            {
                continue;
            }

            bool isWide = input >= m * 2 * MHz && vco >= LeastWideVco;
            bool isMedium = input <= m * 2 * MHz && vco <= MostMediumVco;
            if (!limits.IsH5OrH7 || isWide || isMedium)
            {
                pll = new((ushort)m, (ushort)n, 0, 0, isWide ? WideRange(input / m) : default);
                return true;
            }
        }

        pll = default;
        return false;
    }

    private static byte WideRange(uint input) =>
        input switch
        {
            < 4 * MHz => 1,
            < 8 * MHz => 2,
            _ => 3,
        };

    private static uint GreatestCommonDivisor(uint a, uint b)
    {
        while (b != 0)
        {
            (a, b) = (b, a % b);
        }

        return a;
    }
}
