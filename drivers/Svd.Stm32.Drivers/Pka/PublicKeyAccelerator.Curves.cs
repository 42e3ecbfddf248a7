namespace Svd.Stm32.Drivers;

// A point is X and then Y, and a signature is R and then S, each as long as the curve's prime.
public readonly partial struct PublicKeyAccelerator
{
    /// <summary>
    /// Gives <see cref="Status.Ok"/> or <see cref="Status.NotOnCurve"/> for a point, which is X and then Y.
    /// </summary>
    public Status CheckPoint(Curve curve, ReadOnlySpan<byte> point)
    {
        Status status = Steps.PutPrime(curve, point);
        status = status == Status.Ok ? Steps.PutCheck(_engine.Run(PkaMode.MontgomeryParameter), curve, point) : status;
        return status == Status.Ok ? Steps.GetCheck(_engine.Run(PkaMode.PointCheck)) : status;
    }

    /// <summary>
    /// Multiplies a point, after checking that it is on the curve: a point of another curve could leak the scalar.
    /// </summary>
    /// <param name="curve">The curve.</param>
    /// <param name="scalar">Above 0 and below the curve's order.</param>
    /// <param name="point">X and then Y; empty for the curve's generator, which makes a public key.</param>
    /// <param name="result">For X and then Y.</param>
    public Status MultiplyPoint(Curve curve, ReadOnlySpan<byte> scalar, ReadOnlySpan<byte> point, Span<byte> result)
    {
        Status status = Steps.CheckScalar(curve, scalar, result.Length);
        status = status == Status.Ok && !point.IsEmpty ? CheckPoint(curve, point) : status;
        if (status != Status.Ok)
        {
            return status;
        }

        Steps.PutProduct(curve, scalar, point);
        return Steps.GetProduct(_engine.Run(PkaMode.ScalarMultiplication), result);
    }

    /// <summary>Makes an ECDSA signature.</summary>
    /// <param name="curve">The curve.</param>
    /// <param name="privateKey">Above 0 and below the curve's order.</param>
    /// <param name="nonce">
    /// In the same range, secret, uniformly random and never used again. A weak nonce gives the key away.
    /// </param>
    /// <param name="hash">The message's hash. One that is longer than the curve is cut, as the standard says.</param>
    /// <param name="signature">For R and then S.</param>
    public Status SignHash(
        Curve curve,
        ReadOnlySpan<byte> privateKey,
        ReadOnlySpan<byte> nonce,
        ReadOnlySpan<byte> hash,
        Span<byte> signature
    ) =>
        Steps.PutSigning(curve, privateKey, nonce, hash, signature.Length) is not Status.Ok and var refusal
            ? refusal
            : Steps.GetSignature(_engine.Run(PkaMode.Sign), signature);

    /// <summary>Gives <see cref="Status.Ok"/> only for a valid ECDSA signature by a key that is on the curve.</summary>
    /// <param name="curve">The curve.</param>
    /// <param name="publicKey">X and then Y.</param>
    /// <param name="hash">The message's hash.</param>
    /// <param name="signature">R and then S.</param>
    public Status VerifyHash(
        Curve curve,
        ReadOnlySpan<byte> publicKey,
        ReadOnlySpan<byte> hash,
        ReadOnlySpan<byte> signature
    )
    {
        Status status = Steps.CheckSignature(curve, hash, signature);
        status = status == Status.Ok ? CheckPoint(curve, publicKey) : status;
        if (status != Status.Ok)
        {
            return status;
        }

        Steps.PutVerification(curve, publicKey, hash, signature);
        return Steps.GetVerdict(_engine.Run(PkaMode.Verify));
    }
}
