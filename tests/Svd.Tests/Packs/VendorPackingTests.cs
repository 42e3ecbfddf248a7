using System.IO.Compression;
using Svd.CodeGen;

namespace Svd.Tests.Packs;

public class VendorPackingTests : PackFixture
{
    private const string Family = $"""
        <compile define="TOYS"/>{Memories}
        <device Dname="A">{M0}<debug svd="SVD/one.svd"/>
          <variant Dvariant="A1"><memory name="SRAM" size="0x800"/></variant>
          <variant Dvariant="A2"><debug svd="svd\TWO.xml"/></variant>
        </device>
        <device Dname="Duo">
          <processor Pname="X" Dcore="Cortex-M4" Dfpu="FPU"/><processor Pname="Y" Dcore="Cortex-M0"/>
          <debug Pname="X" svd="SVD/one.svd"/><debug Pname="Y" svd="SVD/two.xml"/><compile Pname="Y" Pdefine="SECOND"/>
        </device>
        """;

    private static (string, string)[] Files =>
        [
            ("a.pdsc", Pdsc(Family, "<license>doc\\terms.txt</license>")),
            ("Doc/Terms.txt", "Play nicely."),
            ("SVD/one.svd", Svd(0x1000)),
            ("SVD/two.xml", Svd(0x2000)),
        ];

    private string Feed => Folder.PathOf("feed");

    private string[] Packages => [.. Directory.GetFiles(Feed).Select(Path.GetFileName).Order(StringComparer.Ordinal)];

    [Fact]
    public void Each_chip_gets_a_package_that_gives_the_same_parts_as_the_pack()
    {
        string pack = Zip(Files);
        Assert.Equal(
            $"Acme.Devices.one 1.2.3: 3 parts\nAcme.Devices.two 1.2.3: 2 parts\nWrote 2 packages to {Feed}.\n",
            Pack(pack).Output
        );
        foreach (var (chip, parts) in new[] { ("one", "A A1 Duo-X"), ("two", "A2 Duo-Y") })
        {
            string content = Unzip($"Acme.Devices.{chip}.1.2.3.nupkg");
            string description = $"{content}/device/{chip}.pdsc";
            Assert.Equal(parts.Split(' '), Rows(description).Select(row => row.Split(',')[6]));
            Assert.All(parts.Split(' '), part => Assert.Equal(Generated(pack, part), Generated(description, part)));
            Assert.Equal("Play nicely.", File.ReadAllText($"{content}/LICENSE.txt"));
            string manifest = File.ReadAllText($"{content}/Acme.Devices.{chip}.nuspec");
            Assert.Contains("""<license type="file">LICENSE.txt</license>""", manifest);
            Assert.Contains("<authors>Maker</authors>", manifest);
        }

        Assert.Equal(2, Cli.Output("push", Feed, "--source", Folder.PathOf("shared/")).Split("Pushed Acme").Length - 1);
    }

    [Fact]
    public void The_same_files_give_the_same_bytes_zipped_or_not()
    {
        Pack(Zip(Files));
        byte[][] first = [.. Packages.Select(name => File.ReadAllBytes($"{Feed}/{name}"))];
        Directory.Delete(Feed, recursive: true);
        Pack(Unzipped(Files));
        Assert.Equal(2, first.Length);
        Assert.Equal(first, Packages.Select(name => File.ReadAllBytes($"{Feed}/{name}")));
    }

    [Fact]
    public void Options_choose_the_chips_and_the_version()
    {
        string pack = Zip(Files);
        Assert.Contains("'three' in --chips matches no chip", Pack(pack, "--chips", "three").Error);
        Assert.Contains("Give --id-prefix", Cli.Run("pack", pack, "--output", Feed).Error);
        Assert.False(Directory.Exists(Feed));
        Assert.Equal(0, Pack(pack, "--chips", "TW*", "--package-version", "4.0-rc").ExitCode);
        Assert.Equal(["Acme.Devices.two.4.0.0-rc.nupkg"], Packages);
    }

    [Fact]
    public void Faulty_parts_are_named_and_the_others_are_packed()
    {
        string[] devices =
        [
            Device("Good", "good.svd"),
            Device("Odd", "good.svd", "<memory name='M'/>"),
            Device("Lost", "lost.svd"),
            Device("Torn1", "torn.svd"),
            Device("Torn2", "torn.svd"),
            Device("Away", "../good.svd"),
        ];
        var result = Pack(
            Zip(("a.pdsc", Pdsc(string.Concat(devices))), ("good.svd", Svd()), ("torn.svd", Svd()[..90]))
        );
        Assert.Equal(1, result.ExitCode);
        Assert.Equal(["Acme.Devices.good.1.2.3.nupkg"], Packages);
        Assert.All(["Odd", "Lost", "Torn1, Torn2", "Away"], names =>
            Assert.Contains($"of an error: {names}.", result.Error)
        );
        Assert.Contains("found no licence", result.Error);
        Assert.StartsWith("Good,", Assert.Single(Rows($"{Unzip(Packages[0])}/device/good.pdsc")));
    }

