using System.ComponentModel;
using System.Diagnostics;

namespace Svd.Benchmarks;

/// <summary>One line of the table.</summary>
internal sealed record Row(string Measure, double Ours, double Baseline, string Unit, double? Target)
{
    public static Row OfTimes(string measure, (double Ours, double Baseline) times, double? target) =>
        new(measure, times.Ours, times.Baseline, "ms", target);

    private double Ratio => Ours / Baseline;

    private string Verdict =>
        Target is null ? ""
        : Ratio <= Target ? "yes"
        : "**no**";

    public override string ToString() =>
        $"| {Measure} | {Amount(Ours)} | {Amount(Baseline)} | {Ratio:F2} | {Target} | {Verdict} |";

    private string Amount(double value) => value < 10 && Unit != "B" ? $"{value:F1} {Unit}" : $"{value:F0} {Unit}";
}

/// <summary>A scratch folder, and ways to time programs in it.</summary>
internal sealed class Bench(string artifacts) : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("svd-bench-");

    public static string VendorFile(string name) => OutsideFile($"vendor-svd/{name}");

    public static string OutsideFile(string name) =>
        Environment.GetEnvironmentVariable("SVD_TEST_DATA") is { Length: > 0 } data
            ? Path.Combine(data, name)
            : throw new IOException($"Set SVD_TEST_DATA to a folder with {name}.");

    /// <summary>
    /// The median of each measurement. They take turns, so that a slow moment of the machine hits all of them. The
    /// first rounds only warm up.
    /// </summary>
    public static double[] Medians(int warmUps, int rounds, params Func<double>[] measurements)
    {
        double[][] results =
        [
            .. Enumerable.Range(0, warmUps + rounds).Select(_ => measurements.Select(measure => measure()).ToArray()),
        ];
        return
        [
            .. measurements.Select(
                (_, index) => results.Skip(warmUps).Select(round => round[index]).Order().ElementAt(rounds / 2)
            ),
        ];
    }

    /// <summary>
    /// For ratios near 1, which a change of the machine's pace between rounds would drown: for each measurement, the
    /// round in which its ratio to the baseline is the median.
    /// </summary>
    public static (double Ours, double Baseline)[] MedianRounds(
        int warmUps,
        int rounds,
        Func<double> baseline,
        params Func<double>[] measurements
    )
    {
        (double Ours, double Baseline)[][] results = [.. Enumerable.Range(0, warmUps + rounds).Select(_ => Round())];
        return [.. measurements.Select((_, index) => MedianOf(results.Skip(warmUps).Select(round => round[index])))];

        (double, double)[] Round()
        {
            double first = baseline();
            return [.. measurements.Select(measure => (measure(), first))];
        }

        (double, double) MedianOf(IEnumerable<(double Ours, double Baseline)> pairs) =>
            pairs.OrderBy(pair => pair.Ours / pair.Baseline).ElementAt(rounds / 2);
    }

    public string Artifact(string relative) => Path.Combine(artifacts, relative);

    public string PathOf(string relative) => Path.Combine(_folder.FullName, relative);

    public void Write(string relative, string text) =>
        File.WriteAllText(
            Path.Combine(
                Directory.CreateDirectory(Path.GetDirectoryName(PathOf(relative)) ?? "").FullName,
                Path.GetFileName(relative)
            ),
            text
        );

    public void Delete(string relative)
    {
        if (Directory.Exists(PathOf(relative)))
        {
            Directory.Delete(PathOf(relative), recursive: true);
        }
    }

    public double Milliseconds(string program, params string[] arguments)
    {
        long start = Stopwatch.GetTimestamp();
        Run(program, arguments);
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }

    public string Run(string program, params string[] arguments)
    {
        try
        {
            using Process process = Process.Start(
                new ProcessStartInfo(program, arguments)
                {
                    WorkingDirectory = _folder.FullName,
                    RedirectStandardOutput = true,
                    RedirectStandardError = true,
                }
            ) ?? throw new Win32Exception();
            Task<string> error = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd() + error.Result;
            process.WaitForExit();
            return process.ExitCode == 0 ? output : throw new IOException($"'{program}' failed: {output}");
        }
        catch (Win32Exception e)
        {
            throw new IOException($"'{program}' does not start. Install it.", e);
        }
    }

    public void Dispose() => _folder.Delete(recursive: true);
}
