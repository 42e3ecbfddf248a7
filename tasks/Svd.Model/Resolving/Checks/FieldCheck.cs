namespace Svd.Model;

/// <summary>Reports fields that do not fit their register or each other.</summary>
internal static class FieldCheck
{
    public static void Run(
        Node registerNode,
        Register register,
        List<(Node Node, Field Item)> fields,
        ResolveContext context
    )
    {
        ulong read = 0;
        ulong written = 0;
        foreach ((Node node, Field field) in fields.Where(pair => !pair.Item.IsPadding))
        {
            int end = field.BitOffset + (int)field.OffsetOf(field.Count - 1) + field.BitWidth;
            if (end > register.Size)
            {
                context.Warn(
                    WarningCode.FieldOutsideRegister,
                    node,
                    $"ends at bit {end - 1}, past the {register.Size} bits of {registerNode.Path}. "
                        + "C# gets only the bits inside. Correct the field or the size."
                );
            }

            if (field.Count > 1 && field.OffsetOf(1) < (ulong)field.BitWidth)
            {
                context.Warn(
                    WarningCode.OverlappingArray,
                    node,
                    $"its elements are {field.BitWidth} bits wide but {field.OffsetOf(1)} apart, "
                        + "and are kept so. Correct <dimIncrement>."
                );
            }

            if (
                (field.Access.CanRead() && !register.Access.CanRead())
                || (field.Access.CanWrite() && !register.Access.CanWrite())
            )
            {
                context.Warn(
                    WarningCode.AccessConflict,
                    node,
                    $"is {field.Access.Word()} in a {register.Access.Word()} register; "
                        + "the register's access decides. Make them agree."
                );
            }

            // A read-only and a write-only field can share bits by design.
            ulong mask = field.Mask;
            if ((mask & ((field.Access.CanRead() ? read : 0) | (field.Access.CanWrite() ? written : 0))) != 0)
            {
                string other = NameOfRival(fields, node, mask);
                context.Warn(
                    WarningCode.OverlappingFields,
                    node,
                    $"shares bits with {other}. Both are kept; correct one if that is not meant."
                );
            }

            read |= field.Access.CanRead() ? mask : 0;
            written |= field.Access.CanWrite() ? mask : 0;
        }
    }

    private static string NameOfRival(List<(Node Node, Field Item)> fields, Node node, ulong mask) =>
        fields.First(pair => pair.Node != node && (pair.Item.Mask & mask) != 0).Item.Name;
}
