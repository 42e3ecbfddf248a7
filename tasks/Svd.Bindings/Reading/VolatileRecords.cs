namespace Svd.Bindings;

/// <summary>
/// The structs and unions that are volatile anywhere. C# has no such qualifier on a use of a type, so all their members
/// are bound as volatile.
/// </summary>
internal static class VolatileRecords
{
    public static HashSet<CXCursor> Among(IEnumerable<CXType> types)
    {
        HashSet<(CXCursor Record, bool IsVolatile)> seen = [];
        Stack<(CXType Type, bool IsWithinVolatile)> open = new(types.Select(type => (type, false)));
        while (open.TryPop(out (CXType Type, bool IsWithinVolatile) next))
        {
            CXType type = next.Type.Canonical();
            bool isVolatile = next.IsWithinVolatile || type.IsVolatile();
            IEnumerable<(CXType, bool)> parts = type.kind switch
            {
                CXTypeKind.CXType_Pointer => [(type.Pointee(), false)],
                CXTypeKind.CXType_Record when seen.Add((type.Declared().First(), isVolatile)) => type.Fields()
                    .Select(field => (field.CType(), isVolatile)),
                _ when type.IsArray() => [(type.Element(), isVolatile)],
                _ when type.IsFunction() => type.Parameters()
                    .Append(clang.getResultType(type))
                    .Select(part => (part, false)),
                _ => [],
            };
            foreach ((CXType, bool) part in parts)
            {
                open.Push(part);
            }
        }

        return [.. seen.Where(each => each.IsVolatile).Select(each => each.Record)];
    }
}
