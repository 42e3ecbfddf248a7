namespace Svd.Bindings;

/// <summary>What libclang has made of the <see cref="MacroProbes"/>.</summary>
internal sealed class ProbeResults
{
    private readonly Dictionary<int, string> _errors = [];
    private readonly Dictionary<int, CXCursor> _declared = [];
    private readonly HashSet<string> _typed;

    public ProbeResults(ParsedFile parsed, MacroProbes probes)
    {
        Probes = probes;
        _typed = [.. probes.Prototypes.Select(prototype => prototype.Name)];
        foreach (ParseError error in parsed.Errors)
        {
            _errors.TryAdd(LineOf(error.Location), error.Message);
        }

        foreach (CXCursor cursor in parsed.Declarations)
        {
            if (LineOf(cursor.Place()) is > 0 and var line && !_errors.ContainsKey(line))
            {
                _declared[line] = VariableIn(cursor) ?? cursor;
            }
        }
    }

    public MacroProbes Probes { get; }

    public long PointerSize => _declared[1].CType().Bytes();

    public IEnumerable<CXCursor> Declarations => _declared.Values;

    /// <summary>The variable or function that a probe declares; null if it failed or was not tried.</summary>
    public CXCursor? this[string name, Probe probe] =>
        Probes.LineOf(name, probe) is { } line && _declared.TryGetValue(line, out CXCursor cursor) ? cursor : null;

    public string? ErrorOf(string name, Probe probe) =>
        Probes.LineOf(name, probe) is { } line ? _errors.GetValueOrDefault(line) : null;

    public bool IsDefined(Macro macro) => ErrorOf(macro.Name, Probe.Defined) is null;

    public bool HasPrototype(string name) => _typed.Contains(name);

    /// <summary>Whether a macro hides a declaration of this name, as it does from C.</summary>
    public bool Replaces(string name) =>
        Probes.Table.Find(name) is { Parameters: null } macro && macro.Synonym != name && IsDefined(macro);

    private static int LineOf(SourceLocation place) =>
        Path.GetFileName(place.File) == MacroProbes.FileName ? place.Line : 0;

    private static CXCursor? VariableIn(CXCursor function) =>
        function
            .Children()
            .Where(body => body.kind == CXCursorKind.CXCursor_CompoundStmt)
            .SelectMany(body => body.Children())
            .Where(statement => statement.kind == CXCursorKind.CXCursor_DeclStmt)
            .SelectMany(statement => statement.Children())
            .Where(child => child.kind == CXCursorKind.CXCursor_VarDecl)
            .Select(variable => (CXCursor?)variable)
            .FirstOrDefault();
}
