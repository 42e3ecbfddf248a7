using System.Diagnostics;
using System.Globalization;

namespace Svd.Firmware;

/// <summary>Stands in for <see cref="Routines"/> outside firmware, where the firmware compiler never gets.</summary>
internal static class Host
{
    private static readonly Lock s_sectionGate = new();
    private static uint s_timerFrequency = ConfiguredFrequency();

    /// <summary>For each open section of this thread, the processor that it masks.</summary>
    [ThreadStatic]
    private static Stack<IProcessor?>? s_sections;

    /// <summary>Null unless the current bus is a simulator.</summary>
    public static IProcessor? Processor => (Bus.CurrentOrNull as IProcessorBus)?.Processor;

    public static uint TimerFrequency
    {
        get => Processor?.TimerFrequency ?? s_timerFrequency;
        set
        {
            ArgumentOutOfRangeException.ThrowIfZero(value);
            if (Processor is { } processor)
            {
                processor.TimerFrequency = value;
            }
            else
            {
                s_timerFrequency = value;
            }
        }
    }

    /// <summary>The simulated chip's, else this machine's.</summary>
    public static TimeSpan Time => Processor?.Time ?? Stopwatch.GetElapsedTime(0);

    public static ValueTask AwaitInterrupt<TInterrupt>(TInterrupt interrupt, int number, CancellationToken token)
        where TInterrupt : unmanaged, Enum
    {
        if (Processor is not { } simulated)
        {
            return PendingPoll.WaitAsync(number, typeof(TInterrupt), token);
        }

        ValueTask wait = simulated.AwaitInterrupt(number, token);
        Interrupts.EnableAwaited(interrupt);

        // A line that is still high may be so for another task, which has to get its turn to clear the flag.
        return wait.IsCompletedSuccessfully && simulated.IsHigh(number) ? GiveWay() : wait;

        static async ValueTask GiveWay() => await Task.Yield();
    }

    /// <summary>Waits for the interrupt, until a <see cref="Time"/> or a cancellation.</summary>
    public static async ValueTask WaitAsync<TInterrupt>(TInterrupt interrupt, TimeSpan? end, CancellationToken token)
        where TInterrupt : unmanaged, Enum
    {
        using CancellationTokenSource giveUp = CancellationTokenSource.CreateLinkedTokenSource(token);
        using IDisposable? alarm = end is { } time ? CancelAt(time, giveUp) : null;
        try
        {
            await Interrupts.WaitAsync(interrupt, giveUp.Token);
        }
        catch (OperationCanceledException) when (giveUp.IsCancellationRequested) { }
    }

    public static void EnterSection()
    {
        IProcessor? processor = Processor;
        processor?.Mask();
        s_sectionGate.Enter();
        (s_sections ??= []).Push(processor);
    }

    public static void ExitSection()
    {
        s_sectionGate.Exit();
        s_sections?.Pop()?.Unmask();
    }

    public static void WaitForInterrupt()
    {
        if (Processor is not { } processor)
        {
            return;
        }

        // A program that sleeps in a section must not hold up those on other chips.
        int depth = s_sections?.Count ?? 0;
        Repeat(depth, s_sectionGate.Exit);
        try
        {
            processor.WaitForInterrupt();
        }
        finally
        {
            Repeat(depth, s_sectionGate.Enter);
        }
    }

    private static IDisposable? CancelAt(TimeSpan time, CancellationTokenSource source)
    {
        TimeSpan left = time - Time;
        if (left <= TimeSpan.Zero)
        {
            source.Cancel();
            return null;
        }

        if (Processor is { } processor)
        {
            return processor.At(time, source.Cancel);
        }

        // Rounded up, so that the time has passed when the wait ends.
        source.CancelAfter((int)Math.Min(Math.Ceiling(left.TotalMilliseconds), int.MaxValue));
        return null;
    }

    private static void Repeat(int times, Action action)
    {
        for (int time = 0; time < times; time++)
        {
            action();
        }
    }

    private static uint ConfiguredFrequency() =>
        uint.TryParse(AppContext.GetData("Svd.TimerFrequency") as string, CultureInfo.InvariantCulture, out uint hertz)
            ? hertz
            : 0;
}
