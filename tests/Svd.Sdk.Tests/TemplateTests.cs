namespace Svd.Tests;

[TestClass]
public sealed class TemplateTests : IDisposable
{
    private readonly Workspace _space = new();

    public TemplateTests() => New("install", Workspace.Packed("Svd.Templates"));

    public void Dispose() => _space.Dispose();

    [TestMethod]
    public void The_program_runs_with_its_example_and_with_an_own_file()
    {
        New("svd", "--output", "first");
        Assert.EndsWith("USART1.CR1 <- 0x00002008 { UE, TE }", _space.Run("first"));

        _space.Write("R&D.svd", Workspace.DemoSvd.Replace("USART2", "MINE"));
        New("svd", "--output", "second", "--svd", "../R&D.svd");
        Assert.StartsWith("0x40004400 MINE.SR = 0x000000C0", _space.Run("second"));
    }

    [TestMethod]
    [DataRow("stm32f103c8", "USART1.CR1 <- 0x00002008")]
    [DataRow("STM32H755ZI-CM7", "USART1.CR1 <- 0x00000009")]
    [DataRow("rp2350a", "UART0.UARTCR <- 0x00000301")]
    public void The_program_runs_for_a_part(string part, string written)
    {
        New("svd", "--output", "app", "--chip", part);
        Assert.Contains(written, _space.Run("app"));
        Assert.IsFalse(File.Exists(_space.PathOf("app/demo.svd")));
    }

    [TestMethod]
    [DataRow("--chip STM32F405RG", "STM32F405RG")]
    [DataRow("", "Demo")]
    public void Firmware_prints_from_QEMU_and_from_the_simulator(string options, string device)
    {
        _ = Firmware.Qemu;
        New(["svd", "--output", "app", "--firmware", .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);
        ShellResult expected = new(0, $"Hello from C# on {device}\nUSART1.CR1 is 0x00002008\n");
        Assert.AreEqual(expected, _space.DotnetRun("app"));
        Assert.AreEqual(expected, _space.DotnetRun("app", "", "-p:SvdFirmware=false"));
    }

    [TestMethod]
    public void Firmware_for_a_pack_takes_its_memories_from_there()
    {
        New("svd", "--output", "app", "--svd", "../toys.PACK", "--firmware");
        Assert.DoesNotContain("SvdMemory", File.ReadAllText(_space.PathOf("app/app.csproj")));
    }

    [TestMethod]
    public void The_driver_passes_its_tests()
    {
        New("svd-driver", "--output", "acme-uart", "--name", "my-chip.Device.Usart");
        string log = _space.Dotnet("test", "acme-uart", "-warnaserror");
        Assert.MatchesRegex(@"Failed: +0, Passed: +3, Skipped: +0", log);
    }

    private void New(params string[] arguments) =>
        _space.Dotnet(["new", .. arguments, "--debug:custom-hive", _space.PathOf("hive")]);
}
