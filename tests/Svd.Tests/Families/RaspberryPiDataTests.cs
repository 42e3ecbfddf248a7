using System.IO.Enumeration;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Svd.Model;

namespace Svd.Tests.Families;

/// <summary>Holds the Raspberry Pi family to the chips' SVD files.</summary>
public class RaspberryPiDataTests
{
    /// <summary>From an SVD file's name of a pin function to the peripheral and signal in our wiring.</summary>
    private static readonly (string Function, string Signal)[] s_signals =
    [
        ("(spi.)_ss_n", "$1.CSN"),
        ("(spi.)_sclk", "$1.SCK"),
        ("((?:spi|uart|i2c).)_(.*)", "$1.$2"),
        ("pwm_(.)_(.)", "PWM.CH$2_$1"),
        ("(sio|pio.)_.*", "$1.GPIO"),
        ("clocks_(.*)_(.)", "CLOCKS.$1$2"),
        ("usb_muxing_overcurr_detect", "USB.OVCUR_DET"),
        ("usb_muxing_(vbus_det|vbus_en).*", "USB.$1"),
    ];

    /// <summary>The requests that TREQ_SEL does not call PERIPHERAL_SIGNAL.</summary>
    private static readonly Dictionary<string, string> s_requests = new()
    {
        ["ADC_FIFO"] = "ADC",
        ["XIP_CTRL_STREAM"] = "XIP_STREAM",
        ["SSI_TX"] = "XIP_SSITX",
        ["SSI_RX"] = "XIP_SSIRX",
        ["QMI_TX"] = "XIP_QMITX",
        ["QMI_RX"] = "XIP_QMIRX",
        ["HSTX_FIFO_FIFO"] = "HSTX",
        ["CORESIGHT_TRACE_FIFO"] = "CORESIGHT",
        ["SHA256_WDATA"] = "SHA256",
    };

    [Theory]
    [InlineData("RP2040")]
    [InlineData("RP2350A")]
    [InlineData("RP2350B")]
    public void Every_difference_from_the_SVD_file_is_listed_with_its_reason(string part)
    {
        var ours = RaspberryPi.Parts[part];
        Difference[] found = [.. AddressComparison.Of(ours, RaspberryPi.SvdOf(part))];
        string[][] rows =
        [
            .. File.ReadLines(Repository.PathOf("devices/raspberry-pi/differences.tsv"))
                .Skip(1)
                .Select(line => line.Split('\t')),
        ];
        Assert.All(rows, row => Assert.Matches("^(RP2040|RP2350|both) .", $"{row[0]} {row[4]}"));
        Difference[] listed =
        [
            .. rows.Where(row => row[0] == "both" || row[0] == ours.Part.Chip)
                .Select(row => new Difference(row[1], row[2], row[3])),
        ];

        string unlisted = string.Join('\n', found.Where(each => !listed.Any(row => Covers(row, each))).Take(50));
        string gone = string.Join('\n', listed.Where(row => !found.Any(each => Covers(row, each))));
        Assert.True(unlisted + gone == "", $"Not listed:\n{unlisted}\nListed but gone:\n{gone}");
    }

    [Fact]
    public void The_RP2040_has_the_pin_functions_of_its_SVD_file()
    {
        var theirs =
            from entry in RaspberryPi.SvdOf("RP2040").EnumerateRegisters()
            where entry.Peripheral == "IO_BANK0" && entry.Path.EndsWith("_CTRL", StringComparison.Ordinal)
            from function in ValuesOf(entry, "FUNCSEL")
            where !Regex.IsMatch(function.Name, "^(null|jtag|usb_muxing_(extphy|digital))")
            select $"{entry.Path[..^5]} {SignalOf(function.Name)} {function.Value}";
        var ours =
            from unit in RaspberryPi.Parts["RP2040"].Part.Units
            where unit.Peripheral.Name != "ADC"
            from use in unit.Pins
            select $"{use.Pin.Name} {unit.Peripheral.Name}.{use.Signal} {use.Function}";
        Assert.Equal(theirs.Order(), ours.Order());
    }

