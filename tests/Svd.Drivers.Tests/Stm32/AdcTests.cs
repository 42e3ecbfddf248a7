using CsCheck;
using F405;
using static F405.Peripherals;

namespace Svd.Tests;

public sealed class AdcTests : IDisposable
{
    private static readonly AdcChannel<Wiring.ADC1>[] s_steps =
    [
        AdcChannel.Of(Wiring.ADC1.IN3.PA3, AdcV2.SampleTime.Cycles84),
        AdcChannel.Of(Wiring.ADC1.IN11.PC1, AdcV2.SampleTime.Cycles15),
        AdcChannel.Internal(Wiring.ADC1.Unit, 17, AdcV2.SampleTime.Cycles480),
    ];

    private Simulator _chip;
    private AdcModel _model;
    private AdcRing _ring;
    private int _converted;

    [Fact]
    public void Every_sample_arrives_once_and_in_order_or_an_overrun_is_reported()
    {
        (int overruns, int samples) = (0, 0);
        Seeded.Check(Gen.Select(Gen.Int[1, 3], Gen.Int[3, 20], Gen.Int[2, 60], Gen.Int), 400, test =>
        {
            var (steps, half, calm, seed) = test;
            var random = new Random(seed);
            Assert.Equal(Status.Ok, Open(s_steps[..steps], 2 * half));

            // Bursts of whole laps are the hard case: they leave the counter where it was.
            int Burst() =>
                random.Next(12) switch
                {
                    0 => half * random.Next(1, 5),
                    1 => random.Next(6 * half),
                    _ => random.Next(3),
                };
            void Convert() => _model.Convert(random.Next(calm) > 0 ? 0 : Burst());

            using var scope = Bus.Use(new InterleavingBus(_chip, Convert));
            int next = Restart();
            for (int read = 0; read < 150; read++)
            {
                ushort[] taken = new ushort[random.Next(steps, 3 * half)];
                var status = _ring.TryRead(taken, out int count);
                Assert.Equal(
                    [
                        .. Enumerable.Range(next, count).Select(index => Sample(index, s_steps[index % steps].Number)),
                        .. new ushort[taken.Length - count],
                    ],
                    taken
                );
                (next, samples) = (next + count, samples + count);
                if (status != Status.Ok)
                {
                    Assert.Equal((Status.Overrun, 0, Status.Overrun), (status, count, _ring.TryRead(taken, out _)));
                    (next, overruns) = (Restart(), overruns + 1);
                }
            }
        });

        Assert.InRange(overruns, 500, samples / 5);
    }

    [Fact]
    public void A_reader_that_keeps_up_gets_no_overrun() =>
        Seeded.Check(Gen.Select(Gen.Int[1, 30], Gen.Int[0, 1000].Array[100]), 100, test =>
        {
            var (half, bursts) = test;
            Open(s_steps[..1], 2 * half);
            int next = Restart();
            foreach (int burst in bursts)
            {
                _model.Convert(burst % (half + 1));
                Assert.Equal(Status.Ok, _ring.TryRead(new ushort[half], out int count));
                Assert.Equal(_converted, next += count);
            }
        });

    [Fact]
    public void A_blocking_read_outlasts_the_ring_and_has_a_bound()
    {
        AdcChannel<Wiring.ADC1>[] steps = [.. Enumerable.Range(0, 16).Select(rank => s_steps[rank % 3])];
        Open(steps, 64);
        ushort[] taken = new ushort[320];
        Assert.Equal(Status.Stopped, _ring.Read(taken, out _, 10));
        Restart();
        Assert.Equal(Status.Timeout, _ring.Read(taken, out _, 10));
        Assert.Equal(Status.InvalidArgument, _ring.Read(new ushort[17], out _, 10));

        _model.ConversionsPerPoll = 3;

        Assert.Equal((Status.Ok, 320), (_ring.Read(taken, out int count, 1000), count));
        Assert.Equal(Enumerable.Range(0, 320).Select(index => Sample(index, steps[index % 16].Number)), taken);
        Assert.Equal(
            (4u << 9, (1u << 3) | (7u << 21), 0x0081_0000u),
            (_chip.Peek(ADC1.SMPR2).Bits, _chip.Peek(ADC1.SMPR1).Bits, _chip.Peek(ADC123_COMMON.CCR).Bits)
        );
        Assert.Equal(GpioV2.Mode.Analog, _chip.Peek(GPIOC.MODER).MODER[1]);
        Assert.Equal(
            (Status.Ok, false, false),
            (_ring.Stop(), _chip.Peek(ADC1.CR2).ADON, _chip.Peek(DMA2.ST[4].CR).EN)
        );
    }

