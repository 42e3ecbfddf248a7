using static Svd.Bindings.BindingWriter;

namespace Svd.Bindings;

/// <summary>A struct or union, with each field at C's offset. What needs a special access is a property.</summary>
internal sealed class RecordEmitter(CodeWriter code, RecordType record, BoundApi api)
{
    private readonly Names _names = new(record.Name);
    private readonly HashSet<long> _bitFieldBytes = [];

    public void Emit()
    {
        string declaration = $"public unsafe partial struct {record.Spell()}";
        if (record.Size == 0)
        {
            code.Line($"{declaration} {{ }}");
            return;
        }

        code.Line($"[io::StructLayout(io::LayoutKind.Explicit, Size = {record.Size}, Pack = {record.Alignment})]");
        code.Open(declaration);

        // C's own names come before those that are made up.
        string[] names = [.. record.Members.Select(member => _names.ClaimProperty(member.CName))];
        foreach ((Member member, string name) in record.Members.Zip(names))
        {
            Emit(member, name);
        }

        if (record.Members.Exists(HoldsVolatile))
        {
            code.Summary("Where this is. A register block of the same peripheral has the same.");
            code.Line($"public readonly nuint {_names.ClaimProperty("Address")} => (nuint){PointerAt(0)};");
        }

        EmitStorage();
        code.Close();
    }

    private static string At(object offset) => $"{NativeAccess}.At(in this, {offset})";

    /// <summary>On the simulator, .NET passes no struct with a bool to a callback.</summary>
    private static string StorageOf(BoundType type) => type is ScalarType { IsBool: true } ? "byte" : type.Spell();

    private static bool HoldsVolatile(Member member) =>
        member.IsVolatile
        || (
            ((member.Type as ArrayType)?.Innermost ?? member.Type) is RecordType inner
            && inner.Members.Exists(HoldsVolatile)
        );

    private static string PointerAt(long offset) => $"cs::Unsafe.AsPointer(ref {At(offset)})";

    private static (string Get, string Set) BitField(Member member, long first, int width)
    {
        string field = $"ref {At(member.Offset)}, {member.AccessBytes}, {first - (8 * member.Offset)}, {width}";
        bool isSigned = ((member.Type as EnumType)?.Underlying ?? member.Type) is ScalarType { IsSigned: true };
        return member.Type is ScalarType { IsBool: true }
            ? ($"{NativeAccess}.ReadBits({field}) != 0", $"{NativeAccess}.WriteBits({field}, value ? 1UL : 0)")
            : (
                $"unchecked(({member.Type.Spell()}){NativeAccess}.Read{(isSigned ? "Signed" : "")}Bits({field}))",
                $"{NativeAccess}.WriteBits({field}, unchecked((ulong)value))"
            );
    }

    private void Emit(Member member, string name)
    {
        string id = Identifiers.Escaped(name);
        string type = member is { Type: ArrayType array, IsFlexible: false }
            ? EmitArray(array, member, $"{name}_Array")
            : member.Type.Spell();
        code.Document(member.Doc);
        if (member.Bits is (long first, int width))
        {
            EmitProperty($"{type} {id}", BitField(member, first, width), member.IsConst && member.IsVolatile);
            for (long offset = first / 8; offset <= (first + width - 1) / 8; offset++)
            {
                _bitFieldBytes.Add(offset);
            }
        }
        else if (member.IsFlexible)
        {
            code.Line($"public readonly {type}* {id} => ({type}*){PointerAt(member.Offset)};");
        }
        else if (
            member is { IsVolatile: true, Type: not (RecordType or ArrayType) } or { Type: ScalarType { IsBool: true } }
        )
        {
            EmitProperty($"{type} {id}", Volatile(member.Type, At(member.Offset)), member.IsConst && member.IsVolatile);
            code.Line(
                $"[io::FieldOffset({member.Offset})] private {StorageOf(member.Type)} {_names.Claim($"_{name}")};"
            );
            EmitPointer(member, name);
        }
        else if (HoldsVolatile(member))
        {
            // .NET touches a struct whose field it takes a reference to, and the simulator has no memory at a register.
            code.Line("[global::System.Diagnostics.CodeAnalysis.UnscopedRef]");
            code.Line($"public readonly ref {type} {id} => ref cs::Unsafe.As<byte, {type}>(ref {At(member.Offset)});");
            code.Line($"[io::FieldOffset({member.Offset})] private {type} {_names.Claim($"_{name}")};");
            EmitPointer(member, name);
        }
        else
        {
            code.Line($"[io::FieldOffset({member.Offset})] public {type} {id};");
        }
    }

    private void EmitProperty(string declaration, (string Get, string Set) accessors, bool isReadOnly)
    {
        code.Open($"public {(isReadOnly ? "readonly " : "")}{declaration}");
        code.Line($"{(isReadOnly ? "" : "readonly ")}get => {accessors.Get};");
        if (!isReadOnly)
        {
            code.Line($"set => {accessors.Set};");
        }

        code.Close();
    }

    /// <summary>C# cannot take the address of a property.</summary>
    private void EmitPointer(Member member, string name)
    {
        string type = $"{member.Type.Spell()}*";
        code.Summary($"The address of {name}.");
        code.Line(
            $"public readonly {type} {_names.ClaimProperty($"{name}_Pointer")} => ({type}){PointerAt(member.Offset)};"
        );
    }

    /// <summary>Gives the name of a nested type. An inline array can hold no pointer, and makes no volatile access.</summary>
    private string EmitArray(ArrayType array, Member member, string wanted)
    {
        while (api.Types.Exists(type => type.Name == wanted))
        {
            wanted += "_";
        }

        string element = array.Element is ArrayType row
            ? EmitArray(row, member, $"{wanted}_Row")
            : array.Element.Spell();
        string name = _names.Claim(wanted);
        code.Summary($"{array.Length} elements.");
        bool isPlainNumber = array.Element is ScalarType { IsBool: false } or EnumType && !member.IsVolatile;
        if (array.Element is RecordType or ArrayType || isPlainNumber)
        {
            code.Line($"[cs::InlineArray({array.Length})]");
            code.Line($"public struct {name} {{ private {element} _first; }}");
            return name;
        }

        code.Line($"[io::StructLayout(io::LayoutKind.Sequential, Size = {array.Size})]");
        code.Open($"public struct {name}");
        code.Line($"private {StorageOf(array.Element)} _first;");
        code.Summary("How many there are.");
        code.Line($"public readonly int Length => {array.Length};");
        code.Summary("One of them.");
        string place = At($"{array.Element.Size} * rt::Bounds.Check(index, {array.Length})");
        EmitProperty($"{element} this[int index]", Volatile(array.Element, place), member.IsConst && member.IsVolatile);
        code.Close();
        return name;
    }

    /// <summary>Its fields decide how a struct is aligned, and whether it is passed as floating point.</summary>
    private void EmitStorage()
    {
        IEnumerable<int> alignments = record
            .Members.Where(member => member.Bits is null && !member.IsFlexible)
            .Select(member => member.Type.Alignment);
        List<(long Offset, string Type)> fields = [.. _bitFieldBytes.Select(offset => (offset, "byte"))];
        if (alignments.DefaultIfEmpty(0).Max() < record.Alignment)
        {
            fields.Add((0, CSharp.UnsignedType(8 * record.Alignment)));
        }

        if (fields.Count > 0)
        {
            code.Gap();
        }

        foreach ((long offset, string type) in fields)
        {
            code.Line($"[io::FieldOffset({offset})] private {type} {_names.Claim($"_{type}{offset}")};");
        }
    }
}
