namespace Svd.Simulation;

internal enum AliasKind : byte
{
    None,
    Set,
    Clear,
    Toggle,
}

/// <summary>An address at which a write changes only the bits of a register that it has ones for.</summary>
internal readonly record struct Alias(AliasKind Kind, uint Offset)
{
    /// <summary>The write to the register itself that does the same. A flag takes a 1 through any alias.</summary>
    public ulong AsPlainWrite(BitRules rules, ulong stored, ulong bits)
    {
        ulong kept = rules.IdleWrite(stored);
        ulong changed = Kind switch
        {
            AliasKind.Set => kept | bits,
            AliasKind.Clear => kept & ~bits,
            _ => kept ^ bits,
        };
        return changed | (bits & rules.ActOnOne);
    }
}
