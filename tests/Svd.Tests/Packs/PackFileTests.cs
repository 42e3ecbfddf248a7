using System.IO.Compression;
using System.Text;
using Svd.Model;

namespace Svd.Tests.Packs;

public class PackFileTests : PackFixture
{
    [Theory]
    [InlineData("a.pdsc", @"SVD\toy.svd", "SVD/toy.svd")]
    [InlineData("a.pdsc", "SVD/toy.svd", @"SVD\toy.svd")]
    [InlineData("A.PDSC", "svd/TOY.SVD", "SVD/toy.svd")]
    [InlineData("a.pdsc", "./Doc/..//SVD/toy.xml", "./SVD/toy.xml")]
    [InlineData("Top 1.0/a.pdsc", "SVD/toy.svd", "Top 1.0/SVD/toy.svd")]
    [InlineData(@"Top\a.pdsc", @"svd\toy.svd.xml", @"TOP\SVD\toy.svd.xml")]
    public void A_pack_works_as_vendors_zip_it(string description, string named, string stored)
    {
        string pdsc = Pdsc(Device("T", named));
        string pack = Zip(
            ("SVD/", ""),
            ("__MACOSX/._a.pdsc", "junk"),
            ("Top 1.0/Examples/b.pdsc", "junk"),
            (stored, Svd()),
            (description, pdsc)
        );
        Assert.Equal("toy", Load(pack).Part.Chip);
    }

    [Fact]
    public void An_unzipped_pack_forgives_the_same_and_depends_on_the_files_that_it_reads()
    {
        string pdsc = Unzipped(
            ("a.pdsc", Pdsc(Device("T", @"svd\TOY.svd"))),
            ("SVD/toy.svd", Svd()),
            ("SVD/other.svd", "")
        );
        List<string> read = [];
        Assert.NotNull(new DeviceSource(pdsc).Load([], read));
        Assert.Equal([pdsc, Folder.PathOf("unzipped/SVD/toy.svd")], read);
    }

    [Fact]
    public void The_exact_spelling_wins_and_a_doubt_is_refused()
    {
        string pdsc = Pdsc(Device("Exact", "A.svd") + Device("Vague", "A.SVD") + Device("Twice", "b.svd"));
        string pack = Zip(
            ("a.pdsc", pdsc),
            ("a.svd", Svd(0x10)),
            ("A.svd", Svd(0x20)),
            ("b.svd", Svd(4)),
            ("b.svd", Svd(8))
        );
        Assert.Equal(0x20ul, Load(pack, "Exact").Peripherals[0].BaseAddress);
        Assert.Contains("SVD0009: 'A.SVD' can mean A.svd or a.svd", ErrorOf(pack, "Vague"));
        Assert.Contains("SVD0009: The archive holds different files named 'b.svd'", ErrorOf(pack, "Twice"));
    }

    [Fact]
    public void A_file_compiled_for_keil_stands_for_the_svd_file_beside_it()
    {
        string pack = Zip(
            ("a.pdsc", Pdsc(Device("Both", "both.SFR") + Device("Binary", "binary.sfr"))),
            ("both.SFR", "@"),
            ("both.svd", Svd()),
            ("binary.sfr", "@")
        );
        Assert.Equal("both", Load(pack, "Both").Part.Chip);
        Assert.Contains("SVD0501: 'binary.sfr' is compiled for Keil's debugger", ErrorOf(pack, "Binary"));
        Assert.Contains("This concerns Binary.", Cli.Run("chips", pack).Error);
    }

    [Fact]
    public void Of_two_descriptions_the_packs_namesake_counts()
    {
        var other = ("other.pdsc", Pdsc(Device("Other")));
        Assert.StartsWith("T,", Assert.Single(Rows(Zip(other, ("Maker.Toys_DFP.pdsc", Pdsc(Device("T")))))));
        Assert.Contains("holds other.pdsc and b.pdsc", ErrorOf(Zip(other, ("b.pdsc", ""))));
    }

