namespace Svd.Bindings;

/// <summary>
/// The C functions through which C# reaches macros, inline functions and globals. They take structs by address, so that
/// the C compiler alone decides how one is passed.
/// </summary>
internal static class ShimWriter
{
    public static string Define(Variable variable) =>
        $"void *{variable.Shim}(void) {{ return (void *)&({variable.CName}); }}\n";

    public static string Define(Function function)
    {
        IEnumerable<string> parameters = function
            .Parameters.Select((parameter, index) => $"{parameter.Type.ShimSpelling} svd_{index}")
            .Concat(function.Result is RecordType ? ["void *svd_result"] : [])
            .DefaultIfEmpty("void");
        string arguments = string.Join(", ", function.Parameters.Select(Argument));
        string call = function.Prototype is null ? function.Call(arguments) : $"{function.Shim}_typed({arguments})";
        string body = function.Result switch
        {
            ScalarType { Size: 0 } => $"{call};",
            RecordType => $"__auto_type svd_value = ({call}); "
                + "__builtin_memcpy(svd_result, (const void *)&svd_value, sizeof svd_value);",
            DataPointer or FunctionPointer => $"return (void *)({call});",
            _ => $"return ({call});",
        };

        // An inline function that is not static may have no definition to link to.
        string result = function.Result is RecordType ? "void" : function.Result.ShimSpelling;
        string head = $"__attribute__((__flatten__)) {result} {function.Shim}({string.Join(", ", parameters)})";
        return $"{Typed(function)}{head} {{ {body} }}\n";
    }

    /// <summary>A C# variable may be less aligned than C takes the type to be.</summary>
    private static string Argument(Parameter parameter, int index) =>
        parameter.Type is RecordType record
            ? $"((struct __attribute__((__packed__, __may_alias__)) {{ {record.CSpelling} svd_value; }} *)svd_{index})->svd_value"
            : $"svd_{index}";

    /// <summary>The comma makes each argument a mere value, so that a macro cannot change a copy unnoticed.</summary>
    private static string Typed(Function function)
    {
        if (function.Prototype is not { } prototype)
        {
            return "";
        }

        string arguments = string.Join(", ", function.Parameters.Select(each => $"((void)0, {each.CName})"));
        string call = $"{prototype.Name}({arguments})";
        string body = function.Result is ScalarType { Size: 0 } ? call : $"return ({call})";
        return $"static inline {prototype.Named($"{function.Shim}_typed")} {{ {body}; }}\n";
    }
}
