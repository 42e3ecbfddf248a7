namespace Svd.Model;

/// <summary>Puts one of stm32-data's chip files into the shape of this project's.</summary>
internal static class UpstreamChip
{
    private static readonly string[] s_partKeys =
    [
        "name",
        "family",
        "line",
        "die",
        "device_id",
        "packages",
        "memory",
        "docs",
        "cores",
    ];

    private static readonly string[] s_peripheralKeys =
    [
        "name",
        "address",
        "registers",
        "rcc",
        "pins",
        "interrupts",
        "dma_channels",
        "triggers",
        "afio",
    ];

    public static List<FamilyPart> Parts(DataMap part, Family family)
    {
        part.Checked(family.Context.Diagnostics, s_partKeys);
        DataNode name = part.Required("name");
        IReadOnlyList<DataNode> cores = part.ItemsOf("cores");
        return
        [
            .. from core in cores
            let processor = cores.Count == 1 ? null : CpuOf(core.Map)
            let fullName = new DataText(name.Location, processor is null ? name.Text : $"{name.Text}-{processor}")
            select new FamilyPart(fullName.PlainName, processor, family, () =>
                Flatten(part, core.Map, fullName, family.Context.Diagnostics)
            ),
        ];
    }

    private static string CpuOf(DataMap core) => core.Required("name").Text.ToUpperInvariant();

    /// <summary>stm32-data does not say, but it follows from the core and the series.</summary>
    private static string FpuOf(string cpu, string chip) =>
        (cpu, chip.Replace("STM32", "", StringComparison.Ordinal)) switch
        {
            ("CM7", ['H', ..] or ['F', '7', '6' or '7', ..]) or ("CM55", _) => "double",
            ("CM4", ['W', 'L', ..]) => "none",
            ("CM4" or "CM7" or "CM33", _) => "single",
            _ => "none",
        };

    private static DataMap Flatten(DataMap part, DataMap core, DataText name, DiagnosticList diagnostics)
    {
        core.Checked(diagnostics, "name", "peripherals", "nvic_priority_bits", "interrupts", "dma_channels", "pins");
        DataMap[] peripherals =
        [
            .. core.ItemsOf("peripherals")
                .Select(node => node.Checked(diagnostics, s_peripheralKeys))
                .Where(peripheral => peripheral.Optional("registers") is not null),
        ];
        IEnumerable<DataNode> pins = core.ItemsOf("pins")
            .Select(pin => pin.Map.Required("name"))
            .Concat(
                peripherals
                    .SelectMany(peripheral => peripheral.ItemsOf("pins"))
                    .Select(signal => signal.Map.Required("pin"))
            );
        HashSet<string> ports = [.. peripherals.Select(peripheral => peripheral.Required("name").Text)];
        HashSet<string> usable =
        [
            .. pins.Select(pin => pin.Text)
                .Where(pin => pin is ['P', var port, >= '0' and <= '9', ..] && ports.Contains($"GPIO{port}")),
        ];

        // The last two characters of a part's name tell its package and its flash size.
        string chip = name.Value.Split('-')[0] is { Length: > 2 } stem ? stem[..^2] : name.Value;
        IReadOnlyList<DataNode> memories = part.ItemsOf("memory") is [DataList first, ..]
            ? first.Values
            : part.ItemsOf("memory");
        IEnumerable<(string, DataNode?)> portOfEachPin = pins.Where(pin => usable.Contains(pin.Text))
            .DistinctBy(pin => pin.Text)
            .Select(pin => (pin.Text, (DataNode?)Text(pin, $"GPIO{pin.Text[1]}")));
        return DataMap.Of(
            part.Location,
            ("name", name),
            ("chip", Text(name, chip)),
            ("lenient", Text(name, "true")),
            ("cpu", ProcessorOf(core, chip)),
            ("memory", Keyed(part, memories, "name", memory => Pick(memory, FormatKeys.Memory))),
            ("interrupts", Keyed(core, core.ItemsOf("interrupts"), "name", line => line.Required("number"))),
            ("pins", DataMap.Of(core.Location, portOfEachPin)),
            ("dma_channels", DmaChannelsOf(core)),
            ("peripherals", Keyed(core, peripherals, "name", peripheral => PeripheralOf(peripheral, usable)))
        );
    }

    private static DataMap ProcessorOf(DataMap core, string chip) =>
        DataMap.Of(
            core.Location,
            ("name", Text(core, CpuOf(core))),
            ("fpu", Text(core, FpuOf(CpuOf(core), chip))),
            ("priority_bits", core.Optional("nvic_priority_bits"))
        );