    [Fact]
    public void A_missing_or_broken_file_is_named_at_its_line_and_stops_no_other_part()
    {
        string pack = Zip(
            (
                "a.pdsc",
                Pdsc(
                    $"{Device("Good", "good.svd", M0)}\n{Device("Lost", "lost.svd", M0)}\n{Device("Bad", "SVD/bad.svd", M0)}\n<device Dname='Bare'/>"
                )
            ),
            ("good.svd", Svd()),
            ("SVD/bad.svd", Svd().Replace("<addressOffset>0", "<addressOffset>zero"))
        );
        string[] errors =
        [
            $"{pack}/a.pdsc(4,22): error SVD0501: The pack lacks the SVD file 'lost.svd'.",
            $"{pack}/SVD/bad.svd(3,",
            $"{pack}/a.pdsc(6,1): error SVD0501: The pack names no SVD file for Bare.",
        ];
        Assert.Equal("Good", Load(pack, "Good").Name);
        Assert.All(errors.Zip(["Lost", "Bad", "Bare"]), pair =>
            Assert.StartsWith(pair.First, ErrorOf(pack, pair.Second))
        );
        string findings = Cli.Run("validate", pack).Output;
        Assert.All(errors, error => Assert.Contains(error, findings));
        Assert.Contains($"{pack}: errors keep these parts from use: Lost, Bad, Bare.", findings);

        var listing = Cli.Run("chips", pack, "--format", "csv");
        Assert.Equal((0, 5), (listing.ExitCode, listing.Output.Count(c => c == '\n')));
        Assert.Matches("warning SVD0501: .*'lost.svd'.* This concerns Lost.", listing.Error);
    }

    [Theory]
    [InlineData("../toy.svd")]
    [InlineData(@"SVD\..\..\toy.svd")]
    [InlineData("/toy.svd")]
    [InlineData(@"C:\toy.svd")]
    public void A_path_that_leaves_the_pack_is_refused(string path)
    {
        Folder.Write("toy.svd", Svd());
        string pdsc = Pdsc(Device("T", path));
        string[] inputs = [Unzipped(("a.pdsc", pdsc)), Zip(("Top/a.pdsc", pdsc), ("toy.svd", Svd()))];
        Assert.All(inputs, input => Assert.Contains($"SVD0010: The path '{path}' leaves the pack", ErrorOf(input)));
        Assert.All(inputs, input => Assert.Equal(1, Cli.Run("chips", input).ExitCode));
        Assert.Contains("SVD0010", ErrorOf(Zip(("a.pdsc", Pdsc(Device("T"))), ("SVD/toy.svd", Svd()), (path, ""))));
    }

