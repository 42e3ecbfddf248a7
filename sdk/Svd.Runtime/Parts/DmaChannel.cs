namespace Svd;

/// <summary>A DMA channel or stream that the part has.</summary>
public readonly struct DmaChannel<TController>(TController controller, ClockGate clock, int channel, int muxChannel)
    where TController : struct
{
    /// <summary>The controller's registers.</summary>
    public TController Controller { get; } = controller;

    /// <summary>The controller's clock.</summary>
    public ClockGate Clock { get; } = clock;

    /// <summary>The index within the controller.</summary>
    public int Channel { get; } = channel;

    /// <summary>The request multiplexer's channel that feeds it; else -1.</summary>
    public int MuxChannel { get; } = muxChannel;
}
