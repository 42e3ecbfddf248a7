using Svd.Compiler;
using Svd.Model;

namespace Svd.Tests.Translation;

/// <summary>What has to be right before the first line of C# runs.</summary>
public class StartUpTests
{
    private static readonly SourceLocation s_project = new("app.csproj", 3, 1);

    [Theory]
    [InlineData("CM4", 15, "0x08000080", null)]
    [InlineData("CM4", 16, "0x08000080", 256)]
    [InlineData("CM4", 81, "0x08000100", 512)]
    [InlineData("CM4", 81, "0x08000200", null)]
    [InlineData("CM7", 149, "0x08000200", 1024)]
    [InlineData("CM0PLUS", 0, "0x08000040", 128)]
    [InlineData("RV32IMAC", 149, "0x08000004", null)]
    public void The_vector_table_lies_at_a_multiple_of_its_size(string cpu, int last, string flash, int? needed)
    {
        var findings = new DiagnosticList();

        RefusalException.Catch(findings, () => TargetOf([$"cpu {cpu}", $"interrupts {last}"], flash));

        Assert.Equal(needed is null ? 0 : 1, findings.Count);
        Assert.All(findings, error => Assert.Contains($"a multiple of {needed}.", error.Message));
    }

    // CR3 starts as after power-on, with SMPSEXTRDY. The values are those of ST's HAL.
    [Theory]
    [InlineData("smps", "gcc", 0x04)]
    [InlineData("LDO", "clang", 0x02)]
    [InlineData("smps-2v5-ext", "gcc", 0x2D)]
    [InlineData("none", "gcc", 0x06)]
    public void An_H7s_supply_is_set_up_before_RAM_is_written(string supply, string compiler, uint bits)
    {
        // QEMU has no H7, so RAM stands in for PWR.
        const uint control = 0x2000_0100;
        using var rig = new Rig("M7", compiler)
        {
            Settings = target =>
                WithSupply(target with { Device = "STM32H755ZI-CM7", SupplyControl = control }, supply),
        };
        var image = rig.Build(new($"System.Console.Write(new Svd.RawReadOnlyRegister<uint>({control + 0xC}).Read());"));
        string[] powerOn = [.. Preset(control + 0x4, 1 << 13), .. Preset(control + 0xC, 0x1_0046)];

        var run = Shell.Run(
            Rig.Tool(rig.Board.Qemu),
            [.. rig.Board.Arguments(image.Files[0]), .. powerOn],
            limit: TimeSpan.FromMinutes(1)
        );

        Assert.Equal($"{0x1_0040 | bits}", run.Output);
        string listing = Shell
            .Run(Rig.Tool("llvm-objdump"), ["--disassemble-symbols=svd_reset", image.Files[0]])
            .Output;
        string beforeTheStack = listing[..listing.IndexOf("sp, r0", StringComparison.Ordinal)];
        Assert.Equal(supply != "none", beforeTheStack.Contains("#8192", StringComparison.Ordinal));

        static string[] Preset(uint address, uint value) =>
            ["-device", $"loader,addr={address},data={value},data-len=4"];
    }

    [Theory]
    [InlineData("STM32H755ZI-CM4", "buck", "ldo, smps, smps-1v8-ldo")]
    [InlineData("STM32H743", "smps", "one of ldo, bypass, none.")]
    [InlineData("STM32H7S7", "ldo", "Remove it")]
    [InlineData("STM32F405RG", "ldo", "Remove it")]
    public void A_supply_that_the_chip_lacks_is_an_error(string device, string supply, string remedy)
    {
        var findings = new DiagnosticList();

        RefusalException.Catch(findings, () => WithSupply(TargetNamed(device), supply));

        Assert.Contains(remedy, Assert.Single(findings).Message);
    }

    [Theory]
    [InlineData("STM32H755ZI-CM7", null, true)]
    [InlineData("STM32H7B3", " ", true)]
    [InlineData("STM32H7x5_CM7", null, true)]
    [InlineData("STM32H755ZI-CM7", "none", false)]
    [InlineData("STM32H533RE", null, false)]
    public void An_H7_without_a_supply_gets_a_warning(string device, string? supply, bool warns)
    {
        var findings = Rig.Check(new("return 0;"), "M7", _ => WithSupply(TargetNamed(device), supply));

        Assert.Equal(warns ? ["SVD0611"] : [], findings.Select(finding => finding.Code));
    }

    private static Target WithSupply(Target target, string supply) =>
        new TargetSettings(_ => s_project) { Supply = supply, Semihosting = true }.ApplyTo(target);

    private static Target TargetNamed(string name)
    {
        var device = Xml.Resolve(Xml.Device(Xml.Peripheral("PWR", 0x5802_4800, Xml.Register("CR3", 0xC))));
        return TargetOf(TargetFacts.Of([device with { Name = name }]), "0x08000000", "CM7");
    }

    private static Target TargetOf(IEnumerable<string> facts, string flash, string cpu = null) =>
        new TargetFacts(facts, s_project).ToTarget(cpu, null, [("FLASH", flash, "64K"), ("RAM", "0x20000000", "64K")]);
}
