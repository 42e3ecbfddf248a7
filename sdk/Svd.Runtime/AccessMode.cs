using System.Diagnostics.CodeAnalysis;

namespace Svd;

internal static class AccessMode
{
    private const string SwitchName = "Svd.DirectAccess";

    /// <summary>A constant to the JIT and to ILCompiler, so the other mode's code disappears.</summary>
    [FeatureSwitchDefinition(SwitchName)]
    internal static bool IsDirect { get; } = AppContext.TryGetSwitch(SwitchName, out bool enabled) && enabled;
}
