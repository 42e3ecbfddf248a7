namespace Svd.Tests;

/// <summary>One run of an async call, in which something happens at one moment.</summary>
internal sealed class Moment(int index, OneThread thread) : IDisposable
{
    private readonly CancellationTokenSource _cancellation = new();
    private int _seen;
    private bool _isHappening;

    public OneThread Thread => thread;

    public CancellationToken Token => _cancellation.Token;

    public bool HasCome => _seen > index;

    public void Cancel() => _cancellation.Cancel();

    /// <summary>
    /// Runs the call to its end. <paramref name="happen"/> runs before one of its accesses or during one of its sleeps;
    /// <paramref name="whenAsleep"/> moves the hardware on in the other sleeps.
    /// </summary>
    public T Run<T>(Simulator chip, Func<ValueTask<T>> call, Action happen, Action whenAsleep)
    {
        using var scope = Bus.Use(new InterleavingChip(chip, () => Offer(happen)));
        var running = call();
        for (int sleeps = 0; sleeps < 100; sleeps++)
        {
            thread.RunReady();
            if (running.IsCompleted)
            {
                return running.Result;
            }

            if (!Offer(happen))
            {
                Undisturbed(whenAsleep);
            }
        }

        throw new Xunit.Sdk.XunitException($"With the event at moment {index}, the call never ends.");
    }

    public void Dispose() => _cancellation.Dispose();

    private bool Offer(Action happen)
    {
        bool isNow = !_isHappening && _seen++ == index;
        if (isNow)
        {
            Undisturbed(happen);
        }

        return isNow;
    }

    private void Undisturbed(Action action)
    {
        _isHappening = true;
        action();
        _isHappening = false;
    }
}

internal static class Moments
{
    /// <summary>Runs the test for each moment, until the call ends before it.</summary>
    /// <param name="least">How many moments there have to be, so that the sweep cannot be empty.</param>
    /// <param name="test">Has to call <see cref="Moment.Run"/>.</param>
    /// <param name="skip">Tells the moments to pass over.</param>
    public static void Each(int least, Action<Moment> test, Func<int, bool> skip = null)
    {
        for (int index = 0; ; index++)
        {
            if (skip?.Invoke(index) == true)
            {
                continue;
            }

            using var thread = new OneThread();
            using var moment = new Moment(index, thread);
            test(moment);
            if (!moment.HasCome)
            {
                Assert.InRange(index, least, int.MaxValue);
                return;
            }
        }
    }
}
