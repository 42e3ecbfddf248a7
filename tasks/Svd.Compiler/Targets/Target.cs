namespace Svd.Compiler;

/// <summary>Where <c>Console</c> goes, unless the program has its own sink.</summary>
internal enum ConsoleKind
{
    Rtt,
    Semihosting,
    None,
}

/// <summary>The processor and memory that an image is for.</summary>
/// <param name="Core">The processor.</param>
/// <param name="Fpu">What floating-point instructions it has.</param>
/// <param name="Flash">Where the vector table and the code go.</param>
/// <param name="Ram">Where data and the stack go.</param>
internal sealed record Target(Core Core, Fpu Fpu, MemoryArea Flash, MemoryArea Ram)
{
    /// <summary>The name of the part or of the SVD file's device; empty without one.</summary>
    public string Device { get; init; } = "";

    /// <summary>The numbers of the device's interrupts.</summary>
    public IReadOnlySet<int> Interrupts { get; init; } = new HashSet<int>();

    /// <summary>A number can have several.</summary>
    public IReadOnlyList<(string Name, int Number)> InterruptNames { get; init; } = [];

    /// <summary>The address of a RISC-V's interrupt controller, or 0.</summary>
    public uint Plic { get; init; }

    /// <summary>The address of a RISC-V's software interrupt and timer, or 0.</summary>
    public uint Clint { get; init; }

    /// <summary>See <see cref="FlashConfiguration"/>.</summary>
    public uint? SecurityByte { get; init; }

    /// <summary>In bytes; null for what is left. With 0, the program may not allocate.</summary>
    public uint? Heap { get; init; }

    /// <summary>In bytes, where there is a heap; null to have it chosen.</summary>
    public uint? Stack { get; init; }

    /// <summary>What C's <c>malloc</c> can give out, in bytes; null to have it chosen.</summary>
    public uint? NativeHeap { get; init; }

    public ConsoleKind Console { get; init; }

    /// <summary>The rate of SysTick or of a RISC-V's <c>mtime</c> after reset, in hertz; null if unknown.</summary>
    public uint? TimerFrequency { get; init; }

    /// <summary>Set where the image is the one that a Raspberry Pi chip's boot ROM starts.</summary>
    public RpClocks? RpBoot { get; init; }

    /// <summary>The address of an STM32H7's PWR, where the chip needs its supply set up; else null.</summary>
    public uint? SupplyControl { get; init; }

    /// <summary>Null where the project does not say.</summary>
    public Supply? Supply { get; init; }

    /// <summary>Where an error belongs that has no line of its own.</summary>
    public SourceLocation Project { get; init; }

    public int InterruptCount => Interrupts.DefaultIfEmpty(-1).Max() + 1;
}
