namespace Svd.Bindings;

/// <summary>An <c>SvdNativeHeader</c>.</summary>
/// <param name="Path">A file's full path, or a name for the compiler to look up, such as <c>string.h</c>.</param>
/// <param name="Location">Where it is named.</param>
internal sealed record Header(string Path, SourceLocation Location)
{
    // As namespaces, these would hide what nearly every program uses.
    private static readonly string[] s_taken =
    [
        .. DeviceNamer.Reserved,
        .. DeviceEmitter.FrameworkTypes,
        "String",
        "Array",
        "File",
        "List",
        "Queue",
        "Stack",
        "Thread",
        "Interrupts",
        "Memory",
        "Pins",
        "Native",
    ];

    /// <summary>Patterns such as <c>HAL_*</c> and <c>!HAL_I2C_*</c>.</summary>
    public IReadOnlyList<string> Allow { get; init; } = [];

    /// <summary>C declarations that give macros and variadic functions their types.</summary>
    public IReadOnlyList<string> Prototypes { get; init; } = [];

    /// <param name="ofDevice">The names of the project's peripheral types.</param>
    public string DefaultNamespace(params IEnumerable<string> ofDevice) =>
        Identifiers.Pascal(System.IO.Path.GetFileNameWithoutExtension(Path)) is var name
        && s_taken.Concat(ofDevice).Contains(name)
            ? $"{name}Header"
            : name;

    public static string[] Split(string? list) =>
        list?.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries) ?? [];

    /// <summary>Takes a name for a file if there is one.</summary>
    public static string Resolve(string name, string folder) =>
        System.IO.Path.GetFullPath(name, folder) is var path && File.Exists(path) ? path : name;
}

/// <summary>The headers of one namespace, which are read as one C file that includes each in turn.</summary>
internal sealed record HeaderSet(string Namespace, IReadOnlyList<Header> Headers)
{
    public SourceLocation Location => Headers[0].Location;

    /// <param name="folder">That of the file which gets the lines; null for full paths.</param>
    public string Includes(string? folder = null) =>
        string.Concat(Headers.Select(header => $"#include \"{Spell(header, folder)}\"\n"));

    private static string Spell(Header header, string? folder)
    {
        bool isRelative = folder is not null && Path.IsPathRooted(header.Path);
        string path = isRelative ? Path.GetRelativePath(folder ?? "", header.Path) : header.Path;
        return path.Any(c => c == '"' || char.IsControl(c))
            ? throw new RefusalException(
                ErrorCode.InvalidHeader,
                header.Location,
                $"C cannot include '{header.Path}', because of a quotation mark or a control character. Rename it."
            )
            : path.Replace('\\', '/');
    }
}
