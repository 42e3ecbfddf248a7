using System.Diagnostics;

// Prints on an RP2040's UART0, with no description of the chip.
internal static class Program
{
    private const uint Uart = 0x4003_4000;
    private const uint Microseconds = 0x4005_4028;

    private static int s_wakes = 1;

    private static async Task Main()
    {
        // IO_BANK0, TIMER and UART0 leave reset, and GPIO0 sends.
        Write(0x4000_F000, (1 << 5) | (1 << 21) | (1 << 22));
        Write(0x4001_4004, 2);
        Write(Uart + 0x30, 0x101);
        Console.WriteLine($"{Processor.TimerFrequency} Hz");

        (uint start, Stopwatch watch) = (Read(Microseconds), Stopwatch.StartNew());
        await Task.Delay(30);
        Thread.Sleep(200);
        uint elapsed = (Read(Microseconds) - start) / 1000;
        Console.WriteLine($"{++s_wakes} waits, {watch.ElapsedMilliseconds} ms, {elapsed} by TIMER");
    }

    [ConsoleSink]
    private static void Send(ReadOnlySpan<byte> text)
    {
        foreach (byte unit in text)
        {
            Write(Uart, unit);
        }
    }

    private static unsafe uint Read(uint address) => Volatile.Read(ref *(uint*)address);

    private static unsafe void Write(uint address, uint value) => Volatile.Write(ref *(uint*)address, value);
}
