using System.Text;
using AsyncEcho;
using Svd.Stm32.Drivers;

// Echoes what it receives while a second task ticks, until a line that is a single dot.
// Each character wakes a task, so a faster line needs a faster clock.
uint clock = Clocks.AfterReset(RCC);
if (
    Uart.Open(Wiring.USART1.Unit, Wiring.USART1.TX.PA9, Wiring.USART1.RX.PA10, new(clock, 9_600), out Uart uart)
    != Status.Ok
)
{
    return 1;
}

Clocks.Enable(Wiring.TIM2.Unit.Clock);
TIM2.ARR.Write((clock / 4) - 1);
TIM2.DIER.Write(new() { UIE = true });
TIM2.CR1.Write(new() { CEN = true });

AsyncUart serial = uart.ToAsync(Wiring.USART1.Interrupts.GLOBAL);
Echo echo = new(serial, new(Pins.PA5, high: false));
using CancellationTokenSource stop = new();
Task ticking = echo.TickAsync(TIM2, Wiring.TIM2.Interrupts.UP, stop.Token);

// The first line makes the objects that all later waits use again.
ValueTask<bool> firstLine = echo.EchoLineAsync();
uart.Write("Type, and end with a line that is a single dot.\r\n"u8);
bool goesOn = await firstLine;
long allocated = GC.GetTotalAllocatedBytes();
while (goesOn)
{
    goesOn = await echo.EchoLineAsync();
}

allocated = GC.GetTotalAllocatedBytes() - allocated;
await stop.CancelAsync();
await ticking;
await serial.WriteAsync(
    Encoding.UTF8.GetBytes($"{echo.Ticks} ticks, {allocated} bytes allocated after the first line\r\n")
);
await serial.FlushAsync();
return 0;
