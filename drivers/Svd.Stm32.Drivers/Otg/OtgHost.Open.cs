using Svd.Firmware;

namespace Svd.Stm32.Drivers;

/// <summary>Starts an <see cref="OtgHost{TDelay}"/>.</summary>
public static class OtgHost
{
    private const uint HighSpeedCore = 0x4004_0000;
    private const uint ClocksOfF4 = 0x4002_3800;
    private const uint ClocksOfH7 = 0x5802_4400;
    private const uint PowerOfH7 = 0x5802_4800;
    private const uint FirstPortOfH7 = 0x5802_0000;

    /// <summary>
    /// Turns the clock on, also for sleep, connects and powers the internal transceiver, and starts the core. Its 48 MHz
    /// clock has to run already.
    /// </summary>
    /// <param name="unit"><c>Wiring.USB_OTG_HS.Unit</c>.</param>
    /// <param name="minus">The D- pin.</param>
    /// <param name="plus">The D+ pin.</param>
    /// <param name="buffer">At least 64 bytes at a multiple of 4.</param>
    /// <param name="delay">Keeps time.</param>
    /// <param name="host">The driver.</param>
    /// <returns><see cref="Status.Timeout"/> if the core has no clock, or an H7 has no supply on VDD33USB.</returns>
    public static Status Open<TUnit, TDelay>(
        Unit<TUnit, OtgV1.Block> unit,
        PinSignal<TUnit, Roles.DM, GpioV2.Block> minus,
        PinSignal<TUnit, Roles.DP, GpioV2.Block> plus,
        DmaBuffer buffer,
        TDelay delay,
        out OtgHost<TDelay> host
    )
        where TUnit : struct
        where TDelay : IDelay
    {
        PinSetup.Connect(minus);
        PinSetup.Connect(plus);

        // Both series have the same core at the same address, so the pins tell them apart.
        bool isH7 = minus.Pin.Port.Address >= FirstPortOfH7;
        KeepRunningInSleep(isH7, isHighSpeedCore: unit.Registers.Address == HighSpeedCore);
        host = new(unit.Registers, buffer, delay);
        if (isH7 && !PowerTransceiver(host))
        {
            return Status.Timeout;
        }

        Clocks.Restart(unit.Clock);
        return Open(unit.Registers, buffer, delay, out host);
    }

    /// <summary>Starts a core whose clocks, supply and pins are ready.</summary>
    /// <returns>
    /// <see cref="Status.InvalidArgument"/> for an unfit buffer, or a core without DMA such as OTG_FS.
    /// </returns>
    public static Status Open<TDelay>(OtgV1.Block registers, DmaBuffer buffer, TDelay delay, out OtgHost<TDelay> host)
        where TDelay : IDelay
    {
        const uint internalDma = 2;
        host = new(registers, buffer, delay);
        return buffer.Suits(alignment: 4, OtgChannel.LargestPacket) && (registers.HWCFG2.Read() >> 3 & 3) == internalDma
            ? host.Start()
            : Status.InvalidArgument;
    }

    /// <summary>While the sleep clock of the absent ULPI transceiver is on, the core stops when the processor sleeps.</summary>
    private static void KeepRunningInSleep(bool isH7, bool isHighSpeedCore)
    {
        using CriticalSection section = CriticalSection.Enter();
        if (isH7 && isHighSpeedCore)
        {
            new RccH7.Block(ClocksOfH7).AHB1LPENR.Modify(new() { USB_OTG_HSLPEN = true, USB_OTG_HS_ULPILPEN = false });
        }
        else if (isH7)
        {
            new RccH7.Block(ClocksOfH7).AHB1LPENR.Modify(new() { USB_OTG_FSLPEN = true, USB_OTG_FS_ULPILPEN = false });
        }
        else if (isHighSpeedCore)
        {
            new RccF4.Block(ClocksOfF4).AHB1LPENR.Modify(new() { USB_OTG_HSLPEN = true, USB_OTG_HSULPILPEN = false });
        }
    }

    /// <summary>Whether the regulator makes the supply depends on the board, so its bit is left as it is.</summary>
    private static bool PowerTransceiver<TDelay>(OtgHost<TDelay> host)
        where TDelay : IDelay
    {
        PwrH7rm0399.Block power = new(PowerOfH7);
        using (CriticalSection.Enter())
        {
            power.CR3.Modify(new() { USB33DEN = true });
        }

        const uint isReady = 1 << 26;
        return host.Await(power.CR3.Address, isReady, isSet: true);
    }
}
