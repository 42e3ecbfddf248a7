namespace Svd.Simulation;

/// <summary>What reads and writes do to each bit of the registers that share one address and width.</summary>
internal sealed class BitRules
{
    private readonly ulong[] _written = new ulong[(int)WriteEffect.Set + 1];
    private readonly ulong _clearedByRead;
    private readonly ulong _setByRead;
    private readonly ulong _idleAsZero;
    private readonly ulong _idleAsOne;

    public BitRules(IEnumerable<RegisterShape> views)
    {
        List<(ulong Mask, Behaviour Behaviour)> parts = [];
        foreach (RegisterShape view in views)
        {
            parts.AddRange(
                view.Fields.Count == 0
                    ? [(view.Mask, view.Behaviour)]
                    : view.Fields.Select(field => (field.Mask, Within(view, field)))
            );
        }

        ulong readable = MaskOf(part => part.CanRead);
        Unreadable = MaskOf(_ => true) & ~readable;
        Once = MaskOf(part => part.Access is Access.WriteOnce or Access.ReadWriteOnce);
        _clearedByRead = MaskOf(part => part.Read == ReadEffect.Clear);
        _setByRead = MaskOf(part => part.Read == ReadEffect.Set);

        ulong writeOnly = MaskOf(part => !part.CanRead) & ~MaskOf(part => part.CanRead && part.CanWrite);
        ActOnOne = MaskOf(part => part.CanWrite && part.ActsOnOne);
        _idleAsZero = writeOnly | ActOnOne;
        _idleAsOne = MaskOf(part => part.CanWrite && part.ActsOnZero);

        // A plain write-only field over a read-only one is another flip-flop, so it must not change what is read.
        ulong claimed = 0;
        for (WriteEffect effect = WriteEffect.Set; effect >= WriteEffect.None; effect--)
        {
            ulong bits =
                effect == WriteEffect.None
                    ? MaskOf(part => part.CanWrite && part.CanRead) | (MaskOf(part => part.CanWrite) & ~readable)
                    : MaskOf(part => part.CanWrite && part.Write == effect);
            _written[(int)effect] = bits & ~claimed;
            claimed |= bits;
        }

        HasWriteEffects = claimed != _written[0];

        ulong MaskOf(Func<Behaviour, bool> test) =>
            parts.Where(part => test(part.Behaviour)).Aggregate(0ul, (mask, part) => mask | part.Mask);
    }

    /// <summary>Write-only bits, which read as 0.</summary>
    public ulong Unreadable { get; }

    /// <summary>Bits that take only the first write after reset.</summary>
    public ulong Once { get; }

    /// <summary>Bits for which a written 1 does something, rather than being kept.</summary>
    public ulong ActOnOne { get; }

    /// <summary>Whether accesses only load and store bits.</summary>
    public bool IsStorage => !HasWriteEffects && (Once | _clearedByRead | _setByRead) == 0;

    private bool HasWriteEffects { get; }

    public ulong AfterRead(ulong stored) => (stored & ~_clearedByRead) | _setByRead;

    /// <summary>The value to write that keeps every setting and sets nothing off.</summary>
    public ulong IdleWrite(ulong stored) => (stored & ~_idleAsZero) | _idleAsOne;

    public ulong AfterWrite(ulong stored, ulong value)
    {
        ulong next = (stored & ~_written[0]) | (value & _written[0]);
        if (HasWriteEffects)
        {
            next &= ~(
                Acting(WriteEffect.OneToClear, WriteEffect.ZeroToClear, value) | _written[(int)WriteEffect.Clear]
            );
            next |= Acting(WriteEffect.OneToSet, WriteEffect.ZeroToSet, value) | _written[(int)WriteEffect.Set];
            next ^= Acting(WriteEffect.OneToToggle, WriteEffect.ZeroToToggle, value);
        }

        return next;
    }

    /// <summary>A register's access limits its fields'.</summary>
    private static Behaviour Within(RegisterShape register, FieldShape field) =>
        register.Behaviour is { CanRead: true, CanWrite: true }
            ? field.Behaviour
            : field.Behaviour with
            {
                Access = register.Behaviour.Access,
            };

    private ulong Acting(WriteEffect onOne, WriteEffect onZero, ulong value) =>
        (value & _written[(int)onOne]) | (~value & _written[(int)onZero]);
}
