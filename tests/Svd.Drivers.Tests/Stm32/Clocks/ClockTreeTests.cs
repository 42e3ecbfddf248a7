using static Svd.Stm32.Drivers.ClockChip;

namespace Svd.Tests.Stm32;

public sealed class ClockTreeTests
{
    private const uint MHz = 1_000_000;

    private static readonly ClockSource s_crystal = ClockSource.Crystal(8 * MHz);

    [Theory]
    [InlineData(0x1001_0413u, true)]
    [InlineData(0x1000_0413u, false)]
    [InlineData(0x2000_0411u, false)]
    public void Prefetch_stays_off_on_the_first_F405(uint identity, bool isOn)
    {
        using ClockBench bench = new(STM32F405, 8 * MHz);
        bench.Chip.Poke(F405.Peripherals.DBGMCU.IDCODE, new(identity));

        Assert.Equal(ClockStatus.Ok, bench.Start(new(s_crystal, 168 * MHz), out _));

        Assert.Equal(isOn, F405.Peripherals.FLASH.ACR.Read().PRFTEN);
    }

    // The chip, the core in MHz and USB; then M, N, P, Q, wait states, write delay, scale, and APB1 in kHz.
    [Theory]
    [InlineData(STM32F103, 72, UsbClock.Pll, "1 9 1 0 2 0 1 36000")]
    [InlineData(STM32F405, 168, UsbClock.Pll, "4 168 2 7 5 0 1 42000")]
    [InlineData(STM32F413, 96, UsbClock.Pll, "4 96 2 4 3 0 1 48000")]
    [InlineData(STM32F429, 180, UsbClock.None, "4 180 2 8 5 0 1 45000")]
    [InlineData(STM32H533, 250, UsbClock.Hsi48, "2 125 2 11 5 2 0 250000")]
    [InlineData(STM32H755, 400, UsbClock.Hsi48, "1 100 2 17 2 2 1 100000")]
    [InlineData(STM32H755, 480, UsbClock.Pll, "1 120 2 20 4 2 0 120000")]
    public void The_usual_frequencies_are_found_and_left_again(ClockChip chip, uint core, UsbClock usb, string settings)
    {
        ClockRequest request = new(s_crystal, core * MHz) { Usb = usb };
        Assert.Equal(ClockStatus.Ok, ClockTree.Solve(chip, request, out ClockPlan plan));
        uint[] found =
        [
            plan.PllM,
            plan.PllN,
            plan.PllP,
            plan.PllQ,
            plan.WaitStates,
            plan.WriteDelay,
            plan.VoltageScale,
        ];
        Assert.Equal(settings, $"{string.Join(' ', found)} {plan.Rates.Apb1 / 1000}");
        Assert.Equal(chip == STM32F429, plan.OverDrive);

        using ClockBench bench = new(chip, 8 * MHz);
        Assert.Equal(ClockStatus.Ok, bench.Start(request, out ClockRates clocks));
        Assert.Equal((core * MHz, core * MHz), (bench.Model.CoreFrequency, clocks.SysTick));
        Assert.Equal(usb != UsbClock.None, bench.Model.UsbFrequency == 48 * MHz);

        Assert.Equal(ClockStatus.Ok, bench.Start(new(ClockSource.Internal, 4 * MHz), out clocks));
        Assert.Equal((4 * MHz, 0u), (bench.Model.CoreFrequency, clocks.PllQ));
    }

    [Fact]
    public void An_H755s_open_AHB_slows_down_for_a_slow_APB()
    {
        ClockRequest request = new(s_crystal, 384 * MHz) { Apb1 = 6 * MHz };
        Assert.Equal(ClockStatus.Ok, ClockTree.Solve(STM32H755, request, out ClockPlan plan));
        Assert.Equal((96 * MHz, 6 * MHz), (plan.Rates.Ahb, plan.Rates.Apb1));
    }

