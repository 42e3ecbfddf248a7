using Svd.Model;

namespace Svd.Tests.Families;

/// <summary>Atomic aliases, write keys and reset gates, from a family's files to the bus and the simulator.</summary>
public sealed class AtomicAliasTests : IDisposable
{
    private const string Registers = """
        atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
        block/SYS:
          items:
          - {name: HOLD, byte_offset: 0, fieldset: UNITS, reset_value: 0x7}
          - {name: DONE, byte_offset: 4, fieldset: UNITS, access: Read, reset_value: 0}
          - {name: PLAIN, byte_offset: 8, fieldset: UNITS, reset_value: 0x7, atomic_aliases: none}
          - {name: POWER, byte_offset: 0xC, fieldset: POWER, reset_value: 0x30}
          - {name: WORD, byte_offset: 0x10, bit_size: 16, reset_value: 0xF0, atomic_aliases: {set: 2, clear: 4, toggle: 6}}
          - {name: SEND, byte_offset: 0x18, access: Write}
          - {name: CH, byte_offset: 0x20, array: {len: 2, stride: 0x20}, block: CH}
        block/CH:
          items:
          - {name: CSR, byte_offset: 0, fieldset: CSR, array: {len: 2, stride: 4}, reset_value: 0}
          - {name: BIG, byte_offset: 8, fieldset: BIG, reset_value: 0x100000000}
        fieldset/UNITS:
          fields:
          - {name: A, bit_offset: 0, bit_size: 1}
          - {name: B, bit_offset: 1, bit_size: 1}
          - {name: C, bit_offset: 2, bit_size: 1}
        fieldset/POWER:
          fields:
          - {name: ON, bit_offset: 0, bit_size: 1}
          - {name: LEVEL, bit_offset: 4, bit_size: 4}
          - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE}
        fieldset/CSR:
          fields:
          - {name: EN, bit_offset: 0, bit_size: 1, array: {len: 4, stride: 1}}
          - {name: DONE, bit_offset: 8, bit_size: 1, write_effect: OneToClear}
          - {name: FAILED, bit_offset: 9, bit_size: 1, write_effect: OneToClear}
        fieldset/BIG:
          bit_size: 64
          fields:
          - {name: HIGH, bit_offset: 32, bit_size: 8}
          - {name: TOP, bit_offset: 63, bit_size: 1}
        """;

    private const string Chip = """
        name: AC1
        peripherals:
          SYS: {address: 0x10000, registers: sys_v1}
          PORT: {address: 0x20000, registers: sys_v1/CH, reset: SYS.HOLD.B, reset_done: SYS.DONE.C}
        """;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Each_call_is_one_write_of_the_bits_named() =>
        Assert.Equal(
            [
                "W4 12000 2",
                "W4 13000 4",
                "W4 11000 1",
                "W4 13000 0",
                "W4 12044 4",
                "W4 13020 101",
                "W2 10012 3",
                "W2 10014 30",
                "W2 10016 8000",
                "W8 12028 8000000000000000",
                "W4 10000 7",
                "W2 10010 F0",
            ],
            Run(
                """
                SYS.HOLD.SetBits(new() { B = true });
                SYS.HOLD.ClearBits(new() { A = false, C = true });
                SYS.HOLD.ToggleBits(new(1));
                SYS.HOLD.ClearBits(new());
                SYS.CH[1].CSR[1].SetBits(new() { EN = { [2] = true } });
                SYS.CH[0].CSR[0].ClearBits(new(0x101));
                SYS.WORD.SetBits(3);
                SYS.WORD.ClearBits(0x30);
                SYS.WORD.ToggleBits(0x8000);
                SYS.CH[0].BIG.SetBits(new() { TOP = true });
                Svd.Register<Sys.Hold> plain = SYS.HOLD;
                plain.Reset();
                ((Svd.RawRegister<ushort>)SYS.WORD).Reset();
                """
            )
        );

