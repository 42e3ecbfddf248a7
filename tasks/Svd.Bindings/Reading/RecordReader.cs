namespace Svd.Bindings;

/// <summary>Reads the members of a struct or union. Those of an anonymous one become its own, as they are in C.</summary>
internal sealed class RecordReader(TypeReader types, BoundApi api, HashSet<CXCursor> volatileRecords)
{
    public void Fill(RecordType record, CXType type)
    {
        Add(record, type, firstBit: 0);
        if (record.CAlignment > RecordType.LargestAlignment)
        {
            string reason = $"is aligned to {record.CAlignment} bytes in C, and a C# variable of it only to 8";
            api.Unbound.Add(new(record.Name, reason, record.Location));
        }
    }

    private static bool IsAnonymous(CXCursor field) =>
        field.CType().Canonical().kind == CXTypeKind.CXType_Record
        && field.CName() is var name
        && (name.Length == 0 || name.Contains('('));

    /// <summary>
    /// A volatile one is accessed at the width of its type, as gcc does. Any other touches only its own bytes, so that
    /// a neighbour which a handler changes is left alone.
    /// </summary>
    private static Member AsBitField(Member member, RecordType record, long first, int width)
    {
        long unit = member.Type.Size;
        long unitOffset = first / 8 / unit * unit;
        long end = (first + width + 7) / 8;
        bool usesUnit = member.IsVolatile && end <= unitOffset + unit && unit <= record.Alignment;
        return member with
        {
            Bits = (first, width),
            Offset = usesUnit ? unitOffset : first / 8,
            AccessBytes = (int)(usesUnit ? unit : end - (first / 8)),
        };
    }

    private void Add(RecordType record, CXType holder, long firstBit)
    {
        bool isVolatile = volatileRecords.Contains(holder.Declared().First());
        foreach (CXCursor field in holder.Fields())
        {
            long bit = firstBit + clang.Cursor_getOffsetOfField(field);
            if (IsAnonymous(field))
            {
                Add(record, field.CType().Canonical(), bit);
            }
            else if (field.CName() is { Length: > 0 } name)
            {
                api.Try($"{record.Name}.{name}", field.Place(), () =>
                    record.Members.Add(Read(record, field, bit, isVolatile))
                );
            }
        }
    }

    private Member Read(RecordType record, CXCursor field, long bit, bool isInVolatile)
    {
        CXType type = field.CType();
        string name = field.CName();
        int? width = clang.Cursor_isBitField(field) != 0 ? clang.getFieldDeclBitWidth(field) : null;
        Doc doc = Comments.Of(field, $"{type.Text()} {name}{(width is null ? "" : $" : {width}")}");
        BoundType bound = types.Read(type, TypeUse.OfType(record.Name, record.CSpelling).Member(name));
        Member member = new(name, bound, bit / 8, doc, field.Place())
        {
            IsVolatile = isInVolatile || type.IsVolatile(),
            IsConst = type.IsConst(),
        };
        return width is { } bits ? AsBitField(member, record, bit, bits) : member;
    }
}
