namespace Svd.Model;

/// <summary>Bounds on an input, far above real files. docs/svd.md states them.</summary>
internal static class Limits
{
    public const int FileBytes = 128 << 20;
    public const int Nesting = 64;
    public const int DerivationDepth = 256;
    public const int Dim = 65_536;
    public const int RegisterBits = 4096;

    /// <summary>Values in a YAML or JSON file, with aliases and includes written out.</summary>
    public const int DataNodes = 2_000_000;

    /// <summary>Registers and fields with every array written out.</summary>
    public const int ExpandedItems = 10_000_000;

    /// <summary>Registers, fields and enum values that the resolver builds, counting an indexed array once.</summary>
    public const int ResolvedItems = 1_000_000;
}
