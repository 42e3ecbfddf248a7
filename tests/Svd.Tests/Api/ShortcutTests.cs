using Svd.Simulation;
using static Demo.Peripherals;

namespace Svd.Tests.Api;

/// <summary>With the trace off, plain accesses take a way of their own.</summary>
public class ShortcutTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Every_access_gives_the_same_with_the_trace_off(int seed)
    {
        DeviceMap map = seed == 1 ? Lab.Device.Map : Demo.Device.Map;
        Simulator[] chips = [new(map), new(map) { TraceLimit = 0 }];
        Slot[] slots = [.. ChipLayout.Of(map).Slots];
        Random random = new(seed);
        Assert.Contains(slots, slot => !ChipLayout.Of(map).Plain.Find(slot.First.Address).IsEmpty);
        for (int step = 0; step < 4000; step++)
        {
            (Slot slot, long value) = (
                slots[random.Next(slots.Length)],
                random.NextInt64(long.MinValue, long.MaxValue)
            );
            Assert.Equal(Access(chips[0], slot, value), Access(chips[1], slot, value));
        }

        static string Access(Simulator chip, Slot slot, long value)
        {
            try
            {
                if (value % 3 == 0)
                {
                    return $"{chip.Read(slot.First.Address, slot.Bytes)}";
                }

                chip.Write(slot.First.Address, slot.Bytes, (ulong)value);
                return "written";
            }
            catch (SimulationException refusal)
            {
                return refusal.Message;
            }
        }
    }

    [Fact]
    public void Endless_polling_is_still_noticed()
    {
        using var chip = Simulator.Attach(Demo.Device.Map);
        (chip.TraceLimit, chip.PollTimeout) = (0, TimeSpan.FromMilliseconds(20));

        var failure = Assert.Throws<SimulationException>(() =>
        {
            while (!USART1.CR1.Read().UE) { }
        });

        Assert.StartsWith("USART1.CR1 is being polled", failure.Message);
    }

    [Fact]
    public async Task No_access_falls_into_another_threads_hook()
    {
        using var chip = Simulator.Attach(Demo.Device.Map);
        (chip.TraceLimit, chip.PollTimeout) = (0, Timeout.InfiniteTimeSpan);
        int reads = 0;
        chip.OnWrite(USART1.DR, _ =>
        {
            chip.Set(USART1.CR1, control => control.UE, true);
            Thread.Sleep(1);
            chip.Set(USART1.CR1, control => control.UE, false);
        });
        var writing = Task.Run(
            () =>
            {
                for (int round = 0; round < 20; round++)
                {
                    int before = Volatile.Read(ref reads);
                    SpinWait.SpinUntil(() => Volatile.Read(ref reads) > before + 2);
                    USART1.DR.Write(new());
                }
            },
            TestContext.Current.CancellationToken
        );

        bool sawHalfOfAHook = false;
        for (; !writing.IsCompleted; Interlocked.Increment(ref reads))
        {
            sawHalfOfAHook |= USART1.CR1.Read().UE;
        }

        await writing;
        Assert.False(sawHalfOfAHook);
    }
}
