using Svd.Model;

namespace Svd.Tests.Families;

/// <summary>What programs write with the STM32 family's keys, defaults and flags, and what each part lacks.</summary>
public class Stm32CorrectionTests
{
    [Fact]
    public void A_reset_request_carries_its_key_and_a_remap_leaves_the_debug_pins() =>
        Assert.Equal(
            [
                "W4 E000ED0C 5FA0004",
                "W4 E000ED0C 5FA0004",
                "W4 40010004 7000001",
                "W4 40010004 7000001",
                "W4 40010004 2000000",
                "W4 40005408 4020",
                "W4 40006C04 7",
            ],
            Compiler
                .Run(
                    Stm32.Parts["STM32F103C8"],
                    """
                    SCB.AIRCR.Write(new() { SYSRESETREQ = true });
                    SCB.AIRCR.Modify(new() { SYSRESETREQ = true });
                    AFIO.MAPR.Write(new() { SPI1_REMAP = true });
                    AFIO.MAPR.Modify(new() { SPI1_REMAP = true });
                    AFIO.MAPR.Write(new(0x02000000));
                    I2C1.OAR1.Write(new() { ADD = 0x20 });
                    BKP.BKP_DR1.Write(new(7));
                    """
                )
                .Where(access => access[0] == 'W')
        );

    [Theory]
    [InlineData("STM32F405RG", "USB_OTG_FS.DOEPINT[1]", "OTEPSPR NAK NYET STPKTRX", WriteEffect.OneToClear)]
    [InlineData("STM32F405RG", "USB_OTG_FS.DIEPINT[1]", "INEPNM PKTDRPSTS NAK", WriteEffect.OneToClear)]
    [InlineData("STM32F413ZH", "USB_OTG_FS.GINTSTS", "LPMINT", WriteEffect.OneToClear)]
    [InlineData("STM32F429ZI", "FLASH.SR", "RDERR", WriteEffect.OneToClear)]
    [InlineData("STM32F103ZG", "FLASH.SR2", "EOP PGERR WRPRTERR", WriteEffect.OneToClear)]
    [InlineData("STM32H533RE", "USB.ISTR", "DDISC", WriteEffect.ZeroToClear)]
    [InlineData("STM32H755ZI-CM4", "RAMECC2.M[4].SR", "SEDCF DEDF DEBWDF", WriteEffect.ZeroToClear)]
    public void Flags_are_cleared_as_ST_clears_them(string part, string register, string flags, WriteEffect effect) =>
        Assert.All(flags.Split(' '), flag =>
            Assert.Equal(effect, Find(part, register).Fields.Single(field => field.Name == flag).WriteEffect)
        );

    [Theory]
    [InlineData("STM32F103C8", "CAN.FB[13].FR1", "CAN.FB[14].FR1")]
    [InlineData("STM32F103C4", "BKP.BKP_DR10", "BKP.BKP_DR11")]
    [InlineData("STM32F103RE", "FLASH.CR", "FLASH.CR2")]
    [InlineData("STM32F405RG", "EXTI.PR[0]", "EXTI.PR[1]")]
    [InlineData("STM32H533RE", "GPDMA1.CH[7].CR", "GPDMA1.CH[8].CR")]
    [InlineData("STM32H755ZI-CM7", "DMAMUX2.CCR[7]", "DMAMUX2.CCR[8]")]
    public void A_part_has_only_its_own_registers(string part, string present, string absent)
    {
        Assert.NotNull(Find(part, present));
        Assert.Null(Find(part, absent));
    }

