using Svd.MachineCode;
using Svd.Model;
using Svd.Tests.Translation;

namespace Svd.Tests.Families;

/// <summary>The keys <c>write_default</c>, <c>obsolete</c> and <c>lacks</c>.</summary>
public sealed class SharedTypeKeyTests : IDisposable
{
    private const string Registers = """
        block/SYS:
          items:
          - {name: MAP, byte_offset: 0, fieldset: MAP, reset_value: 0}
          - {name: ALT, byte_offset: 0, fieldset: MAP, reset_value: 0, obsolete: 'Use "MAP")] \ <b> */.'}
          - {name: EXTRA, byte_offset: 4}
          - {name: CH, byte_offset: 0x10, array: {len: 4, stride: 8}, block: CH}
        block/CH:
          items:
          - {name: CR, byte_offset: 0, fieldset: CR}
          - {name: KEY, byte_offset: 4, bit_size: 8, array: {offsets: [0, 1, 3]}}
        fieldset/MAP:
          fields:
          - {name: ON, bit_offset: 0, bit_size: 1}
          - {name: ENABLE, bit_offset: 0, bit_size: 1, obsolete: Use ON.}
          - {name: PINS, bit_offset: 0, bit_size: 2, array: {len: 2, stride: 2}, obsolete: Use ON.}
          - {name: DEBUG, bit_offset: 24, bit_size: 3, write_default: 5}
        fieldset/CR:
          fields:
          - {name: EN, bit_offset: 0, bit_size: 1, array: {len: 4, stride: 1}}
          - {name: FAST, bit_offset: 8, bit_size: 1}
        """;

    private const string Chip = """
        name: AC1
        peripherals:
          SYS: {address: 0x10000, registers: sys_v1}
          SMALL:
            address: 0x20000
            registers: sys_v1
            lacks: [EXTRA, "CH[1..]", CH.CR.FAST, "CH.CR.EN[2..]", "CH.KEY[2..]"]
        """;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_default_is_written_unless_it_is_assigned_or_the_bits_are_raw() =>
        Assert.Equal(
            ["5000001", "5000001", "5000001", "2000000", "0", "2000000", "2000000", "2000000", "0"],
            Compiler
                .Run(
                    Load().Device,
                    """
                    SYS.MAP.Write(new() { ON = true });
                    SYS.MAP.Modify(new() { ON = true });
                    SYS.MAP.Write(SYS.MAP.Read() with { ON = true });
                    SYS.MAP.Write(new() { DEBUG = 2 });
                    SYS.MAP.Modify(new() { ON = false, DEBUG = 0 });
                    SYS.MAP.Write(SYS.MAP.Read() with { DEBUG = 2 });
                    SYS.MAP.Write(new(0x02000000));
                    SYS.MAP.Modify(new(0x02000000));
                    SYS.MAP.Reset();
                    """
                )
                .Where(access => access[0] == 'W')
                .Select(access => access.Split(' ')[2])
        );

    [Fact]
    public void The_simulator_takes_any_value_of_a_default_and_shows_no_obsolete_name()
    {
        const string statements = """

            #pragma warning disable CS0618
            using var chip = Svd.Simulation.Simulator.Attach(Device.Map);
            SYS.ALT.Write(new() { ENABLE = true, DEBUG = 2 });
            Results.Text = $"{SYS.MAP.Read()} | {string.Join(" | ", chip.Trace)}";
            """;
        var program = Compiler.Build(
            Load().Device,
            statements,
            "static class Results { public static string Text = \"\"; }"
        );
        program.GetType("UserCode").GetMethod("Run").Invoke(null, null);
        string text = (string)program.GetType("Results").GetField("Text").GetValue(null);
        Assert.Contains("{ ON = true, DEBUG = 2 } | ", text);
        Assert.Contains("SYS.MAP <- 0x02000001", text);
        Assert.DoesNotMatch("ALT|ENABLE|PINS", text);
    }

    [Fact]
    public void Firmware_prints_no_obsolete_name_either()
    {
        const string source = "Console.WriteLine(new Chip.SysV1.Map { ON = true });";
        using var rig = new Rig("M4");
        string text = rig.CompareConsole(new CSharpProgram(source) { Device = Load().Device });
        Assert.Contains("Map { ON = true, DEBUG = 5 }", text);
    }

