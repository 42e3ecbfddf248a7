using System.Text.Json.Nodes;
using Svd.Model;

namespace Svd.Tests.Families;

/// <summary>A schema and its reader give the same verdict on the form of a file.</summary>
public sealed class SchemaAgreementTests : IDisposable
{
    private const string FamilyFile = "family.json";
    private const string ChipFile = "chips/AC1.json";
    private const string RegisterFile = "registers/tim_v1.json";

    // The readers use every value here, so that a wrong one cannot go unseen.
    private static readonly Dictionary<string, string> s_samples = new()
    {
        [FamilyFile] = "{format: 1, include: [more], compiled: Acme.Ac}",
        [ChipFile] = """
            name: AC1
            description: A chip.
            lenient: false
            cpu: {name: CM4, fpu: single, priority_bits: 4, timer_frequency: 8000000}
            memory: {ROM: {kind: flash, address: 0, size: 0x100}}
            boot: {flash: ROM, ram: ROM}
            interrupts: {TIM: 3}
            pins: {PA0: TIM}
            dma_channels: {D0: {dma: TIM, channel: 5, dmamux_channel: 1}}
            peripherals:
              TIM:
                address: 0x200
                registers: tim_v1
                description: A timer.
                bus: APB
                enable: TIM.CR.EN
                reset: TIM.CR.EN
                reset_done: TIM.CR.EN
                reset_values: {WIDE: 9}
                lacks: [CH]
                interrupts: {UP: TIM}
                pins: {OUT: {PA0: 7}}
                remap: {field: TIM.CR.EN, values: {1: [PA0]}}
                dma: {UP: {D0: 4}}
            """,
        [RegisterFile] = """
            atomic_aliases: {set: 0x100, clear: 0x200, toggle: 0x300}
            block/TIM:
              description: A timer.
              items:
              - {name: CR, byte_offset: 0, fieldset: CR, access: ReadWrite, write_effect: None, read_effect: None}
              - {name: WIDE, byte_offset: 8, bit_size: 64, reset_value: 1, atomic_aliases: none, description: Wide.}
              - {name: KEY, byte_offset: 16, array: {offsets: [0, 4]}, obsolete: Use WIDE.}
              - {name: CH, byte_offset: 32, block: CH, array: {len: 2, stride: 8}}
            block/CH: {extends: EMPTY}
            block/EMPTY: {}
            fieldset/CR:
              fields:
              - {name: EN, bit_offset: 0, bit_size: 1, access: Read, write_effect: Set, read_effect: Set, write_key: 1}
              - {name: KEEP, bit_offset: 1, bit_size: 1, write_default: 1}
              - {name: ON, bit_offset: 0, bit_size: 1, obsolete: Use EN.}
              - {name: MODE, bit_offset: [{start: 4, end: 6}], bit_size: 3, enum: Mode, write_enum: Mode}
            enum/Mode: {description: Modes., variants: [{name: Fast, value: 1, description: Quick.}]}
            """,
    };

    private static readonly string[] s_values =
    [
        "null",
        "true",
        "-1",
        "0",
        "1",
        "1.5",
        "65",
        "65537",
        "''",
        "'0x8'",
        "Word",
        "a b",
        "[]",
        "[1]",
        "{}",
        "{typo: PA0}",
    ];

    private readonly TempFolder _folder = new();

