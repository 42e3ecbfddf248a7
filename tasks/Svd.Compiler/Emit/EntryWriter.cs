namespace Svd.Compiler;

/// <summary>Joins the program to the start-up code, to the interrupts and to C.</summary>
internal sealed class EntryWriter(ProgramWriter writer, NativeHandlers native)
{
    private const int SysTick = -1;

    private readonly ReachedProgram _program = writer.Program;
    private readonly EntryPoints _entries = writer.Program.Entries;

    /// <summary>Whether the runtime has to do something around each handler.</summary>
    private bool WrapsHandlers => _program.TellsHandlers || _program.Unwinds || _program.AwaitsInterrupts;

    public string Write()
    {
        RuntimeCalls calls = _program.RuntimeCalls;
        (string Macro, Method? Method)[] hooks =
        [
            ("SVD_FAULT_HOOK", _entries.FaultHook),
            ("SVD_UNCAUGHT", calls.Uncaught),
            ("SVD_PRINT", calls.Print),
            ("SVD_PRINT_LINE", calls.PrintLine),
        ];
        IEnumerable<string> macros = hooks.SelectMany(hook =>
            hook.Method is { } method && _program.Contains(method)
                ? [$"#define {hook.Macro} {NameOf(method)}"]
                : Array.Empty<string>()
        );
        int[] numbers = [.. _entries.Handlers.Keys, .. native.Vectors.Keys];
        IEnumerable<string> handlers = numbers
            .Where(number => number != SysTick || !_program.HasTime)
            .Select(number => $"SVD_HANDLER({CLiteral.Of(number)}, {HandlerOf(number)})");
        string main = string.Join("\n    ", Main());
        return $$"""
            {{string.Concat(_entries.Exports.Select(export => Export(export.Key, export.Value)))}}
            {{string.Concat(
                native.Vectors.Select(each => $"void {FunctionOf(each.Key)}(void) __asm__(\"{each.Value}\");\n")
            )}}
            {{string.Concat(numbers.Where(IsWrapped).Select(Wrapper))}}
            SVD_INLINE void svd_set_array_lengths(void)
            {
                {{string.Join("\n    ", writer.Data.LengthAssignments)}}
            }

            SVD_INLINE i32 svd_main(void)
            {
                {{main}}
            }

            #define SVD_HANDLER_COUNT {{numbers.Length}}
            #define SVD_HANDLERS {{string.Join(' ', handlers)}}
            #define SVD_TICKS_FOR_C {{(native.Vectors.ContainsKey(SysTick) ? 1 : 0)}}
            {{(numbers.Contains(SysTick) ? $"#define SVD_TICK_HANDLER {HandlerOf(SysTick)}" : "")}}
            {{string.Join('\n', macros)}}
            #include "runtime.c"

            """;
    }

    private IEnumerable<string> Main()
    {
        Method none = _program.RuntimeCalls.NoArguments;
        string arguments =
            _entries.Main.Parameters.Count == 0 ? ""
            : _program.Contains(none) ? $"{NameOf(none)}()"
            : "0";
        string main = $"{NameOf(_entries.Main)}({arguments})";
        string early = string.Concat(_program.Handlers.EarlyInitializers.Select(writer.Initializers.Ensure));
        return
        [
            .. _entries.ModuleInitializers.Select(initializer => $"{NameOf(initializer)}();"),
            early.Length == 0 ? "" : $"u32 mask = svd_mask_interrupts(); {early} svd_restore_interrupts(mask);",
            _entries.Main.Result.Kind == TypeKind.Void ? $"{main};\n    return 0;" : $"return {main};",
        ];
    }

    private string NameOf(Method method) => writer.Symbols.Of(method).Identifier;

    /// <summary>C for the core's other exceptions looks at the frame, or switches stacks.</summary>
    private bool IsWrapped(int number) => WrapsHandlers && (number >= SysTick || !native.Vectors.ContainsKey(number));

    private string FunctionOf(int number) =>
        _entries.Handlers.TryGetValue(number, out Method? method)
            ? NameOf(method)
            : $"svd_native_handler{number}".Replace('-', '_');

    private string HandlerOf(int number) =>
        IsWrapped(number) ? $"svd_handler{number}".Replace('-', '_') : FunctionOf(number);

    private string Wrapper(int number) =>
        $"SVD_WRAP_HANDLER({HandlerOf(number)}, {CLiteral.Of(number)}, {FunctionOf(number)})\n";

    private string Export(string label, Method method)
    {
        string[] names = [.. method.Parameters.Select((_, index) => $"p{index}")];
        string parameters = string.Join(
            ", ",
            method.Parameters.Zip(names, (type, name) => $"{writer.Types.Of(type)} {name}").DefaultIfEmpty("void")
        );
        Symbol symbol = writer.Symbols.Export(label, method);
        string head = $"{writer.Types.Of(method.Result)} {symbol.Identifier}({parameters})";
        string call = $"{NameOf(method)}({string.Join(", ", names)});";
        return $"{head} {symbol.AsmLabel};\n{head} {{ {(method.Result.Kind == TypeKind.Void ? "" : "return ")}{call} "
            + $"}}\n";
    }
}
