namespace Svd.Stm32.Drivers;

/// <summary>The prescalers' register codes, which all series share. The default divides nothing.</summary>
internal struct Prescalers
{
    public const uint LastAhbCode = 15;
    public const uint LastApbCode = 7;
    private const uint AhbBy2 = 8;
    private const uint AhbBy64 = 12;
    private const uint ApbBy2 = 4;

    /// <summary>From the system clock to the core: <c>HPRE</c>, or an H7's <c>D1CPRE</c>.</summary>
    public byte Core;

    /// <summary>From an H7's Cortex-M7 to the AHB.</summary>
    public byte Ahb;

    public byte Apb1;
    public byte Apb2;
    public byte Apb3;
    public byte Apb4;

    /// <summary>An F1's <c>ADCPRE</c>.</summary>
    public byte Adc;

    /// <summary><c>TIMPRE</c>.</summary>
    public bool HasFastTimers;

    // There is no division by 32.
    public static int AhbShift(uint code) => code < AhbBy2 ? 0 : (int)(code - AhbBy2) + (code < AhbBy64 ? 1 : 2);

    public static int ApbShift(uint code) => code < ApbBy2 ? 0 : (int)(code - ApbBy2) + 1;

    public static uint NextAhbCode(uint code) => code == 0 ? AhbBy2 : code + 1;

    public static uint NextApbCode(uint code) => code == 0 ? ApbBy2 : code + 1;
}
