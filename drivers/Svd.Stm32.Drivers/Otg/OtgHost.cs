using Svd.Usb;
using Svd.Usb.Host;

namespace Svd.Stm32.Drivers;

/// <summary>
/// The Synopsys OTG core as a full- and low-speed host, by DMA and polling. It moves one packet at a time through one
/// channel. <see cref="ToAsync"/> gives calls to await.
/// </summary>
public readonly partial struct OtgHost<TDelay> : IHostController
    where TDelay : IDelay
{
    // In words. The receive queue also holds a status word for each packet.
    private const ushort ReceiveQueue = 256;
    private const ushort SendQueue = 128;
    private const byte AllSendQueues = 0x10;
    private const byte Clock48Mhz = 1;
    private const byte Clock6Mhz = 2;
    private const byte LowSpeed = 2;
    private const uint BusIdle = 1u << 31;

    private readonly OtgV1.Block _otg;
    private readonly DmaBuffer _buffer;
    private readonly TDelay _delay;

    internal OtgHost(OtgV1.Block otg, DmaBuffer buffer, TDelay delay) => (_otg, _buffer, _delay) = (otg, buffer, delay);

    /// <inheritdoc/>
    public void Delay(int milliseconds)
    {
        for (; milliseconds > 0; milliseconds--)
        {
            _delay.Wait(1000);
        }
    }

    /// <inheritdoc/>
    public UsbStatus ResetRootPort(out UsbSpeed speed)
    {
        speed = UsbSpeed.Full;

        // A packet for a device that was unplugged must not reach the next one.
        if (_otg.HPRT.Read().PCSTS && !FlushQueues())
        {
            return UsbStatus.Timeout;
        }

        // The transceiver's clock has to suit the device, and a change of it takes another reset.
        for (int attempt = 0; attempt < 2 && _otg.HPRT.Read().PCSTS; attempt++)
        {
            Delay(100);
            _otg.HPRT.Modify(new() { PRST = true, PCDET = true });
            Delay(50);
            _otg.HPRT.Modify(new() { PRST = false });
            if (!Await(_otg.HPRT.Address, new OtgV1.Hprt(0) { PENA = true }.Bits, isSet: true))
            {
                break;
            }

            _otg.HPRT.Modify(new() { PENCHNG = true });
            speed = _otg.HPRT.Read().PSPD == LowSpeed ? UsbSpeed.Low : UsbSpeed.Full;
            byte clock = speed == UsbSpeed.Low ? Clock6Mhz : Clock48Mhz;
            _otg.HFIR.Modify(new() { FRIVL = (ushort)(speed == UsbSpeed.Low ? 6_000 : 48_000) });
            if (_otg.HCFG.Read().FSLSPCS == clock)
            {
                return UsbStatus.Ok;
            }

            _otg.HCFG.Modify(new() { FSLSPCS = clock });
        }

        return _otg.HPRT.Read().PCSTS ? UsbStatus.Timeout : UsbStatus.Disconnected;
    }

    /// <summary>The same controller, with transfers that sleep until its interrupt. Use only that one from then on.</summary>
    /// <param name="interrupt">Such as <c>Wiring.USB_OTG_HS.Interrupts.GLOBAL</c>.</param>
    public IAsyncHostController ToAsync<TInterrupt>(TInterrupt interrupt)
        where TInterrupt : unmanaged, Enum =>
        new AsyncOtgHost<TDelay>(this, _otg, _buffer, InterruptSignal.Of(interrupt));

    internal Status Start()
    {
        // Cores from version 3 on have turned the bit that ignores VBUS into one that senses it.
        _otg.GCCFG_V1.Write(new() { PWRDWN = true, NOVBUSSENS = (_otg.SNPSID.Read() & 0xFFFF) < 0x3000 });
        _otg.GUSBCFG.Modify(new() { PHYSEL = true });
        _otg.PCGCCTL.Reset();
        if (!Await(_otg.GRSTCTL.Address, BusIdle, isSet: true) || !Reset(new(0) { CSRST = true }))
        {
            return Status.Timeout;
        }

        _otg.GUSBCFG.Modify(
            new()
            {
                FHMOD = true,
                FDMOD = false,
                PHYSEL = true,
            }
        );
        Delay(50);
        _otg.HCFG.Write(new() { FSLSS = true, FSLSPCS = Clock48Mhz });
        _otg.GRXFSIZ.Write(new() { RXFD = ReceiveQueue });
        _otg.HNPTXFSIZ.Write(new() { SA = ReceiveQueue, FD = SendQueue });
        _otg.HPTXFSIZ.Write(new() { SA = ReceiveQueue + SendQueue, FD = SendQueue });
        if (!_otg.GINTSTS.Read().CMOD || !FlushQueues())
        {
            return Status.Timeout;
        }

        _otg.GAHBCFG.Write(new() { DMAEN = true });
        _otg.HPRT.Modify(new() { PPWR = true });

        // A device has this long to signal that it is there.
        Delay(100);
        return Status.Ok;
    }

    private bool FlushQueues() =>
        Reset(new(0) { TXFFLSH = true, TXFNUM = AllSendQueues }) && Reset(new(0) { RXFFLSH = true });

    // Each reset bit clears itself when it is done.
    private bool Reset(OtgV1.Grstctl what)
    {
        _otg.GRSTCTL.Write(what);
        bool isDone = Await(_otg.GRSTCTL.Address, (what with { TXFNUM = 0 }).Bits, isSet: false);
        Delay(1);
        return isDone;
    }

    internal bool Await(nuint register, uint bits, bool isSet)
    {
        for (int milliseconds = 0; milliseconds < 100; milliseconds++, Delay(1))
        {
            if ((new RawReadOnlyRegister<uint>(register).Read() & bits) != 0 == isSet)
            {
                return true;
            }
        }

        return false;
    }
}
