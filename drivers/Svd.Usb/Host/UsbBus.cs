namespace Svd.Usb.Host;

/// <summary>
/// A shared handle to a <see cref="UsbHost{TController}"/>. One call runs at a time, from any thread or handler; the
/// others get <see cref="UsbStatus.Busy"/> at once.
/// </summary>
public readonly ref partial struct UsbBus<TController>
    where TController : IHostController
{
    private const byte ClearFeature = 1;
    private const int RequestAttempts = 3;

    private readonly ref UsbHost<TController> _host;

    internal UsbBus(ref UsbHost<TController> host) => _host = ref host;

    /// <summary>How many addresses are taken.</summary>
    public int DeviceCount => _host.Addresses.Count;

    /// <summary>Runs a control transfer.</summary>
    /// <param name="device">The device.</param>
    /// <param name="setup">The request.</param>
    /// <param name="data">At least as long as the request says.</param>
    /// <param name="length">How many bytes were moved; a device may send fewer than were asked for.</param>
    public UsbStatus Control(UsbDevice device, SetupPacket setup, scoped Span<byte> data, out int length)
    {
        length = 0;
        using Turn turn = new(ref _host, device);
        return turn.Status != UsbStatus.Ok ? turn.Status
            : data.Length < setup.Length ? UsbStatus.BufferTooSmall
            : _host.Controller.Control(device, setup, data[..setup.Length], out length);
    }

    /// <summary>
    /// Asks a pipe once for one packet; <see cref="UsbStatus.NoData"/> if it has none. The data needs room for a full
    /// packet.
    /// </summary>
    public UsbStatus Read(ref InterruptPipe pipe, scoped Span<byte> data, out int length)
    {
        length = 0;
        using Turn turn = new(ref _host, pipe.Device);
        UsbStatus status = turn.Status == UsbStatus.Ok ? pipe.Check(data.Length) : turn.Status;
        if (status == UsbStatus.Ok)
        {
            Span<byte> packet = data[..pipe.Endpoint.MaxPacketSize];
            status = _host.Controller.InterruptIn(pipe.Device, pipe.Endpoint, pipe.IsOdd, packet, out length);
        }

        pipe.AfterRead(status);
        return status;
    }

    /// <summary>Starts a stalled pipe again.</summary>
    public UsbStatus ClearHalt(ref InterruptPipe pipe)
    {
        UsbStatus status = Control(pipe.Device, pipe.ClearHaltRequest, default, out _);
        pipe.AfterClearHalt(status);
        return status;
    }

    /// <summary>
    /// Frees the address of a device, and those of all behind it. Call it when the device is unplugged or no longer
    /// wanted.
    /// </summary>
    public UsbStatus Release(UsbDevice device)
    {
        using Turn turn = new(ref _host, device);
        if (turn.Status == UsbStatus.Ok)
        {
            // Requests without data fit the smallest packet, and a hub is never a low-speed device.
            Drop(
                new()
                {
                    Address = device.HubAddress,
                    Speed = device.HasHighSpeedHub ? UsbSpeed.High : UsbSpeed.Full,
                    ControlPacketSize = (byte)(device.HasHighSpeedHub ? 64 : 8),
                },
                device.HubPort
            );
        }

        return turn.Status;
    }

    private UsbStatus Send(UsbDevice device, SetupPacket setup) =>
        _host.Controller.Control(device, setup, default, out _);

    /// <summary>Reads exactly as many bytes as the buffer has.</summary>
    private UsbStatus Fetch(
        UsbDevice device,
        byte requestType,
        byte request,
        int value,
        int index,
        scoped Span<byte> data
    )
    {
        SetupPacket setup = new(requestType, request, (ushort)value, (ushort)index, (ushort)data.Length);
        UsbStatus status = Ask(device, setup, data, out int length);
        return status == UsbStatus.Ok && length != data.Length ? UsbStatus.BadDescriptor : status;
    }

    /// <summary>Reads, and asks again where a device refuses, garbles or omits its answer.</summary>
    private UsbStatus Ask(UsbDevice device, SetupPacket setup, scoped Span<byte> data, out int length)
    {
        for (int attempt = 1; ; attempt++)
        {
            UsbStatus status = _host.Controller.Control(device, setup, data, out length);
            bool isEmpty = status == UsbStatus.Ok && length == 0;
            if (attempt == RequestAttempts || !(isEmpty || status is UsbStatus.Stall or UsbStatus.TransferError))
            {
                return status;
            }
        }
    }

    private readonly ref struct Turn
    {
        private readonly ref UsbHost<TController> _host;

        public Turn(ref UsbHost<TController> host, UsbDevice? device)
        {
            _host = ref host;
            Status = host.TakeTurn(device);
        }

        public UsbStatus Status { get; }

        public void Dispose()
        {
            if (Status != UsbStatus.Busy)
            {
                _host.EndTurn();
            }
        }
    }
}
