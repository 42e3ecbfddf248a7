using Svd.CodeGen;
using Svd.Compiler;
using Svd.MachineCode;
using Svd.Model;
using Svd.Tests.Translation;

namespace Svd.Tests.Packs;

public class PackPartTests : PackFixture
{
    private const string TwoCores = """
        <processor Dendian="Little-endian"/>
        <processor Pname="Big" Dcore="Cortex-M7" Dfpu="DP_FPU"/><processor Pname="Small" Dcore="Cortex-M0+" Dfpu="0"/>
        <compile Pname="Small" Pdefine="CORE_SMALL"/><compile define="TOYxx"/><debug svd="SVD/toy.svd"/>
        <device Dname="DUO-1">
          <memory Pname="Big" id="IROM1" start="0" size="0x1000" startup="1"/>
          <memory Pname="Small" id="IROM1" start="0x1000" size="0x800" startup="true"/>
          <memory id="IRAM1" start="0x20000000" size="0x400"/>
        </device>
        """;

    [Fact]
    public void Properties_pass_from_the_family_down_to_a_variant()
    {
        string pack = PackOf(
            """
            <processor Dcore="Cortex-M4" Dfpu="NO_FPU"/><debug svd="SVD\toy.svd"/><compile define="TOYS"/>
            <memory id="IROM1" start="0x0" size="0x1000" default="1" startup="1"/>
            <memory id="IRAM1" start="0x20000000" size="0x400" default="1"/>
            <subFamily DsubFamily="T1"><processor Dfpu="SP_FPU"/><debug __ap="1"/>
              <device Dname="T1x"><memory name="IROM1" size="8192"/>
                <variant Dvariant="T1A"><compile define="T1a"/><memory name="SRAM" id="IRAM1" start="0x20000000" size="0x200"/></variant>
                <variant Dname="T1B"><processor Dcore="Cortex-M33"/></variant>
              </device>
            </subFamily>
            <device Dname="T0"><environment><x:memory xmlns:x="x" name="Foreign" start="0" size="4"/></environment></device>
            """
        );
        Assert.Equal(
            [
                "T0,,Cortex-M4,SVD/toy.svd,0x00000000,4096,T0,toy,0x00000000,4096,0x20000000,1024",
                "T1A,,Cortex-M4,SVD/toy.svd,0x00000000,8192,T1A,toy,0x00000000,8192,0x20000000,512",
                "T1B,,Cortex-M33,SVD/toy.svd,0x00000000,8192,T1B,toy,0x00000000,8192,0x20000000,1024",
                "T1x,,Cortex-M4,SVD/toy.svd,0x00000000,8192,T1x,toy,0x00000000,8192,0x20000000,1024",
            ],
            Rows(pack)
        );
        var variant = Load(pack, "t1a");
        Assert.Equal(
            ("T1A", "CM4", true, false),
            (variant.Name, variant.Cpu.Name, variant.Cpu.HasFpu, variant.Cpu.HasDoubleFpu)
        );
        Assert.Equal(["IROM1", "SRAM"], variant.Part.Memories.Select(memory => memory.Name));
        Assert.Equal(["T1A", "T1X", "TOY", "T1a"], CSharpGenerator.ConstantsOf(variant));
        Assert.False(Load(pack, "T0").Cpu.HasFpu);
    }

    [Fact]
    public void Each_processor_is_a_part_with_its_own_core_memories_and_macros()
    {
        string pack = PackOf(TwoCores);
        var (big, small) = (Load(pack, "DUO-1-Big"), Load(pack, "duo-1-small"));
        Assert.Equal(("CM7", true, 0ul), (big.Cpu.Name, big.Cpu.HasDoubleFpu, big.Part.Boot.Flash.Address));
        Assert.Equal(("CM0PLUS", false, 0x1000ul), (small.Cpu.Name, small.Cpu.HasFpu, small.Part.Boot.Flash.Address));
        Assert.Equal(["DUO_1_BIG", "DUO_1", "TOY", "TOYXX", "TOYxx"], CSharpGenerator.ConstantsOf(big));
        Assert.Contains("CORE_SMALL", CSharpGenerator.ConstantsOf(small));
        Assert.EndsWith(
            "SVD0305: DUO-1 has several processors. Set SvdChip to one of: DUO-1-Big, DUO-1-Small.",
            ErrorOf(pack, "DUO-1")
        );
        Assert.Contains("SVD0304", ErrorOf(pack));
    }