    // The RP2350's file has one list for all pins, so it tells which peripheral a number means, but not which signal.
    [Fact]
    public void The_RP2350_has_the_function_numbers_of_its_SVD_file()
    {
        var control = RaspberryPi
            .SvdOf("RP2350B")
            .EnumerateRegisters()
            .First(entry => entry.Peripheral == "IO_BANK0" && entry.Register.Name == "GPIO_CTRL");
        var names = ValuesOf(control, "FUNCSEL").ToDictionary(value => (int)value.Value, value => value.Name);
        var used =
            from unit in RaspberryPi.Parts["RP2350B"].Part.Units
            from use in unit.Pins
            select $"{unit.Peripheral.Name}={names[use.Function.Value]}";
        Assert.Equal(
            "ADC=null CLOCKS=gpck CORESIGHT_TRACE=gpck HSTX_CTRL=jtag I2C0=i2c I2C1=i2c PIO0=pio0 PIO1=pio1 PIO2=pio2 "
                + "PWM=pwm QMI=gpck SIO=sio SPI0=spi SPI1=spi UART0=uart UART0=uart_aux UART1=uart UART1=uart_aux USB=usb",
            string.Join(' ', used.Distinct().Order(StringComparer.Ordinal))
        );
    }

    [Theory]
    [InlineData("RP2040")]
    [InlineData("RP2350B")]
    public void The_DMA_requests_are_those_of_the_SVD_file(string part)
    {
        var control = RaspberryPi
            .SvdOf(part)
            .EnumerateRegisters()
            .First(entry => entry.Path.EndsWith("CTRL_TRIG", StringComparison.Ordinal));
        var ours =
            from unit in RaspberryPi.Parts[part].Part.Units
            from use in unit.Dma
            let name = unit == use.Controller ? use.Signal : $"{unit.Peripheral.Name}_{use.Signal}"
            select $"{s_requests.GetValueOrDefault(name, name)} {use.Request}";
        Assert.Equal(
            ValuesOf(control, "TREQ_SEL").Select(value => $"{value.Name} {value.Value}").Order(),
            ours.Order()
        );
    }

    [Theory]
    [InlineData("RP2040")]
    [InlineData("RP2350B")]
    public void Each_peripheral_has_the_interrupts_of_the_SVD_file(string part)
    {
        var theirs =
            from peripheral in XDocument.Load(RaspberryPi.SvdPathOf(part)).Descendants("peripheral")
            let name = peripheral.Element("name").Value
            where name != "SPARE_IRQ"
            from line in peripheral.Elements("interrupt")
            select $"{name} {line.Element("name").Value}";
        var ours =
            from unit in RaspberryPi.Parts[part].Part.Units
            from use in unit.Interrupts
            select $"{unit.Peripheral.Name} {use.Line.Name}";
        Assert.Equal(theirs.Order(), ours.Order());
    }

    [Fact]
    public void No_description_shares_seven_words_in_a_row_with_the_SVD_files()
    {
        var ours = RaspberryPi.Files.SelectMany(file => Runs(file.Path, "description: (.*)")).ToHashSet();
        var theirs = Directory
            .GetFiles(TestData.PathOf("raspberry-pi"), "*.svd")
            .SelectMany(path => Runs(path, "<description>([^<]*)"));
        Assert.NotEmpty(ours);
        Assert.Empty(theirs.Where(ours.Contains).Distinct());

        static IEnumerable<string> Runs(string path, string pattern) =>
            from text in Regex
                .Matches(File.ReadAllText(path), pattern)
                .Select(found => found.Groups[1].Value)
                .Distinct()
            let words = Regex.Matches(text.ToLowerInvariant(), @"\w+").Select(word => word.Value).ToArray()
            from start in Enumerable.Range(0, Math.Max(0, words.Length - 6))
            select string.Join(' ', words, start, 7);
    }

    private static IEnumerable<EnumerationMember> ValuesOf(MappedRegister entry, string field) =>
        entry.Register.Fields.Single(each => each.Name == field).ReadValues.Members;

    private static string SignalOf(string function) =>
        s_signals
            .Select(rule => (Match: Regex.Match(function, $"^{rule.Function}$"), rule.Signal))
            .Where(rule => rule.Match.Success)
            .Select(rule => rule.Match.Result(rule.Signal).ToUpperInvariant())
            .First();

    /// <summary>A row's cells can have <c>*</c> and <c>?</c>, and its item several patterns apart by spaces.</summary>
    private static bool Covers(Difference row, Difference found) =>
        Fits(row.Ours, found.Ours)
        && Fits(row.Theirs, found.Theirs)
        && row.Item.Split(' ').Any(pattern => Fits(pattern, found.Item));

    private static bool Fits(string pattern, string text) =>
        FileSystemName.MatchesSimpleExpression(pattern, text, ignoreCase: false);
}
