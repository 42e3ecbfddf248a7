namespace Svd.Model;

/// <summary>
/// A resolved, immutable device: nothing is inherited or left out any more, and arrays are still arrays.
/// </summary>
public sealed record DeviceModel
{
    internal DeviceModel(string name) => Name = name;

    /// <summary>The device's name.</summary>
    public string Name { get; internal init; }

    /// <summary>The description, on one line.</summary>
    public string? Description { get; internal init; }

    /// <summary>The processor, if the description names one.</summary>
    public Cpu? Cpu { get; internal init; }

    /// <summary>The peripherals, by address.</summary>
    public IReadOnlyList<Peripheral> Peripherals { get; internal init; } = [];

    /// <summary>The interrupts, by number.</summary>
    public IReadOnlyList<InterruptLine> Interrupts { get; internal init; } = [];

    /// <summary>
    /// Peripherals that a filter left out. They still take part in naming, so a filter renames nothing.
    /// </summary>
    internal IReadOnlyList<Peripheral> Omitted { get; init; } = [];

    /// <summary>The rate of SysTick or of a RISC-V's <c>mtime</c> as <c>Main</c> starts, in hertz; null if unknown.</summary>
    internal uint? TimerFrequency => RpSeries.ClockOf(Name) ?? Part?.TimerFrequency ?? Stm32Series.ResetClockOf(Name);

    /// <summary>Set when this is one part of a family or of a CMSIS-Pack.</summary>
    internal Part? Part { get; init; }

    /// <summary>Set when this stands for a register file, whose blocks have no address and are listed at 0.</summary>
    internal RegisterFile? Library { get; init; }

    /// <summary>Every register at its absolute address, with all arrays written out.</summary>
    public IEnumerable<MappedRegister> EnumerateRegisters() => Peripherals.SelectMany(MappedRegister.Of);

    /// <summary>Of a peripheral such as <c>PLIC</c> or <c>plic0</c>, also if a filter has left it out.</summary>
    internal ulong? AddressOf(string name) =>
        Peripherals
            .Concat(Omitted)
            .FirstOrDefault(each => each.Name.TrimEnd('0').Equals(name, StringComparison.OrdinalIgnoreCase))
            ?.BaseAddress;
}
