namespace Svd.CodeGen;

internal static class BlockEmitter
{
    public static void Emit(CodeWriter code, BlockPlan block)
    {
        code.Summary($"{Docs.Sentence(block.Description)}The registers, at any address.");
        string contract = block.IsArrayElement ? $" : rt::IHandle<{block.Id}>" : "";
        code.Open($"public readonly partial struct {block.Id}(nuint address){contract}");
        code.Summary("The address that offsets count from.");
        code.Line("public nuint Address { get; } = address;");
        foreach (MemberPlan member in block.Members)
        {
            code.Summary(Docs.Of(member));
            code.Obsolete(member.Item.Obsolete);
            string address = member.Offset == 0 ? "Address" : $"Address + {CSharp.Address(member.Offset)}";
            OwnResetMarks.Emit(code, OwnResetMarks.OfElements(member.Item), prefix: "");
            code.Line($"public {Property(member, member.Block?.Id, address)}");
        }

        foreach (BlockPlan origin in block.Bases)
        {
            code.Summary("The same registers, seen as a block that this one extends.");
            code.Line($"public static implicit operator {origin.Id}({block.Id} block) => new(block.Address);");
        }

        if (block.IsArrayElement)
        {
            code.Gap();
            code.Line($"{block.Id} rt::IHandle<{block.Id}>.At(nuint address) => new(address);");
        }

        code.Close();
    }

    /// <summary>The type, name and body of a property that gives a handle or an array of handles.</summary>
    public static string Property(MemberPlan member, string? blockType, string address)
    {
        string type = blockType ?? RegisterType((Register)member.Item, member.Value);
        string plain =
            member is { Item: Register register, Value: null } && register.Access.CanWrite()
                ? $"{address}, {CSharp.Hex(register.ResetValue)}"
                : address;
        string handle = member.Item is Register { Aliases: var (set, clear, toggle) }
            ? $"new({plain}, new({CSharp.Hex(set)}, {CSharp.Hex(clear)}, {CSharp.Hex(toggle)}))"
            : $"new({plain})";
        if (member.Item.Dimension is { } array)
        {
            string handles = $"new({handle}, {array.Count}, {CSharp.Address(array.Stride)})";
            return $"global::Svd.HandleArray<{type}> {member.Id} {{ {CSharp.Inline} get => {handles}; }}";
        }

        return member is { Item: Register, Value: null } or { Item: Register { Aliases: not null } }
            ? $"{type} {member.Id} {{ {CSharp.Inline} get => {handle}; }}"
            : $"{type} {member.Id} => {handle};";
    }

    private static string RegisterType(Register register, ValuePlan? value)
    {
        string access =
            !register.Access.CanWrite() ? "ReadOnly"
            : !register.Access.CanRead() ? "WriteOnly"
            : register.Aliases is not null ? "Atomic"
            : "";
        return value is null
            ? $"global::Svd.Raw{access}Register<{CSharp.UnsignedType(register.Size)}>"
            : $"global::Svd.{access}Register<{value.Id}>";
    }
}
