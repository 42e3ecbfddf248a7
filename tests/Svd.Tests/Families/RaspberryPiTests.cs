using Svd.Model;

namespace Svd.Tests.Families;

/// <summary>The Raspberry Pi family as programs use it. Addresses and values are those of the data sheets.</summary>
public class RaspberryPiTests
{
    /// <summary>Compiles for both chips.</summary>
    private const string Common = """
        var tx = Wiring.UART0.TX.GPIO12;
        IO_BANK0.GPIO[tx.Pin.Number].CTRL.Write(new() { FUNCSEL = (IoBank.Funcsel)tx.Function });
        IO_BANK0.PROC[1].INTE[21 / 8].SetBits(new() { EDGE_HIGH = { [21 % 8] = true } });
        PADS_BANK0.GPIO[25].ClearBits(new() { PDE = true });
        SIO.GPIO_OUT_XOR.Write(1u << 25);
        UART1.UARTDR.Write(new() { DATA = 0x41 });
        PIO1.SM[2].INSTR.Write(new() { INSTR = 0xE001 });
        PIO1.IRQ_INTE[1].SetBits(new() { SM_TXNFULL = { [2] = true } });
        DMA.CH[3].AL1_CTRL.Write(new() { TREQ_SEL = (Dma.TreqSel)Wiring.UART0.Dma.TX.DMA.Request });
        PWM.CH[7].CC.Write(new() { B = 1 });
        PPB.AIRCR.Write(new() { SYSRESETREQ = true });
        SCB.AIRCR.Write(new() { SYSRESETREQ = true });
        """;

    [Fact]
    public void The_family_has_no_finding_and_everything_is_described()
    {
        Assert.Empty(RaspberryPi.Findings);
        Assert.Equal(["RP2040", "RP2350A", "RP2350B"], RaspberryPi.Parts.Keys.Order());
        foreach (var block in RaspberryPi.Files.SelectMany(file => file.Blocks))
        {
            Field[] fields = [.. block.Block.Items.OfType<Register>().SelectMany(register => register.Fields)];
            string[] descriptions =
            [
                block.Description,
                .. block.Block.Items.Concat<DeviceItem>(fields).Select(item => item.Description),
                .. fields.SelectMany(field => field.ReadValues?.Members ?? []).Select(member => member.Description),
            ];
            Assert.False(descriptions.Contains(null), $"{block.File.Name}/{block.Name}");
        }
    }

    [Fact]
    public void Blocks_that_both_chips_have_alike_are_one_type() =>
        Assert.Equal(
            ["i2c_v1", "spi_v1", "systick_v1", "uart_v1", "usbDpram_v1"],
            FilesOf("RP2040").Intersect(FilesOf("RP2350A")).Order()
        );

    [Theory]
    [InlineData("RP2040", 30, "GPIO26 GPIO27 GPIO28 GPIO29", 12)]
    [InlineData("RP2350A", 30, "GPIO26 GPIO27 GPIO28 GPIO29", 16)]
    [InlineData("RP2350B", 48, "GPIO40 GPIO41 GPIO42 GPIO43 GPIO44 GPIO45 GPIO46 GPIO47", 16)]
    public void A_part_has_the_pins_of_its_package(string name, int pins, string analog, int channels)
    {
        var part = RaspberryPi.Parts[name].Part;
        var inputs = part.Units.Single(unit => unit.Peripheral.Name == "ADC").Pins;
        Assert.Equal(Enumerable.Range(0, pins), part.Pins.Select(pin => pin.Number));
        Assert.Equal(
            analog.Split(' ').Select((pin, input) => $"AIN{input} {pin}"),
            inputs.Select(use => $"{use.Signal} {use.Pin.Name}").Order()
        );
        Assert.Equal(channels, part.DmaChannels.Count);
    }

    [Fact]
    public void The_RP2350A_has_the_serial_and_PWM_pins_of_the_RP2040()
    {
        Assert.Equal(4 * 30, SignalsOf("RP2040").Count());
        Assert.Equal(SignalsOf("RP2040").Order(), SignalsOf("RP2350A").Order());

        static IEnumerable<string> SignalsOf(string part) =>
            from unit in RaspberryPi.Parts[part].Part.Units
            from use in unit.Pins
            where use.Function is >= 1 and <= 4
            select $"{use.Pin.Name} {unit.Peripheral.Name}.{use.Signal} {use.Function}";
    }

    [Theory]
    [InlineData("RP2040", 2, 264)]
    [InlineData("RP2350A", 4, 520)]
    public void Firmware_gets_the_flash_of_a_Pico_and_all_RAM(string part, ulong megabytes, ulong kilobytes)
    {
        var (flash, ram) = RaspberryPi.Parts[part].Part.Boot;
        Assert.Equal((0x1000_0000ul, megabytes << 20), (flash.Address, flash.Size));
        Assert.Equal((0x2000_0000ul, kilobytes << 10), (ram.Address, ram.Size));
    }

