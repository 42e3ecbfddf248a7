namespace Svd.Model;

/// <summary>What a family or a CMSIS-Pack knows of a part beyond its registers.</summary>
internal sealed record Part(string Chip, string? CompiledNamespace)
{
    /// <summary>Set for a part of a CMSIS-Pack. Its registers are an SVD file's, and it has no units.</summary>
    public PackedNames? Packed { get; init; }

    public IReadOnlyList<MemoryArea> Memories { get; init; } = [];

    /// <summary>Where firmware puts its code, and its data.</summary>
    public (MemoryArea? Flash, MemoryArea? Ram) Boot { get; init; }

    /// <summary>The rate of SysTick or of a RISC-V's <c>mtime</c> after reset, in hertz.</summary>
    public uint? TimerFrequency { get; init; }

    public IReadOnlyList<PartPin> Pins { get; init; } = [];

    public IReadOnlyList<PartDmaChannel> DmaChannels { get; init; } = [];

    public IReadOnlyList<Unit> Units { get; init; } = [];
}

/// <summary>What a part of a CMSIS-Pack goes by, and the macros that its vendor's C code tests.</summary>
internal sealed record PackedNames(IReadOnlyList<string> Names, IReadOnlyList<string> Defines);

internal sealed record MemoryArea(string Name, string Kind, ulong Address, ulong Size);

/// <summary>A field at its absolute address, with its dotted name.</summary>
internal sealed record FieldPlace(string Name, ulong Address, int Offset, int Width);

/// <summary>A peripheral with what connects it to the rest of the part.</summary>
internal sealed class Unit(Peripheral peripheral)
{
    public Peripheral Peripheral { get; } = peripheral;

    public string? Bus { get; set; }

    public FieldPlace? Enable { get; set; }

    public FieldPlace? Reset { get; set; }

    /// <summary>The bit that reads 1 once the peripheral has left its reset.</summary>
    public FieldPlace? ResetDone { get; set; }

    /// <summary>Registers whose reset value is not that of the shared block.</summary>
    public IReadOnlyList<(string Path, ulong Value)> OwnResetValues { get; init; } = [];

    /// <summary>The paths of what its shared type has and it does not.</summary>
    public IReadOnlyList<string> Lacks { get; init; } = [];

    public List<(string Signal, InterruptLine Line)> Interrupts { get; } = [];

    public List<PinUse> Pins { get; } = [];

    public List<DmaUse> Dma { get; } = [];
}

internal sealed record PartPin(string Name, Unit Port, int Number);

internal sealed record PartDmaChannel(string Name, Unit Controller, int Number, int? MuxChannel);

internal sealed record PinUse(string Signal, PartPin Pin, int? Function, Remap? Remap);

/// <summary>
/// A field that moves all of a peripheral's pins. Bit n of <paramref name="Choices"/> is set if the value n leads to
/// the pin.
/// </summary>
internal sealed record Remap(FieldPlace Field, Unit Owner, uint Choices);

/// <summary>A request on one channel or, without a channel, on any that the controller or multiplexer serves.</summary>
internal sealed record DmaUse(string Signal, string Target, Unit Controller, int? Channel, int? Request);
