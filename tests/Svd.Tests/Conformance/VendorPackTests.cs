using System.Buffers.Binary;
using Svd.Compiler;
using Svd.MachineCode;
using Svd.Model;
using Svd.Tests.Translation;

namespace Svd.Tests.Conformance;

public class VendorPackTests
{
    private static readonly string[] s_sample = ["pmg1s0", "py32f002axx", "M3351"];

    public static TheoryData<string> All => TestData.Files("cmsis-packs", "*.pack");

    [Theory]
    [MemberData(nameof(All))]
    public void Lists_the_expected_parts(string file)
    {
        string pack = TestData.PathOf(file);
        string[] rows = Cli.Output("chips", pack, "--format", "csv").TrimEnd().Split('\n');
        Assert.Equal(
            File.ReadLines(Path.ChangeExtension(pack, ".expected.csv")),
            rows.Select(row => string.Join(',', row.Split(',').Take(6)))
        );

        // Every part can have firmware.
        Assert.DoesNotContain(rows, row => row.Split(',').Skip(6).Contains(""));
    }

    [Fact]
    public void A_part_for_each_svd_file_compiles_without_warning()
    {
        var context = new LoadContext([], []);
        PackPart[] parts =
        [
            .. Directory
                .GetFiles(TestData.PathOf("cmsis-packs"), "*.pack")
                .SelectMany(pack => context.ReadPack(pack, null).Parts.DistinctBy(part => part.SvdFile))
                .Where(part => TestData.IsFullRun || s_sample.Contains(part.Chip)),
        ];
        Assert.Equal(TestData.IsFullRun ? 40 : s_sample.Length, parts.Length);
        Assert.All(parts, part =>
        {
            var device = part.Resolve();
            Assert.True(device is not null, string.Join('\n', context.Diagnostics));
            var memory = Compiler.Build(device).GetTypes().Single(type => type is { Name: "Memory", IsNested: false });
            Assert.Equal(device.Part.Memories.Count, memory.GetProperties().Length);
        });
    }

    [Theory]
    [InlineData("Keil.STM32G0xx_DFP.pack", "STM32G030C6Tx", 32 << 10, 8 << 10)]
    [InlineData("Puya.PY32F0xx_DFP.1.1.7.pack", "PY32F002Ax5", 20 << 10, 3 << 10)]
    public void Firmware_links_from_the_pack_alone(string file, string part, uint flashSize, uint ramSize)
    {
        var source = new DeviceSource(TestData.PathOf($"cmsis-packs/{file}")) { Chip = part, Peripherals = "GPIOA" };
        var device = source.Load([]);
        var target = new TargetFacts(TargetFacts.Of([device]), default).ToTarget(cpu: null, fpu: null, []);
        Assert.Equal(("cortex-m0plus", flashSize, ramSize), (target.Core.Name, target.Flash.Size, target.Ram.Size));

        using var rig = new Rig("M0+") { Settings = _ => target };
        var image = rig.Build(new CSharpProgram("GPIOA.ODR.Write(GPIOA.ODR.Read());") { Device = device });
        byte[] vectors = File.ReadAllBytes(image.Files.Single(path => path.EndsWith(".bin", StringComparison.Ordinal)));
        Assert.InRange(BinaryPrimitives.ReadUInt32LittleEndian(vectors), 0x2000_0100u, 0x2000_0000 + ramSize);
        Assert.InRange(
            BinaryPrimitives.ReadUInt32LittleEndian(vectors.AsSpan(4)),
            0x0800_0001u,
            0x0800_0000 + flashSize
        );
    }
}
