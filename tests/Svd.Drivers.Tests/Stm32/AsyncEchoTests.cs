using System.Text;
using F405;
using static F405.Peripherals;

namespace Svd.Tests;

/// <summary>The source of the sample <c>async-echo</c>, as its user would test it.</summary>
public class AsyncEchoTests
{
    [Fact]
    public void It_echoes_while_the_other_task_ticks()
    {
        using var chip = Simulator.Attach(Device.Map);
        using var stop = new CancellationTokenSource();
        var (wire, port) = (new UsartModel(chip, USART1), new GpioModel(chip, GPIOA));
        wire.ConnectInterrupt(Interrupt.USART1);
        Uart.Open(Wiring.USART1.Unit, Wiring.USART1.TX.PA9, Wiring.USART1.RX.PA10, new(16_000_000, 9600), out var uart);
        var echo = new AsyncEcho.Echo(uart.ToAsync(Interrupt.USART1), new(Pins.PA5, high: false));

        chip.Run(async () =>
        {
            var ticking = echo.TickAsync(TIM2, Interrupt.TIM2, stop.Token);
            Assert.True(await Type("hi\r"));
            Assert.False(await Type(".\r"));
            stop.Cancel();
            await ticking;
        });

        Assert.Equal("hi\r\n.\r\n", Encoding.UTF8.GetString([.. wire.Sent]));
        Assert.Equal((5, true), (echo.Ticks, port.IsHigh(5)));

        async Task<bool> Type(string text)
        {
            var line = echo.EchoLineAsync();
            foreach (char character in text)
            {
                wire.Receive((byte)character);
                chip.Set(TIM2.SR, status => status.UIF, true);
                chip.RaiseInterrupt(Interrupt.TIM2);
                chip.Advance(TimeSpan.FromMilliseconds(1));
            }

            return await line;
        }
    }
}