    [Fact]
    public void A_refusal_says_what_cannot_be_met_and_writes_nothing()
    {
        (ClockChip Chip, ClockRequest Request, ClockStatus Status)[] cases =
        [
            (STM32F103, new(ClockSource.Crystal(25 * MHz), 25 * MHz), ClockStatus.SourceOutOfRange),
            (STM32F405, new(ClockSource.Crystal(0), 16 * MHz), ClockStatus.SourceOutOfRange),
            (STM32H755, new(ClockSource.AnalogBypass(8 * MHz), 8 * MHz), ClockStatus.SourceOutOfRange),
            (STM32F405, new(s_crystal, 16 * MHz) { SupplyMillivolts = 5000 }, ClockStatus.SupplyOutOfRange),
            (STM32F405, new(s_crystal, 180 * MHz), ClockStatus.CoreTooFast),
            (STM32F413, new(s_crystal, 168 * MHz), ClockStatus.CoreTooFast),
            (STM32F429, new(s_crystal, 180 * MHz) { SupplyMillivolts = 1800 }, ClockStatus.CoreTooFast),
            (STM32H755, new(s_crystal, uint.MaxValue), ClockStatus.CoreTooFast),
            (STM32F103, new(ClockSource.Internal, 72 * MHz), ClockStatus.CoreUnreachable),
            (STM32H533, default, ClockStatus.CoreUnreachable),
            (STM32H755, new(s_crystal, 400 * MHz) { Ahb = 400 * MHz }, ClockStatus.AhbUnreachable),
            (STM32F103, new(s_crystal, 72 * MHz) { Apb1 = 72 * MHz }, ClockStatus.Apb1Unreachable),
            (STM32F405, new(s_crystal, 168 * MHz) { Apb2 = 56 * MHz }, ClockStatus.Apb2Unreachable),
            (STM32F405, new(s_crystal, 168 * MHz) { Apb3 = 42 * MHz }, ClockStatus.Apb3Unreachable),
            (STM32H755, new(s_crystal, 400 * MHz) { Apb4 = 200 * MHz }, ClockStatus.Apb4Unreachable),
            (STM32F429, new(s_crystal, 180 * MHz) { Usb = UsbClock.Pll }, ClockStatus.UsbUnreachable),
            (STM32F103, new(ClockSource.Internal, 48 * MHz) { Usb = UsbClock.Pll }, ClockStatus.UsbNeedsExternalSource),
        ];
        Assert.All(cases, each =>
        {
            using ClockBench bench = new(each.Chip, 8 * MHz);
            Assert.Equal(each.Status, bench.Start(each.Request, out ClockRates clocks));
            Assert.Equal(bench.Model.CoreFrequency, clocks.Core);
            Assert.DoesNotContain(bench.Chip.Trace, access => access.ToString().Contains("<-"));
        });
    }

    [Theory]
    [MemberData(nameof(ClockBench.Chips), MemberType = typeof(ClockBench))]
    public void A_dead_crystal_or_PLL_leaves_the_chip_on_its_reset_clock(ClockChip chip)
    {
        using ClockBench bench = new(chip, 8 * MHz);
        uint atReset = bench.Model.CoreFrequency;
        foreach (ClockStatus failure in (ClockStatus[])[ClockStatus.SourceTimeout, ClockStatus.PllTimeout])
        {
            (bench.Model.ExternalStarts, bench.Model.PllLocks) = (true, true);
            Assert.Equal(ClockStatus.Ok, bench.Start(new(ClockSource.Internal, 60 * MHz), out _));
            (bench.Model.ExternalStarts, bench.Model.PllLocks) = (failure != ClockStatus.SourceTimeout, false);

            Assert.Equal(failure, bench.Start(new(s_crystal, 72 * MHz) { Polls = 10 }, out ClockRates clocks));
            uint[] rates = [bench.Model.CoreFrequency, bench.Chip.TimerFrequency, clocks.Core, clocks.Apb1];
            Assert.All(rates, rate => Assert.Equal(atReset, rate));
        }
    }

    [Fact]
    public void An_F4_takes_only_its_own_plan_and_none_beside_another_PLL()
    {
        using ClockBench bench = new(STM32F413, 8 * MHz);
        RccF4.Block rcc = F413.Peripherals.RCC;
        ClockTree.Solve(STM32F405, new(s_crystal, 96 * MHz), out ClockPlan foreign);
        ClockTree.Solve(STM32F413, new(s_crystal, 96 * MHz) { Usb = UsbClock.Pll }, out ClockPlan own);
        Assert.Equal(ClockStatus.WrongChip, ClockTree.Apply(rcc, foreign, out _));
        Assert.Equal(ClockStatus.WrongChip, ClockTree.Apply(rcc, default, out _));

        rcc.DCKCFGR2.Modify(new() { CLK48SEL = (RccF4.Clk48sel)1 });
        Assert.Equal((ClockStatus.Ok, 48 * MHz), (ClockTree.Apply(rcc, own, out ClockRates clocks), clocks.Usb));

        rcc.CR.Modify(new() { PLLI2SON = true });
        Assert.Equal(ClockStatus.OtherPllRunning, ClockTree.Apply(rcc, own, out _));
    }

