namespace Svd.Stm32.Drivers;

/// <summary>The oscillator that the clocks come from.</summary>
public readonly struct ClockSource
{
    private ClockSource(uint frequency, SourceKind kind) => (Frequency, Kind) = (frequency, kind);

    /// <summary>HSI, at the frequency that it has after reset.</summary>
    public static ClockSource Internal => default;

    /// <summary>In Hz; 0 for <see cref="Internal"/>.</summary>
    internal uint Frequency { get; }

    internal SourceKind Kind { get; }

    internal bool IsExternal => Kind != SourceKind.Internal;

    internal bool IsBypassed => Kind >= SourceKind.Bypass;

    /// <summary>HSE, with a crystal of this frequency in Hz.</summary>
    public static ClockSource Crystal(uint frequency) => new(frequency, SourceKind.Crystal);

    /// <summary>HSE, with a logic-level clock of this frequency in Hz on OSC_IN.</summary>
    public static ClockSource Bypass(uint frequency) => new(frequency, SourceKind.Bypass);

    /// <summary>An H5's HSE, with a low-swing clock of this frequency in Hz on OSC_IN.</summary>
    public static ClockSource AnalogBypass(uint frequency) => new(frequency, SourceKind.AnalogBypass);
}

internal enum SourceKind : byte
{
    Internal,
    Crystal,
    Bypass,
    AnalogBypass,
}
