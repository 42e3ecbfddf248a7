using Svd.Model;
using Svd.Tool;

namespace Svd.Tests.Families;

/// <summary>
/// Differences in addresses, interrupt numbers and field positions, as "item, ours, theirs" with tabs. Instances of one
/// block count once.
/// </summary>
internal static class FamilyComparison
{
    /// <summary>
    /// Everything has to be on both sides, apart from the processor's own peripherals, which stm32-data lacks. A
    /// peripheral or register that one side lacks is one difference, whatever it holds.
    /// </summary>
    public static IEnumerable<string> Exact(DeviceModel ours, DeviceModel theirs)
    {
        var compared = ours.Peripherals.Where(peripheral => peripheral.Name is not ("NVIC" or "SCB" or "SYSTICK"));
        var shared = compared.ToLookup(peripheral => theirs.Peripherals.Any(other => other.Name == peripheral.Name));
        var facts = Facts(ours with { Peripherals = [.. shared[true]] }).Concat(shared[false].Select(BaseOf));
        string[] all = [.. Differences(facts, Facts(theirs), oneSidedToo: true)];
        HashSet<string> oneSided =
        [
            .. all.Where(line => line.Contains("\tabsent")).Select(line => line.Split('\t')[0]),
        ];
        return all.Where(line => !oneSided.Contains(OwnerOf(line.Split('\t')[0])));

        static string OwnerOf(string item) => item[..Math.Max(item.LastIndexOf('.'), 0)];
    }

    /// <summary>
    /// ST names and groups things otherwise, so peripherals, registers and interrupts are matched by name, and fields
    /// by address and name.
    /// </summary>
    public static IEnumerable<string> WhereNamesAgree(DeviceModel ours, DeviceModel theirs)
    {
        var registers = theirs.EnumerateRegisters().ToList();
        var byAddress = registers.ToLookup(entry => entry.Address);
        var byName = registers.ToLookup(
            entry => $"{entry.Peripheral}.{entry.Path.Replace($"{entry.Peripheral}_", "")}",
            StringComparer.OrdinalIgnoreCase
        );
        foreach (var peripheral in ours.Peripherals)
        {
            foreach (var entry in MappedRegister.Of(peripheral))
            {
                string item = $"{peripheral.Shared.File.Name} {entry.Register.Name}";
                if (
                    entry.Register.Dimension is null
                    && byName[entry.FullName].ToList() is [var twin, ..] twins
                    && twins.TrueForAll(other => other.Address != entry.Address)
                )
                {
                    yield return $"{ours.Part.Chip} {entry.FullName}\t0x{entry.Address:X}\t0x{twin.Address:X}";
                }

                foreach (var field in entry.Register.Fields.Where(field => field is { Dimension: null, Runs: null }))
                {
                    var same = byAddress[entry.Address]
                        .SelectMany(other => other.Register.Fields)
                        .Where(other => other.Name.Equals(field.Name, StringComparison.OrdinalIgnoreCase))
                        .ToList();
                    if (same.Count > 0 && same.TrueForAll(other => other.Mask != field.Mask))
                    {
                        yield return $"{item}.{field.Name}\t{field.BitsText}\t{same[0].BitsText}";
                    }
                }
            }
        }

        foreach (string difference in Differences(Outline(ours), Outline(theirs), oneSidedToo: false))
        {
            yield return difference;
        }
    }

    private static (string Item, string Value) BaseOf(Peripheral peripheral) =>
        ($"{peripheral.Name.ToUpperInvariant()} base", $"0x{peripheral.BaseAddress:X}");

    private static IEnumerable<(string Item, string Value)> Outline(DeviceModel device) =>
        device
            .Peripherals.Select(BaseOf)
            .Concat(device.Interrupts.Select(line => ($"interrupt {line.Name.ToUpperInvariant()}", $"{line.Number}")));

    private static IEnumerable<(string Item, string Value)> Facts(DeviceModel device)
    {
        var types = device.Peripherals.Select(peripheral =>
            ($"{peripheral.Name} type", $"{peripheral.Shared.File.Name}/{peripheral.Shared.Name}")
        );
        var pins = device.Part.Pins.Select(pin => ($"pin {pin.Name}", "present"));
        var wiring = device.Part.Units.Where(unit => device.Peripherals.Contains(unit.Peripheral)).SelectMany(Facts);
        var layouts = device
            .Peripherals.Select(peripheral => peripheral.Shared)
            .Distinct()
            .SelectMany(shared => Facts($"{shared.File.Name} {shared.Name}", shared.Block));
        return [.. Outline(device), .. types, .. pins, .. wiring, .. layouts];
    }

    private static IEnumerable<(string Item, string Value)> Facts(Unit unit)
    {
        string name = unit.Peripheral.Name;
        return
        [
            .. unit.Pins.Select(use =>
                ($"{name} {use.Signal} on {use.Pin.Name}", $"{use.Function} {use.Remap?.Choices}")
            ),
            .. unit.Dma.Select(use => ($"{name} {use.Signal} to {use.Target}", $"{use.Channel} {use.Request}")),
            ($"{name} clock", $"{BitOf(unit.Enable)} {BitOf(unit.Reset)}"),
        ];

        static string BitOf(FieldPlace field) => $"{field?.Address:X}.{field?.Offset}";
    }

    private static IEnumerable<(string Item, string Value)> Facts(string path, Block block) =>
        block.Items.SelectMany(item =>
        {
            string name = $"{path}.{item.Name}";
            var inner = item is Cluster cluster
                ? Facts(name, cluster.Block)
                : ((Register)item).Fields.Select(field => ($"{name}.{field.Name}", field.BitsText + Shape(field)));
            return inner.Prepend((name, $"0x{item.Offset:X}{Shape(item)}"));
        });

    private static string Shape(DeviceItem item) =>
        item.Dimension is { } array ? $" x{array.Count} to +{array.OffsetOf(array.Count - 1)}" : "";

    private static IEnumerable<string> Differences(
        IEnumerable<(string Item, string Value)> ours,
        IEnumerable<(string Item, string Value)> theirs,
        bool oneSidedToo
    )
    {
        var left = ours.ToLookup(fact => fact.Item, fact => fact.Value);
        var right = theirs.ToLookup(fact => fact.Item, fact => fact.Value);
        return left.Concat(right)
            .Select(facts => facts.Key)
            .Distinct()
            .Where(item =>
                !left[item].Intersect(right[item]).Any()
                && (oneSidedToo || (left.Contains(item) && right.Contains(item)))
            )
            .Select(item => $"{RegisterLookup.WithoutBrackets(item)}\t{Shown(left[item])}\t{Shown(right[item])}");

        static string Shown(IEnumerable<string> values) => values.FirstOrDefault("absent");
    }
}
