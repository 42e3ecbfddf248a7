namespace Svd.Model;

/// <summary>One version of one kind of peripheral, such as <c>usart_v2</c>.</summary>
internal sealed class RegisterFile(string name, string path)
{
    public string Name { get; } = name;

    public string Path { get; } = path;

    public string Kind => Name.Split('_')[0];

    /// <summary>In name order.</summary>
    public List<SharedBlock> Blocks { get; } = [];

    /// <summary>The blocks that are not a cluster within another.</summary>
    public IEnumerable<SharedBlock> Outermost =>
        Blocks.Where(block =>
            !Blocks.Any(other =>
                other.Block.Declared.Any(item => item is Cluster cluster && cluster.Block == block.Block)
            )
        );

    /// <summary>The block named like the kind, else the only outermost one.</summary>
    public SharedBlock? Main =>
        Blocks.Find(block => block.Name.Equals(Kind, StringComparison.OrdinalIgnoreCase))
        ?? (Outermost.ToArray() is [var only] ? only : null);

    public DeviceModel AsDevice() =>
        new(Name)
        {
            Library = this,
            Peripherals =
            [
                .. Outermost.Select(block => new Peripheral(block.Name, 0, block.Block)
                {
                    Description = block.Description,
                    Shared = block,
                }),
            ],
        };
}

/// <summary>A named block of a register file, with the block that it extends.</summary>
internal sealed record SharedBlock(RegisterFile File, string Name, string? Description, Block Block, SharedBlock? Base);
