using Svd.Usb;
using Svd.Usb.Host;

namespace Svd.Tests;

public class HubPortTests
{
    private const int EnableChanged = 2;
    private const int OverCurrentChanged = 8;

    private readonly FakeDevice _child = new();
    private readonly FakeDevice _neighbour = new();
    private FakeDevice _root;
    private FakeTree _tree;
    private UsbHost<FakeTree> _host;
    private UsbDevice _hub;
    private UsbDevice _device;

    [Fact]
    public void A_device_that_the_hub_disabled_is_released_and_new_once()
    {
        Start();
        Assert.Equal((UsbStatus.Ok, false, 2), Poll());

        (_child.IsEnabled, _child.PortChanges) = (false, EnableChanged);

        Assert.Equal((UsbStatus.Ok, true, 1), Poll());
        Assert.Equal((UsbStatus.Ok, false, 1), Poll());
        Assert.Equal(0, _child.PortChanges);
    }

    [Fact]
    public void A_device_that_the_program_released_is_not_new()
    {
        Start();
        _host.Bus.Release(_device);

        Assert.Equal((UsbStatus.Ok, false, 1), Poll());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Over_current_is_reported_once_and_every_port_is_powered_again(bool isOfWholeHub)
    {
        Start();
        (_child.IsEnabled, _child.IsPowered, _neighbour.IsPowered) = (false, false, false);
        (_root.HubStatus[2], _child.PortChanges) = isOfWholeHub ? ((byte)2, 0) : ((byte)0, OverCurrentChanged);

        Assert.Equal((UsbStatus.OverCurrent, true, 1), Poll());

        Assert.Equal(
            (true, true, 0, 0),
            (_child.IsPowered, _neighbour.IsPowered, _child.PortChanges, _root.HubStatus[2])
        );
        Assert.Equal((UsbStatus.Ok, false, 1), Poll());
    }

    [Fact]
    public void A_lasting_short_is_reported_each_time()
    {
        Start();
        (_child.IsEnabled, _child.IsPowered, _child.IsShorted, _child.PortChanges) = (
            false,
            false,
            true,
            OverCurrentChanged
        );

        Assert.Equal((UsbStatus.OverCurrent, false, 1), Poll());
        Assert.Equal((UsbStatus.OverCurrent, false, 1), Poll());
    }

    [Theory]
    [InlineData(UsbSpeed.High, 64)]
    [InlineData(UsbSpeed.Full, 8)]
    public void Release_speaks_to_the_hub_at_the_hubs_speed(UsbSpeed speed, int packetSize)
    {
        Start(speed == UsbSpeed.High);

        Assert.Equal((UsbSpeed.Full, UsbStatus.Ok), (_device.Speed, _host.Bus.Release(_device)));

        var asked = _tree.Last.Device;
        Assert.Equal(
            (1, speed, packetSize, false),
            (asked.Address, asked.Speed, asked.ControlPacketSize, _child.IsEnabled)
        );
    }

    private (UsbStatus, bool, int) Poll() =>
        (_host.Bus.PollPort(_hub, 1, out bool isNew), isNew, _host.Bus.DeviceCount);

    private void Start(bool isHighSpeed = false)
    {
        _root = new(ports: 2) { IsHighSpeed = isHighSpeed, Ports = { [1] = _child, [2] = _neighbour } };
        _host = new(_tree = new(_root));
        Assert.Equal(UsbStatus.Ok, _host.Bus.Enumerate(new byte[64], out _hub));
        Assert.Equal(UsbStatus.Ok, _host.Bus.Enumerate(_hub, 1, new byte[64], out _device));
    }
}
