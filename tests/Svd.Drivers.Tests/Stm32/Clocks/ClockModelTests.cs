using static Svd.Stm32.Drivers.ClockChip;

namespace Svd.Tests.Stm32;

public sealed class ClockModelTests
{
    private const uint MHz = 1_000_000;

    private static readonly ClockSource s_crystal = ClockSource.Crystal(8 * MHz);

    [Fact]
    public void A_running_timer_of_the_board_follows_the_clock()
    {
        using var chip = Simulator.Attach(H755.Device.Map);
        Board.Attach(chip, typeof(H755.Device));
        H755.Peripherals.TIM2.CR1.Write(new() { CEN = true });
        chip.Advance(TimeSpan.FromMilliseconds(1));

        Assert.Equal(ClockStatus.Ok, ClockTree.Start(H755.Peripherals.RCC, new(s_crystal, 400 * MHz), out _));
        chip.Advance(TimeSpan.FromMilliseconds(1));
        Assert.InRange(H755.Peripherals.TIM2.CNT.Read(), 263_995u, 264_000u);
    }

    [Fact]
    public void The_model_refuses_what_would_break_a_chip()
    {
        RccF4.Block rcc = F429.Peripherals.RCC;
        (string Words, Action Write)[] faults =
        [
            ("has 4 wait states, and needs 5", () =>
                F429.Peripherals.FLASH.ACR.Modify(new() { LATENCY = FlashF4.Latency.Ws4 })
            ),
            ("APB1 is 90 MHz", () => rcc.CFGR.Modify(new() { PPRE1 = RccF4.Ppre.Div2 })),
            ("while the PLL runs", () => rcc.PLLCFGR.Modify(new() { PLLN = RccF4.Plln.Mul100 })),
            ("Over-drive was switched", () => F429.Peripherals.PWR.CR1.Modify(new() { ODSWEN = false })),
            ("HSEBYP changed", () => rcc.CR.Modify(new() { HSEBYP = true })),
        ];
        Assert.All(faults, fault =>
        {
            using ClockBench bench = new(STM32F429, 8 * MHz);
            bench.Start(new(s_crystal, 180 * MHz), out _);
            Assert.Contains(fault.Words, Assert.Throws<SimulationException>(fault.Write).Message);
        });

        using ClockBench h5 = new(STM32H533, 8 * MHz);
        h5.Start(new(s_crystal, 250 * MHz), out _);
        Action lower = () => H533.Peripherals.PWR.VOSCR.Modify(new() { VOS = PwrH5.Vos.Scale1 });
        Assert.Contains("must now be 0 to 200 MHz", Assert.Throws<SimulationException>(lower).Message);
    }

    [Fact]
    public void The_model_refuses_a_switch_before_the_flash_and_the_regulator_are_ready()
    {
        using (ClockBench f1 = new(STM32F103, 8 * MHz))
        {
            RccF1.Block rcc = F103.Peripherals.RCC;
            rcc.CFGR.Modify(new() { PLLMUL = RccF1.Pllmul.Mul8 });
            rcc.CR.Modify(new() { PLLON = true });
            AssertRefused("0 wait states, and needs 1", () => rcc.CFGR.Modify(new() { SW = (RccF1.Sw)2 }));
        }

        using (ClockBench f4 = new(STM32F405, 8 * MHz))
        {
            AssertRefused("PWREN first", () => F405.Peripherals.PWR.CR1.Modify(new() { VOS_SCALE1 = false }));
        }

        using ClockBench h7 = new(STM32H755, 8 * MHz);
        H755.Peripherals.RCC.APB4ENR.Modify(new() { SYSCFGEN = true });
        AssertRefused("voltage scale 1", () => H755.Peripherals.SYSCFG.PWRCR.Modify(new() { ODEN = 1 }));

        static void AssertRefused(string words, Action write) =>
            Assert.Contains(words, Assert.Throws<SimulationException>(write).Message);
    }
}
