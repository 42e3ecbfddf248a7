using Svd.Usb;
using Svd.Usb.Host;

namespace Svd.Tests;

public class AsyncOtgPipeTests
{
    private readonly byte[] _report = new byte[8];

    [Fact]
    public void A_poll_can_end_at_any_moment() => Moments.Each(least: 50, moment =>
        {
            using OtgBench bench = new();
            var pipe = bench.OpenPipe(interval: 2);
            bench.Chip.After(TimeSpan.FromMilliseconds(2), () => bench.Fake.Send(3, 7, 8));

            var result = moment.Run(
                bench.Chip,
                () => pipe.ReadAsync(_report),
                () => bench.Chip.Advance(4 * OtgBench.Step),
                bench.Pass
            );

            Assert.Equal(((UsbStatus.Ok, 2), 7, 8), (result, _report[0], _report[1]));
            bench.AssertQuiet();
        });

    [Fact]
    public void A_program_that_is_held_up_at_any_moment_does_not_time_out() => Moments.Each(least: 50, moment =>
        {
            using OtgBench bench = new();
            var pipe = bench.OpenPipe(interval: 2);
            bench.Chip.After(TimeSpan.FromMilliseconds(2), () => bench.Fake.Send(3, 7));

            var result = moment.Run(
                bench.Chip,
                () => pipe.ReadAsync(_report),
                () => bench.Chip.Advance(TimeSpan.FromMilliseconds(300)),
                bench.Pass
            );

            Assert.Equal((UsbStatus.Ok, 1), result);
        });

    [Fact]
    public void A_read_that_is_cancelled_at_any_moment_loses_no_report() => Moments.Each(least: 50, moment =>
        {
            using OtgBench bench = new();
            var pipe = bench.OpenPipe(interval: 2);
            bench.Chip.After(TimeSpan.FromMilliseconds(2), () =>
                Array.ForEach<byte>([1, 2, 3], value => bench.Fake.Send(3, value))
            );
            int pollsAtCancellation = 2;

            var (status, _) = moment.Run(
                bench.Chip,
                () => pipe.ReadAsync(_report, null, moment.Token),
                () =>
                {
                    pollsAtCancellation = bench.Fake.Polls;
                    moment.Cancel();
                },
                bench.Pass
            );

            Assert.Contains(status, (UsbStatus[])[UsbStatus.Ok, UsbStatus.Cancelled]);
            Assert.InRange(bench.Fake.Polls, 0, pollsAtCancellation + 1);
            bench.AssertQuiet();
            for (int next = status == UsbStatus.Ok ? 2 : 1; next <= 3; next++)
            {
                Assert.Equal(
                    ((UsbStatus.Ok, 1), next),
                    (bench.Finish(moment.Thread, pipe.ReadAsync(_report)), _report[0])
                );
            }
        });

    [Fact]
    public void Unplugging_at_any_moment_ends_the_read() => Moments.Each(least: 30, moment =>
        {
            using OtgBench bench = new();
            var pipe = bench.OpenPipe(interval: 255);
            bench.Chip.After(TimeSpan.FromMilliseconds(2), bench.Core.Unplug);

            var result = moment.Run(bench.Chip, () => pipe.ReadAsync(_report), bench.Core.Unplug, bench.Pass);

            Assert.Equal((UsbStatus.Disconnected, 0), result);
            bench.AssertQuiet();
        });

    [Fact]
    public void The_interval_is_kept_within_a_read_and_between_reads()
    {
        using OneThread thread = new();
        using OtgBench bench = new();
        var pipe = bench.OpenPipe(interval: 10);
        var start = bench.Chip.Time;

        Assert.Equal(
            (UsbStatus.Timeout, 0),
            bench.Finish(thread, pipe.ReadAsync(_report, TimeSpan.FromMilliseconds(95)))
        );
        Assert.Equal((10, 95), (bench.Fake.Polls, (bench.Chip.Time - start).TotalMilliseconds));

        bench.Fake.Send(3, 1);
        Assert.Equal((UsbStatus.Ok, 1), bench.Finish(thread, pipe.ReadAsync(_report)));
        Assert.InRange((bench.Chip.Time - start).TotalMilliseconds, 100, 102);
    }

