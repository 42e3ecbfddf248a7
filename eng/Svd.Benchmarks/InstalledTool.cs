using System.Globalization;
using System.Security;

namespace Svd.Benchmarks;

/// <summary>The <c>svd</c> command as a user installs it. Each run writes to an empty place.</summary>
internal sealed class InstalledTool
{
    private readonly Bench _bench;
    private readonly string _program;

    public InstalledTool(Bench bench)
    {
        (_bench, _program) = (bench, bench.PathOf("tool/svd"));
        string feed = SecurityElement.Escape(bench.Artifact("feed"));
        bench.Write(
            "tool.config",
            $"""<configuration><packageSources><clear /><add key="svd" value="{feed}" /></packageSources></configuration>"""
        );
        bench.Run("dotnet", "tool", "update", "Svd.Tool", "--tool-path", "tool", "--configfile", "tool.config");
    }

    public double Milliseconds(params string[] command) => _bench.Milliseconds(_program, WithOutput(command));

    public double Megabytes(params string[] command) => Usage("%M", command) * 1024 / 1e6;

    /// <summary>The sum of the figures that GNU time gives for a format.</summary>
    public double Usage(string format, params string[] command)
    {
        string output = _bench.Run("time", ["-f", format, _program, .. WithOutput(command)]);
        string[] figures = output.TrimEnd().Split('\n')[^1].Split(' ');
        return figures.Sum(figure => double.Parse(figure, CultureInfo.InvariantCulture));
    }

    private string[] WithOutput(string[] command)
    {
        _bench.Delete("out");
        return [.. command, "--output", "out/result"];
    }
}
