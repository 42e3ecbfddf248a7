namespace Svd.Compiler;

/// <summary>
/// The methods in whose place another is called, one of the core library or one made for the purpose.
/// </summary>
internal sealed class Substitutes(TypeSystem types, EntryPoints entries)
{
    private readonly ComparerBinder _comparers = new(types);
    private readonly Dictionary<Method, Method?> _known = [];

    public Method? For(Method method) =>
        _known.TryGetValue(method, out Method? known) ? known : _known[method] = Choose(method);

    /// <summary>
    /// An <c>await</c> takes its result where <c>IsCompleted</c> jumps to. That cannot block, and so the scheduler is
    /// not among the method's callees.
    /// </summary>
    public static Method? ForAwait(Step step) =>
        step.Method is { Name: "GetResult", Owner: { IsInCore: true } awaiter }
        && awaiter.Definition?.Methods.FirstOrDefault(each => each.Name == "GetAwaitedResult") is { } found
        && step.Holder.Definition?.Body.Instructions.Any(each => IsJumpIfCompleted(each, step.Instruction.Previous))
            == true
            ? awaiter.System.MethodOf(awaiter, found, [])
            : null;

    private static bool IsJumpIfCompleted(Instruction jump, Instruction target) =>
        jump is { OpCode.Code: Code.Brtrue, Previous.Operand: MethodReference { Name: "get_IsCompleted" } }
        && jump.Operand == target;

    private static Method? ConstructorOf(DataType type) =>
        type.Definition?.Methods.FirstOrDefault(each => each is { Name: ".ctor", HasParameters: false }) is { } found
            ? type.System.MethodOf(type, found, [])
            : null;

    private Method? Choose(Method method) =>
        method.Key switch
        {
            _ when method.Definition is null => null,
            "System.String..ctor" => StringMaker(method),
            "System.Activator.CreateInstance" => Maker(method, method.Arguments[0]),
            "System.Terminal.Send" => entries.ConsoleSink ?? types.CoreMethod("System.Terminal", "SendToHost"),
            "System.RegisterText.Write" => RegisterTextWriter.For(method),
            "Svd.CompilerServices.ValueText.Of" or "Svd.CompilerServices.ValueText.OfArray" => types.CoreMethod(
                "System.RegisterText",
                "Of",
                method.Arguments[0]
            ),
            "Svd.Firmware.Routines.AwaitInterrupt" => types.CoreMethod("System.Threading.Tasks.InterruptWait", "Start"),
            "Svd.Firmware.Routines.AwaitInterruptUntil" => types.CoreMethod(
                "System.Threading.Tasks.TimedWait",
                "Until"
            ),
            _ => _comparers.Choose(method),
        };

    /// <summary>A string's size depends on its content, so a static method makes it.</summary>
    private Method? StringMaker(Method constructor) =>
        constructor.Owner.Definition?.Methods.FirstOrDefault(each =>
            each.Name == "Ctor" && Signatures.ParametersOf(each) == Signatures.ParametersOf(constructor.Signature)
        )
            is { } found
            ? types.MethodOf(constructor.Owner, found, [])
            : null;

    private Method? Maker(Method template, DataType type) =>
        ConstructorOf(type) is { } constructor ? new MethodBuilder(template).Add(OpCodes.Newobj, constructor).Finish()
        : type.IsValueType ? types.CoreMethod("System.Activator", "Default", type)
        : null;
}