    [Theory]
    [InlineData("""<processor Pname="A" Dcore="Cortex-M3"/>""", "T", "T")]
    [InlineData("""<processor Pname="A" Dcore="Cortex-M3"/>""", "T-A", "T")]
    [InlineData("""<processor Dcore="Cortex-M3"/><processor Pname="A"/><processor Pname="B"/>""", "T", "T-A")]
    [InlineData("""<processor Dcore="Cortex-M3"/><processor Pname="A"/><processor Pname="B"/>""", "", "T-A")]
    [InlineData("""<processor Dcore="Cortex-M3"/><processor Pname="A"/><processor Pname="B"/>""", "T-B", "T-B")]
    public void A_processor_needs_naming_only_where_it_matters(string processors, string chosen, string name) =>
        Assert.Equal(name, Load(PackOf(Device("T", more: processors)), chosen).Name);

    [Theory]
    [InlineData("""Dcore="Cortex-M4" Dendian="Configurable" """, "CM4 True True 3")]
    [InlineData("""Dcore="Cortex-M4" Dfpu="NO_FPU" Dendian="Little-endian" """, "CM4 False False 3")]
    [InlineData("""Dcore="Cortex-M0+" """, "CM0PLUS False True ")]
    [InlineData("""Dcore="Cortex-M3" Dfpu="FPU" """, "CM3 False True ")]
    [InlineData("""Dcore="other" """, "CM4 True True 3")]
    public void The_pack_names_the_processor_and_the_svd_file_fills_the_gaps(string attributes, string expected)
    {
        const string described =
            "<cpu><name>CM4</name><endian>big</endian><fpuPresent>1</fpuPresent><nvicPrioBits>3</nvicPrioBits></cpu>";
        string pdsc = Unzipped(
            ("a.pdsc", Pdsc(Device("T", more: $"<processor {attributes}/>"))),
            ("SVD/toy.svd", Svd().Replace("<peripherals>", $"{described}<peripherals>"))
        );
        var cpu = Load(pdsc).Cpu;
        Assert.Equal(expected, $"{cpu.Name} {cpu.HasFpu} {cpu.IsBigEndian} {cpu.PriorityBits}");
    }

    [Theory]
    [InlineData("Cortex-M0+", "cortex-m0plus")]
    [InlineData("Cortex-M35P", "cortex-m35p")]
    [InlineData("SC300", "cortex-m3")]
    [InlineData("Star-MC1", "cortex-m33")]
    [InlineData("Cortex-M52", "cortex-m55")]
    [InlineData("ARMV8MBL", "cortex-m23")]
    public void Firmware_knows_the_packs_names_of_cores(string core, string compiled) =>
        Assert.Equal(
            compiled,
            TargetOf(Load(PackOf(Device("T", more: $"<processor Dcore='{core}'/>{Memories}")))).Core.Name
        );

    [Theory]
    [InlineData("Cortex-M33", "NO_DSP", "", "cortex-m33+nodsp")]
    [InlineData("Cortex-M33", "DSP", "", "cortex-m33")]
    [InlineData("Cortex-M33", "NO_DSP", "CM33", "cortex-m33")]
    [InlineData("Cortex-M3", "NO_DSP", "", "cortex-m3")]
    public void C_sources_get_no_dsp_instructions_that_the_part_lacks(
        string core,
        string dsp,
        string setting,
        string compiled
    )
    {
        var device = Load(PackOf(Device("T", more: $"<processor Dcore='{core}' Ddsp='{dsp}'/>{Memories}")));
        Assert.Equal(
            compiled,
            new TargetFacts(TargetFacts.Of([device]), default).ToTarget(setting, null, []).Core.Name
        );
    }

