using System.Runtime.CompilerServices;

namespace Svd.Simulation;

// The accesses that touch nothing but one register's bits. They need neither the handle's note nor the gate's lock.
public sealed partial class Simulator
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsUndisturbed(int slot) =>
        TraceLimit == 0
        && _memory is null
        && _hooks[slot] is null
        && _processor.HandlerThread == 0
        && !_processor.IsDue;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryReadPlain(ulong address, int bytes, out ulong value)
    {
        ref PlainRegisters.Cell cell = ref _plain.Find(address);
        if (cell.ReadBytes != bytes || bytes == 0 || _gate.TryPass() is not { } pass)
        {
            value = 0;
            return false;
        }

        bool isDone = IsUndisturbed(cell.Slot) && _poll.TryNoteRead();
        value = _state.Get(cell.Storage, cell.Readable);
        pass.Leave();
        return isDone;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryWritePlain(ulong address, int bytes, ulong value)
    {
        ref PlainRegisters.Cell cell = ref _plain.Find(address);
        if (cell.WriteBytes != bytes || bytes == 0 || _gate.TryPass() is not { } pass)
        {
            return false;
        }

        bool isPlain = IsUndisturbed(cell.Slot);
        if (isPlain)
        {
            Store(cell.Storage, cell.Writable, value);
        }

        pass.Leave();
        return isPlain;
    }
}
