namespace Svd.Bindings;

/// <param name="Files">The C#, the C that it needs, and the list of what is not bound.</param>
/// <param name="Inputs">Every file that was read.</param>
/// <param name="Rivals">Files that are not there, and that might be read in place of an input.</param>
/// <param name="Summary">The counts, as a sentence.</param>
internal sealed record BoundHeaders(
    IReadOnlyList<GeneratedFile> Files,
    IReadOnlyList<string> Inputs,
    IReadOnlyList<string> Rivals,
    string Summary
);

/// <summary>The stages from C headers to C#: parse, try the macros, read, let the real compiler check, and emit.</summary>
internal sealed class HeaderBinder(NativeCompiler compiler, NativeInputs inputs, string libClang)
{
    // An alias holds for the whole project, so namespaces must not repeat one.
    private readonly Dictionary<string, string> _aliases = [];

    private Dialect? _dialect;

    /// <summary>Null after an error. It writes no file, but the C includes the headers from the output folder.</summary>
    public BoundHeaders? Bind(HeaderSet headers, string outputFolder, DiagnosticList diagnostics)
    {
        DirectoryInfo scratch = Directory.CreateTempSubdirectory("svd-bind-");
        try
        {
            return RefusalException.Catch(diagnostics, () =>
                RunStages(new(compiler, inputs, headers, scratch.FullName), outputFolder, diagnostics)
            );
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private BoundHeaders? RunStages(RealCompiler real, string outputFolder, DiagnosticList diagnostics)
    {
        HeaderSet headers = real.Headers;
        LibClang.Load(libClang, headers.Location);
        _dialect ??= Dialect.Of(real);
        HeaderParser parser = new(real, _dialect);

        using ParsedFile outline = parser.ParseOutline();
        if (!parser.Accepts(outline, diagnostics))
        {
            return null;
        }

        Selection selection = new(headers, _dialect, outline.NamedFiles);
        MacroTable macros = new(outline);
        MacroProbes probes = new(macros, selection, Prototype.AllIn(headers, macros));
        using ParsedFile probed = parser.ParseWith(probes.Text);
        BoundApi api = new ApiReader(probed, probes, selection, headers.Namespace).Read();
        selection.ReportIdlePatterns(api, diagnostics);

        CFile c = new(api, macros.Names);
        BindingCheck.Run(api, c, real);
        GeneratedFile[] files =
        [
            TypeEmitter.Emit(api),
            NativeEmitter.Emit(api),
            AliasEmitter.Emit(api, _aliases),
            new($"{api.Namespace}.g.c", c.Text(headers.Includes(outputFolder))),
            UnboundList.Emit(api),
        ];
        string[] rivals = [.. RivalsOf(outline.Files, [.. inputs.IncludePaths, .. _dialect.Folders])];
        return new(files, [.. outline.Files, compiler.Program], rivals, UnboundList.Summarise(api));
    }

    private IEnumerable<string> RivalsOf(IEnumerable<string> files, string[] folders) =>
        from file in files
        from folder in folders.Index()
        let name = Path.GetRelativePath(folder.Item, file)
        where !name.StartsWith("..", StringComparison.Ordinal)
        from earlier in inputs.IncludePaths.Take(folder.Index)
        let rival = Path.Combine(earlier, name)
        where !File.Exists(rival)
        select rival;
}
