namespace Svd.Tests;

public class AsyncSemaphoreTests
{
    [Theory]
    [InlineData(null)]
    [InlineData((byte)7)]
    public void A_release_at_any_moment_lets_the_lock_be_taken(byte? process) => Moments.Each(least: 10, moment =>
        {
            using var cores = new Cores();
            var theirs = cores.OnOther(other => other.TryLock(5).Lease);
            void Release() =>
                cores.OnOther(_ =>
                {
                    theirs.Dispose();
                    return 0;
                });

            var lease = moment.Run(
                cores.Mine,
                () => cores.Async.LockAsync(5, process),
                Release,
                () =>
                {
                    Assert.False(moment.HasCome, "The interrupt was lost.");
                    Release();
                }
            );

            Assert.Equal((Status.Ok, Status.Busy), (lease.Status, cores.OnOther(other => other.TryLock(5).Status)));
            Assert.Equal(0u, cores.Listening);
            lease.Dispose();
            Assert.Equal(Status.Ok, cores.OnOther(other => other.TryLock(5).Status));
        });

    [Fact]
    public void A_notification_at_any_moment_is_taken_once() => Moments.Each(least: 8, moment =>
        {
            using var cores = new Cores();
            int sent = 0;
            void NotifyOnce() => _ = sent++ == 0 && cores.OnOther(other => other.Notify(3, 0)) == Status.Ok;

            var status = moment.Run(cores.Mine, () => cores.Async.WaitAsync(3), NotifyOnce, NotifyOnce);

            Assert.Equal((Status.Ok, 0u), (status, cores.Listening));
            Assert.Equal(Status.Timeout, moment.Thread.Finish(cores.Async.WaitAsync(3, TimeSpan.Zero)));
        });

    [Fact]
    public void A_lock_that_is_cancelled_at_any_moment_is_either_held_or_free() => Moments.Each(least: 10, moment =>
        {
            using var cores = new Cores();
            var theirs = cores.OnOther(other => other.TryLock(5).Lease);
            int Release(Semaphores other)
            {
                theirs.Dispose();
                return 0;
            }

            var lease = moment.Run(
                cores.Mine,
                () => cores.Async.LockAsync(5, null, null, moment.Token),
                moment.Cancel,
                () =>
                {
                    Assert.False(moment.HasCome, "The cancellation was lost.");
                    cores.OnOther(Release);
                }
            );

            cores.OnOther(Release);
            Assert.Equal((lease.IsHeld ? Status.Ok : Status.Cancelled, 0u), (lease.Status, cores.Listening));
            Assert.Equal(lease.IsHeld, H755.Peripherals.HSEM.R[5].Read().LOCK);
            lease.Dispose();
            Assert.Equal(Status.Ok, moment.Thread.Finish(cores.Async.NotifyAsync(5)));
        });

    [Fact]
    public void A_wait_that_is_cancelled_at_any_moment_leaves_the_notification() => Moments.Each(least: 8, moment =>
        {
            using var cores = new Cores();
            bool isSent = false;
            void Notify() => isSent = cores.OnOther(other => other.Notify(3, 0)) == Status.Ok;

            var status = moment.Run(
                cores.Mine,
                () => cores.Async.WaitAsync(3, null, moment.Token),
                moment.Cancel,
                () =>
                {
                    Assert.False(moment.HasCome, "The cancellation was lost.");
                    Notify();
                }
            );

            Assert.Equal(0u, cores.Listening);
            Assert.Contains(status, new[] { Status.Ok, Status.Cancelled });
            var left = moment.Thread.Finish(cores.Async.WaitAsync(3, TimeSpan.Zero));
            Assert.Equal(isSent && status == Status.Cancelled ? Status.Ok : Status.Timeout, left);
        });

    [Fact]
    public void Tasks_of_one_core_take_turns_and_one_that_gives_up_leaves_the_others_waiting()
    {
        using var thread = new OneThread();
        using var cores = new Cores();
        var first = thread.Finish(cores.Async.LockAsync(0, null, null, default));
        var impatient = cores.Async.LockAsync(0, null, TimeSpan.FromMilliseconds(1), default);
        var second = cores.Async.LockAsync(0, null, null, default);

        cores.Mine.Advance(TimeSpan.FromMilliseconds(1));
        Assert.Equal(Status.Timeout, thread.Finish(impatient).Status);
        thread.AssertWaits(second);
        first.Dispose();

        Assert.True(thread.Finish(second).IsHeld);
        Assert.Equal(Status.InvalidArgument, thread.Finish(cores.Async.WaitAsync(32, null, default)));
    }

    [Fact]
    public async Task Two_threads_interrupt_each_other_without_getting_stuck()
    {
        const int rounds = 300;
        Simulator[] chips = [new(H755.Device.Map), new(H755M4.Device.Map)];
        var model = new HsemModel(chips[0], chips[1], H755.Peripherals.HSEM);
        model.ConnectInterrupt(chips[0], H755.Wiring.HSEM.Interrupts.GLOBAL);
        model.ConnectInterrupt(chips[1], H755M4.Wiring.HSEM.Interrupts.GLOBAL);
        int counter = 0;

        await Task.WhenAll(
                Task.Run(
                    () => Count(chips[0], H755.Wiring.HSEM.Interrupts.GLOBAL),
                    TestContext.Current.CancellationToken
                ),
                Task.Run(
                    () => Count(chips[1], H755M4.Wiring.HSEM.Interrupts.GLOBAL),
                    TestContext.Current.CancellationToken
                )
            )
            .WaitAsync(TimeSpan.FromMinutes(2), TestContext.Current.CancellationToken);

        Assert.Equal(2 * rounds, counter);

        async Task Count<TInterrupt>(Simulator chip, TInterrupt interrupt)
            where TInterrupt : unmanaged, Enum
        {
            using var scope = Bus.Use(chip);
            var semaphores = Semaphores.Open(H755.Wiring.HSEM.Unit).ToAsync(interrupt);
            for (int round = 0; round < rounds; round++)
            {
                using var lease = await semaphores.LockAsync(0);
                int seen = counter;
                await Task.Yield();
                counter = lease.IsHeld ? seen + 1 : seen;
            }
        }
    }

    private sealed class Cores : IDisposable
    {
        private readonly Simulator _other = new(H755M4.Device.Map);

        public Cores()
        {
            new HsemModel(Mine, _other, H755.Peripherals.HSEM).ConnectInterrupt(
                Mine,
                H755.Wiring.HSEM.Interrupts.GLOBAL
            );
            Async = Semaphores.Open(H755.Wiring.HSEM.Unit).ToAsync(H755.Wiring.HSEM.Interrupts.GLOBAL);
        }

        public Simulator Mine { get; } = Simulator.Attach(H755.Device.Map);

        public AsyncSemaphores Async { get; }

        public uint Listening => Mine.Peek(H755.Peripherals.HSEM.IER[0]).Bits;

        public T OnOther<T>(Func<Semaphores, T> action)
        {
            using var scope = Bus.Use(_other);
            return action(Semaphores.Open(H755M4.Wiring.HSEM.Unit));
        }

        public void Dispose()
        {
            Mine.Dispose();
            _other.Dispose();
        }
    }
}
