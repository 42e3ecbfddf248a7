namespace Svd.Compiler;

/// <summary>The project's own C.</summary>
/// <param name="Sources">Each with its own options.</param>
/// <param name="Libraries">Archives and objects.</param>
/// <param name="IncludePaths">Folders of headers.</param>
/// <param name="Defines">As <c>NAME</c> or <c>NAME=value</c>.</param>
internal sealed record NativeInputs(
    IReadOnlyList<(string Path, string Options)> Sources,
    IReadOnlyList<string> Libraries,
    IReadOnlyList<string> IncludePaths,
    IReadOnlyList<string> Defines
)
{
    /// <summary>Starts the name of a C function through which bindings reach what has no symbol of its own.</summary>
    public const string ShimPrefix = "svd_shim_";

    /// <summary>With this macro, a file of bindings has only the shims whose <see cref="MacroFor"/> is set.</summary>
    public const string OnlyChosenShims = "SVD_CHOOSES_SHIMS";

    public static NativeInputs None { get; } = new([], [], [], []);

    /// <summary>The C files of the bound headers.</summary>
    public IReadOnlyList<string> Bindings { get; init; } = [];

    /// <summary>For all of its C.</summary>
    public string Options { get; init; } = "";

    public bool IsEmpty => Sources.Count + Libraries.Count + Bindings.Count == 0;

    public string[] Preprocessing =>
        [.. IncludePaths.Select(path => $"-I{path}"), .. Defines.Select(define => $"-D{define}")];

    public static string MacroFor(string shim) => $"SVD_NEEDS_{shim}";

    /// <summary>
    /// Each file to compile. A HAL has thousands of shims, which would take long and need all of its sources, so only
    /// those among <paramref name="imports"/> are chosen, by a header that goes to <paramref name="folder"/>.
    /// </summary>
    public List<(string Path, string[] Options)> Units(string folder, IEnumerable<string> imports)
    {
        const string choice = "chosen-shims.h";
        IEnumerable<string> macros = imports
            .Where(import => import.StartsWith(ShimPrefix, StringComparison.Ordinal))
            .Select(MacroFor)
            .Prepend(OnlyChosenShims);
        if (Bindings.Count > 0)
        {
            File.WriteAllLines(Path.Combine(folder, choice), macros.Select(macro => $"#define {macro}"));
        }

        return
        [
            .. Sources.Select(source => Unit(source.Path, NativeCompiler.Split(source.Options))),
            .. Bindings.Select(path => Unit(path, "-w", "-include", choice)),
        ];

        (string, string[]) Unit(string path, params string[] own) => (path, [.. Preprocessing, .. own]);
    }
}
