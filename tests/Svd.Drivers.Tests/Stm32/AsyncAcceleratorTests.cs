using System.Numerics;
using System.Security.Cryptography;
using H533;
using static H533.Peripherals;

namespace Svd.Tests;

public class AsyncAcceleratorTests
{
    private static readonly TimeSpan s_operation = TimeSpan.FromMilliseconds(3);
    private static readonly byte[] s_two = [2];
    private static readonly byte[] s_ten = [10];
    private static readonly byte[] s_modulus = [101];

    [Fact]
    public void The_operation_can_end_at_any_moment() =>
        Moments.Each(
            least: 25,
            moment =>
            {
                using var chip = Open(out _, out var pka);
                byte[] result = new byte[1];
                bool hasEnded = false;
                void Pass()
                {
                    hasEnded = chip.Peek(PKA.SR).BUSY;
                    chip.Advance(s_operation);
                }

                var status = moment.Run(
                    chip,
                    () => pka.ModPowAsync(s_two, s_ten, s_modulus, result),
                    Pass,
                    () =>
                    {
                        Assert.False(hasEnded, "The interrupt was lost.");
                        Pass();
                    }
                );

                Assert.Equal((Status.Ok, 1024 % 101), (status, result[0]));
                AssertIdle(chip);
            },
            IsWithinWiping
        );

    [Fact]
    public void An_operation_that_is_cancelled_at_any_moment_is_aborted_and_wiped() =>
        Moments.Each(
            least: 25,
            moment =>
            {
                using var chip = Open(out var model, out var pka);
                byte[] result = new byte[1];
                bool hasEnded = false;

                var status = moment.Run(
                    chip,
                    () => pka.ModPowAsync(s_two, s_ten, s_modulus, result, null, moment.Token),
                    moment.Cancel,
                    () =>
                    {
                        Assert.False(moment.HasCome, "The cancellation was lost.");
                        chip.Advance(s_operation);
                        hasEnded = true;
                    }
                );

                Assert.Equal(hasEnded ? (Status.Ok, 14) : (Status.Cancelled, 0), (status, result[0]));
                AssertIdle(chip);
                model.OperationTime = TimeSpan.Zero;
                Assert.Equal(Status.Ok, moment.Thread.Finish(pka.ModPowAsync(s_ten, s_two, s_modulus, result)));
                Assert.Equal(100, result[0]);
            },
            IsWithinWiping
        );

    [Fact]
    public void Every_operation_agrees_with_the_framework()
    {
        using var thread = new OneThread();
        using var chip = Open(out _, out var pka);
        byte[] secret = [.. Enumerable.Range(1, 32).Select(value => (byte)value)];
        using var key = ECDsa.Create(new ECParameters { Curve = ECCurve.NamedCurves.nistP256, D = secret });
        ECPoint expected = key.ExportParameters(false).Q;
        (byte[] point, byte[] signature, byte[] hash) = (new byte[64], new byte[64], SHA256.HashData(secret));

        Assert.Equal(Status.Ok, Run(pka.MultiplyPointAsync(Curve.P256, secret, default, point, null, default)));
        Assert.Equal([.. expected.X, .. expected.Y], point);
        Assert.Equal(Status.Ok, Run(pka.CheckPointAsync(Curve.P256, point, null, default)));
        Assert.Equal(
            Status.NotOnCurve,
            Run(pka.MultiplyPointAsync(Curve.P256, secret, new byte[64], signature, null, default))
        );
        Assert.Equal(Status.Ok, Run(pka.SignHashAsync(Curve.P256, secret, hash, hash, signature, null, default)));
        Assert.True(key.VerifyHash(hash, signature));
        Assert.Equal(Status.Ok, Run(pka.VerifyHashAsync(Curve.P256, point, hash, key.SignHash(hash), null, default)));
        Assert.Equal(
            Status.BadSignature,
            Run(pka.VerifyHashAsync(Curve.P256, point, secret, signature, null, default))
        );

        // 61 × 53 with the private exponent 413.
        byte[] plain = new byte[2];
        byte[] cipher = [0x0A, 0xE6];
        Assert.Equal(
            Status.Ok,
            Run(pka.RsaCrtAsync(cipher, Byte(61), Byte(53), Byte(53), Byte(49), Byte(38), plain, null, default))
        );
        Assert.Equal([0, (byte)BigInteger.ModPow(0xAE6, 413, 61 * 53)], plain);

        Status Run(ValueTask<Status> call)
        {
            for (int run = 0; run < 3; run++)
            {
                thread.RunReady();
                chip.Advance(s_operation);
            }

            var status = thread.Finish(call);
            AssertIdle(chip);
            return status;
        }

        static byte[] Byte(byte value) => [value];
    }

    [Fact]
    public void One_runs_at_a_time_and_a_time_out_aborts_it()
    {
        using var thread = new OneThread();
        using var chip = Open(out _, out var pka);
        var slow = pka.ModPowAsync(s_two, s_ten, s_modulus, new byte[1], s_operation / 2, default);

        Assert.Equal(Status.Busy, thread.Finish(pka.CheckPointAsync(Curve.P256, new byte[64], null, default)));
        chip.Advance(s_operation / 2);

        Assert.Equal(Status.Timeout, thread.Finish(slow));
        AssertIdle(chip);
        Assert.Equal(
            Status.InvalidArgument,
            thread.Finish(pka.ModPowAsync(s_two, s_ten, s_two, new byte[1], null, default))
        );
    }

    /// <summary>Wiping is over a thousand writes of one loop, of which a few are enough.</summary>
    private static bool IsWithinWiping(int moment) => moment > 50 && moment % 200 != 0;

    private static Simulator Open(out PkaModel model, out AsyncPublicKeyAccelerator pka)
    {
        var chip = Simulator.Attach(Device.Map);
        chip.TraceLimit = 0;
        model = new(chip, PKA, RNG, RCC) { OperationTime = s_operation };
        model.ConnectInterrupt(Wiring.PKA.Interrupts.GLOBAL);
        Assert.Equal(Status.Ok, PublicKeyAccelerator.Open(Wiring.PKA.Unit, Wiring.RNG.Unit, RCC, out var polled));
        pka = polled.ToAsync(Wiring.PKA.Interrupts.GLOBAL);
        return chip;
    }

    private static void AssertIdle(Simulator chip)
    {
        Assert.True(chip.Peek(PKA.SR) is { INITOK: true, BUSY: false, PROCENDF: false, RAMERRF: false });
        Assert.True(chip.Peek(PKA.CR) is { EN: true, PROCENDIE: false, OPERRIE: false });
        foreach (var word in PKA.RAM)
        {
            Assert.Equal(0u, chip.Peek(word));
        }
    }
}
