using System.Xml.Linq;

namespace Svd.Model;

/// <summary>A CMSIS-Pack and its parts: one for each processor of each device and variant.</summary>
internal sealed class Pack
{
    /// <summary>The <c>environment</c> that marks the description in a chip package of <c>svd pack</c>.</summary>
    public const string PackageMark = "Svd.Sdk";

    public const int PackageFormat = 1;

    private readonly List<PackPart> _parts = [];
    private readonly Dictionary<string, XElement> _devices = new(StringComparer.OrdinalIgnoreCase);
    private long _inherited;

    public Pack(string path, SourceLocation? namedAt, LoadContext context)
    {
        Context = context;
        Files = PackFiles.Open(path, namedAt, context);
        Root = PdscReader.Read(Files.Read(Files.Description), Files.PathOf(Files.Description), context.Diagnostics);
        bool isPackage = IsChipPackage();
        foreach (XElement family in Root.Elements("devices").Elements())
        {
            Visit(family, []);
        }

        // A chip's package names a device's other processors too, but those belong to other packages.
        _parts.RemoveAll(part => isPackage && part.SvdPath is null);
        if (_parts.Count == 0)
        {
            throw new RefusalException(
                ErrorCode.InvalidPack,
                Root.Location(),
                "The pack describes no device. Take the vendor's device family pack, whose name mostly ends in _DFP."
            );
        }

        Chips = ChipNames.Of(_parts.Select(part => part.SvdFile).OfType<string>());
    }

    public LoadContext Context { get; }

    public PackFiles Files { get; }

    /// <summary>The <c>package</c> element, with what <see cref="PdscReader"/> keeps.</summary>
    public XElement Root { get; }

    public IReadOnlyList<PackPart> Parts => _parts;

    /// <summary>The name of each SVD file's chip.</summary>
    public IReadOnlyDictionary<string, string> Chips { get; }

    private static bool IsLevel(XElement element) => element.Tag() is "subFamily" or "device" or "variant";

    private static string? NameOf(XElement level) => level.Text("Dvariant") ?? level.Text("Dname");

    private bool IsChipPackage()
    {
        XElement? mark = Root.Elements("environments")
            .Elements()
            .FirstOrDefault(each => each.Text("name") == PackageMark);
        return mark is null || mark.Attribute("format").Number() == PackageFormat
            ? mark is not null
            : throw new RefusalException(
                ErrorCode.NewerFormat,
                mark.Location(),
                $"This is package format {mark.Text("format")}, and this Svd.Sdk reads format {PackageFormat}. "
                    + "Update Svd.Sdk."
            );
    }

    /// <param name="level">A family, a sub-family, a device or a variant.</param>
    /// <param name="outer">The properties of the levels above, outermost first.</param>
    private void Visit(XElement level, XElement[] outer)
    {
        // Within a level, what is said of one processor beats what is said of all.
        XElement[] properties =
        [
            .. outer,
            .. level.Elements().Where(child => !IsLevel(child)).OrderBy(child => child.Text("Pname") is not null),
        ];
        Count(level, properties.Length, times: 1);
        if (level.Tag() is "device" or "variant")
        {
            AddDevice(level, properties);
        }

        foreach (XElement inner in level.Elements().Where(IsLevel))
        {
            Visit(inner, properties);
        }
    }

    private void AddDevice(XElement level, XElement[] properties)
    {
        if (NameOf(level) is not { } name)
        {
            Warn(WarningCode.NameMissing, level, $"This {level.Tag()} has no name, and is left out. Give it one.");
            return;
        }

        if (level.Elements("variant").Any(variant => name.Equals(NameOf(variant), StringComparison.OrdinalIgnoreCase)))
        {
            return;
        }

        if (!_devices.TryAdd(PackPart.Choosable(name), level))
        {
            int line = _devices[PackPart.Choosable(name)].Location().Line;
            Warn(WarningCode.DuplicateName, level, $"{name}: line {line} has this part too, and counts. Remove one.");
            return;
        }

        string?[] processors =
        [
            .. properties
                .Where(property => property.Tag() == "processor")
                .Select(processor => processor.Text("Pname"))
                .OfType<string>()
                .Distinct(StringComparer.OrdinalIgnoreCase)
                .DefaultIfEmpty(),
        ];
        Count(level, properties.Length, processors.Length);
        PackPart[] cores =
        [
            .. processors.Select(processor => new PackPart(
                this,
                level,
                name,
                processor,
                properties,
                isOneOfSeveral: processors.Length > 1
            )),
        ];
        cores[0].StandsForDevice = cores.Skip(1).All(cores[0].IsAlike);
        _parts.AddRange(cores);
    }

    private void Count(XElement level, int properties, int times)
    {
        _inherited += (long)properties * times;
        if (properties > Limits.PartProperties || _inherited > Limits.DataNodes)
        {
            throw new RefusalException(
                ErrorCode.OverLimit,
                level.Location(),
                $"With what is inherited, a part has more than {Limits.PartProperties} properties or the pack more "
                    + $"than {Limits.DataNodes}, which is the limit. Split the pack."
            );
        }
    }

    private void Warn(WarningCode code, XElement element, string message) =>
        Context.Diagnostics.Report(code, element.Location(), message);
}
