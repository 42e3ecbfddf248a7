using CsCheck;
using Svd.Usb;
using Svd.Usb.Hid;
using Svd.Usb.Host;

namespace Svd.Tests;

public class EnumerationTests
{
    private readonly byte[] _buffer = new byte[64];
    private FakeDevice _root;
    private FakeTree _tree;
    private UsbHost<FakeTree> _host;

    [Fact]
    public void A_device_is_addressed_and_configured_in_order()
    {
        var device = Start(new());

        Assert.Equal(["0: 6 100 8", "0: 5 1 0", "1: 6 100 18", "1: 6 200 9", "1: 6 200 34", "1: 9 7 0"], _tree.Log);
        Assert.Equal(
            (1, 0x1234, 0x5678, 64, 7),
            (device.Address, device.VendorId, device.ProductId, device.ControlPacketSize, _root.Selected)
        );
        Assert.True(HidInterface.TryFind(_buffer.AsSpan(0, device.ConfigurationLength), 0, out var hid));
        Assert.Equal(
            (5, 0x34, new InterruptEndpoint(3, 8, 10)),
            (hid.Number, hid.ReportDescriptorLength, hid.Endpoint)
        );
        Assert.False(HidInterface.TryFind(_buffer, 1, out _));
    }

    [Fact]
    public void A_pipe_toggles_only_on_data_and_restarts_after_a_halt()
    {
        var pipe = new InterruptPipe(Start(new()), new(3, 8, 10));
        List<int> toggles = [];
        UsbStatus[] replies =
        [
            UsbStatus.Ok,
            UsbStatus.NoData,
            UsbStatus.Ok,
            UsbStatus.Ok,
            UsbStatus.Stall,
            UsbStatus.Ok,
        ];
        foreach (var status in replies)
        {
            _tree.Reports.Enqueue(status);
            Assert.Equal(status, _host.Bus.Read(ref pipe, _buffer, out _));
            toggles.Add(_buffer[0]);
            _ = status == UsbStatus.Stall ? _host.Bus.ClearHalt(ref pipe) : default;
        }

        Assert.Equal([0, 1, 1, 0, 1, 0], toggles);
        Assert.Equal(UsbStatus.BufferTooSmall, _host.Bus.Read(ref pipe, new byte[7], out _));
    }

    [Theory]
    [InlineData(UsbStatus.Stall)]
    [InlineData(UsbStatus.Timeout)]
    [InlineData(UsbStatus.Disconnected)]
    public void A_lasting_failure_at_any_step_leaks_no_address(UsbStatus failure) =>
        Assert.All(Enumerable.Range(0, 11), step =>
        {
            var hub = Start(new(ports: 2) { Ports = { [1] = new(), [2] = new() } });
            string failing = null;
            _tree.BeforeTransfer = () =>
            {
                failing = step-- == 0 ? _tree.Log[^1] : failing;
                return _tree.Log[^1] == failing ? failure : UsbStatus.Ok;
            };

            Assert.Equal(
                (failure, 0, 1),
                (_host.Bus.Enumerate(hub, 1, _buffer, out var device), device.Address, _host.Bus.DeviceCount)
            );

            failing = null;
            Assert.Equal((UsbStatus.Ok, 2), (_host.Bus.Enumerate(hub, 2, _buffer, out device), device.Address));
        });

    [Theory]
    [InlineData(UsbStatus.Stall)]
    [InlineData(UsbStatus.Timeout)]
    [InlineData(UsbStatus.TransferError)]
    public void One_failure_at_any_step_is_overcome(UsbStatus failure) => Assert.All(Enumerable.Range(0, 11), step =>
        {
            var hub = Start(new(ports: 1) { Ports = { [1] = new() } });
            _tree.BeforeTransfer = () => step-- == 0 ? failure : UsbStatus.Ok;

            Assert.Equal(UsbStatus.Ok, _host.Bus.Enumerate(hub, 1, _buffer, out var device));

            Assert.Equal((2, 2, 7), (device.Address, _host.Bus.DeviceCount, _root.Ports[1].Selected));
        });

    [Theory]
    [InlineData(UsbStatus.Stall, 4, 12)]
    [InlineData(UsbStatus.Timeout, 4, 4)]
    [InlineData(UsbStatus.Disconnected, 1, 1)]
    public void Attempts_are_limited(UsbStatus failure, int resets, int requests)
    {
        _host = new(_tree = new(new()) { BeforeTransfer = () => failure });

        Assert.Equal((failure, resets, requests), (_host.Bus.Enumerate(_buffer, out _), _tree.Resets, _tree.Log.Count));
    }

    [Theory]
    [InlineData(35, "07")]
    [InlineData(38, "00000000")]
    [InlineData(40, "")]
    [InlineData(0xFFFF, "")]
    public void Excess_bytes_and_an_overstated_total_are_left_out(int total, string excess)
    {
        FakeDevice root = new();
        root.Configuration =
        [
            9,
            2,
            (byte)total,
            (byte)(total >> 8),
            .. root.Configuration[4..],
            .. Convert.FromHexString(excess),
        ];

        Assert.Equal((34, 7), (Start(root).ConfigurationLength, root.Selected));
    }

