namespace Svd.Model;

/// <summary>Where a device comes from. The build and the command line both load through this.</summary>
/// <param name="Path">The description's file.</param>
internal sealed record DeviceSource(string Path)
{
    /// <summary>Patterns such as <c>UART*;!UART2</c>; null for all peripherals.</summary>
    public string? Peripherals { get; init; }

    /// <summary>Where the file and its options were named, for errors about those.</summary>
    public SourceLocation? NamedAt { get; init; }

    /// <summary>Gives null after an error. Adds every file that the result depends on to <paramref name="filesRead"/>.</summary>
    public DeviceModel? Load(DiagnosticList diagnostics, ICollection<string>? filesRead = null)
    {
        filesRead?.Add(Path);
        SvdDocument? document = SvdDocument.Read(() => TextDecoding.Open(InputFile.Read(Path, NamedAt)), Path, diagnostics);
        return document is null ? null : DeviceResolver.Resolve(document, new(Peripherals, NamedAt ?? SourceLocation.StartOf(Path)), diagnostics);
    }
}
