using System.Text.RegularExpressions;
using Microsoft.Build.Framework;
using Svd.Bindings;

namespace Svd.Tasks;

/// <summary>Generates C#, and the C that it needs, for a project's <c>SvdNativeHeader</c> items.</summary>
public sealed partial class BindSvdHeaders : Microsoft.Build.Utilities.Task
{
    private readonly List<BoundHeaders> _bound = [];

    public ITaskItem[] Headers { get; set; } = [];

    public ITaskItem[] NativeSources { get; set; } = [];

    public string[] IncludePaths { get; set; } = [];

    public string[] Defines { get; set; } = [];

    public string NativeOptions { get; set; } = "";

    /// <summary>If not, the headers are bound for this machine.</summary>
    public bool IsFirmware { get; set; }

    [Required]
    public string FactsFile { get; set; } = "";

    public string? Cpu { get; set; }

    public string? Fpu { get; set; }

    public string? CCompiler { get; set; }

    public string? Linker { get; set; }

    /// <summary>The project's own, in place of the restored one.</summary>
    public string? LibClang { get; set; }

    /// <summary>Where NuGet keeps packages.</summary>
    public string[] PackageFolders { get; set; } = [];

    [Required]
    public string OutputDirectory { get; set; } = "";

    /// <summary>Lists each file that was read or written. It is not there after a failure.</summary>
    [Required]
    public string StampFile { get; set; } = "";

    /// <summary>Gets the files whose coming would change the result.</summary>
    [Required]
    public string RivalsFile { get; set; } = "";

    /// <summary>What is generated for the project's devices.</summary>
    public string[] DeviceSources { get; set; } = [];

    [Required]
    public string ProjectFile { get; set; } = "";

    public bool TreatWarningsAsErrors { get; set; }

    public string? NoWarn { get; set; }

    public string? WarningsAsErrors { get; set; }

    public string? WarningsNotAsErrors { get; set; }

    private string ProjectFolder => Path.GetDirectoryName(ProjectFile) ?? "";

    private string Folder => Path.GetFullPath(OutputDirectory);

    public override bool Execute()
    {
        BuildLog log = new(Log, strict: true, TreatWarningsAsErrors, NoWarn, WarningsAsErrors, WarningsNotAsErrors);
        DiagnosticList diagnostics = new();
        OutputFile.Try(Folder, diagnostics, () =>
        {
            Directory.CreateDirectory(Folder);
            File.Delete(StampFile);
            if (RefusalException.Catch(diagnostics, CreateBinder) is { } binder)
            {
                _bound.AddRange(
                    Sets(diagnostics).Select(set => binder.Bind(set, Folder, diagnostics)).OfType<BoundHeaders>()
                );
                WarnOfLayoutOptions(diagnostics);
            }
        });
        log.Report(diagnostics, ProjectFile);

        DiagnosticList writing = new();
        OutputFile.Try(Folder, writing, () => Write(Log.HasLoggedErrors ? [] : _bound));
        log.Report(writing, ProjectFile);
        return !Log.HasLoggedErrors;
    }

    private HeaderBinder CreateBinder()
    {
        SourceLocation item = ProjectText.Find(ProjectFile, "<SvdNativeHeader");
        NativeInputs inputs = new([], [], IncludePaths, Defines) { Options = NativeOptions };
        string[] restored = Array.ConvertAll(PackageFolders, Bindings.LibClang.PathIn);
        string libClang = string.IsNullOrWhiteSpace(LibClang)
            ? Array.Find(restored, File.Exists) ?? restored.FirstOrDefault("libclang")
            : Path.GetFullPath(LibClang.Trim(), ProjectFolder);
        return new(IsFirmware ? CompilerForPart(item, inputs) : CompilerForThisMachine(item, inputs), inputs, libClang);
    }

    private NativeCompiler CompilerForPart(SourceLocation item, NativeInputs inputs)
    {
        Target processor = new TargetFacts(File.ReadAllLines(FactsFile), item).ToProcessor(Cpu, Fpu);
        BuildSettings settings = new(Folder, Folder) { CCompiler = CCompiler, Linker = Linker };
        return NativeCompiler.ForPart(Toolchain.Find(processor, settings), inputs);
    }

    private static NativeCompiler CompilerForThisMachine(SourceLocation item, NativeInputs inputs) =>
        NativeCompiler.ForThisMachine(new(item), inputs)
        ?? throw new RefusalException(
            ErrorCode.ToolMissing,
            item,
            $"Without SvdFirmware=true, a header is bound for this machine. {NativeCompiler.NoneOnThisMachine} Install one."
        );

