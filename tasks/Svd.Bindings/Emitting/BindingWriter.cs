using System.Globalization;

namespace Svd.Bindings;

/// <summary>What the C# files of bindings have in common.</summary>
internal static class BindingWriter
{
    public const string NativeAccess = "rt::NativeAccess";

    public static CodeWriter Start(BoundApi api)
    {
        CodeWriter code = new(api.Namespace);
        code.Line(
            "#pragma warning disable CS0108, CS0109, CS0114, CS0465 // C's names may be those of object's members."
        );
        code.Line(
            "#pragma warning disable CS0169, CS0649, CS1573 // Fields that only give the layout, and docs with gaps."
        );
        code.Line("#pragma warning disable CS8981 // The aliases below.");
        code.Line("using cs = global::System.Runtime.CompilerServices;");
        code.Line("using io = global::System.Runtime.InteropServices;");
        code.Line("using rt = global::Svd.CompilerServices;");
        code.Line("");
        code.Line($"namespace {api.Namespace};");
        code.Line("");
        return code;
    }

    public static void Document(this CodeWriter code, Doc doc)
    {
        string declaration = $"<c>{CSharp.XmlText(doc.Declaration)}</c>";
        code.Gap();
        code.Line($"/// <summary>{(doc.Summary.Length > 0 ? CSharp.XmlText(doc.Summary) : declaration)}</summary>");
        if (doc.Summary.Length > 0)
        {
            code.Line($"/// <remarks>{declaration}</remarks>");
        }
    }

    /// <summary>The accessors of a number, an enum or a pointer that is volatile.</summary>
    public static (string Get, string Set) Volatile(BoundType type, string place)
    {
        string name = type.Spell();
        return type is DataPointer or FunctionPointer
            ? ($"({name}){NativeAccess}.Read<nuint>(ref {place})", $"{NativeAccess}.Write(ref {place}, (nuint)value)")
            : ($"{NativeAccess}.Read<{name}>(ref {place})", $"{NativeAccess}.Write(ref {place}, value)");
    }

    public static string Literal(BoundType type, Int128 value)
    {
        string digits =
            value < 10 || type is ScalarType { IsSigned: true }
                ? value.ToString(CultureInfo.InvariantCulture)
                : $"0x{(ulong)value:X}";
        return type switch
        {
            ScalarType { IsBool: true } => value == 0 ? "false" : "true",
            ScalarType { Keyword: "byte" } => $"{unchecked((byte)value)}",
            ScalarType { Keyword: not ("nint" or "nuint") } => digits,
            DataPointer or FunctionPointer => $"unchecked(({type.Spell()}){digits}UL)",
            _ => $"unchecked(({type.Spell()})({digits}))",
        };
    }

    public static string Literal(BoundType type, double value)
    {
        bool isSingle = type.Size == sizeof(float);
        return double.IsNaN(value) ? $"{type.Spell()}.NaN"
            : double.IsInfinity(value) ? $"{type.Spell()}.{(value > 0 ? "Positive" : "Negative")}Infinity"
            : isSingle ? $"{((float)value).ToString("R", CultureInfo.InvariantCulture)}f"
            : $"{value.ToString("R", CultureInfo.InvariantCulture)}d";
    }
}