    [Fact]
    public void Chips_get_distinct_names_that_fit_a_package_id()
    {
        string[] files =
        [
            "a/chip.svd",
            "b/Chip.svd",
            "a_chip.svd",
            "-x--y z-.svd",
            "v1.2-b.xml",
            ".svd",
            "$(Evil)'.svd",
        ];
        string pdsc = Pdsc(string.Concat(files.Select((file, index) => Device($"P{index}", file))));
        string pack = Zip([("a.pdsc", pdsc), .. files.Select(file => (file, Svd()))]);
        Assert.Equal(
            ["a_chip", "b_Chip", "a_chip_2", "_x__y_z_", "v1_2-b", "Device", "__Evil__"],
            Rows(pack).Select(row => row.Split(',')[7])
        );
        Assert.Equal((0, files.Length), (Pack(pack).ExitCode, Packages.Length));
    }

    [Theory]
    [InlineData(
        "<licenseSets><licenseSet><license name='a.txt'/></licenseSet><licenseSet default='1'><license name='b.md'/><license name='c.pdf'/></licenseSet></licenseSets>",
        "b",
        "1-c.pdf"
    )]
    [InlineData("<license>c.pdf</license>", "The vendor's terms are in this package: licenses/1-c.pdf\n", "1-c.pdf")]
    [InlineData("<license>gone.txt</license>", "beside", "")]
    [InlineData("<license> </license>", "beside", "")]
    public void The_licence_is_found_wherever_the_vendor_put_it(string head, string text, string other)
    {
        Pack(
            Zip(
                ("a.pdsc", Pdsc(Device("T"), head)),
                ("SVD/toy.svd", Svd()),
                ("a.txt", "a"),
                ("b.md", "b"),
                ("c.pdf", "c"),
                ("LICENSE", "beside")
            )
        );
        string content = Unzip(Packages[0]);
        Assert.Equal(text, File.ReadAllText($"{content}/LICENSE.txt"));
        Assert.Equal(other.Length > 0, File.Exists($"{content}/licenses/{other}"));
    }

    [Fact]
    public void A_licence_outside_the_pack_is_not_packed()
    {
        Folder.Write("private.txt", "Mine.");
        var result = Pack(
            Unzipped(("a.pdsc", Pdsc(Device("T"), "<license>../private.txt</license>")), ("SVD/toy.svd", Svd()))
        );
        Assert.Contains("SVD0010", result.Error);
        Assert.False(Directory.Exists(Feed));
    }

    [Fact]
    public void A_single_svd_file_is_one_chip_with_one_part()
    {
        const string head = "<version>1.4</version><licenseText>Mine.\\n\nYours.</licenseText><peripherals>";
        string svd = Folder.Write("any.xml", Svd().Replace("<peripherals>", head));
        Assert.Equal(0, Pack(svd).ExitCode);
        string content = Unzip("Acme.Devices.Chip.1.4.0.nupkg");
        Assert.Equal("Mine.\nYours.\n", File.ReadAllText($"{content}/LICENSE.txt"));
        Assert.Equal(
            ["W4 40000000 1"],
            Compiler.Run(Load($"{content}/device/Chip.pdsc"), "Chip.Peripherals.P.R.Write(new() { F = true });")
        );
        Assert.Contains("SVD0002", Pack(Folder.Write("torn.svd", Svd()[..90])).Error);
    }

    [Fact]
    public void Format_1_of_a_package_opens_and_a_later_one_asks_for_an_update()
    {
        // Packages with this description are in users' feeds. Never change it.
        const string stored = """
            <package><environments><environment name="Svd.Sdk" format="1" /></environments><devices><family Dfamily="F">
            <device Dname="Duo"><processor Pname="X" Dcore="Cortex-M4" /><processor Pname="Y" Dcore="Cortex-M0" />
            <memory id="IRAM1" start="0x20000000" size="0x400" /><debug Pname="Y" svd="two.svd" /></device>
            </family></devices></package>
            """;
        string description = Unzipped(("two.pdsc", stored), ("two.svd", Svd()));
        Assert.Equal(["Duo,Y,Cortex-M0,two.svd,,,Duo-Y,two,,,0x20000000,1024"], Rows(description));
        Assert.Contains("SVD0502", ErrorOf(Unzipped(("two.pdsc", stored.Replace("format=\"1\"", "format=\"2\"")))));
    }

    private static string[] Generated(string input, string part)
    {
        var device = Load(input, part);
        return
        [
            .. Compiler.Sources(device),
            .. CSharpGenerator.ConstantsOf(device),
            $"{device.Cpu} {device.Part.Boot}",
        ];
    }

    private CliResult Pack(string input, params string[] options) =>
        Cli.Run(["pack", input, "--id-prefix", "Acme", "--output", Feed, .. options]);

    private string Unzip(string package)
    {
        ZipFile.ExtractToDirectory($"{Feed}/{package}", Folder.PathOf(package));
        return Folder.PathOf(package);
    }
}
