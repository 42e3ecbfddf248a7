using System.Runtime.CompilerServices;

namespace Svd.Simulation;

/// <summary>
/// Lets one thread through a <see cref="Gate"/> with no atomic operation, for a few instructions that cannot wait or
/// throw. The thread that takes the pass away pays for both, with a barrier on every core.
/// </summary>
internal sealed class Pass
{
    private readonly Thread _holder = Thread.CurrentThread;
    private volatile bool _isInUse;
    private volatile bool _isRevoked;

    public bool IsOfThisThread => _holder == Thread.CurrentThread;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryUse()
    {
        if (!IsOfThisThread)
        {
            return false;
        }

        _isInUse = true;
        if (!_isRevoked)
        {
            return true;
        }

        Leave();
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Leave() => _isInUse = false;

    /// <summary>After the barrier, either the holder sees that it is revoked, or this thread sees that it is in use.</summary>
    public void Revoke()
    {
        _isRevoked = true;
        Interlocked.MemoryBarrierProcessWide();
        for (SpinWait spinner = default; _isInUse; )
        {
            spinner.SpinOnce();
        }
    }
}