    [Theory]
    [InlineData("SYS.PLAIN.SetBits(new());")]
    [InlineData("SYS.DONE.ClearBits(new());")]
    [InlineData("SYS.SEND.ToggleBits(1);")]
    public void Without_aliases_they_do_not_compile(string statement) =>
        Assert.Equal(["CS1061"], Compiler.ErrorIds(Load().Device, statement));

    [Fact]
    public void Every_write_carries_the_key() =>
        Assert.Equal(
            [
                "W4 1000C 5AFE0031",
                "W4 1000C 5AFE0001",
                "W4 1000C 5AFE0030",
                "R4 1000C",
                "W4 1000C 5AFE0020",
                "R4 1000C",
                "W4 1000C 5AFE0001",
                "W4 1200C 5AFE0001",
                "W4 1300C 5AFE0010",
                "W4 1000C 12340030",
            ],
            Run(
                """
                SYS.POWER.Write(new() { ON = true });
                SYS.POWER.Write(new(0xFFFF0001));
                SYS.POWER.Reset();
                SYS.POWER.Modify(new() { LEVEL = 2 });
                SYS.POWER.Write(SYS.POWER.Read() with { ON = true });
                SYS.POWER.SetBits(new() { ON = true });
                SYS.POWER.ClearBits(new(0x10));
                SYS.POWER.Write(new() { PASSWORD = 0x1234 });
                """
            )
        );

    [Fact]
    public void The_simulator_applies_and_traces_aliases() =>
        Assert.Equal(
            [
                "hook 5",
                "hook 6",
                "hook 7",
                "SYS.HOLD &= ~0x00000002 { B } at 13000",
                "SYS.HOLD ^= 0x00000003 { B, A } at 11000",
                "SYS.HOLD |= 0x00000001 { A } at 12000",
                "SYS.HOLD -> 0x00000007 { C, B, A } at 10000",
            ],
            Simulate(
                """
                chip.OnWrite(SYS.HOLD, value => lines.Add($"hook {value.Bits}"));
                SYS.HOLD.ClearBits(new() { B = true });
                SYS.HOLD.ToggleBits(new(3));
                SYS.HOLD.SetBits(new() { A = true });
                SYS.HOLD.Read();
                foreach (var entry in chip.Trace) lines.Add($"{entry} at {entry.Address:X}");
                """
            )
        );

    [Fact]
    public void An_alias_leaves_the_flags_that_it_does_not_name() =>
        Assert.Equal(
            ["303", "203"],
            Simulate(
                """
                var csr = PORT.CSR[1];
                chip.Poke(csr, new(0x301));
                csr.SetBits(new() { EN = { [1] = true } });
                lines.Add($"{csr.Read().Bits:X}");
                csr.ClearBits(new() { DONE = true });
                lines.Add($"{csr.Read().Bits:X}");
                """
            )
        );

    [Fact]
    public void The_simulator_ignores_a_write_without_the_key() =>
        Assert.Equal(
            ["hook 5AFE0020", "20", "SYS.POWER <- 0x01 { ON } (ignored: wrong key)"],
            Simulate(
                """
                chip.OnWrite(SYS.POWER, value => lines.Add($"hook {value.Bits:X}"));
                SYS.POWER.Write8(1);
                SYS.POWER.Write(new() { ON = true, PASSWORD = 1 });
                SYS.POWER.ClearBits(new() { LEVEL = 1 });
                lines.Add($"{SYS.POWER.Read().Bits:X}");
                lines.Add($"{chip.Trace[0]}");
                """
            )
        );

    [Fact]
    public void Reading_an_alias_names_its_register() =>
        Assert.Contains(
            "atomic alias of SYS.HOLD",
            Simulate("try { chip.Read(0x12000, 4); } catch (Exception e) { lines.Add(e.Message); }").Single()
        );

