using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Svd.Simulation;

/// <summary>The bytes of all registers, each with its lowest first. The layout settles which are shared.</summary>
internal sealed class ChipState(int length)
{
    // The spare bytes let every access be 64 bits wide.
    private readonly byte[] _bytes = new byte[length + sizeof(ulong)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Get(int at, ulong mask) => BinaryPrimitives.ReadUInt64LittleEndian(WordAt(at)) & mask;

    /// <summary>Stores the masked bits, and tells whether that changed any.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Set(int at, ulong mask, ulong value)
    {
        Span<byte> cell = WordAt(at);
        ulong old = BinaryPrimitives.ReadUInt64LittleEndian(cell);
        ulong changed = (old ^ value) & mask;
        BinaryPrimitives.WriteUInt64LittleEndian(cell, old ^ changed);
        return changed != 0;
    }

    public ChipState Copy()
    {
        ChipState copy = new(length);
        _bytes.CopyTo(copy._bytes, 0);
        return copy;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<byte> WordAt(int at) => MemoryMarshal.CreateSpan(ref _bytes[at], sizeof(ulong));
}
