using Svd.MachineCode;

namespace Svd.Tests.Translation;

/// <summary>Tasks and interrupts. QEMU's clock counts instructions, so each run is the same.</summary>
public class AwaitTests
{
    // TIMER0 of the nRF51 holds its line high until its event is cleared.
    private static readonly string s_timer = $"""
        <device><name>Chip</name><size>32</size><resetValue>0</resetValue><peripherals><peripheral>
        <name>TIMER</name><baseAddress>0x40008000</baseAddress><interrupt><name>TIMER</name><value>8</value></interrupt>
        <registers>{Xml.Register("START", 0)}{Xml.Register("EVENT", 0x140)}{Xml.Register("SHORTS", 0x200)}
        {Xml.Register("WANTED", 0x304)}{Xml.Register("COMPARE", 0x540)}</registers></peripheral></peripherals></device>
        """;

    [Fact]
    public void A_level_wakes_once_for_each_event_and_nothing_is_allocated()
    {
        const string source = """
            TIMER.COMPARE.Write(1000); TIMER.SHORTS.Write(1); TIMER.WANTED.Write(1 << 16); TIMER.START.Write(1);
            (long before, int idle) = (0, 0);
            for (int count = 0; count <= 1000; count++)
            {
                await Interrupts.WaitAsync(Interrupt.TIMER);
                idle += TIMER.EVENT.Read() == 0 ? 1 : 0;
                TIMER.EVENT.Write(0);
                before = count == 0 ? GC.GetAllocatedBytesForCurrentThread() : before;
            }

            Console.Write($"{idle} {GC.GetAllocatedBytesForCurrentThread() - before}");
            """;
        using var rig = new Rig("M0") { CountsInstructions = true };
        Assert.Equal("0 0", rig.Boot(new(source) { Device = Inputs.Resolve(s_timer) }).Output);
    }

    [Theory]
    [InlineData("M0")]
    [InlineData("RV32")]
    public void A_deadline_ends_a_wait_by_interrupt_time_or_token_and_pooled_calls_allocate_nothing(string core)
    {
        string interrupt = core == "RV32" ? "CoreInterrupt.MachineSoftware" : "Interrupt.PORT";
        string source = $$"""
            using System.Diagnostics;
            using System.Runtime.CompilerServices;
            long before = 0;
            for (int round = 0; round < 3; round++)
            {
                ValueTask<long> slow = Sleep(30, default), quick = Sleep(10, default), endless = Sleep(-1, default);
                (long first, long second) = (await quick, await slow);
                Console.Write($"{first} {second} {endless.IsCompleted} ");
                Interrupts.Raise({{interrupt}});
                long third = await endless;
                Console.Write($"{third}, ");
                before = round == 0 ? GC.GetTotalAllocatedBytes() : before;
            }

            Console.Write($"{GC.GetTotalAllocatedBytes() - before} bytes, ");
            using CancellationTokenSource stop = new(5);
            Task<long> kept = Sleep(1000, stop.Token).AsTask();
            ValueTask plain = Interrupts.WaitAsync({{interrupt}});
            Console.Write($"{await new ValueTask<long>(kept)} {await Sleep(2, default)} {await kept} {plain.IsCompleted}");

            [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
            static async ValueTask<long> Sleep(int milliseconds, CancellationToken token)
            {
                long start = Stopwatch.GetTimestamp();
                await new Deadline(TimeSpan.FromMilliseconds(milliseconds), token).WaitAsync({{interrupt}});
                return (Stopwatch.GetTimestamp() - start + 5000) / 10_000;
            }
            """;
        using var rig = new Rig(core) { CountsInstructions = true };
        Assert.Equal(
            string.Concat(Enumerable.Repeat("10 30 False 30, ", 3)) + "0 bytes, 5 2 5 False",
            rig.Boot(new(source) { Device = Inputs.Resolve(InterruptTests.Svd) }).Output
        );
    }

    [Theory]
    [InlineData("await Interrupts.WaitAsync(CoreInterrupt.SysTick);")]
    [InlineData("await Once.Source.Task;")]
    public void No_wake_up_is_lost_wherever_the_interrupt_falls(string wait)
    {
        // It comes just once, a cycle later each time. To miss it is to sleep for ever.
        string source = $$"""
            for (uint cycles = 2; cycles < 1500; cycles++)
            {
                Once.Source = new();
                SysTick.Start(cycles);
                {{wait}}
            }

            return Once.Count == 1498 ? 0 : 1;
            static class Once
            {
                public static TaskCompletionSource Source;
                public static int Count;
                [InterruptHandler(CoreInterrupt.SysTick)] static void On() { SysTick.Stop(); Count += Source.TrySetResult() ? 1 : 0; }
            }
            """;
        using var rig = new Rig("M0") { CountsInstructions = true };
        Assert.Equal(0, rig.Boot(new(source)).ExitCode);
    }

