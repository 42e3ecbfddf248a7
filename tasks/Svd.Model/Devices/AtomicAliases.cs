namespace Svd.Model;

/// <summary>How far from a register the addresses are at which a write sets, clears or inverts bits.</summary>
internal sealed record AtomicAliases(uint Set, uint Clear, uint Toggle)
{
    /// <summary>As a register file has it.</summary>
    public override string ToString() =>
        $"{{set: {SvdNumber.Hex(Set)}, clear: {SvdNumber.Hex(Clear)}, toggle: {SvdNumber.Hex(Toggle)}}}";
}
