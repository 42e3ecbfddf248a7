namespace Svd.Stm32.Drivers;

/// <summary>Sets the system clock, the buses, the flash's wait states and the core's voltage up, and reads them back.</summary>
public static class ClockTree
{
    /// <summary>Finds the settings for a request. It touches no register, so it also runs without a chip.</summary>
    /// <returns>What cannot be met, if anything. The plan is then empty.</returns>
    public static ClockStatus Solve(ClockChip chip, in ClockRequest request, out ClockPlan plan) =>
        ClockSolver.Solve(chip, request, out plan);

    /// <summary>
    /// Solves a request for this chip, applies it, and sets <c>Processor.TimerFrequency</c>. A refusal changes nothing,
    /// and a time-out leaves the chip on its internal oscillator.
    /// </summary>
    /// <param name="rcc"><c>RCC</c>.</param>
    /// <param name="request">The source and the wanted frequencies.</param>
    /// <param name="clocks">The frequencies as read back at the end, also after a failure.</param>
    public static ClockStatus Start(RccF1.Block rcc, in ClockRequest request, out ClockRates clocks) =>
        ClockSwitch.Start(new F1Clocks(rcc), request, out clocks);

    /// <inheritdoc cref="Start(RccF1.Block, in ClockRequest, out ClockRates)"/>
    public static ClockStatus Start(RccF4.Block rcc, in ClockRequest request, out ClockRates clocks) =>
        ClockSwitch.Start(new F4Clocks(rcc), request, out clocks);

    /// <inheritdoc cref="Start(RccF1.Block, in ClockRequest, out ClockRates)"/>
    public static ClockStatus Start(RccH5.Block rcc, in ClockRequest request, out ClockRates clocks) =>
        ClockSwitch.Start(new H5Clocks(rcc), request, out clocks);

    /// <inheritdoc cref="Start(RccF1.Block, in ClockRequest, out ClockRates)"/>
    public static ClockStatus Start(RccH7.Block rcc, in ClockRequest request, out ClockRates clocks) =>
        ClockSwitch.Start(new H7Clocks(rcc), request, out clocks);

    /// <summary>As <c>Start</c>, with a plan that is already solved. One for another chip is refused.</summary>
    public static ClockStatus Apply(RccF1.Block rcc, in ClockPlan plan, out ClockRates clocks) =>
        ClockSwitch.Apply(new F1Clocks(rcc), plan, out clocks);

    /// <inheritdoc cref="Apply(RccF1.Block, in ClockPlan, out ClockRates)"/>
    public static ClockStatus Apply(RccF4.Block rcc, in ClockPlan plan, out ClockRates clocks) =>
        ClockSwitch.Apply(new F4Clocks(rcc), plan, out clocks);

    /// <inheritdoc cref="Apply(RccF1.Block, in ClockPlan, out ClockRates)"/>
    public static ClockStatus Apply(RccH5.Block rcc, in ClockPlan plan, out ClockRates clocks) =>
        ClockSwitch.Apply(new H5Clocks(rcc), plan, out clocks);

    /// <inheritdoc cref="Apply(RccF1.Block, in ClockPlan, out ClockRates)"/>
    public static ClockStatus Apply(RccH7.Block rcc, in ClockPlan plan, out ClockRates clocks) =>
        ClockSwitch.Apply(new H7Clocks(rcc), plan, out clocks);

    /// <summary>The frequencies that the registers give now, whoever set them.</summary>
    /// <param name="rcc"><c>RCC</c>.</param>
    /// <param name="source">The board's. With <see cref="ClockSource.Internal"/>, all that comes from HSE is 0.</param>
    public static ClockRates Read(RccF1.Block rcc, ClockSource source) => new F1Clocks(rcc).Read(source.Frequency);

    /// <inheritdoc cref="Read(RccF1.Block, ClockSource)"/>
    public static ClockRates Read(RccF4.Block rcc, ClockSource source) => new F4Clocks(rcc).Read(source.Frequency);

    /// <inheritdoc cref="Read(RccF1.Block, ClockSource)"/>
    public static ClockRates Read(RccH5.Block rcc, ClockSource source) => new H5Clocks(rcc).Read(source.Frequency);

    /// <inheritdoc cref="Read(RccF1.Block, ClockSource)"/>
    public static ClockRates Read(RccH7.Block rcc, ClockSource source) => new H7Clocks(rcc).Read(source.Frequency);
}