    [Theory]
    [InlineData("M4", "Interrupt.PORT", "Interrupts.Raise(Interrupt.PORT);", "")]
    [InlineData("RV32", "CoreInterrupt.MachineSoftware", "Interrupts.Raise(CoreInterrupt.MachineSoftware);", "")]
    [InlineData(
        "RV32",
        "Interrupt.PORT",
        "PORT.SENDING.Write(0x1_0001); PORT.WANTED.Write(1);",
        "PORT.WANTED.Write(0);"
    )]
    public void All_waiters_wake_an_early_interrupt_is_kept_and_a_wait_can_be_cancelled(
        string core,
        string interrupt,
        string raise,
        string clear
    )
    {
        string source = $$"""
            Task both = Task.WhenAll(Wait("a", default), Wait("b", default));
            await Task.Delay(5);
            Console.Write("raise ");
            {{raise}}
            await both;
            await Wait("c", new CancellationTokenSource(5).Token);
            {{raise}}
            await Task.Delay(5);
            await Wait("d", default);

            static async Task Wait(string name, CancellationToken token)
            {
                try { await Interrupts.WaitAsync({{interrupt}}, token); {{clear}} Console.Write($"{name} "); }
                catch (OperationCanceledException) { Console.Write("cancelled "); }
            }
            """;
        using var rig = new Rig(core) { CountsInstructions = true };
        var run = rig.Boot(new(source) { Device = Inputs.Resolve(InterruptTests.Svd) });
        Assert.Equal(new ShellResult(0, "raise a b cancelled d "), run);
    }

    [Theory]
    [InlineData(
        """
            for (int round = 0; round < 2000; round++)
            {
                await Task.WhenAny(Interrupts.WaitAsync(Interrupt.PORT).AsTask(), Task.Delay(1));
            }
            """
    )]
    [InlineData(
        """
            Queue<TaskCompletionSource> turns = new();
            Task last = null;
            for (int task = 0; task < 60; task++) { last = HandOn(); }
            turns.Dequeue().SetResult();
            await last;
            async Task HandOn()
            {
                TaskCompletionSource turn = new();
                turns.Enqueue(turn);
                await turn.Task;
                if (turns.TryDequeue(out var next)) { next.SetResult(); }
            }
            """
    )]
    public void Abandoned_waits_fill_no_heap_and_a_chain_of_hand_overs_no_stack(string source)
    {
        using var rig = new Rig("M4") { CountsInstructions = true, Settings = target => target with { Stack = 2000 } };
        Assert.Equal(new ShellResult(0, ""), rig.Boot(new(source) { Device = Inputs.Resolve(InterruptTests.Svd) }));
    }

    [Fact]
    public void A_handler_can_cancel_and_the_callbacks_run_after_it()
    {
        const string source = """
            Button.Stop.Token.Register(() => Console.Write($"{Button.IsDone} {new string('!', 2)} "));
            SysTick.Start(100_000);
            try { await Task.Delay(-1, Button.Stop.Token); } catch (OperationCanceledException) { Console.Write("stopped"); }
            static class Button
            {
                public static readonly CancellationTokenSource Stop = new();
                public static bool IsDone;
                [InterruptHandler(CoreInterrupt.SysTick)] static void On() { Stop.Cancel(); IsDone = true; }
            }
            """;
        using var rig = new Rig("M0") { CountsInstructions = true };
        Assert.Equal(new ShellResult(0, "True !! stopped"), rig.Boot(new(source)));
    }

    [Fact]
    public void A_handler_that_waits_for_a_task_is_a_fault()
    {
        const string source = """
            Tick.Never = new TaskCompletionSource().Task;
            SysTick.Start(1000);
            Console.Write("started ");
            await Tick.Never;
            static class Tick { public static Task Never; [InterruptHandler(CoreInterrupt.SysTick)] static void On() => Never.Wait(); }
            """;
        using var rig = new Rig("M0") { CountsInstructions = true };
        Assert.Equal(new ShellResult(134, "started A handler waits for a task.\n"), rig.Boot(new(source)));
    }

    [Fact]
    public void A_program_pays_only_for_what_it_reaches()
    {
        (string Source, string[] Parts)[] programs =
        [
            ("Console.Write(args.Length); try { Console.Write(1); } finally { Console.Write(2); }", []),
            ("Console.Write(new object().GetHashCode());", ["svd_collect"]),
            ("try { Console.Write(args[0]); } catch { }", ["svd_land"]),
            ("await Task.Yield();", ["svd_collect", "Scheduler"]),
            ("await Task.WhenAll(Task.Delay(1), Task.Delay(2));", ["svd_collect", "Scheduler", "svd_time"]),
        ];
        string[] all = [.. programs.SelectMany(program => program.Parts).Distinct()];
        using var rig = new Rig("M4");
        foreach (var (source, parts) in programs)
        {
            var image = rig.Build(new(source));
            string report = File.ReadAllText(image.Files[3]);
            Assert.Equal(parts.Order(), all.Where(report.Contains).Order());
            Assert.Null(image.Stack.Obstacle);
        }
    }
}
