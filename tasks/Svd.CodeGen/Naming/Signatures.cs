using System.Text;

namespace Svd.CodeGen;

/// <summary>Keys that are equal exactly when two things generate the same code, descriptions aside.</summary>
/// <param name="forMap">The map also tells apart what only the simulator keeps: each element's reset value.</param>
internal sealed class Signatures(bool forMap = false)
{
    private readonly Dictionary<object, string> _texts = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Block, int> _blocks = [];
    private readonly Dictionary<string, int> _layouts = [];
    private readonly StringBuilder _scratch = new();

    public int Of(Block block)
    {
        if (!_blocks.TryGetValue(block, out int layout))
        {
            StringBuilder text = new();
            foreach (BlockItem item in InFixedOrder(block))
            {
                Append(text.Append(item.Offset), item);
                _ = item is Cluster cluster
                    ? text.Append(cluster.TypeName).Append('\n').Append(Of(cluster.Block))
                    : text.Append('R')
                        .Append(NumberOf(Of((Register)item)))
                        .Append('\n')
                        .Append(((Register)item).Aliases);
                text.Append('\t');
            }

            _blocks[block] = layout = NumberOf(text.ToString());
        }

        return layout;
    }

    /// <summary>The register's value, apart from its name and offset.</summary>
    public string Of(Register register)
    {
        if (!_texts.TryGetValue(register, out string? signature))
        {
            StringBuilder text = _scratch.Clear();
            Append(
                text.Append(register.TypeName).Append('\n').Append(register.ResetValue),
                register.Size,
                (int)register.Access,
                (int)register.WriteEffect,
                (int)register.ReadEffect
            );
            text.AppendJoin(' ', forMap ? register.ElementResets ?? [] : []);
            foreach (Field field in InFixedOrder(register))
            {
                Append(text, field);
                Append(
                    text,
                    field.BitOffset,
                    field.BitWidth,
                    (int)field.Access,
                    (int)field.WriteEffect,
                    (int)field.ReadEffect
                );
                if (field is not { Runs: null, ElementBehaviours: null })
                {
                    text.AppendJoin(' ', field.Runs ?? []).AppendJoin(' ', field.ElementBehaviours ?? []);
                }

                text.Append(field.WriteKey)
                    .Append('/')
                    .Append(field.WriteDefault)
                    .Append(Of(field.ReadValues))
                    .Append('\n')
                    .Append(Of(field.WriteValues))
                    .Append('\n');
            }

            _texts[register] = signature = text.ToString();
        }

        return signature;
    }

    public string Of(Enumeration? values)
    {
        if (values is null)
        {
            return "";
        }

        if (!_texts.TryGetValue(values, out string? signature))
        {
            _texts[values] = signature = $"{values.Name}\r{MembersOf(values)}";
        }

        return signature;
    }

    public static string MembersOf(Enumeration values) =>
        string.Join('\r', values.Members.Select(member => $"{member.Value} {member.Name}"));

    /// <summary>
    /// The model orders by position and name. This also settles twins, so that the file's order never shows.
    /// </summary>
    public IEnumerable<BlockItem> InFixedOrder(Block block) =>
        (forMap ? block.Items : block.Declared) is var items && items.Ascends(item => item.Offset)
            ? items
            : items
                .OrderBy(item => item.Offset)
                .ThenBy(item => item.Name, NaturalOrder.Instance)
                .ThenBy(
                    item => item is Register register ? Of(register) : $"{item.ElementBytes} {item.ExpandedCount}",
                    StringComparer.Ordinal
                )
                .ThenBy(item => item.NameOf(item.Count - 1), StringComparer.Ordinal);

    /// <inheritdoc cref="InFixedOrder(Block)"/>
    public static IEnumerable<Field> InFixedOrder(Register register) =>
        register.DeclaredFields is var fields && fields.Ascends(field => (ulong)field.BitOffset)
            ? fields
            : fields
                .OrderBy(field => field.BitOffset)
                .ThenBy(field => field.Name, NaturalOrder.Instance)
                .ThenBy(field => (field.BitWidth * 8) + (int)field.Access);

    private static void Append(StringBuilder text, params ReadOnlySpan<int> numbers)
    {
        foreach (int number in numbers)
        {
            text.Append(' ').Append(number);
        }

        text.Append('\n');
    }

    private int NumberOf(string layout) =>
        _layouts.TryAdd(layout, _layouts.Count) ? _layouts.Count - 1 : _layouts[layout];

    // Names never hold control characters, so those separate safely.
    private void Append(StringBuilder text, DeviceItem item)
    {
        text.Append('\n').Append(item.Name).Append('\n').Append(item.Obsolete).Append('\n');
        if (item.Dimension is { } shape)
        {
            text.Append(shape.Count)
                .Append(' ')
                .Append(shape.Stride)
                .Append(' ')
                .Append(shape.Pattern)
                .Append('\r')
                .AppendJoin(' ', shape.Offsets ?? [])
                .AppendJoin('\r', shape.Labels ?? [])
                .Append(Of(shape.IndexNames))
                .Append('\n');
        }
    }
}
