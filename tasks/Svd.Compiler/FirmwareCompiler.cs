namespace Svd.Compiler;

/// <summary>The stages from assemblies to an image: reach, check, emit, compile and link.</summary>
internal sealed class FirmwareCompiler(
    string program,
    IEnumerable<string> libraries,
    Target target,
    DiagnosticList diagnostics
)
{
    /// <summary>All that a build can make. The last is only for a chip that takes it.</summary>
    public static string[] FileNames(string name) =>
        [$"{name}.elf", $"{name}.bin", $"{name}.hex", $"{name}.sizes.txt", $"{name}.uf2"];

    /// <summary>Reports all that firmware cannot do. It needs no C compiler.</summary>
    public void Check() => RefusalException.Catch(diagnostics, () => WithProgram(reached => reached));

    /// <summary>Null after an error.</summary>
    public FirmwareImage? Build(BuildSettings settings) =>
        RefusalException.Catch(diagnostics, () => WithProgram(reached => Assemble(reached, settings)));

    private T? WithProgram<T>(Func<ReachedProgram, T?> use)
        where T : class
    {
        using AssemblySet assemblies = new(program, libraries);
        RequireFirmwareLibrary(assemblies);
        TypeSystem types = new(assemblies);
        EntryPoints entries = new(types, target, diagnostics);
        if (diagnostics.HasErrors)
        {
            return null;
        }

        ReachedProgram reached = new(entries, types, target);
        new ProgramCheck(reached, target).Run(diagnostics);
        Supply.WarnIfMissing(target, diagnostics);
        return diagnostics.HasErrors ? null : use(reached);
    }

    /// <summary>The first release's library takes every core for a Cortex-M3 or later.</summary>
    private void RequireFirmwareLibrary(AssemblySet assemblies)
    {
        ModuleDefinition? library = assemblies.Modules.FirstOrDefault(module =>
            module.Assembly.Name.Name == "Svd.Firmware"
        );
        if (
            (target.Core.IsBaseline || target.Core.IsRiscV)
            && library is not null
            && library.GetType("Svd.Firmware.Chip") is null
        )
        {
            throw new RefusalException(
                ErrorCode.UnsupportedTarget,
                target.Project,
                $"Svd.Firmware {library.Assembly.Name.Version.ToString(3)} does not know a "
                    + $"{target.Core.Name}. Remove the project's own reference to it."
            );
        }
    }

    private FirmwareImage? Assemble(ReachedProgram reached, BuildSettings settings)
    {
        if (Directory.Exists(settings.Folder))
        {
            Directory.Delete(settings.Folder, recursive: true);
        }

        Directory.CreateDirectory(settings.Folder);
        Toolchain tools = Toolchain.Find(target, settings);
        RuntimeObjects runtime = RuntimeObjects.Prepare(tools, settings);
        NativeCode native = NativeCode.Compile(tools, settings, reached.Imports);
        NativeHandlers handlers = new(native.Symbols, reached.Entries, target);
        if (handlers.Vectors.Count > 0)
        {
            reached.Handlers.AllowForC();
        }

        Translation translation = new ProgramWriter(reached).Write(target, settings, native, handlers);
        File.WriteAllText(Path.Combine(settings.Folder, "program.c"), translation.Source);
        tools.CompileOwn(settings.Folder, "program.c", "program.o", $"-I{runtime.Folder}");
        string[] inputs = ["program.o", .. runtime.Objects, .. native.Files];

        string[] files =
        [
            .. FileNames(Path.GetFileNameWithoutExtension(program)).Select(name => Path.Combine(settings.Folder, name)),
        ];
        Dictionary<string, int?> frames = FrameSizes.Read(translation, settings.Folder, runtime.Folder);
        if (new ImageLinker(tools, translation, runtime, diagnostics).Link(inputs, files[0], StackOf) is not { } image)
        {
            return null;
        }

        handlers.WarnOfUnused(image, diagnostics);
        byte[] flash = image.FlashContent(target.Flash);
        File.WriteAllBytes(files[1], flash);
        File.WriteAllText(files[2], IntelHex.Write(flash, (uint)target.Flash.Address));
        if (target.RpBoot is { Chip: var chip })
        {
            File.WriteAllBytes(files[4], Uf2.Write(flash, RpChip.FlashAddress, chip.Uf2Family));
        }

        int ramBytes = (int)(target.Ram.Address + target.Ram.Size - image["svd_data_start"]);
        FirmwareImage result = new(target.RpBoot is null ? files[..^1] : files, flash.Length, ramBytes, StackOf(image))
        {
            StackBytes = (int)(image["svd_stack_top"] - target.Ram.Address),
            HeapBytes = (int)(image["svd_heap_end"] - image["svd_stack_top"]),
        };
        File.WriteAllText(files[3], $"{SizeReport.Write(image, translation, result)}\n{result.Describe(target)}\n");
        return result;

        StackUse StackOf(ElfImage linked) => new StackAnalysis(linked, translation, target, frames).Run();
    }
}
