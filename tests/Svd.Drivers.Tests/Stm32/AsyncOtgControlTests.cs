using Svd.Usb;
using Svd.Usb.Host;

namespace Svd.Tests;

public class AsyncOtgControlTests
{
    private static readonly SetupPacket s_read = new(0x80, 6, 0x100, 0, 18);
    private static readonly byte[] s_descriptor = [18, 1, 0, 2, 0, 0, 0, 8, 0x34, 0x12, 0x78, 0x56, 0, 1, 0, 0, 0, 1];

    [Fact]
    public void A_packet_can_end_at_any_moment_of_a_read() => Moments.Each(least: 100, moment =>
        {
            using OtgBench bench = new();
            byte[] data = new byte[18];

            var result = moment.Run(
                bench.Chip,
                () => bench.Host.ControlAsync(bench.Device, s_read, data),
                bench.Pass,
                bench.Pass
            );

            Assert.Equal((UsbStatus.Ok, 18), result);
            Assert.Equal(s_descriptor, data);
            bench.AssertQuiet();
        });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_write_that_is_cancelled_at_any_moment_took_effect_only_if_it_says_so(bool isBusy) =>
        Moments.Each(least: 40, moment =>
        {
            using OtgBench bench = new();
            (byte[] data, byte[] written) = ([1, 2, 3, 4, 5, 6, 7, 8, 9], null);
            bench.Fake.OnRequest = (_, bytes) => written = bytes;
            bench.Fake.IsBusy = isBusy;

            var (status, _) = moment.Run(
                bench.Chip,
                () =>
                    bench.Host.ControlAsync(bench.Device, new(0x21, 9, 0, 0, 9), data, 8 * OtgBench.Step, moment.Token),
                moment.Cancel,
                bench.Pass
            );

            Assert.Equal(status == UsbStatus.Ok ? data : null, written);
            Assert.True(
                status == (isBusy ? UsbStatus.Timeout : UsbStatus.Ok)
                    || (moment.HasCome && status == UsbStatus.Cancelled)
            );
            bench.Fake.IsBusy = false;
            bench.AssertQuiet();
            Assert.Equal(
                (UsbStatus.Ok, 18),
                bench.Finish(moment.Thread, bench.Host.ControlAsync(bench.Device, s_read, new byte[18]))
            );
        });

    [Theory]
    [InlineData(UsbStatus.Cancelled)]
    [InlineData(UsbStatus.Disconnected)]
    public void A_read_from_a_busy_device_can_be_ended_at_any_moment(UsbStatus ending) =>
        Moments.Each(least: 40, moment =>
        {
            using OtgBench bench = new();
            bench.Fake.IsBusy = true;
            TimeSpan? ended = null;
            int sleeps = 0;
            void End()
            {
                ended ??= bench.Chip.Time;
                (ending == UsbStatus.Cancelled ? (Action)moment.Cancel : bench.Core.Unplug)();
            }

            var result = moment.Run(
                bench.Chip,
                () => bench.Controller.ControlAsync(bench.Device, s_read, new byte[18], null, moment.Token),
                End,
                () => (++sleeps == 4 ? (Action)End : bench.Pass)()
            );

            Assert.Equal((ending, 0), result);
            Assert.InRange(bench.Chip.Time - ended.Value, TimeSpan.Zero, 5 * OtgBench.Step);
            bench.AssertQuiet();
            bench.Core.Plug(OtgBench.NewDevice());
            Assert.Equal(UsbStatus.Ok, bench.Host.Bus.Enumerate(new byte[64], out _));
        });

    [Theory]
    [InlineData(null, 5000)]
    [InlineData(20, 20)]
    public void A_busy_device_times_out_while_the_task_sleeps(int? milliseconds, int expected)
    {
        using OneThread thread = new();
        using OtgBench bench = new();
        bench.Fake.IsBusy = true;
        var start = bench.Chip.Time;
        TimeSpan? timeout = milliseconds is { } given ? TimeSpan.FromMilliseconds(given) : null;

        var result = bench.Finish(thread, bench.Host.ControlAsync(bench.Device, s_read, new byte[18], timeout));

        Assert.Equal((UsbStatus.Timeout, 0), result);
        Assert.InRange((bench.Chip.Time - start).TotalMilliseconds, expected, expected + 2);
        Assert.InRange(thread.Steps, 1, 30);
        bench.AssertQuiet();
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Short_replies_stalls_and_unfit_calls_give_their_status(bool isLowSpeed)
    {
        using OneThread thread = new();
        using OtgBench bench = new(isLowSpeed);
        bench.Fake.OnRequest = (request, _) => request[1] == 1 ? new byte[16] : null;
        (UsbStatus, int) Ask(byte request, int room) =>
            bench.Finish(thread, bench.Host.ControlAsync(bench.Device, new(0xC0, request, 0, 0, 30), new byte[room]));

        Assert.Equal(
            [(UsbStatus.Stall, 0), (UsbStatus.Ok, 16), (UsbStatus.BufferTooSmall, 0)],
            [Ask(2, 30), Ask(1, 40), Ask(1, 29)]
        );
        bench.Host.Bus.Release(bench.Device);
        Assert.Equal((UsbStatus.Disconnected, 0), Ask(1, 30));
        Assert.Equal(UsbStatus.Ok, bench.Host.Bus.Enumerate(new byte[64], out _));
    }

    [Fact]
    public void The_bus_queues_async_calls_and_the_controller_refuses_a_second()
    {
        using OneThread thread = new();
        using OtgBench bench = new();
        var first = bench.Host.ControlAsync(bench.Device, s_read, new byte[18]);
        var second = bench.Host.ControlAsync(bench.Device, s_read, new byte[18]);

        Assert.Equal(UsbStatus.Busy, bench.Host.Bus.Control(bench.Device, s_read, new byte[18], out _));
        Assert.Equal(UsbStatus.Busy, bench.Controller.Control(bench.Device, s_read, new byte[18], out _));
        Assert.Equal(
            (UsbStatus.Busy, 0),
            thread.Finish(bench.Controller.ControlAsync(bench.Device, s_read, new byte[18]))
        );
        Assert.Equal(
            (UsbStatus.Timeout, 0),
            thread.Finish(bench.Host.ControlAsync(bench.Device, s_read, new byte[18], TimeSpan.Zero))
        );
        Assert.Equal(((UsbStatus.Ok, 18), (UsbStatus.Ok, 18)), (bench.Finish(thread, second), thread.Finish(first)));
    }
}
