namespace Svd.Model;

/// <summary>The processor. <see cref="SvdCpu"/> has the rest of what an SVD file says about it.</summary>
public sealed record Cpu
{
    internal Cpu(string name) => Name = name;

    /// <summary>Such as <c>CM4</c> or <c>RV32IMAC</c>.</summary>
    public string Name { get; }

    /// <summary>Such as <c>r0p1</c>.</summary>
    public string? Revision { get; internal init; }

    /// <summary>Whether the processor is big-endian.</summary>
    public bool IsBigEndian { get; internal init; }

    /// <summary>Whether it has a floating-point unit.</summary>
    public bool HasFpu { get; internal init; }

    /// <summary>Whether that unit does double precision.</summary>
    public bool HasDoubleFpu { get; internal init; }

    /// <summary>How many bits an interrupt priority has.</summary>
    public int? PriorityBits { get; internal init; }

    /// <summary>Whether the description says that it has no DSP instructions.</summary>
    internal bool LacksDsp { get; init; }
}