    public SchemaAgreementTests()
    {
        foreach (var (file, yaml) in s_samples)
        {
            _folder.Write(file, Parse(yaml).ToJsonString());
        }
    }

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(FamilyFile)]
    [InlineData(ChipFile)]
    [InlineData(RegisterFile)]
    public void Any_value_in_any_place_gets_one_verdict(string file)
    {
        var schema = new EditorSchema(EditorSchema.NameFor(file));
        var sample = Parse(s_samples[file]);
        Assert.Empty(Findings(file, sample));

        List<string> disagreements = [];
        foreach (var changed in Changes(sample))
        {
            // Other findings are about meaning, such as a name that nothing defines, which no schema can see.
            var findings = Findings(file, changed);
            bool isMalformed = findings.Any(finding => finding.Code is "SVD0201" or "SVD0402");
            if (schema.Accepts(changed) ? isMalformed : findings.Count == 0)
            {
                disagreements.Add(findings.Count == 0 ? changed.ToJsonString() : findings[0].Message);
            }
        }

        Assert.True(disagreements.Count == 0, string.Join('\n', disagreements));
    }

    [Theory]
    [InlineData(
        true,
        ChipFile,
        "0x200",
        "0x2_00|0X200|0o1000|0b1_0000|'#100'|'512'|+512|1k|0x1M|' 512 '|0xFFFF0000FFFF0000"
    )]
    [InlineData(false, ChipFile, "0x200", "0x|0xG|0b2|0b1x|0o8|0O7|0o7k|1kk|2e|5 12|-0x1|18446744073709551616")]
    [InlineData(true, ChipFile, "single", "none|Double|SIN-GLE")]
    [InlineData(true, ChipFile, "false", "yes|No|TRUE|1|'0'")]
    [InlineData(false, ChipFile, "PA0", "PA|PA256")]
    [InlineData(false, ChipFile, "enable: TIM.CR.EN", "enabel: TIM.CR.EN|enable: CR.EN|enable: [TIM.CR.EN]")]
    [InlineData(true, ChipFile, "lenient: false", "parts: {A: ~, B: {like: A, cpu: {fpu: none}}}|chip: AC")]
    [InlineData(true, ChipFile, "lenient: false", "cores: {0: {without: {boot: ram}}}|parts: {}")]
    [InlineData(false, ChipFile, "lenient: false", "parts: {A: {lik: B}}|parts: [A]|parts: {1A: ~}|like: A")]
    [InlineData(false, ChipFile, "lenient: false", "cores: {A: {cpu: {fpu: half}}}|parts: {A: {without: [pins]}}")]
    [InlineData(true, ChipFile, ", size: 0x100}}", "}}\nparts: {A: {memory: {ROM: {size: 1}}}}")]
    [InlineData(true, RegisterFile, "access: Read,", "access: read-only,|access: WRITE_ONCE,|access: Read/Write,")]
    [InlineData(false, RegisterFile, "access: Read,", "access: Reed,|access: rw,|acess: Read,")]
    [InlineData(false, RegisterFile, "block/EMPTY: {}", "block/EMPTY: {}\nblocks/MORE: {}|block/EMPTY: {}\nblock/: {}")]
    [InlineData(false, FamilyFile, "format: 1", "format: 2|format: '11'|formt: 1|format: 1, licence: MIT")]
    public void A_spelling_gets_one_verdict(bool isAccepted, string file, string original, string spellings)
    {
        var schema = new EditorSchema(EditorSchema.NameFor(file));
        Assert.Contains(original, s_samples[file]);
        Assert.All(spellings.Split('|'), spelling =>
        {
            var changed = Parse(s_samples[file].Replace(original, spelling));
            Assert.Equal((isAccepted, isAccepted), (Findings(file, changed).Count == 0, schema.Accepts(changed)));
        });
    }

    private static JsonNode Parse(string yaml) => EditorSchema.Typed(YamlReader.Read(yaml, "sample.yaml"));

    /// <summary>Copies of a value, each with one thing inside it replaced or removed.</summary>
    private static IEnumerable<JsonNode> Changes(JsonNode node)
    {
        int count = (node as JsonObject)?.Count ?? (node as JsonArray)?.Count ?? 0;
        for (int index = 0; index < count; index++)
        {
            foreach (var replacement in s_values.Select(Parse).Concat(Changes(node[index])))
            {
                var copy = node.DeepClone();
                copy[index] = replacement;
                yield return copy;
            }

            if (node.DeepClone() is JsonObject smaller)
            {
                smaller.RemoveAt(index);
                yield return smaller;
            }
        }
    }

    private DiagnosticList Findings(string file, JsonNode content)
    {
        _folder.Write(file, content.ToJsonString());
        var findings = new DiagnosticList();
        RefusalException.Catch(findings, () =>
        {
            var family = new Family(_folder.Root, new(findings, []));
            return family.PartsOf(_folder.PathOf(ChipFile)).ConvertAll(part => part.Resolve());
        });
        return findings;
    }
}
