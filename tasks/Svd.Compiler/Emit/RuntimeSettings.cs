namespace Svd.Compiler;

/// <summary>The macros that switch on the parts of the runtime that the program reaches.</summary>
internal static class RuntimeSettings
{
    // Enough for printf, which takes 1.5 KB.
    private const ulong UsualNativeHeap = 4096;

    // Those in newlib.c.
    private static readonly string[] s_systemCalls =
    [
        "_sbrk",
        "_write",
        "_read",
        "_open",
        "_close",
        "_lseek",
        "_fstat",
        "_stat",
        "_link",
        "_unlink",
        "_gettimeofday",
        "_times",
        "_isatty",
        "_getpid",
        "_kill",
        "_exit",
    ];

    /// <summary>Where it is not known, that of the commonest oscillator.</summary>
    public static uint FrequencyOf(Target target) =>
        target.TimerFrequency ?? (target.Core.IsRiscV ? 32_768u : 16_000_000);

    public static string Write(ProgramWriter writer, Target target, BuildSettings settings, NativeCode native)
    {
        ReachedProgram program = writer.Program;
        bool printsToHost = program.HasConsole && program.Entries.ConsoleSink is null;
        bool mayPrintToHost = printsToHost || native.HasNewlib;
        (string Name, object Value)[] macros =
        [
            ("SEMIHOSTING", settings.Semihosting),
            ("LINKS_C", !settings.Native.IsEmpty),
            ("LINKS_NEWLIB", native.HasNewlib),
            ("NATIVE_HEAP", target.NativeHeap ?? Math.Min(UsualNativeHeap, target.Ram.Size / 4)),
            ("PLIC", $"0x{target.Plic:X}u"),
            ("CLINT", $"0x{target.Clint:X}u"),
            ("INTERRUPTS", target.InterruptCount),
            ("HEADER", writer.Objects.HeaderBytes),
            ("HAS_HEAP", program.HasHeap),
            ("LAST_PLAIN_TYPE", writer.Objects.LastPlainType),
            ("STRING_TYPE", writer.Objects.NumberOf(program.Types.Core("System.String"))),
            ("UNWINDS", program.Unwinds),
            ("TELLS_HANDLERS", program.TellsHandlers),
            ("HAS_CONSOLE", program.HasConsole),
            ("PRINTS_TO_HOST", printsToHost),
            ("HAS_RTT", mayPrintToHost && target.Console == ConsoleKind.Rtt),
            ("PRINTS_BY_SEMIHOSTING", mayPrintToHost && target.Console == ConsoleKind.Semihosting),
            ("HAS_TIME", program.HasTime),
            ("TIMER_FREQUENCY", $"{FrequencyOf(target)}u"),
            ("AWAITS_INTERRUPTS", program.AwaitsInterrupts),
            .. target.RpBoot is { } clocks ? MacrosOf(clocks) : [],
        ];
        IEnumerable<string> switches = macros.Select(macro =>
            $"#define SVD_{macro.Name} {(macro.Value is bool isOn ? (isOn ? 1 : 0) : macro.Value)}\n"
        );
        IEnumerable<string> replaced = s_systemCalls
            .Intersect(native.Symbols.Select(symbol => symbol.Name).Concat(program.Entries.Exports.Keys))
            .Select(name => $"#define {name} svd_replaced{name}\n");
        return string.Concat(switches.Concat(replaced));
    }

    private static (string Name, object Value)[] MacrosOf(RpClocks clocks) =>
        [
            ("CRYSTAL_FREQUENCY", $"{clocks.Crystal}u"),
            ("REFERENCE_DIVIDER", clocks.ReferenceDivider),
            ("SYSTEM_PLL", ArgumentsOf(clocks.System)),
            ("USB_PLL", ArgumentsOf(clocks.Usb)),
        ];

    private static string ArgumentsOf(RpPll pll) =>
        $"{pll.Reference}, {pll.Feedback}, {pll.FirstPost}, {pll.SecondPost}";
}
