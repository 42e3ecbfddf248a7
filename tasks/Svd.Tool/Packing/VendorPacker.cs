namespace Svd.Tool;

/// <summary>What goes into the package of a chip that an SVD file describes.</summary>
/// <param name="Name">Fit for a package id and a file name.</param>
/// <param name="Parts">What <c>SvdChip</c> can be.</param>
/// <param name="Description">The <c>.pdsc</c> file.</param>
/// <param name="Svd">The vendor's file, unchanged.</param>
internal sealed record VendorChip(string Name, IReadOnlyList<string> Parts, byte[] Description, byte[] Svd)
{
    public IReadOnlyList<PackFile> OtherLicenses { get; init; } = [];
}

/// <summary>
/// Packs a CMSIS-Pack or a single SVD file. Only one chip is in memory at a time, and a faulty one stops no other.
/// </summary>
internal sealed class VendorPacker(PackOptions options, Terminal terminal, DiagnosticList diagnostics)
{
    private readonly SourceLocation _origin = new(options.Input, 0, 0);
    private readonly List<string> _remarks = [];
    private readonly List<string> _summaries = [];
    private bool _lacksLicense;

    /// <summary>Gives the packages' file names, or null if packing could not start or go on.</summary>
    public List<string>? Pack()
    {
        LoadContext context = new(diagnostics, []);
        FeedWriter? feed = PackFiles.IsPack(options.Input)
            ? PackEachChip(context.ReadPack(options.Input, namedAt: null))
            : PackSvdFile(context);
        _summaries.ForEach(terminal.Output.WriteLine);
        if (_lacksLicense)
        {
            _remarks.Add("found no licence to include. Check the vendor's terms before you share the packages.");
        }

        _remarks.ForEach(remark => terminal.Error.WriteLine($"svd: {remark}"));
        return feed?.Finish(terminal);
    }

    private FeedWriter? PackSvdFile(LoadContext context)
    {
        byte[] svd = context.ReadBytes(options.Input, namedAt: null);
        SvdDocument document = SvdReader.Read(svd, options.Input);
        PackageIdentity identity = PackageIdentity.OfVendor(
            options,
            document.Vendor,
            document.Version,
            Path.GetFileName(options.Input)
        );
        if (document.Resolve(diagnostics) is not { } device)
        {
            return null;
        }

        string name = ChipNames.Plain(device.Name);
        if (Choose([name]) is not { } filter)
        {
            return null;
        }

        FeedWriter feed = new(options.Feed, identity.Version, diagnostics);
        VendorChip chip = new(name, [name], ChipDescription.OfSvdFile(name), svd);
        return !filter.Includes(name) || Write(feed, identity, chip, VendorLicense.Of(document)) ? feed : null;
    }

    private FeedWriter? PackEachChip(Pack pack)
    {
        string? version = pack.Root.Element("releases")?.Element("release")?.Text("version");
        string? vendor = pack.Root.Element("vendor")?.Value;
        string source = $"the CMSIS-Pack {vendor}.{pack.Root.Element("name")?.Value} {version}".TrimEnd();
        PackageIdentity identity = PackageIdentity.OfVendor(options, vendor, version, source);
        VendorLicense? license = VendorLicense.Of(pack, _remarks);
        if (Choose([.. pack.Chips.Values]) is not { } filter)
        {
            return null;
        }

        FeedWriter feed = new(options.Feed, identity.Version, diagnostics);
        IGrouping<string, PackPart>[] chips =
        [
            .. pack
                .Parts.GroupBy(part => part.Chip ?? "")
                .Where(chip => filter.Includes(chip.Key))
                .OrderBy(chip => chip.Key, NaturalOrder.Instance),
        ];
        bool isWritable = true;
        terminal.WithProgress("Checking and packing", chips.Length, step =>
        {
            foreach (IGrouping<string, PackPart> chip in chips.TakeWhile(_ => isWritable))
            {
                PackPart[] sound = [.. chip.Where(part => part.IsSound(diagnostics))];
                if (sound is [var first, ..] && RefusalException.Catch(diagnostics, () => Check(first)) is { } file)
                {
                    string[] names = [.. sound.Select(part => part.Name)];
                    VendorChip packed = new(chip.Key, names, ChipDescription.Of(chip.Key, sound), file.Bytes);
                    isWritable = Write(feed, identity, packed, license ?? file.License);
                    LeaveOut(chip.Except(sound));
                }
                else
                {
                    LeaveOut(chip);
                }

                step();
            }
        });
        return isWritable ? feed : null;
    }

    /// <summary>Null for an SVD file with errors.</summary>
    private CheckedSvd? Check(PackPart part)
    {
        PackFile svd = part.ReadSvd();
        SvdDocument document = SvdReader.Read(svd.Bytes, svd.Path);
        return document.Resolve(diagnostics) is null ? null : new(svd.Bytes, VendorLicense.Of(document));
    }

    /// <summary>Null if a pattern of <c>--chips</c> matches nothing.</summary>
    private PeripheralFilter? Choose(string[] chips)
    {
        PeripheralFilter filter = new(options.Chips, _origin);
        filter.CheckEachPatternMatches(chips, diagnostics, "--chips", "chip");
        return diagnostics.HasErrors ? null : filter;
    }

    private bool Write(FeedWriter feed, PackageIdentity identity, VendorChip chip, VendorLicense? license)
    {
        PackageWriter writer = new(identity.WithLicense(license?.Text));
        PackedFile package = writer.Chip(chip with { OtherLicenses = license?.Others ?? [] });
        if (!feed.Write(package))
        {
            return false;
        }

        _lacksLicense |= license is null;
        _summaries.Add(
            $"{package.Id} {identity.Version.ToNormalizedString()}: {Terminal.Counted(chip.Parts.Count, "part")}"
        );
        return true;
    }

    private void LeaveOut(IEnumerable<PackPart> parts)
    {
        if (string.Join(", ", parts.Select(part => part.Name)) is { Length: > 0 } names)
        {
            _remarks.Add($"left out because of an error: {names}.");
        }
    }

    private sealed record CheckedSvd(byte[] Bytes, VendorLicense? License);
}
