namespace Svd.Compiler;

/// <summary>
/// Writes the method that lists a register value's fields, which <c>ValueText</c> does by reflection.
/// </summary>
internal static class RegisterTextWriter
{
    // The parameters of RegisterText.Write.
    private const int Text = 0;
    private const int Self = 1;
    private const int Index = 2;

    public static Method For(Method template)
    {
        DataType type = template.Arguments[0];
        MethodBuilder body = new(template);
        if (StandIns.FieldArrayOf(type) is { } array)
        {
            WriteArray(body, type, array);
        }
        else
        {
            WriteValue(body, type);
        }

        return body.Finish();
    }

    private static void WriteValue(MethodBuilder body, DataType type)
    {
        Literal(body, $"{RuntimeNames.Short(type)} {{ ");
        foreach ((int index, (string name, Instruction load, DataType result)) in MembersOf(type).Index())
        {
            Literal(body, $"{(index == 0 ? "" : ", ")}{name} = ");
            body.Load(Text).Load(Self).Add(load).Call("Field", result);
        }

        Literal(body, " }");
    }

    private static IEnumerable<(string Name, Instruction Load, DataType Type)> MembersOf(DataType type)
    {
        foreach (PropertyDefinition property in type.Definition?.Properties.Where(IsCurrent) ?? [])
        {
            if (property is { Name: not "Bits", GetMethod: { IsPublic: true, IsStatic: false, HasParameters: false } })
            {
                Method getter = type.System.MethodOf(type, property.GetMethod, []);
                yield return (property.Name, MethodBuilder.Create(OpCodes.Call, getter), getter.Result);
            }
        }

        foreach (
            Field array in type.Fields.Where(field => field.Definition is { IsPublic: true } own && IsCurrent(own))
        )
        {
            yield return (array.Name, MethodBuilder.Create(OpCodes.Ldfld, array), array.Type);
        }
    }

    private static bool IsCurrent(ICustomAttributeProvider member) =>
        member.Attribute("System.ObsoleteAttribute") is null;

    private static void WriteArray(MethodBuilder body, DataType type, DataType array)
    {
        Instruction next = MethodBuilder.NewLabel();
        Literal(body, "[");
        body.Add(next).Load(Text).Load(Index).Call("Separate");
        body.Load(Text).Load(Self).Load(Index).Add(OpCodes.Call, Member("Unchecked")).Call("Field", array.Element);
        body.Load(Index).Add(OpCodes.Ldc_I4, 1).Add(OpCodes.Add).Store(Index);
        body.Load(Index).Load(Self).Add(OpCodes.Call, Member("get_Length")).Add(OpCodes.Blt, next);
        Literal(body, "]");

        Method? Member(string name) =>
            array.Definition?.Methods.First(method => method.Name == name) is { } declared
                ? Dispatch.Find(type, type.System.MethodOf(array, declared, []))
                : null;
    }

    private static void Literal(MethodBuilder body, string text) =>
        body.Load(Text).Add(OpCodes.Ldstr, text).Call("Literal");
}
