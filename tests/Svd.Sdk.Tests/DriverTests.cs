namespace Svd.Tests;

[TestClass]
public class DriverTests
{
    private static readonly string s_drivers = Workspace.Package("Svd.Stm32.Drivers");

    [TestMethod]
    public void Uart_echo_echoes_by_interrupt()
    {
        using var work = new Workspace();
        work.CopySample("uart-echo");
        work.Publish("uart-echo");

        CollectionAssert.AreEqual(
            (string[])["one", "two words"],
            Firmware.Converse(work.Image("uart-echo"), 3, "one\rtwo words\r")[1..]
        );

        // It nearly doubles if the C compiler copies the structs of the wiring, and does not fold them.
        Assert.IsLessThan(2560, new FileInfo(work.Image("uart-echo", "bin")).Length);
    }

    [TestMethod]
    public void Async_echo_echoes_while_a_task_ticks_and_allocates_nothing()
    {
        using var work = new Workspace();
        work.CopySample("async-echo");
        work.Publish("async-echo");

        // QEMU's timer ticks every 4 ms.
        string[] lines = Firmware.Converse(
            work.Image("async-echo"),
            5,
            "one\rtwo words\r.\r",
            TimeSpan.FromMilliseconds(200)
        );

        CollectionAssert.AreEqual((string[])["one", "two words", "."], lines[1..4]);
        Assert.MatchesRegex(@"^[1-9]\d* ticks, 0 bytes allocated", lines[4]);
    }

    [TestMethod]
    [DataRow("STM32F103C8")]
    [DataRow("STM32H533RE")]
    [DataRow("STM32H755ZI-CM7")]
    [DataRow("STM32H755ZI-CM4")]
    public void Uart_echo_builds_unchanged_for_other_chips(string chip)
    {
        using var work = new Workspace();
        work.FirmwareProject(
            "app",
            File.ReadAllText(Repository.PathOf("samples/uart-echo/Program.cs")),
            s_drivers,
            SupplyOf(chip),
            chip
        );

        Assert.Contains("app.elf: flash", work.Publish("app"));
    }

    [TestMethod]
    public void Adc_stream_runs_on_the_simulator_and_times_out_on_a_chip_without_DMA()
    {
        using var work = new Workspace();
        work.CopySample("adc-stream");

        Assert.AreEqual(
            string.Join('\n', Enumerable.Range(0, 5).Select(block => $"PA0 0{block}49  PA1 2048")),
            work.Run("adc-stream")
        );

        work.Publish("adc-stream", "-p:SvdFirmware=true");
        Assert.AreEqual("No samples; starting again", Firmware.Converse(work.Image("adc-stream"), 2)[1]);
    }

    [TestMethod]
    [DataRow(
        "STM32H755ZI-CM4",
        """
            var semaphores = Semaphores.Open(Wiring.HSEM.Unit);
            using (var guard = semaphores.Lock(1, 100, process: 2))
            {
                new OutputPin(Pins.PB0, guard.IsHeld).Write(new InputPin(Pins.PC13, Pull.Up).Read());
            }
            Uart.Open(Wiring.LPUART1.Unit, null, Wiring.LPUART1.RX.PA10, new(64_000_000, 9600), out var uart);
            var waiting = semaphores.ToAsync(Wiring.HSEM.Interrupts.GLOBAL);
            var button = EdgePin.Open(Pins.PC13, Pull.Up, EXTI, Wiring.SYSCFG.Unit, Wiring.EXTI.Interrupts.EXTI13);
            _ = waiting.NotifyAsync(4).Result | waiting.WaitAsync(5, TimeSpan.FromSeconds(1)).Result | button.WaitAsync(Edge.Any).Result;
            OtgHost.Open(Wiring.USB_OTG_HS.Unit, Wiring.USB_OTG_HS.DM.PB14, Wiring.USB_OTG_HS.DP.PB15, new(0x3000_0000, 64), new SysTickDelay(64_000_000), out var otg);
            Svd.Usb.Host.AsyncUsbHost usb = new(otg.ToAsync(Wiring.USB_OTG_HS.Interrupts.GLOBAL));
            usb.Bus.Enumerate(stackalloc byte[64], out var device);
            var pipe = usb.OpenPipe(device, new(1, 8, 10));
            _ = (usb.ControlAsync(device, default, default).Result, pipe.ReadAsync(new byte[8]).Result);
            _ = (pipe.ClearHaltAsync().Result, usb.RunAsync(() => usb.Bus.PollPort(device, 1, out _)).Result);
            return (int)uart.Read(stackalloc byte[2], out _, 9) + (int)semaphores.Listen(2)
                + (int)semaphores.Notify(3, 9) + (int)semaphores.Wait(2, 9) + (int)semaphores.TakeNotifications();
            """
    )]
    [DataRow(
        "STM32H533RE",
        """
            PublicKeyAccelerator.Open(Wiring.PKA.Unit, Wiring.RNG.Unit, RCC, out var pka);
            Span<byte> a = stackalloc byte[32], b = stackalloc byte[64];
            var (waiting, c) = (pka.ToAsync(Wiring.PKA.Interrupts.GLOBAL), new byte[64]);
            _ = waiting.ModPowAsync(c, c, c, c).Result | waiting.VerifyHashAsync(Curve.P256, c, c, c).Result;
            return (int)pka.ModPow(a, a, a, a) + (int)pka.RsaCrt(b, a, a, a, a, a, b)
                + (int)pka.MultiplyPoint(Curve.P256, a, b, b)
                + (int)pka.SignHash(Curve.P384, a, a, a, b) + (int)pka.VerifyHash(Curve.P256, b, a, b);
            """
    )]
    public void Drivers_link_into_firmware(string chip, string program)
    {
        using var work = new Workspace();
        work.FirmwareProject("app", $"using Svd.Stm32.Drivers;\n{program}", s_drivers, SupplyOf(chip), chip);

        Assert.Contains("app.elf: flash", work.Publish("app"));
    }

