using Microsoft.Build.Framework;

namespace Svd.Tasks;

/// <summary>Turns <c>SvdDevice</c> items into C# files.</summary>
public sealed class GenerateSvdSources : Microsoft.Build.Utilities.Task
{
    private readonly List<string> _filesUsed = [];
    private readonly List<GeneratedFile> _files = [];
    private readonly List<DeviceModel> _devices = [];

    public ITaskItem[] Devices { get; set; } = [];

    /// <summary>The referenced assemblies, without the framework's.</summary>
    public string[] References { get; set; } = [];

    /// <summary>Holds nothing but what this task writes.</summary>
    [Required]
    public string OutputDirectory { get; set; } = "";

    /// <summary>Written last and only on success. It lists every file read or written.</summary>
    [Required]
    public string StampFile { get; set; } = "";

    /// <summary>
    /// Gets the compile constants, one to a line, so that a build that skips this task still has them.
    /// </summary>
    [Required]
    public string ConstantsFile { get; set; } = "";

    /// <summary>Gets what a firmware build has to know of the device.</summary>
    [Required]
    public string FactsFile { get; set; } = "";

    [Required]
    public string ProjectFile { get; set; } = "";

    public string? Chip { get; set; }

    public bool Strict { get; set; }

    public bool TreatWarningsAsErrors { get; set; }

    public string? NoWarn { get; set; }

    public string? WarningsAsErrors { get; set; }

    public string? WarningsNotAsErrors { get; set; }

    /// <summary>1 when MSBuild's terminal logger is in use.</summary>
    public string? TerminalLogger { get; set; }

    public override bool Execute()
    {
        BuildLog log = new(Log, Strict, TreatWarningsAsErrors, NoWarn, WarningsAsErrors, WarningsNotAsErrors)
        {
            HidesMessages = TerminalLogger == "1",
        };
        Generate(log);

        // After an error the folder is emptied, so that nothing stale compiles.
        bool succeeded = !Log.HasLoggedErrors;
        DiagnosticList diagnostics = new();
        OutputFile.Try(OutputDirectory, diagnostics, () =>
        {
            File.Delete(StampFile);
            GeneratedFolder.Update(OutputDirectory, succeeded ? _files : [], isOurs: _ => true);
            File.WriteAllLines(ConstantsFile, _devices.SelectMany(CSharpGenerator.ConstantsOf));
            File.WriteAllLines(FactsFile, TargetFacts.Of(_devices));
            if (succeeded)
            {
                IEnumerable<string> sources = _files.Select(file => Path.Combine(OutputDirectory, file.Name));
                string[] touched = [.. _filesUsed, ConstantsFile, FactsFile, .. sources];
                File.WriteAllLines(StampFile, touched.Select(Path.GetFullPath));
            }
        });
        log.Report(diagnostics, OutputDirectory);
        return !Log.HasLoggedErrors;
    }

    private void Generate(BuildLog log)
    {
        string folder = Path.GetDirectoryName(ProjectFile) ?? "";
        List<DeviceItemSpec> all = [.. Devices.Select((item, index) => DeviceItemSpec.Of(item, index, folder))];

        // A project that cannot have a part does not depend on its references.
        bool mayHavePart =
            !string.IsNullOrWhiteSpace(Chip) || all.Exists(item => DeviceSource.MayHaveParts(item.Source.Path));
        string[] references = mayHavePart ? References : [];
        _filesUsed.AddRange(references);
        ReferencedPart[] referenced = [.. references.SelectMany(ReferencedPart.In)];
        DiagnosticList choosing = new();
        SourceLocation namedAt = ProjectText.Find(ProjectFile, "<SvdChip", "<PackageReference", "<SvdDevice");
        LoadContext context = new(new(), _filesUsed);
        List<DeviceItemSpec> items = RefusalException.Catch(choosing, () =>
            PartChoice.Apply(all, Chip, referenced, namedAt, context)
        ) ?? [];
        log.Report(choosing, ProjectFile);

        Dictionary<string, string> namespaces = new(StringComparer.OrdinalIgnoreCase);
        foreach (DeviceItemSpec item in items)
        {
            DiagnosticList diagnostics = new();
            if (
                item.Source.Load(diagnostics, _filesUsed) is { } device
                && Namespaces.Choose(item.Namespace, device, item.Location, diagnostics) is { } space
            )
            {
                if (!namespaces.TryAdd(space, item.Source.Path))
                {
                    diagnostics.Report(
                        ErrorCode.InvalidNamespace,
                        item.Location,
                        $"'{namespaces[space]}' also uses the namespace {space}. "
                            + "Give each SvdDevice a Namespace of its own."
                    );
                }

                // A part's layer that a reference already has is used from there.
                bool isInherited = device.Part is not null && referenced.Any(other => other.Namespace == space);
                _devices.Add(device);
                _files.AddRange(
                    CSharpGenerator
                        .Generate(device, space, globalUsings: items.Count == 1)
                        .Where(file =>
                            !isInherited || file.Name.EndsWith(".GlobalUsings.g.cs", StringComparison.Ordinal)
                        )
                );
            }

            log.Report(diagnostics, item.Source.Path, item.Source.Patches);
        }
    }
}
