namespace Svd.Compiler;

/// <summary>The RP2040's loader, which its boot ROM runs only if the last word is the CRC of the rest.</summary>
internal static class SecondStage
{
    private const int CheckedBytes = 252;
    private const uint Polynomial = 0x04C1_1DB7;

    /// <summary>CRC-32/MPEG-2: unlike the usual one, it is neither reflected nor inverted at the end.</summary>
    public static uint ChecksumOf(ElfImage image)
    {
        uint crc = uint.MaxValue;
        foreach (byte value in image.At(image["svd_second_stage"])[..CheckedBytes])
        {
            crc ^= (uint)value << 24;
            for (int bit = 0; bit < 8; bit++)
            {
                crc = (crc << 1) ^ (crc >> 31 == 0 ? 0 : Polynomial);
            }
        }

        return crc;
    }
}
