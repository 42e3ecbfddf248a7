namespace Svd.MachineCode;

/// <summary>A machine of QEMU's with a core. Some run the code of a smaller core than their own.</summary>
internal sealed record Board(string Machine, string Cpu, string Fpu, ulong Flash, ulong Ram, ulong RamSize = 0x4000)
{
    public static Dictionary<string, Board> All { get; } =
        new()
        {
            ["M0"] = new("microbit", "CM0", "none", 0, 0x2000_0000) { Hertz = 16_000_000 },
            ["M0+"] = new("microbit", "CM0PLUS", "none", 0, 0x2000_0000),
            ["M3"] = new("stm32vldiscovery", "CM3", "none", 0x0800_0000, 0x2000_0000, 0x2000),
            ["M4"] = new("netduinoplus2", "CM4", "single", 0x0800_0000, 0x2000_0000) { Hertz = 168_000_000 },
            ["M7"] = new("mps2-an500", "CM7", "double", 0, 0x2000_0000),
            ["M23"] = new("mps2-an505", "CM23", "none", 0x1000_0000, 0x3800_0000),
            ["M33"] = new("mps2-an505", "CM33", "single", 0x1000_0000, 0x3800_0000),
            ["M55"] = new("mps3-an547", "CM55", "double", 0, 0x2000_0000),
            ["RV32"] = new("sifive_e", "RV32IMAC", "", 0x2040_0000, 0x8000_0000)
            {
                Hertz = 10_000_000,
                Clint = 0x0200_0000,
            },
            ["RV32IMC"] = new("sifive_e", "RV32IMC", "", 0x2040_0000, 0x8000_0000),
            ["RV32EC"] = new("sifive_e", "RV32EC", "", 0x2040_0000, 0x8000_0000),
        };

    /// <summary>The rate of its SysTick or <c>mtime</c>, where tests use the time.</summary>
    public uint? Hertz { get; init; }

    /// <summary>Its address, for programs without a description.</summary>
    public uint Clint { get; init; }

    public bool IsRiscV => Cpu.StartsWith("RV", StringComparison.Ordinal);

    public string Qemu => IsRiscV ? "qemu-system-riscv32" : "qemu-system-arm";

    public string Gcc => IsRiscV ? "riscv64-unknown-elf-gcc" : "arm-none-eabi-gcc";

    public string[] Arguments(string image) =>
        ["-M", Machine, "-display", "none", "-monitor", "none", "-serial", "null", "-semihosting", "-kernel", image];

    public Target TargetFor(DeviceModel? device) =>
        new TargetFacts(device is null ? [$"CLINT {Clint}"] : TargetFacts.Of([device]), default).ToTarget(
            Cpu,
            Fpu,
            [("FLASH", $"{Flash}", "256K"), ("RAM", $"{Ram}", $"{RamSize}")]
        ) with
        {
            Console = ConsoleKind.Semihosting,
            TimerFrequency = Hertz,
        };

    /// <summary>Fails with the errors, if there are any.</summary>
    public FirmwareImage Build(
        string assembly,
        BuildSettings settings,
        Target? target = null,
        DiagnosticList? findings = null
    )
    {
        findings ??= new();
        return new FirmwareCompiler(assembly, CSharpProgram.Libraries, target ?? TargetFor(null), findings).Build(
            settings
        )
            ?? throw new IOException(string.Join('\n', findings));
    }
}
