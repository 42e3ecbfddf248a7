namespace Svd.Model;

/// <summary>Bounds on an input, far above real files. docs/svd.md and docs/packs.md state them.</summary>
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

    /// <summary>Files in a zipped CMSIS-Pack.</summary>
    public const int PackEntries = 100_000;

    /// <summary>The archive's list of those files.</summary>
    public const int PackDirectoryBytes = 32 << 20;

    /// <summary>How many times its size an archive may unpack to, once that is more than one file may hold.</summary>
    public const int PackRatio = 200;

    /// <summary>Elements of a pack description that are about its parts.</summary>
    public const int PackElements = 200_000;

    /// <summary>Processors, memories and the like of one part, with those that it inherits.</summary>
    public const int PartProperties = 512;
}
