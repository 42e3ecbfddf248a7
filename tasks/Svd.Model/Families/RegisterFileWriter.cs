using System.Text.Encodings.Web;
using System.Text.Json;

namespace Svd.Model;

/// <summary>Writes blocks as a register file, one line to a register, field or value.</summary>
internal sealed class RegisterFileWriter(bool descriptions)
{
    private readonly List<(string Key, string Body)> _definitions = [];
    private readonly Dictionary<(string Kind, string Wanted, string Body), string> _names = [];
    private readonly HashSet<string> _keys = [];

    public static string Write(IEnumerable<Peripheral> blocks, bool descriptions)
    {
        RegisterFileWriter writer = new(descriptions);
        foreach (Peripheral block in blocks)
        {
            writer.DefineBlock(block.Name, block.Description, block.Block);
        }

        return string.Concat(
            writer
                ._definitions.OrderBy(definition => "bfe".IndexOf(definition.Key[0], StringComparison.Ordinal))
                .ThenBy(definition => definition.Key, NaturalOrder.Instance)
                .Select(definition => $"{Quoted(definition.Key)}:\n{definition.Body}")
        );
    }

    /// <summary>JSON's quoting is also YAML's.</summary>
    private static string Quoted(string text) =>
        text is [.., not ' ']
        && char.IsAsciiLetter(text[0])
        && text.All(c => char.IsAsciiLetterOrDigit(c) || " _./()+'=%-".Contains(c, StringComparison.Ordinal))
        && text.ToLowerInvariant() is not ("null" or "true" or "false" or "yes" or "no" or "on" or "off" or "y" or "n")
            ? text
            : $"\"{JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";

    private static string Line(params (string Key, string? Value)[] entries)
    {
        IEnumerable<string> pairs = entries
            .Where(entry => entry.Value is not null)
            .Select(entry => $"{entry.Key}: {entry.Value}");
        return $"  - {{{string.Join(", ", pairs)}}}\n";
    }

    private static string Listed(string key, IEnumerable<string> lines) =>
        string.Concat(lines) is { Length: > 0 } text ? $"  {key}:\n{text}" : $"  {key}: []\n";

    private static string? ArrayOf(DeviceItem item) =>
        item.Dimension switch
        {
            null => null,
            { Offsets: { } offsets } => $"{{offsets: [{string.Join(", ", offsets)}]}}",
            var even => $"{{len: {even.Count}, stride: {even.Stride}}}",
        };

    /// <summary>The format has no labelled arrays, so their elements are written out.</summary>
    private static IEnumerable<BlockItem> Unlabelled(BlockItem item) =>
        item.Dimension is { Labels: not null, Offsets: null }
            ? Enumerable.Range(0, item.Count).Select(index => ElementOf(item, index))
            : [item];

    private static BlockItem ElementOf(BlockItem array, int index) =>
        array with
        {
            Name = array.NameOf(index),
            Description = array.DescriptionOf(index),
            Offset = array.Offset + array.OffsetOf(index),
            Dimension = null,
        };

    private static string PositionOf(Field field)
    {
        IEnumerable<string> runs = field
            .Pieces()
            .Select(piece => $"{{start: {piece.BitOffset}, end: {piece.BitOffset + piece.BitWidth - 1}}}");
        return field.Runs is null ? $"{field.BitOffset}" : $"[{string.Join(", ", runs)}]";
    }

    private static string WordOf(Access access) => FormatWords.Access.Words[(int)access];

    private string? Description(string? text) => descriptions && text is not null ? Quoted(text) : null;

    private string Heading(string? description) =>
        Description(description) is { } text ? $"  description: {text}\n" : "";

    /// <summary>Equal definitions with one name are one; unequal ones get a number.</summary>
    private string Define(string kind, string wanted, string body)
    {
        if (!_names.TryGetValue((kind, wanted, body), out string? name))
        {
            name = Enumerable
                .Range(1, int.MaxValue)
                .Select(number => number == 1 ? wanted : $"{wanted}_{number}")
                .First(candidate => _keys.Add($"{kind}/{candidate}"));
            _names[(kind, wanted, body)] = name;
            _definitions.Add(($"{kind}/{name}", body));
        }

        return Quoted(name);
    }