    private static DataMap? DmaChannelsOf(DataMap core) =>
        Keyed(core, core.ItemsOf("dma_channels"), "name", channel => Pick(channel, FormatKeys.DmaChannel));

    private static DataMap PeripheralOf(DataMap peripheral, HashSet<string> pins)
    {
        DataMap registers = peripheral.Required("registers").Map;
        DataMap? rcc = peripheral.Optional("rcc")?.Map;
        DataMap? afio = peripheral.Optional("afio")?.Map;
        return DataMap.Of(
            peripheral.Location,
            ("address", peripheral.Required("address")),
            ("registers", BlockOf(registers)),
            ("bus", rcc?.Optional("bus_clock")),
            ("enable", FieldOf("RCC", rcc?.Optional("enable")?.Map)),
            ("reset", FieldOf("RCC", rcc?.Optional("reset")?.Map)),
            ("interrupts", InterruptsOf(peripheral)),
            ("pins", PinsOf(peripheral, pins)),
            ("dma", RequestsOf(peripheral)),
            ("remap", afio is null ? null : RemapOf(afio))
        );
    }

    private static DataText BlockOf(DataMap registers)
    {
        string file = $"{registers.Required("kind").Text}_{registers.Required("version").Text}";
        return Text(registers, $"{file}/{registers.Required("block").Text}");
    }

    private static DataMap? InterruptsOf(DataMap peripheral) =>
        Keyed(peripheral, peripheral.ItemsOf("interrupts"), "signal", line => line.Required("interrupt"));

    private static DataMap PinsOf(DataMap peripheral, HashSet<string> usable)
    {
        IEnumerable<DataNode> uses = peripheral
            .ItemsOf("pins")
            .Where(use => usable.Contains(use.Map.Required("pin").Text));
        return BySignal(peripheral, uses, use => (use.Required("pin"), use.Optional("af")));
    }

    private static DataMap RequestsOf(DataMap peripheral) =>
        BySignal(peripheral, peripheral.ItemsOf("dma_channels"), use =>
            (use.Optional("channel") ?? use.Optional("dmamux") ?? use.Required("dma"), use.Optional("request"))
        );

    private static DataMap RemapOf(DataMap afio) =>
        DataMap.Of(
            afio.Location,
            ("field", FieldOf("AFIO", afio)),
            ("values", Keyed(afio, afio.ItemsOf("values"), "value", choice => choice["pins"]))
        );

    private static DataText Text(DataNode at, string text) => new(at.Location, text);

    private static DataText? FieldOf(string peripheral, DataMap? place) =>
        place is null
            ? null
            : Text(place, $"{peripheral}.{place.Required("register").Text}.{place.Required("field").Text}");

    private static DataMap Pick(DataMap map, params string[] keys) =>
        DataMap.Of(map.Location, keys.Select(key => (key, map.Optional(key))));

    private static DataMap? Keyed(DataNode at, IEnumerable<DataNode> items, string key, Func<DataMap, DataNode?> value)
    {
        IEnumerable<(string Key, DataNode? Value)> entries = items.Select(item =>
            (item.Map.Required(key).Text, value(item.Map))
        );
        DataMap map = DataMap.Of(at.Location, entries.DistinctBy(entry => entry.Key));
        return map.Entries.Count > 0 ? map : null;
    }

    /// <summary>
    /// Where one signal reaches one place by several numbers, the later ones become the signals <c>NAME_2</c>,
    /// <c>NAME_3</c>.
    /// </summary>
    private static DataMap BySignal(
        DataNode at,
        IEnumerable<DataNode> uses,
        Func<DataMap, (DataNode Place, DataNode? Number)> read
    )
    {
        IEnumerable<(string, DataNode?)> signals = uses.Select(UseOf)
            .GroupBy(use => (use.Signal, use.Place.Text))
            .SelectMany(Numbered)
            .GroupBy(use => use.Signal)
            .Select(signal => (signal.Key, (DataNode?)DataMap.Of(at.Location, signal.Select(EntryOf))));
        return DataMap.Of(at.Location, signals);

        SignalUse UseOf(DataNode node)
        {
            string signal = node.Map.Required("signal").Text;
            (DataNode place, DataNode? number) = read(node.Map);
            return new(signal, place, number);
        }

        static IEnumerable<SignalUse> Numbered(IEnumerable<SignalUse> twins) =>
            twins
                .DistinctBy(use => use.Number?.Text)
                .Select((use, index) => index == 0 ? use : use with { Signal = $"{use.Signal}_{index + 1}" });

        static (string, DataNode?) EntryOf(SignalUse use) => (use.Place.Text, use.Number ?? Text(use.Place, ""));
    }

    private sealed record SignalUse(string Signal, DataNode Place, DataNode? Number);
}
