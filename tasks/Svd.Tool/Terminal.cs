using System.Text;
using Spectre.Console;

namespace Svd.Tool;

internal static class ExitCode
{
    public const int Fine = 0;
    public const int BadInput = 1;
    public const int WrongUsage = 2;
}

/// <summary>
/// Where a command writes: results to <paramref name="Output"/>, all else to <paramref name="Error"/>.
/// </summary>
internal sealed record Terminal(TextWriter Output, TextWriter Error, bool IsInteractive = false)
{
    /// <summary>Prints the errors, or one line on the repairs, and gives the exit code.</summary>
    public int Finish(DiagnosticList diagnostics)
    {
        foreach (Diagnostic error in diagnostics.Where(finding => finding.Severity == Severity.Error))
        {
            Error.WriteLine(error);
        }

        if (diagnostics.HasErrors)
        {
            return ExitCode.BadInput;
        }

        if (diagnostics.Count > 0)
        {
            string faults = Counted(diagnostics.Count, "fault");
            string idle = IdleRules.Summarise(diagnostics, []);
            Error.WriteLine($"svd: repaired or noted {faults} in the input.{idle} 'svd validate' lists them.");
        }

        return ExitCode.Fine;
    }

    /// <summary>Writes a result to a file, or to the output when there is none.</summary>
    public void Deliver(string? path, DiagnosticList diagnostics, string text) =>
        Deliver(path, diagnostics, Encoding.UTF8.GetBytes(text));

    /// <inheritdoc cref="Deliver(string, DiagnosticList, string)"/>
    public void Deliver(string? path, DiagnosticList diagnostics, byte[] text)
    {
        if (path is null)
        {
            Output.Write(Encoding.UTF8.GetString(text));
        }
        else
        {
            OutputFile.Try(path, diagnostics, () => OutputFile.Write(path, text));
        }
    }

    /// <summary>
    /// Runs <paramref name="work"/>, which calls its argument after each step. A person at a terminal sees a bar.
    /// </summary>
    public void WithProgress(string label, int steps, Action<Action> work)
    {
        if (!IsInteractive || steps < 2)
        {
            work(() => { });
            return;
        }

        AnsiConsole
            .Create(new() { Out = new AnsiConsoleOutput(Error), Interactive = InteractionSupport.Yes })
            .Progress()
            .AutoClear(true)
            .Start(context =>
            {
                ProgressTask task = context.AddTask(label, maxValue: steps);
                work(() => task.Increment(1));
            });
    }

    public static string Counted(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";
}
