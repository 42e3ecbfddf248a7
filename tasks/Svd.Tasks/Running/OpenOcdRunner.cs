using Svd.Runner;

namespace Svd.Tasks;

/// <summary>Flashes an image, and stays for its console if it has one.</summary>
internal sealed class OpenOcdRunner : ImageRunner
{
    // The files of OpenOCD 0.12. The second core of an H7 boots from a bank that its file leaves out.
    private static readonly (string Series, string File)[] s_targets =
    [
        ("F0", "stm32f0x"),
        ("F1", "stm32f1x"),
        ("F2", "stm32f2x"),
        ("F3", "stm32f3x"),
        ("F4", "stm32f4x"),
        ("F7", "stm32f7x"),
        ("G0", "stm32g0x"),
        ("G4", "stm32g4x"),
        ("H7[2-5AB](?!.*-CM4)", "stm32h7x"),
        ("L0", "stm32l0"),
        ("L1", "stm32l1"),
        ("L4", "stm32l4x"),
        ("L5", "stm32l5x"),
        ("U5", "stm32u5x"),
        ("WB[1-5]", "stm32wbx"),
        ("WL[5E]", "stm32wlx"),
    ];

    private static readonly string[] s_fileOptions = ["-f", "--file"];

    private readonly string _program;
    private readonly string[] _configuration;

    public OpenOcdRunner(RunSettings settings, Target target)
    {
        _program = settings.Require("openocd", "Install OpenOCD (on Debian, 'apt install openocd')");
        _configuration = ConfigurationOf(target.Device);
        if (_configuration is [] && settings.OwnArguments is [])
        {
            throw settings.Refuse(
                ErrorCode.InvalidSetting,
                "SvdRunner",
                "OpenOCD has to be told of the probe and the chip. Set SvdRunnerArguments to its files, "
                    + "such as '-f interface/cmsis-dap.cfg -f target/nrf52.cfg'."
            );
        }
    }

    public override string Name => "OpenOCD";

    public override RunPlan Plan(string elf, Target target, bool usesSemihosting)
    {
        // The folders above the project can have characters that mean something to Tcl.
        string image = Path.GetRelativePath(Path.GetDirectoryName(target.Project.File) ?? ".", elf).Replace('\\', '/');
        ImageSymbol? rtt = new ElfImage(elf).Symbols.FirstOrDefault(symbol => symbol.Name == "_SEGGER_RTT");
        List<string> commands = [$"program {{{image}}} verify"];
        if (usesSemihosting)
        {
            commands.Add("arm semihosting enable");
        }

        commands.Add("reset run");
        if (rtt is not null)
        {
            // The start-up code has to put the block into RAM first, and may wait for a crystal before that.
            // Port 0 is any that is free.
            string setup = $"rtt setup 0x{rtt.Address:X8} {rtt.Size} {{SEGGER RTT}}";
            int milliseconds = target.RpBoot is null ? 100 : 300;
            commands.AddRange($"sleep {milliseconds}", setup, "rtt start", "rtt server start 0 0");
        }
        else if (!usesSemihosting)
        {
            commands.Add("shutdown");
        }

        return new(_program)
        {
            Defaults = _configuration,
            OptionsThatReplaceDefaults = s_fileOptions,
            Closing = [.. commands.SelectMany(command => new[] { "-c", command })],
            Relay = rtt is null ? Relay.None : Relay.Rtt,
        };
    }

    private static string[] ConfigurationOf(string device)
    {
        if (RpChip.For(device) is { } chip)
        {
            // Raspberry Pi's Debug Probe. These files set no speed, and OpenOCD 0.12 would take 100 kHz.
            string target = $"target/{chip.Name.ToLowerInvariant()}.cfg";
            return ["-f", "interface/cmsis-dap.cfg", "-f", target, "-c", "adapter speed 5000"];
        }

        string? file = Array.Find(s_targets, row => Stm32Series.IsOf(device, row.Series)).File;
        return file is null ? [] : ["-f", "interface/stlink.cfg", "-f", $"target/{file}.cfg"];
    }
}
