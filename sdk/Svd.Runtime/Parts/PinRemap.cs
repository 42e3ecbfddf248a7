namespace Svd;

/// <summary>A field that moves all pins of a peripheral at once.</summary>
public readonly struct PinRemap(nuint address, int offset, int width, uint choices, ClockGate clock)
{
    /// <summary>The address of the field's register; 0 where there is none.</summary>
    public nuint Address { get; } = address;

    /// <summary>The field's lowest bit.</summary>
    public int Offset { get; } = offset;

    /// <summary>The field's width.</summary>
    public int Width { get; } = width;

    /// <summary>Bit n is set if the field's value n leads to this pin.</summary>
    public uint Choices { get; } = choices;

    /// <summary>The clock of the peripheral that holds the field.</summary>
    public ClockGate Clock { get; } = clock;
}