    private IEnumerable<HeaderSet> Sets(DiagnosticList diagnostics)
    {
        IEnumerable<IGrouping<string, Header>> groups = Headers
            .Select(item => (Header: HeaderOf(item), Given: item.GetMetadata("Namespace").Trim()))
            .GroupBy(
                each => each.Given.Length > 0 ? each.Given : each.Header.DefaultNamespace(NamesOfDevice()),
                each => each.Header
            );
        return groups
            .Where(group => Namespaces.IsValid(group.Key, group.First().Location, diagnostics))
            .Select(group => new HeaderSet(group.Key, [.. group]));
    }

    [GeneratedRegex(@"(?<=^global using )\w+(?= =)", RegexOptions.Multiline)]
    private static partial Regex Alias();

    [GeneratedRegex(@"(?<=(^|\s)-[DU]\s*)\w+")]
    private static partial Regex MacroInOptions();

    /// <summary>A file is named Namespace.Type.g.cs, and a chip package's types have aliases.</summary>
    private IEnumerable<string> NamesOfDevice() =>
        DeviceSources.SelectMany(path =>
            path.EndsWith(".GlobalUsings.g.cs", StringComparison.Ordinal)
                ? Alias().Matches(File.ReadAllText(path)).Select(alias => alias.Value)
                : [path.Split('.')[^3]]
        );

    private bool IsInHeaders(string macro) =>
        _bound
            .SelectMany(each => each.Inputs.SkipLast(1))
            .Any(path => Regex.IsMatch(File.ReadAllText(path), $@"\b{macro}\b"));

    private Header HeaderOf(ITaskItem item)
    {
        string declaredIn = item.GetMetadata("DefiningProjectFullPath") is { Length: > 0 } file ? file : ProjectFile;
        SourceLocation location = ProjectText.Find(
            declaredIn,
            $"<SvdNativeHeader Include=\"{item.ItemSpec}\"",
            "<SvdNativeHeader"
        );
        return new(Header.Resolve(item.ItemSpec.Replace('\\', '/'), ProjectFolder), location)
        {
            Allow = Header.Split(item.GetMetadata("Allow")),
            Prototypes = Header.Split(item.GetMetadata("Prototypes")),
        };
    }

    /// <summary>The assertions cannot see what one source alone is compiled with.</summary>
    private void WarnOfLayoutOptions(DiagnosticList diagnostics)
    {
        string own = string.Join(' ', NativeItems.SourcesOf(NativeSources).Select(source => source.Options).Distinct());
        string common = string.Join(' ', Defines.Select(define => $"-D{define}").Append(NativeOptions));
        string[] different = [.. NativeCompiler.Split(own).Except(NativeCompiler.Split(common))];
        IEnumerable<string> macros = MacroInOptions().Matches(string.Join(' ', different)).Select(match => match.Value);
        foreach (string option in different.Where(Dialect.ChangesLayout).Union(macros.Where(IsInHeaders)))
        {
            diagnostics.Report(
                WarningCode.LayoutOptionDiffers,
                ProjectText.Find(ProjectFile, option, "<SvdNativeSource"),
                $"A source is compiled with {option} and the headers are bound without, so their types can differ. "
                    + "Move it to SvdNativeOptions or SvdNativeDefine."
            );
        }
    }

    /// <summary>After an error the folder is emptied, so that nothing stale compiles.</summary>
    private void Write(List<BoundHeaders> bound)
    {
        Dictionary<string, byte[]> files = bound
            .SelectMany(each => each.Files)
            .ToDictionary(file => Path.Combine(Folder, file.Name), file => file.Bytes);
        IEnumerable<string> earlier = Directory.GetFiles(Folder).Where(path => Path.GetExtension(path) != ".cache");
        Array.ForEach([.. earlier.Except(files.Keys)], File.Delete);
        foreach ((string path, byte[] content) in files)
        {
            OutputFile.Write(path, content);
        }

        foreach (BoundHeaders each in bound)
        {
            string list = Path.Combine(OutputDirectory, each.Files[^1].Name);
            Log.LogMessage(MessageImportance.High, "{0} (see {1}).", each.Summary, list);
        }

        if (bound.Count > 0)
        {
            File.WriteAllLines(RivalsFile, bound.SelectMany(each => each.Rivals).Distinct());
            File.WriteAllLines(StampFile, bound.SelectMany(each => each.Inputs).Union(files.Keys));
        }
    }
}
