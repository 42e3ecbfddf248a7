using System.Globalization;

namespace Svd.Compiler;

/// <summary>What a description says of the target, as lines of a key and its values.</summary>
internal sealed class TargetFacts(IEnumerable<string> lines, SourceLocation project)
{
    private readonly Dictionary<string, string[]> _facts = lines
        .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        .ToDictionary(words => words[0], words => words[1..]);

    /// <summary>With several devices, the part counts, else the first one.</summary>
    public static IEnumerable<string> Of(IReadOnlyList<DeviceModel> devices)
    {
        if (devices.OrderBy(device => device.Part is null).FirstOrDefault() is not { } device)
        {
            return [];
        }

        Fpu fpu = device.Cpu switch
        {
            { HasDoubleFpu: true } => Fpu.Double,
            { HasFpu: true } => Fpu.Single,
            _ => Fpu.None,
        };
        InterruptLine[] lines = [.. device.Interrupts.Where(line => line.Number is >= 0 and < 496)];
        IEnumerable<string> names = lines
            .Where(line => CNames.IsSymbol(line.Name))
            .Select(line => $"{line.Name}={line.Number}");
        return
        [
            $"device {device.Name}",
            $"timer {device.TimerFrequency}",
            $"cpu {device.Cpu?.Name}",
            $"fpu {fpu}",
            $"dsp {(device is { Part: not null, Cpu.LacksDsp: true } ? "none" : "")}",
            $"FLASH {device.Part?.Boot.Flash?.Address} {device.Part?.Boot.Flash?.Size}",
            $"RAM {device.Part?.Boot.Ram?.Address} {device.Part?.Boot.Ram?.Size}",
            $"PLIC {device.AddressOf("PLIC")}",
            $"CLINT {device.AddressOf("CLINT")}",
            $"FSEC {FlashConfiguration.SecurityByteOf(device)}",
            $"PWR {Supply.ControlOf(device)}",
            $"interrupts {string.Join(' ', lines.Select(line => line.Number))}",
            $"names {string.Join(' ', names)}",
        ];
    }

    /// <summary>The device's facts, with what the project says in their place.</summary>
    public Target ToTarget(string? cpu, string? fpu, IEnumerable<(string Name, string Address, string Size)> memories)
    {
        if (RpChip.For(Choose(null, "device")) is { } chip)
        {
            Assume("FLASH", RpChip.FlashAddress, chip.PicoFlashSize);
            Assume("RAM", RpChip.RamAddress, chip.RamSize);
        }

        foreach ((string name, string address, string size) in memories)
        {
            string key = name.ToUpperInvariant();
            _facts[
                key is "FLASH" or "RAM" ? key : throw Refuse($"SvdMemory '{name}' is unknown. Name it FLASH or RAM.")
            ] = [address.Trim(), size.Trim()];
        }

        Target processor = ToProcessor(cpu, fpu);
        int[] interrupts = Array.ConvertAll(_facts.GetValueOrDefault("interrupts", []), Integer);
        IEnumerable<(string Name, int Number)> names = _facts
            .GetValueOrDefault("names", [])
            .Select(pair => pair.Split('='))
            .Select(pair => (pair[0], Integer(pair[1])));

        // To a PLIC, source 0 means none.
        int lowest = processor.Core.IsRiscV ? 1 : 0;
        return processor with
        {
            Flash = Area("FLASH", processor.Core.VectorAlignment(interrupts.DefaultIfEmpty(-1).Max() + 1)),
            Ram = Area("RAM", 8),
            Interrupts = interrupts.Where(number => number >= lowest).ToHashSet(),
            InterruptNames = [.. names.Where(line => line.Number >= lowest)],
            Device = Choose(null, "device"),
            Plic = Number("PLIC") ?? 0,
            Clint = Number("CLINT") ?? 0,
            SecurityByte = Number("FSEC"),
            SupplyControl = Number("PWR"),
            TimerFrequency = Number("timer"),
        };
    }

    /// <summary>A target without memory, which is enough to compile for.</summary>
    public Target ToProcessor(string? cpu, string? fpu)
    {
        string given = Choose(cpu, "cpu");
        Core core = Core.Find(given)
            ?? throw Refuse(
                $"The processor is {(given.Length == 0 ? "not named by the device" : given)}. "
                    + $"Firmware runs on {Core.Supported}; if it is one of those, set SvdCpu."
            );
        bool lacksDsp = string.IsNullOrWhiteSpace(cpu) && Choose(null, "dsp") == "none";
        Fpu unit = core.IsRiscV ? Fpu.None : FpuOf(core, Choose(fpu, "fpu"));
        MemoryArea none = new("", "", 0, 0);
        return new(lacksDsp ? core.WithoutDsp() : core, unit, none, none) { Project = project };
    }

    private static int Integer(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    private void Assume(string memory, uint address, uint size)
    {
        if (_facts.GetValueOrDefault(memory, []) is [])
        {
            _facts[memory] = [$"{address}", $"{size}"];
        }
    }

    private string Choose(string? setting, string key) =>
        string.IsNullOrWhiteSpace(setting) ? string.Join(' ', _facts.GetValueOrDefault(key, [])) : setting.Trim();

    private uint? Number(string key) =>
        _facts.GetValueOrDefault(key) is [var text] && uint.TryParse(text, out uint number) ? number : null;

    private Fpu FpuOf(Core core, string unit) =>
        unit.Length == 0 ? Fpu.None
        : Enum.TryParse(unit, ignoreCase: true, out Fpu parsed) && Enum.IsDefined(parsed) && parsed <= core.LargestFpu
            ? parsed
        : throw Refuse($"A {core.Name} has no FPU '{unit}'. Set SvdFpu to none, single or double, as the chip has it.");

    private MemoryArea Area(string name, ulong alignment)
    {
        if (
            _facts.GetValueOrDefault(name) is not [var start, var length]
            || !SvdNumber.TryParse(start, out ulong address)
            || !SvdNumber.TryParse(length, out ulong size)
            || size < 8
            || (UInt128)address + size > uint.MaxValue
        )
        {
            throw Refuse(
                $"Firmware needs to know its {name}, at a 32-bit address. "
                    + $"Add an item such as <SvdMemory Include=\"{name}\" "
                    + $"Address=\"{(name == "RAM" ? "0x20000000" : "0x08000000")}\" Size=\"128K\" />."
            );
        }

        return address % alignment == 0
            ? new(name, name, address, size)
            : throw Refuse(
                $"{name} starts at 0x{address:X8}, but the {(name == "RAM" ? "stack" : "vector table")} there "
                    + $"needs a multiple of {alignment}. Correct the Address of its SvdMemory."
            );
    }

    private RefusalException Refuse(string message) => new(ErrorCode.UnsupportedTarget, project, message);
}
