namespace Svd.Tests;

/// <summary>Lets something else happen before each access.</summary>
internal sealed class InterleavingBus(IBus inner, Action before) : IBus
{
    public ulong Read(ulong address, int bytes)
    {
        before();
        return inner.Read(address, bytes);
    }

    public void Write(ulong address, int bytes, ulong value)
    {
        before();
        inner.Write(address, bytes, value);
    }
}
