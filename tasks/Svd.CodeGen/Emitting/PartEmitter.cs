namespace Svd.CodeGen;

/// <summary>
/// What a part has beyond registers: memories, pins, DMA channels, and how its peripherals are wired to those.
/// </summary>
internal sealed class PartEmitter(DevicePlan plan, Part part)
{
    /// <summary>The key of the assembly attribute by which a build sees what part a reference was built for.</summary>
    public const string MetadataKey = "Svd.Part";

    private readonly Dictionary<string, string> _pins = Ids(part.Pins.Select(pin => pin.Name), "Pins");

    private readonly Dictionary<Unit, IReadOnlyList<OwnReset>> _ownResets = part.Units.ToDictionary(
        unit => unit,
        OwnResetMarks.Of
    );

    public static GeneratedFile EmitRoles(string space, IEnumerable<string> roles)
    {
        CodeWriter code = CodeWriter.InNamespace(space);
        code.Summary("Marker types that say which of a peripheral's signals a pin or DMA request carries.");
        code.Open("public static partial class Roles");
        foreach (string role in roles.Distinct().Order(NaturalOrder.Instance))
        {
            code.Summary($"The signal {role}.");
            code.Line($"public enum {Identifiers.Escaped(role)} {{ }}");
        }

        code.Close();
        return code.ToFile("Roles");
    }

    /// <summary>For a part of a CMSIS-Pack, which says nothing of pins or wiring.</summary>
    public GeneratedFile EmitMemory() => StartWithMemory().ToFile(part.Memories.Count > 0 ? "Memory" : "Device.Part");

    public IEnumerable<GeneratedFile> Emit()
    {
        CodeWriter code = StartWithMemory();
        EmitClass(code, "Pins", "The part's pins.", part.Pins.Select(Describe));
        EmitClass(code, "DmaChannels", "The part's DMA channels.", part.DmaChannels.Select(Describe));
        yield return code.ToFile("Pins");

        code = CodeWriter.InNamespace(plan.Namespace);
        code.Summary("Each peripheral's clock, interrupts, pins and DMA requests on this part.");
        code.Open("public static partial class Wiring");
        foreach (Unit unit in part.Units.Where(unit => plan.Peripherals.Contains(plan.Units[unit.Peripheral.Name])))
        {
            EmitUnit(code, unit, plan.Units[unit.Peripheral.Name]);
        }

        code.Close();
        yield return code.ToFile("Wiring");
    }

    private static Dictionary<string, string> Ids(IEnumerable<string> spellings, params string[] reserved)
    {
        Spelled[] names = [.. spellings.Distinct().Order(NaturalOrder.Instance).Select(text => new Spelled(text))];
        new NameScope([.. reserved, .. Identifiers.Inherited]).AssignMembers(names, name => name.Text);
        return names.ToDictionary(name => name.Text, name => name.Id);
    }

    private static void EmitClass(CodeWriter code, string id, string summary, IEnumerable<Property> properties)
    {
        Property[] distinct = [.. properties.DistinctBy(property => property.Name)];
        Dictionary<string, string> ids = Ids(distinct.Select(property => property.Name), id.TrimStart('@'));
        code.Summary(summary);
        code.Open($"public static partial class {id}");
        foreach (Property property in distinct)
        {
            code.Summary(property.Summary);
            OwnResetMarks.Emit(code, property.PortResets, prefix: "Port.");
            code.Line($"public static {property.Type} {ids[property.Name]} => new({property.Arguments});");
        }

        code.Close();
    }

    private static string Optional(int? number) => number is { } known ? $"{known}" : "-1";

    private static string BitOf(FieldPlace? field) => $"{CSharp.Address(field?.Address ?? 0)}, {field?.Offset ?? 0}";

    private static string ClockOf(Unit unit)
    {
        string done = unit.ResetDone is null ? "" : $", {BitOf(unit.ResetDone)}";
        return $"new({BitOf(unit.Enable)}, {BitOf(unit.Reset)}{done})";
    }

    private static string RemapOf(Remap remap) =>
        $"new({BitOf(remap.Field)}, {remap.Field.Width}, {CSharp.Hex(remap.Choices)}, {ClockOf(remap.Owner)})";

    /// <summary>The first number in a signal's name, or -1.</summary>
    private static string IndexOf(string signal)
    {
        string digits = string.Concat(
            signal.SkipWhile(c => !char.IsAsciiDigit(c)).TakeWhile(char.IsAsciiDigit).Take(4)
        );
        return digits.Length == 0 ? "-1" : digits.TrimStart('0').PadLeft(1, '0');
    }

    private static Property Describe(MemoryArea memory) =>
        new(
            memory.Name,
            $"{memory.Size} bytes of {memory.Kind} at 0x{memory.Address:X8}.",
            "global::Svd.MemoryRegion",
            $"{CSharp.Address(memory.Address)}, {CSharp.Address(memory.Size)}"
        );

    private static string Arguments(Unit unit) =>
        $"new({CSharp.Address(unit.Peripheral.BaseAddress)}), {ClockOf(unit)}";

    private CodeWriter StartWithMemory()
    {
        string identity = CSharp.StringLiteral($"{plan.Device.Name} {plan.Namespace}");
        CodeWriter code = CodeWriter.InNamespace(
            plan.Namespace,
            $"global::System.Reflection.AssemblyMetadata(\"{MetadataKey}\", {identity})"
        );
        if (part is { Packed: null } or { Memories.Count: > 0 })
        {
            EmitClass(code, "Memory", "The part's memories.", part.Memories.Select(Describe));
        }

        return code;
    }

    private string BlockOf(Unit unit) => plan.TypeOf(plan.Units[unit.Peripheral.Name].Block);

    private string MarkerOf(MemberPlan unit) => $"global::{plan.Namespace}.Wiring.{unit.Id}";

