namespace Svd.Tests.Stm32;

/// <summary>ST's limits in MHz, written down apart from the driver's, and a search of every setting within them.</summary>
internal sealed record ClockFacts(ClockChip Chip, uint Supply)
{
    private const long MHz = 1_000_000;

    private static readonly long[] s_ahbDividers = [1, 2, 4, 8, 16, 64, 128, 256, 512];
    private static readonly long[] s_apbDividers = [1, 2, 4, 8, 16];

    public long Internal =>
        MHz
        * (
            IsF1 ? 8
            : IsF4 ? 16
            : Chip == ClockChip.STM32H533 ? 32
            : 64
        );

    private bool IsF1 => Chip == ClockChip.STM32F103;

    private bool IsF4 => Chip is ClockChip.STM32F405 or ClockChip.STM32F413 or ClockChip.STM32F429;

    private bool IsH7 => Chip == ClockChip.STM32H755;

    public (long System, long Ahb, long Apb1, long Apb) Limits(uint scale, bool overDrive) =>
        (Chip, scale) switch
        {
            (ClockChip.STM32F103, 1) => (72, 72, 36, 72),
            (ClockChip.STM32F405, 1) => (Supply < 2100 ? 160 : 168, 168, 42, 84),
            (ClockChip.STM32F405 or ClockChip.STM32F429, 2) => (144, 144, 42, 84),
            (ClockChip.STM32F413, 1) => (100, 100, 50, 100),
            (ClockChip.STM32F413, 2) => (84, 84, 50, 84),
            (ClockChip.STM32F413, 3) => (64, 64, 50, 64),
            (ClockChip.STM32F429, 1) => overDrive && Supply >= 2100 ? (180, 180, 45, 90) : (168, 168, 42, 84),
            (ClockChip.STM32F429, 3) => (120, 120, 42, 84),
            (ClockChip.STM32H533, _) => (250 - (50 * scale), 250, 250, 250),
            (ClockChip.STM32H755, 0) => (480, 240, 120, 120),
            (ClockChip.STM32H755, 1) => (400, 200, 100, 100),
            (ClockChip.STM32H755, 2) => (300, 150, 75, 75),
            (ClockChip.STM32H755, 3) => (200, 100, 50, 50),
            _ => throw new ArgumentOutOfRangeException(nameof(scale)),
        };

    public (long System, long Ahb, long Apb1, long Apb) Fastest => Limits(IsF1 || IsF4 ? 1u : 0, overDrive: true);

    public bool AllowsPll(ClockRequest request, long m, long n, long p)
    {
        long source = SourceOf(request);
        bool Input(long least, long most) => source >= least * MHz * m && source <= most * MHz * m;
        bool Vco(long least, long most) => source * n >= least * MHz * m && source * n <= most * MHz * m;
        bool Output(long least) => source * n >= least * MHz * m * p;
        return IsF1
                ? (m == 2 || (m == 1 && request.Source.IsExternal))
                    && n is >= 2 and <= 16
                    && p == 1
                    && Input(1, 25)
                    && Vco(16, 72)
            : IsF4
                ? m is >= 2 and <= 63
                    && n is >= 50 and <= 432
                    && p is 2 or 4 or 6 or 8
                    && Input(1, 2)
                    && Vco(100, 432)
                    && Output(24)
            : m is >= 1 and <= 63
                && n is >= 4 and <= 512
                && p is >= 2 and <= 128
                && p % 2 == 0
                && Output(2)
                && ((Input(1, 2) && Vco(150, 420)) || (Input(2, 16) && Vco(192, IsH7 ? 960 : 560)));
    }

    public bool HasSolution(ClockRequest request)
    {
        bool usbIsPossible = request.Usb switch
        {
            UsbClock.Pll => request.Source.IsExternal,
            UsbClock.Hsi48 => !IsF1 && !IsF4,
            _ => true,
        };
        return usbIsPossible
            && HasBuses(request)
            && s_ahbDividers
                .Select(divider => request.Core * divider)
                .Any(system =>
                    system <= Fastest.System * MHz
                    && ((system == SourceOf(request) && request.Usb != UsbClock.Pll) || HasPll(request, system))
                );
    }

    private long SourceOf(ClockRequest request) => request.Source.IsExternal ? request.Source.Frequency : Internal;

    private bool HasPll(ClockRequest request, long system)
    {
        long source = SourceOf(request);
        for (long m = 1; m <= 63; m++)
        {
            for (long p = 1; p <= 128; p++)
            {
                long vco = system * p;
                bool hasUsb = IsF1 ? vco is 48 * MHz or 72 * MHz : vco % (48 * MHz) == 0;
                if (
                    vco * m % source == 0
                    && AllowsPll(request, m, vco * m / source, p)
                    && (hasUsb || request.Usb != UsbClock.Pll)
                )
                {
                    return true;
                }
            }
        }

        return false;
    }

    private bool HasBuses(ClockRequest request)
    {
        static bool Gives(long input, long divider, long wanted, long most) =>
            input <= most * MHz * divider && (wanted == 0 || wanted * divider == input);

        return (IsH7 ? s_ahbDividers : [1]).Any(ahb =>
            Gives(request.Core, ahb, request.Ahb, Fastest.Ahb)
            && s_apbDividers.Any(apb => Gives(request.Core, ahb * apb, request.Apb1, Fastest.Apb1))
            && s_apbDividers.Any(apb => Gives(request.Core, ahb * apb, request.Apb2, Fastest.Apb))
            && s_apbDividers.Any(apb => Gives(request.Core, ahb * apb, request.Apb3, Fastest.Apb))
            && s_apbDividers.Any(apb => Gives(request.Core, ahb * apb, request.Apb4, Fastest.Apb))
        );
    }
}
