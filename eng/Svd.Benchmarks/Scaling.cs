using Svd.Compiler;
using Svd.MachineCode;

namespace Svd.Benchmarks;

/// <summary>Ten times the usual input may take eleven times the time and memory.</summary>
internal static class Scaling
{
    private const int Target = 11;

    public static IEnumerable<Row> Measure(Bench bench)
    {
        InstalledTool tool = new(bench);
        ScaledInputs usual = new(bench, times: 1);
        ScaledInputs large = new(bench, times: 10);
        (string Measure, Func<ScaledInputs, string[]> Command)[] commands =
        [
            ("`svd generate` of a file", inputs => ["generate", inputs.Svd]),
            ("`svd patch` of a file and a patch", inputs => ["patch", inputs.Patch]),
            ("`svd pack` of a CMSIS-Pack", inputs => ["pack", inputs.Pack, "--id-prefix", "Acme"]),
        ];
        foreach ((string measure, Func<ScaledInputs, string[]> command) in commands)
        {
            double[] results = Bench.Medians(
                0,
                3,
                () => tool.Milliseconds(command(large)),
                () => tool.Milliseconds(command(usual)),
                () => tool.Megabytes(command(large)),
                () => tool.Megabytes(command(usual))
            );
            yield return new($"{measure} ten times as large", results[0], results[1], "ms", Target);
            yield return new("Its peak memory", results[2], results[3], "MB", Target);
        }

        (string small, string big) = (usual.CompileProgram(), large.CompileProgram());
        double[] built = Bench.Medians(
            1,
            1,
            () => Time(() => Link(bench, big)),
            () => Time(() => Link(bench, small)),
            () => Allocated(() => Link(bench, big)),
            () => Allocated(() => Link(bench, small))
        );
        yield return new("Firmware ten times as large, from IL to the image", built[0], built[1], "ms", Target);
        yield return new("What the firmware compiler allocates for it", built[2], built[3], "MB", Target);
    }

    private static void Link(Bench bench, string assembly)
    {
        Board board = Board.All["M4"] with { RamSize = 128 * 1024 };
        BuildSettings settings = new(bench.PathOf("scaled/image"), bench.PathOf("runtime")) { CCompiler = board.Gcc };
        board.Build(assembly, settings, board.TargetFor(null) with { Console = ConsoleKind.Rtt });
    }

    private static double Time(Action work)
    {
        long start = System.Diagnostics.Stopwatch.GetTimestamp();
        work();
        return System.Diagnostics.Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }

    private static double Allocated(Action work)
    {
        long before = GC.GetTotalAllocatedBytes();
        work();
        return (GC.GetTotalAllocatedBytes() - before) / 1e6;
    }
}
