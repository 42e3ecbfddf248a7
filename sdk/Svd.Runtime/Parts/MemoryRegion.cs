namespace Svd;

/// <summary>A memory that the part has.</summary>
public readonly struct MemoryRegion(nuint address, nuint size)
{
    /// <summary>The first address.</summary>
    public nuint Address { get; } = address;

    /// <summary>The length in bytes.</summary>
    public nuint Size { get; } = size;
}
