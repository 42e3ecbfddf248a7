using System.Runtime.CompilerServices;
using Svd.Firmware;

namespace Svd.Stm32.Drivers;

/// <summary>
/// A <see cref="PublicKeyAccelerator"/> whose operations sleep until its interrupt. One runs at a time, and a further
/// one is <see cref="Status.Busy"/>. One that is cancelled or times out is aborted, and the RAM is wiped. Leave the
/// operands unchanged until it ends. <see cref="PublicKeyAccelerator.ToAsync"/> makes it.
/// </summary>
public sealed class AsyncPublicKeyAccelerator
{
    private readonly PkaEngine _engine;
    private readonly InterruptSignal _interrupt;
    private Turn _turn;

    internal AsyncPublicKeyAccelerator(PkaEngine engine, InterruptSignal interrupt) =>
        (_engine, _interrupt) = (engine, interrupt);

    private PkaSteps Steps => new(_engine);

    /// <summary>As <see cref="PublicKeyAccelerator.ModPow"/>.</summary>
    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    public async ValueTask<Status> ModPowAsync(
        ReadOnlyMemory<byte> value,
        ReadOnlyMemory<byte> exponent,
        ReadOnlyMemory<byte> modulus,
        Memory<byte> result,
        TimeSpan? timeout = null,
        CancellationToken cancellationToken = default
    )
    {
        if (_turn.Take() != Status.Ok)
        {
            return Status.Busy;
        }

        Status status = Steps.PutPower(value.Span, exponent.Span, modulus.Span, result.Length);
        if (status == Status.Ok)
        {
            Status run = await RunAsync(PkaMode.ModularExponentiation, new(timeout, cancellationToken));
            status = Steps.GetPower(run, modulus.Span, result.Span);
        }

        return End(status);
    }

    /// <summary>As <see cref="PublicKeyAccelerator.RsaCrt"/>.</summary>
    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    public async ValueTask<Status> RsaCrtAsync(
        ReadOnlyMemory<byte> value,
        ReadOnlyMemory<byte> p,
        ReadOnlyMemory<byte> q,
        ReadOnlyMemory<byte> dp,
        ReadOnlyMemory<byte> dq,
        ReadOnlyMemory<byte> inverseQ,
        Memory<byte> result,
        TimeSpan? timeout = null,
        CancellationToken cancellationToken = default
    )
    {
        if (_turn.Take() != Status.Ok)
        {
            return Status.Busy;
        }

        Status status = Steps.PutCrt(value.Span, p.Span, q.Span, dp.Span, dq.Span, inverseQ.Span, result.Length);
        if (status == Status.Ok)
        {
            Status run = await RunAsync(PkaMode.RsaCrt, new(timeout, cancellationToken));
            status = Steps.GetCrt(run, result.Span);
        }

        return End(status);
    }

    /// <summary>As <see cref="PublicKeyAccelerator.CheckPoint"/>.</summary>
    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    public async ValueTask<Status> CheckPointAsync(
        Curve curve,
        ReadOnlyMemory<byte> point,
        TimeSpan? timeout = null,
        CancellationToken cancellationToken = default
    ) => _turn.Take() == Status.Ok ? End(await CheckAsync(curve, point, new(timeout, cancellationToken))) : Status.Busy;

    /// <summary>As <see cref="PublicKeyAccelerator.MultiplyPoint"/>.</summary>
    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    public async ValueTask<Status> MultiplyPointAsync(
        Curve curve,
        ReadOnlyMemory<byte> scalar,
        ReadOnlyMemory<byte> point,
        Memory<byte> result,
        TimeSpan? timeout = null,
        CancellationToken cancellationToken = default
    )
    {
        if (_turn.Take() != Status.Ok)
        {
            return Status.Busy;
        }

        Deadline deadline = new(timeout, cancellationToken);
        Status status = Steps.CheckScalar(curve, scalar.Span, result.Length);
        status = status == Status.Ok && !point.IsEmpty ? await CheckAsync(curve, point, deadline) : status;
        if (status == Status.Ok)
        {
            Steps.PutProduct(curve, scalar.Span, point.Span);
            Status run = await RunAsync(PkaMode.ScalarMultiplication, deadline);
            status = Steps.GetProduct(run, result.Span);
        }

        return End(status);
    }

    /// <summary>As <see cref="PublicKeyAccelerator.SignHash"/>.</summary>
    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    public async ValueTask<Status> SignHashAsync(
        Curve curve,
        ReadOnlyMemory<byte> privateKey,
        ReadOnlyMemory<byte> nonce,
        ReadOnlyMemory<byte> hash,
        Memory<byte> signature,
        TimeSpan? timeout = null,
        CancellationToken cancellationToken = default
    )
    {
        if (_turn.Take() != Status.Ok)
        {
            return Status.Busy;
        }

        Status status = Steps.PutSigning(curve, privateKey.Span, nonce.Span, hash.Span, signature.Length);
        if (status == Status.Ok)
        {
            Status run = await RunAsync(PkaMode.Sign, new(timeout, cancellationToken));
            status = Steps.GetSignature(run, signature.Span);
        }

        return End(status);
    }

    /// <summary>As <see cref="PublicKeyAccelerator.VerifyHash"/>.</summary>
    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    public async ValueTask<Status> VerifyHashAsync(
        Curve curve,
        ReadOnlyMemory<byte> publicKey,
        ReadOnlyMemory<byte> hash,
        ReadOnlyMemory<byte> signature,
        TimeSpan? timeout = null,
        CancellationToken cancellationToken = default
    )
    {
        if (_turn.Take() != Status.Ok)
        {
            return Status.Busy;
        }

        Deadline deadline = new(timeout, cancellationToken);
        Status status = Steps.CheckSignature(curve, hash.Span, signature.Span);
        status = status == Status.Ok ? await CheckAsync(curve, publicKey, deadline) : status;
        if (status == Status.Ok)
        {
            Steps.PutVerification(curve, publicKey.Span, hash.Span, signature.Span);
            Status run = await RunAsync(PkaMode.Verify, deadline);
            status = Steps.GetVerdict(run);
        }

        return End(status);
    }

    private Status End(Status status)
    {
        _turn.End();
        return status;
    }

    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    private async ValueTask<Status> CheckAsync(Curve curve, ReadOnlyMemory<byte> point, Deadline deadline)
    {
        Status status = Steps.PutPrime(curve, point.Span);
        if (status == Status.Ok)
        {
            Status run = await RunAsync(PkaMode.MontgomeryParameter, deadline);
            status = Steps.PutCheck(run, curve, point.Span);
        }

        if (status == Status.Ok)
        {
            Status run = await RunAsync(PkaMode.PointCheck, deadline);
            status = Steps.GetCheck(run);
        }

        return status;
    }

    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    private async ValueTask<Status> RunAsync(PkaMode mode, Deadline deadline)
    {
        if (deadline.IsCancelled)
        {
            return Status.Cancelled;
        }

        _engine.Start(mode, interrupts: true);
        Status outcome;
        while ((outcome = _engine.Outcome()) == Status.Busy)
        {
            if (InterruptSignal.Check(deadline) is not Status.Ok and var end)
            {
                _engine.Abort();
                return end;
            }

            await _interrupt.WaitAsync(deadline);
        }

        _engine.EndInterrupts();
        return outcome;
    }
}
