namespace Svd.Compiler;

/// <summary>The program as one file of C, and what the later stages have to know of it.</summary>
/// <param name="Source">The C.</param>
/// <param name="Symbols">Its functions and variables.</param>
/// <param name="RunOnce">The labels of functions that do nothing when they are called again.</param>
/// <param name="Imports">Each C function that it calls, with a place that does.</param>
/// <param name="PointerCaller">A method that calls through a function pointer.</param>
/// <param name="HasHeap">Whether it allocates.</param>
internal sealed record Translation(
    string Source,
    IReadOnlyList<Symbol> Symbols,
    IReadOnlySet<string> RunOnce,
    IReadOnlyList<(string Function, string Caller, SourceLocation? Location)> Imports,
    string? PointerCaller,
    bool HasHeap
)
{
    public Dictionary<string, Symbol> ByLabel { get; } =
        Symbols.DistinctBy(symbol => symbol.Label).ToDictionary(symbol => symbol.Label);
}

/// <summary>Puts the parts of the C file together.</summary>
internal sealed class ProgramWriter
{
    public ProgramWriter(ReachedProgram program)
    {
        Program = program;
        Objects = new(program);
        Data = new(program, Types, Symbols, Objects);
        Initializers = new(Data, Symbols);
        Misalignment = new(program);
        Inlining = new(program);
        Helpers = new(Symbols);
        Dispatchers = new(this);
        TypeTests = new(this);
        Constants = new(this);
        Failures = new(this);
        Clauses = new(this);
    }

    public ReachedProgram Program { get; }

    public CTypes Types { get; } = new();

    public Symbols Symbols { get; } = new();

    public StaticData Data { get; }

    public Initializers Initializers { get; }

    public Misalignment Misalignment { get; }

    public Inlining Inlining { get; }

    public ObjectLayout Objects { get; }

    public Helpers Helpers { get; }

    public Dispatchers Dispatchers { get; }

    public TypeTests TypeTests { get; }

    public ConstantObjects Constants { get; }

    public Failures Failures { get; }

    public ClauseTable Clauses { get; }

    public Translation Write(Target target, BuildSettings settings, NativeCode native, NativeHandlers handlers)
    {
        // A #line holds until the next, so the methods without lines come first.
        List<FunctionWriter> functions =
        [
            .. Program
                .Flows.Where(IsNeeded)
                .OrderBy(flow => flow.Method.Statements().Any())
                .SelectMany(flow => FunctionWriter.Of(flow, this)),
        ];
        string definitions = string.Concat(functions.Select(function => function.Definition()));
        string clauses = Program.Unwinds ? Clauses.Write() : "";
        string failures = Failures.Definitions;
        string entries = new EntryWriter(this, handlers).Write();
        string[] parts =
        [
            $"/* Translated from C#. */\n{RuntimeSettings.Write(this, target, settings, native)}#include \"svd.h\"\n",
            Types.Declarations,
            Data.Declarations,
            string.Concat(functions.Select(function => function.Prototype)),
            Helpers.Prototypes + Failures.Prototypes,
            Initializers.Definitions,
            Helpers.Definitions + clauses,
            entries + failures,
            definitions,
        ];
        return new(
            string.Join('\n', parts),
            Symbols.All,
            Initializers.Runners.Select(runner => runner.Label).ToHashSet(),
            [.. Program.Steps.Select(ImportOf).OfType<(string, string, SourceLocation?)>()],
            Program.Steps.FirstOrDefault(step => step.Code == Code.Calli)?.Holder.ToString(),
            Program.HasHeap
        );
    }

    private static (string, string, SourceLocation?)? ImportOf(Step step) =>
        step.Call?.Target.Definition?.PInvokeInfo?.EntryPoint is { } function
            ? (function, SourceNames.Describe(step.Holder), step.Holder.LocationOf(step.Offset))
            : null;

    private bool IsNeeded(MethodFlow flow) =>
        !flow.Method.IsInitializer || !Data.IsPreset(flow.Method) || Program.Entries.All.Contains(flow.Method);
}
