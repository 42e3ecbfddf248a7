using Mono.Cecil.Rocks;

namespace Svd.Compiler;

/// <summary>The methods that hardware, start-up code or C calls.</summary>
internal sealed class EntryPoints
{
    private readonly TypeSystem _types;
    private readonly Target _target;
    private readonly DiagnosticList _diagnostics;

    public EntryPoints(TypeSystem types, Target target, DiagnosticList diagnostics)
    {
        (_types, _target, _diagnostics) = (types, target, diagnostics);
        Main = Instance(
            types.Assemblies.Program.EntryPoint
                ?? throw new RefusalException(
                    ErrorCode.InvalidHandler,
                    target.Project,
                    "The program has no Main method. Add one."
                )
        );
        foreach (ModuleDefinition module in types.Assemblies.Modules.Where(MayHaveEntries))
        {
            if (module.GetType("<Module>")?.GetStaticConstructor() is { } initializer)
            {
                ModuleInitializers.Insert(0, Instance(initializer));
            }

            foreach (MethodDefinition method in module.GetTypes().SelectMany(type => type.Methods))
            {
                Add(method);
            }
        }
    }

    public Method Main { get; }

    public Method? FaultHook { get; private set; }

    /// <summary>It is reached only through <c>Console</c>.</summary>
    public Method? ConsoleSink { get; private set; }

    /// <summary>By interrupt number; the processor's own are below 0.</summary>
    public SortedDictionary<int, Method> Handlers { get; } = [];

    /// <summary>By the name that C calls.</summary>
    public OrderedDictionary<string, Method> Exports { get; } = [];

    /// <summary>The libraries' come before the program's.</summary>
    public List<Method> ModuleInitializers { get; } = [];

    public IEnumerable<Method> All =>
        new[] { Main, FaultHook }
            .OfType<Method>()
            .Concat([.. Handlers.Values, .. Exports.Values, .. ModuleInitializers]);

    private static bool IsPlainStatic(MethodDefinition method) =>
        method
            is {
                IsStatic: true,
                HasBody: true,
                HasGenericParameters: false,
                DeclaringType.HasGenericParameters: false
            };

    private static bool HasSignature(MethodDefinition method, params string[] parameters) =>
        IsPlainStatic(method)
        && method.ReturnType.MetadataType == MetadataType.Void
        && method.Parameters.Select(each => each.ParameterType.FullName).SequenceEqual(parameters);

    private bool MayHaveEntries(ModuleDefinition module) =>
        module == _types.Assemblies.Program || !module.HasOnlyRegisters();

    private Method Instance(MethodDefinition method) =>
        _types.MethodOf(_types.Named(method.DeclaringType, []), method, []);

    private void Add(MethodDefinition method)
    {
        foreach (CustomAttribute handler in method.AttributesNamed("Svd.Firmware.InterruptHandlerAttribute"))
        {
            AddHandler(
                Instance(method),
                method,
                handler.ConstructorArguments is [{ Value: CustomAttributeArgument boxed }] ? boxed : default
            );
        }

        if (method.Attribute("Svd.Firmware.FaultHandlerAttribute") is not null)
        {
            Require(
                method,
                HasSignature(method, "Svd.Firmware.FaultKind", "System.UIntPtr"),
                "has to be a non-generic 'static void (FaultKind kind, nuint address)' to be the fault hook. Change it"
            );
            Require(method, FaultHook is null, $"is a second fault hook, after {FaultHook}. Keep one");
            FaultHook = Instance(method);
        }

        if (method.Attribute("Svd.Firmware.ConsoleSinkAttribute") is not null)
        {
            Require(
                method,
                HasSignature(method, "System.ReadOnlySpan`1<System.Byte>"),
                "has to be a non-generic 'static void (ReadOnlySpan<byte> text)' to be the console's sink. Change it"
            );
            Require(method, ConsoleSink is null, $"is a second sink for the console, after {ConsoleSink}. Keep one");
            ConsoleSink = Instance(method);
        }

        if (method.ExportedName() is { } symbol)
        {
            Require(
                method,
                CNames.IsSymbol(symbol),
                $"has the entry point '{symbol}', which is no name in C. Use letters, digits and underscores"
            );
            Require(
                method,
                Exports.TryAdd(symbol, Instance(method)),
                $"has the entry point '{symbol}', and so has {Exports[symbol]}. Rename one"
            );
        }
    }

    private void AddHandler(Method handler, MethodDefinition method, CustomAttributeArgument interrupt)
    {
        Require(
            method,
            HasSignature(method),
            "has to be a non-generic 'static void' without parameters to handle an interrupt. Change it"
        );
        bool isCore = interrupt.Type?.FullName == "Svd.Firmware.CoreInterrupt";
        IReadOnlySet<int> known = isCore ? _target.Core.Interrupts : _target.Interrupts;
        if (
            interrupt.Value is not int number
            || !(isCore || interrupt.Type?.Name == "Interrupt")
            || !known.Contains(number)
        )
        {
            Require(
                method,
                holds: false,
                "names no interrupt of this part. Give InterruptHandler a member of Interrupt, "
                    + "or one of CoreInterrupt that this processor has"
            );
            return;
        }

        Require(
            method,
            isCore || !_target.Core.IsRiscV || _target.Plic != 0,
            "handles a device's interrupt, and on RISC-V that needs a peripheral named PLIC. "
                + "For another interrupt controller, poll the peripheral"
        );
        Require(
            method,
            Handlers.TryAdd(number, handler),
            $"handles interrupt {number}, and so does {Handlers[number]}. Keep one, and call the other from it"
        );
    }

    private void Require(MethodDefinition method, bool holds, string problem)
    {
        if (!holds)
        {
            Method culprit = Instance(method);
            _diagnostics.Report(
                ErrorCode.InvalidHandler,
                culprit.LocationOf() ?? _target.Project,
                $"{culprit} {problem}."
            );
        }
    }
}
