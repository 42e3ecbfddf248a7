using System.IO.Compression;

namespace Svd.Tests;

[TestClass]
public sealed class PackTests : IDisposable
{
    /// <summary>A part that QEMU's netduinoplus2 can stand for, and a smaller one.</summary>
    private const string Description = """
        <package><vendor>Maker</vendor><releases><release version="1.2.3"/></releases><devices><family Dfamily="Toys">
          <processor Dcore="Cortex-M4" Dfpu="SP_FPU"/><debug svd="svd\Toy.svd"/><compile define="TOYxx"/>
          <memory id="IROM1" start="0x08000000" size="0x10000" startup="1" default="1"/>
          <device Dname="TOY1"><memory id="IRAM1" start="0x20000000" size="0x4000" default="1"/></device>
          <device Dname="TOY2"><memory id="IRAM1" start="0x20000000" size="0x2000" default="1"/></device>
        </family></devices></package>
        """;

    private readonly Workspace _space = new(ownPackages: true);

    public PackTests()
    {
        _space.Write("toys/Maker.Toys.pdsc", Description);
        _space.Write("toys/SVD/toy.svd", Workspace.DemoSvd);
    }

    public void Dispose() => _space.Dispose();

    [TestMethod]
    public void A_build_follows_the_svd_file_beside_a_description_also_to_an_older_one()
    {
        const string program = """
            #if TOY2 && TOYxx
            Console.Write($"{Device.Name} {Memory.IRAM1.Size} {USART2.Address:X}");
            #endif
            """;
        _space.Project(
            "app",
            """<SvdDevice Include="../toys/Maker.Toys.pdsc" />""",
            program,
            "<SvdChip>toy2</SvdChip>"
        );
        Assert.AreEqual("TOY2 8192 40004400", _space.Run("app"));

        string svd = _space.Write("toys/SVD/toy.svd", Workspace.DemoSvd.Replace("0x40004400", "0x40004800"));
        File.SetLastWriteTime(svd, new(2001, 1, 1));
        Assert.AreEqual("TOY2 8192 40004800", _space.Run("app", "--no-restore"));
    }

    [TestMethod]
    public void A_chip_package_takes_a_patch_and_serves_firmware_through_a_library()
    {
        _ = Firmware.Qemu;
        ZipFile.CreateFromDirectory(_space.PathOf("toys"), _space.PathOf("toys.pack"));
        _space.Dotnet(Workspace.PortableTool, "pack", "toys.pack", "--id-prefix", "Acme", "--output", "feed");
        _space.Project(
            "board",
            Workspace.Package("Acme.Devices.toy", "1.2.3") + """<SvdDevice Update="@(SvdDevice)" Patch="fix.yaml" />""",
            properties: "<SvdChip>TOY1</SvdChip>"
        );
        _space.Write("board/fix.yaml", "_modify: {USART2: {name: CONSOLE}}");
        _space.Write("board/Board.cs", "public static class Board { public static Rcc.Block Clocks => RCC; }");
        _space.Project(
            "app",
            """<ProjectReference Include="../board/board.csproj" />""",
            """Console.Write($"{Device.Name} {(uint)Memory.IRAM1.Size} {Board.Clocks.Address == RCC.Address} {(uint)CONSOLE.Address:X}");""",
            "<SvdFirmware>true</SvdFirmware><SvdQemuMachine>netduinoplus2</SvdQemuMachine>"
        );
        _space.Dotnet("restore", "app");
        Assert.AreEqual(new(0, "TOY1 16384 True 40004400"), _space.DotnetRun("app", "", "--no-restore"));
    }
}
