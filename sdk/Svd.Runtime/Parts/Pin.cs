namespace Svd;

/// <summary>A pin that the part has.</summary>
public readonly struct Pin<TPort>(TPort port, ClockGate clock, int number)
    where TPort : struct
{
    /// <summary>The registers of its port.</summary>
    public TPort Port { get; } = port;

    /// <summary>The port's clock.</summary>
    public ClockGate Clock { get; } = clock;

    /// <summary>Its number within the port.</summary>
    public int Number { get; } = number;
}
