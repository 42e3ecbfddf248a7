using static ClangSharp.Interop.CXTypeKind;

namespace Svd.Bindings;

/// <summary>C's numbers in C#, by their size on the target.</summary>
internal static class Scalars
{
    private static readonly Dictionary<string, string> s_addressSized = new()
    {
        ["size_t"] = "nuint",
        ["uintptr_t"] = "nuint",
        ["ssize_t"] = "nint",
        ["ptrdiff_t"] = "nint",
        ["intptr_t"] = "nint",
    };

    public static ScalarType Int { get; } = new("int", "int", sizeof(int), isSigned: true);

    /// <summary>Null for any other type.</summary>
    public static ScalarType? Of(CXType canonical)
    {
        (string? keyword, bool isSigned) = canonical.kind switch
        {
            CXType_Bool => ("bool", false),
            CXType_Char_S or CXType_Char_U => ("byte", canonical.kind == CXType_Char_S),
            CXType_UChar or CXType_UShort or CXType_UInt or CXType_ULong or CXType_ULongLong => (
                CSharp.UnsignedType(8 * (int)canonical.Bytes()),
                false
            ),
            CXType_SChar or CXType_Short or CXType_Int or CXType_Long or CXType_LongLong => (
                SignedType(canonical.Bytes()),
                true
            ),
            CXType_Float => ("float", true),
            CXType_Double or CXType_LongDouble when canonical.Bytes() == sizeof(double) => ("double", true),
            _ => (null, false),
        };
        return canonical.kind == CXType_Void ? ScalarType.Void
            : keyword is null ? null
            : new(keyword, clang.getUnqualifiedType(canonical).Text(), canonical.Bytes(), isSigned);
    }

    /// <summary>The keyword for a typedef that is as large as an address on every machine; else null.</summary>
    public static string? AddressSized(string typedef) => s_addressSized.GetValueOrDefault(typedef);

    /// <summary>A PC's long is wider than the chip's, and <c>1UL</c> has to fit the same C# on both.</summary>
    public static BoundType OfConstant(ScalarType type, Int128 value) =>
        type switch
        {
            { ShimSpelling: "unsigned long" } when value <= uint.MaxValue => type.Renamed("uint"),
            { ShimSpelling: "long" } when value >= int.MinValue && value <= int.MaxValue => type.Renamed("int"),
            _ => type,
        };

    private static string SignedType(long bytes) =>
        bytes switch
        {
            1 => "sbyte",
            2 => "short",
            4 => "int",
            _ => "long",
        };
}
