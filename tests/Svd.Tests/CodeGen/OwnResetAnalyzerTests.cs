using Microsoft.CodeAnalysis.Diagnostics;
using Svd.Analyzers;
using Svd.Model;

namespace Svd.Tests.CodeGen;

public class OwnResetAnalyzerTests
{
    private const string Registers = """
        block/PORT:
          items:
          - {name: MODE, byte_offset: 0, fieldset: MODE, reset_value: 0}
          - {name: OUT, byte_offset: 4, fieldset: MODE, reset_value: 0}
          - {name: CH, byte_offset: 8, array: {len: 2, stride: 4}, block: CH}
          - {name: KEY, byte_offset: 16, array: {offsets: [0, 4, 12]}, reset_value: 0}
        block/CH:
          items:
          - {name: TOP, byte_offset: 0, reset_value: 1}
        fieldset/MODE:
          fields:
          - {name: PIN, bit_offset: 0, bit_size: 2, array: {len: 4, stride: 2}}
          - {name: LOCK, bit_offset: 8, bit_size: 1}
          - {name: READY, bit_offset: 9, bit_size: 1, access: Read}
        """;

    private const string Chip = """
        name: AC1
        pins: {PA0: A, PB0: B}
        peripherals:
          A: {address: 0x100, registers: port_v1, reset_values: {MODE: 0x380, "CH[1].TOP": 9, KEY2: 5, OUT: 0}}
          B: {address: 0x200, registers: port_v1}
        """;

    // Each line that has to get a warning ends with what that says.
    private const string Statements = """
        A.MODE.Write(new() { PIN = { [0] = 1 } }); // A.MODE resets to 0x380, but its type to 0x0, so this write also changes PIN[3], LOCK.
        A.MODE.Write(new Port.Mode()); // PIN[3], LOCK.
        A.MODE.Write(new() { PIN = { [3] = 1 } }); // changes LOCK.
        A.MODE.Write(new() { PIN = { [3] = 1 }, LOCK = false });
        A.MODE.Write(new Port.Mode { LOCK = true } with { LOCK = false }); // changes PIN[3].
        A.MODE.Reset(); // Write 0x380 as raw bits
        A.MODE.Modify(new() { LOCK = true });
        A.MODE.Write(new(0x55));
        A.MODE.Write(A.MODE.Read() with { LOCK = true });
        A.OUT.Write(new());
        B.MODE.Write(new());
        A.CH[0].TOP.Reset();
        A.CH[1].TOP.Reset(); // A.CH[1].TOP resets to 0x9, but its type to 0x1
        A.CH[1].TOP.Write(new());
        int any = System.Environment.ProcessorCount;
        A.CH.Unchecked(any).TOP.Reset(); // A.CH[1].TOP
        A.MODE.Write(new() { PIN = { [any] = 1 }, LOCK = true }); // changes PIN[3].
        A.MODE.Write(any > 1 ? new(1) : new Port.Mode()); // PIN[3], LOCK.
        A.KEY2.Reset(); // 0x5
        A.KEY1.Reset();
        Pins.PA0.Port.MODE.Reset(); // 0x380
        Pins.PB0.Port.MODE.Reset();
        Wiring.A.Unit.Registers.MODE.Reset(); // 0x380
        var port = A; var register = port.MODE; Port.Mode value = new() { LOCK = true };
        register.Write(value); // changes PIN[3].
        var moved = A; moved = B; moved.MODE.Reset();
        Port.Mode filled = new() { LOCK = true }; filled.PIN[3] = 2; A.MODE.Write(filled);
        Port.Mode half = new(); half.PIN[3] = 2; A.MODE.Write(half); // changes LOCK.
        Port.Mode all = new(); all.LOCK = true; for (int i = 0; i < 4; i++) all.PIN[i] = 1; A.MODE.Write(all);
        Port.Mode read = new(); read = A.MODE.Read(); A.MODE.Write(read);
        A.MODE.Write(any switch { 1 => new(1), _ => new Port.Mode { LOCK = true } }); // changes PIN[3].
        (any > 1 ? B : A).MODE.Reset(); // 0x380
        """;

    [Fact]
    public async Task Only_writes_that_start_from_the_wrong_reset_value_get_a_warning()
    {
        using var folder = new TempFolder();
        folder.Write("registers/port_v1.yaml", Registers);
        await AssertWarnings(new DeviceSource(folder.Write("chips/AC1.yaml", Chip)), Statements);
    }

    [Fact]
    public async Task The_debug_pins_of_an_STM32_are_named() =>
        await AssertWarnings(
            new DeviceSource(Repository.PathOf("devices/stm32/chips/STM32F405.yaml")) { Chip = "STM32F405RG" },
            """
            GPIOA.MODER.Write(new() { MODER = { [5] = Gpio.Mode.Output } }); // MODER[13], MODER[14], MODER[15].
            GPIOB.PUPDR.Reset(); // 0x100
            GPIOC.MODER.Reset();
            Wiring.USART1.TX.PA9.Pin.Port.MODER.Reset(); // 0xA8000000
            Wiring.USART6.TX.PC6.Pin.Port.MODER.Reset();
            """
        );

    [Fact]
    public async Task So_does_an_element_of_an_array_that_a_patch_made()
    {
        using var folder = new TempFolder();
        string registers = Xml.Register("R0", 0) + Xml.Register("R1", 4, "", "<resetValue>7</resetValue>");
        string svd = folder.Write("chip.svd", Xml.Device(Xml.Peripheral("P", 0x100, registers)));
        string patch = folder.Write("patch.yaml", "P: {_array: {'R?': {name: 'R[%s]'}}}");
        await AssertWarnings(
            new DeviceSource(svd) { Patches = [patch] },
            "P.R[0].Reset();\nP.R[1].Reset(); // R[1] resets to 0x7"
        );
    }

    private static async Task AssertWarnings(DeviceSource source, string statements)
    {
        var sources = Compiler.Sources(source.Load(new DiagnosticList()));
        var compilation = Compiler.Create([$"class User {{ void Run() {{ {statements}\n}} }}", .. sources]);
        var user = compilation.GetSemanticModel(compilation.SyntaxTrees[0]);
        var token = TestContext.Current.CancellationToken;
        Assert.Empty(user.GetDiagnostics(null, token));

        var found = await compilation
            .WithAnalyzers([new OwnResetAnalyzer()])
            .GetAnalyzerSemanticDiagnosticsAsync(user, null, token);

        var warnings = found.ToDictionary(warning => warning.Location.GetLineSpan().StartLinePosition.Line);
        var expected = statements
            .Split('\n')
            .Index()
            .Where(line => line.Item.Contains("//", StringComparison.Ordinal))
            .ToList();
        Assert.Equal(expected.Select(line => line.Index), warnings.Keys.Order());
        Assert.All(expected, line =>
            Assert.Contains(line.Item.Split("// ")[1].Trim(), warnings[line.Index].GetMessage(null))
        );
        Assert.All(found, warning => Assert.Equal("SVD0310", warning.Id));
    }
}
