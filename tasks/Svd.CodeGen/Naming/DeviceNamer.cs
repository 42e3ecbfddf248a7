namespace Svd.CodeGen;

/// <summary>Settles which peripherals share a type, and the names in the device's namespace.</summary>
internal static class DeviceNamer
{
    private static readonly string[] s_rootNamespaces = ["System", "Svd", "Microsoft"];

    // A peripheral or type with one of these names would hide, or be hidden by, something that nearly every program
    // uses.
    private static readonly string[] s_reserved =
    [
        .. s_rootNamespaces,
        "Peripherals",
        "Interrupt",
        "Device",
        "Bus",
        "Simulator",
        "Console",
        "Math",
        "Task",
        "Program",
    ];

    /// <summary>A part takes its chip's name, so that code stays the same when the part changes.</summary>
    public static string DefaultNamespace(DeviceModel device) =>
        Identifiers.Pascal(device.Part?.Chip ?? (device.Library is null ? device.Name : "Registers")) is var name
        && (s_reserved.Contains(name) || device.Peripherals.Concat(device.Omitted).Any(item => item.Name == name))
            ? $"{name}Device"
            : name;

    /// <summary>Names that a peripheral cannot have.</summary>
    public static IEnumerable<string> Reserved => s_reserved.Concat(Identifiers.Inherited);

    public static DevicePlan Name(DeviceModel device, string space)
    {
        if (device.Part is { Packed: null } || device.Library is not null)
        {
            return FamilyNamer.Name(device, space, withTypes: true);
        }

        Lowering lowering = new(device);
        Signatures signatures = new();
        Peripheral[] included = [.. device.Peripherals.Select(lowering.Apply)];
        HashSet<Peripheral> wanted = new(included, ReferenceEqualityComparer.Instance);
        List<SharedType> types =
        [
            .. included
                .Concat(device.Omitted.Select(lowering.Apply))
                .OrderBy(peripheral => peripheral.Name, NaturalOrder.Instance)
                .ThenBy(peripheral => peripheral.BaseAddress)
                .GroupBy(peripheral => signatures.Of(peripheral.Block))
                .Select(group => new SharedType([.. group])),
        ];

        List<MemberPlan> all =
        [
            .. types
                .SelectMany(type => type.Members)
                .OrderBy(member => member.Offset)
                .ThenBy(member => member.Item.Name, NaturalOrder.Instance),
        ];
        string[] partClasses = device.Part is { Memories.Count: > 0 } ? ["Memory"] : [];
        new NameScope([.. Reserved, .. partClasses]).AssignMembers(all, member => member.Item.Name);
        NameTypes(types, all, partClasses);

        types.RemoveAll(type => !type.Instances.Any(wanted.Contains));
        HashSet<MemberPlan> kept = [.. types.SelectMany(type => type.MembersOf(wanted))];
        foreach (SharedType type in types)
        {
            type.Plan.Summary = Summary(type.Instances.Where(wanted.Contains).ToArray());
            TypeNamer namer = new(type.Plan, signatures, device.Cpu is { IsBigEndian: true });
            namer.Name([(type.Root, type.Instances[0].Block, null)], type.Instances);
        }

        return new(
            space,
            device with
            {
                Peripherals = included,
            },
            [.. types.Select(type => type.Plan)],
            all.FindAll(kept.Contains),
            NameInterrupts(device)
        );
    }

    public static List<InterruptPlan> NameInterrupts(DeviceModel device)
    {
        List<InterruptPlan> interrupts = [.. device.Interrupts.Select(line => new InterruptPlan(line))];
        new NameScope(["value__"]).AssignMembers(interrupts, interrupt => interrupt.Line.Name);
        return interrupts;
    }

    /// <summary>What the instances of one type have in common, in the data sheet's spelling.</summary>
    public static string StemOf(Peripheral[] instances)
    {
        if (instances.Select(instance => instance.TypeName).FirstOrDefault(name => name is not null) is { } given)
        {
            return given;
        }

        // GPIOA and GPIOB are the group GPIO plus a letter; USART1 and USART2 are one stem plus a number.
        if (
            instances[0].GroupName is { } group
            && instances.All(instance =>
                instance.Name.Length == group.Length + 1 && instance.Name.StartsWith(group, StringComparison.Ordinal)
            )
        )
        {
            return group;
        }

        string first = instances[0].Name;
        if (
            instances.All(instance => WithoutNumber(instance.Name) == WithoutNumber(first))
            && WithoutNumber(first).Length > 1
        )
        {
            return WithoutNumber(first);
        }

        bool differInLastLetter =
            instances.Length > 1
            && first.Length > 2
            && instances.All(instance => instance.Name.AsSpan()[..^1].SequenceEqual(first.AsSpan()[..^1]));
        return differInLastLetter ? first[..^1] : first;

        static string WithoutNumber(string name) => name.TrimEnd("0123456789_".ToCharArray());
    }

    private static string Summary(Peripheral[] instances) =>
        $"{Docs.Sentence(instances[0].Description)}The types of "
        + $"{string.Join(", ", instances.Select(instance => instance.Name))}.";

    private static void NameTypes(List<SharedType> types, List<MemberPlan> peripherals, string[] partClasses)
    {
        // Where several types want one stem, it goes to the one with most of the instances, or to none.
        HashSet<SharedType> majorities =
        [
            .. types
                .GroupBy(type => type.Stem, StringComparer.OrdinalIgnoreCase)
                .SelectMany(rivals =>
                    rivals.Where(type => 2 * type.Instances.Length > rivals.Sum(rival => rival.Instances.Length))
                ),
        ];
        HashSet<string> hidden = [.. s_reserved, .. partClasses, "Block", .. peripherals.Select(member => member.Name)];
        Dictionary<PeripheralTypePlan, string> names = types.ToDictionary(
            type => type.Plan,
            type => majorities.Contains(type) ? type.Stem : Identifiers.Pascal(type.Instances[0].Name)
        );

        // Type names become file names, and some file systems ignore case.
        string[] files = ["Peripherals", "Interrupt", "Device", "GlobalUsings", .. partClasses];
        new NameScope(files, StringComparer.OrdinalIgnoreCase).Assign(types.Select(type => type.Plan), plan =>
            hidden.Contains(names[plan]) ? [$"{names[plan]}Type"] : [names[plan]]
        );
    }

    private sealed class SharedType
    {
        private readonly MemberPlan[][] _members;

        public SharedType(Peripheral[] instances)
        {
            Instances = instances;
            Root = new(Plan, ["Block"], instances[0].Description);
            _members =
            [
                .. instances.Select(instance =>
                    MemberPlan.For(instance, instance.BaseAddress, Root, value: null).ToArray()
                ),
            ];
            Stem = Identifiers.Pascal(StemOf(instances));
        }

        public Peripheral[] Instances { get; }

        public PeripheralTypePlan Plan { get; } = new();

        public BlockPlan Root { get; }

        public string Stem { get; }

        public IEnumerable<MemberPlan> Members => _members.SelectMany(members => members);

        public IEnumerable<MemberPlan> MembersOf(HashSet<Peripheral> wanted) =>
            _members.Where((_, i) => wanted.Contains(Instances[i])).SelectMany(members => members);
    }
}
