namespace Svd.Tests.Packs;

public class PackMemoryTests : PackFixture
{
    /// <summary>Each memory is written as name, start, size, access or -, and flags. Numbers are hexadecimal.</summary>
    [Theory]
    // None is marked.
    [InlineData("IROM2 2000 100 -; IROM1 4000 100 -; IRAM1 20000000 40 -", "4000+100 20000000+40")]
    [InlineData("BootROM 0 100 rx; PROGRAM_FLASH 1000 100 -; SRAM 20000000 40 -", "1000+100 20000000+40")]
    [InlineData("Mask 0 100 rx; Code 1000 100 rx default; Data 20000000 40 rw", "1000+100 20000000+40")]
    [InlineData("Code 1000 100 rx; Info 0 10 r default; Data 20000000 40 rw", "1000+100 20000000+40")]
    [InlineData("One 0 100 rx; Other 1000 100 rx; Data 20000000 40 rw", "+ 20000000+40")]
    [InlineData("BootROM 0 100 rx; Data 20000000 40 rw", "+ 20000000+40")]
    [InlineData("ROMCP 200000 100 rx; Data 20000000 40 rw", "+ 20000000+40")]
    // Several are.
    [InlineData("Code 0 100 rx startup default; Settings 100 10 r default", "0+100 +")]
    [InlineData("Bank2 900 100 rx startup default; Bank1 800 100 rx startup default", "800+200 +")]
    [InlineData("NS 0 100 rxn startup default; S 1000 100 rxs startup default", "1000+100 +")]
    [InlineData("S 0 100 rxs startup default; NS 100 100 rxn startup default", "0+100 +")]
    // Aliases, and flash that is called writable.
    [InlineData("View 0 100 rx default alias=Code; Code 1000 100 rx default", "1000+100 +")]
    [InlineData("Flash 0 100 rwx default; View 30000000 40 rw default alias=X; X 400 40 rw default", "0+100 400+40")]
    // Code in RAM.
    [InlineData(
        "A 1000 100 rwx startup default; V 20000000 100 rw default alias=A; B 1100 40 rw default",
        "1000+100 1100+40"
    )]
    [InlineData("A 1000 100 rwx startup default", "1000+100 +")]
    // The choice of RAM.
    [InlineData("ITCM 0 100 rwx default; DTCM 20000000 40 rwx", "+ 20000000+40")]
    [InlineData("DTCM 20000000 40 rwx; AXI 24000000 80 rwx default", "+ 24000000+80")]
    [InlineData("Own 21000000 40 rw default; Shared 20000000 80 rw default", "+ 21000000+40")]
    [InlineData("Kept 20000000 40 rw default uninit; Main 20000040 80 rw default", "+ 20000040+80")]
    [InlineData("Low 1FFFFFC0 40 rw default; Up 20000000 80 rw default; More 20000080 10 rw default", "+ 20000000+90")]
    [InlineData("Main 10000000 80 rw default; Usb 20004000 20 rw default", "+ 10000000+80")]
    [InlineData("IRAM1 10000000 80 - default; IRAM2 2007C000 80 - default", "+ 10000000+80")]
    [InlineData("Own 21000000 40 rw default; Far 60000000 800 rw default", "+ 21000000+40")]
    [InlineData("Low 1FFFFF00 100 rw default; Up 20000000 80 rw", "+ 1FFFFF00+100")]
    [InlineData("A 20000000 80 rw default; B 20000080 10 rw; Ports 40000000 100 rwp default", "+ 20000000+80")]
    [InlineData("Gone 20000000 0 rw default; A 30000000 80 rw", "+ 30000000+80")]
    [InlineData("RAM 20000000 80 rw default; RAM 20000080 80 rw default", "+ 20000000+100")]
    public void Firmware_gets_the_memories_that_it_can_boot_with(string memories, string expected)
    {
        var (flash, ram) = Load(PackOf(Device("T", more: Elements(memories)))).Part.Boot;
        Assert.Equal(expected, $"{flash?.Address:X}+{flash?.Size:X} {ram?.Address:X}+{ram?.Size:X}");
    }

