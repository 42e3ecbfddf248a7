using Microsoft.Build.Framework;

namespace Svd.Tasks;

/// <summary>
/// Makes a library for this machine of a firmware's C, for the simulator. C that is only for the chip does not fail the
/// build, because the program may not call it there.
/// </summary>
public sealed class CompileSvdHostedCode : Microsoft.Build.Utilities.Task
{
    /// <summary>The program and its libraries, whose exported methods the C can call.</summary>
    public string[] Assemblies { get; set; } = [];

    public ITaskItem[] NativeSources { get; set; } = [];

    public string[] Bindings { get; set; } = [];

    public string NativeOptions { get; set; } = "";

    public string[] IncludePaths { get; set; } = [];

    public string[] Defines { get; set; } = [];

    [Required]
    public string OutputDirectory { get; set; } = "";

    /// <summary>Is not there after a failure.</summary>
    [Required]
    public string Library { get; set; } = "";

    [Required]
    public string ProjectFile { get; set; } = "";

    public override bool Execute()
    {
        DiagnosticList diagnostics = new();
        SourceLocation item = ProjectText.Find(ProjectFile, "<SvdNativeSource", "<SvdNativeHeader");
        OutputFile.Try(Library, diagnostics, () =>
        {
            if (RefusalException.Catch(diagnostics, () => Compile(new(item))) is { } problem)
            {
                diagnostics.Report(
                    WarningCode.HostedCodeFailed,
                    item,
                    $"The C is not built for this machine, so calling it will throw: {problem} "
                        + "Put what only the chip has within '#ifndef SVD_SIMULATOR'."
                );
            }
        });
        new BuildLog(Log, strict: true, allAsErrors: false, null, null, null).Report(diagnostics, ProjectFile);
        return !Log.HasLoggedErrors;
    }

    /// <summary>Null, or what went wrong.</summary>
    private string? Compile(ToolRunner tools)
    {
        string folder = Directory.CreateDirectory(OutputDirectory).FullName;
        string library = Path.GetFullPath(Library);
        Directory.CreateDirectory(Path.GetDirectoryName(library) ?? folder);
        File.Delete(library);
        NativeInputs inputs = new(NativeItems.SourcesOf(NativeSources), [], IncludePaths, Defines)
        {
            Bindings = Bindings,
            Options = NativeOptions,
        };
        if (NativeCompiler.ForThisMachine(tools, inputs) is not { } compiler)
        {
            return NativeCompiler.NoneOnThisMachine;
        }

        NativeLinks links = NativeLinks.Of(Assemblies);
        File.WriteAllText(Path.Combine(folder, "exports.c"), JumpsTo(links.Exports));
        (string Path, string[] Options)[] units = [("exports.c", []), .. inputs.Units(folder, links.Imports)];

        // As in an image, a missing function is an error, and the program's own come before the C library's.
        string[] binding = OperatingSystem.IsLinux() ? ["-Wl,--no-undefined,-Bsymbolic,--no-as-needed", "-lm"] : [];
        return units
            .Select(string[] (unit, index) => [.. unit.Options, "-c", unit.Path, "-o", $"{index}.o"])
            .Append(["-shared", "-o", library, .. units.Select((_, index) => $"{index}.o"), .. binding])
            .Select(arguments => compiler.Run(folder, arguments))
            .Where(result => result.ExitCode != 0)
            .Select(result => FirstError(result.Output))
            .FirstOrDefault();
    }

    /// <summary>Without the word by which MSBuild would take the warning for an error.</summary>
    private static string FirstError(string output)
    {
        string[] lines = output.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        string? first = Array.Find(lines, line => line.Contains("undefined reference", StringComparison.Ordinal))
            ?? Array.Find(lines, line => line.Contains("error: ", StringComparison.OrdinalIgnoreCase))
            ?? lines.FirstOrDefault();
        return $"{first?.Replace("error: ", "", StringComparison.OrdinalIgnoreCase).TrimEnd('.')}.";
    }

    private static string JumpsTo(IEnumerable<string> exports)
    {
        using StreamReader preamble = new(
            typeof(CompileSvdHostedCode).Assembly.GetManifestResourceStream("exports.c") ?? Stream.Null
        );
        return preamble.ReadToEnd() + string.Concat(exports.Select(name => $"SVD_EXPORT({name})\n"));
    }
}
