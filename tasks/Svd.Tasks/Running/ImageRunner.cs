using Svd.Runner;

namespace Svd.Tasks;

/// <summary>A way to boot or flash an image. Making one finds its tool, so that a missing one is told first.</summary>
internal abstract class ImageRunner
{
    /// <summary>Whether the image gets semihosting whatever the project says.</summary>
    public virtual bool AddsSemihosting => false;

    /// <summary>Such as <c>QEMU's microbit</c>.</summary>
    public abstract string Name { get; }

    public static ImageRunner Choose(RunSettings settings, Target target) =>
        settings.Runner.ToUpperInvariant() switch
        {
            "" when settings.QemuMachine.Length == 0 && QemuMachine.For(target.Device) is null => throw settings.Refuse(
                ErrorCode.UnsupportedTarget,
                "SvdRunner",
                $"No machine of QEMU's is known for {(target.Device.Length == 0 ? "this project" : target.Device)}. "
                    + "Set SvdRunner to probe-rs, openocd, picotool or a command to flash a board, or set "
                    + "SvdQemuMachine, or run it on the simulator with -p:SvdFirmware=false."
            ),
            "" or "QEMU" => new QemuRunner(settings, target),
            "PROBE-RS" => new ProbeRsRunner(settings),
            "OPENOCD" => new OpenOcdRunner(settings, target),
            "PICOTOOL" => new PicotoolRunner(settings),
            _ => new CommandRunner(settings, target),
        };

    /// <summary>What to build the image for.</summary>
    public virtual Target Adapt(Target target) => target;

    /// <param name="elf">The other formats are beside it.</param>
    /// <param name="target">What it was built for.</param>
    /// <param name="usesSemihosting">For its console or its exit.</param>
    public abstract RunPlan Plan(string elf, Target target, bool usesSemihosting);
}

/// <summary>probe-rs finds the RTT block by its symbol, and serves semihosting, without being asked.</summary>
internal sealed class ProbeRsRunner(RunSettings settings) : ImageRunner
{
    private readonly string _program = settings.Require("probe-rs", "Install it as probe.rs describes");

    public override string Name => "probe-rs";

    public override RunPlan Plan(string elf, Target target, bool usesSemihosting) =>
        new(_program)
        {
            Opening = ["run", elf],
            Defaults = target.Device.Length == 0 ? [] : ["--chip", ChipOf(target.Device)],
            OptionsThatReplaceDefaults = ["--chip"],
        };

    /// <summary>It takes a name without the package's code, and has one name for all cores of a chip.</summary>
    private static string ChipOf(string device) => RpChip.For(device)?.ProbeRsName ?? device.Split("-CM")[0];
}

internal sealed class PicotoolRunner(RunSettings settings) : ImageRunner
{
    private readonly string _program = settings.Require("picotool", "Install it from Raspberry Pi's picotool");

    public override string Name => "picotool";

    public override RunPlan Plan(string elf, Target target, bool usesSemihosting) =>
        new(_program)
        {
            Opening = ["load", "-v", "-x", target.RpBoot is null ? elf : Path.ChangeExtension(elf, "uf2")],
        };
}

/// <summary>The project's own command. It gets the image as its last argument, unless it names a place.</summary>
internal sealed class CommandRunner : ImageRunner
{
    private static readonly string[] s_formats = ["elf", "bin", "hex", "uf2"];

    private readonly string[] _words;
    private readonly string _program;

    public CommandRunner(RunSettings settings, Target target)
    {
        _words = settings.Split("SvdRunner", settings.Runner);
        _program = settings.Require(_words[0], "Set SvdRunner to qemu, probe-rs, openocd, picotool or a command");
        if (target.RpBoot is null && settings.Runner.Contains("{uf2}", StringComparison.Ordinal))
        {
            throw settings.Refuse(
                ErrorCode.InvalidSetting,
                "SvdRunner",
                "Only an image that an RP2040 or RP2350 boots has a .uf2. Give the command {elf}, {bin} or {hex}."
            );
        }
    }

    public override string Name => _words[0];

    public override RunPlan Plan(string elf, Target target, bool usesSemihosting)
    {
        string[] given = _words[1..];
        string[] filled = [.. given.Select(word => s_formats.Aggregate(word, Fill))];
        return new(_program) { Opening = filled.SequenceEqual(given) ? [.. given, elf] : filled };

        string Fill(string word, string format) =>
            word.Replace($"{{{format}}}", Path.ChangeExtension(elf, format), StringComparison.Ordinal);
    }
}
