namespace Svd.Simulation;

/// <summary>One access to a register.</summary>
public readonly struct TraceEntry
{
    private readonly Site _site;
    private readonly Lanes _lanes;

    internal TraceEntry(Site site, Lanes lanes, bool isWrite, ulong value)
    {
        _site = site;
        _lanes = lanes;
        IsWrite = isWrite;
        Value = value;
    }

    /// <summary>The alias that a write went to, if any.</summary>
    internal Alias Alias { get; init; }

    internal bool LacksKey { get; init; }

    /// <summary>The register's name, such as <c>DMA2.ST[3].CR</c>.</summary>
    public string Register => _site.Name;

    /// <summary>The address of the access: the register's, or that of the part or the atomic alias.</summary>
    public ulong Address => _site.Address + _lanes.Offset + Alias.Offset;

    /// <summary>The width of the access.</summary>
    public int Bytes => _lanes.Bytes;

    /// <summary>Whether the access was a write.</summary>
    public bool IsWrite { get; }

    /// <summary>What was written or read.</summary>
    public ulong Value { get; }

    /// <summary>
    /// Gives <c>USART1.CR1 &lt;- 0x00002008 { UE, TE }</c>, with <c>-&gt;</c> for a read. The byte after the first is
    /// <c>USART1.CR1+1</c>, and the atomic aliases are <c>|=</c>, <c>&amp;= ~</c> and <c>^=</c>.
    /// </summary>
    public override string ToString()
    {
        string place = _lanes.Offset == 0 ? Register : $"{Register}+{_lanes.Offset}";
        string sign = Alias.Kind switch
        {
            AliasKind.Set => "|= ",
            AliasKind.Clear => "&= ~",
            AliasKind.Toggle => "^= ",
            _ => IsWrite ? "<- " : "-> ",
        };
        string outcome = LacksKey ? " (ignored: wrong key)" : "";
        return $"{place} {sign}{_site.Shape.Describe(Value, _lanes, IsWrite)}{outcome}";
    }
}
