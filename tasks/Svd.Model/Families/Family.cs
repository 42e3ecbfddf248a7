namespace Svd.Model;

/// <summary>
/// A folder with <c>registers/</c> and <c>chips/</c>: a family of this project's format, stm32-data's <c>data</c>, or
/// the content of a device package.
/// </summary>
internal sealed class Family
{
    public const int Format = 1;

    private static readonly string[] s_endings = [".yaml", ".yml", ".json"];

    private readonly Dictionary<string, RegisterFile> _registers = [];
    private readonly List<string> _registerFolders;

    public Family(string folder, LoadContext context, string? settingsFile = null)
    {
        Folder = folder;
        Context = context;
        settingsFile ??= FindFile(folder, "family");
        Settings = settingsFile is null ? null : context.ReadData(settingsFile, null).Map;
        if (Settings?.Required("format") is { Number: not Format } format)
        {
            throw format.Refuse(
                ErrorCode.NewerFormat,
                $"This is family format {format.Text}, and this Svd.Sdk reads format {Format}. Update Svd.Sdk."
            );
        }

        Settings?.Checked(context.Diagnostics, FormatKeys.Family);
        _registerFolders =
        [
            .. (Settings?.ItemsOf("include") ?? [])
                .Select(other => LoadContext.Beside(other.Location, other.Text))
                .Prepend(folder)
                .Select(each => Path.Combine(each, "registers")),
        ];
    }

    public string Folder { get; }

    public LoadContext Context { get; }

    /// <summary>Null for stm32-data, which has no family file.</summary>
    public DataMap? Settings { get; }

    /// <summary>In a device package: the namespace of the compiled register types.</summary>
    public string? CompiledNamespace =>
        Settings?.Optional("compiled") is { } space
            ? string.Join('.', space.Text.Split('.').Select(part => new DataText(space.Location, part).PlainName))
            : null;

    public IEnumerable<string> ChipFiles => FilesIn(Path.Combine(Folder, "chips"));

    public IEnumerable<string> RegisterNames =>
        _registerFolders
            .SelectMany(FilesIn)
            .Select(path => Path.GetFileNameWithoutExtension(path))
            .Distinct()
            .Order(StringComparer.Ordinal);

    /// <summary>The parts of a family file or a chip file; null for any other file.</summary>
    public static IReadOnlyList<FamilyPart>? PartsIn(string path, SourceLocation? namedAt, LoadContext context)
    {
        string folder = Path.GetDirectoryName(Path.GetFullPath(path)) ?? "";
        string above = Path.GetDirectoryName(folder) ?? folder;
        return context.ReadData(path, namedAt) switch
        {
            DataMap map when map["format"] is not null => new Family(folder, context, path).Parts(),
            DataMap map when map["cores"] is not null || map["peripherals"] is not null => new Family(
                above,
                context
            ).PartsOf(path),
            _ => null,
        };
    }

    public List<FamilyPart> PartsOf(string chipFile) =>
        Context.ReadData(chipFile, null).Map is var chip && chip["cores"] is DataList
            ? UpstreamChip.Parts(chip, this)
            : ChipFile.Parts(chip, this);

    public RegisterFile Registers(DataNode name)
    {
        if (!_registers.TryGetValue(name.Text, out RegisterFile? file))
        {
            string path = _registerFolders
                .Select(folder => FindFile(folder, name.PlainName))
                .FirstOrDefault(found => found is not null)
                ?? throw DataFile.Missing(name, "register file", RegisterNames);
            _registers[name.Text] = file = RegisterFileReader.Read(path, name.Location, Context);
        }

        return file;
    }

    private string? FindFile(string folder, string name)
    {
        Context.FoldersSearched.Add(folder);
        return s_endings.Select(ending => Path.Combine(folder, name + ending)).FirstOrDefault(File.Exists);
    }

    private IEnumerable<string> FilesIn(string folder)
    {
        Context.FoldersSearched.Add(folder);
        string[] files = Directory.Exists(folder) ? Directory.GetFiles(folder) : [];
        return files.Where(DataFile.IsData).Order(StringComparer.Ordinal);
    }

    // A package lists its parts and has one file to each, so that a build reads only the chosen one.
    public List<FamilyPart> Parts() =>
        Settings?.Optional("parts") is { } listed
            ? [.. listed.Items.Select(PackedPart)]
            : [.. ChipFiles.SelectMany(PartsOf)];

    private FamilyPart PackedPart(DataNode name)
    {
        string path = Path.Combine(Folder, "chips", $"{name.PlainName}.json");
        return new(name.PlainName, processor: null, this, () => Context.ReadData(path, name.Location).Map);
    }
}
