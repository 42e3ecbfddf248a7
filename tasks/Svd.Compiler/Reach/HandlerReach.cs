namespace Svd.Compiler;

/// <summary>
/// The methods that can run in an interrupt handler or in the fault hook, where nothing may allocate.
/// </summary>
internal sealed class HandlerReach
{
    private readonly ReachedProgram _program;
    private readonly Dictionary<Method, Use?> _ways;
    private readonly HashSet<Method> _moversOfReferences;

    public HandlerReach(ReachedProgram program)
    {
        _program = program;
        EntryPoints entries = program.Entries;
        List<Method> roots = [.. entries.Handlers.Values.Append(entries.FaultHook).OfType<Method>()];
        _ways = program.HasHeap ? Walk(roots, StaysInHandler) : [];

        _moversOfReferences = [.. _ways.Keys];
        if (_ways.Keys.Any(method => method.Definition?.IsPInvokeImpl == true))
        {
            AllowForC();
        }
    }

    /// <summary>The static constructors that allocate and that a handler needs. They run before <c>Main</c>.</summary>
    public List<Method> EarlyInitializers { get; } = [];

    /// <summary>
    /// For C that runs in a handler. What it calls back is not known, so the allocator guards against that at run time.
    /// </summary>
    public void AllowForC()
    {
        List<Method> callbacks = [.. _program.Flows.Select(flow => flow.Method).Where(IsForC)];
        _moversOfReferences.UnionWith(_program.HasHeap ? Walk(callbacks, StaysInHandler).Keys : []);
    }

    public bool Contains(Method method) => _ways.ContainsKey(method);

    /// <summary>Whether it can run in the middle of a collection.</summary>
    public bool MayInterruptCollector(Method method) => _moversOfReferences.Contains(method);

    /// <summary>Its caller on a shortest way from a handler; null for the handler.</summary>
    public Use? WayTo(Method method) => _ways[method];

    private static bool IsForC(Method method) =>
        method.Definition?.Attribute("System.Runtime.InteropServices.UnmanagedCallersOnlyAttribute") is not null;

    private bool StaysInHandler(Method method)
    {
        if (!method.IsInitializer)
        {
            return method.Definition?.Attribute("System.Runtime.NeverInHandlersAttribute") is null;
        }

        if (!EarlyInitializers.Contains(method) && Walk([method], _ => true).Keys.Any(Allocates))
        {
            EarlyInitializers.Add(method);
        }

        return !EarlyInitializers.Contains(method);
    }

    private bool Allocates(Method method) =>
        _program[method].Steps.Any(step => _program.Objects.AllocatedBy(step) is not null);

    private Dictionary<Method, Use?> Walk(List<Method> roots, Func<Method, bool> enters)
    {
        Dictionary<Method, Use?> ways = roots.Distinct().ToDictionary(root => root, _ => (Use?)null);
        HashSet<Method> seen = [.. roots];
        Queue<Method> open = new(ways.Keys);
        while (open.TryDequeue(out Method? method))
        {
            foreach (
                (Method callee, Step? site) in CallsOf(method)
                    .Where(call => seen.Add(call.Callee) && enters(call.Callee))
            )
            {
                ways[callee] = new(method, site);
                open.Enqueue(callee);
            }
        }

        return ways;
    }

    private IEnumerable<(Method Callee, Step? Site)> CallsOf(Method method)
    {
        IEnumerable<(Method, Step?)> calls = _program[method]
            .Steps.SelectMany(step => _program.Calls.Of(step).Select(callee => (callee, (Step?)step)));
        return ReachedProgram.InitializerOnEntry(method) is { } own ? calls.Prepend((own, null)) : calls;
    }
}
