using System.Buffers.Binary;

namespace Svd.Usb.Host;

public readonly ref partial struct UsbBus<TController>
{
    private const byte FromDevice = 0x80;
    private const byte SetAddress = 5;
    private const byte GetDescriptor = 6;
    private const byte SetConfiguration = 9;
    private const int EnumerationAttempts = 4;

    // The waits that USB 2.0 gives a device after a reset and after SET_ADDRESS.
    private const int ResetRecovery = 10;
    private const int AddressRecovery = 2;

    /// <summary>
    /// Resets the root port, which releases every device, then addresses the device there and selects its first
    /// configuration.
    /// </summary>
    /// <param name="configuration">Receives the configuration's descriptors.</param>
    /// <param name="device">The device. After a failure it has no address, and none stays taken.</param>
    public UsbStatus Enumerate(scoped Span<byte> configuration, out UsbDevice device)
    {
        device = default;
        using Turn turn = new(ref _host, null);
        return turn.Status == UsbStatus.Ok ? Adopt(default, 0, configuration, out device) : turn.Status;
    }

    /// <summary>Does the same for a port of a hub that has been started.</summary>
    /// <param name="hub">The hub.</param>
    /// <param name="port">From 1.</param>
    /// <param name="configuration">Receives the configuration's descriptors.</param>
    /// <param name="device">The device. After a failure it has no address, and none stays taken.</param>
    public UsbStatus Enumerate(UsbDevice hub, int port, scoped Span<byte> configuration, out UsbDevice device)
    {
        device = default;
        using Turn turn = new(ref _host, hub);
        UsbStatus status = Check(turn.Status, hub, port);
        return status == UsbStatus.Ok ? Adopt(hub, (byte)port, configuration, out device) : status;
    }

    /// <summary>After a failure only a reset tells what state the device is in, so each attempt starts with one.</summary>
    private UsbStatus Adopt(UsbDevice hub, byte port, scoped Span<byte> configuration, out UsbDevice device)
    {
        for (int attempt = 1; ; attempt++)
        {
            _host.Addresses.FreePort(hub.Address, port);
            UsbStatus status =
                hub.Address == 0 ? _host.Controller.ResetRootPort(out UsbSpeed speed) : ResetPort(hub, port, out speed);
            device = new()
            {
                Speed = speed,
                ControlPacketSize = (byte)(speed == UsbSpeed.High ? 64 : 8),
                HubAddress = hub.Address,
                HubPort = port,
                HasHighSpeedHub = hub.Speed == UsbSpeed.High,
            };
            status = status == UsbStatus.Ok ? Identify(ref device) : status;
            status = status == UsbStatus.Ok ? Configure(ref device, configuration) : status;
            if (status == UsbStatus.Ok)
            {
                return status;
            }

            bool mayPass =
                status is UsbStatus.Stall or UsbStatus.Timeout or UsbStatus.TransferError or UsbStatus.BadDescriptor;
            if (!mayPass || attempt == EnumerationAttempts)
            {
                device = default;
                Drop(hub, port);
                return status;
            }
        }
    }

    private UsbStatus Identify(ref UsbDevice device)
    {
        _host.Controller.Delay(ResetRecovery);
        Span<byte> descriptor = stackalloc byte[18];
        UsbStatus status = Fetch(device, FromDevice, GetDescriptor, DescriptorReader.Device << 8, 0, descriptor[..8]);
        if (status != UsbStatus.Ok)
        {
            return status;
        }

        byte packetSize = descriptor[7];
        bool suitsSpeed =
            packetSize == device.ControlPacketSize || (device.Speed == UsbSpeed.Full && packetSize is 16 or 32 or 64);
        if (descriptor is not [18, DescriptorReader.Device, ..] || !suitsSpeed)
        {
            return UsbStatus.BadDescriptor;
        }

        UsbDevice unnamed = device with { ControlPacketSize = packetSize };
        device = _host.Addresses.Take(unnamed);
        status = device.Address == 0 ? UsbStatus.NoAddress : Send(unnamed, new(0, SetAddress, device.Address, 0, 0));
        _host.Controller.Delay(AddressRecovery);
        status =
            status == UsbStatus.Ok
                ? Fetch(device, FromDevice, GetDescriptor, DescriptorReader.Device << 8, 0, descriptor)
                : status;
        device = device with
        {
            Class = descriptor[4],
            VendorId = BinaryPrimitives.ReadUInt16LittleEndian(descriptor[8..]),
            ProductId = BinaryPrimitives.ReadUInt16LittleEndian(descriptor[10..]),
        };
        bool isSound = descriptor is [18, DescriptorReader.Device, .., > 0] && descriptor[7] == packetSize;
        return status == UsbStatus.Ok && !isSound ? UsbStatus.BadDescriptor : status;
    }

    private UsbStatus Configure(ref UsbDevice device, scoped Span<byte> configuration)
    {
        Span<byte> header = stackalloc byte[9];
        UsbStatus status = Fetch(device, FromDevice, GetDescriptor, DescriptorReader.Configuration << 8, 0, header);
        ushort total = BinaryPrimitives.ReadUInt16LittleEndian(header[2..]);
        if (status != UsbStatus.Ok || header[1] != DescriptorReader.Configuration || total < header.Length)
        {
            return status == UsbStatus.Ok ? UsbStatus.BadDescriptor : status;
        }

        if (configuration.Length < header.Length)
        {
            return UsbStatus.BufferTooSmall;
        }

        // Some devices overstate the total, so the buffer is too small only if they fill it.
        ushort asked = (ushort)Math.Min(total, configuration.Length);
        SetupPacket request = new(FromDevice, GetDescriptor, DescriptorReader.Configuration << 8, 0, asked);
        status = Ask(device, request, configuration[..asked], out int received);
        if (status != UsbStatus.Ok || (received == asked && asked < total))
        {
            return status == UsbStatus.Ok ? UsbStatus.BufferTooSmall : status;
        }

        int length = DescriptorReader.Measure(configuration[..received]);
        device = device with { ConfigurationLength = (ushort)length };
        bool isSound = length >= header.Length && configuration[..header.Length].SequenceEqual(header);
        return isSound ? Send(device, new(0, SetConfiguration, header[5], 0, 0)) : UsbStatus.BadDescriptor;
    }
}
