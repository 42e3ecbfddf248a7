using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Reflection;

namespace Svd.CompilerServices;

/// <summary>
/// For generated code: lists a value's fields. Reflection here saves one large method in every value struct.
/// </summary>
public static class ValueText
{
    private const DynamicallyAccessedMemberTypes Members =
        DynamicallyAccessedMemberTypes.PublicProperties | DynamicallyAccessedMemberTypes.PublicFields;

    /// <summary>Gives <c>Cr1 { UE = true, M = 1 }</c>.</summary>
    public static string Of<[DynamicallyAccessedMembers(Members)] TValue>(TValue value)
        where TValue : struct
    {
        const BindingFlags flags = BindingFlags.Public | BindingFlags.Instance;
        object boxed = value;
        IEnumerable<string> fields = typeof(TValue)
            .GetProperties(flags)
            .Where(property => property.CanRead && property.Name != "Bits" && IsCurrent(property))
            .Select(property => $"{property.Name} = {Format(property.GetValue(boxed))}");
        IEnumerable<string> arrays = typeof(TValue)
            .GetFields(flags)
            .Where(IsCurrent)
            .Select(array => $"{array.Name} = {array.GetValue(boxed)}");
        return $"{typeof(TValue).Name} {{ {string.Join(", ", fields.Concat(arrays))} }}";
    }

    /// <summary>Gives <c>[Input, Output]</c>.</summary>
    public static string OfArray<TArray, TField>(TArray array)
        where TArray : struct, IFieldArray<TField> =>
        $"[{string.Join(", ", Enumerable.Range(0, array.Length).Select(index => Format(array.Unchecked(index))))}]";

    internal static string Number(ulong value) =>
        value < 10 ? value.ToString(CultureInfo.InvariantCulture) : $"0x{value:X}";

    private static bool IsCurrent(MemberInfo member) => !member.IsDefined(typeof(ObsoleteAttribute), inherit: false);

    private static string Format(object? field) =>
        field switch
        {
            bool flag => flag ? "true" : "false",
            Enum member => member.ToString(),
            _ => Number(Convert.ToUInt64(field, CultureInfo.InvariantCulture)),
        };
}