    [TestMethod]
    public void The_uart_driver_runs_over_a_probe()
    {
        using var board = new HaltedQemu(Firmware.Qemu);
        using var work = new Workspace();
        work.Project(
            "app",
            Workspace.Package("Svd.Devices.STM32F405") + Workspace.Package("Svd.Hardware") + s_drivers,
            $$"""
            using Svd.Stm32.Drivers;
            using var probe = Svd.Hardware.GdbBus.Connect("127.0.0.1", {{board.Port}});
            using var scope = Svd.Bus.Use(probe);
            UartSettings settings = new(Clocks.AfterReset(RCC), 115_200);
            Uart.Open(Wiring.USART1.Unit, Wiring.USART1.TX.PA9, Wiring.USART1.RX.PA10, settings, out var uart);
            Console.Write($"{uart.Write("probe"u8)} {uart.Read(new byte[1], out _, polls: 3)}");
            """,
            "<SvdChip>STM32F405RG</SvdChip>"
        );

        Assert.AreEqual(("Ok Timeout", "probe"), (work.Run("app"), board.Serial));
    }

    [TestMethod]
    public void A_wrong_pin_or_stream_does_not_compile()
    {
        using var work = new Workspace();
        work.FirmwareProject(
            "app",
            """
            using Svd.Stm32.Drivers;
            Uart.Open(Wiring.USART1.Unit, Wiring.USART1.TX.PA9, Wiring.USART1.RX.PA10, default, out _);
            Uart.Open(Wiring.USART1.Unit, Wiring.USART2.TX.PA2, Wiring.USART1.RX.PA10, default, out _);
            Uart.Open(Wiring.USART1.Unit, Wiring.USART1.RX.PA10, Wiring.USART1.TX.PA9, default, out _);
            Uart.Open(Wiring.USART1.Unit, Wiring.USART1.TX.PA5, null, default, out _);
            AdcRing.Open(Wiring.ADC1.Unit, Wiring.ADC2.Dma.ADC2.DMA2_CH2, ADC123_COMMON, 1, [], default, out _);
            AdcRing.Open(Wiring.ADC1.Unit, Wiring.ADC1.Dma.ADC1.DMA2_CH1, ADC123_COMMON, 1, [], default, out _);
            AdcRing.Open(Wiring.ADC1.Unit, Wiring.ADC1.Dma.ADC1.DMA2_CH0, ADC123_COMMON, 1, [AdcChannel.Of(Wiring.ADC3.IN0.PA0, default)], default, out _);
            AdcRing.Open(Wiring.ADC1.Unit, Wiring.ADC1.Dma.ADC1.DMA2_CH0, ADC123_COMMON, 1, [AdcChannel.Of(Wiring.ADC1.IN0.PA0, default)], default, out _);
            """,
            s_drivers
        );

        var lines = Workspace.Errors(work.Try("build", "app")).Select(error => error.Split("Program.cs(")[1][0]);
        Assert.AreEqual("345678", string.Concat(lines.Distinct().Order()));
    }

    private static string SupplyOf(string chip) =>
        chip.StartsWith("STM32H7", StringComparison.Ordinal) ? "<SvdSupply>smps</SvdSupply>" : "";
}
