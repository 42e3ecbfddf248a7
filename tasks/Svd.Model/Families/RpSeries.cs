namespace Svd.Model;

/// <summary>What follows from the name of a Raspberry Pi chip.</summary>
internal static class RpSeries
{
    public const uint Rp2040Clock = 125_000_000;
    public const uint Rp2350Clock = 150_000_000;

    public static bool IsRp2040(string device) => device.StartsWith("RP2040", StringComparison.OrdinalIgnoreCase);

    /// <summary>The RP2354 is one too, with a flash in its package.</summary>
    public static bool IsRp2350(string device) => device.StartsWith("RP235", StringComparison.OrdinalIgnoreCase);

    /// <summary>The core's clock after a firmware's start-up, in hertz; null for any other device.</summary>
    public static uint? ClockOf(string device) =>
        IsRp2040(device) ? Rp2040Clock
        : IsRp2350(device) ? Rp2350Clock
        : null;
}
