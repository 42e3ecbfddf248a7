using System.Globalization;

namespace Svd.Compiler;

/// <summary>A project's properties for a Raspberry Pi board, as it wrote them.</summary>
/// <param name="locate">Finds the place of a property, by its name.</param>
internal sealed class RpSettings(Func<string, SourceLocation> locate)
{
    private const uint Sector = 4 << 10;

    // What 24 bits address.
    private const uint LargestFlash = 16 << 20;

    public string? FlashSize { get; init; }

    public string? CrystalFrequency { get; init; }

    /// <summary>Whether an <c>SvdMemory</c> item gives FLASH.</summary>
    public bool HasOwnFlash { get; init; }

    /// <summary>An image that lies elsewhere is started by other code, which has set the clocks as it likes.</summary>
    public Target ApplyTo(Target target)
    {
        if (RpChip.For(target.Device) is not { } chip)
        {
            RefuseBoth("Only an RP2040 or RP2350 has this setting");
            return target;
        }

        if (target.Flash.Address != RpChip.FlashAddress || target.Core.IsRiscV)
        {
            RefuseBoth($"Only an Arm image whose FLASH starts at 0x{RpChip.FlashAddress:X8} has this setting");
            return target with { TimerFrequency = null };
        }

        return target with
        {
            Flash = target.Flash with { Size = SizeOf(target.Flash) },
            RpBoot = ClocksOf(chip),
            TimerFrequency = chip.SystemClock,
        };
    }

    private void RefuseBoth(string reason)
    {
        if (!string.IsNullOrWhiteSpace(FlashSize))
        {
            throw RefuseSize($"{reason}. Remove it, and give the size in an SvdMemory item named FLASH");
        }

        if (!string.IsNullOrWhiteSpace(CrystalFrequency))
        {
            throw RefuseCrystal($"{reason}. Remove it, and set the clocks in the program");
        }
    }

    private ulong SizeOf(MemoryArea flash)
    {
        if (string.IsNullOrWhiteSpace(FlashSize))
        {
            return flash.Size;
        }

        if (!SvdNumber.TryParse(FlashSize.Trim(), out ulong size) || size is 0 or > LargestFlash || size % Sector != 0)
        {
            throw RefuseSize("Set it to the flash's size in bytes, such as 2M or 512K: a multiple of 4K, up to 16M");
        }

        return HasOwnFlash && size != flash.Size
            ? throw RefuseSize($"The SvdMemory item FLASH has {flash.Size} bytes. Remove one of the two")
            : size;
    }

    private RpClocks ClocksOf(RpChip chip)
    {
        uint crystal = RpClocks.PicoCrystal;
        if (
            !string.IsNullOrWhiteSpace(CrystalFrequency)
            && !uint.TryParse(CrystalFrequency.Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out crystal)
        )
        {
            throw RefuseCrystal("Set it to a number of hertz in digits, such as 12000000");
        }

        return RpClocks.Solve(chip, crystal)
            ?? throw RefuseCrystal(
                $"From that, an {chip.Name} cannot make exactly {chip.SystemClock / RpClocks.Megahertz} MHz, 48 MHz "
                    + "and a tick of 1 MHz. Give it in hertz, such as 12000000, for a crystal of "
                    + $"{string.Join(", ", RpClocks.CrystalsFor(chip))} MHz"
            );
    }

    private RefusalException RefuseSize(string remedy) =>
        TargetSettings.Refusal(locate, "SvdFlashSize", FlashSize, remedy);

    private RefusalException RefuseCrystal(string remedy) =>
        TargetSettings.Refusal(locate, "SvdCrystalFrequency", CrystalFrequency, remedy);
}
