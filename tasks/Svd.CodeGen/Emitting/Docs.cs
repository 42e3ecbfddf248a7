namespace Svd.CodeGen;

/// <summary>Words the XML docs. All of it is plain text; the writer escapes it.</summary>
internal static class Docs
{
    /// <summary>A description with a full stop and a space after it, or nothing.</summary>
    public static string Sentence(string? description) =>
        description
            ?.Replace("[%s]", "%s", StringComparison.Ordinal)
            .Replace("%s", "[i]", StringComparison.Ordinal) switch
        {
            null => "",
            [.., '.' or '!' or '?'] and var text => $"{text} ",
            var text => $"{text}. ",
        };

    public static string Of(MemberPlan member)
    {
        string kind = member.Item is Peripheral ? "Address" : "Offset";
        string place = $"{Sentence(member.Item.Description)}{kind} 0x{member.Offset:X2}";
        string shape = member.Item.Dimension is { } array
            ? $", {array.Count} elements 0x{array.Stride:X} bytes apart"
            : "";
        return member.Item is Register register
            ? $"{place}{shape}, {Facts(register)}.{OwnResets(register)}"
            : $"{place}{shape}.";
    }

    public static string Of(ValuePlan value) =>
        $"{Sentence(value.Register.Description)}A value of {value.Register.Name}: {Facts(value.Register)}.";

    public static string OfConstructor(ValuePlan value)
    {
        string idle = value.Idle.All == 0 ? "" : " with side-effect fields doing nothing";
        return $"The reset value{idle}, and no field assigned. {AssumedResets.Explain(value.Register)}".TrimEnd();
    }

    public static string Of(FieldPlan plan, ValuePlan value)
    {
        Register register = value.Register;
        Field field = plan.Field;
        string plural = field.BitWidth == 1 ? "" : "s";
        string place = field.Dimension switch
        {
            null => $"Bit{plural} {field.BitsText}",
            { Offsets: null } array =>
                $"{array.Count} fields {array.Stride} bits apart, from bit{plural} {field.BitsText}",
            _ => $"Fields at {string.Join(" and ", field.Elements().Select(element => element.BitsText))}",
        };
        string effects = Clauses(
            field.WriteEffect.Describe(),
            field.ReadEffect.Describe(),
            field.Constraint?.Describe(),
            field.WriteKey is null
                ? null
                : $"every write carries the key {field.WriteKeyText} here, unless it is assigned",
            field.WriteDefault is null ? null : $"written as {field.WriteDefaultText} unless it is assigned",
            (field.Mask & value.Shared.All) == 0 ? null : "its bits mean one thing when read and another when written"
        );
        string facts = field.ElementBehaviours is null
            ? $"{place}, {field.Access.Word()}, {ResetOf(field, register)}{effects}."
            : $"{place}, {ResetOf(field, register)}.{string.Concat(field.Elements().Select(BehaviourOf))}";
        string warning =
            plan.Array is not null && plan.CanSet
                ? " Assign its elements: assigning the array itself copies the whole value."
                : "";
        return Sentence(field.Description) + facts + Meanings(plan) + warning;
    }

    public static string Of(EnumerationMember member)
    {
        string others = member.IsDefault ? ", and any value without a name" : "";
        return $"{Sentence(member.Description)}Value {SvdNumber.Pattern(member.Value, member.DontCare)}{others}.";
    }

    private static string OwnResets(Register register) =>
        register.ElementResets is { } resets
            ? $" The elements reset to {string.Join(", ", resets.Select(CSharp.Hex))}. "
                + "Write and Reset use the first of these; Modify keeps each one's."
            : "";

    private static string BehaviourOf(Field element) =>
        $" {element.Name} is "
        + $"{element.Access.Word()}{Clauses(element.WriteEffect.Describe(), element.ReadEffect.Describe())}.";

    private static string ResetOf(Field field, Register register)
    {
        string values = field.Dimension is null ? ValueOf(field, register) : ValuesOf(field.Elements(), register);
        return $"reset {values}{AssumedResets.Mark(field, register)}";
    }

    private static string ValuesOf(IEnumerable<Field> elements, Register register) =>
        string.Join('/', elements.Select(element => ValueOf(element, register)).Distinct());

    private static string ValueOf(Field field, Register register) => CSharp.Hex(field.Extract(register.ResetValue));

    /// <summary>What each value means, for a field whose values did not become an enum.</summary>
    private static string Meanings(FieldPlan plan)
    {
        Enumeration? values = plan.CanGet ? plan.Field.ReadValues ?? plan.Field.WriteValues : plan.Field.WriteValues;
        if (plan.Enum is not null || values is null)
        {
            return "";
        }

        return string.Concat(
            values
                .Members.Where(member => member.Description is not null)
                .Select(member => $" {member.Value}: {Sentence(member.Description).TrimEnd()}")
        );
    }

    private static string Facts(Register register)
    {
        string assumed = AssumedResets.Mark(register);
        string? protection = register.Protection switch
        {
            Protection.Secure => "secure access only",
            Protection.Privileged => "privileged access only",
            _ => null,
        };
        bool writesAct = register.Fields.Any(field => field.WriteEffect != WriteEffect.None);
        bool readsAct = register.Fields.Any(field => field.ReadEffect != ReadEffect.None);
        return $"{register.Size} bits, {register.Access.Word()}, reset {CSharp.Hex(register.ResetValue)}{assumed}"
            + Clauses(
                register.WriteEffect.Describe() ?? (writesAct ? "writing has side effects" : null),
                register.ReadEffect.Describe() ?? (readsAct ? "reading has side effects" : null),
                register.Constraint?.Describe(),
                protection,
                register.DataType is { } type ? $"holds a C {type}" : null
            );
    }

    private static string Clauses(params ReadOnlySpan<string?> clauses)
    {
        string text = "";
        foreach (string? clause in clauses)
        {
            text += clause is null ? "" : $"; {clause}";
        }

        return text;
    }
}
