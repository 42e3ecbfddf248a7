using Svd.Simulation;

namespace Svd.Stm32.Simulation;

/// <summary>
/// An OTG core as a host: its root port, its interrupt, and channel 0 moving one control or interrupt IN packet by DMA.
/// Packets take the chip's time, so a driver's delay has to move that on.
/// </summary>
public sealed class OtgHostModel
{
    private const uint InternalDma = 0x10;
    private const int FrameNumbers = 0x4000;

    private static readonly TimeSpan s_frame = TimeSpan.FromMilliseconds(1);
    private static readonly TimeSpan s_packet = TimeSpan.FromMicroseconds(50);

    private readonly Simulator _chip;
    private readonly OtgV1.Block _otg;
    private UsbDeviceModel? _device;
    private Action<bool>? _request;
    private bool _isInReset;
    private bool _isActive;

    /// <summary>Hooks the model into the chip. The DMA buffer has to be in memory that was added to the chip.</summary>
    public OtgHostModel(Simulator chip, OtgV1.Block otg)
    {
        ArgumentNullException.ThrowIfNull(chip);
        (_chip, _otg) = (chip, otg);
        chip.Poke(otg.HWCFG2, InternalDma);
        chip.OnWrite(otg.GRSTCTL, _ => chip.Poke(otg.GRSTCTL, new(1u << 31)));
        chip.OnWrite(otg.GUSBCFG, value => chip.Set(otg.GINTSTS, status => status.CMOD, value.FHMOD));
        chip.OnRead(otg.HFNUM, () => chip.Poke(otg.HFNUM, new((uint)(Frame % FrameNumbers))));
        chip.OnWrite(otg.HPRT, _ => UpdatePort());
        chip.OnWrite(otg.HCCHAR[0], Control);
        chip.OnWrite(otg.HCINT[0], _ => UpdateRequest());
        chip.OnWrite(otg.HCINTMSK[0], _ => UpdateRequest());
        chip.OnWrite(otg.HAINTMSK, _ => UpdateRequest());
        chip.OnWrite(otg.GINTSTS, _ => UpdateRequest());
        chip.OnWrite(otg.GINTMSK, _ => UpdateRequest());
        chip.OnWrite(otg.GAHBCFG, _ => UpdateRequest());
    }

    /// <summary>The same on an H7, whose transceiver's supply is ready once its detector is on.</summary>
    public OtgHostModel(Simulator chip, OtgV1.Block otg, PwrH7rm0399.Block power)
        : this(chip, otg) =>
        chip.OnWrite(power.CR3, value => chip.Set(power.CR3, supply => supply.USB33RDY, value.USB33DEN));

    private long Frame => _chip.Time.Ticks / s_frame.Ticks;

    /// <summary>Has the model hold the interrupt's line, so that handlers run and waits end.</summary>
    public void ConnectInterrupt<TInterrupt>(TInterrupt interrupt)
        where TInterrupt : unmanaged, Enum
    {
        _request = isHigh => _chip.SetInterruptLine(interrupt, isHigh);
        UpdateRequest();
    }

    /// <summary>Puts a device on the root port, in place of any other.</summary>
    public void Plug(UsbDeviceModel device)
    {
        Unplug();
        _device = device;
        UpdatePort();
    }

    /// <summary>Leaves the root port empty. A packet under way then never ends, until its channel is halted.</summary>
    public void Unplug()
    {
        _device = null;
        UpdatePort();
    }

    private void UpdatePort()
    {
        OtgV1.Hprt before = _chip.Peek(_otg.HPRT);
        bool isConnected = before.PPWR && _device is not null;
        bool isEnabled = isConnected && !before.PRST && (before.PENA || _isInReset);
        _isInReset = before.PRST;
        if (_isInReset)
        {
            _device?.Reset();
        }

        _chip.Set(_otg.HPRT, port => port.PCSTS, isConnected);
        _chip.Set(_otg.HPRT, port => port.PCDET, before.PCDET || (isConnected && !before.PCSTS));
        _chip.Set(_otg.HPRT, port => port.PENA, isEnabled);
        _chip.Set(_otg.HPRT, port => port.PENCHNG, before.PENCHNG || isEnabled != before.PENA);
        _chip.Set(_otg.HPRT, port => port.PSPD, _device is { IsLowSpeed: true } ? 2u : 1u);
        if (before.PCSTS && !isConnected)
        {
            _chip.Set(_otg.GINTSTS, status => status.DISCINT, true);
        }

        UpdateRequest();
    }

