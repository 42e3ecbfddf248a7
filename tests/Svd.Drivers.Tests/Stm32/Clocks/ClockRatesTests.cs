using System.Text.RegularExpressions;
using static Svd.Stm32.Drivers.ClockChip;

namespace Svd.Tests.Stm32;

public sealed class ClockRatesTests
{
    private const uint MHz = 1_000_000;

    private static readonly ClockSource s_crystal = ClockSource.Crystal(8 * MHz);

    [Fact]
    public void Peripherals_get_the_clock_of_their_own_bus()
    {
        using (ClockBench bench = new(STM32F103, 8 * MHz))
        {
            bench.Start(new(s_crystal, 72 * MHz), out ClockRates f1);
            AssertMHz(
                [72, 36, 12],
                f1.Of(F103.Wiring.USART1.Unit),
                f1.Of(F103.Wiring.USART2.Unit),
                f1.Of(F103.Wiring.ADC1.Unit)
            );
        }

        using (ClockBench bench = new(STM32F429, 8 * MHz))
        {
            bench.Start(new(s_crystal, 168 * MHz), out ClockRates f4);
            AssertMHz([84, 168], f4.Of(F429.Wiring.ADC1.Unit), f4.BusOf(F429.Wiring.USB_OTG_FS.Unit));
            AssertMHz([168, 84], f4.OfTimer(F429.Wiring.TIM1.Unit), f4.OfTimer(F429.Wiring.TIM2.Unit));
            F429.Peripherals.RCC.DCKCFGR.Modify(new() { TIMPRE = RccF4.Timpre.Mul4 });
            AssertMHz([168], ClockTree.Read(F429.Peripherals.RCC, s_crystal).OfTimer(F429.Wiring.TIM2.Unit));
        }

        using (ClockBench bench = new(STM32H533, 8 * MHz))
        {
            bench.Start(new(s_crystal, 240 * MHz) { Apb3 = 30 * MHz }, out ClockRates h5);
            AssertMHz([30, 240], h5.Of(H533.Wiring.LPUART1.Unit), h5.Of(H533.Wiring.ADC1.Unit));
        }

        using (ClockBench bench = new(STM32H755, 8 * MHz))
        {
            bench.Start(new(s_crystal, 400 * MHz) { Apb3 = 50 * MHz, Apb4 = 25 * MHz }, out ClockRates h7);
            AssertMHz([25, 50], h7.Of(H755.Wiring.LPUART1.Unit), h7.BusOf(H755.Wiring.LTDC.Unit));
            AssertMHz([100, 200], h7.Of(H755.Wiring.USART1.Unit), h7.OfTimer(H755.Wiring.TIM2.Unit));
            AssertMHz([100, 25], h7.OfTimer(H755.Wiring.LPTIM1.Unit), h7.OfTimer(H755.Wiring.LPTIM2.Unit));
        }

        static void AssertMHz(uint[] expected, params uint[] rates) =>
            Assert.Equal(expected.Select(each => each * MHz), rates);
    }

    [Theory]
    [InlineData(STM32F103, typeof(F103.Wiring))]
    [InlineData(STM32F405, typeof(F405.Wiring))]
    [InlineData(STM32F413, typeof(F413.Wiring))]
    [InlineData(STM32F429, typeof(F429.Wiring))]
    [InlineData(STM32H533, typeof(H533.Wiring))]
    [InlineData(STM32H755, typeof(H755.Wiring))]
    public void Every_unit_is_on_the_bus_whose_register_turns_it_on(ClockChip chip, Type wiring)
    {
        using ClockBench bench = new(chip, 8 * MHz);
        ClockRequest request = new(s_crystal, 64 * MHz)
        {
            Apb1 = 32 * MHz,
            Apb2 = 16 * MHz,
            Apb3 = chip >= STM32H533 ? 8 * MHz : 0,
            Apb4 = chip >= STM32H755 ? 4 * MHz : 0,
        };
        Assert.Equal(ClockStatus.Ok, bench.Start(request, out ClockRates clocks));

        Type[] owners = [.. wiring.GetNestedTypes().Where(owner => owner.GetProperty("Unit") is not null)];
        Assert.NotEmpty(owners);
        Assert.All(owners, owner =>
        {
            object unit = owner.GetProperty("Unit").GetValue(null);
            bench.Chip.ClearTrace();
            ((ClockGate)unit.GetType().GetProperty("Clock").GetValue(unit)).Enable();
            if (
                bench.Chip.Trace is [var first, ..]
                && Regex.Match(first.Register, @"AHB|APB\d") is { Success: true } bus
            )
            {
                int index = bus.Value == "AHB" ? 0 : bus.Value[^1] - '0';
                var busOf = typeof(ClockRates)
                    .GetMethod("BusOf")
                    .MakeGenericMethod(unit.GetType().GenericTypeArguments);
                Assert.Equal(
                    (owner.Name, bench.Model.BusFrequencies[index]),
                    (owner.Name, (uint)busOf.Invoke(clocks, [unit]))
                );
            }
        });
    }

    [Fact]
    public void A_usart_keeps_its_baud_rate_on_a_divided_bus()
    {
        using ClockBench bench = new(STM32F405, 8 * MHz);
        bench.Start(new(s_crystal, 168 * MHz), out ClockRates clocks);
        UartSettings line = new(clocks.Of(F405.Wiring.USART2.Unit), 100_000);

        Assert.Equal(Status.Ok, Uart.Open(F405.Wiring.USART2.Unit, F405.Wiring.USART2.TX.PA2, null, line, out _));
        Assert.Equal(420, F405.Peripherals.USART2.BRR.Read().BRR);
    }

    [Fact]
    public void A_fractional_PLL_that_other_code_set_up_is_read()
    {
        using ClockBench bench = new(STM32H755, 8 * MHz);
        RccH7.Block rcc = H755.Peripherals.RCC;
        bench.Start(new(s_crystal, 380 * MHz), out _);
        rcc.PLLFRACR[0].Write(new() { FRACN = 4096 });
        rcc.PLLCFGR.Modify(new() { PLLFRACEN = { [0] = true } });

        Assert.Equal((382 * MHz, 382 * MHz), (bench.Model.CoreFrequency, ClockTree.Read(rcc, s_crystal).Core));
    }
}
