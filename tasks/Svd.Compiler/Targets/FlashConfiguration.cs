namespace Svd.Compiler;

/// <summary>
/// NXP's Kinetis and S32K1 chips take their security settings from 16 bytes of flash. Code that lands there can lock a
/// chip for good, so an image holds the erased state there, with security off.
/// </summary>
internal static class FlashConfiguration
{
    private const uint Address = 0x400;
    private const int Length = 16;
    private const byte Erased = 0xFF;
    private const byte Unsecured = 0xFE;

    /// <summary>The address of the byte FSEC, which differs between series; null for a chip without one.</summary>
    public static ulong? SecurityByteOf(DeviceModel device)
    {
        Peripheral[] peripherals = [.. device.Peripherals, .. device.Omitted];
        ulong? described = peripherals
            .Where(peripheral => peripheral.BaseAddress == Address)
            .SelectMany(SecurityRegistersOf)
            .FirstOrDefault(address => address < Address + Length);

        // Many files leave the field out, and describe only the flash controller that loads it.
        return described
            ?? peripherals
                .Where(peripheral => OffsetFor(peripheral) is not null && SecurityRegistersOf(peripheral).Any())
                .Select(controller => Address + OffsetFor(controller))
                .FirstOrDefault();
    }

    /// <summary>Linker script for the end of the vectors' section. An image after a boot loader needs none.</summary>
    public static string ScriptFor(Target target)
    {
        if (target is not { SecurityByte: { } security, Flash.Address: 0 })
        {
            return "";
        }

        IEnumerable<byte> bytes = Enumerable
            .Range(0, Length)
            .Select(at => Address + at == security ? Unsecured : Erased);
        return $". = 0x{Address:X}; {string.Join(' ', bytes.Select(value => $"BYTE(0x{value:X})"))}";
    }

    private static IEnumerable<ulong?> SecurityRegistersOf(Peripheral peripheral) =>
        MappedRegister
            .Of(peripheral)
            .Where(entry => entry.Register.Name.EndsWith("FSEC", StringComparison.Ordinal))
            .Select(entry => (ulong?)entry.Address);

    private static ulong? OffsetFor(Peripheral controller) =>
        controller.Name switch
        {
            ['F', 'T', 'F', ..] => 0xC,
            ['F', 'T', 'M', 'R', ..] => 0xE,
            _ => null,
        };
}
