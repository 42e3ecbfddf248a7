using System.Text.RegularExpressions;
using Svd.Model;

namespace Svd.Tests.Families;

internal sealed record Difference(string Item, string Ours, string Theirs)
{
    public override string ToString() => $"{Item}\t{Ours}\t{Theirs}";
}

/// <summary>
/// Compares two descriptions of one chip that group it differently: registers are paired by address, and fields by
/// their bits.
/// </summary>
internal static class AddressComparison
{
    public static IEnumerable<Difference> Of(DeviceModel ours, DeviceModel theirs)
    {
        var interrupts = Pair(ours.Interrupts, theirs.Interrupts, line => line.Name)
            .SelectMany(pair => Compare((pair.Ours ?? pair.Theirs).Name, pair, line => $"interrupt {line.Number}"));
        var registers = Pair(ours.EnumerateRegisters(), theirs.EnumerateRegisters(), entry =>
            (entry.Peripheral, entry.Address)
        );
        return interrupts.Concat(registers.SelectMany(pair => Of(pair.Ours, pair.Theirs)));
    }

    private static Difference[] Of(MappedRegister ours, MappedRegister theirs)
    {
        string item = (ours ?? theirs).FullName;
        if (ours is null || theirs is null)
        {
            return Compare(item, (ours, theirs), _ => "register");
        }

        var pair = (ours.Register, theirs.Register);
        var fields = Pair(FieldsOf(ours.Register), FieldsOf(theirs.Register), field => field.Mask);
        Difference[] names =
            Spelling(ours.Path) == Spelling(theirs.Path) ? [] : [new(item, "name", $"name {theirs.Path}")];
        return
        [
            .. names,
            .. Compare(item, pair, register => $"{register.Size} bits"),
            .. Compare(item, pair, register => $"reset 0x{register.ResetValue:X}"),
            .. fields.SelectMany(field => Of(item, field.Ours, field.Theirs, ours.Register.Fields.Count <= 1)),
        ];
    }

    private static Difference[] Of(string register, Field ours, Field theirs, bool isAlone)
    {
        string item = $"{register}.{(ours ?? theirs).Name}";
        var pair = (ours, theirs);
        if (ours is null || theirs is null)
        {
            return Compare(item, pair, field => $"field {field.BitsText}");
        }

        // An element or a register's only field leaves out what its place says: GPIO9_EDGE_LOW is EDGE_LOW[1].
        bool isNamedByPlace = isAlone || ours.Name.EndsWith(']');
        bool isSameName =
            ours.Name == theirs.Name
            || (isNamedByPlace && Letters(theirs.Name).Contains(Letters(ours.Name), StringComparison.Ordinal));
        Difference[] names = isSameName ? [] : [new(item, "name", $"name {theirs.Name}")];
        return
        [
            .. names,
            .. Compare(item, pair, field => $"{field.Access}"),
            .. Compare(item, pair, field => $"write {field.WriteEffect}"),
            .. Compare(item, pair, field => $"read {field.ReadEffect}"),
            .. Pair(ValuesOf(ours), ValuesOf(theirs), member => member.Value)
                .SelectMany(values =>
                    Compare(item, values, member => $"value {member.Value} {member.Name.ToUpperInvariant()}")
                ),
        ];
    }

    /// <summary>A register without fields counts as one field of its full width.</summary>
    private static IEnumerable<Field> FieldsOf(Register register) =>
        register.Fields.Count > 0
            ? register.Fields.SelectMany(field => field.Elements())
            :
            [
                new(register.Name, 0, register.Size)
                {
                    Access = register.Access,
                    WriteEffect = register.WriteEffect,
                    ReadEffect = register.ReadEffect,
                },
            ];

    private static IEnumerable<EnumerationMember> ValuesOf(Field field) =>
        (field.ReadValues ?? field.WriteValues)?.Members ?? [];

    /// <summary>The letters, then the numbers, so that <c>CH_DBG[3].TCR</c> is <c>CH3_DBG_TCR</c>.</summary>
    private static string Spelling(string path) => $"{Letters(path)} {string.Join(' ', Regex.Matches(path, "[0-9]+"))}";

    private static string Letters(string name) => string.Concat(name.Where(char.IsAsciiLetter));

    private static Difference[] Compare<T>(string item, (T Ours, T Theirs) pair, Func<T, string> fact)
        where T : class
    {
        string ours = pair.Ours is null ? "absent" : fact(pair.Ours);
        string theirs = pair.Theirs is null ? "absent" : fact(pair.Theirs);
        return ours == theirs ? [] : [new(item, ours, theirs)];
    }

    private static IEnumerable<(T Ours, T Theirs)> Pair<T, TKey>(
        IEnumerable<T> ours,
        IEnumerable<T> theirs,
        Func<T, TKey> keyOf
    )
    {
        var left = ours.ToDictionary(keyOf);
        var right = theirs.ToDictionary(keyOf);
        return left.Keys.Union(right.Keys).Select(key => (left.GetValueOrDefault(key), right.GetValueOrDefault(key)));
    }
}
