using System.Runtime.CompilerServices;

namespace Svd.Simulation;

/// <summary>
/// A lock that hooks can enter again. It takes one atomic operation where <see cref="Monitor"/> takes two, and those
/// are most of an access.
/// </summary>
internal sealed class Gate
{
    // A test may move to another thread at each await. Threads that keep taking turns are better off with the lock.
    private const int MostPasses = 16;

    private static readonly Dictionary<int, Gate> s_awaitedByThread = [];

    private int _owner;
    private Pass? _pass;
    private int _passesGiven;

    /// <summary>The pass, in use, if this thread was the last to enter; else null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Pass? TryPass() => _pass is { } pass && pass.TryUse() ? pass : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Scope Enter()
    {
        int thread = Environment.CurrentManagedThreadId;
        int owner = Interlocked.CompareExchange(ref _owner, thread, 0);
        bool isTaken = owner == 0 || (owner != thread && Wait(thread));
        if (_passesGiven <= MostPasses && _pass is not { IsOfThisThread: true })
        {
            MovePass(isGuest: !isTaken && owner != thread);
        }

        return new(isTaken ? this : null);
    }

    /// <summary>A guest gets none, because the owner's hook goes on once it has left.</summary>
    private void MovePass(bool isGuest)
    {
        _pass?.Revoke();
        _pass = !isGuest && ++_passesGiven <= MostPasses ? new() : null;
    }

    /// <summary>
    /// False when the owner waits for this thread, as when the hooks of two chips reach each other. The owner then
    /// rests in a hook until this thread is done, so entering is as safe as it is for that hook.
    /// </summary>
    private bool Wait(int thread)
    {
        lock (s_awaitedByThread)
        {
            if (IsHeldUpBy(thread))
            {
                return false;
            }

            s_awaitedByThread[thread] = this;
        }

        SpinWait spinner = default;
        while (Interlocked.CompareExchange(ref _owner, thread, 0) != 0)
        {
            spinner.SpinOnce();
        }

        lock (s_awaitedByThread)
        {
            return s_awaitedByThread.Remove(thread);
        }
    }

    private bool IsHeldUpBy(int thread)
    {
        Gate? gate = this;
        for (int step = 0; gate is not null && step <= s_awaitedByThread.Count; step++)
        {
            int owner = Volatile.Read(ref gate._owner);
            if (owner == thread)
            {
                return true;
            }

            gate = s_awaitedByThread.GetValueOrDefault(owner);
        }

        return false;
    }

    public readonly ref struct Scope(Gate? entered)
    {
        /// <summary>False in a hook.</summary>
        public bool IsOutermost => entered is not null;

        public void Dispose()
        {
            if (entered is not null)
            {
                Volatile.Write(ref entered._owner, 0);
            }
        }
    }
}
