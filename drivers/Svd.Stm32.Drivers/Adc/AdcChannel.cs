namespace Svd.Stm32.Drivers;

/// <summary>
/// One step in a sequence of the converter <typeparamref name="TUnit"/>. <see cref="AdcChannel"/> makes it.
/// </summary>
public readonly struct AdcChannel<TUnit>
    where TUnit : struct
{
    internal AdcChannel(int number, AdcV2.SampleTime time, Pin<GpioV2.Block> pin) =>
        (Number, Time, Pin) = (number, time, pin);

    internal int Number { get; }

    internal AdcV2.SampleTime Time { get; }

    internal Pin<GpioV2.Block> Pin { get; }

    internal bool IsBattery { get; init; }
}

/// <summary>Makes the steps of a sequence.</summary>
public static class AdcChannel
{
    internal const int FirstInternal = 16;
    internal const int Last = 18;

    /// <summary>A pin: <c>AdcChannel.Of(Wiring.ADC1.IN0.PA0, Adc.SampleTime.Cycles84)</c>.</summary>
    public static AdcChannel<TUnit> Of<TUnit, TRole>(PinSignal<TUnit, TRole, GpioV2.Block> input, AdcV2.SampleTime time)
        where TUnit : struct
        where TRole : struct => new(input.Function < 0 ? input.Index : -1, time, input.Pin);

    /// <summary>
    /// ADC1's channel 16, 17 or 18. The reference voltage is 17. The temperature is 16 on the F405 and F407, whose 18 is
    /// the battery, and 18 on the F413 and F429.
    /// </summary>
    public static AdcChannel<TUnit> Internal<TUnit>(Unit<TUnit, AdcV2.Block> unit, int number, AdcV2.SampleTime time)
        where TUnit : struct => new(number >= FirstInternal ? number : -1, time, default);

    /// <summary>
    /// ADC1's channel for the divided battery voltage. Where the temperature shares it, a sequence can have only one of
    /// the two.
    /// </summary>
    public static AdcChannel<TUnit> Battery<TUnit>(Unit<TUnit, AdcV2.Block> unit, AdcV2.SampleTime time)
        where TUnit : struct => new(Last, time, default) { IsBattery = true };
}
