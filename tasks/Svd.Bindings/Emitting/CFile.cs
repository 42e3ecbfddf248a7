using System.Globalization;
using System.Text.RegularExpressions;

namespace Svd.Bindings;

/// <summary>The C half of the bindings: the shims, and an assertion of each size, offset, signature and number.</summary>
internal sealed partial class CFile(BoundApi api, IReadOnlySet<string> macros)
{
    /// <summary>Starts the message of each assertion.</summary>
    public const string Claim = "To the C# bindings, ";

    /// <param name="includes">The lines that name the headers.</param>
    /// <param name="probes">More C that names types and members.</param>
    public string Text(string includes, string probes = "")
    {
        string layouts = string.Concat(api.Types.SelectMany(AssertionsOf));
        string enumerators = string.Concat(EnumeratorValues());
        return $"""
            /* By Svd.Sdk, for {api.Namespace}. Edits are lost when it runs again. */
            {includes}
            #pragma GCC diagnostic ignored "-Wdeprecated-declarations"
            #pragma GCC diagnostic ignored "-Wunused-value"

            /* An address is no constant to the standard, but a compiler knows it as one. */
            #define SVD_HOLDS(claim) (__builtin_constant_p(claim) ? (claim) : 1)

            {string.Concat(api.Members.Select(ValueOf))}
            {string.Concat(api.Members.Select(TypeOf))}
            {string.Concat(api.Numbers.Where(each => !macros.Contains(each.Key)).Select(KindOf))}
            {string.Concat(api.Members.Select(ShimOf))}
            /* From here on, no macro may hide a name. */
            {Undefinitions()}
            {layouts}{enumerators}{probes}
            """;
    }

    private static string Assert(string condition, string claim) =>
        $"_Static_assert({condition}, \"{Claim}{claim}\");\n";

    private static IEnumerable<string> AssertionsOf(DeclaredType type)
    {
        if (type is not { CSpelling: { } spelling, Size: > 0 })
        {
            yield break;
        }

        yield return Assert($"sizeof({spelling}) == {type.Size}", $"{type.Name} has {type.Size} bytes");
        if (type is not RecordType record)
        {
            yield break;
        }

        yield return Assert(
            $"__alignof__({spelling}) == {record.CAlignment}",
            $"{type.Name} is aligned to {record.CAlignment}"
        );
        foreach (Member member in record.Members.Where(member => member.Bits is null))
        {
            string offset = $"__builtin_offsetof({spelling}, {member.CName}) == {member.Offset}";
            string size = member.IsFlexible
                ? ""
                : $" && sizeof((({spelling} *)0)->{member.CName}) == {member.Type.Size}";

            // gcc refuses this address where the bytes are in another order.
            size += $" && sizeof &(({spelling} *)0)->{member.CName}";
            yield return Assert(
                offset + size,
                $"{type.Name}.{member.CName} has {member.Type.Size} bytes from byte {member.Offset}"
            );
        }
    }

    private static string? ShimOf(NativeMember member) =>
        member switch
        {
            Function { Shim: { } shim } function => Chosen(shim, ShimWriter.Define(function)),
            Variable { Shim: { } shim } variable => Chosen(shim, ShimWriter.Define(variable)),
            _ => null,
        };

    private static string Chosen(string shim, string definition) =>
        $"#if !defined {NativeInputs.OnlyChosenShims} || defined {NativeInputs.MacroFor(shim)}\n{definition}#endif\n";

    private static string Equal(string name, string expression, Int128 value) =>
        Assert(
            $"SVD_HOLDS((unsigned long long){expression} == 0x{unchecked((ulong)value):X}ull)",
            $"{name} is {value}"
        );

    private static string Equal(string name, double value)
    {
        string literal = value.ToString("E16", CultureInfo.InvariantCulture);
        string shown = value.ToString(CultureInfo.InvariantCulture);
        return Assert($"SVD_HOLDS((double)({name}) == {literal})", $"{name} is {shown}");
    }

    private static string KindOf(KeyValuePair<string, ScalarType> typedef)
    {
        (string name, ScalarType type) = typedef;
        string kind = $"__builtin_classify_type(({name})0) == __builtin_classify_type(({type.ShimSpelling})0)";
        string sign = type.IsFloat ? "" : $" && (({name})-1 > 0) == {(type.IsSigned ? 0 : 1)}";
        return Assert($"sizeof({name}) == {type.Size} && {kind}{sign}", $"{name} is {type.ShimSpelling}");
    }

    private static string? ValueOf(NativeMember member)
    {
        string name = member.CName;
        return member switch
        {
            Constant { IsEnumerator: true } => null,
            Constant { Value: Int128 value, Type: ScalarType or EnumType } => Equal(name, $"({name})", value),
            Constant { Value: Int128 address } => Equal(name, $"(__UINTPTR_TYPE__)({name})", address),
            Constant { Value: double number } when double.IsFinite(number) => Equal(name, number),
            Variable { Address: { } address } => Equal($"&{name}", $"(__UINTPTR_TYPE__)&({name})", address),
            _ => null,
        };
    }

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();

    private string? TypeOf(NativeMember member) =>
        member switch
        {
            Function { Prototype: null, Declared: var (name, type) } when !HasMacro($"{name} {type}") => Assert(
                $"__builtin_types_compatible_p(__typeof__({name}), {type})",
                $"{name} is {type}"
            ),
            Variable { Type.Size: > 0 and var size } => SizeOf(member.CName, size),
            Constant { Value: double, Type.Size: var size } => SizeOf(member.CName, size),
            _ => null,
        };

    private static string SizeOf(string name, long size) =>
        Assert($"sizeof({name}) == {size}", $"{name} has {size} bytes");

    private bool HasMacro(string text) => Word().Matches(text).Any(word => macros.Contains(word.Value));

    private IEnumerable<string> EnumeratorValues()
    {
        IEnumerable<(string Name, Int128 Value)> ofTypes = api
            .Types.OfType<EnumType>()
            .SelectMany(type => type.Enumerators)
            .Select(each => (each.CName, each.Value));
        IEnumerable<(string Name, Int128 Value)> ofNative = api
            .Members.OfType<Constant>()
            .Where(constant => constant.IsEnumerator)
            .Select(constant => (constant.CName, (Int128)constant.Value));
        return ofTypes.Union(ofNative).Select(each => Equal(each.Name, each.Name, each.Value));
    }

    /// <summary>A HAL has both a member and a macro called CRC.</summary>
    private string Undefinitions()
    {
        IEnumerable<string> names = api.Types.SelectMany(type =>
            type switch
            {
                RecordType record => record.Members.Select(member => member.CName),
                EnumType values => values.Enumerators.Select(each => each.CName),
                _ => [],
            }
        );
        IEnumerable<string> tags = api
            .Types.Select(type => type.CSpelling ?? "")
            .Where(spelling => !spelling.Contains('('))
            .Select(spelling => spelling.Split(' ')[^1]);
        return string.Concat(names.Union(tags).Where(macros.Contains).Select(name => $"#undef {name}\n"));
    }
}