    [Fact]
    public void A_flash_algorithm_tells_flash_from_other_rom()
    {
        string more = Elements("One 0 100 rx; Other 1000 100 rx") + """<algorithm start="0x1000" size="0x100"/>""";
        Assert.Equal("Other", Load(PackOf(Device("T", more: more))).Part.Boot.Flash.Name);
    }

    [Theory]
    [InlineData("Mask 0 100 rx default startup", "")]
    [InlineData("Mask 0 100 rx default; Code 1000 100 rx", "Code")]
    [InlineData("Code 1080 80 rx default startup", "Code")]
    [InlineData("View 0 100 rx startup alias=Code; Code 1000 100 rx", "View")]
    [InlineData("Flash 0 100 rx default", "Flash")]
    [InlineData("IROM1 0 100 - default", "IROM1")]
    [InlineData("Ram 8000 100 rwx startup", "Ram")]
    public void Firmware_never_goes_to_a_rom_that_no_algorithm_can_write(string memories, string flash)
    {
        string more = Elements(memories) + """<algorithm start="0x1000" size="0x100"/>""";
        Assert.Equal(flash, Load(PackOf(Device("T", more: more))).Part.Boot.Flash?.Name ?? "");
    }

    [Theory]
    [InlineData("A 0 100 rx", ",")]
    [InlineData("A 0 100 rx startup; B 1000 100 rx startup", ",")]
    [InlineData("A 0 100 rx; B 1000 100 rx startup", "0x00001000,256")]
    public void The_list_has_a_startup_memory_only_if_one_is_marked(string memories, string cells) =>
        Assert.StartsWith($"T,,,SVD/toy.svd,{cells},T,", Rows(PackOf(Device("T", more: Elements(memories))))[0]);

    [Theory]
    [InlineData("Inner 1000 80 rx", "Inner")]
    [InlineData("Inner 1080 100 rx", "Inner")]
    [InlineData("Inner 1080 10 rx", "Outer Inner")]
    [InlineData("Inner 1000 80 rx alias=Outer", "Outer Inner")]
    [InlineData("Inner 1100 80 rx", "Outer Inner")]
    public void An_inner_memory_replaces_an_outer_one_in_its_place(string inner, string names)
    {
        var device = Load(PackOf(Elements("Outer 1000 100 rx") + Device("T", more: Elements(inner))));
        Assert.Equal(names.Split(' '), device.Part.Memories.Select(memory => memory.Name));
    }

    [Theory]
    [InlineData("""start="08000000" size="0x10" """, "SVD0102: The memory M has the start '08000000'.")]
    [InlineData("""start="0x0" size="lots" """, "SVD0102: The memory M has the size 'lots'.")]
    [InlineData("""size="0x10" """, "SVD0101: The memory M has no start.")]
    [InlineData("""start="0xFFFFFFFFFFFFFFFF" size="2" """, "SVD0107")]
    public void A_doubt_about_an_address_is_an_error_of_that_part_alone(string attributes, string message)
    {
        string pack = PackOf(Device("Bad", more: $"\n<memory name=\"M\" {attributes}/>") + Device("Good"));
        Assert.Contains($"Maker.Toys_DFP.pdsc(4,1): error {message}", ErrorOf(pack, "Bad"));
        Assert.Equal("Good", Load(pack, "Good").Name);
        var listing = Cli.Run("chips", pack);
        Assert.Equal((1, 3), (listing.ExitCode, listing.Output.Count(c => c == '\n')));
    }

    private static string Elements(string memories) => string.Concat(memories.Split("; ").Select(Element));

    private static string Element(string memory)
    {
        string[] words = memory.Split(' ');
        string access = words[3] == "-" ? "" : $"access='{words[3]}'";
        var flags = words[4..]
            .Select(flag => flag.Split('=') is [var key, var value] ? $"{key}='{value}'" : $"{flag}='1'");
        return $"<memory name='{words[0]}' start='0x{words[1]}' size='0x{words[2]}' {access} {string.Join(' ', flags)}/>";
    }
}
