namespace Svd.Tool;

/// <param name="Sign">+ for added, - for removed, ~ for changed.</param>
/// <param name="Path">What it is about, such as <c>field USART1.CR1.UE</c>.</param>
/// <param name="Detail">Its facts, or those that changed.</param>
internal sealed record Difference(char Sign, string Path, string Detail)
{
    public override string ToString() => $"{Sign} {Path}: {Detail}";
}

/// <summary>Compares two devices by name, with arrays written out. Descriptions do not count.</summary>
internal static class DeviceDiff
{
    public static List<Difference> Compare(DeviceModel before, DeviceModel after)
    {
        List<Difference> differences = [];
        Compare(Parts(before), Parts(after), "", differences);
        return differences;
    }

    private static void Compare(
        IEnumerable<Part> before,
        IEnumerable<Part> after,
        string outer,
        List<Difference> differences
    )
    {
        Dictionary<(string, string, int), Part> others = Keyed(after).ToDictionary();
        foreach (((string, string, int) key, Part old) in Keyed(before))
        {
            if (!others.Remove(key, out Part? now))
            {
                differences.Add(old.As('-', outer));
                continue;
            }

            string[] changes =
            [
                .. old
                    .Facts.Zip(now.Facts)
                    .Where(pair => pair.First != pair.Second)
                    .Select(pair => $"{pair.First.Label} {pair.First.Value} -> {pair.Second.Value}"),
            ];
            if (changes.Length > 0)
            {
                differences.Add(new('~', $"{old.Kind} {outer}{old.Name}", string.Join(", ", changes)));
            }

            Compare(old.Inner, now.Inner, $"{outer}{old.Name}.", differences);
        }

        differences.AddRange(others.Values.Select(added => added.As('+', outer)));
    }

    /// <summary><c>CH[1]</c> is <c>CH1</c>, and parts with one name are told apart by their order.</summary>
    private static IEnumerable<((string, string, int) Key, Part Part)> Keyed(IEnumerable<Part> parts) =>
        parts
            .GroupBy(part => (part.Kind, Name: RegisterLookup.WithoutBrackets(part.Name)))
            .SelectMany(twins => twins.Select((part, index) => ((twins.Key.Kind, twins.Key.Name, index), part)));

    private static IEnumerable<Part> Parts(DeviceModel device) =>
        device.Peripherals.SelectMany(InstancesOf).Concat(device.Interrupts.Select(PartOf));

    private static IEnumerable<Part> InstancesOf(Peripheral peripheral)
    {
        // Registers count from their peripheral, so that moving one is one difference.
        Peripheral atZero = peripheral with { BaseAddress = 0, Dimension = null };
        IEnumerable<Part> registers = MappedRegister.Of(atZero).Select(PartOf);
        for (int index = 0; index < peripheral.Count; index++)
        {
            ulong address = peripheral.BaseAddress + peripheral.OffsetOf(index);
            yield return new("peripheral", peripheral.NameOf(index), [("address", $"0x{address:X8}")], registers);
        }
    }

    private static Part PartOf(InterruptLine line) => new("interrupt", line.Name, [("number", $"{line.Number}")], []);

    private static Part PartOf(MappedRegister entry)
    {
        Register register = entry.Register;
        (WriteEffect write, ReadEffect read) =
            register.Fields.Count == 0 ? (register.WriteEffect, register.ReadEffect) : default;
        return new(
            "register",
            entry.Path,
            [
                ("offset", $"0x{entry.Address:X2}"),
                ("size", $"{register.Size}"),
                ("reset", $"0x{register.ResetValue:X}"),
                .. Behaviour(register.Access, write, read),
                ("atomic aliases", register.Aliases?.ToString() ?? "none"),
            ],
            register.EnumerateFields().Select(PartOf)
        );
    }

    private static Part PartOf(Field field) =>
        new(
            "field",
            field.Name,
            [
                ("bits", field.BitsText),
                .. Behaviour(field.Access, field.WriteEffect, field.ReadEffect),
                ("write key", field.WriteKeyText),
                ("write default", field.WriteDefaultText),
            ],
            ValuesOf(field.ReadValues, "read")
                .Concat(ValuesOf(field.WriteValues, "write"))
                .GroupBy(value => (value.Name, value.Number), value => value.Usage)
                .Select(value => new Part(
                    "value",
                    value.Key.Name,
                    [("number", value.Key.Number), ("usage", string.Join('-', value.Distinct()))],
                    []
                ))
        );

    private static IEnumerable<(string Name, string Number, string Usage)> ValuesOf(
        Enumeration? values,
        string usage
    ) =>
        (values?.Members ?? []).Select(member =>
            (member.Name, member.IsDefault ? "default" : SvdNumber.Pattern(member.Value, member.DontCare), usage)
        );

    private static (string, string)[] Behaviour(Access access, WriteEffect write, ReadEffect read) =>
        [
            ("access", access.Word()),
            ("on write", write == WriteEffect.None ? "none" : Vocabulary.WriteEffect.Words[(int)write]),
            ("on read", Vocabulary.ReadEffect.Words[(int)read]),
        ];

    private sealed record Part(string Kind, string Name, (string Label, string Value)[] Facts, IEnumerable<Part> Inner)
    {
        public Difference As(char sign, string outer)
        {
            IEnumerable<string> stated = Facts
                .Where(fact => fact.Value != "none")
                .Select(fact => $"{fact.Label} {fact.Value}");
            return new(sign, $"{Kind} {outer}{Name}", string.Join(", ", stated));
        }
    }
}
