namespace Svd.Compiler;

/// <summary>The format that a boot loader takes as a file on its USB drive.</summary>
internal static class Uf2
{
    private const uint FirstMagic = 0x0A32_4655;
    private const uint SecondMagic = 0x9E5D_5157;
    private const uint LastMagic = 0x0AB1_6F30;
    private const uint HasFamily = 0x2000;
    private const int PageBytes = 256;
    private const int DataBytes = 476;

    /// <summary>
    /// The address has to start a sector. Each page gets a block, also an empty one, because the RP2040 tells by a
    /// block's number which sector to erase (erratum RP2040-E14).
    /// </summary>
    public static byte[] Write(byte[] image, uint address, uint family)
    {
        byte[][] pages = [.. image.Chunk(PageBytes)];
        using MemoryStream file = new();
        using BinaryWriter writer = new(file);
        for (uint number = 0; number < pages.Length; number++)
        {
            uint target = address + (number * PageBytes);
            uint[] header = [FirstMagic, SecondMagic, HasFamily, target, PageBytes, number, (uint)pages.Length, family];
            Array.ForEach(header, writer.Write);
            writer.Write(pages[number]);
            writer.Write(new byte[DataBytes - pages[number].Length]);
            writer.Write(LastMagic);
        }

        return file.ToArray();
    }
}
