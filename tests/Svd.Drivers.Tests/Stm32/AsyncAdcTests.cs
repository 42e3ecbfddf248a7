using F405;
using static F405.Peripherals;

namespace Svd.Tests;

public class AsyncAdcTests
{
    private const int Half = 4;

    [Fact]
    public void Half_of_the_ring_can_fill_at_any_moment() => Moments.Each(least: 40, moment =>
        {
            using var chip = Open(out var model, out var ring);
            ushort[] samples = new ushort[3 * Half];
            int steps = 0;

            // The halves come in two steps, so that the reader is never half a ring late. No time passes.
            void Convert() =>
                model.Convert(steps++ < 6 ? Half / 2 : throw new InvalidOperationException("An interrupt was lost."));
            var result = moment.Run(
                chip,
                () => ring.ReadAsync(samples),
                () => model.Convert(steps++ < 6 ? Half / 2 : 0),
                Convert
            );

            Assert.Equal((Status.Ok, samples.Length), result);
            Assert.Equal(Enumerable.Range(0, samples.Length), samples.Select(sample => (int)sample));
            Assert.True(chip.Peek(DMA2.ST[0].CR) is { EN: true, HTIE: false, TCIE: false, TEIE: false });
        });

    [Fact]
    public void A_read_that_is_cancelled_at_any_moment_stops_the_converter_and_its_stream() =>
        Moments.Each(least: 30, moment =>
        {
            using var chip = Open(out var model, out var ring);
            ushort[] samples = new ushort[2 * Half];

            var (status, count) = moment.Run(
                chip,
                () => ring.ReadAsync(samples, null, moment.Token),
                moment.Cancel,
                () =>
                {
                    Assert.False(moment.HasCome, "The cancellation was lost.");
                    model.Convert(Half);
                }
            );

            bool isCancelled = count < samples.Length;
            Assert.Equal(isCancelled ? Status.Cancelled : Status.Ok, status);
            Assert.Equal(Enumerable.Range(0, count), samples[..count].Select(sample => (int)sample));
            Assert.Equal((!isCancelled, !isCancelled), (chip.Peek(ADC1.CR2).ADON, chip.Peek(DMA2.ST[0].CR).EN));
            Assert.False(chip.Peek(DMA2.ST[0].CR).TCIE);
            Assert.Equal(Status.Ok, ring.Start());
            var again = ring.ReadAsync(new ushort[Half]);
            moment.Thread.AssertWaits(again);
            Assert.Equal(Status.Busy, ring.Start());
            model.Convert(Half);
            Assert.Equal((Status.Ok, Half), moment.Thread.Finish(again));
        });

    [Fact]
    public void A_silent_overrun_a_stop_and_a_time_out_end_a_read()
    {
        using var thread = new OneThread();
        using var chip = Open(out var model, out var ring);
        var read = ring.ReadAsync(new ushort[Half], TimeSpan.FromMilliseconds(5), default);
        Assert.Equal((Status.Busy, 0), thread.Finish(ring.ReadAsync(new ushort[Half], null, default)));
        model.Convert(1);
        chip.Advance(TimeSpan.FromMilliseconds(5));
        Assert.Equal((Status.Timeout, 1), thread.Finish(read));

        read = ring.ReadAsync(new ushort[Half], null, default);
        chip.Set(ADC1.SR, status => status.OVR, true);
        chip.Advance(TimeSpan.FromMilliseconds(20));
        Assert.Equal((Status.Overrun, 0), thread.Finish(read));

        ring.Start();
        read = ring.ReadAsync(new ushort[Half], null, default);
        thread.AssertWaits(read);
        ring.Stop();
        Assert.Equal((Status.Stopped, 0), thread.Finish(read));
    }

    private static Simulator Open(out AdcModel model, out AsyncAdcRing ring)
    {
        var chip = Simulator.Attach(Device.Map);
        chip.AddMemory(new(Memory.SRAM.Address, 64));
        ushort next = 0;
        model = AdcModel.Attach(chip, Wiring.ADC1.Unit, Wiring.ADC1.Dma.ADC1.DMA2_CH0, _ => next++);
        model.ConnectInterrupt(Wiring.DMA2.Interrupts.CH0);
        AdcRing.Open(
            Wiring.ADC1.Unit,
            Wiring.ADC1.Dma.ADC1.DMA2_CH0,
            ADC123_COMMON,
            16_000_000,
            [AdcChannel.Of(Wiring.ADC1.IN3.PA3, AdcV2.SampleTime.Cycles84)],
            new(Memory.SRAM.Address, 4 * Half),
            out var polled
        );
        ring = polled.ToAsync(Wiring.DMA2.Interrupts.CH0);
        Assert.Equal((Status.Stopped, Status.Ok), (polled.Start(), ring.Start()));
        return chip;
    }
}
