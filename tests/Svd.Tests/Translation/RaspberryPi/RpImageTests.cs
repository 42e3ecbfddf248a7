using System.Runtime.InteropServices;
using Svd.Compiler;

namespace Svd.Tests.Translation;

public class RpImageTests
{
    private const uint Flash = 0x1000_0000;

    [Theory]
    [InlineData("gcc", false, 12)]
    [InlineData("clang", true, 16)]
    public void An_RP2040_keeps_time_from_its_crystal_also_after_a_restart(string compiler, bool isDebug, int megahertz)
    {
        Assert.SkipWhen(Rp2040Js.Missing is not null, $"{Rp2040Js.Missing}");
        int crystal = megahertz * 1_000_000;
        using Rig rig = new("M0+", compiler) { Settings = _ => RpSettingsTests.Apply("RP2040", crystal: $"{crystal}") };
        FirmwareImage image = rig.Build(new(Rig.Program("PicoTimes.cs")) { IsDebug = isDebug });

        Rp2040Js run = Rp2040Js.Run(image.Files[4], milliseconds: 300, crystal, starts: 2);

        string[] once = ["125000000 Hz\n", "2 waits, 230 ms, 230 by TIMER\n"];
        Assert.Equal([.. once, .. once], run.Lines.Select(line => line.Text));
        Assert.Empty(run.Faults);
        Assert.Equal((125e6, 125e6, 48e6), (run.System, run.Peripheral, run.Usb));

        // The emulator only stores these: the tick, the crystal's delay, clk_usb, clk_adc, clk_rtc and the flash.
        Assert.Equal(0x200u + (uint)megahertz, run.Written[0x4005_802C]);
        Assert.Equal(0.064, run.Written[0x4002_400C] * 256.0 / crystal, tolerance: 0.001);
        uint[] clocks = [0x4000_8054, 0x4000_8058, 0x4000_8060, 0x4000_8064, 0x4000_806C, 0x4000_8070];
        Assert.Equal([0x800, 1 << 8, 0x800, 1 << 8, 0x800, 1024 << 8], clocks.Select(address => run.Written[address]));
        uint[] ssi = [0x1800_0000, 0x1800_0004, 0x1800_0008, 0x1800_0014, 0x1800_00F4];
        Assert.Equal([0x001F_0300, 0, 1, 4, 0x0300_0218], ssi.Select(address => run.Written[address]));
        AssertFormatsAgree(image, family: 0xE48B_FF56);

        byte[] damaged = File.ReadAllBytes(image.Files[4]);
        damaged[32 + 200] ^= 1;
        File.WriteAllBytes(image.Files[4], damaged);
        Assert.Contains(
            "wrong checksum",
            Assert.Throws<InvalidDataException>(() => Rp2040Js.Run(image.Files[4], 1)).Message
        );
    }

    [Theory]
    [InlineData("gcc", true)]
    [InlineData("clang", false)]
    public void An_RP2350_image_has_the_form_that_its_boot_ROM_wants(string compiler, bool isDebug)
    {
        using Rig rig = new("M33", compiler) { Settings = _ => RpSettingsTests.Apply("RP2350A", "CM33") };
        FirmwareImage image = rig.Build(
            new("static int Twice(int n) => 2 * n; Thread.Sleep(Twice(1));") { IsDebug = isDebug }
        );

        uint[] words = WordsOf(File.ReadAllBytes(image.Files[1]));
        int block = Array.IndexOf(words, 0xFFFF_DED3);
        Assert.InRange(block, 16, (4096 / 4) - 5);
        Assert.Equal([0xFFFF_DED3, 0x1021_0142, 0x0000_01FF, 0, 0xAB12_3579], words[block..(block + 5)]);
        Assert.InRange(words[0], 0x2000_0000u, 0x2008_2000u);
        Assert.Equal(new ElfImage(image.Files[0])["svd_reset"] | 1, words[1]);
        Assert.InRange(words[1], Flash + (4 * (uint)(block + 5)), Flash + (uint)image.FlashBytes);
        Assert.Null(image.Stack.Obstacle);
        AssertFormatsAgree(image, family: 0xE48B_FF59);
    }

    [Fact]
    public void An_image_behind_a_boot_loader_starts_with_its_vectors_and_has_no_uf2()
    {
        using Rig rig = new("M0+") { Settings = _ => RpSettingsTests.Apply("RP2040", flash: ("0x10010000", "1M")) };
        FirmwareImage image = rig.Build(new("return 0;"));

        Assert.Equal(0x1001_0000u, new ElfImage(image.Files[0])["svd_vectors"]);
        Assert.DoesNotContain("svd_start_chip", File.ReadAllText(image.Files[3]));
        Assert.Equal([".elf", ".bin", ".hex", ".txt"], image.Files.Select(Path.GetExtension));
    }

    private static uint[] WordsOf(byte[] bytes) => MemoryMarshal.Cast<byte, uint>(bytes).ToArray();

    private static void AssertFormatsAgree(FirmwareImage image, uint family)
    {
        byte[] flash = File.ReadAllBytes(image.Files[1]);
        byte[][] blocks = [.. File.ReadAllBytes(image.Files[4]).Chunk(512)];
        Assert.Equal((flash.Length + 255) / 256, blocks.Length);
        Assert.Equal(flash, blocks.SelectMany(block => block[32..288]).Take(flash.Length));
        for (uint number = 0; number < blocks.Length; number++)
        {
            uint[] words = WordsOf(blocks[number]);
            uint[] place = [Flash + (256 * number), 256, number, (uint)blocks.Length];
            Assert.Equal([0x0A32_4655, 0x9E5D_5157, 0x2000, .. place, family], words[..8]);
            Assert.Equal(0x0AB1_6F30u, words[127]);
        }

        foreach (
            (string file, string format) in new[] { (image.Files[0], "elf32-littlearm"), (image.Files[2], "ihex") }
        )
        {
            Shell.Run(Rig.Tool("arm-none-eabi-objcopy"), ["-I", format, "-O", "binary", file, $"{file}.flat"]);
            Assert.Equal(flash, File.ReadAllBytes($"{file}.flat"));
        }
    }
}
