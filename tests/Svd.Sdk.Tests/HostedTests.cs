namespace Svd.Tests;

/// <summary>Firmware that is built with <c>SvdFirmware=false</c>, and so runs on the simulator.</summary>
[TestClass]
public class HostedTests
{
    [TestMethod]
    [DataRow("hello", "", "Hello from C#\n")]
    [DataRow("blinky", "", "")]
    [DataRow("timer-interrupt", "", "tick 1\ntick 2\ntick 3\n")]
    [DataRow("async-tasks", "", "tick 1\ntick 2\ntick 3\ngreen blinked 4 times\nred blinked 2 times\n")]
    [DataRow("c-interop", "", "CRC from C: 29B1\n")]
    [DataRow("uart-echo", "one\n.\n", "Type, and end with a line that is a single dot.\none\n.\n")]
    public void A_firmware_sample_runs_unchanged(string name, string input, string expected)
    {
        _ = name == "c-interop" ? Firmware.Tool("cc", "gcc", "clang") : null;
        using var work = new Workspace();
        work.CopySample(name);

        Assert.AreEqual(new ShellResult(0, expected), work.DotnetRun(name, input, "-p:SvdFirmware=false"));
    }

    [TestMethod]
    public void A_program_has_one_thread_its_chip_and_its_fault_hook()
    {
        using var work = new Workspace();
        work.FirmwareProject(
            "app",
            File.ReadAllText(Repository.PathOf("tests/Svd.Sdk.Tests/Programs/Hosted.cs")),
            """<SvdNativeSource Include="chip.c" />""",
            "<SvdTimerFrequency>1000000</SvdTimerFrequency>"
        );
        work.Write("app/chip.c", "#error Only for the chip\n");
        string log = work.Dotnet("build", "app", "-p:SvdFirmware=false");
        ShellResult Run(string part) => work.Try("app/bin/Debug/net10.0/app.dll", part);

        string cause = Shell.Find("cc", "gcc", "clang") is null ? "None of cc" : "chip.c:1.*Only for the chip";
        Assert.MatchesRegex($@"app.csproj\(3,\d+\): warning SVD0610: .*{cause}", log);
        Assert.AreEqual(new ShellResult(0, "1 thread, 30 turns\n"), Run("tasks"));
        Assert.AreEqual(new ShellResult(3, "1000000 Hz\n"), Run("spin"));
        Assert.AreEqual(new ShellResult(7, ""), Run("own chip"));
        Assert.StartsWith("fault FailFast\n", Run("assert").Output);

        var inGerman = work.StartInfo("app/bin/Debug/net10.0/app.dll", "text");
        inGerman.Environment["LC_ALL"] = "de_DE.UTF-8";
        Assert.AreEqual(new ShellResult(0, "7.5 True\n"), Shell.Run(inGerman, "", TimeSpan.FromMinutes(1)));

        string[] kinds = ["UnhandledInterrupt", "DivideByZero", "OutOfRange", "FailFast", "UnhandledException"];
        foreach (string kind in kinds)
        {
            ShellResult fault = Run(kind);
            Assert.StartsWith($"fault {kind}\nUnhandled exception.", fault.Output);
            Assert.AreNotEqual(0, fault.ExitCode);
        }
    }

    [TestMethod]
    public void A_library_that_the_program_never_mentions_has_its_handler_run()
    {
        const string firmware = "<SvdFirmware>false</SvdFirmware>";
        using var work = new Workspace();
        work.Project("ticks", "", properties: firmware);
        work.Write(
            "ticks/Ticks.cs",
            "static class Ticks { [InterruptHandler(CoreInterrupt.SysTick)] static void End() => Environment.Exit(6); }"
        );
        work.Project(
            "app",
            """<ProjectReference Include="../ticks/ticks.csproj" />""",
            "SysTick.Start(1000); while (true) { Processor.WaitForInterrupt(); }",
            firmware
        );

        Assert.AreEqual(new ShellResult(6, ""), work.DotnetRun("app"));
        foreach (string rate in (string[])["4294967296", "16M"])
        {
            ShellResult build = work.Try("build", "app", $"-p:SvdTimerFrequency={rate}");
            Assert.Contains($"SVD0301: SvdTimerFrequency is '{rate}'", Workspace.Errors(build).Single());
        }
    }

    [TestMethod]
    public void A_library_that_is_named_like_registers_has_its_handler_in_the_image()
    {
        Firmware.RequireCompiler();
        using var work = new Workspace();
        work.Project("Bob's.Registers", "", properties: "<SvdFirmware>false</SvdFirmware>");
        work.Write(
            "Bob's.Registers/Ticks.cs",
            "static class Ticks { [InterruptHandler(CoreInterrupt.SysTick)] static void OnTick() => Processor.Reset(); }"
        );
        work.FirmwareProject(
            "app",
            "return;",
            """<ProjectReference Include="../Bob's.Registers/Bob's.Registers.csproj" />"""
        );

        work.Dotnet("publish", "app", "-o", "out");

        Assert.Contains("Ticks.OnTick", File.ReadAllText(work.PathOf("out/app.sizes.txt")));
    }

    [TestMethod]
    public void A_bare_SVD_file_gets_a_processor_and_the_projects_own_models()
    {
        using var work = new Workspace();
        work.Write("app/demo.svd", Workspace.DemoSvd);
        work.Project(
            "app",
            """<SvdDevice Include="demo.svd" /><SvdSimulatorModels Include="Models" />""",
            """
            USART1.DR.Write(new() { DR = 5 });
            await Interrupts.WaitAsync(Interrupt.USART1);
            return USART1.DR.Read().DR;

            static class Models
            {
                static void Attach(Svd.Simulation.Simulator chip, Type device) =>
                    chip.OnWrite(USART1.DR, _ => chip.After(default, () => chip.RaiseInterrupt(Interrupt.USART1)));
            }
            """,
            "<SvdFirmware>false</SvdFirmware>"
        );

        Assert.AreEqual(new ShellResult(5, ""), work.DotnetRun("app"));
    }
}
