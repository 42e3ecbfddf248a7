using System.Numerics;
using System.Runtime.CompilerServices;

namespace Svd.Simulation;

/// <summary>
/// The registers that are mere storage: alone in their bytes, and with no effect or rule beyond which bits can be read
/// and written. One look-up gives all that an access needs.
/// </summary>
internal readonly struct PlainRegisters
{
    private const ulong GoldenRatio = 0x9E37_79B9_7F4A_7C15;

    private readonly Cell[] _cells;
    private readonly int _shift;

    /// <param name="slots">By address.</param>
    public PlainRegisters(IReadOnlyList<Slot> slots)
    {
        _cells = new Cell[BitOperations.RoundUpToPowerOf2((uint)(slots.Count + (slots.Count / 2) + 2))];
        _shift = 64 - BitOperations.Log2((uint)_cells.Length);
        UInt128 endOfEarlier = 0;
        foreach (Slot slot in slots)
        {
            UInt128 end = (UInt128)slot.First.Address + (uint)slot.Bytes;
            bool touchesNext = slot.Index + 1 < slots.Count && slots[slot.Index + 1].First.Address < end;
            if (slot.First.Address >= endOfEarlier && !touchesNext && IsStorage(slot))
            {
                Find(slot.First.Address) = new(slot);
            }

            endOfEarlier = UInt128.Max(endOfEarlier, end);
        }
    }

    /// <summary>The cell of an address, else an empty one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref Cell Find(ulong address)
    {
        Cell[] cells = _cells;
        for (int at = (int)((address * GoldenRatio) >> _shift); ; at = (at + 1) & (cells.Length - 1))
        {
            ref Cell cell = ref cells[at];
            if (cell.Address == address || cell.IsEmpty)
            {
                return ref cell;
            }
        }
    }

    private static bool IsStorage(Slot slot) =>
        slot.Bytes <= sizeof(uint)
        && slot is { IsAlone: true, IsOfProcessor: false, Gates: [], Rules.IsStorage: true, First.Shape.Key: (0, _) };

    /// <summary>A width is 0 for an access that the register does not take.</summary>
    public readonly struct Cell(Slot slot)
    {
        public ulong Address { get; } = slot.First.Address;

        public uint Readable { get; } = (uint)(slot.Mask & ~slot.Rules.Unreadable);

        public uint Writable { get; } = (uint)slot.Rules.AfterWrite(0, slot.Mask);

        public int Slot { get; } = slot.Index;

        public int Storage { get; } = slot.Storage;

        public int ReadBytes { get; } = slot.Reader is null ? 0 : slot.Bytes;

        public int WriteBytes { get; } = slot.Writer is null ? 0 : slot.Bytes;

        public bool IsEmpty => (ReadBytes | WriteBytes) == 0;
    }
}
