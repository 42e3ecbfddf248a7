using Svd.Compiler;
using Svd.Model;

namespace Svd.Tests.Translation;

public class RpSettingsTests
{
    [Theory]
    [InlineData("RP2040", 2048, 264, 125_000_000u)]
    [InlineData("rp2040-Core0", 2048, 264, 125_000_000u)]
    [InlineData("RP2350B", 4096, 520, 150_000_000u)]
    public void The_name_alone_gives_a_Pico(string device, ulong flash, ulong ram, uint hertz)
    {
        Target target = Apply(device);

        Assert.Equal((0x1000_0000ul, flash * 1024), (target.Flash.Address, target.Flash.Size));
        Assert.Equal((0x2000_0000ul, ram * 1024), (target.Ram.Address, target.Ram.Size));
        Assert.Equal((12_000_000u, hertz), (target.RpBoot.Crystal, target.TimerFrequency));
    }

    [Fact]
    public void The_flash_size_replaces_the_default_and_may_repeat_an_item()
    {
        Assert.Equal(16ul << 20, Apply("RP2040", size: " 16M ").Flash.Size);
        Assert.Equal(1ul << 20, Apply("RP2040", size: "1M", flash: ("0x10000000", "1024K")).Flash.Size);
    }

    [Fact]
    public void Another_layout_or_core_gets_no_boot_code_and_no_assumed_clock()
    {
        Target[] targets = [Apply("RP2040", flash: ("0x10000100", "1M")), Apply("RP2350A", "RV32IMAC")];

        Assert.All(targets, target => Assert.Equal((null, null), (target.RpBoot, target.TimerFrequency)));
    }

    /// <summary>The Pico SDK has the same for the system clocks.</summary>
    [Fact]
    public void The_Picos_crystal_gets_the_usual_dividers()
    {
        Assert.Equal(new RpPll(1, 125, 6, 2), Apply("RP2040").RpBoot.System);
        Assert.Equal(new RpPll(1, 125, 5, 2), Apply("RP2350").RpBoot.System);
    }

    [Theory]
    [InlineData("RP2040", 50)]
    [InlineData("RP2350", 25)]
    public void Each_crystal_that_is_taken_gives_exact_clocks_within_the_limits(string device, uint fastestReference)
    {
        RpChip chip = RpChip.For(device);
        int[] crystals = [.. RpClocks.CrystalsFor(chip)];
        Assert.Superset(new HashSet<int> { 8, 10, 12, 16, 20, 24, 25, 40, 48, 50 }, crystals.ToHashSet());

        foreach (int crystal in crystals)
        {
            RpClocks clocks = Apply(device, crystal: $"{crystal}000000").RpBoot;
            Assert.Equal(0, crystal % clocks.ReferenceDivider);
            Assert.InRange(crystal / clocks.ReferenceDivider, 1, fastestReference);
            Assert.Equal(
                (chip.SystemClock / 1e6, 48),
                (OutputOf(clocks.System, crystal), OutputOf(clocks.Usb, crystal))
            );
        }

        static double OutputOf(RpPll pll, double crystal)
        {
            double vco = crystal * pll.Feedback / pll.Reference;
            Assert.InRange(crystal / pll.Reference, 5, vco / 16);
            Assert.InRange(pll.Feedback, 16, 320);
            Assert.InRange(vco, 750, 1600);
            Assert.InRange(pll.FirstPost, pll.SecondPost, 7);
            return vco / pll.FirstPost / pll.SecondPost;
        }
    }

    [Theory]
    [InlineData("RP2040", "SvdFlashSize", "big", "such as 2M")]
    [InlineData("RP2040", "SvdFlashSize", "0", "such as 2M")]
    [InlineData("RP2040", "SvdFlashSize", "2", "in bytes")]
    [InlineData("RP2350", "SvdFlashSize", "32M", "up to 16M")]
    [InlineData("RP2040", "SvdFlashSize", "4M", "Remove one of the two", "0x10000000")]
    [InlineData("RP2040", "SvdFlashSize", "1M", "starts at 0x10000000", "0x10010000")]
    [InlineData("STM32F405", "SvdFlashSize", "1M", "Only an RP2040 or RP2350", "0x10000000")]
    [InlineData("STM32F405", "SvdCrystalFrequency", "8000000", "Only an RP2040 or RP2350", "0x08000000")]
    [InlineData("RP2040", "SvdCrystalFrequency", "12M", "hertz in digits")]
    [InlineData("RP2040", "SvdCrystalFrequency", "-12000000", "hertz in digits")]
    [InlineData("RP2040", "SvdCrystalFrequency", "0", "cannot make exactly 125 MHz")]
    [InlineData("RP2040", "SvdCrystalFrequency", "12", "Give it in hertz")]
    [InlineData("RP2040", "SvdCrystalFrequency", "4000000", "for a crystal of 5, 6, 7")]
    [InlineData("RP2040", "SvdCrystalFrequency", "13000000", "cannot make exactly 125 MHz")]
    [InlineData("RP2350", "SvdCrystalFrequency", "12500000", "cannot make exactly 150 MHz")]
    [InlineData("RP2350", "SvdCrystalFrequency", "60000000", "cannot make exactly 150 MHz")]
    [InlineData("RP2040", "SvdTimerFrequency", "133000000", "runs an RP2040 at 125000000 Hz")]
    public void A_wrong_value_is_refused_at_its_property(
        string device,
        string property,
        string value,
        string remedy,
        string flash = null
    )
    {
        DiagnosticList findings = new();
        RefusalException.Catch(findings, () =>
            Apply(
                device,
                size: Given("SvdFlashSize"),
                crystal: Given("SvdCrystalFrequency"),
                timer: Given("SvdTimerFrequency"),
                flash: flash is null ? null : (flash, "1M")
            )
        );

        Diagnostic error = Assert.Single(findings);
        Assert.Equal(("SVD0301", property), (error.Code, error.Location.File));
        Assert.StartsWith($"{property} is '{value}'", error.Message);
        Assert.Contains(remedy, error.Message);

        string Given(string name) => name == property ? value : "";
    }

    internal static Target Apply(
        string device,
        string cpu = "CM0PLUS",
        string size = "",
        string crystal = "",
        string timer = "",
        (string Address, string Size)? flash = null
    )
    {
        string[] lines = [$"device {device}", $"timer {RpSeries.ClockOf(device)}", "interrupts 0 25", "FLASH"];
        (string, string, string)[] memories = flash is var (address, bytes)
            ? [("FLASH", address, bytes), ("RAM", "0x20000000", "16K")]
            : [];
        Target target = new TargetFacts(lines, default).ToTarget(cpu, cpu == "CM33" ? "single" : "", memories);
        RpSettings board = new(SourceLocation.StartOf)
        {
            FlashSize = size,
            CrystalFrequency = crystal,
            HasOwnFlash = flash is not null,
        };
        return new TargetSettings(SourceLocation.StartOf) { TimerFrequency = timer }.ApplyTo(board.ApplyTo(target));
    }
}
