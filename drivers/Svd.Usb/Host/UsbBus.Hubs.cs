using System.Buffers.Binary;

namespace Svd.Usb.Host;

public readonly ref partial struct UsbBus<TController>
{
    private const byte FromHub = 0xA0;
    private const byte ToHub = 0x20;
    private const byte FromPort = 0xA3;
    private const byte ToPort = 0x23;
    private const byte GetStatus = 0;
    private const byte SetFeature = 3;
    private const byte HubDescriptor = 0x29;

    // How long contacts may bounce, and the most that a hub may take to reset a port, in milliseconds.
    private const int Debounce = 100;
    private const int LongestReset = 500;
    private const int ResetPoll = 10;

    // How long a power switch is left off after it has tripped, as Linux does.
    private const int PortCoolDown = 100;
    private const int HubCoolDown = 500;

    // A hub with one sensor for all ports reports in its own status: the feature, and the bits of it and its change.
    private const ushort HubOverCurrentFeature = 1;
    private const uint HubOverCurrent = 1 << 1;
    private const uint HubOverCurrentChanged = 1 << 17;

    /// <summary>A feature's number is also its bit in a port's status.</summary>
    private enum Port
    {
        Connected = 0,
        Enabled = 1,
        OverCurrent = 3,
        Reset = 4,
        Power = 8,
        LowSpeed = 9,
        HighSpeed = 10,
        ConnectionChanged = 16,
        OverCurrentChanged = 19,
        ResetEnded = 20,
    }

    /// <summary>Powers a hub's ports, and waits until devices on them can be enumerated.</summary>
    public UsbStatus StartHub(UsbDevice hub, out int ports)
    {
        using Turn turn = new(ref _host, hub);
        ports = 0;
        UsbStatus status = Check(turn.Status, hub, port: 1);
        return status == UsbStatus.Ok ? PowerPorts(hub, out ports) : status;
    }

    /// <summary>
    /// Looks at a hub's port. If its device was unplugged or replaced, or the hub has cut it off, that device is
    /// released.
    /// </summary>
    /// <param name="hub">The hub.</param>
    /// <param name="port">From 1.</param>
    /// <param name="isNew">
    /// Whether a device has to be enumerated: one plugged in since the last call or enumeration, or one that was cut
    /// off and is still there.
    /// </param>
    /// <returns>
    /// <see cref="UsbStatus.OverCurrent"/> if the port or the hub has drawn too much. The ports are then powered again.
    /// </returns>
    public UsbStatus PollPort(UsbDevice hub, int port, out bool isNew)
    {
        using Turn turn = new(ref _host, hub);
        isNew = false;
        uint state = 0;
        UsbStatus status = Check(turn.Status, hub, port);
        status = status == UsbStatus.Ok ? ReadPort(hub, (byte)port, out state) : status;
        UsbStatus power = status == UsbStatus.Ok ? RestorePower(hub, (byte)port, state) : status;
        status = power == UsbStatus.OverCurrent ? ReadPort(hub, (byte)port, out state) : power;
        if (status != UsbStatus.Ok)
        {
            return status;
        }

        bool hasChanged = Has(state, Port.ConnectionChanged);
        if (hasChanged || !Has(state, Port.Enabled))
        {
            hasChanged |= _host.Addresses.FreePort(hub.Address, (byte)port);
        }

        // The hub reports a change until it is cleared. That of the current is left to RestorePower.
        for (Port change = Port.ConnectionChanged; status == UsbStatus.Ok && change <= Port.ResetEnded; change++)
        {
            if (Has(state, change) && change != Port.OverCurrentChanged)
            {
                status = Change(hub, (byte)port, ClearFeature, change);
            }
        }

        isNew = hasChanged && Has(state, Port.Connected);
        if (isNew)
        {
            _host.Controller.Delay(Debounce);
        }

        return status == UsbStatus.Ok ? power : status;
    }

    private static bool Has(uint state, Port feature) => (state >> (int)feature & 1) != 0;

    private static UsbStatus Check(UsbStatus turn, UsbDevice hub, int port) =>
        turn != UsbStatus.Ok || (hub.IsHub && port is > 0 and <= byte.MaxValue) ? turn : UsbStatus.InvalidArgument;

    private UsbStatus Change(UsbDevice hub, byte port, byte request, Port feature) =>
        Send(hub, new(ToPort, request, (ushort)feature, port, 0));

    /// <summary>Port 0 is the hub itself.</summary>
    private UsbStatus ReadPort(UsbDevice hub, byte port, out uint state)
    {
        Span<byte> bytes = stackalloc byte[4];
        UsbStatus status = Fetch(hub, port == 0 ? FromHub : FromPort, GetStatus, 0, port, bytes);
        state = status == UsbStatus.Ok ? BinaryPrimitives.ReadUInt32LittleEndian(bytes) : 0;
        return status;
    }

    private UsbStatus PowerPorts(UsbDevice hub, out int ports)
    {
        Span<byte> descriptor = stackalloc byte[7];
        UsbStatus status = Fetch(hub, FromHub, GetDescriptor, HubDescriptor << 8, 0, descriptor);
        status =
            status == UsbStatus.Ok && descriptor is not [>= 7, HubDescriptor, ..] ? UsbStatus.BadDescriptor : status;
        for (int port = 1; status == UsbStatus.Ok && port <= descriptor[2]; port++)
        {
            status = Change(hub, (byte)port, SetFeature, Port.Power);
        }

        ports = status == UsbStatus.Ok ? descriptor[2] : 0;
        if (status == UsbStatus.Ok)
        {
            _host.Controller.Delay((2 * descriptor[5]) + Debounce);
        }

        return status;
    }

    /// <summary>Looks for over-current. All ports are powered again after it, because they may share a switch.</summary>
    private UsbStatus RestorePower(UsbDevice hub, byte port, uint state)
    {
        bool isOfPort = Has(state, Port.OverCurrentChanged);
        uint hubState = 0;
        UsbStatus status = isOfPort || Has(state, Port.Power) ? UsbStatus.Ok : ReadPort(hub, 0, out hubState);
        if (!isOfPort && (hubState & HubOverCurrentChanged) == 0)
        {
            return Has(state, Port.OverCurrent) || (hubState & HubOverCurrent) != 0 ? UsbStatus.OverCurrent : status;
        }

        status = isOfPort
            ? Change(hub, port, ClearFeature, Port.OverCurrentChanged)
            : Send(hub, new(ToHub, ClearFeature, HubOverCurrentFeature, 0, 0));
        _host.Controller.Delay(isOfPort ? PortCoolDown : HubCoolDown);
        status = status == UsbStatus.Ok ? PowerPorts(hub, out _) : status;
        return status == UsbStatus.Ok ? UsbStatus.OverCurrent : status;
    }

    private UsbStatus ResetPort(UsbDevice hub, byte port, out UsbSpeed speed)
    {
        speed = default;
        UsbStatus status = ReadPort(hub, port, out uint state);
        for (int waited = 0; status == UsbStatus.Ok; waited += ResetPoll)
        {
            if (!Has(state, Port.Connected) || waited > LongestReset)
            {
                return Has(state, Port.Connected) ? UsbStatus.Timeout : UsbStatus.Disconnected;
            }

            if (waited > 0 && Has(state, Port.Enabled) && !Has(state, Port.Reset))
            {
                speed =
                    Has(state, Port.LowSpeed) ? UsbSpeed.Low
                    : Has(state, Port.HighSpeed) ? UsbSpeed.High
                    : UsbSpeed.Full;
                status = Change(hub, port, ClearFeature, Port.ResetEnded);
                return status == UsbStatus.Ok ? Change(hub, port, ClearFeature, Port.ConnectionChanged) : status;
            }

            status = waited == 0 ? Change(hub, port, SetFeature, Port.Reset) : status;
            _host.Controller.Delay(ResetPoll);
            status = status == UsbStatus.Ok ? ReadPort(hub, port, out state) : status;
        }

        return status;
    }

    /// <summary>
    /// A device that stayed enabled would answer beside the next one to get its address. If the hub is gone, so is the
    /// device.
    /// </summary>
    private void Drop(UsbDevice hub, byte port)
    {
        _host.Addresses.FreePort(hub.Address, port);
        if (hub.Address != 0)
        {
            Change(hub, port, ClearFeature, Port.Enabled);
        }
    }
}
