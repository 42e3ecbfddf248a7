using System.Diagnostics;
using System.Text.RegularExpressions;
using Svd.Tests.Hardware.Rigs;

namespace Svd.Tests;

/// <summary><c>dotnet run</c> with tools that flash. A stand-in prints its arguments and ends with 9.</summary>
[TestClass]
[OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
public sealed class FlashTests : IDisposable
{
    private const string Image = "obj/Debug/net10.0/firmware/run/app";
    private const string Program = $"-c|program {{{Image}.elf}} verify";

    private readonly Workspace _work = new();

    public void Dispose() => _work.Dispose();

    [TestMethod]
    public void Each_tool_gets_its_arguments_and_gives_its_exit_code()
    {
        Firmware.RequireCompiler();
        _work.FirmwareProject("app", "return 0;", chip: "STM32F103C8");
        Array.ForEach(["probe-rs", "picotool", "openocd", "flash it"], StandIn);
        _work.Dotnet("build", "app");

        AssertStarts($"run|{Image}.elf|--chip|STM32F103C8|--speed|100", "probe-rs", "--", "--speed", "100");
        AssertStarts($"run|{Image}.elf|--chip=X", "probe-rs", "-p:SvdRunnerArguments=--chip=X");
        AssertStarts($"load|-v|-x|{Image}.elf|-f", "picotool", "--", "-f");
        AssertStarts($"-w|{Image}.bin|a b", "'flash it' -w {bin}", "-p:SvdRunnerArguments='a b'");
        AssertStarts($"-w|{Image}.elf", "'flash it' -w");
        AssertStarts($"-f|interface/stlink.cfg|-f|target/stm32f1x.cfg|{Program}|-c|reset run|-c|shutdown", "openocd");
        AssertStarts(
            $"-f|own.cfg|{Program}|-c|arm semihosting enable|-c|reset run",
            "openocd",
            "-p:SvdSemihosting=true",
            "-p:SvdRunnerArguments=-f own.cfg"
        );
        Assert.MatchesRegex(
            @"app.csproj\(1,\d+\).*SVD0602.*'absent'.*SvdRunner",
            Workspace.Errors(Run("absent")).Single()
        );
        Assert.MatchesRegex("SVD0601.*STM32F103C8.*SvdRunner", Workspace.Errors(Run("")).Single());
        Assert.MatchesRegex("SVD0301.*has a .uf2", Workspace.Errors(Run("picotool load {uf2}")).Single());
    }

    [TestMethod]
    public void A_Pico_2_gets_its_own_file_and_names_and_its_settings_are_checked_anew()
    {
        Firmware.RequireCompiler();
        _work.Project(
            "app",
            Workspace.Package("Svd.Devices.RP2350"),
            "return 0;",
            "<SvdChip>RP2350A</SvdChip><SvdFirmware>true</SvdFirmware>"
        );
        Array.ForEach(["probe-rs", "picotool", "openocd"], StandIn);
        _work.Dotnet("build", "app");

        AssertStarts($"load|-v|-x|{Image}.uf2", "picotool");
        AssertStarts($"run|{Image}.elf|--chip|RP235x", "probe-rs");
        AssertStarts(
            $"-f|interface/cmsis-dap.cfg|-f|target/rp2350.cfg|-c|adapter speed 5000|{Program}|-c|reset run|-c|shutdown",
            "openocd"
        );
        ShellResult build = _work.Try("build", "app", "--no-restore", "-p:SvdCrystalFrequency=13000000");
        Assert.MatchesRegex(@"app.csproj\(1,\d+\).*SVD0301.*exactly 150 MHz", Workspace.Errors(build).Single());
    }

    /// <summary>The model has no flash and runs no code, so the script puts in what the firmware would write.</summary>
    [TestMethod]
    public async Task The_real_OpenOCD_shows_the_RTT_console()
    {
        const uint buffer = 0xE200_0000;
        _ = Firmware.Tool("openocd");
        Firmware.RequireCompiler();
        _work.FirmwareProject(
            "app",
            "Console.WriteLine(1);",
            """<SvdMemory Include="RAM" Address="0xE1000000" Size="16K" />""",
            "<SvdRunner>openocd</SvdRunner>"
        );
        StandIn("openocd");
        string block = Regex.Match(_work.DotnetRun("app").Output, @"rtt setup (0xE1\w+)").Groups[1].Value;
        File.Delete(_work.PathOf("app/openocd"));
        using LoopbackServer adapter = new(new JtagTap(new(new CortexM())).Serve);
        _work.Write(
            "app/model.cfg",
            $$"""
            telnet_port disabled; tcl_port disabled; gdb_port disabled
            adapter driver remote_bitbang
            remote_bitbang host {{LoopbackServer.Host}}
            remote_bitbang port {{adapter.Port}}
            transport select jtag
            jtag newtap chip cpu -irlen 4 -expected-id {{JtagTap.IdCode}}
            dap create chip.dap -chain-position chip.cpu
            target create chip.cpu cortex_m -dap chip.dap
            proc program {image check} { file size $image; init }
            proc ocd_process_reset {mode} {
                write_memory {{block}} 8 {{{Bytes("SEGGER RTT")}} 0}
                write_memory [expr {{{block}} + 16}] 32 {1 0 0 {{buffer}} 64 6 0 0}
                write_memory {{buffer}} 8 {{{Bytes("hello\n")}}}
            }
            """
        );

        ProcessStartInfo start = _work.StartInfo("run", "--project", "app", "--no-build", "--", "-f", "model.cfg");
        using Process run = Process.Start(start);
        try
        {
            Task<string> log = run.StandardError.ReadToEndAsync();
            string line = await run.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(2));
            Assert.AreEqual("hello", line ?? await log);
        }
        finally
        {
            run.Kill(entireProcessTree: true);
        }

        static string Bytes(string text) => string.Join(' ', text.Select(character => (int)character));
    }

    /// <summary>A tool in the project's folder comes before one on PATH.</summary>
    private void StandIn(string name)
    {
        string path = _work.Write($"app/{name}", "#!/bin/sh\nIFS='|'\nprintf '%s' \"$*\"\nexit 9\n");
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        }
    }

    private ShellResult Run(string runner, params string[] more) =>
        _work.DotnetRun("app", "", ["--no-build", $"-p:SvdRunner={runner}", .. more]);

    private void AssertStarts(string arguments, string runner, params string[] more)
    {
        ShellResult run = Run(runner, more);
        string relative = Regex.Replace(run.Output, @"[^|]*/app/obj/", "obj/");
        Assert.AreEqual(new ShellResult(9, arguments), run with { Output = relative });
    }
}