    [Theory]
    [InlineData("FTFC", "FTFC_FSEC", 0x40Cu)]
    [InlineData("FTFA", "FSEC", 0x40Cu)]
    [InlineData("FTMRH", "FSEC", 0x40Eu)]
    [InlineData("FTFC", "FSTAT", null)]
    [InlineData("RTC", "HALFSEC", null)]
    public void The_flash_controller_tells_of_a_configuration_field_that_the_file_leaves_out(
        string peripheral,
        string register,
        uint? securityByte
    )
    {
        string svd = Xml.Device(Xml.Peripheral(peripheral, 0x4002_0000, Xml.Register(register, 0)));
        var device = Load(Unzipped(("a.pdsc", Pdsc(Device("T"))), ("SVD/toy.svd", svd)));
        Assert.Equal(securityByte, TargetOf(device).SecurityByte);
    }

    [Fact]
    public void Macros_side_by_side_add_up_and_replace_those_of_outer_levels()
    {
        const string macros = """<compile Pdefine="ONE"/><compile header="t.h"/><compile Pdefine="TWO"/>""";
        var device = Load(PackOf("""<compile define="KEPT" Pdefine="OUTER"/>""" + Device("T", more: macros)));
        Assert.Equal(["T", "TOY", "KEPT", "ONE", "TWO"], CSharpGenerator.ConstantsOf(device));
    }

    [Theory]
    [InlineData("-T32", "'-T32", "T32")]
    [InlineData("T32(A)", "T32(A)", "T32_A_")]
    public void A_part_is_listed_and_chosen_by_the_vendors_name_too(string spelled, string cell, string name)
    {
        string pack = PackOf(Device(spelled) + Device("U"));
        string[] cells = Rows(pack)[0].Split(',');
        Assert.Equal((cell, name), (cells[0], cells[6]));
        Assert.Equal((name, name), (Load(pack, spelled).Name, Load(pack, name).Name));
    }

    [Theory]
    [InlineData("gcc", 12, "FFFFFFFFFFFFFFFFFFFFFFFFFEFFFFFF")]
    [InlineData("clang", 14, "FFFFFFFFFFFFFFFFFFFFFFFFFFFFFEFF")]
    public void Firmware_leaves_a_chip_with_a_flash_configuration_field_unlocked(
        string compiler,
        ulong offset,
        string field
    )
    {
        string svd = Xml.Device(
            Xml.Peripheral("FlashConfig", 0x400, Xml.Register("NV_FSEC", offset, more: "<size>8</size>"))
        );
        string pdsc = Pdsc(Device("T", more: M0 + Memories.Replace("0x08000000", "0")));
        var target = TargetOf(Load(Unzipped(("a.pdsc", pdsc), ("SVD/toy.svd", svd))));
        using var rig = new Rig("M0+", compiler) { Settings = _ => target };
        var image = rig.Build(new CSharpProgram("return 7;"));
        byte[] flash = File.ReadAllBytes(image.Files.Single(path => path.EndsWith(".bin", StringComparison.Ordinal)));
        Assert.Equal(field, Convert.ToHexString(flash, 0x400, 16));
        Assert.Equal(7, rig.Run(image).ExitCode);
    }

    [Fact]
    public void Generated_code_has_the_memories_and_keeps_a_vendors_text_as_text()
    {
        const string more = """
            <compile define="GOOD=1 true a-b $(Evil) also_good"/><processor Dcore="Cortex-M3" Dendian="Big-endian"/>
            <memory name="Main Flash&lt;/summary&gt;" access="rx" start="0x100" size="0x20"/>
            <memory name="class" access="rw" start="0x100000000" size="8"/>
            """;
        string svd = Xml.Device(
            Xml.Peripheral("MEMORY", 0x1000, Xml.Register("R", 0)),
            Xml.Peripheral("Memory", 0x2000, Xml.Register("S", 0))
        );
        var device = Load(Unzipped(("a.pdsc", Pdsc(Device("T 1;&quot;", more: more))), ("SVD/toy.svd", svd)));
        Assert.Equal(["T_1__", "TOY", "GOOD", "ALSO_GOOD", "also_good"], CSharpGenerator.ConstantsOf(device));
        Assert.True(device.Cpu.IsBigEndian);
        Assert.Equal(
            ["W4 1000 120", "W4 2000 8"],
            Compiler.Run(
                device,
                """
                MEMORY.R.Write((uint)(Toy.Memory.Main_Flash__summary_.Address + Memory.Main_Flash__summary_.Size));
                Memory_.S.Write((uint)Memory.@class.Size);
                """
            )
        );
    }

