namespace Svd.CodeGen;

/// <summary>The value struct of one register.</summary>
internal static class ValueEmitter
{
    private const string Overlay = "[global::System.Runtime.InteropServices.FieldOffset(0)]";

    public static void Emit(CodeWriter code, ValuePlan value)
    {
        Register register = value.Register;
        string name = value.Id;
        string bits = CSharp.UnsignedType(register.Size);
        IdleBits idle = value.Idle;
        ulong inRawBits = PlainFields(value) | value.Defaults.All;
        bool hasArrays = value.Fields.Exists(field => field.Array is not null);
        string inline = hasArrays ? $"{CSharp.Inline} " : "";

        code.Summary(Docs.Of(value));
        if (hasArrays)
        {
            code.Line(
                "[global::System.Runtime.InteropServices.StructLayout(global::System.Runtime.InteropServices.LayoutKind.Explicit)]"
            );
        }

        string contract = value.IsAtomic ? "IAtomicValue" : "IRegisterValue";
        code.Open($"public partial struct {name} : rt::{contract}<{name}>, global::System.IEquatable<{name}>");
        code.Gap();
        code.Line($"{(hasArrays ? $"{Overlay} " : "")}private {FieldEmitter.WordType(register)} _word;");
        code.Summary(Docs.OfConstructor(value));
        code.Line($"{inline}public {name}() => _word = new({CSharp.Hex(value.Initial)}, 0);");
        code.Summary("Raw bits. Every field without a side effect counts as assigned.");
        code.Line($"{inline}public {name}({bits} bits) => _word = new(bits, {CSharp.Hex(inRawBits)});");
        code.Summary("The raw bits.");
        code.Line(
            $"public readonly {bits} Bits => {(register.Size < 32 ? $"unchecked(({bits})_word.Bits)" : "_word.Bits")};"
        );
        foreach (FieldPlan field in value.Fields)
        {
            code.Summary(Docs.Of(field, value));
            code.Obsolete(field.Field.Obsolete);
            if (field.Array is { } array)
            {
                code.Line($"{Overlay} public {(field.CanSet ? "" : "readonly ")}{array.Id} {field.Id};");
            }
            else
            {
                FieldEmitter.EmitProperty(code, field, register);
            }
        }

        EmitEquality(code, name);
        EmitAccesses(code, value, idle);
        code.Close();
        foreach (FieldPlan field in value.Fields)
        {
            if (field.Array is { } array)
            {
                FieldEmitter.EmitArray(code, array, field, register);
            }
        }
    }

    private static ulong PlainFields(ValuePlan value) =>
        value.Fields.Aggregate(0ul, (mask, plan) => mask | plan.Field.Mask) & ~value.Idle.All;

    private static void EmitEquality(CodeWriter code, string name)
    {
        code.InheritDocs();
        code.Line($"public readonly bool Equals({name} other) => Bits == other.Bits;");
        code.InheritDocs();
        code.Line($"public override readonly bool Equals(object? obj) => obj is {name} other && Bits == other.Bits;");
        code.InheritDocs();
        code.Line("public override readonly int GetHashCode() => unchecked((int)Bits);");
        code.Summary("Lists the fields by name.");
        code.Line("public override readonly string ToString() => rt::ValueText.Of(this);");
        code.Summary("Compares the bits.");
        code.Line($"public static bool operator ==({name} left, {name} right) => left.Bits == right.Bits;");
        code.Summary("Compares the bits.");
        code.Line($"public static bool operator !=({name} left, {name} right) => left.Bits != right.Bits;");
    }

    /// <summary>The assigned fields over some bits, with the idle ones that are not assigned filled in.</summary>
    private static string Over(string bits, IdleBits idle) =>
        idle.All == 0
            ? $"_word.Over({bits})"
            : $"_word.Over({bits}, {CSharp.Hex(idle.ActOnOne)}, {CSharp.Hex(idle.ActOnZero)})";

    private static string WithKeys(string bits, IdleBits keys) => keys.All == 0 ? bits : Over(bits, keys);

    private static void EmitAccesses(CodeWriter code, ValuePlan value, IdleBits idle)
    {
        (string name, Register register, IdleBits keys) = (value.Id, value.Register, value.Keys);
        string contract = $"rt::IRegisterValue<{name}>";
        string read = $"rt::Mmio.Read{register.Size}(address)";
        string write = $"rt::Mmio.Write{register.Size}(address, ";
        code.Gap();
        if (register.Size != 32)
        {
            code.Line($"static int {contract}.Bytes => {register.Size / 8};");
        }

        code.Line($"static {name} {contract}.AtReset => new({CSharp.Hex(register.ResetValue)});");

        // Raw bits count as assigned in a field with a default, but bits that were read do not.
        string loaded =
            value.Defaults.All == 0
                ? $"new({read})"
                : $"new() {{ _word = new({read}, {CSharp.Hex(PlainFields(value))}) }}";
        string stored = WithKeys("_word.Bits", keys.With(value.Defaults));
        code.Line($"static {name} {contract}.Load(nuint address) => {loaded};");
        code.Line($"readonly void {contract}.Store(nuint address) => {write}{stored});");
        code.Line($"{CSharp.Inline} readonly void {contract}.Merge(nuint address) => {write}{Over(read, idle)});");
        if (value.IsAtomic)
        {
            string ones = WithKeys($"_word.NamedOnes({CSharp.Hex(value.Initial)})", keys);
            code.Line(
                $"{CSharp.Inline} readonly void rt::IAtomicValue<{name}>.StoreOnes(nuint address) => {write}{ones});"
            );
        }
    }
}