    [Theory]
    [InlineData("RP2040")]
    [InlineData("RP2350B")]
    public void Each_reset_bit_gates_its_peripheral(string part)
    {
        var device = RaspberryPi.Parts[part];
        Unit[] gated = [.. device.Part.Units.Where(unit => unit.Reset is not null)];
        var bits = device.EnumerateRegisters().Single(entry => entry.FullName == "RESETS.RESET").Register.Fields;
        Assert.Equal(["JTAG"], bits.Select(bit => bit.Name).Except(gated.Select(BitOf)));
        Assert.All(gated, unit =>
        {
            Assert.StartsWith(BitOf(unit).Replace("USBCTRL", "USB"), unit.Peripheral.Name);
            Assert.Equal($"RESETS.RESET_DONE.{BitOf(unit)}", unit.ResetDone.Name);
        });

        static string BitOf(Unit unit) => unit.Reset.Name.Split('.')[2];
    }

    [Theory]
    [InlineData("RP2040", "NVIC PPB SCB SIO SYSTICK USB_DPRAM")]
    [InlineData("RP2350B", "HSTX_FIFO NVIC PPB PPB_NS SCB SIO SIO_NS SYSTICK USB_DPRAM")]
    public void Aliases_are_missing_only_where_the_chip_has_none_or_a_read_would_do_harm(string part, string plain)
    {
        var peripherals = RaspberryPi
            .Parts[part]
            .EnumerateRegisters()
            .Where(entry => entry.Register.Access == Access.ReadWrite)
            .ToLookup(entry => entry.Peripheral, entry => entry.Register);
        var without = peripherals.Where(registers => registers.All(register => register.Aliases is null));
        Assert.Equal(plain.Split(' '), without.Select(registers => registers.Key).Order(StringComparer.Ordinal));

        // Some blocks carry out an alias write as a read and a write.
        Assert.DoesNotContain(peripherals.SelectMany(registers => registers), register =>
            register.Aliases is not null
            && (
                register.ReadEffect != ReadEffect.None
                || register.Fields.Any(field => field.ReadEffect != ReadEffect.None)
            )
        );
    }

    [Fact]
    public void A_program_for_the_RP2040_reaches_the_right_addresses() =>
        Assert.Equal(
            [
                "W4 40014064 2",
                "W4 40016138 800000",
                "W4 4001F068 4",
                "W4 D000001C 2000000",
                "W4 40038000 41",
                "W4 50300108 E001",
                "W4 50302138 40",
                "W4 500000D0 A0000",
                "W4 40050098 10000",
                "W4 E000ED0C 5FA0004",
                "W4 E000ED0C 5FA0004",
                "W4 40054018 7",
                "W4 40054034 4",
            ],
            Run(
                "RP2040",
                Common
                    + """
                    TIMER.ALARM[2].Write(7);
                    TIMER.INTR.Write(new() { ALARM = { [2] = true } });
                    """
                    + OnSimulator("chip.Peek(PADS_QSPI.GPIO_QSPI_SS).Bits == 0x5A")
            )
        );

    [Fact]
    public void A_program_for_the_RP2350_reaches_the_right_addresses_with_the_keys() =>
        Assert.Equal(
            [
                "W4 40028064 2",
                "W4 4002A298 800000",
                "W4 4003B068 4",
                "W4 D0000028 2000000",
                "W4 40078000 41",
                "W4 50300108 E001",
                "W4 5030217C 40",
                "W4 500000D0 380000",
                "W4 400A8098 10000",
                "W4 E000ED0C 5FA0004",
                "W4 E000ED0C 5FA0004",
                "W4 40102088 5AFE0002",
                "W4 401000B0 FFFFFFFF",
                "W4 400620A0 ACCE0002",
                "W4 4006000C 1",
            ],
            Run(
                "RP2350B",
                Common
                    + """
                    POWMAN.TIMER.SetBits(new() { RUN = true });
                    POWMAN.SCRATCH[0].Write(uint.MaxValue);
                    ACCESSCTRL.UART0.SetBits(new() { NSP = true });
                    ACCESSCTRL.GPIO_NSMASK0.Write(1);
                    """
                    + OnSimulator("chip.Peek(QMI.ATRANS[1]).BASE == 0x400")
            )
        );

    /// <summary>Compiles only the peripherals that the program names, which takes much less time.</summary>
    private static List<string> Run(string part, string program)
    {
        var device = RaspberryPi.Parts[part];
        Unit[] units = [.. device.Part.Units.Where(unit => program.Contains($"{unit.Peripheral.Name}."))];
        var named = device with
        {
            Peripherals = [.. units.Select(unit => unit.Peripheral)],
            Part = device.Part with { Units = units },
        };
        return Compiler.Run(named, program);
    }

    /// <summary>Gates open, and the core's registers are the same under both their names.</summary>
    private static string OnSimulator(string alsoHolds) =>
        $$"""
            using var chip = Svd.Simulation.Simulator.Attach(Device.Map);
            chip.AddMemory(Memory.USB_BUFFERS);
            Wiring.UART0.Unit.Clock.Enable();
            SYSTICK.RVR.Write(new() { RELOAD = 99 });
            bool holds = RESETS.RESET_DONE.Read().UART0 && PPB.SYST_RVR.Read().RELOAD == 99 && {{alsoHolds}};
            if (!holds) throw new InvalidOperationException(string.Join('\n', chip.Trace));
            """;

    private static IEnumerable<string> FilesOf(string part) =>
        RaspberryPi.Parts[part].Peripherals.Select(peripheral => peripheral.Shared.File.Name);
}
