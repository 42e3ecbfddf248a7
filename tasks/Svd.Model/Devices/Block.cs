namespace Svd.Model;

/// <summary>The layout of a peripheral or cluster, apart from any address.</summary>
public sealed class Block
{
    internal Block(IEnumerable<BlockItem> items)
    {
        Declared = [.. items.OrderBy(item => item.Offset).ThenBy(item => item.Name, NaturalOrder.Instance)];
        Items = [.. Declared.Where(item => item.Obsolete is null)];
        foreach (BlockItem item in Declared)
        {
            UInt128 end = (UInt128)item.Offset + (item.Dimension?.Reach ?? 0) + item.ElementBytes;
            Extent = UInt128.Max(Extent, end);
            ExpandedCount = Math.Min(int.MaxValue, ExpandedCount + (item.Count * item.ExpandedCount));
        }
    }

    /// <summary>The registers and clusters, by offset.</summary>
    public IReadOnlyList<BlockItem> Items { get; }

    /// <summary>The items, and the obsolete ones that only C# keeps.</summary>
    internal IReadOnlyList<BlockItem> Declared { get; }

    /// <summary>The offset after the last register's last byte. It is wide, so that an overflow shows.</summary>
    internal UInt128 Extent { get; }

    /// <summary>Registers and fields with every array written out.</summary>
    internal long ExpandedCount { get; }
}

/// <summary>A register or a cluster.</summary>
public abstract record BlockItem : DeviceItem
{
    private protected BlockItem(string name, ulong offset)
        : base(name) => Offset = offset;

    /// <summary>Bytes from the start of the enclosing block.</summary>
    public ulong Offset { get; internal init; }

    /// <summary>The register, cluster or group that this is declared to be another view of.</summary>
    public string? Alternate { get; internal init; }

    internal abstract UInt128 ElementBytes { get; }

    internal abstract long ExpandedCount { get; }

    /// <summary>For formats whose arrays have one reset value: the single elements if they differ, else this.</summary>
    internal virtual IEnumerable<BlockItem> AsUniform() => [this];
}
