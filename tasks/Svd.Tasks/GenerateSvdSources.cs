using Microsoft.Build.Framework;

namespace Svd.Tasks;

/// <summary>Turns <c>SvdDevice</c> items into C# files.</summary>
public sealed class GenerateSvdSources : Microsoft.Build.Utilities.Task
{
    public ITaskItem[] Devices { get; set; } = [];

    /// <summary>Holds nothing but what this task writes.</summary>
    [Required]
    public string OutputDirectory { get; set; } = "";

    /// <summary>Written last and only on success. It lists every file read or written.</summary>
    [Required]
    public string StampFile { get; set; } = "";

    [Required]
    public string ProjectDirectory { get; set; } = "";

    public bool Strict { get; set; }

    public bool TreatWarningsAsErrors { get; set; }

    public string? NoWarn { get; set; }

    public string? WarningsAsErrors { get; set; }

    public string? WarningsNotAsErrors { get; set; }

    public override bool Execute()
    {
        BuildLog log = new(Log, Strict, TreatWarningsAsErrors, NoWarn, WarningsAsErrors, WarningsNotAsErrors);
        List<string> filesUsed = [];
        List<GeneratedFile> files = Generate(log, filesUsed);

        // After an error the folder is emptied, so that nothing stale compiles.
        bool succeeded = !Log.HasLoggedErrors;
        DiagnosticList diagnostics = new();
        OutputFile.Try(OutputDirectory, diagnostics, () =>
        {
            File.Delete(StampFile);
            GeneratedFolder.Update(OutputDirectory, succeeded ? files : [], isOurs: _ => true);
            if (succeeded)
            {
                File.WriteAllLines(StampFile, filesUsed.Concat(files.Select(file => Path.Combine(OutputDirectory, file.Name))).Select(Path.GetFullPath));
            }
        });
        log.Report(diagnostics, OutputDirectory);
        return !Log.HasLoggedErrors;
    }

    private List<GeneratedFile> Generate(BuildLog log, List<string> filesUsed)
    {
        List<GeneratedFile> files = [];
        Dictionary<string, string> namespaces = new(StringComparer.OrdinalIgnoreCase);
        foreach (DeviceItemSpec item in Devices.Select(device => new DeviceItemSpec(device, ProjectDirectory)))
        {
            DiagnosticList diagnostics = new();
            if (item.Source.Load(diagnostics, filesUsed) is { } device && Namespaces.Choose(item.Namespace, device, item.Location, diagnostics) is { } space)
            {
                if (namespaces.TryAdd(space, item.Source.Path))
                {
                    files.AddRange(CSharpGenerator.Generate(device, space, globalUsings: Devices.Length == 1));
                }
                else
                {
                    diagnostics.Report(
                        ErrorCode.InvalidNamespace, item.Location, $"'{namespaces[space]}' also uses the namespace {space}. Give each SvdDevice a Namespace of its own.");
                }
            }

            log.Report(diagnostics, item.Source.Path);
        }

        return files;
    }
}