    [Fact]
    public void An_H755_needs_its_supply_and_gives_each_core_its_own_time_base()
    {
        using var chip = Simulator.Attach(H755M4.Device.Map);
        RccH7.Block rcc = H755M4.Peripherals.RCC;
        ClockModel model = new(chip, rcc, isCortexM7: false) { ExternalFrequency = 8 * MHz };
        Assert.Equal(ClockStatus.SupplyNotSetUp, ClockTree.Start(rcc, new(s_crystal, 400 * MHz) { Polls = 5 }, out _));

        H755M4.Peripherals.PWR.CR3.Modify(new() { LDOEN = false });
        Assert.Equal(ClockStatus.NeedsLdo, ClockTree.Start(rcc, new(s_crystal, 480 * MHz), out _));
        Assert.Equal(ClockStatus.Ok, ClockTree.Start(rcc, new(s_crystal, 400 * MHz), out ClockRates clocks));
        Assert.Equal((400 * MHz, 200 * MHz, 200 * MHz), (clocks.Core, model.CoreFrequency, chip.TimerFrequency));
    }

    [Fact]
    public void A_regulator_that_never_settles_keeps_the_PLL_from_the_core()
    {
        (ClockChip Chip, uint Core, uint Register, int Flag)[] cases =
        [
            (STM32F405, 168, 0x4000_7004, 14),
            (STM32F429, 180, 0x4000_7004, 16),
            (STM32F429, 180, 0x4000_7004, 17),
            (STM32H533, 250, 0x4402_0814, 3),
            (STM32H755, 400, 0x5802_4818, 13),
        ];
        Assert.All(cases, each =>
        {
            using ClockBench bench = new(each.Chip, 8 * MHz);
            uint atReset = bench.Model.CoreFrequency;
            RawRegister<uint> status = new(each.Register, 0);
            bench.Chip.OnRead(status, () => bench.Chip.Poke(status, bench.Chip.Peek(status) & ~(1u << each.Flag)));

            ClockRequest request = new(s_crystal, each.Core * MHz) { Polls = 10 };
            Assert.Equal(ClockStatus.VoltageTimeout, bench.Start(request, out ClockRates clocks));
            Assert.Equal((atReset, atReset), (bench.Model.CoreFrequency, clocks.Core));
        });
    }

    [Fact]
    public void A_flash_that_does_not_take_its_wait_states_stops_the_change()
    {
        using ClockBench bench = new(STM32F405, 8 * MHz);
        bench.Chip.OnWrite(F405.Peripherals.FLASH.ACR, _ => bench.Chip.Poke(F405.Peripherals.FLASH.ACR, new(0)));

        Assert.Equal(ClockStatus.SwitchTimeout, bench.Start(new(s_crystal, 168 * MHz), out _));
        Assert.Equal(16 * MHz, bench.Model.CoreFrequency);
    }

    [Fact]
    public void An_H5_gets_the_input_mode_of_its_source_and_the_write_delay_of_its_frequency()
    {
        using ClockBench bench = new(STM32H533, 8 * MHz);
        (ClockSource Source, uint Core, string Expected)[] steps =
        [
            (ClockSource.Bypass(8 * MHz), 250, "True 1 2"),
            (ClockSource.AnalogBypass(8 * MHz), 60, "True 0 1"),
            (s_crystal, 8, "False 0 0"),
        ];
        foreach ((ClockSource source, uint core, string expected) in steps)
        {
            Assert.Equal(ClockStatus.Ok, bench.Start(new(source, core * MHz), out _));
            RccH5.Cr control = H533.Peripherals.RCC.CR.Read();
            Assert.Equal(
                expected,
                $"{control.HSEBYP} {control.HSEEXT:D} {H533.Peripherals.FLASH.ACR.Read().WRHIGHFREQ}"
            );
        }
    }
}