    [Fact]
    public void Polling_calls_have_the_bus_between_polls_and_a_release_ends_the_read()
    {
        using OneThread thread = new();
        using OtgBench bench = new();
        var pipe = bench.OpenPipe(interval: 10);
        var reading = pipe.ReadAsync(_report);
        bench.Chip.Advance(TimeSpan.FromMilliseconds(2));
        thread.AssertWaits(reading);

        Assert.Equal((UsbStatus.Busy, 0), thread.Finish(pipe.ReadAsync(_report)));
        Assert.Equal(UsbStatus.Ok, bench.Host.Bus.Control(bench.Device, new(0x80, 6, 0x100, 0, 8), new byte[8], out _));
        Assert.Equal(UsbStatus.Ok, bench.Host.Bus.Release(bench.Device));
        Assert.Equal((UsbStatus.Disconnected, 0), bench.Finish(thread, reading));
    }

    [Fact]
    public void Pipes_that_poll_in_every_frame_starve_nobody()
    {
        using OneThread thread = new();
        using OtgBench bench = new();
        var limit = TimeSpan.FromMilliseconds(10);
        var reads = Array.ConvertAll<byte, Task<(UsbStatus, int)>>([1, 2, 3], number =>
            bench.OpenPipe(1, number).ReadAsync(_report).AsTask()
        );
        SetupPacket request = new(0x80, 6, 0x100, 0, 8);

        Assert.Equal(
            (UsbStatus.Ok, 8),
            bench.Finish(thread, bench.Host.ControlAsync(bench.Device, request, _report, limit))
        );
        var polling = bench.Host.RunAsync(() => bench.Host.Bus.Control(bench.Device, request, _report, out _), limit);
        Assert.Equal(UsbStatus.Ok, bench.Finish(thread, polling));
        for (int number = 3; number > 0; number--)
        {
            bench.Fake.Send(number, new byte[number]);
            Assert.Equal(
                (UsbStatus.Ok, number),
                bench.Finish(thread, new ValueTask<(UsbStatus, int)>(reads[number - 1]))
            );
        }
    }

    [Fact]
    public void A_halt_can_be_cleared_after_a_cancellation_at_any_moment() => Moments.Each(least: 40, moment =>
        {
            using OtgBench bench = new();
            var pipe = bench.OpenPipe(interval: 1);
            UsbStatus Read() => bench.Finish(moment.Thread, pipe.ReadAsync(_report)).Status;
            bench.Fake.Send(3, 1);
            bench.Fake.Send(3, 2);
            Assert.Equal(UsbStatus.Ok, Read());
            bench.Fake.Halt(3);
            Assert.Equal(UsbStatus.Stall, Read());

            if (
                moment.Run(bench.Chip, () => pipe.ClearHaltAsync(null, moment.Token), moment.Cancel, bench.Pass)
                != UsbStatus.Ok
            )
            {
                Assert.Equal(UsbStatus.Ok, bench.Finish(moment.Thread, pipe.ClearHaltAsync()));
            }

            Assert.Equal((UsbStatus.Ok, 2), (Read(), _report[0]));
        });

    [Fact]
    public void Unfit_endpoints_buffers_and_packets_are_refused()
    {
        using OneThread thread = new();
        using OtgBench bench = new();
        UsbStatus Read(InterruptEndpoint endpoint, int room) =>
            bench.Finish(thread, bench.Host.OpenPipe(bench.Device, endpoint).ReadAsync(new byte[room])).Status;
        bench.Fake.Send(3, new byte[9]);

        Assert.Equal(UsbStatus.InvalidArgument, Read(new(0, 8, 1), 8));
        Assert.Equal(UsbStatus.InvalidArgument, Read(new(3, 65, 1), 65));
        Assert.Equal(UsbStatus.BufferTooSmall, Read(new(3, 8, 1), 7));
        Assert.Equal(UsbStatus.TransferError, Read(new(3, 8, 1), 16));
    }
}
