namespace Svd.Model;

/// <summary>Reads stm32-data's register format, with this project's keys for resets, access and side effects.</summary>
internal sealed class RegisterFileReader
{
    private readonly RegisterFile _file;
    private readonly Definitions _definitions;
    private readonly FieldSetReader _fieldSets;
    private readonly DiagnosticList _diagnostics;
    private readonly AliasReader _aliases;
    private readonly Dictionary<string, SharedBlock> _blocks = [];

    private RegisterFileReader(string path, DataMap root, DiagnosticList diagnostics)
    {
        _file = new(Path.GetFileNameWithoutExtension(path), path);
        _definitions = new(root, diagnostics);
        _fieldSets = new(_definitions, diagnostics);
        _aliases = new(root, diagnostics);
        _diagnostics = diagnostics;
    }

    public static bool Recognizes(DataNode root) =>
        root is DataMap map && map.Entries.Any(entry => Definitions.IsDefinition(entry.Key));

    public static RegisterFile Read(string path, SourceLocation? namedAt, LoadContext context)
    {
        RegisterFileReader reader = new(path, context.ReadData(path, namedAt).Map, context.Diagnostics);
        reader._file.Blocks.AddRange(
            reader
                ._definitions.NamesOf("block")
                .Select(reader.ReadBlock)
                .OrderBy(block => block.Name, NaturalOrder.Instance)
        );
        reader._fieldSets.CheckUnused();
        return reader._file;
    }

    public static ulong ResetValueOf(DataNode value, int size) =>
        value.Number <= Bits.Mask(size) ? value.Number : throw value.Wrong($"a value of {size} bits");

    private SharedBlock ReadBlock(DataNode reference)
    {
        if (_blocks.TryGetValue(reference.Text, out SharedBlock? known))
        {
            return known;
        }

        return _blocks[reference.Text] = _definitions.Within("block", reference, definition =>
        {
            DataMap map = definition.Checked(_diagnostics, FormatKeys.Block);
            SharedBlock? origin = map.Optional("extends") is { } extended ? ReadBlock(extended) : null;
            Block block = new(_definitions.Extend([.. map.ItemsOf("items").Select(ReadItem)], origin?.Block.Declared));
            if (block.ExpandedCount > Limits.ExpandedItems || block.Extent > ulong.MaxValue)
            {
                throw map.Refuse(
                    ErrorCode.OverLimit,
                    $"{reference.Text}: with its arrays written out, "
                        + $"the block passes {Limits.ExpandedItems} items or 64 address bits. Use smaller arrays."
                );
            }

            return new SharedBlock(
                _file,
                reference.Name,
                Definitions.DescriptionOf(map) ?? origin?.Description,
                block,
                origin
            );
        });
    }

    private BlockItem ReadItem(DataNode node)
    {
        DataMap map = node.Checked(_diagnostics, FormatKeys.Item);
        string name = map.Required("name").Name;
        (Dimension? dimension, ulong start) = _definitions.ArrayOf(map, name, long.MaxValue);
        ulong offset = map.Required("byte_offset").Number is var given and <= long.MaxValue
            ? given + start
            : throw map.Required("byte_offset").Wrong("an offset below 2^63");

        // A handle array needs one stride, so uneven elements become named members.
        if (dimension?.Offsets is not null)
        {
            dimension = dimension with
            {
                Pattern = $"{name}%s",
                Labels = [.. Enumerable.Range(0, dimension.Count).Select(dimension.LabelOf)],
            };
        }

        if (map.Optional("block") is not null)
        {
            AliasReader.RefuseOnCluster(map);
        }

        BlockItem item =
            map.Optional("block") is { } inner && ReadBlock(inner) is var shared
                ? new Cluster(name, offset, shared.Block) { TypeName = shared.Name, Description = shared.Description }
                : ReadRegister(map, name, offset);
        return item with
        {
            Description = Definitions.DescriptionOf(map) ?? item.Description,
            Obsolete = Definitions.ObsoleteOf(map),
            Dimension = dimension,
            Location = map.Location,
        };
    }

    private Register ReadRegister(DataMap map, string name, ulong offset)
    {
        DataNode? fieldSet = map.Optional("fieldset");
        DataNode? sizeNode = map.Optional("bit_size")
            ?? (fieldSet is null ? null : _definitions.Find("fieldset", fieldSet).Map.Optional("bit_size"));
        int size =
            sizeNode is null ? 32
            : sizeNode.Number is 8 or 16 or 32 or 64 ? (int)sizeNode.Number
            : throw sizeNode.Wrong("8, 16, 32 or 64");
        DataNode? reset = map.Optional("reset_value");
        Register register = new(name, offset, size)
        {
            Access = FormatWords.AccessOf(map) ?? Access.ReadWrite,
            WriteEffect = FormatWords.WriteEffectOf(map) ?? WriteEffect.None,
            ReadEffect = FormatWords.ReadEffectOf(map) ?? ReadEffect.None,
            ResetValue = reset is null ? 0 : ResetValueOf(reset, size),
            ResetMask = reset is null ? 0 : Bits.Mask(size),
            TypeName = fieldSet?.Name,
        };
        register = register with { Aliases = _aliases.Of(register, map) };
        return fieldSet is null ? register : register.Declaring(_fieldSets.FieldsOf(fieldSet, register));
    }
}
