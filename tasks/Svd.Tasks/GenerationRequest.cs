namespace Svd.Tasks;

/// <summary>All of a project that its generated sources depend on.</summary>
/// <param name="Items">Its <c>SvdDevice</c> items.</param>
/// <param name="Chip">Its <c>SvdChip</c>.</param>
/// <param name="Referenced">The parts that its references are built for.</param>
/// <param name="ProjectFile">For findings about the choice of part.</param>
internal sealed record GenerationRequest(
    List<DeviceItemSpec> Items,
    string? Chip,
    ReferencedPart[] Referenced,
    string ProjectFile
)
{
    public bool IsInProject(SourceLocation location) =>
        location.File == ProjectFile || Items.Exists(item => item.Location.File == location.File);

    public Generation Generate()
    {
        Generation result = new();
        List<DeviceItemSpec> items = Choose(result);
        List<DeviceModel> devices = [];
        Dictionary<string, string> namespaces = new(StringComparer.OrdinalIgnoreCase);
        foreach (DeviceItemSpec item in items)
        {
            DiagnosticList diagnostics = new();
            result.Reports.Add(new(item.Source.Path, item.Source.Patches, diagnostics));
            if (
                item.Source.Load(ContextFor(result, diagnostics)) is not { } device
                || Namespaces.Choose(item.Namespace, device, item.Location, diagnostics) is not { } space
            )
            {
                continue;
            }

            if (!namespaces.TryAdd(space, item.Source.Path))
            {
                diagnostics.Report(
                    ErrorCode.InvalidNamespace,
                    item.Location,
                    $"'{namespaces[space]}' also uses the namespace {space}. "
                        + "Give each SvdDevice a Namespace of its own."
                );
            }

            devices.Add(device);
            result.Files.AddRange(FilesOf(device, space, globalUsings: items.Count == 1));
            result.Constants.AddRange(CSharpGenerator.ConstantsOf(device));
        }

        result.Facts.AddRange(TargetFacts.Of(devices));
        return result;
    }

    private static LoadContext ContextFor(Generation result, DiagnosticList diagnostics) =>
        new(diagnostics, result.FilesRead) { FoldersSearched = result.FoldersSearched };

    private List<DeviceItemSpec> Choose(Generation result)
    {
        DiagnosticList choosing = new();
        SourceLocation namedAt = ProjectText.Find(ProjectFile, "<SvdChip", "<PackageReference", "<SvdDevice");
        List<DeviceItemSpec>? chosen = RefusalException.Catch(choosing, () =>
            PartChoice.Apply(Items, Chip, Referenced, namedAt, ContextFor(result, new()))
        );
        result.Reports.Add(new(ProjectFile, [], choosing));
        return chosen ?? [];
    }

    private IEnumerable<GeneratedFile> FilesOf(DeviceModel device, string space, bool globalUsings)
    {
        // A part's layer that a reference already has is used from there.
        bool isInherited = device.Part is not null && Referenced.Any(other => other.Namespace == space);
        return CSharpGenerator
            .Generate(device, space, globalUsings)
            .Where(file => !isInherited || file.Name.EndsWith(".GlobalUsings.g.cs", StringComparison.Ordinal));
    }
}
