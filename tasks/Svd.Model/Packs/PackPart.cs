using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Svd.Model;

/// <summary>
/// One processor of a device or variant. Its faults show only when it is used, so that they stop no other part.
/// </summary>
internal sealed partial class PackPart : PartSource
{
    private readonly Pack _pack;
    private readonly XElement[] _properties;

    public PackPart(
        Pack pack,
        XElement level,
        string device,
        string? processor,
        XElement[] properties,
        bool isOneOfSeveral
    )
        : base(Choosable(isOneOfSeveral ? $"{device}-{processor}" : device), Choosable(device), processor)
    {
        (_pack, Level, VendorName) = (pack, level, device);
        _properties = Array.FindAll(properties, property =>
            processor is null || property.Text("Pname")?.Equals(processor, StringComparison.OrdinalIgnoreCase) != false
        );
    }

    /// <summary>The <c>device</c> or <c>variant</c> element.</summary>
    public XElement Level { get; }

    /// <summary>The device's name as the description spells it.</summary>
    public string VendorName { get; }

    /// <summary>Whether the device's name alone chooses this: it has no other processor, or only like ones.</summary>
    public bool StandsForDevice { get; set; }

    public PackProcessor Core => new(All("processor"));

    /// <summary>The attribute that names the SVD file.</summary>
    public XAttribute? SvdAttribute => All("debug").Innermost("svd") is { Value.Length: > 0 } svd ? svd : null;

    /// <summary>The SVD file as the description spells it, with forward slashes.</summary>
    public string? SvdPath => SvdAttribute?.Value.Replace('\\', '/');

    /// <summary>The SVD file as the pack spells it, if it has it. Null if none or no proper one is named.</summary>
    public string? SvdFile =>
        SvdAttribute is { } svd ? RefusalException.Catch([], () => Find(svd) ?? PackFiles.Normalize(svd.Value)) : null;

    public string? Chip => SvdFile is { } file ? _pack.Chips[file] : null;

    /// <summary>Without the characters that SvdChip, a command line or a package's text would take for syntax.</summary>
    public static string Choosable(string name) =>
        Unfit().Replace(name.TrimStart('-') is { Length: > 0 } rest ? rest : "_", "_");

    public override bool IsAlsoCalled(string name)
    {
        string[] alone = StandsForDevice ? [Device, VendorName] : [];
        string[] withProcessor = Processor is null
            ? []
            : [Choosable($"{Device}-{Processor}"), $"{VendorName}-{Processor}"];
        return alone.Concat(withProcessor).Contains(name, StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>Whether a program cannot tell the two processors apart.</summary>
    public bool IsAlike(PackPart other) =>
        Core.IsAlike(other.Core)
        && SvdPath == other.SvdPath
        && All("memory").SequenceEqual(other.All("memory"))
        && Defines().SequenceEqual(other.Defines());

    public PackMemories Memories() => new(All("memory"), All("algorithm"));

    /// <summary>The name under which the pack holds the SVD file.</summary>
    public string FindSvd()
    {
        XAttribute svd = SvdAttribute
            ?? throw new RefusalException(
                ErrorCode.MissingReference,
                Level.Location(),
                $"The pack names no SVD file for {Name}. Choose another part, or name an SVD file in place of the pack."
            );
        return Find(svd)
            ?? throw new RefusalException(
                ErrorCode.MissingReference,
                svd.Location(),
                IsKeilBinary(svd.Value)
                    ? $"'{svd.Value}' is compiled for Keil's debugger, and the pack lacks the SVD file that it was made "
                        + "from. Get that from the vendor, put it beside this one with the ending .svd, and try again."
                    : $"The pack lacks the SVD file '{svd.Value}'. Get a whole copy, or choose a part with another file."
            );
    }

    public PackFile ReadSvd()
    {
        string name = FindSvd();
        return new(_pack.Files.PathOf(name), _pack.Files.Read(name));
    }

    /// <summary>Reports what is wrong with the part itself, without reading its SVD file.</summary>
    public bool IsSound(DiagnosticList diagnostics)
    {
        Core.WriteTo(new(), diagnostics);
        return RefusalException.Catch(diagnostics, FindSvd) is not null
            & RefusalException.Catch(diagnostics, Memories) is not null;
    }

    /// <summary>The SVD file as the vendor wrote it.</summary>
    public SvdDocument ReadDocument()
    {
        PackFile svd = ReadSvd();
        return SvdReader.Read(svd.Bytes, svd.Path);
    }

    public override DeviceModel? Resolve() => Resolve(document => document, PeripheralFilter.All);

    /// <param name="patch">Sees the pack's processor in the document, and so can correct that too.</param>
    /// <param name="filter">The peripherals to keep.</param>
    public DeviceModel? Resolve(Func<SvdDocument, SvdDocument> patch, PeripheralFilter filter)
    {
        DiagnosticList diagnostics = _pack.Context.Diagnostics;
        PackMemories memories = Memories();
        SvdDocument document = ReadDocument();
        Core.WriteTo(document, diagnostics);
        if (DeviceResolver.Resolve(patch(document), filter, diagnostics) is not { } device)
        {
            return null;
        }

        string?[] names = [Name, Device, Level.Parent?.Text("Dname"), Chip];
        return device with
        {
            Name = Name,
            Part = new(Chip ?? Name, CompiledNamespace: null)
            {
                Memories = memories.Areas,
                Boot = memories.Boot(),
                Packed = new([.. names.OfType<string>()], [.. Defines()]),
            },
        };
    }

    [GeneratedRegex("[^A-Za-z0-9_./+-]")]
    private static partial Regex Unfit();

    [GeneratedRegex(@"(?<=^|[\s,;])(?!(true|false)\b)[A-Za-z_][A-Za-z0-9_]{0,199}(?=$|[\s,;=])")]
    private static partial Regex Macro();

    private static bool IsKeilBinary(string path) => path.EndsWith(".sfr", StringComparison.OrdinalIgnoreCase);

    private string? Find(XAttribute svd) =>
        _pack.Files.Find(IsKeilBinary(svd.Value) ? Path.ChangeExtension(svd.Value, ".svd") : svd.Value, svd.Location());

    private XElement[] All(string tag) => Array.FindAll(_properties, property => property.Tag() == tag);

    private IEnumerable<string> Defines() =>
        Macro().Matches($"{MacrosIn("define")} {MacrosIn("Pdefine")}").Select(macro => macro.Value);

    /// <summary>An inner element replaces an outer one's, but elements side by side add up.</summary>
    private string MacrosIn(string attribute)
    {
        XElement? innermost = All("compile").Innermost(attribute)?.Parent;
        IEnumerable<string?> macros = All("compile")
            .Where(compile => compile.Parent == innermost?.Parent && compile.Text("Pname") == innermost?.Text("Pname"))
            .Select(compile => compile.Text(attribute));
        return string.Join(' ', macros);
    }
}
