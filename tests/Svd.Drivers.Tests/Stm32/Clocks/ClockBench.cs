namespace Svd.Tests.Stm32;

/// <summary>A simulated chip with the model of its clocks.</summary>
internal sealed class ClockBench : IDisposable
{
    private readonly ClockChip _kind;

    public ClockBench(ClockChip kind, uint external, uint supply = 3300)
    {
        _kind = kind;
        Chip = Simulator.Attach(
            kind switch
            {
                ClockChip.STM32F103 => F103.Device.Map,
                ClockChip.STM32F405 => F405.Device.Map,
                ClockChip.STM32F413 => F413.Device.Map,
                ClockChip.STM32F429 => F429.Device.Map,
                ClockChip.STM32H533 => H533.Device.Map,
                _ => H755.Device.Map,
            }
        );
        Model = kind switch
        {
            ClockChip.STM32F103 => new(Chip, F103.Peripherals.RCC),
            ClockChip.STM32H533 => new(Chip, H533.Peripherals.RCC),
            ClockChip.STM32H755 => new(Chip, H755.Peripherals.RCC, isCortexM7: true),
            _ => new(Chip, F405.Peripherals.RCC, supply),
        };
        Model.ExternalFrequency = external;
        Model.SetSupplyUp();
    }

    public static TheoryData<ClockChip> Chips => [.. Enum.GetValues<ClockChip>()[1..]];

    public Simulator Chip { get; }

    public ClockModel Model { get; }

    public ClockStatus Start(ClockRequest request, out ClockRates clocks) =>
        _kind switch
        {
            ClockChip.STM32F103 => ClockTree.Start(F103.Peripherals.RCC, request, out clocks),
            ClockChip.STM32H533 => ClockTree.Start(H533.Peripherals.RCC, request, out clocks),
            ClockChip.STM32H755 => ClockTree.Start(H755.Peripherals.RCC, request, out clocks),
            _ => ClockTree.Start(F405.Peripherals.RCC, request, out clocks),
        };

    public void Dispose() => Chip.Dispose();
}
