namespace Svd.Tests;

public class AsyncUartTests
{
    private static readonly TimeSpan s_character = TimeSpan.FromMicroseconds(87);

    private enum Line
    {
        Serial = 37,
    }

    public static TheoryData<string> Ports => ["F103", "F405", "H533", "H755 low power"];

    [Theory]
    [MemberData(nameof(Ports))]
    public void A_character_at_any_moment_ends_the_read(string name) => Moments.Each(least: 8, moment =>
        {
            using var chip = Open(name, out var wire, out var serial);
            byte[] bytes = new byte[1];
            bool isSent = false;
            void SendOnce()
            {
                if (!isSent)
                {
                    wire.Receive(0x5A);
                }

                isSent = true;
            }

            var result = moment.Run(chip, () => serial.ReadAsync(bytes), SendOnce, SendOnce);

            Assert.Equal(((Status.Ok, 1), 0x5A), (result, bytes[0]));
            AssertQuiet(chip);
        });

    [Theory]
    [MemberData(nameof(Ports))]
    public void The_transmitter_can_become_ready_at_any_moment(string name) => Moments.Each(least: 20, moment =>
        {
            using var chip = Open(name, out var wire, out var serial);
            void Pass() => chip.Advance(s_character);

            var result = moment.Run(chip, SendAll, Pass, Pass);

            Assert.Equal(((Status.Ok, 3), Status.Ok), result);
            Assert.Equal([1, 2, 3], wire.Sent);
            Assert.InRange(chip.Time, 3 * s_character, 4 * s_character);
            AssertQuiet(chip);

            async ValueTask<((Status, int), Status)> SendAll() =>
                (await serial.WriteAsync(new byte[] { 1, 2, 3 }), await serial.FlushAsync());
        });

    [Theory]
    [MemberData(nameof(Ports))]
    public void A_read_that_is_cancelled_at_any_moment_loses_nothing(string name) => Moments.Each(least: 16, moment =>
        {
            using var chip = Open(name, out var wire, out var serial);
            (byte[] bytes, byte next) = (new byte[3], 1);

            var (status, count) = moment.Run(
                chip,
                () => serial.ReadAsync(bytes.AsMemory(0, 2), cancellationToken: moment.Token),
                moment.Cancel,
                () =>
                {
                    Assert.False(moment.HasCome, "The cancellation was lost.");
                    wire.Receive(next++);
                }
            );

            Assert.Equal(count == 2 ? Status.Ok : Status.Cancelled, status);
            AssertQuiet(chip);
            var rest = serial.ReadAsync(bytes.AsMemory(count));
            for (moment.Thread.RunReady(); next <= 3; moment.Thread.RunReady())
            {
                wire.Receive(next++);
            }

            Assert.Equal((Status.Ok, 3 - count), moment.Thread.Finish(rest));
            Assert.Equal([1, 2, 3], bytes);
        });

    [Theory]
    [MemberData(nameof(Ports))]
    public void A_write_that_is_cancelled_at_any_moment_counts_what_it_sent(string name) =>
        Moments.Each(least: 16, moment =>
        {
            using var chip = Open(name, out var wire, out var serial);
            byte[] bytes = [1, 2, 3];

            var (status, count) = moment.Run(
                chip,
                () => serial.WriteAsync(bytes, cancellationToken: moment.Token),
                moment.Cancel,
                () =>
                {
                    Assert.False(moment.HasCome, "The cancellation was lost.");
                    chip.Advance(s_character);
                }
            );

            Assert.Equal(count == 3 ? Status.Ok : Status.Cancelled, status);
            Assert.Equal(bytes[..count], wire.Sent);
            AssertQuiet(chip);
            chip.Advance(s_character);
            wire.CharacterTime = TimeSpan.Zero;
            Assert.Equal((Status.Ok, 3 - count), moment.Thread.Finish(serial.WriteAsync(bytes.AsMemory(count))));
            Assert.Equal(bytes, wire.Sent);
        });

    [Fact]
    public void A_time_out_is_in_the_chips_time_and_for_the_whole_call()
    {
        using var thread = new OneThread();
        using var chip = Open("F405", out var wire, out var serial);
        var read = serial.ReadAsync(new byte[2], TimeSpan.FromMilliseconds(10), default);

        chip.Advance(TimeSpan.FromMilliseconds(6));
        wire.Receive(1);
        thread.RunReady();
        chip.Advance(TimeSpan.FromMilliseconds(4) - TimeSpan.FromTicks(1));
        thread.AssertWaits(read);
        chip.Advance(TimeSpan.FromTicks(1));

        Assert.Equal((Status.Timeout, 1), thread.Finish(read));
        Assert.Equal((Status.Timeout, 0), thread.Finish(serial.ReadAsync(new byte[1], TimeSpan.Zero, default)));
        AssertQuiet(chip);
    }

    [Fact]
    public void A_read_and_a_write_share_the_interrupt_and_errors_are_reported()
    {
        using var thread = new OneThread();
        using var chip = Open("H533", out var wire, out var serial);
        var read = serial.ReadAsync(new byte[4], null, default);
        var write = serial.WriteAsync(new byte[] { 1, 2 }, null, default);

        Assert.Equal((Status.Busy, 0), thread.Finish(serial.ReadAsync(new byte[1], null, default)));
        Assert.Equal(Status.Busy, thread.Finish(serial.FlushAsync(null, default)));
        wire.Receive(7);
        thread.AssertWaits(write);
        chip.Advance(s_character);
        Assert.Equal((Status.Ok, 2), thread.Finish(write));
        wire.Receive(8, LineFaults.Framing);
        Assert.Equal((Status.FramingError, 1), thread.Finish(read));
        Assert.Equal(Status.Stopped, thread.Finish(default(Uart).ToAsync(Line.Serial).FlushAsync(null, default)));
    }

    [Fact]
    public void A_write_works_beside_a_receiver_with_a_handler()
    {
        using var thread = new OneThread();
        using var chip = UartTests.Open("F405", out var wire, out var uart);
        var serial = uart.ToAsync(Line.Serial);
        var receiver = new UartReceiver<long>();
        wire.ConnectInterrupt(Line.Serial);
        chip.OnInterrupt(Line.Serial, () =>
        {
            receiver.OnInterrupt();
            serial.OnInterrupt();
        });
        receiver.Start(uart);

        Assert.Equal((Status.Ok, 3), thread.Finish(serial.WriteAsync(new byte[] { 1, 2, 3 }, null, default)));
        wire.Receive(4);
        wire.Receive(5);

        Assert.Equal((Status.Ok, 2), (receiver.Read(new byte[4], out int count), count));
        Assert.Equal([1, 2, 3], wire.Sent);
    }

    private static Simulator Open(string name, out UsartModel wire, out AsyncUart serial)
    {
        var chip = UartTests.Open(name, out wire, out var uart);
        wire.CharacterTime = s_character;
        wire.ConnectInterrupt(Line.Serial);
        serial = uart.ToAsync(Line.Serial);
        return chip;
    }

    private static void AssertQuiet(Simulator chip) =>
        Assert.DoesNotContain(
            "IE",
            chip.Trace.Last(entry => entry.IsWrite && entry.Register.EndsWith(".CR1", StringComparison.Ordinal))
                .ToString()
        );
}