    [Fact]
    public void Patches_apply_to_the_part_and_can_name_the_pack()
    {
        string pack = PackOf(TwoCores);
        const string rules = "_modify: {P: {baseAddress: 0x5000}, cpu: {fpuDP: false}}";
        var patched = new DeviceSource(pack)
        {
            Chip = "DUO-1-Big",
            Patches = [Folder.Write("fix.yaml", rules)],
        }.Load([]);
        Assert.Equal(
            (0x5000ul, true, false),
            (patched.Peripherals[0].BaseAddress, patched.Cpu.HasFpu, patched.Cpu.HasDoubleFpu)
        );

        string open = Folder.Write("open.yaml", $"_svd: {Path.GetFileName(pack)}\n{rules}");
        string bound = Folder.Write("bound.yaml", $"_svd: {Path.GetFileName(pack)}:DUO-1-Small\n{rules}");
        Assert.Equal(0x5000ul, Load(open, "DUO-1-Big").Peripherals[0].BaseAddress);
        Assert.Equal(0x1000ul, Load(bound).Part.Boot.Flash.Address);
        Assert.Contains("SVD0305", ErrorOf(bound, "DUO-1-Big"));
        Assert.Contains("0x5000</baseAddress>", Cli.Output("patch", open, "--chip", "DUO-1-Big"));
    }

    [Theory]
    [InlineData("0x40000000 P.R", "map")]
    [InlineData("<name>R</name>", "format")]
    [InlineData("<name>CM0PLUS</name>", "format", "--peripherals", "P")]
    [InlineData("no findings", "validate")]
    [InlineData("F", "decode", "P.R", "1")]
    [InlineData("block/P", "extract", "--peripheral", "P")]
    [InlineData("in namespace Toy", "generate", "--output", "{out}")]
    [InlineData("index.html", "html", "--output", "{out}")]
    [InlineData("No differences", "diff", "{pack}:B")]
    public void Every_command_takes_a_pack(string expected, string command, params string[] more)
    {
        string pack = PackOf(Device("A") + Device("B"));
        var arguments = more.Select(text => text.Replace("{out}", Folder.PathOf("out")).Replace("{pack}", pack));
        Assert.Contains(expected, Cli.Output([command, $"{pack}:A", .. arguments]));
    }

    [Fact]
    public void A_part_without_a_name_or_with_anothers_is_a_warning()
    {
        string pack = PackOf($"{Device("A", more: M0)}\n{Device("a", more: "")}\n<device/>");
        Assert.StartsWith("A,,Cortex-M0+", Assert.Single(Rows(pack)));
        string findings = Cli.Output("validate", pack);
        Assert.Contains("pdsc(4,1): warning SVD0205: a: line 3 has this part too", findings);
        Assert.Contains("pdsc(5,1): warning SVD0227", findings);
    }

    [Fact]
    public void Chips_lists_a_family_as_a_folder_a_file_or_one_chip()
    {
        string family = Repository.PathOf("devices/stm32");
        string[] rows = Rows($"{family}/chips/STM32H755.yaml");
        Assert.Contains(rows, row =>
            row.StartsWith("STM32H755ZI,CM7,Cortex-M7,,0x08000000,", StringComparison.Ordinal)
        );
        Assert.Subset(Rows(family).ToHashSet(), rows.ToHashSet());
        Assert.Matches(
            @"STM32F103C8 +STM32F103 +Cortex-M3 +64 KB at 0x08000000 +20 KB at 0x20000000\n",
            Cli.Output("chips", $"{family}/family.yaml")
        );
        Assert.Contains("no parts to choose from", Cli.Run("chips", Folder.Write("a.svd", Svd())).Error);
        Assert.Contains("does not exist", Cli.Run("chips", Folder.PathOf("none.svd")).Error);
    }

    private static Target TargetOf(DeviceModel device) =>
        new TargetFacts(TargetFacts.Of([device]), default).ToTarget(cpu: null, fpu: null, []);
}
