namespace Svd.Tests;

[TestClass]
public class ClockTests
{
    private const string NoHeap = "<SvdHeap>0</SvdHeap>";

    private static readonly string s_drivers = Workspace.Package("Svd.Stm32.Drivers");

    [TestMethod]
    [DataRow("STM32F103C8", 72, "")]
    [DataRow("STM32H533RE", 250, "")]
    [DataRow("STM32H755ZI-CM7", 400, "<SvdSupply>smps</SvdSupply>")]
    public void The_tree_links_without_a_heap(string chip, int megahertz, string settings)
    {
        using var work = new Workspace();
        work.FirmwareProject(
            "app",
            $"""
            using Svd.Stm32.Drivers;
            ClockTree.Start(RCC, new(ClockSource.Crystal(8_000_000), {megahertz}_000_000), out ClockRates clocks);
            return (int)(clocks.Of(Wiring.USART1.Unit) + clocks.OfTimer(Wiring.TIM2.Unit));
            """,
            s_drivers,
            NoHeap + settings,
            chip
        );

        Assert.Contains("app.elf: flash", work.Publish("app"));
    }

    [TestMethod]
    public void One_program_solves_on_QEMU_and_also_switches_on_the_simulator()
    {
        using var work = new Workspace();
        work.FirmwareProject(
            "app",
            """
            using Svd.Stm32.Drivers;
            ClockRequest request = new(ClockSource.Crystal(25_000_000), 168_000_000) { Usb = UsbClock.Pll };
            ClockTree.Solve(ClockChip.STM32F405, request, out ClockPlan plan);
            Console.WriteLine($"{plan.PllM} {plan.PllN} {plan.PllP} {plan.PllQ} {plan.WaitStates}");
            ClockStatus status = ClockTree.Start(RCC, request, out ClockRates clocks);
            Console.WriteLine($"{clocks.Of(Wiring.USART2.Unit)} {Processor.TimerFrequency}");
            RCC.CR.Modify(new() { HSEBYP = true });
            return (int)status;
            """,
            s_drivers,
            NoHeap
        );

        // QEMU's chip has no identity, and so stays as it is.
        const int wrongChip = 1;
        Assert.AreEqual(new ShellResult(wrongChip, "25 336 2 7 5\n16000000 16000000\n"), work.Boot("app"));

        ShellResult simulated = work.DotnetRun("app", "", "-p:SvdFirmware=false");
        Assert.AreEqual(0, simulated.ExitCode);
        Assert.Contains("25 336 2 7 5\n42000000 168000000\n", simulated.Output);
        Assert.MatchesRegex("warning: .*HSEBYP changed", simulated.Output);
    }
}
