using System.Diagnostics.CodeAnalysis;

namespace Svd;

/// <summary>Constants to the JIT and to ILCompiler, so the other mode's code disappears.</summary>
internal static class AccessMode
{
    private const string DirectSwitch = "Svd.DirectAccess";

    [FeatureSwitchDefinition(DirectSwitch)]
    internal static bool IsDirect { get; } = AppContext.TryGetSwitch(DirectSwitch, out bool enabled) && enabled;

    /// <summary>Only the firmware build turns this on, by telling ILCompiler.</summary>
    [FeatureSwitchDefinition("Svd.Firmware")]
    internal static bool IsFirmware { get; }
}
