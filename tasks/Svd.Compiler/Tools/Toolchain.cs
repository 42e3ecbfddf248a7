namespace Svd.Compiler;

/// <summary>The C compiler and the linker for a target, and how to call them.</summary>
internal sealed class Toolchain(Target target, BuildSettings settings, ToolRunner runner, string compiler, bool isClang)
{
    private static readonly string[] s_riscVGcc =
    [
        "riscv64-unknown-elf-gcc",
        "riscv32-unknown-elf-gcc",
        "riscv-none-elf-gcc",
        "riscv64-elf-gcc",
    ];

    private static readonly string[] s_gccTuning =
    [
        // Once gcc has copied a loop's test, it no longer sees that an index stays in range.
        "-fno-tree-ch",
        // A struct of up to this many bytes, such as a pin's signal, is split into fields, so that its copies fold away.
        "--param=sra-max-scalarization-size-Osize=80",
    ];

    public Target Target => target;

    public string Compiler => compiler;

    public bool IsClang => isClang;

    public ToolRunner Runner => runner;

    /// <summary>The processor as clang is told of it, whichever the compiler is.</summary>
    public string[] ClangTarget => Machine(target.Core.Name, forClang: true);

    public string Linker => field ??= FindLinker();

    /// <summary>For all C in the image.</summary>
    public static string[] CommonOptions => ["-Os", "-g", "-ffunction-sections", "-fdata-sections", "-fstack-usage"];

    /// <summary>
    /// For translated code and what it stands on. Aliasing, address 0 and rounding have to be as in C#.
    /// </summary>
    public string[] OwnOptions =>
        [
            .. Machine(target.Core.WithoutOptions),
            .. CommonOptions,
            "-std=c11",
            "-ffreestanding",
            "-fno-asynchronous-unwind-tables",
            "-fno-strict-aliasing",
            "-fno-delete-null-pointer-checks",
            "-ffp-contract=off",
            "-fno-math-errno",
            $"-DSVD_HAS_VTOR={(target.Core.HasVectorOffset ? 1 : 0)}",
            .. target.RpBoot is { Chip: var chip } ? [$"-DSVD_{chip.Name}"] : Array.Empty<string>(),
            .. target is { Supply: { } supply, SupplyControl: { } control } ? supply.Macros(control) : [],
            .. isClang ? [] : s_gccTuning,
            .. settings.Options,
        ];

    public static Toolchain Find(Target target, BuildSettings settings)
    {
        ToolRunner runner = new(target.Project);
        bool isChosen = !string.IsNullOrWhiteSpace(settings.CCompiler);
        string[] usual = [.. target.Core.IsRiscV ? s_riscVGcc : ["arm-none-eabi-gcc"], "clang"];
        string compiler = runner.Find(isChosen ? [settings.CCompiler ?? ""] : usual)
            ?? throw Missing(
                target,
                isChosen ? settings.CCompiler : $"a C compiler ({usual[0]}, or clang with lld)",
                "SvdCCompiler"
            );
        string identity = isChosen
            ? runner.Run(settings.Folder, compiler, "--version").Output
            : Path.GetFileName(compiler);
        return new(target, settings, runner, compiler, identity.Contains("clang", StringComparison.Ordinal));
    }

    public string[] Machine(string cpu) => Machine(cpu, isClang);

    public (int ExitCode, string Output) Run(string program, params IEnumerable<string> arguments) =>
        runner.Run(settings.Folder, program, arguments);

    /// <summary>One of the compiler's own libraries for this core; null if it has none.</summary>
    public string? Library(string name) =>
        Run(compiler, [.. Machine(target.Core.WithoutOptions), $"-print-file-name={name}"]).Output.Trim() is var path
        && Path.IsPathRooted(path)
            ? path
            : null;

    public void CompileOwn(string folder, string source, string output, params string[] options)
    {
        (int exitCode, string messages) = runner.Run(
            folder,
            compiler,
            [.. OwnOptions, .. options, "-c", source, "-o", output]
        );
        if (exitCode != 0)
        {
            throw new RefusalException(
                ErrorCode.ToolFailed,
                target.Project,
                $"'{compiler}' cannot compile {Path.Combine(folder, source)}: "
                    + $"{FirstError(messages)} Check that it supports a {target.Core.Name}, "
                    + "or set SvdCCompiler to another."
            );
        }
    }

    public static string FirstError(string messages) =>
        Array.Find(messages.Split('\n'), line => line.Contains("rror: ", StringComparison.Ordinal)) ?? messages;

    private bool IsLld => Path.GetFileName(Linker).Contains("lld", StringComparison.Ordinal);

    private static RefusalException Missing(Target target, string? tool, string property) =>
        new(
            ErrorCode.ToolMissing,
            target.Project,
            $"Firmware needs {tool}, which is not on PATH. "
                + $"{InstallAdvice.For(target.Core, InstallAdvice.ThisSystem)}, or set {property} to its path."
        );

    private string[] Machine(string cpu, bool forClang)
    {
        if (target.Core.IsRiscV)
        {
            // In the older specification, the base set has the CSR instructions, and libgcc is found by its name.
            string[] dialect = forClang ? ["--target=riscv32-unknown-elf"] : ["-misa-spec=2.2"];
            string[] relaxing = forClang || IsLld ? ["-mno-relax"] : [];
            return
            [
                .. dialect,
                .. relaxing,
                $"-march={cpu}",
                cpu.StartsWith("rv32e", StringComparison.Ordinal) ? "-mabi=ilp32e" : "-mabi=ilp32",
            ];
        }

        string unit =
            target.Fpu == Fpu.Double ? "fpv5-d16"
            : target.Core.Name == "cortex-m4" ? "fpv4-sp-d16"
            : "fpv5-sp-d16";
        string[] floats = target.Fpu == Fpu.None ? ["-mfloat-abi=soft"] : ["-mfloat-abi=hard", $"-mfpu={unit}"];
        return [.. forClang ? ["--target=arm-none-eabi"] : Array.Empty<string>(), $"-mcpu={cpu}", "-mthumb", .. floats];
    }

    private string FindLinker()
    {
        if (!string.IsNullOrWhiteSpace(settings.Linker))
        {
            return runner.Find(settings.Linker) ?? throw Missing(target, settings.Linker, "SvdLinker");
        }

        string own = isClang
            ? Path.Combine(Path.GetDirectoryName(compiler) ?? "", "ld.lld")
            : Run(compiler, "-print-prog-name=ld").Output.Trim();
        return runner.Find(Path.IsPathRooted(own) ? [own, "ld.lld"] : ["ld.lld"])
            ?? throw Missing(target, "the linker ld.lld", "SvdLinker");
    }
}
