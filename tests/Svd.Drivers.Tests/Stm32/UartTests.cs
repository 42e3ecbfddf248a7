using System.Runtime.CompilerServices;
using CsCheck;

namespace Svd.Tests;

public class UartTests
{
    public static TheoryData<string> Ports =>
        ["F103", "F405", "F407", "F413", "F429", "H533", "H755", "H755 low power"];

    [Theory]
    [MemberData(nameof(Ports))]
    public void Bytes_go_both_ways(string name)
    {
        using var chip = Open(name, out var line, out var uart);
        byte[] bytes = new byte[2];

        Assert.Equal(Status.Ok, uart.Write("hello"u8));
        line.Receive(0xC3);

        Assert.Equal("hello"u8.ToArray(), line.Sent);
        Assert.Equal((Status.Timeout, 1, 0xC3), (uart.Read(bytes, out int count, polls: 5), count, bytes[0]));
        line.PollsPerCharacter = int.MaxValue;
        Assert.Equal(Status.Timeout, uart.Write("!"u8));
    }

    [Theory]
    [MemberData(nameof(Ports))]
    public void Errors_are_reported_once_and_cleared(string name)
    {
        using var chip = Open(name, out var line, out var uart);
        byte[] bytes = new byte[1];
        (LineFaults, Status)[] cases =
        [
            (LineFaults.Framing, Status.FramingError),
            (LineFaults.Parity, Status.ParityError),
            (LineFaults.Noise, Status.NoiseError),
        ];
        foreach (var (fault, status) in cases)
        {
            line.Receive(1, fault);
            Assert.Equal((status, 0), (uart.Read(bytes, out int none, 5), none));
        }

        line.Receive(2);
        line.Receive(3);
        Assert.Equal((Status.Overrun, 1, 2), (uart.Read(bytes, out int count, 5), count, bytes[0]));
        line.Receive(4);
        Assert.Equal((Status.Ok, 4), (uart.Read(bytes, out _, 5), bytes[0]));
    }

    [Theory]
    [InlineData("F405")]
    [InlineData("H533")]
    public void The_ring_reports_each_gap_in_its_place(string name) =>
        Seeded.Check(Gen.Int[0, 19].Array[200], 100, steps =>
        {
            using var chip = Open(name, out var line, out var uart);
            UartReceiver<InlineArray7<byte>> receiver = default;
            receiver.Start(uart);
            (byte sent, int last, bool mayJump, bool lossless) = (0, -1, false, steps[0] < 5);
            foreach (int step in steps)
            {
                if (step < 12)
                {
                    line.Receive(sent++, step == 0 && !lossless ? LineFaults.Framing : LineFaults.None);
                }

                if (line.IsInterrupting && (step != 1 || lossless))
                {
                    receiver.OnInterrupt();
                    Assert.False(line.IsInterrupting);
                }

                if (step >= 16 || lossless)
                {
                    Drain(1 + (step % 4));
                }
            }

            receiver.OnInterrupt();
            Drain(7);
            Drain(7);
            Assert.True(mayJump || last == sent - 1);

            void Drain(int room)
            {
                byte[] bytes = new byte[room];
                var status = receiver.Read(bytes, out int count);
                foreach (byte value in bytes[..count])
                {
                    Assert.True(mayJump ? value > last + 1 : value == last + 1, $"{value} after {last}");
                    (last, mayJump) = (value, false);
                }

                mayJump |= status != Status.Ok;
                Assert.False(lossless && mayJump);
            }
        });

    [Theory]
    [InlineData(16_000_000u, 115_200u, 139u)]
    [InlineData(84_000_000u, 9_600u, 8750u)]
    [InlineData(16_000_000u, 1_000_000u, 16u)]
    [InlineData(16_000_000u, 2_000_000u, 0u)]
    [InlineData(16_000_000u, 970_000u, 0u)]
    [InlineData(84_000_000u, 300u, 0u)]
    [InlineData(16_000_000u, 0u, 0u)]
    [InlineData(0u, 9_600u, 0u)]
    public void The_divisor_is_the_nearest_or_the_rate_is_refused(uint clock, uint baud, uint divisor)
    {
        using var chip = Simulator.Attach(F405.Device.Map);

        var status = Uart.Open(
            F405.Wiring.USART1.Unit,
            F405.Wiring.USART1.TX.PA9,
            null,
            new(clock, baud) { Parity = Parity.Odd, TwoStopBits = true },
            out var uart
        );

        var usart = F405.Peripherals.USART1;
        bool opens = divisor != 0;
        Assert.Equal(opens ? Status.Ok : Status.InvalidArgument, status);
        Assert.Equal(divisor, chip.Peek(usart.BRR).Bits);
        Assert.Equal(opens ? 0x3608u : 0, chip.Peek(usart.CR1).Bits);
        Assert.Equal(opens ? 0x2000u : 0, chip.Peek(usart.CR2).Bits);
        Assert.Equal(opens ? 0x70u : 0, chip.Peek(F405.Peripherals.GPIOA.AFR[1]).Bits);
        Assert.Equal(opens ? Status.Ok : Status.Stopped, uart.Write([]));
    }

