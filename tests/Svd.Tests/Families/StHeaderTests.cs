using Svd.Model;

namespace Svd.Tests.Families;

/// <summary>The STM32 family against the registers, masks and interrupts of ST's C headers.</summary>
public class StHeaderTests(ITestOutputHelper output)
{
    private static readonly (string Header, string Part)[] s_pairs =
    [
        ("f103xb", "STM32F103VB"),
        ("f103xg", "STM32F103ZG"),
        ("f405xx", "STM32F405ZG"),
        ("f407xx", "STM32F407IG"),
        ("f413xx", "STM32F413ZH"),
        ("f429xx", "STM32F429NI"),
        ("h533xx", "STM32H533ZE"),
        ("h755xx", "STM32H755XI-CM7"),
    ];

    /// <summary>Bits that a header's masks seem to give a register with a side effect, and that it does not have.</summary>
    private static readonly string[] s_notOfThatRegister =
    [
        // One set of masks serves two registers, and the other has these bits.
        "COMP_CFGRx CFGR1 0x10",
        "FLASH_CCR SECCCR 0x800000",
        "FLASH_CR NSCR 0x20000000",
        "FLASH_CR SECCR 0x800000",
        "FLASH_ECCR ECCCORR 0x80000000",
        "FLASH_ECCR ECCDETR 0x42000000",
        // ST's slips, which header-differences.tsv explains.
        "ADC_DR DR 0xFFFF0000",
        "ETH_PTPTSSR PTPTSSR 0x30",
        "LPTIM_CR CR 0x80000",
        "SPDIFRX_DR1 FMT1_DR 0xC0",
    ];

    private static StHeader[] Headers =>
        field ??= [.. s_pairs.Select(pair => new StHeader(pair.Header, Stm32.Parts[pair.Part]))];

    [Fact]
    public void Every_difference_is_listed_with_its_reason()
    {
        HashSet<HeaderDifference> found = [.. Headers.SelectMany(HeaderComparison.Of)];
        string[][] rows = Stm32.Table("header-differences.tsv");
        Assert.All(rows, row => Assert.NotEmpty(row[4]));
        HashSet<HeaderDifference> listed =
        [
            .. from row in rows
            from header in row[0].Split(' ')
            from subject in row[2].Split(' ')
            from fact in row[3].Split(' ')
            select new HeaderDifference(header, row[1], subject, fact),
        ];
        var masks = Headers.SelectMany(header => header.Groups).Where(group => group.Registers.Length > 0);
        output.WriteLine(
            string.Join(
                '\n',
                Headers.SelectMany(header => header.Rows).SelectMany(rows => rows).CountBy(row => row.Kind)
            )
        );
        output.WriteLine(string.Join('\n', found.CountBy(difference => difference.Kind)));
        output.WriteLine(string.Join('\n', masks.SelectMany(HeaderComparison.Verdicts).CountBy(mask => mask.Verdict)));

        string unlisted = string.Join('\n', found.Except(listed));
        string gone = string.Join('\n', listed.Except(found));
        Assert.True(found.SetEquals(listed), $"Not listed:\n{unlisted}\nListed but gone:\n{gone}");
    }

    [Fact]
    public void Every_listed_spelling_of_masks_is_used() =>
        Assert.Empty(
            Stm32
                .Table("header-masks.tsv")
                .Where((_, line) => !Headers.Any(header => header.UsedRenames.Contains(line)))
                .Select(row => row[0])
        );

    /// <summary><c>Modify</c> would write an undescribed flag back as it was read.</summary>
    [Fact]
    public void In_a_register_with_a_side_effect_every_named_bit_is_described()
    {
        List<string> undescribed = [];
        foreach (var group in Headers.SelectMany(header => header.Groups))
        {
            ulong named = HeaderComparison.Union(group.Masks.Select(mask => mask.Bits));

            // The masks are those of the largest timer, so one of the registers of a name has to have each.
            foreach (var views in group.Registers.Select(entry => entry.Register).GroupBy(register => register.Name))
            {
                ulong missing = named & ~HeaderComparison.Union(views.Select(DescribedBits));
                if (missing != 0 && views.Any(HasSideEffect))
                {
                    undescribed.Add($"{group.Prefix} {views.Key} 0x{missing:X}");
                }
            }
        }

        Assert.Equal(s_notOfThatRegister.Order(), undescribed.Distinct().Order());
    }

    private static ulong DescribedBits(Register register) =>
        register.Fields.Count == 0
            ? Bits.Mask(register.Size)
            : HeaderComparison.Union(register.Fields.Select(field => field.Mask));

    private static bool HasSideEffect(Register register) =>
        register.Fields.Any(field => field.WriteEffect != WriteEffect.None || field.ReadEffect != ReadEffect.None);
}
