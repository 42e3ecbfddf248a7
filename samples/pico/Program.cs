#if RP2350
using TimerWiring = Rp2350.Wiring.TIMER0;
#else
using TimerWiring = Rp2040.Wiring.TIMER;
#endif

// Blinks a Pico's LED by a timer alarm, and counts on UART0: GPIO0, at 115,200 baud.
internal static class Program
{
    private const int Led = 25;
    private const uint Baud = 115_200;

    private static async Task Main()
    {
#if !SVD_FIRMWARE
        SimulatedAlarm.Attach(TimerWiring.Unit.Registers, TimerWiring.Interrupts.ALARM0);
#endif
        // Each is held in reset until then.
        Wiring.IO_BANK0.Unit.Clock.Enable();
        Wiring.PADS_BANK0.Unit.Clock.Enable();
        TimerWiring.Unit.Clock.Enable();
        StartUart();
        Connect(Led, IoBank.Funcsel.Sio);
        SIO.GPIO_OUT_CLR.Write(1u << Led);
        SIO.GPIO_OE_SET.Write(1u << Led);

        Console.WriteLine($"Hello from C# at {Processor.TimerFrequency / 1_000_000} MHz");
        for (int alarm = 1; alarm <= 10; alarm++)
        {
            SIO.GPIO_OUT_XOR.Write(1u << Led);
            await AlarmAsync(microseconds: 250_000);
            Console.WriteLine($"alarm {alarm}");
        }
    }

    private static async Task AlarmAsync(uint microseconds)
    {
        var timer = TimerWiring.Unit.Registers;
        timer.INTE.SetBits(new() { ALARM = { [0] = true } });
        timer.ALARM[0].Write(timer.TIMERAWL.Read() + microseconds);
        while (!timer.INTR.Read().ALARM[0])
        {
            await Interrupts.WaitAsync(TimerWiring.Interrupts.ALARM0);
        }

        timer.INTR.Write(new() { ALARM = { [0] = true } });
        timer.INTE.ClearBits(new() { ALARM = { [0] = true } });
    }

    private static void StartUart()
    {
        // Start-up gives the peripherals the core's clock. The UART takes 16 samples a bit, and divides in 64ths.
        uint divisor = ((4 * Processor.TimerFrequency) + (Baud / 2)) / Baud;
        Wiring.UART0.Unit.Clock.Enable();
        UART0.UARTIBRD.Write(new() { BAUD_DIVINT = (ushort)(divisor / 64) });
        UART0.UARTFBRD.Write(new() { BAUD_DIVFRAC = (byte)(divisor % 64) });
        UART0.UARTLCR_H.Write(new() { WLEN = 8 - 5, FEN = true });
        UART0.UARTCR.SetBits(new() { UARTEN = true });

        var send = Wiring.UART0.TX.GPIO0;
        Connect(send.Pin.Number, (IoBank.Funcsel)send.Function);
    }

    private static void Connect(int pin, IoBank.Funcsel function)
    {
        IO_BANK0.GPIO[pin].CTRL.Write(new() { FUNCSEL = function });
#if RP2350
        PADS_BANK0.GPIO[pin].ClearBits(new() { ISO = true });
#endif
    }

    [ConsoleSink]
    internal static void Send(ReadOnlySpan<byte> text)
    {
        foreach (byte character in text)
        {
            if (character == '\n')
            {
                Send((byte)'\r');
            }

            Send(character);
        }
    }

    private static void Send(byte character)
    {
        while (UART0.UARTFR.Read().TXFF) { }

        UART0.UARTDR.Write(new() { DATA = character });
    }
}
