using System.Runtime.InteropServices;
using Svd.CompilerServices;

namespace Svd.Stm32.Drivers;

/// <summary>
/// Bytes in the chip's own RAM. They are reached as registers are, so they also work on the simulator and over a probe.
/// </summary>
/// <param name="address">The first byte, in a memory that the DMA controller reaches.</param>
/// <param name="length">The number of bytes.</param>
public readonly struct DmaBuffer(nuint address, int length)
{
    /// <summary>The address of the first byte.</summary>
    public nuint Address { get; } = address;

    /// <summary>The number of bytes.</summary>
    public int Length { get; } = length;

    /// <summary>For firmware: a buffer that outlives the transfer, such as an array in a static field.</summary>
    public static unsafe DmaBuffer Over<T>(Span<T> memory)
        where T : unmanaged
    {
        fixed (T* first = &MemoryMarshal.GetReference(memory))
        {
            return new((nuint)first, memory.Length * sizeof(T));
        }
    }

    internal bool Suits(uint alignment, int leastLength) =>
        Length >= leastLength && Address % alignment == 0 && Address <= uint.MaxValue - (uint)Length;

    internal ushort ReadHalfWord(int index) => Mmio.Read16(Address + (2 * (uint)index));

    /// <summary>Moves whole words, which is a quarter of the round trips over a probe.</summary>
    internal void Write(ReadOnlySpan<byte> bytes)
    {
        for (int at = 0; at < bytes.Length; at += 4)
        {
            uint word = 0;
            for (int place = Math.Min(at + 4, bytes.Length) - 1; place >= at; place--)
            {
                word = (word << 8) | bytes[place];
            }

            Mmio.Write32(Address + (uint)at, word);
        }
    }

    internal void Read(Span<byte> bytes)
    {
        uint word = 0;
        for (int at = 0; at < bytes.Length; at++)
        {
            word = at % 4 == 0 ? Mmio.Read32(Address + (uint)at) : word >> 8;
            bytes[at] = (byte)word;
        }
    }
}
