namespace Svd.Model;

/// <summary>Turns one flattened part into a device model.</summary>
internal sealed class PartResolver(DataMap part, Family family)
{
    private readonly DiagnosticList _diagnostics = family.Context.Diagnostics;

    public DeviceModel Resolve()
    {
        part.Checked(_diagnostics, FormatKeys.Part);
        InterruptLine[] interrupts =
        [
            .. part.EntriesOf("interrupts")
                .Select(entry => new InterruptLine(entry.KeyNode.Name, entry.Value.NumberUpTo(ushort.MaxValue), null))
                .OrderBy(line => line.Number)
                .ThenBy(line => line.Name, NaturalOrder.Instance),
        ];
        Dictionary<string, Unit> units = part.EntriesOf("peripherals").ToDictionary(entry => entry.Key, ResolveUnit);
        if (units.Values.Sum(unit => unit.Peripheral.Block.ExpandedCount) > Limits.ExpandedItems)
        {
            throw part.Refuse(
                ErrorCode.OverLimit,
                $"With its arrays written out, the part has more than {Limits.ExpandedItems} registers and fields, "
                    + "which is the limit. Use smaller arrays."
            );
        }

        WiringResolver wiring = new(part, units, interrupts, _diagnostics);
        MemoryArea[] memories = [.. part.EntriesOf("memory").Select(ResolveMemory).OrderBy(memory => memory.Address)];
        DataMap? boot = part.Optional("boot")?.Checked(_diagnostics, FormatKeys.Boot);
        DataMap? cpu = part.Optional("cpu")?.Checked(_diagnostics, FormatKeys.Cpu);
        return new(part.Required("name").PlainName)
        {
            Description = Definitions.DescriptionOf(part),
            Cpu = ResolveCpu(cpu),
            Interrupts = interrupts,
            Peripherals =
            [
                .. units
                    .Values.Select(unit => unit.Peripheral)
                    .OrderBy(item => item.BaseAddress)
                    .ThenBy(item => item.Name, NaturalOrder.Instance),
            ],
            Part = wiring.Resolve(
                new(part.Required("chip").PlainName, family.CompiledNamespace)
                {
                    Memories = memories,
                    TimerFrequency = cpu?.Optional("timer_frequency") is { } rate ? Hertz(rate) : null,
                    Boot = (
                        BootArea(memories, "flash", boot, 0x0800_0000),
                        BootArea(memories, "ram", boot, 0x2000_0000)
                    ),
                }
            ),
        };
    }

    private static Cpu? ResolveCpu(DataMap? cpu) =>
        cpu is null
            ? null
            : new(cpu.Required("name").PlainName)
            {
                HasFpu = FormatWords.Find(cpu.Optional("fpu"), FormatWords.Fpu) > 0,
                HasDoubleFpu = FormatWords.Find(cpu.Optional("fpu"), FormatWords.Fpu) == 2,
                PriorityBits = cpu.Optional("priority_bits")?.NumberUpTo(32),
            };

    private static uint Hertz(DataNode rate) =>
        rate.Number is > 0 and <= uint.MaxValue && char.IsAsciiHexDigit(rate.Text[^1])
            ? (uint)rate.Number
            : throw rate.Wrong("a number of hertz such as 16000000");

    /// <summary>
    /// The named memory, else the one at the usual address or the first of its kind, with those that follow it without
    /// a gap.
    /// </summary>
    private static MemoryArea? BootArea(MemoryArea[] memories, string kind, DataMap? boot, ulong usualAddress)
    {
        if (boot?.Optional(kind) is { } name)
        {
            return Array.Find(memories, memory => memory.Name == name.Text)
                ?? throw DataFile.Missing(name, "memory", memories.Select(memory => memory.Name));
        }

        MemoryArea[] ofKind = Array.FindAll(memories, memory => memory.Kind == kind);
        return (Array.Find(ofKind, memory => memory.Address == usualAddress) ?? ofKind.FirstOrDefault()) is { } first
            ? ofKind.Aggregate(first, (run, next) =>
                next.Address == run.Address + run.Size ? run with { Size = run.Size + next.Size } : run
            )
            : null;
    }

    /// <summary>
    /// A copy of the block in which one register, or one element of an array, has another reset value.
    /// </summary>
    private static Block WithReset(Block block, ReadOnlySpan<string> path, DataEntry entry)
    {
        string wanted = path[0];
        BlockItem? item = block.Items.FirstOrDefault(candidate =>
            candidate.Name == wanted || Enumerable.Range(0, candidate.Count).Any(i => candidate.NameOf(i) == wanted)
        );
        BlockItem[] elements =
            item is null ? []
            : item.Name == wanted ? [item]
            : [.. Enumerable.Range(0, item.Count).Select(i => ElementOf(item, i))];
        int index = Array.FindIndex(elements, element => element.Name == wanted);
        elements[Math.Max(index, 0)] = (index < 0 ? null : elements[index], path.Length) switch
        {
            (Register register, 1) => register with
            {
                ResetValue = RegisterFileReader.ResetValueOf(entry.Value, register.Size),
                ResetMask = Bits.Mask(register.Size),
            },
            (Cluster cluster, > 1) => cluster with { Block = WithReset(cluster.Block, path[1..], entry) },
            _ => throw DataFile.Missing(entry.KeyNode, "register", block.Items.Select(other => other.Name)),
        };
        return new(block.Items.Where(other => !ReferenceEquals(other, item)).Concat(elements));
    }

    private static BlockItem ElementOf(BlockItem array, int index) =>
        array with
        {
            Name = array.NameOf(index),
            Offset = array.Offset + array.OffsetOf(index),
            Dimension = null,
        };

    private MemoryArea ResolveMemory(DataEntry entry)
    {
        DataMap map = entry.Value.Checked(_diagnostics, FormatKeys.Memory);
        return new(
            entry.KeyNode.Name,
            map.Required("kind").Name,
            map.Required("address").Number,
            map.Required("size").Number
        );
    }

    private Unit ResolveUnit(DataEntry entry)
    {
        DataMap map = entry.Value.Checked(_diagnostics, FormatKeys.Peripheral);
        DataNode reference = map.Required("registers");
        string[] names = reference.Text.Split('/', 2);
        RegisterFile file = family.Registers(new DataText(reference.Location, names[0]));
        SharedBlock shared = (names is [_, var wanted] ? file.Blocks.Find(block => block.Name == wanted) : file.Main)
            ?? throw DataFile.Missing(reference, "block", file.Blocks.Select(block => $"{file.Name}/{block.Name}"));
        ulong address = map.Required("address").Number;
        if (address + shared.Block.Extent > (UInt128)ulong.MaxValue + 1)
        {
            throw map.Refuse(
                ErrorCode.InvalidAddress,
                $"{entry.Key}: its registers reach past the 64-bit address space. Correct the address."
            );
        }

        Block present = map.ItemsOf("lacks").Aggregate(shared.Block, LackingItems.Remove);
        Block own = map.EntriesOf("reset_values")
            .Aggregate(present, (block, reset) => WithReset(block, reset.Key.Split('.'), reset));
        Peripheral peripheral = new(entry.KeyNode.Name, address, own)
        {
            Description = Definitions.DescriptionOf(map) ?? shared.Description,
            Location = entry.Location,
            Shared = shared,
        };
        return new(peripheral)
        {
            Bus = map.Optional("bus")?.Name,
            Lacks = [.. map.ItemsOf("lacks").Select(path => path.Text)],
            OwnResetValues = [.. map.EntriesOf("reset_values").Select(reset => (reset.Key, reset.Value.Number))],
        };
    }
}
