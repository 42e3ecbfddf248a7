using System.Runtime.CompilerServices;

namespace Svd.Stm32.Drivers;

/// <summary>
/// A chip's frequencies in Hz, rounded down. A clock that the chip does not have is 0. Those of peripherals hold while
/// their kernel clock is the one chosen at reset.
/// </summary>
public readonly struct ClockRates
{
    private const uint Apb1TimersEnd = 0x4000_2400;
    private const uint Apb2Start = 0x4001_0000;
    private const uint Apb2End = 0x4001_8000;

    private readonly ClockChip _chip;
    private readonly Prescalers _prescalers;

    internal ClockRates(ClockChip chip, uint system, in Prescalers prescalers) =>
        (_chip, System, _prescalers) = (chip, system, prescalers);

    /// <summary>SYSCLK, before any prescaler.</summary>
    public uint System { get; }

    /// <summary>The core; on an STM32H755 the Cortex-M7.</summary>
    public uint Core => System >> Prescalers.AhbShift(_prescalers.Core);

    /// <summary>The AHB, and an STM32H755's Cortex-M4.</summary>
    public uint Ahb => Core >> Prescalers.AhbShift(_prescalers.Ahb);

    /// <summary>APB1.</summary>
    public uint Apb1 => Ahb >> Prescalers.ApbShift(_prescalers.Apb1);

    /// <summary>APB2.</summary>
    public uint Apb2 => Ahb >> Prescalers.ApbShift(_prescalers.Apb2);

    /// <summary>APB3 of an H5 or H7.</summary>
    public uint Apb3 =>
        _chip is ClockChip.STM32H533 or ClockChip.STM32H755 ? Ahb >> Prescalers.ApbShift(_prescalers.Apb3) : 0;

    /// <summary>APB4 of an H7.</summary>
    public uint Apb4 => _chip == ClockChip.STM32H755 ? Ahb >> Prescalers.ApbShift(_prescalers.Apb4) : 0;

    /// <summary>The main PLL's Q output. On an H5 or H7 it is the kernel clock of SPI1 to SPI3.</summary>
    public uint PllQ { get; internal init; }

    /// <summary>USB's clock, or 0 if that is off or comes from another PLL.</summary>
    public uint Usb { get; internal init; }

    /// <summary>The core that read these rates from the chip: for <see cref="SysTickDelay"/>.</summary>
    public uint SysTick => IsOfCortexM4 ? Ahb : Core;

    internal bool IsOfCortexM4 { get; init; }

    /// <summary>For <see cref="UartSettings"/>: <c>clocks.Of(Wiring.USART1.Unit)</c>.</summary>
    public uint Of<TUnit>(Unit<TUnit, UsartV1.Block> unit)
        where TUnit : struct => BusOf(unit);

    /// <inheritdoc cref="Of{TUnit}(Unit{TUnit, UsartV1.Block})"/>
    public uint Of<TUnit>(Unit<TUnit, UsartV2.Block> unit)
        where TUnit : struct => BusOf(unit);

    /// <inheritdoc cref="Of{TUnit}(Unit{TUnit, UsartV1.Block})"/>
    public uint Of<TUnit>(Unit<TUnit, UsartV4.Block> unit)
        where TUnit : struct => BusOf(unit);

    /// <inheritdoc cref="Of{TUnit}(Unit{TUnit, UsartV1.Block})"/>
    public uint Of<TUnit>(Unit<TUnit, UsartV4.LpuartBlock> unit)
        where TUnit : struct => BusOf(unit);

    /// <summary>An F1's converter, after the prescaler in the RCC.</summary>
    public uint Of<TUnit>(Unit<TUnit, AdcF1.Block> unit)
        where TUnit : struct => BusOf(unit) / (2 * (_prescalers.Adc + 1u));

    /// <summary>For <see cref="AdcRing"/>: an F4's converter, before its own prescaler.</summary>
    public uint Of<TUnit>(Unit<TUnit, AdcV2.Block> unit)
        where TUnit : struct => BusOf(unit);

    /// <summary>An H5's converter, before its own prescaler.</summary>
    public uint Of<TUnit>(Unit<TUnit, AdcH5.Block> unit)
        where TUnit : struct => BusOf(unit);

    /// <summary>What a timer counts, before its own prescaler. A TIM runs faster than a divided bus; an LPTIM does not.</summary>
    public uint OfTimer<TUnit, TBlock>(Unit<TUnit, TBlock> unit)
        where TUnit : struct
        where TBlock : struct
    {
        uint address = AddressOf(unit.Registers);
        if (address is (>= Apb1TimersEnd and < Apb2Start) or >= Apb2End)
        {
            return BusOf(unit);
        }

        int shift = Prescalers.ApbShift(address < Apb2Start ? _prescalers.Apb1 : _prescalers.Apb2);
        return Ahb >> Math.Max(shift - (_prescalers.HasFastTimers ? 2 : 1), 0);
    }

    /// <summary>The bus that any peripheral is on. Some have a kernel clock beside it.</summary>
    public uint BusOf<TUnit, TBlock>(Unit<TUnit, TBlock> unit)
        where TUnit : struct
        where TBlock : struct =>
        AddressOf(unit.Registers) switch
        {
            < Apb2Start => Apb1,
            < Apb2End => Apb2,
            >= 0x4400_0000 and < 0x4401_0000 => Apb3,
            >= 0x5000_0000 and < 0x5001_0000 when _chip == ClockChip.STM32H755 => Apb3,
            >= 0x5800_0000 and < 0x5801_0000 => Apb4,
            _ => Ahb,
        };

    // A generated block is its address, and nothing else.
    private static uint AddressOf<TBlock>(TBlock block)
        where TBlock : struct => (uint)Unsafe.BitCast<TBlock, nuint>(block);
}
