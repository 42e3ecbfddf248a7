namespace Svd.Compiler;

/// <summary>Every method that the entry points can lead to, and what they need of the runtime.</summary>
internal sealed class ReachedProgram
{
    private readonly Reacher _reach;
    private readonly HashSet<string?> _runtimeFunctions;

    public ReachedProgram(EntryPoints entries, TypeSystem types, Target target)
    {
        CallBinder binder = new(types, target, entries);
        Entries = entries;
        Types = types;

        // Handlers are code that can be reached only once some catch has been.
        _reach = new Reacher(entries, types, method => Analyse(method, unwinds: false), unwinds: false).Run();
        if (NeedsUnwinding())
        {
            OrderedDictionary<Method, MethodFlow> earlier = _reach.Flows;
            _reach = new Reacher(entries, types, Again, unwinds: true).Run();

            MethodFlow Again(Method method) =>
                earlier.TryGetValue(method, out MethodFlow? flow) && !Regions.HandlersOf(method).Any()
                    ? flow
                    : Analyse(method, unwinds: true);
        }

        _runtimeFunctions = [.. Steps.Select(step => step.Call?.RuntimeFunction)];
        Objects = new(this);
        Calls = new(this);
        HasHeap = Steps.Any(step => Objects.AllocatedBy(step) is not null);
        Handlers = new(this);

        MethodFlow Analyse(Method method, bool unwinds) => new FlowAnalysis(method, binder, unwinds).Run();
    }

    public EntryPoints Entries { get; }

    public TypeSystem Types { get; }

    public Objects Objects { get; }

    public Callees Calls { get; }

    public HandlerReach Handlers { get; }

    public RuntimeCalls RuntimeCalls => _reach.RuntimeCalls;

    public bool HasHeap { get; }

    /// <summary>Whether an exception can be caught. If not, it ends the program where it is thrown.</summary>
    public bool Unwinds => _reach.Unwinds;

    public bool HasConsole => Contains(RuntimeCalls.Emit);

    public bool HasTime => _runtimeFunctions.Contains("svd_now");

    public bool AwaitsInterrupts => _runtimeFunctions.Contains("svd_arm_interrupt");

    /// <summary>Whether code asks if it runs in a handler.</summary>
    public bool TellsHandlers => HasHeap || HasTime || _runtimeFunctions.Contains("svd_in_handler");

    /// <summary>Those nearest to an entry point come first.</summary>
    public IReadOnlyList<MethodFlow> Flows => _reach.Flows.Values;

    public IEnumerable<Step> Steps => Flows.SelectMany(flow => flow.Steps);

    /// <summary>The C functions that it calls.</summary>
    public IEnumerable<string> Imports =>
        Flows.Select(flow => flow.Method.Definition?.PInvokeInfo?.EntryPoint).OfType<string>();

    /// <inheritdoc cref="Reacher.Instances"/>
    public IReadOnlyList<DataType> Instances => _reach.Instances;

    /// <summary>For each virtual call, the method of each type that it can meet.</summary>
    public IReadOnlyDictionary<Selector, OrderedDictionary<DataType, Method>> Choices => _reach.Choices;

    public MethodFlow this[Method method] => _reach.Flows[method];

    /// <summary>The static constructor that has to have run before the method does.</summary>
    public static Method? InitializerOnEntry(Method method) =>
        method.IsInitializer || method.Owner.Definition?.IsBeforeFieldInit != false ? null : method.Owner.Initializer;

    /// <summary>The one that has to have run before a static field is touched, unless it has started already.</summary>
    public static Method? InitializerBefore(Step step) =>
        step.Code is Code.Ldsfld or Code.Ldsflda or Code.Stsfld
        && step.Field.Owner.Initializer is { } initializer
        && initializer != step.Holder
        && initializer != InitializerOnEntry(step.Holder)
            ? initializer
            : null;

    public bool Contains(Method method) => _reach.Flows.ContainsKey(method);

    /// <summary>The first is on a shortest way from an entry point.</summary>
    public IReadOnlyList<Use> UsesOf(Method method) => _reach.Uses[method];

    private bool NeedsUnwinding() =>
        Flows.Any(flow => flow.Regions.HasOwnCatch)
        || (
            Flows.Any(flow => flow.Regions.FailsItsTask)
            && Steps.Any(step => step.Call?.Intrinsic == Intrinsic.SeesFailedTasks)
        );
}
