namespace Svd.Model;

/// <summary>Where a device comes from. The build and the command line both load through this.</summary>
/// <param name="Path">The description's file.</param>
internal sealed record DeviceSource(string Path)
{
    /// <summary>Patterns such as <c>UART*;!UART2</c>; null for all peripherals.</summary>
    public string? Peripherals { get; init; }

    public IReadOnlyList<string> Patches { get; init; } = [];

    /// <summary>Where the file and its options were named, for errors about those.</summary>
    public SourceLocation? NamedAt { get; init; }

    /// <summary>Gives null after an error. Adds every file that the result depends on to <paramref name="filesRead"/>.</summary>
    public DeviceModel? Load(DiagnosticList diagnostics, ICollection<string>? filesRead = null) => RefusalException.Catch(diagnostics, () =>
        DeviceResolver.Resolve(ReadDocument(new(diagnostics, filesRead ?? [])), new(Peripherals, NamedAt ?? SourceLocation.StartOf(Path)), diagnostics));

    /// <summary>The SVD document with all patches applied. A patch file as the source stands for the file that its <c>_svd</c> names.</summary>
    public SvdDocument ReadDocument(LoadContext context) => Patches.Aggregate(
        DataFile.IsData(Path) ? DevicePatcher.Apply(document: null, Path, NamedAt, context) : context.ReadSvd(Path, NamedAt),
        (document, patch) => DevicePatcher.Apply(document, patch, NamedAt, context));
}
