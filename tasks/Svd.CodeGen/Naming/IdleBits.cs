namespace Svd.CodeGen;

/// <summary>The bits that act when written as 1, and those that act when written as 0.</summary>
internal readonly record struct IdleBits(ulong ActOnOne, ulong ActOnZero)
{
    public ulong All => ActOnOne | ActOnZero;

    /// <summary>The bits with a write effect. The register's own effect covers bits without a field.</summary>
    public static IdleBits OfEffects(Register register)
    {
        (ulong described, ulong actOnOne, ulong actOnZero) = (0, 0, 0);
        foreach (Field field in register.Fields)
        {
            if (field.ElementBehaviours is null)
            {
                Add(field.Mask, field.WriteEffect);
                continue;
            }

            foreach (Field element in field.Elements())
            {
                Add(element.Mask, element.WriteEffect);
            }
        }

        Add(~described, register.WriteEffect);
        ulong all = Bits.Mask(register.Size);
        return new(actOnOne & all, actOnZero & all);

        void Add(ulong mask, WriteEffect effect)
        {
            described |= mask;
            actOnOne |= effect.ActsOnOne() ? mask : 0;
            actOnZero |= effect.ActsOnZero() ? mask : 0;
        }
    }

    /// <summary>The bits of write keys. A key is what its field must hold for the other fields to count.</summary>
    public static IdleBits OfKeys(Register register) => Holding(register, field => field.WriteKey);

    /// <summary>The bits of fields that take a stated value unless they are assigned.</summary>
    public static IdleBits OfDefaults(Register register) => Holding(register, field => field.WriteDefault);

    /// <summary>Adds the bits of <paramref name="other"/> that are not settled here.</summary>
    public IdleBits With(IdleBits other) =>
        new(ActOnOne | (other.ActOnOne & ~All), ActOnZero | (other.ActOnZero & ~All));

    public ulong AppliedTo(ulong value) => (value & ~ActOnOne) | ActOnZero;

    private static IdleBits Holding(Register register, Func<Field, ulong?> valueOf)
    {
        IdleBits held = default;
        foreach (Field field in register.Fields)
        {
            if (valueOf(field) << field.BitOffset is { } ones)
            {
                held = held.With(new(field.Mask & ~ones, ones));
            }
        }

        return held;
    }
}
