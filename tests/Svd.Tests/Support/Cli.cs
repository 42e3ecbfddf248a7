using Svd.Tool;

namespace Svd.Tests;

internal sealed record CliResult(int ExitCode, string Output, string Error);

internal static class Cli
{
    public static CliResult Run(params string[] arguments)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        int exitCode = CommandLine.Run(arguments, new(output, error));
        return new(exitCode, output.ToString(), error.ToString());
    }

    public static string Output(params string[] arguments)
    {
        var result = Run(arguments);
        Assert.True(result.ExitCode == 0, result.Error + result.Output);
        return result.Output;
    }
}
