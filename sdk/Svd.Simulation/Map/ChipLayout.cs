using System.Runtime.CompilerServices;

namespace Svd.Simulation;

/// <summary>What all simulators of one device share. It does not change once built.</summary>
internal sealed class ChipLayout
{
    private const string PartAdvice = "use its Read8, Write8, Read16, Write16, Read32 or Write32.";

    private static readonly ConditionalWeakTable<DeviceMap, ChipLayout> s_layouts = [];

    private readonly Dictionary<ulong, Slot> _byAddress = [];
    private readonly Dictionary<ulong, (Site Site, Alias Alias)> _aliases = [];
    private readonly ConditionalWeakTable<ChipLayout, StrongBox<ulong?>> _sharedAddresses = [];

    private ChipLayout(DeviceMap map)
    {
        (Device, IsBigEndian, Core, List<Site> sites, List<ResetGate> gates) = MapDecoder.Decode(map);
        Site[][] groups =
        [
            .. sites
                .GroupBy(site => (site.Address, site.Shape.Bytes))
                .OrderBy(group => group.Key)
                .Select(group => group.ToArray()),
        ];

        // Overlapping readable registers lie in one run of bytes. Runs grow from the front, and private cells from the
        // back. A run starts a word of its own, or an access would have to wait for the one before it.
        int length = (int)groups.Sum(group => (2L * group[0].Shape.Bytes) + sizeof(ulong));
        int back = length;
        ResetState = new(length);
        (ulong Address, int Storage, int Length) run = default;
        List<Slot> slots = [];
        foreach (Site[] group in groups)
        {
            (ulong address, int bytes) = (group[0].Address, group[0].Shape.Bytes);
            bool readable = group.Any(site => site.Shape.Behaviour.CanRead);
            int cell = group.All(site => site.Shape.Behaviour.CanRead) ? -1 : back -= bytes;
            if (readable)
            {
                run =
                    address - run.Address < (ulong)run.Length
                        ? run
                        : (address, WholeWords(run.Storage + run.Length), 0);
                run.Length = Math.Max(run.Length, (int)(address - run.Address) + bytes);
            }

            int storage = readable ? run.Storage + (int)(address - run.Address) : cell;
            int latch = readable && cell >= 0 ? InByteOrder(cell, bytes) : -1;
            Slot slot = new(slots.Count, group, InByteOrder(storage, bytes), latch)
            {
                IsOfProcessor = Core.Covers(address),
            };
            slot.Next = _byAddress.GetValueOrDefault(address);
            slots.Add(_byAddress[address] = slot);
        }

        Slots = slots;
        AddAliases(sites);
        AddGates(gates);
        Plain = new(slots);
        HasInterruptController = Core.IsRiscV || HasRegisterAt(CortexMRegisters.SetEnable);

        // Where overlapping registers disagree on the reset value, the widest wins.
        foreach (Slot slot in slots.OrderBy(slot => slot.Bytes))
        {
            ResetState.Set(slot.Storage, slot.Mask, (slot.Reader ?? slot.First).Shape.Reset);
        }

        static int WholeWords(int bytes) => (bytes + sizeof(ulong) - 1) / sizeof(ulong) * sizeof(ulong);

        // A big-endian chip's bytes lie back to front, so that every access to the state is little-endian.
        int InByteOrder(int at, int bytes) => IsBigEndian ? length - at - bytes : at;
    }

    public string Device { get; }

    public bool IsBigEndian { get; }

    public CoreFacts Core { get; }

    public bool HasInterruptController { get; }

    /// <summary>Of several devices, the one with the most is taken for the one that runs the program.</summary>
    public int ProcessorEvidence => (HasInterruptController ? 2 : 0) + (Core == CoreFacts.Unknown ? 0 : 1);

    public IReadOnlyList<Slot> Slots { get; }

    public PlainRegisters Plain { get; }

    public ChipState ResetState { get; }

    public static ChipLayout Of(DeviceMap map) => s_layouts.GetValue(map, static key => new(key));

    /// <exception cref="SimulationException">No register has this address and width.</exception>
    public Slot Find(ulong address, int bytes) => TryFind(address, bytes) ?? throw Unmapped(address, bytes);

    public Slot? TryFind(ulong address, int bytes)
    {
        _byAddress.TryGetValue(address, out Slot? slot);
        while (slot is not null && slot.Bytes != bytes)
        {
            slot = slot.Next;
        }

        return slot;
    }

    public bool TryFindAlias(ulong address, out (Site Site, Alias Alias) found) =>
        _aliases.TryGetValue(address, out found);

    public bool HasRegisterAt(ulong address) => _byAddress.ContainsKey(address);

    /// <summary>The lowest address at which both devices have a register.</summary>
    public ulong? SharedAddress(ChipLayout other) =>
        _sharedAddresses
            .GetValue(other, key => new(_byAddress.Keys.Where(key.HasRegisterAt).Min(address => (ulong?)address)))
            .Value;

    public SimulationException Unmapped(ulong address, int bytes)
    {
        if (_byAddress.TryGetValue(address, out Slot? slot))
        {
            return new(
                $"{slot.First.Name} at 0x{address:X8} is {slot.Bytes} bytes wide, but was accessed as {bytes}. "
                    + "Access it at its own width."
                    + (bytes < slot.Bytes ? $" For a part of it, {PartAdvice}" : "")
            );
        }

        if (TryFindAlias(address, out (Site Site, Alias Alias) aliased))
        {
            return new(
                $"0x{address:X8} is an atomic alias of {aliased.Site.Name}, "
                    + $"and takes only writes of {aliased.Site.Shape.Bytes} bytes. Use the register's own address."
            );
        }

        Site? nearest = Slots
            .Select(other => other.First)
            .MinBy(site => Math.Max(site.Address, address) - Math.Min(site.Address, address));
        string hint = nearest is null ? "" : $" The nearest is {nearest.Name} at 0x{nearest.Address:X8}.";
        Slot? around = Slots.FirstOrDefault(other => address - other.First.Address < (ulong)other.Bytes);
        return new(
            $"{Device} has no register at 0x{address:X8}.{hint} Check the block's address and any unchecked index."
                + (around is null ? "" : $" For a part of {around.First.Name}, {PartAdvice}")
        );
    }

    private void AddAliases(List<Site> sites)
    {
        foreach (Site site in sites)
        {
            foreach (Alias alias in site.Shape.Aliases)
            {
                _aliases.TryAdd(site.Address + alias.Offset, (site, alias));
            }
        }
    }

    // A filter on peripherals can leave either register out.
    private void AddGates(List<ResetGate> gates)
    {
        foreach (ResetGate gate in gates)
        {
            if (
                TryFind(gate.ResetAddress, sizeof(uint)) is { } reset
                && TryFind(gate.DoneAddress, sizeof(uint)) is { } done
            )
            {
                reset.Gates = [.. reset.Gates, (gate, done)];
            }
        }
    }
}
