using System.Text.Json.Nodes;
using Svd.Model;

namespace Svd.Tests.Families;

public sealed class SchemaTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("family")]
    [InlineData("chip")]
    [InlineData("registers")]
    public void A_schema_is_draft_7_stands_alone_and_describes_every_key(string name)
    {
        var json = new EditorSchema(name).Json;
        Assert.True(Json.Schema.MetaSchemas.Draft7.Evaluate(json).IsValid);
        Assert.Null(json["$id"]);
        Assert.All(ObjectsIn(json).Where(part => part.ContainsKey("$ref")), part =>
            Assert.NotNull(json["definitions"][((string)part["$ref"]).Replace("#/definitions/", "")])
        );

        var keys = Mappings(json)
            .SelectMany(mapping => (mapping["properties"] ?? mapping["patternProperties"]).AsObject());
        Assert.NotEmpty(keys);
        Assert.Empty(keys.Where(key => key.Value["description"] is null).Select(key => key.Key));
    }

    [Theory]
    [InlineData("devices")]
    [InlineData("tests/Released/0.1.0/family")]
    public void Every_file_of_a_family_passes(string folder)
    {
        var files = Directory
            .GetFiles(Repository.PathOf(folder), "*", SearchOption.AllDirectories)
            .Where(DataFile.IsData)
            .ToLookup(EditorSchema.NameFor);
        Assert.Equal(3, files.Count);
        Assert.All(files, kind => Assert.All(kind, new EditorSchema(kind.Key).AssertAccepts));
    }

    [Theory]
    [InlineData("tests/Svd.Tests/Fixtures/lab.svd", "UNIT")]
    [InlineData("tests/Released/0.1.0/family/registers/tim_v1.yaml", "TIM")]
    [InlineData("tests/Released/0.1.0/family/registers/words_v1.yml", "EVERY")]
    public void What_extract_writes_passes(string file, string peripheral)
    {
        string extracted = Cli.Output("extract", Repository.PathOf(file), "--peripheral", peripheral);
        new EditorSchema("registers").AssertAccepts(_folder.Write("extracted.yaml", extracted));
    }

    [Fact]
    public void The_register_files_of_stm32_data_pass_but_for_one_with_a_misspelt_key()
    {
        var schema = new EditorSchema("registers");
        string misspelt = Path.GetFullPath(TestData.PathOf("stm32-data/yaml/registers/adccommon_g4.yaml"));
        Assert.False(schema.Accepts(EditorSchema.Typed(DataFile.Read(misspelt, null))));
        Assert.Contains("SVD0201: 'desription'", Cli.Output("validate", misspelt));

        string[] others =
        [
            .. Directory.GetFiles(Path.GetDirectoryName(misspelt)).Except([misspelt]).Order(StringComparer.Ordinal),
        ];
        Assert.Equal(459, others.Length);
        Assert.All(others.Where((_, index) => TestData.IsFullRun || index % 10 == 0), schema.AssertAccepts);
    }

    [Fact]
    public void The_keys_are_those_of_the_readers()
    {
        // Readers look up a run's two keys without a list.
        string[] run = ["start", "end"];
        Dictionary<string, string[]> expected = new()
        {
            ["family $"] = FormatKeys.Family,
            ["chip $"] = [.. FormatKeys.Part, .. FormatKeys.Variations],
            ["chip difference"] = [.. FormatKeys.Part, .. FormatKeys.Difference],
            ["chip cpu"] = FormatKeys.Cpu,
            ["chip memory"] = FormatKeys.Memory,
            ["chip boot"] = FormatKeys.Boot,
            ["chip dmaChannel"] = FormatKeys.DmaChannel,
            ["chip peripheral"] = FormatKeys.Peripheral,
            ["chip remap"] = FormatKeys.Remap,
            ["registers $"] = FormatKeys.RegisterFile,
            ["registers aliases"] = FormatKeys.Aliases,
            ["registers block"] = FormatKeys.Block,
            ["registers item"] = FormatKeys.Item,
            ["registers array"] = FormatKeys.Array,
            ["registers fieldset"] = FormatKeys.FieldSet,
            ["registers field"] = FormatKeys.Field,
            ["registers run"] = run,
            ["registers enum"] = FormatKeys.Enum,
            ["registers variant"] = FormatKeys.Variant,
        };
        string[] schemas = ["family", "chip", "registers"];
        var actual =
            from schema in schemas
            from mapping in Mappings(new EditorSchema(schema).Json)
            from key in mapping["properties"]?.AsObject() ?? []
            select $"{schema} {mapping.GetPath().Split('.')[^1]} {key.Key}";

        Assert.Equal(
            expected.SelectMany(pair => pair.Value.Select(key => $"{pair.Key} {key}")).Order(),
            actual.Order()
        );
    }

    [Fact]
    public void The_words_are_those_of_the_readers()
    {
        var registers = new EditorSchema("registers").Json["definitions"];
        AssertWords(
            registers["access"],
            FormatWords.Access,
            [.. FormatWords.AccessAliases.Select(alias => alias.Spelling)]
        );
        AssertWords(registers["writeEffect"], FormatWords.WriteEffect, []);
        AssertWords(registers["readEffect"], FormatWords.ReadEffect, []);
        AssertWords(new EditorSchema("chip").Json["definitions"]["fpu"], FormatWords.Fpu, []);
    }

    /// <summary>An editor offers the list, and the pattern lets the other spellings through.</summary>
    private static void AssertWords(JsonNode definition, Vocabulary vocabulary, string[] aliases)
    {
        var offered = definition["anyOf"][0]["enum"].AsArray().Select(word => (string)word);
        Assert.Equal([.. vocabulary.Words, null], offered);

        const string Separators = "[-_/ ]*";
        var spellings = vocabulary.Words.Concat(aliases).Select(word => string.Concat(word.Select(AnyCase)));
        Assert.Equal($"^{Separators}({string.Join('|', spellings)})$", (string)definition["anyOf"][1]["pattern"]);

        static string AnyCase(char c) => $"[{char.ToUpperInvariant(c)}{char.ToLowerInvariant(c)}]{Separators}";
    }

    /// <summary>The parts of a schema that list their keys and flag any other.</summary>
    private static IEnumerable<JsonObject> Mappings(JsonNode schema) =>
        ObjectsIn(schema).Where(part => part["additionalProperties"] is JsonValue others && !(bool)others);

    private static IEnumerable<JsonObject> ObjectsIn(JsonNode node) =>
        node switch
        {
            JsonObject map => map.SelectMany(entry => ObjectsIn(entry.Value)).Prepend(map),
            JsonArray list => list.SelectMany(ObjectsIn),
            _ => [],
        };
}
