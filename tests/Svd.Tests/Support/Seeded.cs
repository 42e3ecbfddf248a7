using CsCheck;

namespace Svd.Tests;

internal static class Seeded
{
    /// <summary>Checks the same cases on every run. CsCheck's own seed fixes only the first one.</summary>
    public static void Check<T>(Gen<T> cases, int count, Action<T> property)
    {
        for (uint i = 0; i < count; i++)
        {
            var random = new PCG(1, 0x9E3779B97F4A7C15 * (i + 1ul));
            string seed = random.ToString();
            cases.Sample(property, seed: seed, iter: 1, threads: 1);
        }
    }
}
