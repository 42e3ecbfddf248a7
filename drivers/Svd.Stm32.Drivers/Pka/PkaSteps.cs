using static Svd.Stm32.Drivers.PkaLayout;

namespace Svd.Stm32.Drivers;

/// <summary>
/// What comes before and after each run of the engine, which the caller polls or awaits. A <c>Put</c> that fails leaves
/// nothing in the RAM, and a <c>Get</c> wipes it.
/// </summary>
internal readonly partial struct PkaSteps(PkaEngine engine)
{
    private const int LongestModulus = 4160 / 8;

    public Status PutPower(
        ReadOnlySpan<byte> value,
        ReadOnlySpan<byte> exponent,
        ReadOnlySpan<byte> modulus,
        int resultLength
    )
    {
        int size = modulus.Length;
        if (
            !engine.IsOpen
            || size > LongestModulus
            || resultLength != size
            || value.Length > size
            || exponent.Length > size
            || !BigEndian.IsModulus(modulus)
            || !BigEndian.IsLess(value, modulus)
            || !BigEndian.IsLess(default, exponent)
        )
        {
            return Status.InvalidArgument;
        }

        int zeros = LeadingZeros(modulus);
        int used = size - zeros;
        engine.Put(Power.ExponentBits, 8 * exponent.Length);
        engine.Put(Power.Bits, (8 * (used - 1)) + System.Numerics.BitOperations.Log2((uint)modulus[zeros]) + 1);
        engine.Put(Power.Base, value, used);
        engine.Put(Power.Exponent, exponent, exponent.Length);
        engine.Put(Power.Modulus, modulus, used);
        return Status.Ok;
    }

    public Status GetPower(Status run, ReadOnlySpan<byte> modulus, Span<byte> result)
    {
        if (run == Status.Ok)
        {
            int zeros = LeadingZeros(modulus);
            result.Clear();
            engine.Get(Power.Result, result[zeros..]);
        }

        return engine.Finish(run);
    }

    public Status PutCrt(
        ReadOnlySpan<byte> value,
        ReadOnlySpan<byte> p,
        ReadOnlySpan<byte> q,
        ReadOnlySpan<byte> dp,
        ReadOnlySpan<byte> dq,
        ReadOnlySpan<byte> inverseQ,
        int resultLength
    )
    {
        int half = p.Length;
        if (
            !engine.IsOpen
            || 2 * half > LongestModulus
            || q.Length != half
            || value.Length != 2 * half
            || resultLength != 2 * half
            || !BigEndian.IsModulus(p)
            || !BigEndian.IsModulus(q)
            || !BigEndian.IsPositiveBelow(dp, p)
            || !BigEndian.IsPositiveBelow(dq, q)
            || !BigEndian.IsPositiveBelow(inverseQ, p)
        )
        {
            return Status.InvalidArgument;
        }

        engine.Put(Crt.Bits, 8 * value.Length);
        engine.Put(Crt.DP, dp, half);
        engine.Put(Crt.DQ, dq, half);
        engine.Put(Crt.InverseQ, inverseQ, half);
        engine.Put(Crt.P, p, half);
        engine.Put(Crt.Q, q, half);
        engine.Put(Crt.Base, value, value.Length);
        return Status.Ok;
    }

    public Status GetCrt(Status run, Span<byte> result)
    {
        if (run == Status.Ok)
        {
            engine.Get(Crt.Result, result);
        }

        return engine.Finish(run);
    }

    /// <summary>The engine wants the modulus's own length.</summary>
    private static int LeadingZeros(ReadOnlySpan<byte> modulus)
    {
        int zeros = 0;
        while (modulus[zeros] == 0)
        {
            zeros++;
        }

        return zeros;
    }
}
