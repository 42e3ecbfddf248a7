namespace Svd.CodeGen;

/// <summary>A field's property, and the struct for an array of fields.</summary>
internal static class FieldEmitter
{
    public static string WordType(Register register) => register.Size > 32 ? "rt::Word64" : "rt::Word32";

    public static void EmitProperty(CodeWriter code, FieldPlan plan, Register register)
    {
        string offset = SvdNumber.Decimal((ulong)plan.Field.BitOffset);
        string? getter = plan.CanGet ? Getter(plan, register, offset) : null;
        string? setter = plan.CanSet ? Setter(plan, register, offset, "") : null;
        string attribute = plan.Field.Runs is null ? "" : $"{CSharp.Inline} ";
        EmitAccessors(code, plan, plan.Id, (getter, setter), attribute);
    }

    /// <summary>
    /// The struct lies over its value's word, because a nested initializer can only reach into a field.
    /// </summary>
    public static void EmitArray(CodeWriter code, FieldArrayPlan array, FieldPlan plan, Register register)
    {
        Field field = plan.Field;
        string type = TypeOf(plan);
        string checkedOffset = OffsetAt(field, $"rt::Bounds.Check(index, {field.Count})");
        code.Summary($"The fields {field.Name} of {register.Name}.");
        code.Open($"public partial struct {array.Id} : rt::IFieldArray<{type}>");
        code.Gap();
        code.Line($"private {WordType(register)} _word;");
        code.Summary("The number of fields.");
        code.Line($"public readonly int Length => {field.Count};");
        code.Summary("The field at an index.");
        string? setter = plan.CanSet
            ? Setter(plan, register, checkedOffset, $", {CSharp.StringLiteral(plan.Name)}")
            : null;
        string getter = Getter(plan, register, checkedOffset);
        EmitAccessors(code, plan, "this[int index]", (getter, setter), $"{CSharp.Inline} ");
        code.Summary("The field at an index, with no bounds check.");
        string uncheckedGetter = Getter(plan, register, OffsetAt(field, "index"));
        code.Line($"{CSharp.Inline} public readonly {type} Unchecked(int index) => {uncheckedGetter};");
        code.Summary("Supports foreach.");
        code.Line($"public readonly rt::FieldEnumerator<{array.Id}, {type}> GetEnumerator() => new(this);");
        code.InheritDocs();
        code.Line($"public override readonly string ToString() => rt::ValueText.OfArray<{array.Id}, {type}>(this);");
        code.Close();
    }

    /// <summary>An expression for the lowest bit of the element at an index.</summary>
    private static string OffsetAt(Field field, string index)
    {
        if (field.Dimension?.Offsets is { } offsets)
        {
            IEnumerable<string> arms = offsets.Select(
                (offset, i) => $"{(i == offsets.Count - 1 ? "_" : i)} => {field.BitOffset + (int)offset}, "
            );
            return $"({index} switch {{ {string.Concat(arms)}}})";
        }

        string start = field.BitOffset == 0 ? "" : $"{field.BitOffset} + ";
        string stride = field.OffsetOf(1) == 1 || field.Count == 1 ? "" : $" * {field.OffsetOf(1)}";
        return start + index + stride;
    }

    private static void EmitAccessors(
        CodeWriter code,
        FieldPlan plan,
        string name,
        (string? Get, string? Set) body,
        string attribute
    )
    {
        string type = TypeOf(plan);
        if (body.Set is null)
        {
            code.Line($"public readonly {type} {name} {{ {attribute}get => {body.Get}; }}");
        }
        else if (body.Get is null)
        {
            code.Line($"public {type} {name} {{ {attribute}set {body.Set} }}");
        }
        else
        {
            code.Line($"public {type} {name} {{ {attribute}readonly get => {body.Get}; {attribute}set {body.Set} }}");
        }
    }

    private static string TypeOf(FieldPlan plan) =>
        plan.Enum?.Id ?? (plan.Field.BitWidth == 1 ? "bool" : CSharp.UnsignedType(plan.Field.BitWidth));

    private static string RawType(Register register) => register.Size > 32 ? "ulong" : "uint";

    private static string Getter(FieldPlan plan, Register register, string offset)
    {
        string type = TypeOf(plan);
        if (type == "bool")
        {
            return $"_word.Flag({offset})";
        }

        if (plan.Field.Runs is null)
        {
            string cast = type == RawType(register) ? "" : $"({type})";
            return $"{cast}_word.Get({offset}, {plan.Field.BitWidth})";
        }

        IEnumerable<string> pieces = RunsOf(plan, offset).Select(run => $"(_word.Get({run.Place}) << {run.Shift})");
        return $"({type})({string.Join(" | ", pieces)})";
    }

    /// <summary>An expression, or for a field in several runs a block.</summary>
    private static string Setter(FieldPlan plan, Register register, string offset, string nameArgument)
    {
        string raw = register.Size > 32 ? "(ulong)value" : "(uint)value";
        if (plan.Field.Runs is null)
        {
            string value = plan.Enum is null ? "value" : raw;
            return TypeOf(plan) == "bool"
                ? $"=> _word.Flag({offset}, value);"
                : $"=> _word.Set({offset}, {plan.Field.BitWidth}, {value}{nameArgument});";
        }

        return $"{{ {string.Concat(RunsOf(plan, offset).Select(Assignment))}}}";

        string Assignment(Run run)
        {
            // The last run is not masked, so that it is the one to notice a value that is too wide.
            string mask = run.Shift + run.Width == plan.Field.BitWidth ? "" : $" & {CSharp.Hex(Bits.Mask(run.Width))}";
            return $"_word.Set({run.Place}, ({raw} >> {run.Shift}){mask}{nameArgument}); ";
        }
    }

    private static IEnumerable<Run> RunsOf(FieldPlan plan, string offset)
    {
        int shift = 0;
        foreach ((int start, int width) in plan.Field.Runs ?? [])
        {
            yield return new($"{offset} + {start}, {width}", shift, width);
            shift += width;
        }
    }

    /// <summary>Adjacent bits of a field: the arguments that reach them, and their place in its value.</summary>
    private sealed record Run(string Place, int Shift, int Width);
}
