namespace Svd.Tests.Translation;

/// <summary>Random programs print on QEMU what they print here.</summary>
public class RandomProgramTests
{
    private static readonly (string Core, string Compiler, bool IsDebug)[] s_builds =
    [
        .. from core in new[] { "M0", "M4", "RV32" }
        from compiler in new[] { "gcc", "clang" }
        from isDebug in new[] { false, true }
        select (core, compiler, isDebug),
    ];

    public static TheoryData<int> Seeds => SeedsUpTo(TestData.IsFullRun ? 2400 : 24);

    public static TheoryData<int> SeedsWithObjects => SeedsUpTo(TestData.IsFullRun ? 2400 : 12);

    /// <summary>SVD_TEST_SEEDS names others, as in <c>100..200</c>.</summary>
    public static TheoryData<int> SeedsUpTo(int usual)
    {
        string range = Environment.GetEnvironmentVariable("SVD_TEST_SEEDS") ?? $"0..{usual}";
        int[] ends = [.. range.Split("..").Select(int.Parse)];
        return [.. Enumerable.Range(ends[0], ends[1] - ends[0])];
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_random_program_agrees_with_the_desktop(int seed)
    {
        // The sanitizer changes what the optimiser does, so every other round is without it.
        var (core, compiler, isDebug) = s_builds[seed % s_builds.Length];
        using var rig = new Rig(core, compiler) { Sanitizes = seed / s_builds.Length % 2 == 0 };
        string source = new RandomProgram(seed).Write();
        TestContext.Current.TestOutputHelper.WriteLine(source);

        Assert.NotEmpty(rig.Compare(source, isDebug));
    }

    [Theory]
    [MemberData(nameof(SeedsWithObjects))]
    public void A_random_program_with_objects_agrees_with_the_desktop(int seed)
    {
        var (core, compiler, isDebug) = s_builds[seed % s_builds.Length];
        int round = seed / s_builds.Length;
        using var rig = new Rig(core, compiler)
        {
            CollectsAlways = round % 3 != 2,
            Sanitizes = (round + (seed / 4)) % 2 == 1,
            Settings = target => target with { Stack = 8000 },
        };
        string source = new RandomObjectProgram(seed).Write();
        TestContext.Current.TestOutputHelper.WriteLine(source);

        Assert.NotEmpty(rig.CompareConsole(source, isDebug));
    }
}
