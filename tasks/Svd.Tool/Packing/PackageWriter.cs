using System.Text;
using NuGet.Frameworks;
using NuGet.Packaging;
using NuGet.Packaging.Core;
using NuGet.Versioning;

namespace Svd.Tool;

/// <summary>A finished package.</summary>
internal sealed record PackedFile(string Id, string Name, byte[] Bytes);

/// <summary>Lays out the register package and the chip packages.</summary>
internal sealed class PackageWriter(PackageIdentity identity)
{
    public static NuGetFramework Framework { get; } = NuGetFramework.Parse("net8.0");

    public PackageIdentity Identity { get; } = identity;

    private static string Library => $"lib/{Framework.GetShortFolderName()}";

    public PackedFile Registers((byte[] Assembly, byte[] Docs) compiled, IEnumerable<RegisterFile> files)
    {
        string id = Identity.RegistersId;
        string classes = CodeList(files.Select(file => Identifiers.Pascal(file.Name)));
        return Build(
            id,
            $"The register types of the {Identity.Family} family, for drivers that are compiled once for all chips.",
            $"One class in `{Identity.Namespace}` for each peripheral version: {classes}.",
            new("Svd.Runtime", new VersionRange(PackageIdentity.ToolVersion)),
            [
                ($"{Library}/{id}.dll", compiled.Assembly),
                ($"{Library}/{id}.xml", compiled.Docs),
                ($"buildTransitive/{id}.targets", PackageTargets.OfRegisters(FileName(id))),
            ]
        );
    }

    /// <summary>
    /// The package holds a family folder with this chip alone, so a build loads it as it loads any family.
    /// </summary>
    public PackedFile Chip(PackedChip chip, Dictionary<RegisterFile, byte[]> registers)
    {
        string id = ChipId(chip.Name);
        DataMap manifest = DataMap.Of(
            default,
            ("format", new DataText(default, $"{Family.Format}")),
            ("compiled", new DataText(default, Identity.Namespace)),
            ("parts", new DataList(default, [.. chip.Parts.Keys.Select(part => new DataText(default, part))]))
        );
        string contents = $"Typed registers, interrupts, pins and DMA requests of the {chip.Name}";
        return Build(
            id,
            $"{Docs.Sentence(chip.Description)}{contents}, for projects that use Svd.Sdk.",
            Usage(chip.Parts.Keys),
            new(Identity.RegistersId, new VersionRange(Identity.Version, true, Identity.Version, true)),
            [
                ($"{Library}/_._", []),
                ($"buildTransitive/{id}.targets", PackageTargets.OfChip(id, FileName(id), "device/family.json")),
                ("device/family.json", JsonData.Write(manifest)),
                .. chip.Parts.Select(part => ($"device/chips/{part.Key}.json", part.Value)),
                .. chip.Registers.Select(file => ($"device/registers/{file.Name}.json", registers[file])),
            ]
        );
    }

    /// <summary>The package holds a CMSIS-Pack with this chip alone, so a build loads it as it loads any pack.</summary>
    public PackedFile Chip(VendorChip chip)
    {
        string id = ChipId(chip.Name);
        string description = $"device/{chip.Name}.pdsc";
        return Build(
            id,
            $"Typed registers and interrupts of the {chip.Name}, for projects that use Svd.Sdk.",
            Usage(chip.Parts),
            new("Svd.Runtime", new VersionRange(PackageIdentity.ToolVersion)),
            [
                ($"{Library}/_._", []),
                ($"buildTransitive/{id}.props", PackageTargets.ItemFor(description)),
                ($"buildTransitive/{id}.targets", PackageTargets.OfChip(id, FileName(id), device: null)),
                (description, chip.Description),
                ($"device/{chip.Name}.svd", chip.Svd),
                .. chip.OtherLicenses.Select(file => (file.Path, file.Bytes)),
            ]
        );
    }

    private static string Usage(IEnumerable<string> parts) =>
        $"Use `Sdk=\"Svd.Sdk/{PackageIdentity.ToolVersion}\"`, reference this package, "
        + $"and set `SvdChip` to one of: {CodeList(parts)}.";

    private static string CodeList(IEnumerable<string> names) => string.Join(", ", names.Select(name => $"`{name}`"));

    /// <summary>
    /// A date that follows the content, so that equal input gives equal bytes. MSBuild and the compiler server take
    /// two files of one path and date for the same, and a feed refuses a date in the future.
    /// </summary>
    private static DateTimeOffset DateOf(IEnumerable<byte[]> contents)
    {
        const uint fnvOffset = 2166136261;
        const uint fnvPrime = 16777619;
        const uint stepsInSeventeenYears = 1 << 28;
        uint hash = fnvOffset;
        foreach (byte value in contents.SelectMany(bytes => bytes))
        {
            hash = unchecked((hash ^ value) * fnvPrime);
        }

        // A zip file's dates are two seconds apart.
        return new DateTimeOffset(2000, 1, 1, 0, 0, 0, TimeSpan.Zero).AddSeconds(2 * (hash % stepsInSeventeenYears));
    }

    private string ChipId(string chip) => $"{Identity.Prefix}.Devices.{chip}";

    private string FileName(string id) => $"{id}.{Identity.Version.ToNormalizedString()}.nupkg";

    private PackedFile Build(
        string id,
        string summary,
        string usage,
        PackageDependency dependency,
        List<(string Path, byte[] Bytes)> files
    )
    {
        string description = $"{summary} {Identity.Description}".Trim();
        string license = Identity.License is null ? "" : $"\nLicence: {Identity.License.License}\n";
        string readme = $"# {id}\n\n{CSharp.XmlText(description)}\n\n{usage}\n{license}";
        files.Add(("README.md", Encoding.UTF8.GetBytes(readme)));
        files.AddRange(Identity.LicenseText is { } text ? [(PackageIdentity.LicenseFile, text)] : []);
        files.Sort((left, right) => string.CompareOrdinal(left.Path, right.Path));

        DateTimeOffset date = DateOf(files.Select(file => file.Bytes));
        PackageBuilder builder = new(deterministic: true)
        {
            Id = id,
            Version = Identity.Version,
            Description = description,
            Readme = "README.md",
            LicenseMetadata = Identity.License,
            DeterministicTimestamp = date.ToString("O"),
        };
        builder.Authors.Add(Identity.Authors);
        builder.DependencyGroups.Add(new(Framework, [dependency]));
        files.ForEach(file => builder.Files.Add(new InMemoryFile(file.Bytes, date) { TargetPath = file.Path }));

        using MemoryStream package = new();
        builder.Save(package);
        return new(id, FileName(id), package.ToArray());
    }

    // NuGet's own in-memory file can be opened only once, and a deterministic build opens it twice.
    private sealed class InMemoryFile(byte[] bytes, DateTimeOffset date) : PhysicalPackageFile, IPackageFile
    {
        DateTimeOffset IPackageFile.LastWriteTime => date;

        Stream IPackageFile.GetStream() => new MemoryStream(bytes);
    }
}
