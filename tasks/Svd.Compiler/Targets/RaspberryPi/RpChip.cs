namespace Svd.Compiler;

/// <summary>A Raspberry Pi chip. Its boot ROM asks more of an image than a vector table.</summary>
/// <param name="Name">As on the data sheet.</param>
/// <param name="SystemClock">What start-up gives the core and the peripherals, in hertz.</param>
internal sealed record RpChip(string Name, uint SystemClock)
{
    public const uint FlashAddress = 0x1000_0000;
    public const uint RamAddress = 0x2000_0000;

    public static RpChip Rp2040 { get; } =
        new("RP2040", RpSeries.Rp2040Clock)
        {
            PicoFlashSize = 2 << 20,
            RamSize = 264 << 10,
            FastestReference = RpClocks.FastestCrystal,
            BootSource = "raspberry-pi/second-stage.S",
            Uf2Family = 0xE48B_FF56,
            ProbeRsName = "RP2040",
        };

    public static RpChip Rp2350 { get; } =
        new("RP2350", RpSeries.Rp2350Clock)
        {
            PicoFlashSize = 4 << 20,
            RamSize = 520 << 10,
            FastestReference = 25_000_000,
            BootSource = "raspberry-pi/image-block.S",
            // That of secure Arm code.
            Uf2Family = 0xE48B_FF59,
            ProbeRsName = "RP235x",
        };

    /// <summary>Of the Pico or the Pico 2.</summary>
    public required uint PicoFlashSize { get; init; }

    public required uint RamSize { get; init; }

    /// <summary>The limit of clk_ref, in hertz.</summary>
    public required uint FastestReference { get; init; }

    /// <summary>The file of the start-up code that has what the boot ROM looks for.</summary>
    public required string BootSource { get; init; }

    public required uint Uf2Family { get; init; }

    public required string ProbeRsName { get; init; }

    public static RpChip? For(string device) =>
        RpSeries.IsRp2040(device) ? Rp2040
        : RpSeries.IsRp2350(device) ? Rp2350
        : null;
}
