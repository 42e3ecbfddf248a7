namespace Svd.Compiler;

/// <summary>
/// NXP's Kinetis chips take their security settings from 16 bytes of flash. Code that lands there can lock a chip for
/// good, so an image holds the erased state there, with security off.
/// </summary>
internal static class FlashConfiguration
{
    private const uint Address = 0x400;
    private const int Length = 16;
    private const byte Erased = 0xFF;
    private const byte Unsecured = 0xFE;

    /// <summary>The address of the byte FSEC, which differs between series; null for a chip without one.</summary>
    public static ulong? SecurityByteOf(DeviceModel device) =>
        device
            .Peripherals.Concat(device.Omitted)
            .Where(peripheral => peripheral.BaseAddress == Address)
            .SelectMany(MappedRegister.Of)
            .Where(entry => entry.Register.Name.EndsWith("FSEC", StringComparison.Ordinal))
            .Select(entry => (ulong?)entry.Address)
            .FirstOrDefault(address => address < Address + Length);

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
}