    [Fact]
    public void The_browser_shows_no_obsolete_name()
    {
        Load();
        Cli.Output("html", _folder.PathOf("chips/AC1.yaml"), "--output", _folder.PathOf("site"));
        string site = string.Concat(Directory.GetFiles(_folder.PathOf("site")).Select(File.ReadAllText));
        Assert.Contains("\"DEBUG\"", site);
        Assert.DoesNotMatch("\"(ALT|ENABLE|PINS)", site);
    }

    [Fact]
    public void Obsolete_names_carry_their_advice_as_text()
    {
        var marked = Compiler
            .Build(Load().Device, "")
            .GetTypes()
            .SelectMany(type => type.GetMembers().Where(member => member.DeclaringType == type))
            .SelectMany(member =>
                member
                    .GetCustomAttributes(inherit: false)
                    .OfType<ObsoleteAttribute>()
                    .Select(mark => $"{member.Name}: {mark.Message}")
            );
        Assert.Equal(["""ALT: Use "MAP")] \ <b> */.""", "ENABLE: Use ON.", "PINS: Use ON."], marked.Order());
    }

    [Fact]
    public void The_map_has_neither_obsolete_names_nor_what_an_instance_lacks()
    {
        var (device, findings) = Load();
        Assert.Empty(findings);
        Assert.Equal(
            ["MAP ON DEBUG", "CH[0].CR EN[0] EN[1]", "CH[0].KEY0", "CH[0].KEY1"],
            device
                .EnumerateRegisters()
                .Where(entry => entry.Peripheral == "SMALL")
                .Select(entry =>
                    string.Join(' ', [entry.Path, .. entry.Register.EnumerateFields().Select(field => field.Name)])
                )
        );
        Assert.Equal(18, device.EnumerateRegisters().Count(entry => entry.Peripheral == "SYS"));
        Assert.Empty(Compiler.ErrorIds(device, "SysV1.Block same = SMALL; _ = same.EXTRA;"));
    }

    [Theory]
    [InlineData("write_default: 5", "write_default: 8", 16, "does not fit in 3 bits")]
    [InlineData("write_default: 5", "write_default: 5, write_key: 1", 16, "exclude each other")]
    [InlineData("write_default: 5", "write_default: 5, obsolete: Gone.", 16, "no effect on an obsolete field")]
    [InlineData("1, obsolete: Use ON.", "1, obsolete: true", 14, "what to use instead")]
    [InlineData("[EXTRA,", "[EXTRAS,", 7, "EXTRAS")]
    [InlineData("CH.CR.FAST", "CH.CR.SLOW", 7, "SLOW")]
    [InlineData("CH[1..]", "CH[4..]", 7, "n from 1 to 3")]
    [InlineData("CH[1..]", "CH[0..]", 7, "n from 1 to 3")]
    [InlineData("CH[1..]", "CH[1]", 7, "n from 1 to 3")]
    [InlineData("CH[1..]", "MAP[1..]", 7, "no elements")]
    public void A_wrong_value_is_an_error_at_its_line(string right, string wrong, int line, string hint)
    {
        var error = Assert.Single(Load(right, wrong).Findings);
        Assert.Equal(line, error.Location.Line);
        Assert.Contains(hint, error.Message);
    }

    [Fact]
    public void Merging_keeps_defaults_and_obsolete_names()
    {
        string first = _folder.Write("a/sys_v1.yaml", Registers);
        string merged = Cli.Run("merge", first, first).Output;
        Assert.Contains("write_default: 0x5", merged);
        Assert.Equal(3, merged.Split("obsolete: ").Length - 1);

        string other = _folder.Write("b/sys_v1.yaml", Registers.Replace("write_default: 5", "write_default: 7"));
        Assert.Contains("write default 0x5 -> 0x7", Cli.Run("diff", first, other).Output);
        Assert.Contains("the write_default is 0x7 here", Cli.Run("merge", first, other).Error);
    }

    private (DeviceModel Device, DiagnosticList Findings) Load(string right = "AC1", string wrong = "AC1")
    {
        _folder.Write("registers/sys_v1.yaml", Registers.Replace(right, wrong));
        DiagnosticList findings = new();
        return (new DeviceSource(_folder.Write("chips/AC1.yaml", Chip.Replace(right, wrong))).Load(findings), findings);
    }
}
