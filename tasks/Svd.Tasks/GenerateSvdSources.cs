using Microsoft.Build.Framework;

namespace Svd.Tasks;

/// <summary>Turns <c>SvdDevice</c> items into C# files.</summary>
public sealed class GenerateSvdSources : Microsoft.Build.Utilities.Task
{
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

    /// <summary>The property <c>SvdCache</c>.</summary>
    public string? Cache { get; set; }

    private string ProjectFolder => Path.GetDirectoryName(ProjectFile) ?? "";

    public override bool Execute()
    {
        BuildLog log = new(Log, Strict, TreatWarningsAsErrors, NoWarn, WarningsAsErrors, WarningsNotAsErrors)
        {
            HidesMessages = TerminalLogger == "1",
        };
        List<DeviceItemSpec> items =
        [
            .. Devices.Select((item, index) => DeviceItemSpec.Of(item, index, ProjectFolder)),
        ];

        // A project that cannot have a part does not depend on its references.
        bool mayHavePart =
            !string.IsNullOrWhiteSpace(Chip) || items.Exists(item => DeviceSource.MayHaveParts(item.Source.Path));
        string[] references = mayHavePart ? References : [];
        Generation generation = Generate(new(items, Chip, [.. references.SelectMany(ReferencedPart.In)], ProjectFile));
        generation.Reports.ForEach(report => log.Report(report.Findings, report.File, report.Patches));

        DiagnosticList diagnostics = new();
        OutputFile.Try(OutputDirectory, diagnostics, () => Write(generation, references));
        log.Report(diagnostics, OutputDirectory);
        return !Log.HasLoggedErrors;
    }

    private Generation Generate(GenerationRequest request)
    {
        GenerationCache? cache =
            request.Items.Count > 0 && CacheFolder.Of(Cache, ProjectFolder) is { } folder ? new(folder, request) : null;
        if (cache?.Find() is { } found)
        {
            Log.LogMessage("The generated sources come from the cache.");
            return found;
        }

        Generation generation = request.Generate();
        cache?.Keep(generation);
        return generation;
    }

    /// <summary>After an error the folder is emptied, so that nothing stale compiles.</summary>
    private void Write(Generation generation, string[] references)
    {
        bool succeeded = !Log.HasLoggedErrors;
        File.Delete(StampFile);
        GeneratedFolder.Update(OutputDirectory, succeeded ? generation.Files : [], isOurs: _ => true);
        File.WriteAllLines(ConstantsFile, generation.Constants);
        File.WriteAllLines(FactsFile, generation.Facts);
        if (succeeded)
        {
            IEnumerable<string> sources = generation.Files.Select(file => Path.Combine(OutputDirectory, file.Name));
            string[] touched = [.. references, .. generation.FilesRead, ConstantsFile, FactsFile, .. sources];
            File.WriteAllLines(StampFile, touched.Select(Path.GetFullPath));
        }
    }
}
