using System.Reflection;
using NuGet.Packaging;
using NuGet.Packaging.Licenses;
using NuGet.Versioning;

namespace Svd.Tool;

/// <summary>What all packages of a family have in common.</summary>
internal sealed record PackageIdentity(
    string Prefix,
    string Family,
    NuGetVersion Version,
    string Authors,
    string Description,
    LicenseMetadata? License,
    byte[]? LicenseText
)
{
    public const string LicenseFile = "LICENSE.txt";

    /// <summary>The version of this tool, which is also that of the runtime that it compiles against.</summary>
    public static NuGetVersion ToolVersion { get; } = ReadToolVersion();

    public string Namespace => $"{Prefix}.{Family}";

    public string RegistersId => $"{Namespace}.Registers";

    public static PackageIdentity Of(Family family, PackOptions options)
    {
        SourceLocation origin = new(options.Input, 0, 0);
        DataMap settings = family.Settings ?? UpstreamSettings(origin);
        DataNode prefix = Given(options.Prefix)
            ?? settings.Optional("prefix")
            ?? throw new RefusalException(
                ErrorCode.InvalidSetting,
                origin,
                "The packages need an id prefix. Give --id-prefix, or 'prefix' in family.yaml."
            );
        DataNode name = settings.Required("name");
        DataNode? version = Given(options.Version) ?? settings.Optional("version");
        return new(
            PrefixOf(prefix),
            IsName(name.Text) ? name.Text : throw name.Wrong("a C# name, such as Stm32,"),
            version is null ? ToolVersion : VersionOf(version),
            settings.Optional("authors")?.Name ?? prefix.Text,
            Definitions.DescriptionOf(settings) ?? "",
            settings.Optional("license") is { } license ? LicenseOf(license) : null,
            settings.Optional("license_file") is { } file ? ReadFileNamed(file) : null
        );

        DataText? Given(string? text) => text is null ? null : new(origin, text);
    }

    /// <summary>For a vendor's files, which have no prefix of ours and often no usable version.</summary>
    public static PackageIdentity OfVendor(PackOptions options, string? vendor, string? version, string source)
    {
        SourceLocation origin = new(options.Input, 0, 0);
        string prefix = PrefixOf(
            options.Prefix is { } given
                ? new DataText(origin, given)
                : throw new RefusalException(
                    ErrorCode.InvalidSetting,
                    origin,
                    "The packages need an id prefix. Give --id-prefix, such as your company's name."
                )
        );
        NuGetVersion chosen =
            options.Version is { } wanted ? VersionOf(new DataText(origin, wanted))
            : NuGetVersion.TryParse(version?.Split('+')[0], out NuGetVersion? own) ? own
            : ToolVersion;
        string description = PlainText.Collapse($"Built from {source}.");
        return new(prefix, Family: "", chosen, PlainText.Description(vendor) ?? prefix, description, null, null);
    }

    /// <summary>With a licence that is a text, and not an SPDX expression.</summary>
    public PackageIdentity WithLicense(byte[]? text) =>
        this with
        {
            License = text is null
                ? null
                : new(LicenseType.File, LicenseFile, null, null, LicenseMetadata.EmptyVersion),
            LicenseText = text,
        };

    private static string PrefixOf(DataNode prefix) =>
        IsName(prefix.Text) ? prefix.Text : throw prefix.Wrong("a prefix that is a C# namespace, such as Acme,");

    private static NuGetVersion ReadToolVersion()
    {
        Assembly tool = typeof(PackageIdentity).Assembly;
        string? version = tool.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion;
        return NuGetVersion.Parse(version?.Split('+')[0] ?? "0.0.0");
    }

    /// <summary>stm32-data has no family file.</summary>
    private static DataMap UpstreamSettings(SourceLocation origin) =>
        DataMap.Of(
            origin,
            ("name", new DataText(origin, "Stm32")),
            ("authors", new DataText(origin, "The stm32-data contributors")),
            ("description", new DataText(origin, "Built from the stm32-data project's register and chip data.")),
            ("license", new DataText(origin, "MIT OR Apache-2.0"))
        );

    private static NuGetVersion VersionOf(DataNode version) =>
        NuGetVersion.TryParse(version.Text, out NuGetVersion? parsed)
            ? parsed
            : throw version.Wrong("a version such as 1.0.0");

    private static byte[] ReadFileNamed(DataNode file) =>
        InputFile.Read(LoadContext.Beside(file.Location, file.Text), file.Location);

    private static bool IsName(string text) =>
        text.Length <= 24
        && Identifiers.IsNamespace(text)
        && text.Split('.').All(part => char.IsAsciiLetter(part[0]) && part.All(char.IsAscii));

    private static LicenseMetadata LicenseOf(DataNode expression)
    {
        try
        {
            return new(
                LicenseType.Expression,
                expression.Text,
                NuGetLicenseExpression.Parse(expression.Text),
                null,
                LicenseMetadata.EmptyVersion
            );
        }
        catch (NuGetLicenseExpressionParsingException)
        {
            throw expression.Wrong("an SPDX expression such as MIT");
        }
    }
}
