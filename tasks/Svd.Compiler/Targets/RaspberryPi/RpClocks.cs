namespace Svd.Compiler;

/// <summary>How start-up gets a Raspberry Pi chip's clocks from its crystal.</summary>
/// <param name="Chip">Whose they are.</param>
/// <param name="Crystal">In hertz.</param>
/// <param name="ReferenceDivider">From the crystal to clk_ref.</param>
/// <param name="System">Gives the chip's system clock.</param>
/// <param name="Usb">Gives 48 MHz.</param>
internal sealed record RpClocks(RpChip Chip, uint Crystal, uint ReferenceDivider, RpPll System, RpPll Usb)
{
    public const uint Megahertz = 1_000_000;
    public const uint PicoCrystal = 12 * Megahertz;
    public const uint FastestCrystal = 50 * Megahertz;
    public const uint UsbClock = 48 * Megahertz;

    /// <summary>Null unless each clock is exact, and a microsecond is a whole number of clk_ref's cycles.</summary>
    public static RpClocks? Solve(RpChip chip, uint crystal)
    {
        if (
            crystal > FastestCrystal
            || crystal % Megahertz != 0
            || RpPll.Solve(crystal, chip.SystemClock) is not { } system
            || RpPll.Solve(crystal, UsbClock) is not { } usb
        )
        {
            return null;
        }

        uint divider = 1;
        while (crystal % (divider * Megahertz) != 0 || crystal / divider > chip.FastestReference)
        {
            divider++;
        }

        return new(chip, crystal, divider, system, usb);
    }

    /// <summary>In megahertz.</summary>
    public static IEnumerable<int> CrystalsFor(RpChip chip) =>
        Enumerable
            .Range(1, (int)(FastestCrystal / Megahertz))
            .Where(megahertz => Solve(chip, (uint)megahertz * Megahertz) is not null);
}
