namespace Svd.Stm32.Drivers;

/// <summary>The chips whose clock limits differ.</summary>
public enum ClockChip
{
    /// <summary>That of an empty plan.</summary>
    None,

    /// <summary>Up to 72 MHz.</summary>
    STM32F103,

    /// <summary>Up to 168 MHz. The STM32F407 has the same limits.</summary>
    STM32F405,

    /// <summary>Up to 100 MHz.</summary>
    STM32F413,

    /// <summary>Up to 180 MHz.</summary>
    STM32F429,

    /// <summary>Up to 250 MHz.</summary>
    STM32H533,

    /// <summary>Up to 480 MHz.</summary>
    STM32H755,
}

/// <summary>What one setting of the regulator allows, in MHz.</summary>
internal readonly ref struct VoltageLevel(ReadOnlySpan<ushort> row)
{
    public const int Columns = 6;

    private readonly ReadOnlySpan<ushort> _row = row;

    public uint Scale => _row[0];

    public uint System => _row[1];

    public uint Ahb => _row[2];

    public uint Apb1 => _row[3];

    public uint OtherApb => _row[4];

    /// <summary>For each cycle of a flash read; 0 where that goes by the supply.</summary>
    public uint FlashStep => _row[5];
}

/// <summary>A chip's limits. The sources of the figures are in docs/clocks.md.</summary>
internal readonly ref struct ClockLimits(ClockChip chip)
{
    public const uint MHz = 1_000_000;
    public const uint UsbFrequency = 48 * MHz;

    /// <summary>Below this an F4 has neither prefetch nor over-drive.</summary>
    public const uint LowSupply = 2100;

    private const int Columns = 16;

    private readonly ReadOnlySpan<ushort> _row = Chips.Slice((chip - ClockChip.STM32F103) * Columns, Columns);

    public ClockChip Chip { get; } = chip;

    public bool IsF1 => Chip == ClockChip.STM32F103;

    /// <summary>These have HSI48, APB3, a write delay, and two VCOs to a PLL.</summary>
    public bool IsH5OrH7 => Chip >= ClockChip.STM32H533;

    public uint Internal => _row[0] * MHz;

    public uint MostCrystal => _row[1] * MHz;

    public uint LeastBypass => _row[2] * MHz;

    public uint MostBypass => _row[3] * MHz;

    public uint LeastSupply => _row[4];

    public uint LeastM => _row[5];

    public uint MostM => _row[6];

    public uint MostPllInput => _row[7] * MHz;

    public uint LeastN => _row[8];

    public uint MostN => _row[9];

    public uint LeastVco => _row[10] * MHz;

    public uint MostVco => _row[11] * MHz;

    public uint MostP => _row[12];

    public uint LeastPllOutput => _row[13] * MHz;

    private int FirstLevel => _row[14];

    public int LevelCount => _row[15];

    // csharpier-ignore
    private static ReadOnlySpan<ushort> Chips =>
    [
    //  HSI Crystal Bypass  mV    M      Input N        VCO       P    Output Levels
        8,  16,     1, 25,  2000, 1, 2,  25,   2,  16,  16,  72,  1,   16,    0,  1, // F103
        16, 26,     1, 50,  1800, 2, 63, 2,    50, 432, 100, 432, 8,   24,    1,  2, // F405
        16, 26,     1, 50,  1700, 2, 63, 2,    50, 432, 100, 432, 8,   24,    3,  3, // F413
        16, 26,     1, 50,  1700, 2, 63, 2,    50, 432, 100, 432, 8,   24,    6,  4, // F429
        32, 50,     4, 50,  1710, 1, 63, 16,   4,  512, 150, 560, 128, 2,     10, 4, // H533
        64, 48,     4, 50,  1620, 1, 63, 16,   4,  512, 150, 960, 128, 2,     14, 4, // H755
    ];

    // csharpier-ignore
    private static ReadOnlySpan<ushort> Levels =>
    [
    //  Scale System AHB  APB1 Others Flash
        1,    72,    72,  36,  72,    24, // F103
        2,    144,   144, 42,  84,    0,  // F405
        1,    168,   168, 42,  84,    0,
        3,    64,    64,  50,  100,   0,  // F413
        2,    84,    84,  50,  100,   0,
        1,    100,   100, 50,  100,   0,
        3,    120,   120, 42,  84,    0,  // F429
        2,    144,   144, 42,  84,    0,
        1,    168,   168, 42,  84,    0,
        1,    180,   180, 45,  90,    0,  // with over-drive
        3,    100,   100, 100, 100,   20, // H533
        2,    150,   150, 150, 150,   30,
        1,    200,   200, 200, 200,   34,
        0,    250,   250, 250, 250,   42,
        3,    200,   100, 50,  50,    45, // H755
        2,    300,   150, 75,  75,    55,
        1,    400,   200, 100, 100,   70,
        0,    480,   240, 120, 120,   70,
    ];

    /// <summary>Level 0 takes the least power.</summary>
    public VoltageLevel Level(int index) =>
        new(Levels.Slice((FirstLevel + index) * VoltageLevel.Columns, VoltageLevel.Columns));

    public bool IsOverDrive(int level) => Chip == ClockChip.STM32F429 && level == LevelCount - 1;

    public uint FastestSystem(uint supply) =>
        MHz
        * Chip switch
        {
            // Its flash has at most 7 wait states.
            ClockChip.STM32F405 when supply < LowSupply => 160,
            ClockChip.STM32F429 when supply < LowSupply => 168,
            _ => Level(LevelCount - 1).System,
        };

    public uint WaitStates(VoltageLevel level, uint supply, uint system, uint ahb)
    {
        uint step = level.FlashStep != 0 ? level.FlashStep : FlashStepOfF4(supply);
        uint states = ((IsF1 ? system : ahb) - 1) / (step * MHz);
        return Chip == ClockChip.STM32H755 && ahb > 225 * MHz ? states + 1 : states;
    }

    public uint WriteDelay(uint waitStates, uint ahb) =>
        Chip switch
        {
            ClockChip.STM32H533 => waitStates / 2,
            ClockChip.STM32H755 when waitStates > 0 => ahb > 185 * MHz ? 2u : 1,
            _ => 0,
        };

    private uint FlashStepOfF4(uint supply)
    {
        bool isF413 = Chip == ClockChip.STM32F413;
        return supply switch
        {
            >= 2700 => isF413 ? 25u : 30,
            >= 2400 => isF413 ? 20u : 24,
            >= LowSupply => isF413 ? 18u : 22,
            _ => isF413 ? 16u : 20,
        };
    }
}
