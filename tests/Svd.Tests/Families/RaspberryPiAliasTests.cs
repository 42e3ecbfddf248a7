using Svd.Model;

namespace Svd.Tests.Families;

/// <summary>The registers on which an alias write would do other than it says.</summary>
public class RaspberryPiAliasTests
{
    // On DMA.INTS, any alias write clears every pending flag. Raspberry Pi's own code uses the aliases of these.
    [Theory]
    [InlineData("RP2040", "TIMER.INTR")]
    [InlineData("RP2350B", "TIMER0.INTR TIMER1.INTR")]
    public void A_register_of_flags_has_aliases_only_where_they_are_known_to_work(string part, string known) =>
        Assert.Equal(
            known.Split(' '),
            WithAliases(part)
                .Where(entry => entry.Peripheral != "USB" && HoldsOnlyFlags(entry.Register))
                .Select(entry => entry.FullName)
                .Order(StringComparer.Ordinal)
        );

    // ClearBits carries the key, and would clear it.
    [Theory]
    [InlineData("RP2040")]
    [InlineData("RP2350B")]
    public void A_register_that_stores_its_key_has_no_aliases(string part)
    {
        Field[] keys =
        [
            .. WithAliases(part).SelectMany(entry => entry.Register.Fields).Where(field => field.WriteKey is not null),
        ];
        Assert.DoesNotContain(keys, key => key.Access.CanRead());
    }

    [Theory]
    [InlineData("RP2040")]
    [InlineData("RP2350B")]
    public void A_count_that_reads_other_than_written_has_no_aliases(string part)
    {
        string[] names = [.. WithAliases(part).Select(entry => entry.FullName)];
        Assert.Contains("DMA.CH[0].AL1_CTRL", names);
        Assert.DoesNotContain(names, name => name.Contains("TRANS_COUNT"));
    }

    private static IEnumerable<MappedRegister> WithAliases(string part) =>
        RaspberryPi.Parts[part].EnumerateRegisters().Where(entry => entry.Register.Aliases is not null);

    private static bool HoldsOnlyFlags(Register register) =>
        register
            .Fields.Where(field => field.Access.CanWrite() && field.WriteKey is null)
            .Select(field => field.WriteEffect)
            .DefaultIfEmpty(register.WriteEffect)
            .All(effect => effect is WriteEffect.OneToClear or WriteEffect.Clear);
}
