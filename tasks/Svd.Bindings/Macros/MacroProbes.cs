namespace Svd.Bindings;

/// <summary>A way to use a macro. Which of them compile tells what it is.</summary>
internal enum Probe
{
    /// <summary>Fails if a later #undef has removed it.</summary>
    Defined,
    Expression,
    Constant,

    /// <summary>A constant as a number, which tells a pointer's address.</summary>
    Number,
    Place,

    /// <summary>The address of a place, if that is constant.</summary>
    Address,
    Statement,
    Prototype,
}

/// <summary>C that tries each wanted macro. Each try has a line of its own, so that an error's line tells which failed.</summary>
internal sealed class MacroProbes
{
    public const string FileName = "svd-probes.h";

    // The first line is there to tell the size of a pointer.
    private readonly List<string> _lines = ["void *svd_pointer;"];
    private readonly Dictionary<(string Name, Probe Probe), int> _lineOf = [];

    public MacroProbes(MacroTable table, Selection selection, List<Prototype> prototypes)
    {
        (Table, Prototypes) = (table, prototypes);
        Wanted = [.. table.All.Where(macro => selection.Includes(macro.Name, macro.Cursor))];
        foreach (Macro macro in table.All)
        {
            _lines.Add($"#ifndef {macro.Name}");
            Add(macro.Name, Probe.Defined, "#error");
            _lines.Add("#endif");
        }

        foreach (Macro macro in Wanted.Where(macro => ObstacleTo(macro) is null))
        {
            AddUses(macro.Name);
        }

        foreach ((int index, Prototype prototype) in prototypes.Index())
        {
            Add($"{index}", Probe.Prototype, $"{prototype.Named($"svd_prototype_{index}")};");
        }
    }

    public MacroTable Table { get; }

    public List<Macro> Wanted { get; }

    public List<Prototype> Prototypes { get; }

    public string Text => string.Join('\n', _lines) + "\n";

    /// <summary>From 1; null if that was not tried.</summary>
    public int? LineOf(string name, Probe probe) => _lineOf.TryGetValue((name, probe), out int line) ? line : null;

    /// <summary>Why it is not even tried; else null.</summary>
    public string? ObstacleTo(Macro macro) =>
        Hazard(macro.Name)
        ?? (
            Table.ParametersOf(macro.Name) is [_, ..] ? "takes arguments. Give their types in Prototypes"
            : Table.Find(Table.Meaning(macro.Name)) is { Parameters: null, Body: [] } ? "has no value"
            : Table.IsList(macro.Name) ? "is a list of values. Give each a macro of its own"
            : null
        );

    /// <summary>What would upset the code around it, or do something else in a shim than where it is meant to be.</summary>
    public string? Hazard(string name) =>
        Table.Unbalanced.Contains(name) ? "opens or closes a bracket that another macro has to match"
        : Table.Jumps.Contains(name) ? "leaves the function that uses it"
        : Table.Pragmas.Contains(name) ? "holds a pragma"
        : Table.StackUsers.Contains(name) ? "takes memory from the function that uses it"
        : null;

    private void AddUses(string name)
    {
        bool isCalled = Table.ParametersOf(name) is not null;
        string use = isCalled ? $"{name}()" : name;

        // Without the comma, an array or a bit field would keep a type that no value has.
        AddFunction(name, Probe.Expression, $"__typeof__(((void)0, ({use}))) *svd_probe;");
        if (isCalled || Table.Actions.Contains(name))
        {
            // No declaration can follow an 'if', so a macro that is a type or makes a variable fails.
            AddFunction(name, Probe.Statement, $"if (1) {use};");
        }

        if (isCalled)
        {
            return;
        }

        AddFunction(name, Probe.Constant, $"static const __auto_type svd_probe = ({use});");

        // A block may be a compound literal, whose address would be gone with the shim's frame.
        const string number = "static const unsigned long long svd_probe = (__UINTPTR_TYPE__)";
        AddFunction(name, Probe.Number, $"{number}({use});");
        if (Table.MayBePlaces.Contains(name) && !Table.Blocks.Contains(name))
        {
            AddFunction(name, Probe.Place, $"__typeof__(&({use})) svd_probe;");
            AddFunction(name, Probe.Address, $"{number}&({use});");
        }
    }

    private void AddFunction(string name, Probe probe, string body) =>
        Add(name, probe, $"void svd_probe_{_lines.Count}(void) {{ {body} }}");

    private void Add(string name, Probe probe, string line)
    {
        _lines.Add(line);
        _lineOf[(name, probe)] = _lines.Count;
    }
}