    [Theory]
    [InlineData("STM32F103C8", "BKP.BKP_DR1", 0x40006C04ul)]
    [InlineData("STM32F103ZG", "BKP.BKP_DR11", 0x40006C40ul)]
    [InlineData("STM32F103ZG", "FLASH.CR2", 0x40022050ul)]
    [InlineData("STM32F413ZH", "DFSDM2.FLT[3].CR1", 0x40016680ul)]
    [InlineData("STM32F429ZI", "FLASH.OPTCR1", 0x40023C18ul)]
    [InlineData("STM32H533RE", "GPIOA.HSLVR", 0x4202002Cul)]
    [InlineData("STM32H533RE", "ICACHE.CR", 0x40030400ul)]
    [InlineData("STM32H755ZI-CM7", "BDMA.CH[0].M1AR", 0x58025418ul)]
    [InlineData("STM32H755ZI-CM7", "DBGMCU.APB3FZR2", 0x5C001038ul)]
    [InlineData("STM32H755ZI-CM7", "ETH.ETHERNET_MAC.MACARPAR", 0x40028210ul)]
    [InlineData("STM32H755ZI-CM7", "EXTI.D3PMR[1]", 0x5800002Cul)]
    [InlineData("STM32H755ZI-CM7", "JPEG.DHTMEM[1]", 0x52003364ul)]
    [InlineData("STM32H755ZI-CM4", "PWR.CPU2CR", 0x58024814ul)]
    [InlineData("STM32H755ZI-CM4", "RCC.C2_AHB3ENR", 0x58024594ul)]
    public void A_register_is_where_ST_has_it(string part, string register, ulong address) =>
        Assert.Equal(
            address,
            Stm32.Parts[part].EnumerateRegisters().Single(entry => entry.FullName == register).Address
        );

    [Theory]
    [InlineData("STM32F103C8", "CAN.BTR", "TS2", 0x700000ul)]
    [InlineData("STM32F405RG", "PWR.CR1", "VOS_SCALE1", 0x4000ul)]
    [InlineData("STM32F413ZH", "FLASH.OPTCR", "nWRP_HIGH", 0x70000000ul)]
    [InlineData("STM32F413ZH", "QUADSPI.SR", "FLEVEL", 0x3F00ul)]
    [InlineData("STM32F429ZI", "FLASH.CR", "MER2", 0x8000ul)]
    [InlineData("STM32F429ZI", "FLASH.OPTCR", "BFB2", 0x10ul)]
    [InlineData("STM32H533RE", "GTZC.SECCFGR3", "SDMMC1SEC", 0x200000ul)]
    [InlineData("STM32H533RE", "RCC.CFGR", "SWS", 0x18ul)]
    [InlineData("STM32H755ZI-CM7", "HRTIM1.CR1", "ADUSRC", 0xFFF0000ul)]
    public void A_field_has_the_bits_that_ST_gives_it(string part, string register, string name, ulong bits) =>
        Assert.Equal(bits, Find(part, register).Fields.Single(field => field.Name == name).Mask);

    [Theory]
    [InlineData("STM32F405RG", "RTC", "none")]
    [InlineData("STM32F407VG", "RTC", "none")]
    [InlineData("STM32F429ZI", "RTC", "none")]
    [InlineData("STM32F413ZH", "RTC", "40023840.10")]
    [InlineData("STM32H533RE", "VREFBUF", "44020CA8.20")]
    [InlineData("STM32H755ZI-CM7", "COMP1", "580244F4.14")]
    [InlineData("STM32H755ZI-CM7", "JPEG", "580244D4.5")]
    [InlineData("STM32H755ZI-CM7", "VREFBUF", "580244F4.15")]
    public void A_clock_gate_is_the_bit_that_ST_sets(string part, string peripheral, string bit)
    {
        var gate = Stm32.Parts[part].Part.Units.Single(unit => unit.Peripheral.Name == peripheral).Enable;
        Assert.Equal(bit, gate is null ? "none" : $"{gate.Address:X}.{gate.Offset}");
    }

    [Theory]
    [InlineData("STM32F405RG", 0x413ul)]
    [InlineData("STM32F407VG", 0x413ul)]
    [InlineData("STM32F413ZH", 0x463ul)]
    [InlineData("STM32F429ZI", 0x419ul)]
    public void An_F4_tells_which_it_is(string part, ulong id) =>
        Assert.Equal(id, Find(part, "DBGMCU.IDCODE").ResetValue);

    private static Register Find(string part, string name) =>
        Stm32.Parts[part].EnumerateRegisters().SingleOrDefault(entry => entry.FullName == name)?.Register;
}