    private void Control(OtgV1.Hcchar channel)
    {
        if (channel.CHDIS && !_isActive)
        {
            Halt(new(0));
        }
        else if (channel is { CHENA: true, CHDIS: false })
        {
            if (_isActive)
            {
                throw new InvalidOperationException("Channel 0 was started again before it had halted.");
            }

            // A periodic packet goes in the next frame that is odd or even, as asked.
            long frame = Frame + (Frame % 2 == 0 == channel.ODDFRM ? 1 : 2);
            bool isPeriodic = channel.EPTYP == OtgV1.Eptyp.Interrupt;
            _isActive = true;
            _chip.After(s_packet + (isPeriodic ? (frame * s_frame) - _chip.Time : TimeSpan.Zero), Transact);
        }
    }

    private void Transact()
    {
        OtgV1.Hcchar channel = _chip.Peek(_otg.HCCHAR[0]);
        OtgV1.Hcint outcome = _chip.Peek(_otg.HPRT).PENA ? Exchange(channel, _device!) : new(0);

        // Under DMA the core itself asks a control endpoint again.
        bool goesOn = outcome.Bits == 0 || (outcome.NAK && channel.EPTYP == OtgV1.Eptyp.Control);
        if (goesOn && !channel.CHDIS)
        {
            _chip.After(s_frame, Transact);
        }
        else
        {
            Halt(outcome);
        }
    }

    private OtgV1.Hcint Exchange(OtgV1.Hcchar channel, UsbDeviceModel device)
    {
        const byte data1 = 2;
        const byte setup = 3;
        OtgV1.Hctsiz size = _chip.Peek(_otg.HCTSIZ[0]);
        ulong memory = _chip.Peek(_otg.HCDMA[0]).Bits;
        if (channel.DAD != device.Address || channel.LSDEV != device.IsLowSpeed)
        {
            return new(0) { TXERR = true };
        }

        try
        {
            if (!channel.EPDIR)
            {
                byte[] sent =
                [
                    .. Enumerable.Range(0, (int)size.XFRSIZ).Select(at => (byte)_chip.Read(memory + (uint)at, 1)),
                ];
                return Flags(size.DPID == setup ? device.Setup(sent) : device.Out(sent, size.DPID == data1));
            }

            UsbHandshake answer = device.In(channel.EPNUM, out byte[] packet, out bool isOdd);
            if (answer != UsbHandshake.Ack)
            {
                return Flags(answer);
            }

            if (packet.Length > size.XFRSIZ || isOdd != (size.DPID == data1))
            {
                return packet.Length > size.XFRSIZ ? new(0) { BBERR = true } : new(0) { DTERR = true };
            }

            for (uint at = 0; at < packet.Length; at++)
            {
                _chip.Write(memory + at, 1, packet[at]);
            }

            _chip.Poke(_otg.HCTSIZ[0], size with { XFRSIZ = size.XFRSIZ - (uint)packet.Length, PKTCNT = 0 });
            return Flags(answer);
        }
        catch (SimulationException)
        {
            return new(0) { AHBERR = true };
        }

        static OtgV1.Hcint Flags(UsbHandshake answer) =>
            new(0)
            {
                XFRC = answer == UsbHandshake.Ack,
                ACK = answer == UsbHandshake.Ack,
                NAK = answer == UsbHandshake.Nak,
                STALL = answer == UsbHandshake.Stall,
            };
    }

    private void Halt(OtgV1.Hcint outcome)
    {
        _isActive = false;
        _chip.Set(_otg.HCCHAR[0], channel => channel.CHENA, false);
        _chip.Set(_otg.HCCHAR[0], channel => channel.CHDIS, false);
        _chip.Poke(_otg.HCINT[0], new(_chip.Peek(_otg.HCINT[0]).Bits | (outcome with { CHH = true }).Bits));
        UpdateRequest();
    }

    private void UpdateRequest()
    {
        OtgV1.Hprt port = _chip.Peek(_otg.HPRT);
        uint channels = (_chip.Peek(_otg.HCINT[0]).Bits & _chip.Peek(_otg.HCINTMSK[0]).Bits) != 0 ? 1u : 0;
        _chip.Poke(_otg.HAINT, new(channels));
        _chip.Set(_otg.GINTSTS, status => status.HCINT, (channels & _chip.Peek(_otg.HAINTMSK).Bits) != 0);
        _chip.Set(_otg.GINTSTS, status => status.HPRTINT, port.PCDET || port.PENCHNG || port.POCCHNG);
        uint unmasked = _chip.Peek(_otg.GINTSTS).Bits & _chip.Peek(_otg.GINTMSK).Bits;
        _request?.Invoke(_chip.Peek(_otg.GAHBCFG).GINT && unmasked != 0);
    }
}
