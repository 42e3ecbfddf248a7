namespace Svd.Simulation;

/// <summary>The code under test did what the chip does not allow, or waits for what cannot happen.</summary>
public sealed class SimulationException(string message) : InvalidOperationException(message);
