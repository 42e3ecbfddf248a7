namespace Svd.Tool;

internal sealed record PackOptions(string Input, string Feed, string? Chips, string? Prefix, string? Version);

/// <summary>Packs a family. Everything is checked and compiled before the first package is written.</summary>
internal sealed class FamilyPacker(PackOptions options, Terminal terminal, DiagnosticList diagnostics)
{
    private readonly SortedDictionary<string, PackedChip> _chips = new(StringComparer.Ordinal);
    private readonly HashSet<string> _parts = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> _roles = [];
    private readonly SourceLocation _origin = new(options.Input, 0, 0);

    /// <summary>Gives the packages' file names, or null after an error.</summary>
    public List<string>? Pack()
    {
        Family family = new(options.Input, new(diagnostics, []));
        string[] chipFiles = [.. family.ChipFiles];
        if (chipFiles.Length == 0)
        {
            throw new RefusalException(
                ErrorCode.UnreadableFile,
                _origin,
                "There is no chip file in chips/ here. Name a family's folder, or stm32-data's data folder."
            );
        }

        PackageWriter writer = new(PackageIdentity.Of(family, options));
        PeripheralFilter filter = new(options.Chips, _origin);
        RegisterFile[] registers =
        [
            .. family.RegisterNames.Select(name => family.Registers(new DataText(_origin, name))),
        ];

        // Every chip is read even with a filter, because the register package must not depend on it.
        terminal.WithProgress("Reading chips", chipFiles.Length, step =>
        {
            foreach (string file in chipFiles)
            {
                family.PartsOf(file).ForEach(part => Add(part, filter));
                family.Context.Forget(file);
                step();
            }
        });
        filter.CheckEachPatternMatches([.. _chips.Keys], diagnostics, "--chips", "chip");
        if (diagnostics.HasErrors)
        {
            return null;
        }

        List<PackedFile> packages = [];
        PackedChip[] chosen = [.. _chips.Values.Where(chip => chip.Parts.Count > 0)];
        Dictionary<RegisterFile, byte[]> json = registers.ToDictionary(
            file => file,
            file => JsonData.Write(family.Context.ReadData(file.Path, null))
        );
        terminal.WithProgress("Compiling and packing", chosen.Length + 1, step =>
        {
            IEnumerable<GeneratedFile> sources = CSharpGenerator.GenerateLibrary(
                registers,
                _roles,
                writer.Identity.Namespace
            );
            packages.Add(writer.Registers(RegisterCompiler.Compile(writer.Identity, sources, _origin), registers));
            step();
            foreach (PackedChip chip in chosen)
            {
                packages.Add(writer.Chip(chip, json));
                step();
            }
        });
        FeedWriter feed = new(options.Feed, writer.Identity.Version, diagnostics);
        return feed.Write(packages) ? feed.Finish(terminal) : null;
    }

    private void Add(FamilyPart source, PeripheralFilter filter)
    {
        DataMap flat = source.Flatten();
        DeviceModel device = new PartResolver(flat, source.Family).Resolve();
        if (!_parts.Add(source.Name) || device.Part is not { } part)
        {
            throw flat.Required("name")
                .Refuse(ErrorCode.ConflictingValues, $"There are two parts named {source.Name}. Rename one.");
        }

        _roles.UnionWith(FamilyNamer.RolesOf(part));
        _chips.TryAdd(part.Chip, new(part.Chip, device.Description));
        if (filter.Includes(part.Chip))
        {
            _chips[part.Chip].Parts[source.Name] = JsonData.Write(flat);
            _chips[part.Chip]
                .Registers.UnionWith(
                    device.Peripherals.Select(peripheral => peripheral.Shared?.File).OfType<RegisterFile>()
                );
        }
    }
}

internal sealed record PackedChip(string Name, string? Description)
{
    /// <summary>Each part, flattened, as JSON.</summary>
    public SortedDictionary<string, byte[]> Parts { get; } = new(StringComparer.Ordinal);

    public HashSet<RegisterFile> Registers { get; } = [];
}
