namespace Svd.Stm32.Drivers;

/// <summary>The bit that follows a character's 8 data bits.</summary>
public enum Parity
{
    /// <summary>There is none.</summary>
    None,

    /// <summary>It makes the number of ones even.</summary>
    Even,

    /// <summary>It makes the number of ones odd.</summary>
    Odd,
}

/// <summary>A line with 8 data bits.</summary>
/// <param name="clock">The frequency in Hz of the peripheral's clock.</param>
/// <param name="baud">Bits a second.</param>
public readonly struct UartSettings(uint clock, uint baud)
{
    // Each end may take half of the receiver's tolerance, which is near 4%.
    private const uint LargestErrorPercent = 2;

    /// <summary>The frequency in Hz of the peripheral's clock.</summary>
    public uint Clock { get; } = clock;

    /// <summary>Bits a second. A rate that the clock misses by more than 2% is refused.</summary>
    public uint Baud { get; } = baud;

    /// <summary>None unless set.</summary>
    public Parity Parity { get; init; }

    /// <summary>One stop bit unless set.</summary>
    public bool TwoStopBits { get; init; }

    /// <summary>Three characters' worth of polls, at the most that the bus can make in a second.</summary>
    internal uint PollsToSend(uint pollsPerSecond) =>
        (uint)Math.Min(3ul * 12 * ((pollsPerSecond / Baud) + 1ul), uint.MaxValue);

    /// <summary>
    /// The nearest divisor of <c>scale × clock / prescaler</c>; 0 if it is out of range or too far off.
    /// </summary>
    internal uint Divisor(uint prescaler, uint scale, uint least, uint most)
    {
        (ulong cycles, ulong rate) = ((ulong)Clock * scale, (ulong)Baud * prescaler);
        ulong divisor = rate == 0 ? 0 : (cycles + (rate / 2)) / rate;
        ulong miss = Math.Max(divisor * rate, cycles) - Math.Min(divisor * rate, cycles);
        return divisor >= least && divisor <= most && miss * 100 <= cycles * LargestErrorPercent ? (uint)divisor : 0;
    }
}
