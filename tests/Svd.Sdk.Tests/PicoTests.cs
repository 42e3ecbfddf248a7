namespace Svd.Tests;

[TestClass]
public class PicoTests
{
    private static readonly string[] s_alarms = [.. Enumerable.Range(1, 10).Select(number => $"alarm {number}")];

    [TestMethod]
    public void The_sample_runs_from_its_uf2_on_rp2040js()
    {
        if (Rp2040Js.Missing is { } reason)
        {
            Assert.Inconclusive(reason);
        }

        using Workspace work = new();
        work.CopySample("pico");
        work.Publish("pico");

        Rp2040Js run = Rp2040Js.Run(work.Image("pico", "uf2"), milliseconds: 3000);

        Assert.AreEqual("", string.Join('\n', run.Faults));
        Assert.AreEqual(
            string.Join("\r\n", ["Hello from C# at 125 MHz", .. s_alarms, ""]),
            string.Concat(run.Lines.Select(line => line.Text))
        );
        Assert.AreEqual((125e6, 125e6), (run.System, run.Peripheral));
        Assert.AreEqual(115_200, run.Baud, delta: 115);
        Assert.HasCount(10, run.Edges);
        Assert.HasCount(10, run.Interrupts);
        for (int index = 0; index < 10; index++)
        {
            (Rp2040Js.Edge edge, Rp2040Js.Entry alarm) = (run.Edges[index], run.Interrupts[index]);
            Assert.AreEqual((index % 2 == 0, 0), (edge.IsHigh, alarm.Number));
            Assert.AreEqual(250 * index, edge.At - run.Edges[0].At, delta: 1);
            Assert.AreEqual(250, alarm.At - edge.At, delta: 0.1);
            Assert.IsInRange(alarm.At, alarm.At + 0.1, run.Lines[index + 1].At);
        }
    }

    [TestMethod]
    public void The_sample_runs_on_the_simulator_at_the_clock_of_its_start_up()
    {
        using Workspace work = new();
        work.CopySample("pico");

        Assert.AreEqual(
            new ShellResult(0, string.Join('\n', ["Hello from C# at 150 MHz", .. s_alarms, ""])),
            work.DotnetRun("pico", "", "-p:SvdChip=RP2350A", "-p:SvdFirmware=false")
        );
    }
}
