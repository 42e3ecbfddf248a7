namespace Svd.Model;

/// <summary>The CRC-32 of a zip entry.</summary>
internal static class ZipChecksum
{
    private const uint ReflectedPolynomial = 0xEDB8_8320;

    private static readonly uint[] s_table = [.. Enumerable.Range(0, 256).Select(value => Remainder((uint)value))];

    public static uint Of(ReadOnlySpan<byte> bytes)
    {
        uint[] table = s_table;
        uint crc = uint.MaxValue;
        foreach (byte value in bytes)
        {
            crc = table[(crc ^ value) & 0xFF] ^ (crc >> 8);
        }

        return ~crc;
    }

    private static uint Remainder(uint value)
    {
        for (int bit = 0; bit < 8; bit++)
        {
            value = (value >> 1) ^ ((value & 1) * ReflectedPolynomial);
        }

        return value;
    }
}
