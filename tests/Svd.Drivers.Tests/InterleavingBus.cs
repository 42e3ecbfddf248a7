namespace Svd.Tests;

/// <summary>Lets something else happen before each access.</summary>
internal class InterleavingBus(IBus inner, Action before) : IBus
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

/// <summary>The same for a chip whose interrupts and time the program has to see.</summary>
internal sealed class InterleavingChip(Simulator chip, Action before) : InterleavingBus(chip, before), IProcessorBus
{
    public IProcessor Processor { get; } = ((IProcessorBus)chip).Processor;
}
