namespace Svd;

/// <summary>One peripheral of a part, as a driver takes it.</summary>
/// <typeparam name="TUnit">A marker that its signals share, so that another peripheral's do not compile.</typeparam>
/// <typeparam name="TBlock">Its registers.</typeparam>
public readonly struct Unit<TUnit, TBlock>(TBlock registers, ClockGate clock)
    where TUnit : struct
    where TBlock : struct
{
    /// <summary>The registers.</summary>
    public TBlock Registers { get; } = registers;

    /// <summary>The clock and reset bits.</summary>
    public ClockGate Clock { get; } = clock;
}
