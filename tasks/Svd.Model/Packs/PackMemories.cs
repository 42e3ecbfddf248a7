using System.Xml.Linq;

namespace Svd.Model;

/// <summary>A part's memories, and which of them firmware uses. docs/packs.md states the rules.</summary>
internal sealed class PackMemories
{
    // The SRAM region of Cortex-M. Some chips fault on an access that straddles its start.
    private const ulong SramStart = 0x2000_0000;
    private const ulong SramEnd = 0x4000_0000;

    private readonly List<PackMemory> _memories = [];
    private readonly XElement[] _algorithms;

    /// <param name="elements">The <c>memory</c> elements, outermost first.</param>
    /// <param name="algorithms">The <c>algorithm</c> elements, which tell flash from mask ROM.</param>
    public PackMemories(XElement[] elements, XElement[] algorithms)
    {
        _algorithms = algorithms;
        foreach (IGrouping<string, XElement> namesakes in elements.GroupBy(KeyOf))
        {
            _memories.AddRange(Extend([.. namesakes]).Where(memory => memory.Size > 0));
        }

        PackMemory[] all = [.. _memories];
        _memories.RemoveAll(outer => all.Any(inner => Supersedes(inner, outer)));
    }

    public IReadOnlyList<MemoryArea> Areas
    {
        get
        {
            Dictionary<string, int> uses = [];
            return [.. _memories.OrderBy(memory => memory.Start).Select(Numbered)];

            MemoryArea Numbered(PackMemory memory)
            {
                int use = uses[memory.Name] = uses.GetValueOrDefault(memory.Name) + 1;
                return AreaOf(memory) with { Name = use == 1 ? memory.Name : $"{memory.Name}_{use}" };
            }
        }
    }

    /// <summary>The memory that the pack marks for start-up code; null if it marks none, or several.</summary>
    public MemoryArea? Startup => _memories.FindAll(memory => memory.IsStartup) is [var only] ? AreaOf(only) : null;

    public (MemoryArea? Flash, MemoryArea? Ram) Boot()
    {
        PackMemory? flash = _memories
            .Where(memory => (memory.IsStartup || MayHoldCode(memory)) && !IsMaskRom(memory))
            .OrderByDescending(memory => memory.IsStartup)
            .ThenByDescending(memory => memory.Kind == "rom")
            .ThenBy(memory => memory.IsNonSecure)
            .ThenBy(memory => memory.AliasOf is not null)
            .ThenByDescending(memory => memory.IsDefault)
            .ThenByDescending(IsFlash)
            .ThenBy(memory => memory.Start)
            .FirstOrDefault();

        PackMemory? ram = RamBeside(flash);
        return (WithFollowers(flash, other: ram), WithFollowers(ram, other: flash));
    }

    private static string KeyOf(XElement memory) =>
        memory.Text("name") ?? memory.Text("id") ?? $"@{memory.Text("start")}";

    /// <summary>An element extends its namesake of an outer level. Namesakes side by side at two addresses are two.</summary>
    private static IEnumerable<PackMemory> Extend(XElement[] namesakes)
    {
        XElement[] outer = [.. namesakes.Where(element => element.Parent != namesakes[^1].Parent)];
        XElement[] inner = namesakes[outer.Length..];
        bool isForOneProcessor = inner[^1].Text("Pname") != inner[0].Text("Pname");
        return isForOneProcessor
            ? [new(namesakes)]
            : inner
                .GroupBy(element => element.Attribute("start").Number())
                .Select(own => new PackMemory([.. outer, .. own]));
    }

    /// <summary>Vendors also restate a family's memory under another name, or in the other style.</summary>
    private static bool Supersedes(PackMemory inner, PackMemory outer) =>
        inner.Overlaps(outer)
        && inner.AliasOf is null
        && inner.Elements[^1].Ancestors().Skip(1).Contains(outer.Elements[^1].Parent)
        && (inner.Start == outer.Start || inner.End > outer.End || inner.Start < outer.Start);

    private static bool IsSameStorage(PackMemory one, PackMemory other) =>
        one.Overlaps(other) || (one.AliasOf ?? one.Name) == (other.AliasOf ?? other.Name);

    private static bool IsInSramRegion(PackMemory memory) => memory.Start is >= SramStart and < SramEnd;

    private static MemoryArea AreaOf(PackMemory memory) => new(memory.Name, memory.Kind, memory.Start, memory.Size);

    /// <summary>The lower, the better for data. An object at address 0 would be null.</summary>
    private static (bool, bool, bool, bool, bool) Drawbacks(PackMemory ram) =>
        (ram.Start == 0, !ram.IsDefault, ram.IsNonSecure, ram.IsKept, ram.AliasOf is not null);

    private PackMemory? RamBeside(PackMemory? flash)
    {
        IEnumerable<PackMemory>? best = _memories
            .Where(memory => memory.Kind == "ram" && (flash is null || !IsSameStorage(memory, flash)))
            .GroupBy(Drawbacks)
            .MinBy(equals => equals.Key);
        if (best?.First() is not { } first)
        {
            return null;
        }

        // Where the main RAM lies below the SRAM region, a lesser one in it may be a peripheral's, and without a clock.
        return best.FirstOrDefault(memory => IsInSramRegion(memory) && (memory == first || memory.Size > first.Size))
            ?? first;
    }

    /// <summary>A chip without flash has only its boot ROM, and algorithms for flash outside it.</summary>
    private bool IsMaskRom(PackMemory rom) =>
        rom.Kind == "rom"
        && _algorithms.Length > 0
        && !_memories.Exists(view => IsSameStorage(view, rom) && (IsFlash(view) || IsProgrammable(view)));

    private bool IsProgrammable(PackMemory memory) =>
        _algorithms.Any(algorithm =>
            algorithm.Attribute("start").Number() is { } start
            && start < memory.End
            && memory.Start < (UInt128)start + (algorithm.Attribute("size").Number() ?? 0)
        );

    private bool MayHoldCode(PackMemory memory) =>
        memory is { Kind: "rom", IsExecutable: true } && (memory.IsDefault || IsFlash(memory) || IsOnlyRom(memory));

    private bool IsOnlyRom(PackMemory rom) =>
        !rom.Name.Contains("BOOT", StringComparison.OrdinalIgnoreCase)
        && !rom.Name.Contains("ROM", StringComparison.OrdinalIgnoreCase)
        && _memories.TrueForAll(memory =>
            memory is not { Kind: "rom", IsExecutable: true } || IsSameStorage(memory, rom)
        );

    private bool IsFlash(PackMemory memory) =>
        memory.IsCalledFlash
        || memory.Name == "IROM1"
        || _algorithms.Any(algorithm => algorithm.Attribute("start").Number() == memory.Start);

    /// <summary>The memory, with the default ones of its kind that follow it without a gap.</summary>
    private MemoryArea? WithFollowers(PackMemory? first, PackMemory? other)
    {
        if (first is null)
        {
            return null;
        }

        return _memories
            .Where(next => next is { IsDefault: true, IsKept: false, AliasOf: null, Start: not SramStart })
            .Where(next => next.Kind == first.Kind && next.IsNonSecure == first.IsNonSecure)
            .Where(next => next.Kind == "ram" || next.IsExecutable)
            .Where(next => other is null || (other.Kind != first.Kind && !IsSameStorage(next, other)))
            .OrderBy(next => next.Start)
            .Aggregate(AreaOf(first), (run, next) =>
                next.Start == (UInt128)run.Address + run.Size ? run with { Size = run.Size + next.Size } : run
            );
    }
}