    private string Marks(MemberPlan unit, string signal) =>
        $"{MarkerOf(unit)}, global::{plan.TypesNamespace}.Roles.{Identifiers.Escaped(FamilyNamer.RoleOf(signal))}";

    private void EmitUnit(CodeWriter code, Unit unit, MemberPlan member)
    {
        string[] own = [Unclashed("Unit"), Unclashed("Interrupts"), Unclashed("Dma")];
        string bus = unit.Bus is null ? "" : $", from {unit.Bus}";
        string enable = unit.Enable is null ? "" : $", enabled by {unit.Enable.Name}";
        string gate = unit.ResetDone is null ? "" : $", held in reset by {unit.Reset?.Name} until enabled";
        string type = $"global::Svd.Unit<{MarkerOf(member)}, {BlockOf(unit)}>";

        // The struct is also the marker that ties a signal to its peripheral, so it cannot be a static class.
        code.Summary($"How {unit.Peripheral.Name} is wired.");
        code.Open($"public readonly partial struct {member.Id}");
        code.Summary($"The registers and their clock{bus}{enable}{gate}.");
        OwnResetMarks.Emit(code, _ownResets[unit], prefix: "Registers.");
        code.Line($"public static {type} {own[0]} => new({Arguments(unit)});");
        EmitInterrupts(code, unit, own[1]);

        Dictionary<string, string> signals = Ids(unit.Pins.Select(use => use.Signal), [member.Name, .. own]);
        foreach (IGrouping<string, PinUse> signal in unit.Pins.GroupBy(use => use.Signal))
        {
            IEnumerable<Property> pins = signal.Select(use => Describe(member, use));
            EmitClass(code, signals[signal.Key], $"The pins that can carry {signal.Key}.", pins);
        }

        EmitRequests(code, unit, member, own[2]);
        code.Close();

        string Unclashed(string name) => name == member.Name ? $"{name}_" : name;
    }

    private Property Describe(PartPin pin) =>
        new(
            pin.Name,
            $"Pin {pin.Number} of {pin.Port.Peripheral.Name}.",
            $"global::Svd.Pin<{BlockOf(pin.Port)}>",
            $"{Arguments(pin.Port)}, {pin.Number}"
        )
        {
            PortResets = _ownResets[pin.Port],
        };

    private Property Describe(PartDmaChannel channel) =>
        new(
            channel.Name,
            $"Channel {channel.Number} of {channel.Controller.Peripheral.Name}.",
            $"global::Svd.DmaChannel<{BlockOf(channel.Controller)}>",
            $"{Arguments(channel.Controller)}, {channel.Number}, {Optional(channel.MuxChannel)}"
        );

    private Property Describe(MemberPlan unit, PinUse use)
    {
        string function = use.Function is null ? "" : $", alternate function {use.Function}";
        string chooser = use.Remap is null ? "" : $", chosen by {use.Remap.Field.Name}";
        string pin = $"global::{plan.Namespace}.Pins.{_pins[use.Pin.Name]}";
        string remap = use.Remap is null ? "" : $", {RemapOf(use.Remap)}";
        return new(
            use.Pin.Name,
            $"{use.Pin.Name}{function}{chooser}.",
            $"global::Svd.PinSignal<{Marks(unit, use.Signal)}, {BlockOf(use.Pin.Port)}>",
            $"{pin}, {Optional(use.Function)}, {IndexOf(use.Signal)}{remap}"
        );
    }

    private Property Describe(MemberPlan unit, DmaUse use)
    {
        string target = use.Channel is null ? $"Any channel of {use.Target}" : use.Target;
        string request = use.Request is null ? "" : $", request {use.Request}";
        return new(
            use.Target,
            $"{target}{request}.",
            $"global::Svd.DmaRequest<{Marks(unit, use.Signal)}, {BlockOf(use.Controller)}>",
            $"{Arguments(use.Controller)}, {Optional(use.Channel)}, {Optional(use.Request)}"
        );
    }

    private void EmitRequests(CodeWriter code, Unit unit, MemberPlan member, string id)
    {
        if (unit.Dma.Count == 0)
        {
            return;
        }

        Dictionary<string, string> signals = Ids(unit.Dma.Select(use => use.Signal), id);
        code.Summary("The DMA requests.");
        code.Open($"public static partial class {id}");
        foreach (IGrouping<string, DmaUse> signal in unit.Dma.GroupBy(use => use.Signal))
        {
            IEnumerable<Property> targets = signal.Select(use => Describe(member, use));
            EmitClass(code, signals[signal.Key], $"Where the request {signal.Key} can go.", targets);
        }

        code.Close();
    }

    private void EmitInterrupts(CodeWriter code, Unit unit, string id)
    {
        if (unit.Interrupts.Count == 0)
        {
            return;
        }

        Dictionary<string, string> ids = Ids(unit.Interrupts.Select(use => use.Signal), id);
        string type = $"global::{plan.Namespace}.Interrupt";
        code.Summary("The interrupts, by what they report.");
        code.Open($"public static partial class {id}");
        foreach ((string signal, InterruptLine line) in unit.Interrupts.DistinctBy(use => use.Signal))
        {
            string number = plan.Interrupts.First(each => each.Line == line).Id;
            code.Summary($"{line.Name}.");
            code.Line($"public const {type} {ids[signal]} = {type}.{number};");
        }

        code.Close();
    }

    /// <summary>A static property that gives <c>new(Arguments)</c>.</summary>
    private sealed record Property(string Name, string Summary, string Type, string Arguments)
    {
        public IReadOnlyList<OwnReset> PortResets { get; init; } = [];
    }

    private sealed class Spelled(string text) : Named
    {
        public string Text { get; } = text;
    }
}
