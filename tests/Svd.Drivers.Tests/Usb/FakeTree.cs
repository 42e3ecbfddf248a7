using Svd.Usb;
using Svd.Usb.Host;

namespace Svd.Tests;

/// <summary>A device as the wire sees it; with ports, a hub.</summary>
internal sealed class FakeDevice(int ports = 0)
{
    public byte[] Descriptor { get; } =
    [18, 1, 0, 2, (byte)(ports > 0 ? 9 : 0), 0, 0, 64, 0x34, 0x12, 0x78, 0x56, 0, 1, 0, 0, 0, 1];

    public byte[] Configuration { get; set; } =
        Convert.FromHexString("0902220001070080FA" + "090405000103000000" + "092111010001223400" + "0705830308000A");

    public FakeDevice[] Ports { get; } = new FakeDevice[ports + 1];

    public bool IsEnabled { get; set; }

    public bool HasChanged { get; set; } = true;

    public bool IsHighSpeed { get; init; }

    public bool IsPowered { get; set; } = true;

    /// <summary>The change bits of its port, apart from that of the connection.</summary>
    public int PortChanges { get; set; }

    /// <summary>Whether its port draws too much now.</summary>
    public bool IsShorted { get; set; }

    /// <summary>A hub's own status.</summary>
    public byte[] HubStatus { get; } = new byte[4];

    public int Address { get; set; }

    public int Selected { get; set; }

    public IEnumerable<FakeDevice> Listening =>
        IsEnabled ? Ports.Where(child => child is not null).SelectMany(child => child.Listening).Append(this) : [];
}

/// <summary>A controller with devices behind it. Two devices that answer to one address fail the test.</summary>
internal sealed class FakeTree(FakeDevice root) : IHostController
{
    public List<string> Log { get; } = [];

    public Func<UsbStatus> BeforeTransfer { get; set; } = () => UsbStatus.Ok;

    public (UsbDevice Device, SetupPacket Setup) Last { get; private set; }

    public int Resets { get; private set; }

    public Queue<UsbStatus> Reports { get; } = [];

    public UsbStatus ResetRootPort(out UsbSpeed speed)
    {
        (speed, root.IsEnabled, root.Address) = (root.IsHighSpeed ? UsbSpeed.High : UsbSpeed.Full, true, 0);
        Resets++;
        Array.ForEach(root.Ports, child => child?.IsEnabled = false);
        return UsbStatus.Ok;
    }

    public UsbStatus Control(UsbDevice device, SetupPacket setup, scoped Span<byte> data, out int length)
    {
        length = 0;
        Log.Add($"{device.Address}: {setup.Request} {setup.Value:X} {setup.Length}");
        Last = (device, setup);
        var status = BeforeTransfer();
        var target = root.Listening.SingleOrDefault(each => each.Address == device.Address);
        if (target is null || status != UsbStatus.Ok)
        {
            return status == UsbStatus.Ok ? UsbStatus.TransferError : status;
        }

        byte[] reply = setup.RequestType is 0x23 or 0xA3
            ? OnPort(target.Ports[setup.Index], setup)
            : (setup.Request, setup.Value >> 8) switch
            {
                (0, 0) => target.HubStatus,
                (6, 1) => target.Descriptor,
                (6, 2) => target.Configuration,
                (6, 0x29) => [9, 0x29, (byte)(target.Ports.Length - 1), 0, 0, 1, 0, 0, 0xFF],
                _ => [],
            };
        target.HubStatus[2] = setup is { RequestType: 0x20, Request: 1, Value: 1 } ? default : target.HubStatus[2];
        target.Address = setup is { RequestType: 0, Request: 5 } ? setup.Value : target.Address;
        target.Selected = setup is { RequestType: 0, Request: 9 } ? setup.Value : target.Selected;
        reply.AsSpan(0, length = Math.Min(reply.Length, data.Length)).CopyTo(data);
        return UsbStatus.Ok;
    }

    public UsbStatus InterruptIn(
        UsbDevice device,
        InterruptEndpoint endpoint,
        bool isOdd,
        scoped Span<byte> data,
        out int length
    )
    {
        (data[0], length) = (isOdd ? (byte)1 : (byte)0, 1);
        return Reports.Dequeue();
    }

    public void Delay(int milliseconds) { }

    private static byte[] OnPort(FakeDevice child, SetupPacket setup)
    {
        if (child is null)
        {
            return [0, 1, 1, 0];
        }

        (child.IsEnabled, child.Address) = (setup.Request, setup.Value) switch
        {
            (3, 4) => (true, 0),
            (1, 1) => (false, child.Address),
            _ => (child.IsEnabled, child.Address),
        };
        child.HasChanged &= setup is not { Request: 1, Value: 16 };
        child.PortChanges &= setup is { Request: 1, Value: > 16 } ? ~(1 << (setup.Value - 16)) : -1;
        child.IsPowered |= setup is { Request: 3, Value: 8 } && !child.IsShorted;
        int state = (child.IsPowered ? 1 : 0) | (child.IsEnabled ? 2 : 0) | (child.IsShorted ? 8 : 0);
        return
        [
            (byte)state,
            (byte)(child.IsPowered ? 1 : 0),
            (byte)(child.PortChanges | (child.HasChanged ? 1 : 0)),
            0,
        ];
    }
}
