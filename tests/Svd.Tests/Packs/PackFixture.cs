using System.IO.Compression;
using System.Text;
using Svd.Model;

namespace Svd.Tests.Packs;

/// <summary>Writes small packs into a folder of its own.</summary>
public abstract class PackFixture : IDisposable
{
    protected const string M0 = """<processor Dcore="Cortex-M0+" Dfpu="NO_FPU" Dendian="Little-endian"/>""";

    protected const string Memories = """
        <memory name="Flash" access="rx" start="0x08000000" size="0x8000" default="1" startup="1"/>
        <memory name="SRAM" access="rwx" start="0x20000000" size="0x1000" default="1"/>
        """;

    private protected TempFolder Folder { get; } = new();

    public void Dispose()
    {
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>A device with one register, <c>P.R</c>, at this address.</summary>
    protected static string Svd(ulong address = 0x4000_0000) =>
        Xml.Device(Xml.Peripheral("P", address, Xml.Register("R", 0, Xml.Field("F", 0))));

    /// <summary>The family's content starts on line 3.</summary>
    protected static string Pdsc(string family, string head = "") =>
        $"""
            <package><vendor>Maker</vendor><name>Toys_DFP</name>{head}
            <releases><release version="1.2.3"/><release version="1.0.0"/></releases><devices><family Dfamily="Toys">
            {family}
            </family></devices></package>
            """;

    protected static string Device(string name, string svd = "SVD/toy.svd", string more = M0 + Memories) =>
        $"""<device Dname="{name}"><debug svd="{svd}"/>{more}</device>""";

    protected static string[] Rows(string input) =>
        Cli.Output("chips", input, "--format", "csv").TrimEnd().Split('\n')[1..];

    protected static DeviceModel Load(string input, string part = null)
    {
        var findings = new DiagnosticList();
        var device = new DeviceSource(input) { Chip = part }.Load(findings);
        Assert.False(findings.HasErrors, string.Join('\n', findings));
        return device;
    }

    protected static string ErrorOf(string input, string part = null)
    {
        var findings = new DiagnosticList();
        Assert.Null(new DeviceSource(input) { Chip = part }.Load(findings));
        return Assert.Single(findings, finding => finding.Severity == Severity.Error).ToString();
    }

    /// <summary>A zipped pack with this family and <c>SVD/toy.svd</c>.</summary>
    protected string PackOf(string family) => Zip(("Maker.Toys_DFP.pdsc", Pdsc(family)), ("SVD/toy.svd", Svd()));

    protected string Zip(params (string Name, string Text)[] files) =>
        Zip(archive =>
        {
            foreach (var (name, text) in files)
            {
                using var content = archive.CreateEntry(name, CompressionLevel.NoCompression).Open();
                content.Write(Encoding.UTF8.GetBytes(text));
            }
        });

    protected string Zip(Action<ZipArchive> fill)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            fill(archive);
        }

        return Folder.Write("Maker.Toys_DFP.1.2.3.pack", bytes.ToArray());
    }

    /// <summary>Gives the path of the first file.</summary>
    protected string Unzipped(params (string Name, string Text)[] files) =>
        files.Select(file => Folder.Write($"unzipped/{file.Name}", file.Text)).ToArray()[0];
}
