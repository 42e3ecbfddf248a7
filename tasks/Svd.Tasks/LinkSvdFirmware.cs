using Microsoft.Build.Framework;
using Svd.Runner;

namespace Svd.Tasks;

/// <summary>Turns a compiled program into a firmware image.</summary>
public sealed class LinkSvdFirmware : FirmwareTask
{
    private ImageRunner? _runner;
    private string[] _arguments = [];

    public string? Linker { get; set; }

    public string? CCompiler { get; set; }

    public ITaskItem[] NativeSources { get; set; } = [];

    public string[] NativeLibraries { get; set; } = [];

    public string[] Bindings { get; set; } = [];

    public string NativeOptions { get; set; } = "";

    public string[] IncludePaths { get; set; } = [];

    public string[] Defines { get; set; } = [];

    [Required]
    public string OutputDirectory { get; set; } = "";

    [Required]
    public string PublishDirectory { get; set; } = "";

    /// <summary>Set to make the image for <c>dotnet run</c>. It gets what Svd.Runner is to do with the image.</summary>
    public string? RunPlanFile { get; set; }

    public string? Runner { get; set; }

    public string? RunnerArguments { get; set; }

    [Output]
    public string[] Images { get; private set; } = [];

    private RunSettings RunSettings =>
        new(Runner?.Trim() ?? "", RunnerArguments ?? "", QemuMachine?.Trim() ?? "", Locate);

    /// <summary>An image from an earlier build must not be flashed by mistake after this one fails.</summary>
    private protected override void Prepare()
    {
        IEnumerable<string> earlier = FirmwareCompiler
            .FileNames(Path.GetFileNameWithoutExtension(Program))
            .Select(file => Path.Combine(PublishDirectory, file));
        string[] outdated = RunPlanFile is null ? [.. earlier] : [RunPlanFile];
        Array.ForEach([.. outdated.Where(File.Exists)], File.Delete);
    }

    private protected override Target ReadTarget()
    {
        Target target = base.ReadTarget();
        if (RunPlanFile is null)
        {
            return target;
        }

        _arguments = RunSettings.OwnArguments;
        _runner = ImageRunner.Choose(RunSettings, target);
        Semihosting |= _runner.AddsSemihosting;
        return _runner.Adapt(target);
    }

    private protected override void Run(FirmwareCompiler compiler, Target target)
    {
        string folder = Path.GetFullPath(OutputDirectory);
        string images = Path.Combine(folder, _runner is null ? "image" : "run");
        BuildSettings settings = new(images, Path.Combine(folder, "runtime"))
        {
            Semihosting = Semihosting,
            CCompiler = CCompiler,
            Linker = Linker,
            Native = new(NativeItems.SourcesOf(NativeSources), NativeLibraries, IncludePaths, Defines)
            {
                Bindings = Bindings,
                Options = NativeOptions,
            },
            Log = line => Log.LogMessageFromText(line, MessageImportance.Normal),
        };
        if (compiler.Build(settings) is { } firmware)
        {
            Images = [.. firmware.Files];
            Log.LogMessage(MessageImportance.High, "{0}", firmware.Describe(target));
            WritePlan(firmware, target);
        }
    }

    private void WritePlan(FirmwareImage firmware, Target target)
    {
        if (_runner is null || RunPlanFile is null)
        {
            return;
        }

        string elf = firmware.Files[0];
        RunPlan plan = _runner.Plan(elf, target, Semihosting || target.Console == ConsoleKind.Semihosting) with
        {
            Folder = Path.GetDirectoryName(ProjectFile) ?? "",
            Own = _arguments,
            Banner =
                $"{Path.GetFileName(elf)}: {firmware.FlashBytes} bytes of flash, on {_runner.Name}. Ctrl+C ends it.",
        };
        plan.Write(RunPlanFile);
    }
}
