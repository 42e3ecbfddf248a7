namespace Svd.Simulation;

/// <summary>One access to a register.</summary>
public readonly struct TraceEntry
{
    private readonly Site _site;

    internal TraceEntry(Site site, bool isWrite, ulong value)
    {
        _site = site;
        IsWrite = isWrite;
        Value = value;
    }

    /// <summary>The register's name, such as <c>DMA2.ST[3].CR</c>.</summary>
    public string Register => _site.Name;

    /// <summary>The register's address.</summary>
    public ulong Address => _site.Address;

    /// <summary>The width of the access.</summary>
    public int Bytes => _site.Shape.Bytes;

    /// <summary>Whether the access was a write.</summary>
    public bool IsWrite { get; }

    /// <summary>What was written or read.</summary>
    public ulong Value { get; }

    /// <summary>Gives <c>USART1.CR1 &lt;- 0x00002008 { UE, TE }</c>, with <c>-&gt;</c> for a read.</summary>
    public override string ToString() => $"{Register} {(IsWrite ? "<-" : "->")} {_site.Shape.Describe(Value, IsWrite)}";
}
