using Svd.Usb;
using Svd.Usb.Host;
using static Svd.Stm32.Drivers.OtgChannel;

namespace Svd.Stm32.Drivers;

public readonly partial struct OtgHost<TDelay>
{
    // In microseconds. An interrupt packet ends within the next frame.
    private const int InterruptTime = 50_000;

    private OtgChannel Channel => new(_otg, _buffer);

    /// <inheritdoc/>
    public UsbStatus Control(UsbDevice device, SetupPacket setup, scoped Span<byte> data, out int length)
    {
        length = 0;
        int time = ControlTime;
        int full = device.ControlPacketSize;
        OtgV1.Hcchar pipe = ControlPipe(device);
        Span<byte> request = stackalloc byte[8];
        setup.CopyTo(request);
        UsbStatus status = Suits(device) ? Exchange(pipe, Setup, request, ref time, out _) : UsbStatus.InvalidArgument;
        int moved = full;
        for (byte toggle = Data1; status == UsbStatus.Ok && length < data.Length && moved == full; toggle ^= Data1)
        {
            Span<byte> packet = data.Slice(length, Math.Min(full, data.Length - length));
            status = Exchange(pipe with { EPDIR = setup.IsIn }, toggle, packet, ref time, out moved);
            length += moved;
        }

        return status == UsbStatus.Ok
            ? Exchange(pipe with { EPDIR = !setup.IsIn || data.IsEmpty }, Data1, default, ref time, out _)
            : status;
    }

    /// <inheritdoc/>
    public UsbStatus InterruptIn(
        UsbDevice device,
        InterruptEndpoint endpoint,
        bool isOdd,
        scoped Span<byte> data,
        out int length
    )
    {
        length = 0;
        int time = InterruptTime;
        return Suits(endpoint)
            ? Exchange(InterruptPipe(device, endpoint), isOdd ? Data1 : Data0, data, ref time, out length)
            : UsbStatus.InvalidArgument;
    }

    /// <summary>Moves one packet, in as many attempts as that takes.</summary>
    private UsbStatus Exchange(OtgV1.Hcchar pipe, byte toggle, scoped Span<byte> packet, ref int time, out int moved)
    {
        moved = 0;
        for (int errors = 0; time > 0 && _otg.HPRT.Read().PENA; time -= Pause, _delay.Wait(Pause))
        {
            Channel.Start(pipe, toggle, packet);
            if (!AwaitHalt(pipe, ref time, out OtgV1.Hcint outcome))
            {
                break;
            }

            if (Channel.Finish(pipe, outcome, packet, ref errors, out moved) is not Again and var status)
            {
                return status;
            }
        }

        return time <= 0 ? UsbStatus.Timeout : UsbStatus.Disconnected;
    }

    /// <summary>False if the channel does not halt by itself. It has then been told to let go of the buffer.</summary>
    private bool AwaitHalt(OtgV1.Hcchar pipe, ref int time, out OtgV1.Hcint outcome)
    {
        for (outcome = default; time > 0 && _otg.HPRT.Read().PENA; time -= Pause, _delay.Wait(Pause))
        {
            if ((outcome = _otg.HCINT[0].Read()).CHH)
            {
                return true;
            }
        }

        Channel.Halt(pipe);
        Await(_otg.HCINT[0].Address, new OtgV1.Hcint(0) { CHH = true }.Bits, isSet: true);
        return false;
    }
}
