namespace Svd.Model;

/// <summary>A block of registers at a base address, or an array of them.</summary>
public sealed record Peripheral : DeviceItem
{
    internal Peripheral(string name, ulong baseAddress, Block block)
        : base(name)
    {
        BaseAddress = baseAddress;
        Block = block;
    }

    /// <summary>The address of the peripheral, or of an array's first element.</summary>
    public ulong BaseAddress { get; internal init; }

    /// <summary>Its registers and clusters.</summary>
    public Block Block { get; internal init; }

    /// <summary>The group, such as <c>GPIO</c>.</summary>
    public string? GroupName { get; internal init; }

    /// <summary>The name that the description gives its type.</summary>
    public string? TypeName { get; internal init; }

    /// <summary>What stands before each register's name: <c>prependToName</c>.</summary>
    public string Prefix { get; internal init; } = "";

    /// <summary>What stands after each register's name: <c>appendToName</c>.</summary>
    public string Suffix { get; internal init; } = "";

    /// <summary>
    /// In a family, the shared block that gives this its type. <see cref="Block"/> can differ from it in reset values,
    /// and lack some of it.
    /// </summary>
    internal SharedBlock? Shared { get; init; }
}
