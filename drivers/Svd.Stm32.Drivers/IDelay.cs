using Svd.Firmware;

namespace Svd.Stm32.Drivers;

/// <summary>Real time, for a driver whose protocol needs it.</summary>
public interface IDelay
{
    /// <summary>Waits for at least this long, which is never over a second.</summary>
    void Wait(uint microseconds);
}

/// <summary>For firmware: waits by <see cref="SysTick"/>, which it takes over.</summary>
/// <param name="clock">The processor's frequency in Hz.</param>
public readonly struct SysTickDelay(uint clock) : IDelay
{
    /// <inheritdoc/>
    public void Wait(uint microseconds) => SysTick.Delay((clock + 999_999) / 1_000_000 * microseconds);
}
