namespace Svd.CompilerServices;

/// <summary>For generated code: how far a register's atomic aliases are from it.</summary>
public readonly struct AliasOffsets(uint set, uint clear, uint toggle)
{
    internal uint Set { get; } = set;

    internal uint Clear { get; } = clear;

    internal uint Toggle { get; } = toggle;
}
