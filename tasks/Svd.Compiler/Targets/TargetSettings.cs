using System.Globalization;

namespace Svd.Compiler;

/// <summary>A project's properties for the heap, the console, time and the supply, as it wrote them.</summary>
/// <param name="locate">Finds the place of a property, by its name.</param>
internal sealed class TargetSettings(Func<string, SourceLocation> locate)
{
    public string? Heap { get; init; }

    public string? Stack { get; init; }

    public string? NativeHeap { get; init; }

    public string? Console { get; init; }

    public string? TimerFrequency { get; init; }

    public string? Supply { get; init; }

    public string? QemuMachine { get; init; }

    public bool Semihosting { get; init; }

    public Target ApplyTo(Target target)
    {
        uint? heap = Size("SvdHeap", Heap, lowest: 0, target.Ram.Size);
        uint? stack = Size("SvdStack", Stack, lowest: 8, target.Ram.Size);
        if ((ulong?)heap + stack > target.Ram.Size)
        {
            throw Refuse(
                "SvdHeap",
                Heap,
                $"With SvdStack, that is more than the {target.Ram.Size} bytes of RAM. Lower one"
            );
        }

        return target with
        {
            Heap = heap,
            Stack = stack,
            NativeHeap = Size("SvdNativeHeap", NativeHeap, lowest: 0, target.Ram.Size),
            Console = ChooseConsole(),
            Supply = ChooseSupply(target),
            TimerFrequency = Frequency(target) ?? target.TimerFrequency ?? MachineOf(target)?.TimerFrequency,
        };
    }

    public static RefusalException Refusal(
        Func<string, SourceLocation> locate,
        string property,
        string? value,
        string remedy
    ) => new(ErrorCode.InvalidSetting, locate(property), $"{property} is '{value?.Trim()}'. {remedy}.");

    private QemuMachine? MachineOf(Target target) =>
        string.IsNullOrWhiteSpace(QemuMachine)
            ? Compiler.QemuMachine.For(target.Device)
            : Compiler.QemuMachine.Named(QemuMachine);

    private uint? Size(string property, string? text, uint lowest, ulong ram) =>
        string.IsNullOrWhiteSpace(text) ? null
        : SvdNumber.TryParse(text.Trim(), out ulong size) && size >= lowest && size <= ram ? (uint)size
        : throw Refuse(
            property,
            text,
            $"Set it to a size such as 4096, 0x1000 or 4K, from {lowest} to the RAM's {ram}"
        );

    private ConsoleKind ChooseConsole() =>
        Console?.Trim().ToUpperInvariant() switch
        {
            null or "" => Semihosting ? ConsoleKind.Semihosting : ConsoleKind.Rtt,
            "RTT" => ConsoleKind.Rtt,
            "SEMIHOSTING" => ConsoleKind.Semihosting,
            "NONE" => ConsoleKind.None,
            _ => throw Refuse("SvdConsole", Console, "Set it to rtt, semihosting or none"),
        };

    private Supply? ChooseSupply(Target target)
    {
        if (string.IsNullOrWhiteSpace(Supply))
        {
            return null;
        }

        Supply[] choices = target.SupplyControl is null
            ? throw Refuse("SvdSupply", Supply, "Only an STM32H72x to H7Bx has this setting. Remove it")
            : Compiler.Supply.ChoicesFor(target.Device);
        return Array.Find(choices, choice => choice.Name.Equals(Supply.Trim(), StringComparison.OrdinalIgnoreCase))
            ?? throw Refuse("SvdSupply", Supply, Compiler.Supply.Advice(target.Device));
    }

    private uint? Frequency(Target target)
    {
        uint? stated = Frequency();
        return stated is null || target.RpBoot is not { Chip: var chip } || stated == chip.SystemClock
            ? stated
            : throw Refuse(
                "SvdTimerFrequency",
                TimerFrequency,
                $"Start-up runs an {chip.Name} at {chip.SystemClock} Hz. Remove it; "
                    + "a program that changes the clock sets Processor.TimerFrequency"
            );
    }

    /// <summary>Not in the syntax of sizes, where 16M would be 16,777,216.</summary>
    private uint? Frequency() =>
        string.IsNullOrWhiteSpace(TimerFrequency) ? null
        : uint.TryParse(TimerFrequency.Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out uint hertz)
        && hertz > 0
            ? hertz
        : throw Refuse("SvdTimerFrequency", TimerFrequency, "Set it to a number of hertz in digits, such as 16000000");

    private RefusalException Refuse(string property, string? value, string remedy) =>
        Refusal(locate, property, value, remedy);
}
