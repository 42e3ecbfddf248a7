using System.Text.RegularExpressions;
using Svd.Model;
using Svd.Tool;

namespace Svd.Tests.Families;

internal sealed record HeaderRow(string Kind, string Owner, string Name, long Value);

/// <summary>The masks that share a prefix such as <c>RCC_CR</c>, and our registers that they are about.</summary>
internal sealed record MaskGroup(string Prefix, MappedRegister[] Registers)
{
    public List<(string Name, ulong Bits)> Masks { get; } = [];
}

/// <summary>The rows of one of ST's C headers, beside the largest part that it serves.</summary>
internal sealed class StHeader
{
    private static readonly (Regex Masks, string Registers)[] s_renamed =
    [
        .. Stm32.Table("header-masks.tsv").Select(row => (new Regex($"^(?:{row[0]})(?=_|$)"), row[1])),
    ];

    private readonly ILookup<string, HeaderRow> _byLastName;
    private readonly Dictionary<string, MaskGroup> _groups = [];

    public StHeader(string name, DeviceModel part)
    {
        (Name, Part) = (name, part);
        Rows = File.ReadLines(TestData.PathOf($"st-headers/stm32{name}.csv"))
            .Skip(1)
            .Select(Parse)
            .ToLookup(row => row.Kind);
        Ours = [.. part.EnumerateRegisters()];
        OursAt = Ours.ToLookup(entry => (long)entry.Address);
        _byLastName = Rows["register"]
            .SelectMany(row => MaskSpellings(row.Name).Select(spelling => (spelling, row)))
            .ToLookup(pair => pair.spelling, pair => pair.row);
        foreach (var mask in Rows["mask"])
        {
            var group = GroupOf(mask.Name);
            group.Masks.Add((mask.Name[group.Prefix.Length..].TrimStart('_'), (ulong)mask.Value));
        }
    }

    public string Name { get; }

    public DeviceModel Part { get; }

    public ILookup<string, HeaderRow> Rows { get; }

    public MappedRegister[] Ours { get; }

    public ILookup<long, MappedRegister> OursAt { get; }

    public IEnumerable<MaskGroup> Groups => _groups.Values;

    /// <summary>The lines of <c>header-masks.tsv</c> that this header has use for.</summary>
    public HashSet<int> UsedRenames { get; } = [];

    private static HeaderRow Parse(string line)
    {
        string[] cells = line.Split(',');
        bool isHex = cells[3].StartsWith("0x", StringComparison.Ordinal);
        return new(cells[0], cells[1], cells[2], Convert.ToInt64(cells[3], isHex ? 16 : 10));
    }

    /// <summary>The masks of <c>EXTICR[0]</c> are called <c>EXTICR</c> or <c>EXTICR1</c>.</summary>
    private static string[] MaskSpellings(string register) =>
        register.Split('.')[^1].TrimEnd(']').Split('[') switch
        {
            [var array, var index] => [array, $"{array}{Convert.ToInt32(index, 10) + 1}"],
            var single => single,
        };

    /// <summary>A mask does not say whose it is. Its name starts with a peripheral and a register, or is listed.</summary>
    private MaskGroup GroupOf(string mask)
    {
        int line = Array.FindIndex(s_renamed, rename => rename.Masks.IsMatch(mask));
        if (line >= 0)
        {
            UsedRenames.Add(line);
            var match = s_renamed[line].Masks.Match(mask);
            return Group(match.Value, () => Matching(match.Result(s_renamed[line].Registers)));
        }

        string[] words = mask.Split('_');
        for (int count = words.Length; count > 1; count--)
        {
            HeaderRow[] registers =
            [
                .. _byLastName[string.Join('_', words[1..count])]
                    .Where(row => row.Owner.StartsWith(words[0], StringComparison.Ordinal)),
            ];
            if (registers.Length > 0)
            {
                return Group(string.Join('_', words[..count]), () => registers.SelectMany(row => OursAt[row.Value]));
            }
        }

        return Group(string.Join('_', words.Take(2)), () => []);
    }

    private IEnumerable<MappedRegister> Matching(string pattern)
    {
        Regex whole = new($"^(?:{pattern})$", RegexOptions.IgnoreCase);
        return Ours.Where(entry => whole.IsMatch(RegisterLookup.WithoutBrackets(entry.FullName)));
    }

    private MaskGroup Group(string prefix, Func<IEnumerable<MappedRegister>> registers) =>
        _groups.GetValueOrDefault(prefix) ?? (_groups[prefix] = new(prefix, [.. registers()]));
}
