using static Svd.Stm32.Drivers.PkaLayout;

namespace Svd.Stm32.Drivers;

internal readonly partial struct PkaSteps
{
    private const int Negative = 1;

    /// <summary>Both curves have a = -3.</summary>
    private static ReadOnlySpan<byte> MagnitudeOfA => [3];

    /// <summary>For the Montgomery parameter, which checking the point needs.</summary>
    public Status PutPrime(Curve curve, ReadOnlySpan<byte> point)
    {
        CurveValues values = new(curve);
        int size = values.Size;
        if (!Suits(values, point.Length))
        {
            return Status.InvalidArgument;
        }

        if (!BigEndian.IsLess(point[..size], values.Prime) || !BigEndian.IsLess(point[size..], values.Prime))
        {
            return Status.NotOnCurve;
        }

        engine.Put(Montgomery.Bits, 8 * size);
        engine.Put(Montgomery.Modulus, values.Prime, size);
        return Status.Ok;
    }

    public Status PutCheck(Status run, Curve curve, ReadOnlySpan<byte> point)
    {
        if (run != Status.Ok)
        {
            return engine.Finish(run);
        }

        CurveValues values = new(curve);
        int size = values.Size;
        Span<byte> parameter = stackalloc byte[CurveValues.LargestSize];
        engine.Get(Montgomery.Result, parameter[..size]);
        engine.Put(Check.MontgomeryParameter, parameter[..size], size);
        engine.Put(Check.Bits, 8 * size);
        engine.Put(Check.ASign, Negative);
        engine.Put(Check.A, MagnitudeOfA, size);
        engine.Put(Check.B, values.B, size);
        engine.Put(Check.Prime, values.Prime, size);
        PutPair(Check.X, Check.Y, point);
        return Status.Ok;
    }

    public Status GetCheck(Status run) => engine.Finish(Outcome(run, Check.Outcome, Status.NotOnCurve));

    public Status CheckScalar(Curve curve, ReadOnlySpan<byte> scalar, int pairLength)
    {
        CurveValues values = new(curve);
        return Suits(values, pairLength) && BigEndian.IsPositiveBelow(scalar, values.Order)
            ? Status.Ok
            : Status.InvalidArgument;
    }

    public void PutProduct(Curve curve, ReadOnlySpan<byte> scalar, ReadOnlySpan<byte> point)
    {
        CurveValues values = new(curve);
        PutMultiplication(values, scalar, point.IsEmpty ? values.Generator : point);
    }

    public Status GetProduct(Status run, Span<byte> result) =>
        GetPair(Outcome(run, Multiply.Outcome, Status.HardwareError), Multiply.ResultX, Multiply.ResultY, result);

    public Status PutSigning(
        Curve curve,
        ReadOnlySpan<byte> privateKey,
        ReadOnlySpan<byte> nonce,
        ReadOnlySpan<byte> hash,
        int signatureLength
    )
    {
        CurveValues values = new(curve);
        if (
            !Suits(values, signatureLength)
            || hash.IsEmpty
            || !BigEndian.IsPositiveBelow(privateKey, values.Order)
            || !BigEndian.IsPositiveBelow(nonce, values.Order)
        )
        {
            return Status.InvalidArgument;
        }

        PutMultiplication(values, nonce, values.Generator);
        engine.Put(Sign.Hash, hash[..Math.Min(hash.Length, values.Size)], values.Size);
        engine.Put(Sign.Key, privateKey, values.Size);
        return Status.Ok;
    }

    public Status GetSignature(Status run, Span<byte> signature) =>
        GetPair(Outcome(run, Sign.Outcome, Status.HardwareError), Sign.R, Sign.S, signature);

    public Status CheckSignature(Curve curve, ReadOnlySpan<byte> hash, ReadOnlySpan<byte> signature)
    {
        CurveValues values = new(curve);
        if (!Suits(values, signature.Length) || hash.IsEmpty)
        {
            return Status.InvalidArgument;
        }

        bool isInRange =
            BigEndian.IsPositiveBelow(signature[..values.Size], values.Order)
            && BigEndian.IsPositiveBelow(signature[values.Size..], values.Order);
        return isInRange ? Status.Ok : Status.BadSignature;
    }

    public void PutVerification(
        Curve curve,
        ReadOnlySpan<byte> publicKey,
        ReadOnlySpan<byte> hash,
        ReadOnlySpan<byte> signature
    )
    {
        CurveValues values = new(curve);
        int size = values.Size;
        engine.Put(Verify.OrderBits, 8 * size);
        engine.Put(Verify.Bits, 8 * size);
        engine.Put(Verify.ASign, Negative);
        engine.Put(Verify.A, MagnitudeOfA, size);
        engine.Put(Verify.Prime, values.Prime, size);
        engine.Put(Verify.Order, values.Order, size);
        engine.Put(Verify.Hash, hash[..Math.Min(hash.Length, size)], size);
        PutPair(Verify.X, Verify.Y, values.Generator);
        PutPair(Verify.KeyX, Verify.KeyY, publicKey);
        PutPair(Verify.R, Verify.S, signature);
    }

    public Status GetVerdict(Status run) => engine.Finish(Outcome(run, Verify.Outcome, Status.BadSignature));

    private bool Suits(CurveValues values, int pairLength) =>
        engine.IsOpen && values.Size > 0 && pairLength == 2 * values.Size;

    private Status Outcome(Status run, int outcome, Status refusal) =>
        run != Status.Ok
            ? run
            : engine.Get(outcome) switch
            {
                Success => Status.Ok,
                Refusal => refusal,
                _ => Status.HardwareError,
            };

    private void PutMultiplication(CurveValues values, ReadOnlySpan<byte> scalar, ReadOnlySpan<byte> point)
    {
        int size = values.Size;
        engine.Put(Multiply.OrderBits, 8 * size);
        engine.Put(Multiply.Bits, 8 * size);
        engine.Put(Multiply.ASign, Negative);
        engine.Put(Multiply.A, MagnitudeOfA, size);
        engine.Put(Multiply.B, values.B, size);
        engine.Put(Multiply.Prime, values.Prime, size);
        engine.Put(Multiply.Order, values.Order, size);
        engine.Put(Multiply.K, scalar, size);
        PutPair(Multiply.X, Multiply.Y, point);
    }

    private void PutPair(int first, int second, ReadOnlySpan<byte> pair)
    {
        int size = pair.Length / 2;
        engine.Put(first, pair[..size], size);
        engine.Put(second, pair[size..], size);
    }

    private Status GetPair(Status status, int first, int second, Span<byte> pair)
    {
        if (status == Status.Ok)
        {
            engine.Get(first, pair[..(pair.Length / 2)]);
            engine.Get(second, pair[(pair.Length / 2)..]);
        }

        return engine.Finish(status);
    }
}
