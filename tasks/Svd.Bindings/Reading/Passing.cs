using static ClangSharp.Interop.CXTypeKind;

namespace Svd.Bindings;

/// <summary>Whether C# and C pass things in the same registers. A callback has no shim that could mend it.</summary>
internal static class Passing
{
    public static bool IsUsual(CXType function) =>
        clang.getFunctionTypeCallingConv(function) == CXCallingConv.CXCallingConv_C;

    public static bool IsAlikeInCSharp(CXType parameter) =>
        parameter.Canonical() is var type && (type.kind != CXType_Record || IsNatural(type));

    /// <summary>Made of what C# has, and laid out without an attribute or a pragma.</summary>
    private static bool IsNatural(CXType type)
    {
        if (type.kind != CXType_Record)
        {
            return type.kind == CXType_ConstantArray
                ? IsNatural(type.Element().Canonical())
                : type.kind is CXType_Pointer or CXType_Enum || Scalars.Of(type) is not null;
        }

        (CXCursor Field, CXType Type)[] members =
        [
            .. type.Fields().Select(field => (field, field.CType().Canonical())),
        ];
        return members.All(member => IsNatural(member.Type) && IsAligned(member.Field, member.Type))
            && members.Select(member => member.Type.Alignment()).DefaultIfEmpty().Max() == type.Alignment();
    }

    private static bool IsAligned(CXCursor field, CXType type) =>
        clang.Cursor_isBitField(field) != 0 || clang.Cursor_getOffsetOfField(field) % (8 * type.Alignment()) == 0;
}
