using System.Runtime.CompilerServices;

namespace Svd.Simulation;

// The accesses that touch nothing but one register's bits. They need neither the handle's note nor the gate's lock.
public sealed partial class Simulator
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Slot? PlainSlotAt(ulong address, int bytes) =>
        TraceLimit == 0 && _layout.TryFind(address, bytes) is { IsPlain: true } slot ? slot : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsUndisturbed(Slot slot) =>
        _hooks[slot.Index] is null && _processor is { HandlerThread: 0, IsDue: false };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryReadPlain(ulong address, int bytes, out ulong value)
    {
        value = 0;
        if (PlainSlotAt(address, bytes) is not { Reader: { } site } slot || _gate.TryPass() is not { } pass)
        {
            return false;
        }

        bool isPlain = IsUndisturbed(slot);
        value = _state.Get(slot.Storage, slot.Mask) & ~slot.Rules.Unreadable;
        bool isEndless = isPlain && _poll.NoteRead(PollTimeout);
        pass.Leave();
        return isEndless ? throw EndlessPolling(site, value) : isPlain;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryWritePlain(ulong address, int bytes, ulong value)
    {
        if (PlainSlotAt(address, bytes) is not { Writer: not null, Gates: [] } slot || _gate.TryPass() is not { } pass)
        {
            return false;
        }

        bool isPlain = IsUndisturbed(slot);
        if (isPlain)
        {
            Store(slot.Storage, slot.Mask, slot.Rules.AfterWrite(_state.Get(slot.Storage, slot.Mask), value));
        }

        pass.Leave();
        return isPlain;
    }
}