    [Fact]
    public void A_link_may_lead_anywhere_within_the_pack()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Making a link needs a privilege on Windows.");
        Folder.Write("away/toy.svd", Svd());
        string pdsc = Unzipped(
            ("a.pdsc", Pdsc(Device("In", "in/toy.svd") + Device("Out", "out/toy.svd"))),
            ("SVD/toy.svd", Svd())
        );
        Directory.CreateSymbolicLink(Folder.PathOf("unzipped/in"), "SVD");
        Directory.CreateSymbolicLink(Folder.PathOf("unzipped/out"), "../away");
        Assert.Equal("In", Load(pdsc, "In").Name);
        Assert.Contains("SVD0010", ErrorOf(pdsc, "Out"));
    }

    [Fact]
    public void A_changed_digit_fails_the_checksum()
    {
        string pack = PackOf(Device("T"));
        byte[] bytes = File.ReadAllBytes(pack);
        bytes[bytes.AsSpan().IndexOf("1073741824"u8)]++;
        File.WriteAllBytes(pack, bytes);
        Assert.StartsWith($"{pack}/SVD/toy.svd(1,1): error SVD0009", ErrorOf(pack));
    }

    [Fact]
    public void Any_damage_gives_an_error_or_the_same_part()
    {
        string pack = PackOf(Device("T"));
        byte[] sound = File.ReadAllBytes(pack);
        var random = new Random(16);
        for (int round = 0; round < 500; round++)
        {
            byte[] bytes = round % 10 == 0 ? sound[..random.Next(1, sound.Length)] : [.. sound];
            bytes[^random.Next(1, Math.Min(bytes.Length, round % 2 == 0 ? 160 : 2000) + 1)] = (byte)random.Next(256);
            File.WriteAllBytes(pack, bytes);
            var findings = new DiagnosticList();
            var device = new DeviceSource(pack).Load(findings);
            Assert.True(findings.HasErrors || device.Peripherals[0].BaseAddress == 0x4000_0000, $"Round {round}");
        }
    }

    [Fact]
    public void What_is_no_device_pack_says_so()
    {
        Assert.Contains("SVD0001", ErrorOf(Folder.PathOf("none.pack")));
        Assert.Contains("SVD0009: The pack is damaged", ErrorOf(Folder.Write("page.pack", "<html>Sign in</html>")));
        Assert.Contains("holds no .pdsc", ErrorOf(Zip(("a.svd", Svd()))));
        Assert.Contains("root element is <device>", ErrorOf(Folder.Write("a.pdsc", Svd())));
        Assert.Contains("describes no device", ErrorOf(Folder.Write("a.pdsc", Pdsc(""))));
        Assert.Contains("SVD0004", ErrorOf(Folder.Write("a.pdsc", $"<!DOCTYPE package []>{Pdsc(Device("T"))}")));
        Assert.Contains("SVD0002", ErrorOf(Folder.Write("a.pdsc", Pdsc(Device("T"))[..^12])));
    }

    [Fact]
    public void A_description_may_be_in_another_encoding_and_have_ill_formed_prose()
    {
        string pdsc = Pdsc(Device("T"), "<description>R&D at 25 °C</description>");
        Assert.StartsWith("T,", Rows(Folder.Write("a.pdsc", Encoding.Latin1.GetBytes(pdsc)))[0]);
        Assert.StartsWith("T,", Rows(Folder.Write("a.pdsc", Encoding.Unicode.GetBytes(pdsc)))[0]);
    }

    [Fact]
    public void A_bomb_is_refused_before_it_is_unpacked()
    {
        string pack = Zip(archive =>
        {
            using var content = archive.CreateEntry("a.pdsc", CompressionLevel.Optimal).Open();
            byte[] zeros = new byte[1 << 20];
            for (int megabyte = 0; megabyte <= Limits.FileBytes >> 20; megabyte++)
            {
                content.Write(zeros);
            }
        });
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Contains("SVD0005: The archive unpacks to 129 MB", ErrorOf(pack));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1 << 20);
    }

    [Theory]
    [InlineData(Limits.PackEntries + 1, 1)]
    [InlineData(600, 60_000)]
    public void An_archive_with_too_long_a_directory_is_refused(int entries, int nameLength)
    {
        string pack = Zip(archive =>
            Enumerable
                .Range(0, entries)
                .ToList()
                .ForEach(index => archive.CreateEntry($"{index}".PadLeft(nameLength, 'x')))
        );
        Assert.Contains("SVD0005: The archive lists more than", ErrorOf(pack));
    }

    [Theory]
    [InlineData("<subFamily>", "</subFamily>", Limits.Nesting)]
    [InlineData("<a>", "</a>", Limits.Nesting)]
    [InlineData("<memory/>", "", Limits.PartProperties + 1)]
    [InlineData("<device/>", "", Limits.PackElements + 1)]
    public void A_description_past_a_limit_is_refused(string open, string close, int count)
    {
        string family = string.Concat(Enumerable.Repeat(open, count).Concat(Enumerable.Repeat(close, count)));
        Assert.Contains("SVD0005", ErrorOf(Folder.Write("a.pdsc", Pdsc(family))));
    }
}
