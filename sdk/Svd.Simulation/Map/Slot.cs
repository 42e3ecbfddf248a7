namespace Svd.Simulation;

/// <summary>One register at its address.</summary>
internal sealed record Site(string Name, ulong Address, RegisterShape Shape);

/// <summary>All registers of one address and width.</summary>
internal sealed class Slot(int index, Site[] sites, int storage, int latch)
{
    private readonly ViewChooser? _views = sites.Length == 1 ? null : new(sites);

    public int Index { get; } = index;

    public int Bytes { get; } = sites[0].Shape.Bytes;

    public ulong Mask { get; } = sites[0].Shape.Mask;

    public bool IsAlone => _views is null;

    public Site First { get; } = sites[0];

    public Site? Reader { get; } = Array.Find(sites, site => site.Shape.Behaviour.CanRead);

    public Site? Writer { get; } = Array.Find(sites, site => site.Shape.Behaviour.CanWrite);

    public BitRules Rules { get; } = sites.Length == 1 ? sites[0].Shape.Rules : new(sites.Select(site => site.Shape));

    /// <summary>Where the bits are in a chip's state. Readable registers that overlap share their bytes.</summary>
    public int Storage { get; } = storage;

    /// <summary>
    /// Where a write-only register that shares its address with a readable one keeps its last write; else -1.
    /// </summary>
    public int Latch { get; } = latch;

    /// <summary>Whether the simulated processor has its value.</summary>
    public bool IsOfProcessor { get; init; }

    /// <summary>The reset bits here, each with the register that reports the end of its reset.</summary>
    public (ResetGate Gate, Slot Done)[] Gates { get; set; } = [];

    /// <summary>The slot of another width at this address.</summary>
    public Slot? Next { get; set; }

    /// <summary>The register that a handle of this type reads, else the first that can be read.</summary>
    public Site? ReaderFor(Type? handle) => ViewOf(handle) is { Shape.Behaviour.CanRead: true } view ? view : Reader;

    /// <summary>The register that a handle of this type writes, else the first that can be written.</summary>
    public Site? WriterFor(Type? handle) => ViewOf(handle) is { Shape.Behaviour.CanWrite: true } view ? view : Writer;

    private Site? ViewOf(Type? handle) => handle is null ? null : _views?.Of(handle);
}
