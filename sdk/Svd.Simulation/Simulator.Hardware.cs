using System.Diagnostics.CodeAnalysis;

namespace Svd.Simulation;

// The hardware's side: nothing here is traced, checked against access rights, or has side effects.
public sealed partial class Simulator
{
    /// <summary>
    /// In a hook, the register's bits that the access covers: all of them, or for <c>Write8(x, 1)</c> on a
    /// little-endian chip 0xFF00. Elsewhere 0.
    /// </summary>
    public ulong AccessMask
    {
        get
        {
            using (_gate.Enter())
            {
                return field;
            }
        }
        private set;
    }

    /// <summary>The register's stored value; for a write-only one, what was last written.</summary>
    public TValue Peek<TValue>(IRegister<TValue> register)
        where TValue : unmanaged
    {
        Slot slot = SlotOf(register);
        using (_gate.Enter())
        {
            Mirror(slot);
            return register.FromBits(_state.Get(StorageOf(register, slot), slot.Mask));
        }
    }

    /// <summary>Stores a whole value, as the hardware would.</summary>
    public void Poke<TValue>(IRegister<TValue> register, TValue value)
        where TValue : unmanaged => Poke(register, ulong.MaxValue, ValueBits.Of(value));

    /// <summary>Stores one flag, also a read-only one: <c>chip.Set(USART1.SR, sr => sr.RXNE, true)</c>.</summary>
    public void Set<TValue>(IRegister<TValue> register, Func<TValue, bool> field, bool value)
        where TValue : unmanaged => Set(register, bits => field(bits) ? 1ul : 0, value ? 1ul : 0);

    /// <summary>Stores one field that has an enum, also a read-only one.</summary>
    public void Set<TValue, TEnum>(IRegister<TValue> register, Func<TValue, TEnum> field, TEnum value)
        where TValue : unmanaged
        where TEnum : unmanaged, Enum =>
        Set(register, bits => ValueBits.OfScalar(field(bits)), ValueBits.OfScalar(value));

    /// <summary>Stores one numeric field, also a read-only one.</summary>
    public void Set<TValue>(IRegister<TValue> register, Func<TValue, ulong> field, ulong value)
        where TValue : unmanaged
    {
        ArgumentNullException.ThrowIfNull(register);
        ArgumentNullException.ThrowIfNull(field);
        (ulong mask, ulong bits) = FieldProbe.Place(register, field, value);
        Poke(register, mask, bits);
    }

    /// <summary>
    /// Runs <paramref name="hook"/> before each read of the register, so that it can set what the read gives.
    /// </summary>
    public void OnRead<TValue>(IRegister<TValue> register, Action hook)
        where TValue : unmanaged
    {
        ArgumentNullException.ThrowIfNull(hook);
        using (_gate.Enter())
        {
            (_hooks[SlotOf(register).Index] ??= new()).Read += _ => hook();
        }
    }

    /// <summary>
    /// Runs <paramref name="hook"/> after each write to the register, with the value as it was written. After a write
    /// to a part, the rest is as stored, with write-only and side-effect bits at their do-nothing value. After a write
    /// to an atomic alias, it is the value that <c>Modify</c> would have written.
    /// </summary>
    public void OnWrite<TValue>(IRegister<TValue> register, Action<TValue> hook)
        where TValue : unmanaged
    {
        ArgumentNullException.ThrowIfNull(hook);
        using (_gate.Enter())
        {
            (_hooks[SlotOf(register).Index] ??= new()).Write += bits => hook(register.FromBits(bits));
        }
    }

    /// <summary>One line for each register, by address: <c>0x40011000 USART1.SR = 0x000000C0 { TXE, TC }</c>.</summary>
    public IReadOnlyList<string> Dump()
    {
        using (_gate.Enter())
        {
            foreach (Slot slot in _layout.Slots)
            {
                Mirror(slot);
            }

            return
            [
                .. _layout.Slots.Select(slot => Line(slot.Reader ?? slot.First, _state.Get(slot.Storage, slot.Mask))),
            ];
        }

        static string Line(Site site, ulong value) =>
            $"0x{site.Address:X8} {site.Name} = {site.Shape.Describe(value, isWrite: false)}";
    }

    private static int StorageOf<TValue>(IRegister<TValue> register, Slot slot)
        where TValue : unmanaged => register.IsWriteOnly && slot.Latch >= 0 ? slot.Latch : slot.Storage;

    private void RunHook(Hooks hooks, Action<ulong> hook, Lanes lanes, ulong value)
    {
        (ulong outer, Simulator? outerChip) = (AccessMask, s_chipInHook);
        (AccessMask, s_chipInHook) = (lanes.Mask, this);
        try
        {
            hooks.Run(hook, value);
        }
        finally
        {
            (AccessMask, s_chipInHook) = (outer, outerChip);
        }
    }

    private void Poke<TValue>(IRegister<TValue> register, ulong mask, ulong bits)
        where TValue : unmanaged
    {
        Slot slot = SlotOf(register);
        using (_gate.Enter())
        {
            Store(StorageOf(register, slot), slot.Mask & mask, bits);
            if (slot.IsOfProcessor)
            {
                _processor.Registers.Poke(slot.First.Address, slot.Mask & mask, bits);
            }
        }

        if (slot.IsOfProcessor)
        {
            _processor.RunHandlers();
        }
    }

    private Slot SlotOf<TValue>([NotNull] IRegister<TValue>? register)
        where TValue : unmanaged
    {
        ArgumentNullException.ThrowIfNull(register);
        return _layout.Find(register.Address, register.Bytes);
    }
}
