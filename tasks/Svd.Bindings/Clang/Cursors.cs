using System.Runtime.InteropServices;
using System.Text.RegularExpressions;

namespace Svd.Bindings;

/// <summary>
/// What is asked of declarations and types. ClangSharp's own properties are avoided: many need a second native library.
/// </summary>
internal static unsafe partial class Cursors
{
    public static string Take(this CXString text)
    {
        string result = Marshal.PtrToStringUTF8((nint)clang.getCString(text)) ?? "";
        clang.disposeString(text);
        return result;
    }

    public static string CName(this CXCursor cursor) => clang.getCursorSpelling(cursor).Take();

    public static CXType CType(this CXCursor cursor) => clang.getCursorType(cursor);

    /// <summary>The same for every declaration of one thing.</summary>
    public static CXCursor First(this CXCursor cursor) => clang.getCanonicalCursor(cursor);

    public static bool IsBroken(this CXCursor cursor) => clang.isInvalidDeclaration(cursor) != 0;

    public static bool IsStaticInC(this CXCursor cursor) =>
        clang.getCursorLinkage(cursor) == CXLinkageKind.CXLinkage_Internal;

    public static SourceLocation Place(this CXCursor cursor) => clang.getCursorLocation(cursor).Place();

    /// <summary>Within a macro, where that is used. The file is null for what the compiler itself defines.</summary>
    public static SourceLocation Place(this CXSourceLocation location)
    {
        void* file;
        uint line;
        uint column;
        clang.getExpansionLocation(location, &file, &line, &column, null);
        return new(file is null ? null : clang.getFileName(file).Take(), (int)line, (int)column);
    }

    public static List<CXCursor> Children(this CXCursor cursor)
    {
        List<CXCursor> found = [];
        using GCHandle<List<CXCursor>> handle = new(found);
        _ = clang.visitChildren(cursor, &AddChild, (void*)GCHandle<List<CXCursor>>.ToIntPtr(handle));
        return found;
    }

    /// <summary>With the nameless ones that hold an anonymous struct or union.</summary>
    public static List<CXCursor> Fields(this CXType record)
    {
        List<CXCursor> found = [];
        using GCHandle<List<CXCursor>> handle = new(found);
        _ = clang.Type_visitFields(record, &AddField, (void*)GCHandle<List<CXCursor>>.ToIntPtr(handle));
        return found;
    }

    public static CXType Canonical(this CXType type) => clang.getCanonicalType(type);

    public static CXType Pointee(this CXType pointer) => clang.getPointeeType(pointer);

    public static CXType Element(this CXType array) => clang.getArrayElementType(array);

    public static CXCursor Declared(this CXType type) => clang.getTypeDeclaration(type);

    /// <summary>Below 0 for an incomplete type.</summary>
    public static long Bytes(this CXType type) => clang.Type_getSizeOf(type);

    public static int Alignment(this CXType type) => (int)clang.Type_getAlignOf(type);

    public static bool IsArray(this CXType type) =>
        type.kind
            is CXTypeKind.CXType_ConstantArray
                or CXTypeKind.CXType_IncompleteArray
                or CXTypeKind.CXType_VariableArray;

    public static bool IsFunction(this CXType type) =>
        type.kind is CXTypeKind.CXType_FunctionProto or CXTypeKind.CXType_FunctionNoProto;

    public static CXType[] Parameters(this CXType function) =>
        [
            .. Enumerable
                .Range(0, Math.Max(0, clang.getNumArgTypes(function)))
                .Select(index => clang.getArgType(function, (uint)index)),
        ];

    /// <summary>Through typedefs, and of an array's elements.</summary>
    public static bool IsVolatile(this CXType type) =>
        Levels(type).Any(each => clang.isVolatileQualifiedType(each) != 0);

    /// <inheritdoc cref="IsVolatile"/>
    public static bool IsConst(this CXType type) => Levels(type).Any(each => clang.isConstQualifiedType(each) != 0);

    /// <summary>As C spells it, without the path that clang gives for a struct that has no name.</summary>
    public static string Text(this CXType type) => Unnamed().Replace(clang.getTypeSpelling(type).Take(), "{…}");

    /// <summary>The value of a variable's initializer, as an <see cref="Int128"/> or a double; else null.</summary>
    public static object? Evaluate(this CXCursor variable)
    {
        void* result = clang.Cursor_Evaluate(variable);
        if (result is null)
        {
            return null;
        }

        object? value = clang.EvalResult_getKind(result) switch
        {
            CXEvalResultKind.CXEval_Int when clang.EvalResult_isUnsignedInt(result) != 0 => (Int128)
                clang.EvalResult_getAsUnsigned(result),
            CXEvalResultKind.CXEval_Int => (Int128)clang.EvalResult_getAsLongLong(result),
            CXEvalResultKind.CXEval_Float => clang.EvalResult_getAsDouble(result),
            _ => null,
        };
        clang.EvalResult_dispose(result);
        return value;
    }

    private static IEnumerable<CXType> Levels(CXType type)
    {
        yield return type = type.Canonical();
        while (type.IsArray())
        {
            yield return type = type.Element().Canonical();
        }
    }

    [UnmanagedCallersOnly(CallConvs = [typeof(System.Runtime.CompilerServices.CallConvCdecl)])]
    private static CXChildVisitResult AddChild(CXCursor cursor, CXCursor parent, void* list)
    {
        GCHandle<List<CXCursor>>.FromIntPtr((nint)list).Target.Add(cursor);
        return CXChildVisitResult.CXChildVisit_Continue;
    }

    [UnmanagedCallersOnly(CallConvs = [typeof(System.Runtime.CompilerServices.CallConvCdecl)])]
    private static CXVisitorResult AddField(CXCursor cursor, void* list)
    {
        GCHandle<List<CXCursor>>.FromIntPtr((nint)list).Target.Add(cursor);
        return CXVisitorResult.CXVisit_Continue;
    }

    [GeneratedRegex(@"(\w+::)*\((unnamed|anonymous)( \w+)? at .*?:\d+:\d+\)")]
    private static partial Regex Unnamed();
}
