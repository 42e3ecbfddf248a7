#if (firmware)
// 'dotnet run' boots this in QEMU, or flashes it as SvdRunner says. With -p:SvdFirmware=false it runs on the simulator.
Console.WriteLine($"Hello from C# on {Device.Name}");
#else
using Svd.Simulation;

using var chip = Simulator.Attach(Device.Map);
#endif

#if (ownFile)
// Type a peripheral's name here, and the editor offers its registers and fields.
#if (!firmware)
foreach (string register in chip.Dump())
{
    Console.WriteLine(register);
}
#endif
#else
#if (isRaspberryPi)
Wiring.UART0.Unit.Clock.Enable();
UART0.UARTCR.Write(new() { UARTEN = true });
#else
#if (usesPackage)
Wiring.USART1.Unit.Clock.Enable();
#else
RCC.APB2ENR.Modify(new() { USART1EN = true });
#endif
USART1.CR1.Write(new() { UE = true, TE = true });
#endif

#if (firmware && isRaspberryPi)
Console.WriteLine($"UART0.UARTCR is 0x{UART0.UARTCR.Read().Bits:X8}");
#elif (firmware)
Console.WriteLine($"USART1.CR1 is 0x{USART1.CR1.Read().Bits:X8}");
#else
foreach (TraceEntry access in chip.Trace)
{
    Console.WriteLine(access);
}
#endif
#endif
