namespace Svd.Compiler;

/// <summary>The dividers of a PLL: REFDIV, FBDIV_INT, POSTDIV1 and POSTDIV2.</summary>
internal sealed record RpPll(int Reference, int Feedback, int FirstPost, int SecondPost)
{
    private const long SlowestReference = 5_000_000;
    private const long SlowestVco = 750_000_000;
    private const long FastestVco = 1_600_000_000;
    private const int LeastFeedback = 16;
    private const int LargestFeedback = 320;
    private const int LargestPost = 7;

    /// <summary>
    /// Null unless the output can be exact. The fastest reference and VCO have the least jitter, and the larger
    /// divider goes first, where it saves power.
    /// </summary>
    public static RpPll? Solve(uint crystal, uint output) =>
        (
            from reference in Enumerable.Range(1, (int)(crystal / SlowestReference))
            from first in Enumerable.Range(1, LargestPost)
            from second in Enumerable.Range(1, first)
            let vco = (long)output * first * second
            let feedback = vco * reference / crystal
            where vco is >= SlowestVco and <= FastestVco
            where feedback is >= LeastFeedback and <= LargestFeedback && feedback * crystal == vco * reference
            orderby reference, vco descending, first descending
            select new RpPll(reference, (int)feedback, first, second)
        ).FirstOrDefault();
}
