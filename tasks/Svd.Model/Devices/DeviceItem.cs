namespace Svd.Model;

/// <summary>What peripherals, clusters, registers and fields have in common.</summary>
public abstract record DeviceItem
{
    private protected DeviceItem(string name) => Name = name;

    /// <summary>The data sheet's name. An array's has no index: see <see cref="Dimension.NameOf"/>.</summary>
    public string Name { get; internal init; }

    /// <summary>The description, on one line.</summary>
    public string? Description { get; internal init; }

    /// <summary>The array's shape; null for a single item.</summary>
    public Dimension? Dimension { get; internal init; }

    /// <summary>Where the item is described.</summary>
    public SourceLocation Location { get; internal init; }

    /// <summary>For a misleading name that only C# keeps: what to use in its place.</summary>
    internal string? Obsolete { get; init; }

    internal int Count => Dimension?.Count ?? 1;

    internal string NameOf(int index) => Dimension?.NameOf(index) ?? Name;

    internal ulong OffsetOf(int index) => Dimension?.OffsetOf(index) ?? 0;

    internal string? DescriptionOf(int index) =>
        Dimension is null
            ? Description
            : Description
                ?.Replace("[%s]", "%s", StringComparison.Ordinal)
                .Replace("%s", Dimension.LabelOf(index), StringComparison.Ordinal);
}
