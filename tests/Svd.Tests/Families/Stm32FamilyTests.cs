using System.Text.RegularExpressions;
using Svd.Model;

namespace Svd.Tests.Families;

public class Stm32FamilyTests
{
    private static readonly RegisterFile[] s_files =
    [
        .. Stm32.Family.RegisterNames.Select(name => Stm32.Family.Registers(new DataText(default, name))),
    ];

    private static readonly (string Part, string Svd)[] s_vendorFiles =
    [
        ("STM32F103ZG", "patches/svd/stm32f103.svd"),
        ("STM32F405ZG", "patches/svd/stm32f405.svd"),
        ("STM32F407IG", "patches/svd/stm32f407.svd"),
        ("STM32F413ZH", "patches/svd/stm32f413.svd"),
        ("STM32F429NI", "patches/svd/stm32f429.svd"),
        ("STM32H533ZE", "patches/svd/stm32h533.svd"),
        ("STM32H755XI-CM7", "vendor-svd/STMicro/STM32H7x5_CM7.svd"),
        ("STM32H755XI-CM4", "vendor-svd/STMicro/STM32H7x5_CM4.svd"),
    ];

    [Fact]
    public void The_family_has_no_finding_and_is_described()
    {
        Assert.Empty(Stm32.Findings);
        Assert.Equal(80, Stm32.Parts.Count);
        foreach (var block in s_files.SelectMany(file => file.Blocks))
        {
            Assert.True(
                block.Description is not null && block.Block.Items.All(item => item.Description is not null),
                $"{block.File.Name}/{block.Name}"
            );
            var fields = block.Block.Items.OfType<Register>().SelectMany(register => register.Fields);
            Assert.True(
                !Regex.IsMatch(block.File.Kind, "^(gpio|usart|spi|i2c|timer|adc.*|(b|gp)?dma|hsem|pka)$")
                    || fields.All(field =>
                        field.Description is not null
                        && (field.ReadValues?.Members ?? []).All(member => member.Description is not null)
                    ),
                $"{block.File.Name}/{block.Name}"
            );
        }
    }

    [Theory]
    [InlineData("STM32F405RG", 0xA800_0000, 0ul)]
    [InlineData("STM32H533RE", 0xABFF_FFFF, 0xFFFF_FFFF)]
    public void Ports_have_their_own_reset_values(string part, ulong portA, ulong portC) =>
        Assert.Equal(
            [portA, portC],
            Stm32
                .Parts[part]
                .EnumerateRegisters()
                .Where(entry => entry.FullName is "GPIOA.MODER" or "GPIOC.MODER")
                .Select(entry => entry.Register.ResetValue)
        );

    [Fact]
    public void Every_difference_from_the_outside_data_is_listed_with_its_reason()
    {
        var upstream = new Family(TestData.PathOf("stm32-data/data"), new([], []));
        var theirs = upstream
            .ChipFiles.Where(file =>
                Stm32.Parts.Values.Any(part =>
                    Path.GetFileName(file).StartsWith(part.Part.Chip, StringComparison.Ordinal)
                )
            )
            .SelectMany(upstream.PartsOf)
            .ToDictionary(part => part.Name, part => part.Resolve());
        Assert.Equal(theirs.Keys.Order(), Stm32.Parts.Keys.Order());

        SortedSet<string> found =
        [
            .. theirs
                .SelectMany(pair => FamilyComparison.Exact(Stm32.Parts[pair.Key], pair.Value))
                .Select(difference => $"stm32-data\t{difference}"),
            .. s_vendorFiles
                .SelectMany(pair =>
                    FamilyComparison.WhereNamesAgree(
                        Stm32.Parts[pair.Part],
                        new DeviceSource(TestData.PathOf(pair.Svd)).Load([])
                    )
                )
                .Select(difference => $"ST\t{difference}"),
        ];
        string[][] listed = Stm32.Table("differences.tsv");
        Assert.All(listed, row => Assert.NotEmpty(row[4]));
        string[] known = [.. listed.Select(row => string.Join('\t', row[..4]))];
        string unlisted = string.Join('\n', found.Except(known));
        string gone = string.Join('\n', known.Except(found));
        Assert.True(found.SetEquals(known), $"Not listed:\n{unlisted}\nListed but gone:\n{gone}");
    }

    [Fact]
    public void No_description_is_carried_over_from_the_outside_data()
    {
        var ours = s_files
            .SelectMany(file => Regex.Matches(File.ReadAllText(file.Path), "description: (.*)"))
            .Select(Words)
            .Where(text => text.Count(' ') >= 3)
            .ToHashSet();
        var sources = s_vendorFiles
            .Select(pair => TestData.PathOf(pair.Svd))
            .Concat(
                Directory
                    .GetFiles(TestData.PathOf("stm32-data/yaml/registers"))
                    .Where(path => s_files.Any(file => path.Contains(file.Name)))
            );
        Assert.NotEmpty(ours);
        Assert.Empty(
            sources
                .SelectMany(path => Regex.Matches(File.ReadAllText(path), "description(?:: (.*)|>([^<]*))"))
                .Select(Words)
                .Where(ours.Contains)
                .Distinct()
        );

        static string Words(Match match) =>
            Regex.Replace((match.Groups[1].Value + match.Groups[2].Value).ToLowerInvariant(), "[^a-z0-9]+", " ").Trim();
    }
}
