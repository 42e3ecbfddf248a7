namespace Svd.Model;

/// <summary>Resolves a part's clock bits, interrupts, pins and DMA requests.</summary>
internal sealed class WiringResolver(
    DataMap part,
    Dictionary<string, Unit> units,
    InterruptLine[] interrupts,
    DiagnosticList diagnostics
)
{
    // stm32-data has dangling names that its users cannot mend, so there a connection is left out and the part still
    // builds.
    private readonly bool _lenient = part.Optional("lenient")?.Flag == true;
    private readonly Dictionary<string, InterruptLine> _interrupts = interrupts
        .DistinctBy(line => line.Name)
        .ToDictionary(line => line.Name);
    private readonly Dictionary<string, PartPin> _pins = [];
    private readonly Dictionary<string, PartDmaChannel> _channels = [];

    public Part Resolve(Part result)
    {
        foreach (DataEntry pin in part.EntriesOf("pins"))
        {
            Connect(() => _pins[pin.Key] = new(pin.KeyNode.Name, Find(units, pin.Value, "peripheral"), NumberOf(pin)));
        }

        foreach (DataEntry channel in part.EntriesOf("dma_channels"))
        {
            DataMap map = channel.Value.Checked(diagnostics, FormatKeys.DmaChannel);
            Connect(() =>
                _channels[channel.Key] = new(
                    channel.KeyNode.Name,
                    Find(units, map.Required("dma"), "peripheral"),
                    Small(map.Required("channel")) ?? 0,
                    Small(map["dmamux_channel"])
                )
            );
        }

        foreach (DataEntry entry in part.EntriesOf("peripherals"))
        {
            Wire(units[entry.Key], entry.Value.Map);
        }

        return result with
        {
            Pins = [.. _pins.Values.OrderBy(pin => pin.Name, NaturalOrder.Instance)],
            DmaChannels = [.. _channels.Values.OrderBy(channel => channel.Name, NaturalOrder.Instance)],
            Units = [.. units.Values.OrderBy(unit => unit.Peripheral.Name, NaturalOrder.Instance)],
        };
    }

    private static int NumberOf(DataEntry pin)
    {
        string digits = string.Concat(pin.Key.SkipWhile(c => !char.IsAsciiDigit(c)).TakeWhile(char.IsAsciiDigit));
        return SvdNumber.TryParse(digits, out ulong number) && number < 256
            ? (int)number
            : throw pin.KeyNode.Wrong("a pin name with its number");
    }

    private static int? Small(DataNode? number) =>
        number is null or { IsNull: true } ? null : number.NumberUpTo(ushort.MaxValue);

    private static T Find<T>(Dictionary<string, T> known, DataNode name, string what) =>
        known.TryGetValue(name.Text, out T? found) ? found : throw DataFile.Missing(name, what, known.Keys);

    private static IEnumerable<(string Signal, DataEntry Use)> Uses(DataMap map, string key) =>
        map.EntriesOf(key).SelectMany(signal => signal.Value.Map.Entries.Select(use => (signal.KeyNode.Name, use)));

    private void Wire(Unit unit, DataMap map)
    {
        Connect(() => unit.Enable = map.Optional("enable") is { } enable ? FindField(enable, widest: 1).Place : null);
        Connect(() => unit.Reset = map.Optional("reset") is { } reset ? FindField(reset, widest: 1).Place : null);
        if (map.Optional("reset_done") is { } done)
        {
            unit.ResetDone = unit.Reset is not null
                ? FindField(done, widest: 1).Place
                : throw done.Refuse(
                    ErrorCode.MissingReference,
                    "'reset_done' follows a reset bit. Name that with 'reset'."
                );
        }

        foreach (DataEntry line in map.EntriesOf("interrupts"))
        {
            Connect(() => unit.Interrupts.Add((line.KeyNode.Name, Find(_interrupts, line.Value, "interrupt"))));
        }

        DataMap? remap = map.Optional("remap")?.Checked(diagnostics, FormatKeys.Remap);
        foreach ((string signal, DataEntry use) in Uses(map, "pins"))
        {
            Connect(() =>
                unit.Pins.Add(new(signal, Find(_pins, use.KeyNode, "pin"), Small(use.Value), RemapFor(use.Key, remap)))
            );
        }

        foreach ((string signal, DataEntry use) in Uses(map, "dma"))
        {
            Connect(() => unit.Dma.Add(DmaUseOf(signal, use)));
        }
    }

    private DmaUse DmaUseOf(string signal, DataEntry use)
    {
        if (_channels.TryGetValue(use.Key, out PartDmaChannel? channel))
        {
            return new(signal, channel.Name, channel.Controller, channel.Number, Small(use.Value));
        }

        string target = use.KeyNode.Name;
        Unit controller = Find(units, use.KeyNode, "DMA channel or controller");
        return new(signal, target, controller, Channel: null, Small(use.Value));
    }

    private Remap? RemapFor(string pin, DataMap? remap)
    {
        uint choices = (remap?.EntriesOf("values") ?? [])
            .Where(choice => choice.Value.Items.Any(item => item.Text == pin))
            .Aggregate(0u, (bits, choice) => bits | (1u << choice.KeyNode.NumberUpTo(31)));
        return remap is not null && choices != 0 && FindField(remap.Required("field"), widest: 5) is var (place, owner)
            ? new(place, owner, choices)
            : null;
    }

    /// <summary>Finds <c>PERIPHERAL.REGISTER.FIELD</c>. The runtime reaches it with a 32-bit read and write.</summary>
    private (FieldPlace Place, Unit Owner) FindField(DataNode reference, int widest)
    {
        string[] names = reference.Text.Split('.') is { Length: 3 } three
            ? three
            : throw reference.Wrong("PERIPHERAL.REGISTER.FIELD");
        Unit owner = Find(units, new DataText(reference.Location, names[0]), "peripheral");
        Register[] registers =
        [
            .. owner
                .Peripheral.Block.Items.OfType<Register>()
                .Where(register => register is { Size: 32, Dimension: null }),
        ];
        Register? holder = Array.Find(registers, register =>
            register.Name.Equals(names[1], StringComparison.OrdinalIgnoreCase)
        );
        Field? field = holder?.Fields.FirstOrDefault(each =>
            each.Name.Equals(names[2], StringComparison.OrdinalIgnoreCase)
            && each.BitWidth <= widest
            && each is { Dimension: null, Runs: null }
        );
        if (holder is null || field is null)
        {
            IEnumerable<string> known = registers.SelectMany(register =>
                register.Fields.Select(each => $"{names[0]}.{register.Name}.{each.Name}")
            );
            throw DataFile.Missing(reference, "fitting field", known);
        }

        ulong address = owner.Peripheral.BaseAddress + holder.Offset;
        return (new(reference.Text, address, field.BitOffset, field.BitWidth), owner);
    }

    private void Connect(Action connect)
    {
        try
        {
            connect();
        }
        catch (RefusalException refusal) when (_lenient && refusal.Code == ErrorCode.MissingReference)
        {
            diagnostics.Report(
                WarningCode.ValueIgnored,
                refusal.Location,
                $"A connection is left out. {refusal.Message}"
            );
        }
    }
}