    [Theory]
    [InlineData(0, UsbStatus.BufferTooSmall)]
    [InlineData(33, UsbStatus.BufferTooSmall)]
    [InlineData(34, UsbStatus.Ok)]
    public void The_buffer_has_to_hold_the_configuration(int room, UsbStatus expected)
    {
        Start(new());

        Assert.Equal(expected, _host.Bus.Enumerate(new byte[room], out _));
    }

    [Theory]
    [InlineData(false, 0, 8, UsbStatus.BadDescriptor)]
    [InlineData(false, 7, 0, UsbStatus.BadDescriptor)]
    [InlineData(false, 17, 0, UsbStatus.BadDescriptor)]
    [InlineData(true, 2, 8, UsbStatus.BadDescriptor)]
    [InlineData(true, 2, 33, UsbStatus.BadDescriptor)]
    [InlineData(true, 9, 0, UsbStatus.BadDescriptor)]
    [InlineData(true, 27, 8, UsbStatus.BadDescriptor)]
    public void A_descriptor_that_lies_is_refused(bool inConfiguration, int at, byte value, UsbStatus expected)
    {
        Start(new());
        (inConfiguration ? _root.Configuration : _root.Descriptor)[at] = value;

        Assert.Equal((expected, 0), (_host.Bus.Enumerate(_buffer, out _), _host.Bus.DeviceCount));
    }

    [Fact]
    public void Mutated_descriptors_never_crash_or_leak() =>
        Seeded.Check(Gen.Select(Gen.Int[0, 51], Gen.Byte).Array[1, 4], 2000, changes =>
        {
            Start(new());
            Array.ForEach(changes, change =>
                (change.Item1 < 18 ? _root.Descriptor : _root.Configuration)[
                    change.Item1 < 18 ? change.Item1 : change.Item1 - 18
                ] = change.Item2
            );

            var status = _host.Bus.Enumerate(_buffer, out _);

            Assert.Equal(status == UsbStatus.Ok ? 1 : 0, _host.Bus.DeviceCount);
            Assert.True(!HidInterface.TryFind(_buffer, 0, out var hid) || hid.Endpoint.MaxPacketSize > 0);
        });

    [Fact]
    public void Unplugging_a_hub_frees_all_behind_it()
    {
        var hub = Start(
            new(ports: 2)
            {
                Ports =
                {
                    [1] = new(ports: 1) { Ports = { [1] = new() } },
                    [2] = new(),
                },
            }
        );
        var bus = _host.Bus;
        Assert.Equal(
            (UsbStatus.Ok, 2, UsbStatus.Ok, true),
            (bus.StartHub(hub, out int ports), ports, bus.PollPort(hub, 1, out bool isNew), isNew)
        );
        bus.Enumerate(hub, 1, _buffer, out var inner);
        bus.Enumerate(inner, 1, _buffer, out var leaf);
        Assert.Equal(
            (3, 2, 3, UsbStatus.InvalidArgument),
            (leaf.Address, leaf.HubAddress, bus.DeviceCount, bus.StartHub(leaf, out _))
        );

        _root.Ports[1] = null;

        Assert.Equal((UsbStatus.Ok, false, 1), (bus.PollPort(hub, 1, out isNew), isNew, bus.DeviceCount));
        Assert.Equal(
            (UsbStatus.Disconnected, UsbStatus.Ok, 2),
            (bus.Enumerate(hub, 1, _buffer, out _), bus.Enumerate(hub, 2, _buffer, out var next), next.Address)
        );
        Assert.Equal((UsbStatus.Disconnected, 2), (bus.Release(inner), bus.DeviceCount));
    }

    [Fact]
    public void Addresses_run_out_and_come_back()
    {
        var hub = Start(new(ports: 127));
        var devices = new UsbDevice[128];
        for (int port = 1; port <= 127; port++)
        {
            _root.Ports[port] = new();
            Assert.Equal(
                port < 127 ? UsbStatus.Ok : UsbStatus.NoAddress,
                _host.Bus.Enumerate(hub, port, _buffer, out devices[port])
            );
        }

        Assert.Equal(
            (UsbStatus.Ok, UsbStatus.Ok, devices[40].Address),
            (_host.Bus.Release(devices[40]), _host.Bus.Enumerate(hub, 127, _buffer, out var last), last.Address)
        );
    }

    [Fact]
    public void A_second_enumeration_is_refused_while_one_runs()
    {
        var hub = Start(new(ports: 2) { Ports = { [1] = new(), [2] = new() } });
        List<UsbStatus> others = [];
        _tree.BeforeTransfer = () =>
        {
            others.Add(_host.Bus.Enumerate(hub, 2, new byte[64], out _));
            return UsbStatus.Ok;
        };

        Assert.Equal(UsbStatus.Ok, _host.Bus.Enumerate(hub, 1, _buffer, out _));

        Assert.Equal(Enumerable.Repeat(UsbStatus.Busy, 11), others);
    }

    private UsbDevice Start(FakeDevice root)
    {
        _host = new(_tree = new(_root = root));
        Assert.Equal(UsbStatus.Ok, _host.Bus.Enumerate(_buffer, out var device));
        return device;
    }
}
