using System.Text.Json.Nodes;

namespace Svd.Tool;

/// <summary>
/// What the register browser shows: the device with its C# names, and with arrays and shared types not written out.
/// </summary>
internal sealed class BrowserData
{
    private readonly JsonArray _blocks = [];
    private readonly Dictionary<BlockPlan, int> _numbers = [];

    public static string Of(DevicePlan plan)
    {
        BrowserData data = new();
        return new JsonObject
        {
            ["name"] = plan.Device.Name,
            ["description"] = plan.Device.Description,
            ["cpu"] = plan.Device.Cpu?.Name,
            ["peripherals"] = List(plan.Peripherals.Select(member => data.Member(member, owner: ""))),
            ["blocks"] = data._blocks,
            ["interrupts"] = List(
                plan.Device.Interrupts.Select(line => new JsonObject
                {
                    ["name"] = line.Name,
                    ["number"] = line.Number,
                    ["description"] = line.Description,
                })
            ),
        }.ToJsonString();
    }

    private static JsonArray List(IEnumerable<JsonNode> nodes) => new([.. nodes]);

    // Strings, because JavaScript numbers hold only 53 bits.
    private static string Hex(ulong value) => SvdNumber.Hex(value);

    private static JsonObject Item(DeviceItem item, string id) =>
        new()
        {
            ["name"] = item.Dimension?.Pattern ?? item.Name,
            ["id"] = id,
            ["description"] = item.Description,
            ["count"] = item.Dimension?.Count,
            ["stride"] = item.Dimension is { } array ? Hex(array.Stride) : null,
            ["steps"] = item.Dimension?.Offsets is { } offsets
                ? List(offsets.Select(offset => (JsonNode)Hex(offset)))
                : null,
        };

    private static string Effects(WriteEffect write, ReadEffect read) =>
        string.Join("; ", new[] { write.Describe(), read.Describe() }.OfType<string>());

    /// <summary>
    /// A field with its setter, which is a property of its own where writing has another type than reading.
    /// </summary>
    private static JsonObject FieldOf(IGrouping<Field, FieldPlan> plans, string owner)
    {
        Field field = plans.Key;
        FieldPlan? setter = plans.FirstOrDefault(plan => plan.CanSet);
        JsonObject json = Item(field, setter?.Id ?? "");
        json["offset"] = field.BitOffset;
        json["width"] = field.BitWidth;
        json["runs"] = List((field.Runs ?? [(0, field.BitWidth)]).Select(run => new JsonArray(run.Offset, run.Width)));
        json["access"] = field.Access.Word();
        json["effects"] = Effects(field.WriteEffect, field.ReadEffect);
        json["read"] = ValuesOf(field.ReadValues ?? field.WriteValues);
        json["write"] =
            field.ReadValues is null || field.ReadValues == field.WriteValues ? null : ValuesOf(field.WriteValues);
        if (setter?.Enum is { } type)
        {
            json["type"] = $"{owner}.{type.Id}";
            json["members"] = new JsonObject(
                type.Members.DistinctBy(member => member.Member.Value)
                    .Select(member => KeyValuePair.Create(Hex(member.Member.Value), (JsonNode?)member.Id))
            );
        }

        return json;
    }

    private static JsonArray? ValuesOf(Enumeration? values) =>
        values is null
            ? null
            : List(
                values.Members.Select(member => new JsonObject
                {
                    ["name"] = member.Name,
                    ["value"] = Hex(member.Value),
                    ["dontCare"] = Hex(member.DontCare),
                    ["isDefault"] = member.IsDefault,
                    ["description"] = member.Description,
                })
            );

    private JsonObject Member(MemberPlan member, string owner)
    {
        JsonObject json = Item(member.Item, member.Id);
        json["offset"] = Hex(member.Offset);
        if (member.Block is { } block)
        {
            json["block"] = NumberOf(block);
        }
        else if (member.Item is Register register)
        {
            json["size"] = register.Size;
            json["access"] = register.Access.Word();
            json["reset"] = Hex(register.ResetValue);
            json["assumed"] = AssumedResets.Mark(register);
            json["initial"] = Hex(member.Value?.Initial ?? register.ResetValue);
            json["effects"] = Effects(register.WriteEffect, register.ReadEffect);
            json["fields"] = List(
                (member.Value?.Fields ?? [])
                    .Where(plan => plan.Field.Obsolete is null)
                    .GroupBy(plan => plan.Field)
                    .Select(plans => FieldOf(plans, owner))
            );
        }

        return json;
    }

    private int NumberOf(BlockPlan block)
    {
        if (!_numbers.TryGetValue(block, out int number))
        {
            IEnumerable<MemberPlan> current = block.Members.Where(member => member.Item.Obsolete is null);
            JsonNode members = List(current.Select(member => Member(member, block.Owner.Id)));
            _numbers[block] = number = _blocks.Count;
            _blocks.Add(members);
        }

        return number;
    }
}
