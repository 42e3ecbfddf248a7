using System.Runtime.CompilerServices;

namespace Svd.Simulation;

/// <summary>
/// Lets one thread through a <see cref="Gate"/> with no atomic operation, for a few instructions that cannot wait or
/// throw. The thread that takes the pass away pays for both, with a barrier on every core.
/// </summary>
internal sealed class Pass
{
    private const int PageBits = 12;

    private readonly Thread _holder = Thread.CurrentThread;
    private volatile bool _isInUse;
    private volatile bool _isRevoked;
    private nint _pageOfStack;

    /// <summary>No two living threads share a page of stack, and an address is far cheaper to get than the thread.</summary>
    public bool IsOfThisThread
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            byte local = 0;
            nint page = Unsafe.ByteOffset(ref Unsafe.NullRef<byte>(), ref local) >> PageBits;
            return page == _pageOfStack || NoteIfOfHolder(page);
        }
    }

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

    private bool NoteIfOfHolder(nint page)
    {
        if (_holder != Thread.CurrentThread)
        {
            return false;
        }

        _pageOfStack = page;
        return true;
    }
}
