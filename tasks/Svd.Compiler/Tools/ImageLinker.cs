using System.Text.RegularExpressions;

namespace Svd.Compiler;

/// <summary>Links twice: static data ends where RAM does, so its size has to be known to place it.</summary>
internal sealed partial class ImageLinker(
    Toolchain tools,
    Translation translation,
    RuntimeObjects runtime,
    DiagnosticList diagnostics
)
{
    private const string FlashConfigurationMark = "/* The build puts a flash configuration field here. */";
    private const string SourceRemedy = "Add its file as SvdNativeSource or its library as SvdNativeLibrary.";

    private readonly Target _target = tools.Target;

    /// <summary>Null after an error.</summary>
    public ElfImage? Link(string[] inputs, string output, Func<ElfImage, StackUse> measureStack)
    {
        // Aligned for anything, and far from flash.
        ulong trial = (_target.Flash.Address + 0x4000_0000) & 0xC000_0000;
        if (Link(inputs, output, RamPlan.Trial(_target, trial), checksum: 0) is not { } measured)
        {
            return null;
        }

        // The linker would put any other section on top of something else.
        if (
            measured.SectionNames.Except([".vectors", ".text", ".rodata", ".data", ".bss"]).FirstOrDefault() is
            { } stray
        )
        {
            throw new RefusalException(
                ErrorCode.ToolFailed,
                _target.Project,
                $"C code puts something in the section '{stray}', for which firmware has no place. "
                    + "Remove the attribute, or use .noinit or .RamFunc."
            );
        }

        ulong size = measured["svd_ram_end"] - trial;
        ulong alignment = Math.Max(measured.DataAlignment, RamPlan.StackAlignment);
        ulong end = _target.Ram.Address + _target.Ram.Size;
        Require(
            size + ((end - size) % alignment) + RamPlan.LeastStack,
            _target.Ram,
            "Static data and the smallest stack need"
        );
        ulong data = (end - size) / alignment * alignment;
        RamPlan plan = translation.HasHeap
            ? RamPlan.WithHeap(_target, data, measureStack(measured))
            : new(data, 0, data);
        uint checksum = _target.RpBoot?.Chip == RpChip.Rp2040 ? SecondStage.ChecksumOf(measured) : 0;
        ElfImage? image = Link(inputs, output, plan, checksum);
        Require(image?.FlashEnd - _target.Flash.Address ?? 0, _target.Flash, "The image needs");
        return image;
    }

    private ElfImage? Link(string[] inputs, string output, RamPlan plan, uint checksum)
    {
        string script = Path.ChangeExtension(output, ".ld");
        string sections = File.ReadAllText(Path.Combine(runtime.Folder, "image.ld"))
            .Replace(FlashConfigurationMark, FlashConfiguration.ScriptFor(_target), StringComparison.Ordinal);
        File.WriteAllText(
            script,
            $"""
            svd_flash = 0x{_target.Flash.Address:X};
            svd_stack_bottom = 0x{_target.Ram.Address:X};
            svd_stack_top = 0x{plan.StackTop:X};
            svd_heap_blocks_end = 0x{plan.StackTop + plan.BlockBytes:X};
            svd_heap_end = 0x{plan.StackTop + plan.HeapBytes:X};
            svd_data = 0x{plan.Data:X};
            PROVIDE(svd_second_stage_checksum = 0x{checksum:X});
            {sections}
            """
        );
        string[] format = _target.Core.IsRiscV ? ["-m", "elf32lriscv"] : [];
        string[] options =
        [
            .. format,
            $"--script={script}",
            "--gc-sections",
            "--nmagic",
            "--no-check-sections",
            "-o",
            output,
        ];
        (int exitCode, string messages) = tools.Run(
            tools.Linker,
            [.. options, "--start-group", .. inputs, "--end-group"]
        );
        if (exitCode == 0)
        {
            return new(output);
        }

        Explain(messages);
        return null;
    }

    private void Require(ulong bytes, MemoryArea area, string subject)
    {
        if (bytes > area.Size)
        {
            throw new RefusalException(
                ErrorCode.ImageTooLarge,
                _target.Project,
                $"{subject} {bytes} bytes of {area.Name}, and the part has {area.Size}. Use less, or a larger part."
            );
        }
    }

    [GeneratedRegex(@"undefined (?:symbol: |reference to .)([\w.$]+)")]
    private static partial Regex UndefinedSymbol();

    private void Explain(string messages)
    {
        string[] undefined = [.. UndefinedSymbol().Matches(messages).Select(match => match.Groups[1].Value).Distinct()];
        foreach ((string function, string caller, SourceLocation? location) in translation.Imports)
        {
            if (undefined.Contains(function))
            {
                string remedy = function.StartsWith(NativeInputs.ShimPrefix, StringComparison.Ordinal)
                    ? "It belongs to bindings: add the C file that 'svd bind' writes as SvdNativeSource."
                    : SourceRemedy;
                diagnostics.Report(
                    ErrorCode.ToolFailed,
                    location ?? _target.Project,
                    $"Code in {caller} calls the C function '{function}', which nothing defines. {remedy}"
                );
            }
        }

        if (!diagnostics.HasErrors && undefined.Length > 0)
        {
            diagnostics.Report(
                ErrorCode.ToolFailed,
                _target.Project,
                $"C code uses '{string.Join("', '", undefined.Take(10))}', which nothing defines. {SourceRemedy} "
                    + "A C# method can stand in, with [UnmanagedCallersOnly(EntryPoint = \"…\")]."
            );
        }

        if (!diagnostics.HasErrors)
        {
            diagnostics.Report(
                ErrorCode.ToolFailed,
                _target.Project,
                $"The linker failed: {string.Join(' ', messages.Split('\n').Take(3))} Check that each library "
                    + "is built for this processor and FPU, and that no function is defined twice."
            );
        }
    }
}
