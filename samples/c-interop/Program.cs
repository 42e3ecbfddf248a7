using System.Runtime.InteropServices;
using Hal;

internal static unsafe class Program
{
    // After reset, the chip runs from its 16 MHz internal oscillator.
    private const uint Clock = 16_000_000;

    private static int Main()
    {
        RCC.AHB1ENR.Modify(new() { GPIOAEN = true });
        Wiring.USART1.Unit.Clock.Enable();
        GPIOA.AFR[1].Modify(new() { AFR = { [9 - 8] = (byte)Wiring.USART1.TX.PA9.Function } });
        GPIOA.MODER.Modify(new() { MODER = { [9] = Gpio.Mode.Alternate } });
        USART1.BRR.Write(new() { BRR = (ushort)((Clock + (115_200 / 2)) / 115_200) });
        USART1.CR1.Write(new() { UE = true, TE = true });

        ReadOnlySpan<byte> text = "123456789"u8;
        fixed (byte* bytes = text)
        {
            // The struct, the functions and the constants all come from report.h.
            report_options options = Native.report_defaults();
            options.ends_line = true;
            return Native.report_crc(bytes, (nuint)text.Length, &options) == Native.CRC_OF_DIGITS ? 0 : 1;
        }
    }

    // C calls it by this name.
    [UnmanagedCallersOnly(EntryPoint = "put_byte")]
    private static void PutByte(byte value)
    {
        while (!USART1.SR.Read().TXE) { }

        USART1.DR.Write(new() { DR = value });
    }
}
