namespace Svd.Compiler;

/// <summary>The C functions that have a handler's usual name.</summary>
internal sealed class NativeHandlers
{
    // CMSIS's names, and those of Microchip's start-up files.
    private static readonly (string Name, int Number)[] s_cortexM =
    [
        ("NMI_Handler", -14),
        ("NonMaskableInt_Handler", -14),
        ("HardFault_Handler", -13),
        ("MemManage_Handler", -12),
        ("MemoryManagement_Handler", -12),
        ("BusFault_Handler", -11),
        ("UsageFault_Handler", -10),
        ("SecureFault_Handler", -9),
        ("SVC_Handler", -5),
        ("SVCall_Handler", -5),
        ("DebugMon_Handler", -4),
        ("DebugMonitor_Handler", -4),
        ("PendSV_Handler", -2),
        ("SysTick_Handler", -1),
    ];

    private readonly Target _target;
    private readonly List<(string Function, string Reason)> _passedOver = [];

    public NativeHandlers(IEnumerable<NativeSymbol> symbols, EntryPoints entries, Target target)
    {
        _target = target;
        Dictionary<string, int> numbers = UsualNames(target);
        _passedOver.AddRange(
            from symbol in symbols
            where !symbol.IsWeak && LooksLikeHandler(symbol.Name) && !numbers.ContainsKey(symbol.Name)
            let nearest = Suggestions.Nearest(symbol.Name, numbers.Keys.Where(LooksLikeHandler)).Take(1)
            select (symbol.Name, $"no interrupt has that name.{Suggestions.DidYouMean(symbol.Name, nearest)} Rename it")
        );
        IEnumerable<IGrouping<int, NativeSymbol>> claims = symbols
            .Concat(entries.Exports.Keys.Select(name => new NativeSymbol(name, IsWeak: false)))
            .Where(symbol => numbers.ContainsKey(symbol.Name))
            .GroupBy(symbol => numbers[symbol.Name])
            .Where(claim => entries.FaultHook is null || !IsFault(claim.Key));
        foreach (IGrouping<int, NativeSymbol> claim in claims)
        {
            string[] strong = [.. claim.Where(symbol => !symbol.IsWeak).Select(symbol => symbol.Name).Distinct()];
            if (ObstacleTo(claim.Key, entries) is { } reason)
            {
                _passedOver.AddRange(strong.Select(function => (function, $"{reason}. Call it from C#")));
            }
            else
            {
                Vectors[claim.Key] = strong is [var first, var second, ..]
                    ? throw Rivals(claim.Key, first, second)
                    : strong.FirstOrDefault(claim.First().Name);
            }
        }
    }

    /// <summary>Those that fill a vector, by interrupt number.</summary>
    public SortedDictionary<int, string> Vectors { get; } = [];

    /// <summary>One that is still in the image is called by something, such as the C# handler.</summary>
    public void WarnOfUnused(ElfImage image, DiagnosticList diagnostics)
    {
        foreach ((string function, string reason) in _passedOver)
        {
            if (!image.Symbols.Any(symbol => symbol.Name == function))
            {
                diagnostics.Report(
                    WarningCode.HandlerUnused,
                    _target.Project,
                    $"The C function '{function}' never runs, because {reason}, or remove it."
                );
            }
        }
    }

    /// <summary>ST's libraries have many such names, for a handler to call.</summary>
    private static bool LooksLikeHandler(string name) =>
        name.EndsWith("_IRQHandler", StringComparison.Ordinal) && name.Split('_')[0] is not ("HAL" or "BSP" or "LL");

    private static bool IsFault(int number) => number is >= -13 and <= -9;

    /// <summary>An SVD file and its vendor's header often differ in case alone.</summary>
    private static Dictionary<string, int> UsualNames(Target target)
    {
        IEnumerable<(string Name, int Number)> ofDevice = target.InterruptNames.SelectMany(line =>
            new[] { ($"{line.Name}_IRQHandler", line.Number), ($"{line.Name}_Handler", line.Number) }
        );
        return (target.Core.IsRiscV ? ofDevice : s_cortexM.Concat(ofDevice))
            .DistinctBy(each => each.Name, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(each => each.Name, each => each.Number, StringComparer.OrdinalIgnoreCase);
    }

    private string? ObstacleTo(int number, EntryPoints entries) =>
        entries.Handlers.TryGetValue(number, out Method? handler) ? $"{handler} handles its interrupt"
        : _target is { Core.IsRiscV: true, Plic: 0 } ? "a RISC-V's interrupts need a peripheral named PLIC"
        : null;

    private RefusalException Rivals(int number, string first, string second) =>
        new(
            ErrorCode.InvalidHandler,
            _target.Project,
            $"The C functions '{first}' and '{second}' both handle interrupt {number}. Rename or remove one."
        );
}
