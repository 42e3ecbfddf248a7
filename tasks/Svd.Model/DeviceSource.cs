namespace Svd.Model;

/// <summary>Where a device comes from. The build and the command line both load through this.</summary>
/// <param name="Path">
/// An SVD file, a CMSIS-Pack, a patch that names one of those, a register file, a chip file or a family file.
/// </param>
internal sealed record DeviceSource(string Path)
{
    /// <summary>Patterns such as <c>UART*;!UART2</c>; null for all peripherals.</summary>
    public string? Peripherals { get; init; }

    public IReadOnlyList<string> Patches { get; init; } = [];

    /// <summary>The part, where the source has parts.</summary>
    public string? Chip { get; init; }

    /// <summary>Where the file and its options were named, for errors about those.</summary>
    public SourceLocation? NamedAt { get; init; }

    private SourceLocation Origin => NamedAt ?? SourceLocation.StartOf(Path);

    /// <summary>Whether a file of this name can have parts.</summary>
    public static bool MayHaveParts(string path) => DataFile.IsData(path) || PackFiles.IsPack(path);

    /// <summary>Takes <c>file</c> or <c>file:PART</c>.</summary>
    public static DeviceSource Parse(string text) =>
        text.LastIndexOf(':') is var colon and > 0 && MayHaveParts(text[..colon]) && !File.Exists(text)
            ? new(text[..colon]) { Chip = text[(colon + 1)..] }
            : new(text);

    /// <summary>
    /// Gives null after an error. Adds every file that the result depends on to <paramref name="filesRead"/>.
    /// </summary>
    public DeviceModel? Load(DiagnosticList diagnostics, ICollection<string>? filesRead = null) =>
        Load(new LoadContext(diagnostics, filesRead ?? []));

    /// <summary>Gives null after an error.</summary>
    public DeviceModel? Load(LoadContext context)
    {
        int errorsBefore = context.Diagnostics.ErrorCount;
        DeviceModel? device = RefusalException.Catch(context.Diagnostics, () => Resolve(context));
        return context.Diagnostics.ErrorCount == errorsBefore ? device : null;
    }

    /// <summary>The parts to choose from; null for a source without parts.</summary>
    public IReadOnlyList<PartSource>? ListParts(LoadContext context) =>
        PackFiles.IsPack(Path) ? context.ReadPack(Path, NamedAt).Parts
        : DataFile.IsData(Path) ? Family.PartsIn(Path, NamedAt, context) ?? PartsUnderPatch(context)
        : null;

    /// <summary>The chosen part; null for a source without parts.</summary>
    public PartSource? ChoosePart(LoadContext context) =>
        ListParts(context) is { } parts ? PartSource.Choose(parts, Chip, Origin) : null;

    /// <summary>The SVD document with all patches applied, for a source that is no family's file.</summary>
    public SvdDocument ReadDocument(LoadContext context) =>
        Patch(ChoosePart(context) is PackPart part ? part.ReadDocument() : null, context);

    private IReadOnlyList<PartSource>? PartsUnderPatch(LoadContext context)
    {
        if (context.ReadData(Path, NamedAt) is not DataMap patch || patch.Optional("_svd") is not DataText svd)
        {
            return null;
        }

        DeviceSource named = Parse(LoadContext.Beside(svd.Location, svd.Text)) with { NamedAt = svd.Location };
        IReadOnlyList<PartSource>? parts = PackFiles.IsPack(named.Path) ? named.ListParts(context) : null;
        return parts is null || named.Chip is null ? parts : [PartSource.Choose(parts, named.Chip, svd.Location)];
    }

    /// <summary>Applies the source itself, if that is a patch, and then the others.</summary>
    private SvdDocument Patch(SvdDocument? document, LoadContext context)
    {
        SvdDocument first = DataFile.IsData(Path)
            ? DevicePatcher.Apply(document, Path, NamedAt, context)
            : document ?? context.ReadSvd(Path, NamedAt);
        return Patches.Aggregate(first, (patched, patch) => DevicePatcher.Apply(patched, patch, NamedAt, context));
    }

    private DeviceModel? Resolve(LoadContext context)
    {
        PeripheralFilter filter = new(Peripherals, Origin);
        return ChoosePart(context) switch
        {
            PackPart part => part.Resolve(document => Patch(document, context), filter),
            FamilyPart part => Narrow(part.Resolve(), filter, context),
            _ when DataFile.IsData(Path) && RegisterFileReader.Recognizes(context.ReadData(Path, NamedAt)) => Narrow(
                RegisterFileReader.Read(Path, NamedAt, context).AsDevice(),
                filter,
                context
            ),
            _ => DeviceResolver.Resolve(Patch(document: null, context), filter, context.Diagnostics),
        };
    }

    private DeviceModel Narrow(DeviceModel device, PeripheralFilter filter, LoadContext context)
    {
        if (Patches.Count > 0)
        {
            throw new RefusalException(
                ErrorCode.InvalidSetting,
                Origin,
                $"Patches apply to SVD files only, and '{Path}' is none. Edit a copy of it instead."
            );
        }

        filter.CheckEachPatternMatches(
            [.. device.Peripherals.Select(peripheral => peripheral.Name)],
            context.Diagnostics
        );
        return device with
        {
            Peripherals = [.. device.Peripherals.Where(peripheral => filter.Includes(peripheral.Name))],
        };
    }
}
