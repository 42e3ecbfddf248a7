using Microsoft.Build.Framework;

namespace Svd.Tasks;

/// <summary>What both firmware tasks are told of the program and its target.</summary>
public abstract class FirmwareTask : Microsoft.Build.Utilities.Task
{
    [Required]
    public string Program { get; set; } = "";

    public string[] Libraries { get; set; } = [];

    [Required]
    public string FactsFile { get; set; } = "";

    public ITaskItem[] Memories { get; set; } = [];

    public string? Cpu { get; set; }

    public string? Fpu { get; set; }

    public string? Heap { get; set; }

    public string? Stack { get; set; }

    public string? NativeHeap { get; set; }

    public string? Console { get; set; }

    public string? TimerFrequency { get; set; }

    public string? Supply { get; set; }

    public string? FlashSize { get; set; }

    public string? CrystalFrequency { get; set; }

    public string? QemuMachine { get; set; }

    public bool Semihosting { get; set; }

    [Required]
    public string ProjectFile { get; set; } = "";

    public override bool Execute()
    {
        DiagnosticList diagnostics = new();
        OutputFile.Try(ProjectFile, diagnostics, () =>
        {
            Prepare();
            if (RefusalException.Catch(diagnostics, ReadTarget) is { } target)
            {
                Run(new(Program, Libraries, target, diagnostics), target);
            }
        });
        new BuildLog(Log, strict: true, allAsErrors: false, null, null, null).Report(diagnostics, ProjectFile);
        return !Log.HasLoggedErrors;
    }

    private protected virtual void Prepare() { }

    private protected abstract void Run(FirmwareCompiler compiler, Target target);

    private protected SourceLocation Locate(string property) =>
        ProjectText.Find(ProjectFile, $"<{property}>", $"<{property} ", "<SvdFirmware");

    private protected virtual Target ReadTarget()
    {
        TargetFacts facts = new(File.ReadAllLines(FactsFile), Locate("SvdFirmware"));
        TargetSettings settings = new(Locate)
        {
            Heap = Heap,
            Stack = Stack,
            NativeHeap = NativeHeap,
            Console = Console,
            TimerFrequency = TimerFrequency,
            Supply = Supply,
            QemuMachine = QemuMachine,
            Semihosting = Semihosting,
        };
        RpSettings board = new(Locate)
        {
            FlashSize = FlashSize,
            CrystalFrequency = CrystalFrequency,
            HasOwnFlash = Memories.Any(item => item.ItemSpec.Equals("FLASH", StringComparison.OrdinalIgnoreCase)),
        };
        IEnumerable<(string, string, string)> memories = Memories.Select(item =>
            (item.ItemSpec, item.GetMetadata("Address"), item.GetMetadata("Size"))
        );
        return settings.ApplyTo(board.ApplyTo(facts.ToTarget(Cpu, Fpu, memories)));
    }
}