    [Fact]
    public void Faults_of_the_converter_and_the_stream_are_reported()
    {
        Open(s_steps, 12);
        Restart();
        _chip.Set(ADC1.SR, status => status.OVR, true);
        Assert.Equal(Status.Overrun, _ring.TryRead(new ushort[3], out _));
        Restart();
        _model.Convert(3);
        Assert.Equal((Status.Ok, 3), (_ring.TryRead(new ushort[3], out int count), count));

        Open(s_steps, 12, address: 0x1000_0000);
        Restart();
        _model.Convert(1);
        Assert.Equal(Status.HardwareError, _ring.TryRead(new ushort[3], out _));
    }

    [Fact]
    public void Unfit_settings_touch_nothing()
    {
        Assert.All(
            [
                Open([], 8),
                Open(s_steps, 4),
                Open(s_steps, 7),
                Open(s_steps, 65_536),
                Open(s_steps, 8, address: 0x2000_0001),
                Open([default], 8),
                Open([s_steps[0], AdcChannel.Of(Wiring.ADC1.IN3.PA3, AdcV2.SampleTime.Cycles3)], 8),
                Open([.. Enumerable.Repeat(s_steps[0], 17)], 64),
            ],
            status => Assert.Equal(Status.InvalidArgument, status)
        );
        Assert.Equal(Status.Stopped, _ring.Start());
        Assert.Empty(_chip.Trace);
    }

    public void Dispose() => _chip?.Dispose();

    private static ushort Sample(int index, int channel) => (ushort)((index << 5) | channel);

    [Theory]
    [InlineData(0x413, 18, false, true)]
    [InlineData(0x413, 16, false, false)]
    [InlineData(0x419, 18, false, false)]
    [InlineData(0x463, 18, false, false)]
    [InlineData(0x419, 18, true, true)]
    public void The_battery_is_connected_where_channel_18_means_it(
        uint device,
        int channel,
        bool asksForBattery,
        bool isConnected
    )
    {
        const AdcV2.SampleTime time = AdcV2.SampleTime.Cycles480;
        var step = asksForBattery
            ? AdcChannel.Battery(Wiring.ADC1.Unit, time)
            : AdcChannel.Internal(Wiring.ADC1.Unit, channel, time);
        Open(s_steps, 12);
        _chip.Poke(DBGMCU.IDCODE, new(device));
        _chip.Set(ADC123_COMMON.CCR, control => control.VBATE, !isConnected);

        AdcRing.Open(
            Wiring.ADC1.Unit,
            Wiring.ADC1.Dma.ADC1.DMA2_CH4,
            ADC123_COMMON,
            84_000_000,
            [step],
            new(0x2000_0000, 8),
            out _
        );

        Assert.Equal((true, isConnected), (_chip.Peek(ADC123_COMMON.CCR).TSVREFE, _chip.Peek(ADC123_COMMON.CCR).VBATE));
    }

    [Fact]
    public void The_temperature_sensor_gets_ten_microseconds_on_the_fastest_bus()
    {
        const int readsInAMicrosecond = 100 / 2;
        Open(s_steps, 12);
        _chip.ClearTrace();

        _ring.Start();

        Assert.InRange(
            _chip.Trace.Count(entry => entry is { IsWrite: false, Register: "ADC1.SR" }),
            10 * readsInAMicrosecond,
            1000
        );
    }

    private Status Open(AdcChannel<Wiring.ADC1>[] steps, int samples, nuint address = 0x2000_0000)
    {
        _chip?.Dispose();
        _chip = Simulator.Attach(Device.Map);
        _chip.AddMemory(new(0x2000_0000, 1024));
        _model = AdcModel.Attach(_chip, Wiring.ADC1.Unit, Wiring.ADC1.Dma.ADC1.DMA2_CH4, channel =>
            Sample(_converted++, channel)
        );
        return AdcRing.Open(
            Wiring.ADC1.Unit,
            Wiring.ADC1.Dma.ADC1.DMA2_CH4,
            ADC123_COMMON,
            84_000_000,
            steps,
            new(address, 2 * samples),
            out _ring
        );
    }

    private int Restart()
    {
        _ring.Stop();
        _converted = 0;
        Assert.Equal(Status.Ok, _ring.Start());
        return 0;
    }
}
