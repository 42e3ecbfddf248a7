using F405;
using Svd.Usb;
using static F405.Peripherals;

namespace Svd.Tests;

/// <summary>
/// The failures that QEMU's controller does not produce. Each start of the channel gets the next scripted outcome.
/// </summary>
public sealed class OtgHostTests : IDisposable
{
    private const uint Done = 0x3;
    private const uint Stall = 0xA;
    private const uint Nak = 0x12;
    private const uint Damaged = 0x82;
    private const uint Babble = 0x102;
    private const uint Silence = 0;
    private const uint Unplugged = uint.MaxValue;

    private readonly Simulator _chip = new(Device.Map) { PollTimeout = Timeout.InfiniteTimeSpan, TraceLimit = 0 };
    private readonly List<string> _packets = [];

    [Theory]
    [InlineData(UsbStatus.Stall, Stall)]
    [InlineData(UsbStatus.TransferError, Babble)]
    [InlineData(UsbStatus.TransferError, Damaged, Damaged, Damaged)]
    [InlineData(UsbStatus.Stall, Damaged, Nak, Nak, Damaged, Done, Stall)]
    [InlineData(UsbStatus.Timeout, Silence)]
    [InlineData(UsbStatus.Disconnected, Done, Unplugged)]
    public void A_failed_transfer_says_why_and_halts_the_channel(UsbStatus expected, params uint[] outcomes)
    {
        using var scope = Bus.Use(_chip);

        Assert.Equal(expected, ReadDescriptor(outcomes));

        Assert.Equal(outcomes.Length, _packets.Count);
        Assert.False(_chip.Peek(USB_OTG_HS.HCCHAR[0]).CHENA);
    }

    [Fact]
    public void A_control_read_has_setup_data_and_status_stages()
    {
        using var scope = Bus.Use(_chip);

        Assert.Equal(UsbStatus.Ok, ReadDescriptor([Done, Done, Done]));

        Assert.Equal(["out 3 8", "in 2 8", "out 2 0"], _packets);
        Assert.Equal(0x0008_0000_0100_0680ul, _chip.Read(0x2000_0000, 8));
        Assert.Equal(12, _chip.Peek(GPIOB.AFR[1]).AFR[14 - 8]);
    }

    [Fact]
    public void A_core_without_DMA_or_without_a_clock_is_refused()
    {
        using var scope = Bus.Use(_chip);
        Assert.Equal(Status.InvalidArgument, OtgHost.Open(USB_OTG_HS, new(0x2000_0000, 64), new NoDelay(), out _));
        _chip.Poke(USB_OTG_HS.HWCFG2, 0x10u);
        Assert.Equal(Status.Timeout, OtgHost.Open(USB_OTG_HS, new(0x2000_0000, 64), new NoDelay(), out _));
    }

    public void Dispose() => _chip.Dispose();

    private UsbStatus ReadDescriptor(uint[] outcomes)
    {
        var otg = USB_OTG_HS;
        _chip.AddMemory(new(0x2000_0000, 64));
        _chip.Poke(otg.HWCFG2, 0x10u);
        _chip.OnWrite(otg.GRSTCTL, _ => _chip.Poke(otg.GRSTCTL, new()));
        _chip.OnWrite(otg.GUSBCFG, value => _chip.Set(otg.GINTSTS, status => status.CMOD, value.FHMOD));
        _chip.OnWrite(otg.HPRT, value => _chip.Poke(otg.HPRT, new(value.PPWR ? 0x2_1005u : 0)));
        _chip.OnWrite(otg.HCCHAR[0], value =>
        {
            uint outcome = value.CHDIS ? 2 : outcomes[_packets.Count];
            var size = _chip.Peek(otg.HCTSIZ[0]);
            _packets.AddRange(value.CHDIS ? [] : [$"{(value.EPDIR ? "in" : "out")} {size.DPID} {size.XFRSIZ}"]);
            _chip.Poke(otg.HPRT, outcome == Unplugged ? new(0) : _chip.Peek(otg.HPRT));
            _chip.Poke(otg.HCINT[0], new(outcome == Unplugged ? 0 : outcome));
            _chip.Poke(otg.HCTSIZ[0], new(0));
            _chip.Set(otg.HCCHAR[0], channel => channel.CHENA, outcome is Silence or Unplugged);
        });
        Assert.Equal(
            Status.Ok,
            OtgHost.Open(
                Wiring.USB_OTG_HS.Unit,
                Wiring.USB_OTG_HS.DM.PB14,
                Wiring.USB_OTG_HS.DP.PB15,
                new(0x2000_0000, 64),
                new NoDelay(),
                out var controller
            )
        );

        // Only enumeration makes a device, so it is borrowed from another chip.
        using OtgBench other = new();
        using var scope = Bus.Use(_chip);
        return controller.Control(other.Device, new(0x80, 6, 0x100, 0, 8), new byte[8], out _);
    }

    private readonly struct NoDelay : IDelay
    {
        public void Wait(uint microseconds) { }
    }
}
