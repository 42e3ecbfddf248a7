using System.Globalization;
using System.Text;

namespace Svd.Simulation;

internal sealed record DecodedMap(
    string Device,
    bool IsBigEndian,
    CoreFacts Core,
    List<Site> Sites,
    List<ResetGate> Gates
);

/// <summary>A reset bit, and the bit that reads 1 while that is 0.</summary>
internal sealed record ResetGate(ulong ResetAddress, ulong ResetMask, ulong DoneAddress, ulong DoneMask);

/// <summary>Reads a <see cref="DeviceMap"/>. The generator's MapEncoder states the format.</summary>
internal static class MapDecoder
{
    public static DecodedMap Decode(DeviceMap map)
    {
        string[] lines = Encoding.UTF8.GetString(map.Encoded).Split('\n', StringSplitOptions.TrimEntries);
        if (lines[0].Split(' ') is not ["svdmap", "1", var device])
        {
            throw new NotSupportedException(
                "This device map comes from a newer Svd.Sdk. Update the Svd.Simulation package."
            );
        }

        List<Dictionary<ulong, string>?> enums = [null];
        List<List<Item>> blocks = [];
        List<Item> peripherals = [];
        List<ResetGate> gates = [];
        RegisterShape? register = null;
        bool isBigEndian = false;
        CoreFacts core = CoreFacts.Unknown;
        foreach (string[] line in lines.Skip(1).Select(line => line.Split(' ')))
        {
            switch (line[0])
            {
                case "O":
                    isBigEndian = line[1] == "big";
                    break;
                case "U":
                    core = new(line[1], Int(line[2]), (uint)Hex(line[3]), (uint)Hex(line[4]), (uint)Hex(line[5]));
                    break;
                case "E":
                    enums.Add(
                        line.Skip(1)
                            .Chunk(2)
                            .DistinctBy(pair => pair[0])
                            .ToDictionary(pair => Hex(pair[0]), pair => pair[1])
                    );
                    break;
                case "B":
                    blocks.Add([]);
                    break;
                case "R":
                    register = new(Int(line[5]), BehaviourAt(line, 6), Hex(line[9]));
                    blocks[^1].Add(ItemOf(line, register, null));
                    break;
                case "F":
                    register?.Fields.Add(
                        new(
                            line[1],
                            Int(line[2]),
                            Int(line[3]),
                            BehaviourAt(line, 4),
                            enums[Int(line[7])],
                            enums[Int(line[8])]
                        )
                    );
                    break;
                case "A":
                    register?.Aliases = [
                        new(AliasKind.Set, (uint)Hex(line[1])),
                        new(AliasKind.Clear, (uint)Hex(line[2])),
                        new(AliasKind.Toggle, (uint)Hex(line[3])),
                    ];
                    break;
                case "K":
                    register?.Key = (Hex(line[1]), Hex(line[2]));
                    break;
                case "G":
                    gates.Add(new(Hex(line[1]), 1ul << Int(line[2]), Hex(line[3]), 1ul << Int(line[4])));
                    break;
                case "C" or "P":
                    (line[0] == "P" ? peripherals : blocks[^1]).Add(ItemOf(line, null, blocks[Int(line[5])]));
                    break;
            }
        }

        List<Site> sites = [];
        Expand(peripherals, "", 0, sites);
        return new(device, isBigEndian, core, sites, gates);
    }

    private static void Expand(List<Item> items, string path, ulong start, List<Site> sites)
    {
        foreach (Item item in items)
        {
            for (int i = 0; i < item.Count; i++)
            {
                string name =
                    path + item.Name.Replace("%s", i.ToString(CultureInfo.InvariantCulture), StringComparison.Ordinal);
                ulong address = start + item.Offset + ((ulong)i * item.Stride);
                if (item.Register is { } register)
                {
                    sites.Add(new(name, address, register));
                }

                Expand(item.Block ?? [], $"{name}.", address, sites);
            }
        }
    }

    private static Item ItemOf(string[] line, RegisterShape? register, List<Item>? block) =>
        new(line[1], Hex(line[2]), Int(line[3]), Hex(line[4]), register, block);

    private static Behaviour BehaviourAt(string[] line, int at) =>
        new((Access)Int(line[at]), (WriteEffect)Int(line[at + 1]), (ReadEffect)Int(line[at + 2]));

    private static ulong Hex(string text) =>
        ulong.Parse(text, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);

    private static int Int(string text) => (int)Hex(text);

    private sealed record Item(
        string Name,
        ulong Offset,
        int Count,
        ulong Stride,
        RegisterShape? Register,
        List<Item>? Block
    );
}
