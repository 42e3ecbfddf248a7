namespace Svd.Tests;

[TestClass]
public class UsbTests
{
    [TestMethod]
    public void Usb_host_reads_a_movement_of_QEMUs_tablet()
    {
        _ = Firmware.Qemu;
        using var work = new Workspace();
        work.CopySample("usb-host");
        work.Dotnet("build", "usb-host");

        const string program = "usb-host/bin/Debug/net10.0/usb-host.dll";
        string output = work.Dotnet(program, "32767", "258");

        Assert.MatchesRegex(
            @"^Address 1: hub 0409:55aa with 8 ports\nAddress 2: HID device 0627:0001 on port 1\n"
                + @".* 16 bits at bit 8, 0 to 32767\nx=32767 y=258\n",
            output
        );
        Assert.AreEqual(output, work.Dotnet(program, "--async", "32767", "258"));
    }

    [TestMethod]
    public void Hid_dump_gives_the_expected_rows_and_locates_an_error()
    {
        string folder = Workspace.OutsideData("hid");
        using var work = new Workspace();
        work.CopySample("hid-dump");
        work.Dotnet("build", "hid-dump");
        const string program = "hid-dump/bin/Debug/net10.0/hid-dump.dll";

        string rows = work.Dotnet([
            program,
            "--csv",
            .. Directory.GetFiles(folder, "*.bin"),
            .. Directory.GetFiles(folder, "*.rdesc"),
        ]);
        var failure = work.Try(program, work.Write("cut.bin", "\u0005\u0001&a"));

        CollectionAssert.AreEquivalent(
            File.ReadAllLines(Path.Combine(folder, "expected.csv")),
            rows.TrimEnd().Split('\n')
        );
        Assert.AreEqual(1, failure.ExitCode);
        Assert.Contains("cut.bin: byte 2: The descriptor ends inside", failure.Output);
    }

    [TestMethod]
    public void The_parser_runs_and_the_host_driver_links_in_an_F405_image_without_a_heap()
    {
        using var work = new Workspace();
        work.FirmwareProject(
            "app",
            File.ReadAllText(Repository.PathOf("tests/Svd.Sdk.Tests/Programs/Usb.cs")),
            Workspace.Package("Svd.Stm32.Drivers"),
            "<SvdHeap>0</SvdHeap>"
        );

        Assert.AreEqual(new ShellResult(42, ""), work.Boot("app"));
    }
}
