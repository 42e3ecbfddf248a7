using System.Text.Json;
using System.Text.RegularExpressions;
using Svd.Model;
using static Svd.Tests.Xml;

namespace Svd.Tests.Tool;

public sealed class CommandTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("--help", 0)]
    [InlineData("map --help", 0)]
    [InlineData("--version", 0)]
    [InlineData("", 2)]
    [InlineData("frobnicate", 2)]
    [InlineData("map", 2)]
    [InlineData("map a.svd --format xml", 2)]
    [InlineData("validate a.svd --strikt", 2)]
    [InlineData("generate a.svd", 2)]
    [InlineData("generate a.svd --output o --namespace 1x", 2)]
    [InlineData("map missing.svd", 1)]
    [InlineData("format missing.svd", 1)]
    [InlineData("validate missing.svd", 1)]
    public void Exit_codes_tell_usage_from_input(string arguments, int exitCode) =>
        Assert.Equal(exitCode, Cli.Run(arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries)).ExitCode);

    [Fact]
    public void Validate_lists_warnings_and_fails_on_them_only_when_strict()
    {
        string file = _folder.Write("a.svd", Chip(Register("R", 2)));
        Assert.Matches(
            @"a\.svd\(3,1\): warning SVD0214: P\.R: .*\n1 file: 0 errors, 1 warning\.\n$",
            Cli.Output("validate", file)
        );
        Assert.Equal(1, Cli.Run("validate", file, "--strict").ExitCode);
    }

    [Fact]
    public void Validate_checks_a_schema()
    {
        string schema = _folder.Write(
            "s.xsd",
            """
            <schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="device"><complexType><sequence><element name="name"/></sequence></complexType></element></schema>
            """
        );
        var result = Cli.Run("validate", _folder.Write("a.svd", Chip(Register("R", 0))), "--schema", schema);
        Assert.Equal(1, result.ExitCode);
        Assert.Matches(@"a\.svd\(1,\d+\): error SVD0007: .*'peripherals'", result.Output);
    }

    [Fact]
    public void Format_writes_what_the_published_schema_accepts()
    {
        string formatted = _folder.PathOf("out.svd");
        Cli.Output("format", Repository.PathOf("samples/demo/demo.svd"), "--output", formatted);
        Assert.Contains(
            "no findings",
            Cli.Output("validate", formatted, "--schema", TestData.PathOf("schema/1.3.11.xsd"))
        );
        Assert.Equal(File.ReadAllText(formatted), Cli.Output("format", formatted));
    }

    [Fact]
    public void Map_has_three_forms_and_no_cell_is_a_formula()
    {
        string file = _folder.Write(
            "a.svd",
            Chip(Register("=1+1", 4, Field("@a,\"b", 4, 2), "<resetValue>0x20</resetValue>"))
        );
        Assert.Equal(
            """"
            peripheral,register,field,address,size,bit_offset,bit_width,access,reset
            P,'=1+1,,0x00001004,32,0,32,read-write,0x20
            P,'=1+1,"'@a,""b",0x00001004,32,4,2,read-write,0x2

            """",
            Cli.Output("map", file, "--format", "csv")
        );
        using var json = JsonDocument.Parse(Cli.Output("map", file, "--format", "json"));
        Assert.Equal("@a,\"b", json.RootElement[0].GetProperty("fields")[0].GetProperty("field").GetString());
        Assert.StartsWith("0x00001004 P.=1+1  32 bits, read-write, reset 0x20\n  bits 5:4", Cli.Output("map", file));
    }

    [Fact]
    public void Generate_replaces_only_its_own_files_and_writes_nothing_after_an_error()
    {
        string output = _folder.PathOf("out");
        _folder.Write("out/Mine.g.cs", "// mine");
        Cli.Output(
            "generate",
            _folder.Write("a.svd", Device(Peripheral("OLD", 0, Register("R", 0)))),
            "--output",
            output
        );
        Cli.Output(
            "generate",
            _folder.Write("a.svd", Device(Peripheral("NEW", 0, Register("R", 0)))),
            "--output",
            output
        );
        Assert.Equal(1, Cli.Run("generate", _folder.Write("a.svd", "<device>"), "--output", output).ExitCode);
        Assert.Equal(
            ["Chip.Device.g.cs", "Chip.Interrupt.g.cs", "Chip.New.g.cs", "Chip.Peripherals.g.cs", "Mine.g.cs"],
            Directory.GetFiles(output).Select(Path.GetFileName).Order(StringComparer.Ordinal)
        );
    }

    [Fact]
    public void An_unwritable_output_and_an_unmatched_filter_are_errors()
    {
        string file = _folder.Write("a.svd", Device(Peripheral("UART0", 0, Register("R", 0))));
        Assert.Contains("error SVD0006", Cli.Run("generate", file, "--output", file).Error);
        Assert.Contains(
            "SVD0109: 'URAT*' in Peripherals matches no peripheral. Did you mean UART0?",
            Cli.Run("map", file, "--peripherals", "URAT*").Error
        );
    }

    [Fact]
    public void The_docs_list_exactly_the_diagnostics_that_exist()
    {
        var inSources = Directory
            .GetFiles(Repository.PathOf("sdk"), "*.targets", SearchOption.AllDirectories)
            .Append(Repository.PathOf("tasks/Svd.Tasks/BuildLog.cs"))
            .Append(Repository.PathOf("tasks/Svd.Analyzers/OwnResetAnalyzer.cs"))
            .Append(Repository.PathOf("tasks/Svd.Tool/Packing/PackageTargets.cs"))
            .Append(Repository.PathOf("tasks/Svd.Tool/Hints/HintReport.cs"))
            .SelectMany(file => Regex.Matches(File.ReadAllText(file), @"SVD\d{4}"))
            .Select(match => match.Value);
        var codes = Enum.GetValues<ErrorCode>()
            .Cast<int>()
            .Concat(Enum.GetValues<WarningCode>().Cast<int>())
            .Select(code => $"SVD{code:D4}");
        Assert.Equal(
            codes.Union(inSources).Order(),
            Regex
                .Matches(
                    File.ReadAllText(Repository.PathOf("docs/diagnostics.md")),
                    @"^\| (SVD\d{4}) \|.+\|.+\|$",
                    RegexOptions.Multiline
                )
                .Select(match => match.Groups[1].Value)
                .Order()
        );
    }
}
