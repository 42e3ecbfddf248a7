using System.Text.RegularExpressions;
using Svd.Runner;

namespace Svd.Tasks;

/// <summary>Boots an image with its first serial port and its console on the terminal.</summary>
internal sealed partial class QemuRunner : ImageRunner
{
    // These are chosen for an SVD file, which leaves the memory to the project.
    private static readonly (string Machine, uint Flash, uint Ram, uint RamSize)[] s_memories =
    [
        ("microbit", 0, 0x2000_0000, 16 * 1024),
        ("sifive_e", 0x2040_0000, 0x8000_0000, 16 * 1024),
    ];

    private readonly RunSettings _settings;
    private readonly string _program;
    private readonly string _machine;

    public QemuRunner(RunSettings settings, Target target)
    {
        _settings = settings;
        _program = target.Core.IsRiscV
            ? settings.Require("qemu-system-riscv32", "Install QEMU (on Debian, 'apt install qemu-system-misc')")
            : settings.Require("qemu-system-arm", "Install QEMU (on Debian, 'apt install qemu-system-arm')");
        _machine = settings.QemuMachine.Length > 0 ? settings.QemuMachine : QemuMachine.For(target.Device)?.Name ?? "";
        RequireMachine(_machine.Split(',')[0]);
    }

    public override bool AddsSemihosting => true;

    public override string Name => $"QEMU's {_machine}";

    public override Target Adapt(Target target) =>
        target with
        {
            Console = target.Console == ConsoleKind.None ? ConsoleKind.None : ConsoleKind.Semihosting,
            TimerFrequency = QemuMachine.Named(_machine)?.TimerFrequencyIn(ReadVersion()) ?? target.TimerFrequency,
            // No machine of QEMU's has such a chip's boot ROM or clocks.
            RpBoot = null,
        };

    public override RunPlan Plan(string elf, Target target, bool usesSemihosting)
    {
        string[] terminal = ["-display", "none", "-monitor", "none", "-serial", "stdio", "-semihosting"];
        return new(_program)
        {
            Opening = ["-M", _machine, .. terminal, "-kernel", elf],
            Relay = Relay.SerialInput,
            Warning = DescribeMisfit(target),
        };
    }

    /// <summary>QEMU itself would lock up or hang without a word about the cause.</summary>
    private string? DescribeMisfit(Target target)
    {
        (string? known, uint flash, uint ram, uint ramSize) = Array.Find(s_memories, row => row.Machine == _machine);
        bool fitsRam = target.Ram.Address >= ram && (ulong)target.Ram.Address + target.Ram.Size <= ram + ramSize;
        return known is null || (target.Flash.Address == flash && fitsRam)
            ? null
            : $"{Name} starts from flash at 0x{flash:X8}, and has {ramSize / 1024}K of RAM at 0x{ram:X8}. "
                + "This image is linked for other memory, and may not start. Change the project's SvdMemory items.";
    }

    private void RequireMachine(string name)
    {
        string[] machines = [.. Ask("-M", "help").Split('\n').Skip(1).Select(line => line.Split(' ')[0])];
        if (name.Length > 0 && machines.Contains(name))
        {
            return;
        }

        string program = Path.GetFileName(_program);
        IEnumerable<string> nearest = Suggestions.Nearest(name, machines.Where(each => each.Length > 0)).Take(3);
        string problem =
            name.Length == 0
                ? "No machine of QEMU's is known for this device."
                : $"{program} has no machine '{name}'. The nearest are {string.Join(", ", nearest)}.";
        throw _settings.Refuse(
            ErrorCode.InvalidSetting,
            "SvdQemuMachine",
            $"{problem} Set SvdQemuMachine to one that '{program} -M help' lists."
        );
    }

    private Version ReadVersion() =>
        Version.TryParse(VersionNumber().Match(Ask("--version")).Value, out Version? version) ? version : new(0, 0);

    private string Ask(params string[] arguments) => _settings.Tools.Run("", _program, arguments).Output;

    [GeneratedRegex(@"\d+\.\d+")]
    private static partial Regex VersionNumber();
}