    private string DefineBlock(string name, string? description, Block block)
    {
        IEnumerable<string> lines = block
            .Declared.SelectMany(item => item.AsUniform())
            .SelectMany(item => Unlabelled(item).Select(element => ItemLine(element, item.Name)));
        return Define("block", name, Heading(description) + Listed("items", lines));
    }

    private string ItemLine(BlockItem item, string typeName)
    {
        Register? register = item as Register;
        string? fieldSet = register is { Fields.Count: > 0 } or { ObsoleteFields.Count: > 0 }
            ? DefineFields(register.TypeName ?? typeName, register)
            : null;
        ulong? reset = register is { ResetMask: not 0 } or { ResetValue: not 0 } ? register.ResetValue : null;
        return Line(
            ("name", Quoted(item.Name)),
            ("byte_offset", SvdNumber.Hex(item.Offset)),
            ("bit_size", register is { Size: not 32 } ? $"{register.Size}" : null),
            ("array", ArrayOf(item)),
            ("block", item is Cluster cluster ? DefineBlock(cluster.TypeName ?? typeName, null, cluster.Block) : null),
            ("fieldset", fieldSet),
            ("access", register is { Access: not Access.ReadWrite } ? WordOf(register.Access) : null),
            ("reset_value", reset is { } known ? SvdNumber.Hex(known) : null),
            ("write_effect", register is { WriteEffect: not WriteEffect.None } ? $"{register.WriteEffect}" : null),
            ("read_effect", register is { ReadEffect: not ReadEffect.None } ? $"{register.ReadEffect}" : null),
            ("atomic_aliases", register?.Aliases?.ToString()),
            ("obsolete", item.Obsolete is { } advice ? Quoted(advice) : null),
            ("description", Description(item.Description))
        );
    }

    private string DefineFields(string name, Register register)
    {
        string size = register.Size == 32 ? "" : $"  bit_size: {register.Size}\n";
        IEnumerable<string> lines = register
            .DeclaredFields.SelectMany(field => field.Dimension?.Labels is null ? field.AsUniform() : field.Elements())
            .Select(field => FieldLine(field, register));
        return Define("fieldset", name, size + Listed("fields", lines));
    }

    private string FieldLine(Field field, Register register)
    {
        string? read = DefineEnum(field.ReadValues, field, "");
        string? write = DefineEnum(field.WriteValues, field, field.ReadValues == field.WriteValues ? "" : "_W");
        return Line(
            ("name", Quoted(field.Name)),
            ("bit_offset", PositionOf(field)),
            ("bit_size", $"{field.BitWidth}"),
            ("array", ArrayOf(field)),
            ("enum", read),
            ("write_enum", read == write ? null : write ?? "null"),
            ("access", field.Access == register.Access ? null : WordOf(field.Access)),
            ("write_effect", field.WriteEffect == register.WriteEffect ? null : $"{field.WriteEffect}"),
            ("read_effect", field.ReadEffect == register.ReadEffect ? null : $"{field.ReadEffect}"),
            ("write_key", field.WriteKey is { } key ? SvdNumber.Hex(key) : null),
            ("write_default", field.WriteDefault is { } value ? SvdNumber.Hex(value) : null),
            ("obsolete", field.Obsolete is { } advice ? Quoted(advice) : null),
            ("description", Description(field.Description))
        );
    }

    private string? DefineEnum(Enumeration? values, Field field, string suffix)
    {
        if (values is null)
        {
            return null;
        }

        string variants = Listed("variants", values.Members.Select(VariantLine));
        string body = $"{Heading(values.Description)}  bit_size: {field.BitWidth}\n{variants}";
        return Define("enum", values.Name ?? field.Name + suffix, body);
    }

    private string VariantLine(EnumerationMember member) =>
        Line(
            ("name", Quoted(member.Name)),
            ("value", $"{member.Value}"),
            ("description", Description(member.Description))
        );
}
