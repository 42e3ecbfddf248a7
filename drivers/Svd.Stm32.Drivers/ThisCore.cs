namespace Svd.Stm32.Drivers;

/// <summary>What the drivers ask of the chip itself, where its register types do not tell.</summary>
internal static class ThisCore
{
    private const uint ProcessorIdentity = 0xE000_ED00;
    private const uint CortexM7Part = 0xC27;
    private const uint DebugUnitOfF4 = 0xE004_2000;
    private const ushort F405 = 0x413;

    // The first revision has the STM32F2's number.
    private const ushort EarlyF405 = 0x411;
    private const ushort FirstRevision = 0x1000;
    private const ushort F429 = 0x419;
    private const ushort F413 = 0x463;

    public static bool IsCortexM7() =>
        (new RawReadOnlyRegister<uint>(ProcessorIdentity).Read() >> 4 & 0xFFF) == CortexM7Part;

    public static bool HasTemperatureOnBatteryChannel() => DeviceOfF4() is F429 or F413;

    public static bool IsFirstF405() =>
        new DbgmcuF4.Block(DebugUnitOfF4).IDCODE.Read()
            is { DEV_ID: EarlyF405 }
                or { DEV_ID: F405, REV_ID: FirstRevision };

    public static ClockChip ClockChipOfF4() =>
        DeviceOfF4() switch
        {
            F405 or EarlyF405 => ClockChip.STM32F405,
            F413 => ClockChip.STM32F413,
            F429 => ClockChip.STM32F429,
            _ => ClockChip.None,
        };

    private static ushort DeviceOfF4() => new DbgmcuF4.Block(DebugUnitOfF4).IDCODE.Read().DEV_ID;
}
