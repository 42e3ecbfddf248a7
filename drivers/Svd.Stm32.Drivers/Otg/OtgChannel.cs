using Svd.Firmware;
using Svd.Usb;
using Svd.Usb.Host;

namespace Svd.Stm32.Drivers;

/// <summary>
/// Channel 0, which moves one packet at a time. It never waits: its user calls <see cref="Start"/>, waits for the
/// channel to halt and calls <see cref="Finish"/>.
/// </summary>
internal readonly struct OtgChannel(OtgV1.Block otg, DmaBuffer buffer)
{
    public const int LargestPacket = 64;

    public const byte Data0 = 0;
    public const byte Data1 = 2;
    public const byte Setup = 3;

    /// <summary>The packet has to be tried again, after a <see cref="Pause"/>.</summary>
    public const UsbStatus Again = UsbStatus.Busy;

    // In microseconds. USB 2.0 gives a control transfer five seconds.
    public const int ControlTime = 5_000_000;
    public const int Pause = 100;

    private const int Attempts = 3;

    public static bool Suits(UsbDevice device) => device.ControlPacketSize is > 0 and <= LargestPacket;

    public static bool Suits(InterruptEndpoint endpoint) =>
        endpoint is { MaxPacketSize: <= LargestPacket, Number: <= 15 };

    public static OtgV1.Hcchar ControlPipe(UsbDevice device) =>
        Pipe(device) with
        {
            EPTYP = OtgV1.Eptyp.Control,
            MPSIZ = device.ControlPacketSize,
        };

    public static OtgV1.Hcchar InterruptPipe(UsbDevice device, InterruptEndpoint endpoint) =>
        Pipe(device) with
        {
            EPTYP = OtgV1.Eptyp.Interrupt,
            EPNUM = endpoint.Number,
            EPDIR = true,
            MPSIZ = endpoint.MaxPacketSize,
        };

    public void Start(OtgV1.Hcchar pipe, byte toggle, scoped Span<byte> packet)
    {
        buffer.Write(pipe.EPDIR ? default : packet);

        // The bytes have to be in RAM before the core's DMA reads them.
        Processor.Synchronize();
        otg.HCINT[0].Write(otg.HCINT[0].Read());
        otg.HCTSIZ[0]
            .Write(
                new()
                {
                    XFRSIZ = pipe.EPDIR ? pipe.MPSIZ : (uint)packet.Length,
                    PKTCNT = 1,
                    DPID = toggle,
                }
            );
        otg.HCDMA[0].Write(new((uint)buffer.Address));
        otg.HCCHAR[0].Write(pipe with { ODDFRM = otg.HFNUM.Read().FRNUM % 2 == 0, CHENA = true });
    }

    /// <summary>Tells the channel to let go of the buffer, which it has done once it halts.</summary>
    public void Halt(OtgV1.Hcchar pipe) => otg.HCCHAR[0].Write(pipe with { CHENA = true, CHDIS = true });

    /// <summary>
    /// Takes the outcome of a halted channel. It is <see cref="Again"/> for a damaged packet, until there are too many
    /// errors, and for a control packet that the device is not ready for.
    /// </summary>
    public UsbStatus Finish(
        OtgV1.Hcchar pipe,
        OtgV1.Hcint outcome,
        scoped Span<byte> packet,
        ref int errors,
        out int moved
    )
    {
        moved = 0;
        if (outcome.STALL || outcome.BBERR || outcome.AHBERR)
        {
            return outcome.STALL ? UsbStatus.Stall : UsbStatus.TransferError;
        }

        if (outcome.XFRC)
        {
            int count = pipe.EPDIR ? pipe.MPSIZ - (int)otg.HCTSIZ[0].Read().XFRSIZ : packet.Length;
            if ((uint)count > (uint)packet.Length)
            {
                return UsbStatus.TransferError;
            }

            buffer.Read(pipe.EPDIR ? packet[..count] : default);
            moved = count;
            return UsbStatus.Ok;
        }

        if (outcome.TXERR)
        {
            return ++errors == Attempts ? UsbStatus.TransferError : Again;
        }

        // A wrong toggle is a repeat of the last packet, and a frame overrun sent nothing.
        return pipe.EPTYP == OtgV1.Eptyp.Interrupt ? UsbStatus.NoData : Again;
    }

    private static OtgV1.Hcchar Pipe(UsbDevice device) =>
        new()
        {
            DAD = device.Address,
            LSDEV = device.Speed == UsbSpeed.Low,
            MCNT = 1,
        };
}
