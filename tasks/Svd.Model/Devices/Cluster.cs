namespace Svd.Model;

/// <summary>A group of registers within a block, or an array of such groups.</summary>
public sealed record Cluster : BlockItem
{
    internal Cluster(string name, ulong offset, Block block)
        : base(name, offset) => Block = block;

    /// <summary>Its registers and clusters.</summary>
    public Block Block { get; internal init; }

    /// <summary>The name that the description gives its type.</summary>
    public string? TypeName { get; internal init; }

    internal override UInt128 ElementBytes => Block.Extent;

    internal override long ExpandedCount => Block.ExpandedCount;
}
