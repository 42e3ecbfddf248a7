using System.Runtime.CompilerServices;

namespace Svd.Simulation;

// What a program's write does.
public sealed partial class Simulator
{
    /// <inheritdoc/>
    /// <exception cref="SimulationException">No writable register is there.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(ulong address, int bytes, ulong value)
    {
        if (!TryWritePlain(address, bytes, value))
        {
            WriteByAllRules(address, bytes, value);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void WriteByAllRules(ulong address, int bytes, ulong value)
    {
        if (_memory?.TryWrite(address, bytes, value) == true)
        {
            return;
        }

        AccessNote access = AccessNote.Of(address, bytes);
        if (_layout.TryFind(access.Register, access.RegisterBytes) is { } slot)
        {
            Site site = slot.WriterFor(access.Handle) ?? throw Refusal(slot, "read-only, but was written");
            Write(slot, site, Lanes.Of(access, _layout.IsBigEndian), value, alias: default);
        }
        else if (_layout.TryFindAlias(address, out (Site Site, Alias Alias) found) && found.Site.Shape.Bytes == bytes)
        {
            Write(_layout.Find(found.Site.Address, bytes), found.Site, new(0, (byte)bytes, 0), value, found.Alias);
        }
        else
        {
            WriteUnlisted(access, address, bytes, value);
        }
    }

    private void Write(Slot slot, Site site, Lanes lanes, ulong value, Alias alias)
    {
        ulong carried = lanes.Place(value);
        (ulong keyMask, ulong key) = site.Shape.Key;
        bool lacksKey = (carried & keyMask) != key;
        using (EnterAsProgram())
        {
            if (TraceLimit > 0)
            {
                Record(new(site, lanes, isWrite: true, lanes.Extract(carried)) { Alias = alias, LacksKey = lacksKey });
            }

            if (lacksKey)
            {
                return;
            }

            ulong stored = _state.Get(slot.Storage, slot.Mask);
            ulong written =
                alias.Kind == AliasKind.None
                    ? carried
                    : (alias.AsPlainWrite(slot.Rules, stored, carried) & ~keyMask) | key;
            Apply(slot, lanes, stored, written);
        }

        RunDueHandlers();
    }

    private void Apply(Slot slot, Lanes lanes, ulong stored, ulong written)
    {
        ulong frozen = slot.Rules.Once == 0 ? 0 : SpendWriteOnce(slot, lanes.Mask);
        Store(slot.Storage, lanes.Mask & ~frozen, slot.Rules.AfterWrite(stored, written));
        if (slot.Latch >= 0)
        {
            Store(slot.Latch, lanes.Mask & ~frozen, written);
        }

        foreach ((ResetGate gate, Slot done) in slot.Gates)
        {
            bool isHeld = _state.Get(slot.Storage, gate.ResetMask) != 0;
            Store(done.Storage, gate.DoneMask, isHeld ? 0 : gate.DoneMask);
        }

        if (slot.IsOfProcessor)
        {
            WriteProcessor(slot.First.Address + lanes.Offset, lanes.Bytes, lanes.Extract(written));
        }

        if (_hooks[slot.Index] is { Write: { } hook } hooks)
        {
            // A hook takes a whole value, so the other lanes have to look as if nothing were asked of them.
            ulong otherLanes = slot.Rules.IdleWrite(stored) & ~lanes.Mask;
            _poll.NoteChange();
            RunHook(hooks, hook, lanes, written | otherLanes);
        }
    }

    /// <summary>Counts a write to these lanes, and gives the write-once bits that had theirs before.</summary>
    private ulong SpendWriteOnce(Slot slot, ulong lanes)
    {
        ulong earlier = _lanesWrittenOnce.GetValueOrDefault(slot);
        _lanesWrittenOnce[slot] = earlier | lanes;
        return slot.Rules.Once & earlier;
    }
}
