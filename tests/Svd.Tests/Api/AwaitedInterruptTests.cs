using Demo;
using Svd.Firmware;
using Svd.Simulation;
using static Demo.Peripherals;

namespace Svd.Tests.Api;

public sealed class AwaitedInterruptTests : IDisposable
{
    private static readonly TimeSpan s_patience = TimeSpan.FromMinutes(1);

    private readonly Simulator _chip = Simulator.Attach(Demo.Device.Map);
    private readonly List<string> _log = [];

    private enum Line
    {
        First = 3,
    }

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    public void Dispose() => _chip.Dispose();

    [Fact]
    public async Task A_wait_is_latched_and_wakes_every_waiter_after_the_handler()
    {
        _chip.OnInterrupt(Line.First, () => _log.Add("handler"));
        Task[] waits = [.. Enumerable.Range(0, 2).Select(_ => Interrupts.WaitAsync(Line.First, Token).AsTask())];
        Assert.DoesNotContain(waits, wait => wait.IsCompleted);
        _chip.RaiseInterrupt(Line.First);
        Assert.All(waits, wait => Assert.True(wait.IsCompletedSuccessfully));

        _chip.RaiseInterrupt(Line.First);
        _chip.RaiseInterrupt(Line.First);
        await Interrupts.WaitAsync(Line.First, Token);
        Assert.False(Interrupts.WaitAsync(Line.First, Token).AsTask().IsCompleted);
        Assert.Equal(3, _log.Count);
    }

    [Fact]
    public async Task Without_a_handler_an_interrupt_is_disabled_until_the_next_wait()
    {
        Task first = Interrupts.WaitAsync(Line.First, Token).AsTask();
        Assert.Equal(1ul << 3, _chip.Read(0xE000_E100, 4));
        _chip.SetInterruptLine(Line.First, isHigh: true);
        Assert.Equal((true, 0ul), (first.IsCompleted, _chip.Read(0xE000_E100, 4)));
        await Interrupts.WaitAsync(Line.First, Token).AsTask().WaitAsync(TimeSpan.FromMinutes(1), Token);
        _chip.SetInterruptLine(Line.First, isHigh: false);
        Assert.False(Interrupts.WaitAsync(Line.First, Token).AsTask().IsCompleted);
    }

    [Fact]
    public async Task A_cancelled_wait_loses_no_interrupt()
    {
        using CancellationTokenSource source = new();
        Task cancelled = Interrupts.WaitAsync(Line.First, source.Token).AsTask();
        await source.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => cancelled);

        _chip.RaiseInterrupt(Line.First);
        Assert.True(Interrupts.WaitAsync(Line.First, source.Token).AsTask().IsCanceled);
        Assert.True(Interrupts.WaitAsync(Line.First, Token).AsTask().IsCompletedSuccessfully);
    }

    [Fact]
    public async Task Over_another_bus_a_wait_polls_the_pending_bit_and_enables_nothing()
    {
        // SimulatedInterruptTests has a handler that counts in USART2.BRR.
        using var scope = Bus.Use(new ForwardingBus(_chip));
        Task[] waits = [.. Enumerable.Range(0, 2).Select(_ => Interrupts.WaitAsync(Interrupt.USART2, Token).AsTask())];
        Assert.DoesNotContain(waits, wait => wait.IsCompleted);
        _chip.RaiseInterrupt(Interrupt.USART2);
        await Task.WhenAll(waits).WaitAsync(s_patience, Token);
        Assert.Equal((0ul, 0ul, 1u), (_chip.Read(0xE000_E104, 4), _chip.Read(0xE000_E204, 4), USART2.BRR.Read().Bits));

        using CancellationTokenSource source = new();
        Task third = Interrupts.WaitAsync(Interrupt.USART2, source.Token).AsTask();
        await source.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => third);
    }

    private sealed class ForwardingBus(IBus inner) : IBus
    {
        public ulong Read(ulong address, int bytes) => inner.Read(address, bytes);

        public void Write(ulong address, int bytes, ulong value) => inner.Write(address, bytes, value);
    }
}