    [Fact]
    public void Slow_rates_use_the_prescaler()
    {
        using var chip = Simulator.Attach(H755.Device.Map);

        Uart.Open(H755.Wiring.USART1.Unit, null, null, new(64_000_000, 300), out _);
        Uart.Open(H755.Wiring.LPUART1.Unit, null, null, new(64_000_000, 9_600), out _);

        Assert.Equal(
            (2u, 53_333u),
            (chip.Peek(H755.Peripherals.USART1.PRESC).Bits, chip.Peek(H755.Peripherals.USART1.BRR).Bits)
        );
        Assert.Equal(
            (1u, 853_333u),
            (chip.Peek(H755.Peripherals.LPUART1.PRESC).Bits, chip.Peek(H755.Peripherals.LPUART1.BRR).Bits)
        );
    }

    [Fact]
    public void An_F1_remaps_its_pins_together_and_keeps_the_debug_port()
    {
        using var chip = Simulator.Attach(F103.Device.Map);
        UartSettings settings = new(8_000_000, 9_600);

        Assert.Equal(
            Status.InvalidArgument,
            Uart.Open(F103.Wiring.USART1.Unit, F103.Wiring.USART1.TX.PB6, F103.Wiring.USART1.RX.PA10, settings, out _)
        );
        Assert.Empty(chip.Trace);
        Assert.Equal(
            Status.Ok,
            Uart.Open(F103.Wiring.USART1.Unit, F103.Wiring.USART1.TX.PB6, F103.Wiring.USART1.RX.PB7, settings, out _)
        );

        Assert.Equal(
            (0x0700_0004u, 0x8B44_4444u),
            (chip.Peek(F103.Peripherals.AFIO.MAPR).Bits, chip.Peek(F103.Peripherals.GPIOB.CR[0]).Bits)
        );
    }

    [Fact]
    public void A_slow_kernel_clock_does_not_shorten_the_wait_for_a_character()
    {
        const int pollsInACharacter = 250_000_000 / 2 / 9600 * 10;
        using var chip = Simulator.Attach(H533.Device.Map);
        chip.TraceLimit = 0;
        _ = new UsartModel(chip, H533.Peripherals.LPUART1) { PollsPerCharacter = pollsInACharacter };
        Uart.Open(H533.Wiring.LPUART1.Unit, H533.Wiring.LPUART1.TX.PA9, null, new(32_768, 9600), out var uart);

        Assert.Equal(Status.Ok, uart.Write("!"u8));
    }

    internal static Simulator Open(string name, out UsartModel line, out Uart uart)
    {
        var chip = Simulator.Attach(
            name[..4] switch
            {
                "F103" => F103.Device.Map,
                "F405" => F405.Device.Map,
                "F407" => F407.Device.Map,
                "F413" => F413.Device.Map,
                "F429" => F429.Device.Map,
                "H533" => H533.Device.Map,
                _ => H755.Device.Map,
            }
        );
        UartSettings settings = new(16_000_000, 115_200);
        (line, var status) = name switch
        {
            "F103" => (
                new UsartModel(chip, F103.Peripherals.USART1),
                Uart.Open(
                    F103.Wiring.USART1.Unit,
                    F103.Wiring.USART1.TX.PA9,
                    F103.Wiring.USART1.RX.PA10,
                    settings,
                    out uart
                )
            ),
            "F405" => (
                new(chip, F405.Peripherals.USART1),
                Uart.Open(
                    F405.Wiring.USART1.Unit,
                    F405.Wiring.USART1.TX.PA9,
                    F405.Wiring.USART1.RX.PA10,
                    settings,
                    out uart
                )
            ),
            "F407" => (
                new(chip, F407.Peripherals.UART4),
                Uart.Open(
                    F407.Wiring.UART4.Unit,
                    F407.Wiring.UART4.TX.PA0,
                    F407.Wiring.UART4.RX.PA1,
                    settings,
                    out uart
                )
            ),
            "F413" => (
                new(chip, F413.Peripherals.USART2),
                Uart.Open(
                    F413.Wiring.USART2.Unit,
                    F413.Wiring.USART2.TX.PA2,
                    F413.Wiring.USART2.RX.PA3,
                    settings,
                    out uart
                )
            ),
            "F429" => (
                new(chip, F429.Peripherals.USART3),
                Uart.Open(
                    F429.Wiring.USART3.Unit,
                    F429.Wiring.USART3.TX.PD8,
                    F429.Wiring.USART3.RX.PD9,
                    settings,
                    out uart
                )
            ),
            "H533" => (
                new(chip, H533.Peripherals.USART1),
                Uart.Open(
                    H533.Wiring.USART1.Unit,
                    H533.Wiring.USART1.TX.PA9,
                    H533.Wiring.USART1.RX.PA10,
                    settings,
                    out uart
                )
            ),
            "H755" => (
                new(chip, H755.Peripherals.USART3),
                Uart.Open(
                    H755.Wiring.USART3.Unit,
                    H755.Wiring.USART3.TX.PD8,
                    H755.Wiring.USART3.RX.PD9,
                    settings,
                    out uart
                )
            ),
            _ => (
                new(chip, H755.Peripherals.LPUART1),
                Uart.Open(
                    H755.Wiring.LPUART1.Unit,
                    H755.Wiring.LPUART1.TX.PA9,
                    H755.Wiring.LPUART1.RX.PA10,
                    settings,
                    out uart
                )
            ),
        };
        Assert.Equal(Status.Ok, status);
        return chip;
    }
}
