namespace Svd.Tool;

internal static class FormatCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> file = CommandLine.Files<string>("file", "A CMSIS-SVD file, which may be gzipped.");
        Option<string> output = CommandLine.Output("file", "Write here, which may be the input itself, and not to standard output.", required: false);
        Command command = new("format", "Write normalised SVD: UTF-8, schema order, one spelling for numbers and words.") { file, output };
        command.SetAction(parsed =>
        {
            DiagnosticList diagnostics = new();
            if (SvdDocument.Load(parsed.GetRequiredValue(file), diagnostics) is { } document)
            {
                terminal.Deliver(parsed.GetValue(output), diagnostics, document.ToXml());
            }

            return terminal.Finish(diagnostics);
        });
        return command;
    }
}
