namespace Svd.Model;

/// <summary>
/// Reads field sets and enums. One set can serve several registers, which hand it their access and side effects.
/// </summary>
internal sealed class FieldSetReader(Definitions definitions, DiagnosticList diagnostics)
{
    private const int HighestBit = 63;

    private readonly Dictionary<SetUse, List<Field>> _sets = [];
    private readonly Dictionary<(string Name, int Width), Enumeration?> _enums = [];

    public List<Field> FieldsOf(DataNode reference, Register register)
    {
        SetUse key = new(reference.Text, register.Size, register.Access, register.WriteEffect, register.ReadEffect);
        if (_sets.TryGetValue(key, out List<Field>? known))
        {
            return known;
        }

        return _sets[key] = definitions.Within("fieldset", reference, definition =>
        {
            DataMap map = definition.Checked(diagnostics, FormatKeys.FieldSet);
            List<Field>? inherited = map.Optional("extends") is { } extended ? FieldsOf(extended, register) : null;
            return definitions
                .Extend([.. map.ItemsOf("fields").Select(node => ReadField(node, register))], inherited)
                .OrderBy(field => field.BitOffset)
                .ThenBy(field => field.Name, NaturalOrder.Instance)
                .ToList();
        });
    }

    /// <summary>Reads the sets that no register uses, so that their faults show too.</summary>
    public void CheckUnused()
    {
        HashSet<string> used = [.. _sets.Keys.Select(key => key.Name)];
        foreach (DataText name in definitions.NamesOf("fieldset").ExceptBy(used, name => name.Value))
        {
            FieldsOf(name, new("", 0, 64));
        }
    }

    private static Field WithRuns(Field field, DataList ranges)
    {
        (int Start, int End)[] runs =
        [
            .. ranges.Values.Select(range =>
                (range.Map.Required("start").NumberUpTo(HighestBit), range.Map.Required("end").NumberUpTo(HighestBit))
            ),
        ];
        bool areAscending = runs.All(run => run.Start <= run.End);
        int width = runs.Sum(run => run.End - run.Start + 1);
        if (runs.Length == 0 || !areAscending || width != field.BitWidth)
        {
            throw ranges.Refuse(
                ErrorCode.InvalidBitRange,
                $"{field.Name}: the ranges do not add up to its bit_size of {field.BitWidth}. "
                    + "Give each a start and an end that is not lower."
            );
        }

        int lowest = runs.Min(run => run.Start);
        return field with
        {
            BitOffset = field.BitOffset + lowest,
            Runs = runs.Length == 1 ? null : [.. runs.Select(run => (run.Start - lowest, run.End - run.Start + 1))],
        };
    }

    /// <summary>The value of <c>write_key</c> or <c>write_default</c>.</summary>
    private static ulong? FillOf(DataMap map, string key, Field field, Register register)
    {
        if (map.Optional(key) is not { } value)
        {
            return null;
        }

        bool isOneRun = field is { Dimension: null, Runs: null } && field.BitOffset + field.BitWidth <= register.Size;
        bool hasBoth = map.Optional("write_key") is not null && map.Optional("write_default") is not null;
        string? problem =
            value.Number > Bits.Mask(field.BitWidth) ? $"does not fit in {field.BitWidth} bits. Give it without a shift"
            : !isOneRun ? "needs one run of bits within its register. Give it a field of its own"
            : hasBoth ? "and the write_default exclude each other. Keep one"
            : field.Obsolete is not null ? "has no effect on an obsolete field. Move it to the field that replaces it"
            : null;
        return problem is null
            ? value.Number
            : throw value.Refuse(ErrorCode.InvalidBitRange, $"{field.Name}: the {key} {problem}.");
    }

    private Field ReadField(DataNode node, Register register)
    {
        DataMap map = node.Checked(diagnostics, FormatKeys.Field);
        string name = map.Required("name").Name;
        int width = map.Required("bit_size").NumberUpTo(64) is var bits and > 0
            ? bits
            : throw map.Required("bit_size").Wrong("a width of at least 1");
        (Dimension? dimension, ulong start) = definitions.ArrayOf(map, name, Limits.RegisterBits);
        Enumeration? values = EnumOf(map.Optional("enum"), width);
        bool isReadWrite = register.Access.CanRead() && register.Access.CanWrite();
        Field field = new(name, (int)start, width)
        {
            Description = Definitions.DescriptionOf(map),
            Obsolete = Definitions.ObsoleteOf(map),
            Dimension = dimension,
            Location = map.Location,
            Access = isReadWrite ? FormatWords.AccessOf(map) ?? register.Access : register.Access,
            WriteEffect = FormatWords.WriteEffectOf(map) ?? register.WriteEffect,
            ReadEffect = FormatWords.ReadEffectOf(map) ?? register.ReadEffect,
            ReadValues = values,
            WriteValues = map["write_enum"] is null ? values : EnumOf(map.Optional("write_enum"), width),
        };
        DataNode position = map.Required("bit_offset");
        field = position is DataList ranges
            ? WithRuns(field, ranges)
            : field with
            {
                BitOffset = field.BitOffset + position.NumberUpTo(Limits.RegisterBits),
            };
        CheckFit(field, register, map);
        return field with
        {
            WriteKey = FillOf(map, "write_key", field, register),
            WriteDefault = FillOf(map, "write_default", field, register),
        };
    }

    private void CheckFit(Field field, Register register, DataMap map)
    {
        int lastElement = field.BitOffset + (int)(field.Dimension?.Reach ?? 0);
        int span = field.Runs?.Max(run => run.Offset + run.Width) ?? field.BitWidth;
        if (lastElement + span <= register.Size)
        {
            return;
        }

        string problem = $"{field.Name} reaches past the {register.Size} bits of {register.Name}.";
        if (field.Runs is not null || field.Dimension?.Offsets is not null)
        {
            throw map.Refuse(ErrorCode.InvalidBitRange, $"{problem} Correct the field or the size.");
        }

        diagnostics.Report(
            WarningCode.FieldOutsideRegister,
            map.Location,
            $"{problem} C# gets only the bits inside. Correct the field or the size."
        );
    }

    private Enumeration? EnumOf(DataNode? reference, int width)
    {
        Enumeration? known = null;
        if (reference is null || _enums.TryGetValue((reference.Text, width), out known))
        {
            return known;
        }

        DataMap map = definitions.Find("enum", reference).Checked(diagnostics, FormatKeys.Enum);
        List<EnumerationMember> members = [];
        foreach (DataNode node in map.ItemsOf("variants"))
        {
            DataMap variant = node.Checked(diagnostics, FormatKeys.Variant);
            EnumerationMember member = new(variant.Required("name").Name, variant.Required("value").Number)
            {
                Description = Definitions.DescriptionOf(variant),
            };
            if (member.Value <= Bits.Mask(width))
            {
                members.Add(member);
            }
            else
            {
                diagnostics.Report(
                    WarningCode.EnumValueTooWide,
                    variant.Location,
                    $"{reference.Text}.{member.Name} is {member.Value}, too wide for a field of {width} bits, "
                        + "and is left out there. Correct it."
                );
            }
        }

        return _enums[(reference.Text, width)] =
            members.Count == 0 ? null : new(reference.Name, members) { Description = Definitions.DescriptionOf(map) };
    }

    /// <summary>A field set, with what a register hands to its fields.</summary>
    private readonly record struct SetUse(string Name, int Size, Access Access, WriteEffect Write, ReadEffect Read);
}