    [Fact]
    public void A_gate_waits_for_the_end_of_the_reset() =>
        Assert.Equal(
            ["5 4", "7 0", "5 4", "reads 3"],
            Simulate(
                """
                var gate = Wiring.PORT.Unit.Clock;
                foreach (Action step in new Action[] { gate.Enable, gate.Disable, gate.Reset })
                {
                    step();
                    lines.Add($"{chip.Peek(SYS.HOLD).Bits} {chip.Peek(SYS.DONE).Bits}");
                }

                int reads = 0;
                chip.OnRead(SYS.DONE, () => chip.Set(SYS.DONE, done => done.C, ++reads == 3));
                gate.Enable();
                lines.Add($"reads {reads}");
                """
            )
        );

    [Theory]
    [InlineData("set: 0x2000, ", "", 1, "'set' is missing")]
    [InlineData("set: 0x2000", "set: 0x1000", 1, "three different offsets")]
    [InlineData("set: 0x2000", "set: 0", 1, "three different offsets")]
    [InlineData("set: 2,", "set: 3,", 8, "not at multiples")]
    [InlineData("atomic_aliases: none", "atomic_aliases: no", 6, "none, or offsets")]
    [InlineData("block: CH}", "block: CH, atomic_aliases: none}", 10, "Give them to its registers")]
    [InlineData("write_key: 0x5AFE", "write_key: 0x15AFE", 24, "does not fit in 16 bits")]
    [InlineData("bit_size: 1, array: {len: 4", "bit_size: 1, write_key: 1, array: {len: 4", 27, "one run of bits")]
    public void A_wrong_key_is_an_error_at_its_line(string right, string wrong, int line, string hint)
    {
        var error = Assert.Single(Load(Registers.Replace(right, wrong, StringComparison.Ordinal)).Findings);
        Assert.Equal(line, error.Location.Line);
        Assert.Contains(hint, error.Message);
    }

    [Fact]
    public void Merging_and_comparing_keep_aliases_and_keys()
    {
        string first = _folder.Write("a/sys_v1.yaml", Registers);
        string merged = _folder.Write("b/sys_v1.yaml", Cli.Run("merge", first, first).Output);
        Assert.Equal("No differences.", Cli.Run("diff", first, merged).Output.Trim());

        string other = _folder.Write(
            "c/sys_v1.yaml",
            Registers
                .Replace("0x5AFE", "0xACCE", StringComparison.Ordinal)
                .Replace("set: 2,", "set: 8,", StringComparison.Ordinal)
        );
        string differences = Cli.Run("diff", first, other).Output;
        Assert.Contains("write key 0x5AFE -> 0xACCE", differences);
        Assert.Contains("WORD: atomic aliases {set: 0x2,", differences);
        string conflicts = Cli.Run("merge", first, other).Error;
        Assert.Contains("the write_key is 0xACCE here", conflicts);
        Assert.Contains("atomic_aliases is {set: 0x8,", conflicts);
    }

    private (DeviceModel Device, DiagnosticList Findings) Load(string registers = Registers)
    {
        _folder.Write("registers/sys_v1.yaml", registers);
        DiagnosticList findings = new();
        return (new DeviceSource(_folder.Write("chips/AC1.yaml", Chip)).Load(findings), findings);
    }

    private List<string> Run(string statements) => Compiler.Run(Load().Device, statements);

    /// <summary>Runs the statements with <c>chip</c> attached, and gives what they add to <c>lines</c>.</summary>
    private List<string> Simulate(string statements)
    {
        const string start = """
            using var chip = Svd.Simulation.Simulator.Attach(Device.Map);
            var lines = Results.Lines;
            """;
        const string results =
            "static class Results { public static System.Collections.Generic.List<string> Lines = []; }";
        var program = Compiler.Build(Load().Device, start + statements, results);
        program.GetType("UserCode").GetMethod("Run").Invoke(null, null);
        return (List<string>)program.GetType("Results").GetField("Lines").GetValue(null);
    }
}
