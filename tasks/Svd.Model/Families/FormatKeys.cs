namespace Svd.Model;

/// <summary>The keys of each mapping in a family's files. A test holds <c>schemas/</c> to these lists.</summary>
internal static class FormatKeys
{
    public static string[] Family { get; } =
    [
        "format",
        "name",
        "prefix",
        "version",
        "description",
        "authors",
        "license",
        "license_file",
        "include",
        "compiled",
        "parts",
    ];

    /// <summary>What a register file has besides its definitions.</summary>
    public static string[] RegisterFile { get; } = ["atomic_aliases"];

    public static string[] Aliases { get; } = ["set", "clear", "toggle"];

    public static string[] Block { get; } = ["extends", "description", "items"];

    public static string[] Item { get; } =
    [
        "name",
        "description",
        "byte_offset",
        "array",
        "block",
        "fieldset",
        "bit_size",
        "access",
        "reset_value",
        "write_effect",
        "read_effect",
        "atomic_aliases",
        "obsolete",
    ];

    public static string[] Array { get; } = ["len", "stride", "offsets"];

    public static string[] FieldSet { get; } = ["extends", "description", "bit_size", "fields"];

    public static string[] Field { get; } =
    [
        "name",
        "description",
        "bit_offset",
        "bit_size",
        "array",
        "enum",
        "write_enum",
        "access",
        "write_effect",
        "read_effect",
        "write_key",
        "write_default",
        "obsolete",
    ];

    public static string[] Enum { get; } = ["description", "bit_size", "variants"];

    public static string[] Variant { get; } = ["name", "description", "value"];

    /// <summary>A chip, once its part and core are laid over it.</summary>
    public static string[] Part { get; } =
    [
        "name",
        "chip",
        "description",
        "lenient",
        "cpu",
        "memory",
        "boot",
        "interrupts",
        "pins",
        "dma_channels",
        "peripherals",
    ];

    /// <summary>What a chip file has besides <see cref="Part"/>.</summary>
    public static string[] Variations { get; } = ["parts", "cores"];

    /// <summary>What a part or core has besides <see cref="Part"/>.</summary>
    public static string[] Difference { get; } = ["without", "like"];

    public static string[] Cpu { get; } = ["name", "fpu", "priority_bits", "timer_frequency"];

    public static string[] Memory { get; } = ["kind", "address", "size"];

    public static string[] Boot { get; } = ["flash", "ram"];

    public static string[] DmaChannel { get; } = ["dma", "channel", "dmamux_channel"];

    public static string[] Peripheral { get; } =
    [
        "address",
        "registers",
        "description",
        "bus",
        "enable",
        "reset",
        "reset_done",
        "reset_values",
        "lacks",
        "interrupts",
        "pins",
        "remap",
        "dma",
    ];

    public static string[] Remap { get; } = ["field", "values"];
}
