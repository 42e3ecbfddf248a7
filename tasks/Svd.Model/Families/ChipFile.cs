namespace Svd.Model;

/// <summary>A chip file: one chip, with each core and each part as a difference from it.</summary>
internal static class ChipFile
{
    public static List<FamilyPart> Parts(DataMap chip, Family family)
    {
        DataNode name = chip.Required("name");
        IReadOnlyList<DataEntry> parts = chip.EntriesOf("parts") is [_, ..] listed
            ? listed
            : [new(new(name.Location, name.Text), new DataText(name.Location, ""))];
        DataEntry?[] cores = chip.EntriesOf("cores") is [_, ..] several ? [.. several] : [null];
        return
        [
            .. from part in parts
            from core in cores
            let fullName = new DataText(part.Location, core is null ? part.Key : $"{part.Key}-{core.Key}")
            select new FamilyPart(fullName.PlainName, core?.Key, family, () => Flatten(chip, part, core, fullName)),
        ];
    }

    /// <summary>The part, after the parts that it is like.</summary>
    private static List<DataEntry> Lineage(DataMap chip, DataEntry part)
    {
        List<DataEntry> line = [part];
        while (line[^1].Value.Map.Optional("like") is { } like)
        {
            DataEntry model = chip["parts"]?.Map.EntryOf(like.Text)
                ?? throw DataFile.Missing(like, "part", chip.EntriesOf("parts").Select(other => other.Key));
            if (line.Contains(model))
            {
                throw like.Refuse(
                    ErrorCode.DerivationCycle,
                    $"{part.Key} is like itself, through {like.Text}. Break the cycle."
                );
            }

            line.Add(model);
        }

        line.Reverse();
        return line;
    }

    private static DataMap Flatten(DataMap chip, DataEntry part, DataEntry? core, DataText name)
    {
        DataMap result = Lineage(chip, part)
            .Concat(core is null ? [] : [core])
            .Aggregate(chip.Without(FormatKeys.Variations), (whole, difference) => Apply(whole, difference.Value.Map));
        HashSet<string> gone =
        [
            .. chip.EntriesOf("pins").Select(pin => pin.Key).Except(result.EntriesOf("pins").Select(pin => pin.Key)),
        ];
        result = Rewrite(result, ["peripherals", "*", "pins", "*"], pins =>
            new(pins.Location, [.. pins.Entries.Where(pin => !gone.Contains(pin.Key))])
        );
        return Overlay(
            result,
            DataMap.Of(chip.Location, ("name", name), ("chip", chip.Optional("chip") ?? chip.Required("name")))
        );
    }

    /// <summary>
    /// First <c>without</c> removes names from the mappings at its dotted paths, then the rest is laid over.
    /// </summary>
    private static DataMap Apply(DataMap whole, DataMap difference)
    {
        foreach (DataEntry removal in difference.EntriesOf("without"))
        {
            string[] path = removal.Key.Split('.');
            DataMap target = path.Aggregate(whole, (map, key) =>
                map[key]?.Map
                ?? throw DataFile.Missing(removal.KeyNode, "mapping", map.Entries.Select(entry => entry.Key))
            );
            if (removal.Value.Items.FirstOrDefault(item => target[item.Text] is null) is { } unknown)
            {
                IEnumerable<string> known = target.Entries.Select(entry => entry.Key);
                throw DataFile.Missing(unknown, $"entry in {removal.Key} named", known);
            }

            string[] names = [.. removal.Value.Items.Select(item => item.Text)];
            whole = Rewrite(whole, path, map => map.Without(names));
        }

        return Overlay(whole, difference.Without(FormatKeys.Difference));
    }

    /// <summary>Mappings join key by key; any other value replaces.</summary>
    private static DataMap Overlay(DataMap under, DataMap over)
    {
        IEnumerable<DataEntry> added = over.Entries.Where(entry => under[entry.Key] is null);
        return new(under.Location, [.. under.Entries.Select(Covered), .. added]);

        DataEntry Covered(DataEntry entry) =>
            (entry.Value, over.EntryOf(entry.Key)) switch
            {
                (DataMap first, { Value: DataMap second }) => entry with { Value = Overlay(first, second) },
                (_, var replacement) => replacement ?? entry,
            };
    }

    private static DataMap Rewrite(DataMap map, string[] path, Func<DataMap, DataMap> change)
    {
        return path is [] ? change(map) : new(map.Location, [.. map.Entries.Select(Rewritten)]);

        DataEntry Rewritten(DataEntry entry)
        {
            bool isOnPath = path[0] == "*" || path[0] == entry.Key;
            return isOnPath && entry.Value is DataMap inner
                ? entry with
                {
                    Value = Rewrite(inner, path[1..], change),
                }
                : entry;
        }
    }
}
