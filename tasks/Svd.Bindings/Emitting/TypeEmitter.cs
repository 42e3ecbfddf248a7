namespace Svd.Bindings;

/// <summary>The file of enums, structs and unions.</summary>
internal static class TypeEmitter
{
    public static GeneratedFile Emit(BoundApi api)
    {
        CodeWriter code = BindingWriter.Start(api);
        foreach (DeclaredType type in api.Types)
        {
            code.Document(type.Doc);
            if (type is RecordType record)
            {
                new RecordEmitter(code, record, api).Emit();
            }
            else if (type is EnumType values)
            {
                Emit(code, values);
            }
        }

        return code.ToFile("Types");
    }

    private static void Emit(CodeWriter code, EnumType type)
    {
        Names names = new("value__");
        code.Open($"public enum {type.Spell()} : {type.Underlying.Keyword}");
        foreach (Enumerator member in type.Enumerators)
        {
            code.Document(member.Doc);
            string name = Identifiers.Escaped(names.Claim(member.CName));
            code.Line($"{name} = {BindingWriter.Literal(type.Underlying, member.Value)},");
        }

        code.Close();
    }
}
