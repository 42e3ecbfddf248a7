using System.Globalization;

namespace Svd.Bindings;

/// <summary>The options with which libclang sees a header as the real compiler does.</summary>
/// <param name="Arguments">For libclang.</param>
/// <param name="Folders">The toolchain's own folders of headers.</param>
internal sealed record Dialect(string[] Arguments, string[] Folders)
{
    private const string Define = "#define ";

    private static readonly string[] s_unknownToClang = ["-funsigned-bitfields", "-fno-signed-bitfields"];

    // Each also has a form with "no-", and some take a value.
    private static readonly string[] s_layoutOptions =
    [
        "short-enums",
        "short-wchar",
        "signed-char",
        "unsigned-char",
        "pack-struct",
        "ms-extensions",
        "ms-bitfields",
    ];

    public static bool ChangesLayout(string option) =>
        option is ['-', 'f' or 'm', .. var rest]
        && s_layoutOptions.Contains(rest.Split('=')[0].Replace("no-", "", StringComparison.Ordinal));

    /// <summary>Asks the compiler for its macros and its folders of headers.</summary>
    public static Dialect Of(RealCompiler real)
    {
        string[] options = real.Compiler.Options;
        if (options.Intersect(s_unknownToClang).FirstOrDefault() is { } unknown)
        {
            throw new RefusalException(
                ErrorCode.InvalidSetting,
                real.Headers.Location,
                $"libclang does not know {unknown}, so the bindings would have wrong signs. Remove it."
            );
        }

        // Their guards would otherwise be among the compiler's macros, and libclang would skip these files.
        bool ReadsFile(int index) => index >= 0 && options[index] is "-include" or "-imacros";
        ILookup<bool, string> readsFile = options
            .Index()
            .ToLookup(each => ReadsFile(each.Index) || ReadsFile(each.Index - 1), each => each.Item);
        string[] lines = real.Describe(readsFile[false]).Split('\n');
        string[] folders =
        [
            .. lines
                .SkipWhile(line => !line.StartsWith("#include <...>", StringComparison.Ordinal))
                .Skip(1)
                .TakeWhile(line => line.StartsWith(' '))
                .Select(line => line.Trim()),
        ];
        Dictionary<string, string> macros = lines
            .Where(line => line.StartsWith(Define, StringComparison.Ordinal))
            .Select(line => line[Define.Length..].Split(' ', 2))
            .ToDictionary(parts => parts[0], parts => parts.ElementAtOrDefault(1) ?? "");
        string[] arguments =
        [
            "-xc",
            "-w",
            "-ferror-limit=0",
            "-fno-spell-checking",
            "-fmacro-backtrace-limit=1",
            "-fparse-all-comments",
            "-fretain-comments-from-system-headers",
            "-nostdinc",
            StandardOf(macros),
            .. folders.Select(folder => $"-isystem{folder}"),
            .. real.Compiler.IsForThisMachine ? OwnMacros(real.Compiler) : ForPart(real.Compiler, macros),
            .. options.Where(ChangesLayout),
            .. readsFile[true],
        ];
        IEnumerable<string> ofProject = options.Select(option => option is ['-', 'I', .. var folder] ? folder : option);
        return new(arguments, [.. folders.Except(ofProject).Select(Path.GetFullPath)]);
    }

    /// <summary>It goes by the folder, because any header can call itself a system header.</summary>
    public bool IsOfToolchain(string? file) =>
        file is not null
        && Path.GetFullPath(file) is var path
        && Array.Exists(Folders, folder =>
            path.StartsWith(folder + Path.DirectorySeparatorChar, StringComparison.Ordinal)
        );

    /// <summary>Given gcc's macros, a PC's C library would use types that only gcc has.</summary>
    private static IEnumerable<string> OwnMacros(NativeCompiler compiler) =>
        compiler.Options.Where(option => option is ['-', 'D' or 'U', _, ..]);

    private static IEnumerable<string> ForPart(NativeCompiler compiler, Dictionary<string, string> macros) =>
        [
            .. compiler.ClangTarget,
            macros.GetValueOrDefault("__ARM_SIZEOF_MINIMAL_ENUM") == "1" ? "-fshort-enums" : "-fno-short-enums",
            macros.GetValueOrDefault("__STDC_HOSTED__") == "0" ? "-ffreestanding" : "-fhosted",
            "-undef",
            .. macros.Where(macro => !IsBuiltIn(macro.Key)).Select(macro => $"-D{macro.Key}={macro.Value}"),
        ];

    private static bool IsBuiltIn(string macro) =>
        macro.StartsWith("__STDC", StringComparison.Ordinal) || macro.StartsWith("__has_", StringComparison.Ordinal);

    private static string StandardOf(Dictionary<string, string> macros)
    {
        string version = macros.GetValueOrDefault("__STDC_VERSION__", "0").TrimEnd('L');
        string language = macros.ContainsKey("__STRICT_ANSI__") ? "c" : "gnu";
        string year = int.Parse(version, CultureInfo.InvariantCulture) switch
        {
            >= 202000 => "2x",
            >= 201710 => "17",
            >= 201112 => "11",
            >= 199901 => "99",
            _ => "89",
        };
        return $"-std={language}{year}";
    }
}
