namespace Svd.Tool;

internal static class FormatCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> file = SourceOptions.File();
        Option<string> output = CommandLine.Output(
            "file",
            "Write here, which may be the input itself, and not to standard output.",
            required: false
        );
        Command command = new(
            "format",
            "Write normalised SVD: UTF-8, schema order, one spelling for numbers and words."
        )
        {
            file,
            output,
        };
        SourceOptions source = new(command);
        command.SetAction(parsed =>
        {
            DiagnosticList diagnostics = new();
            DeviceSource input = source.Source(parsed, parsed.GetRequiredValue(file));

            // An SVD file is written back as it is, faults and all. Anything else has to be resolved first.
            SvdDocument? document =
                input is { Patches: [], Peripherals: null } && !DataFile.IsData(input.Path)
                    ? RefusalException.Catch(diagnostics, () => input.ReadDocument(new(diagnostics, [])))
                : input.Load(diagnostics) is { } device ? DocumentBuilder.Build(device)
                : null;
            if (document is not null)
            {
                terminal.Deliver(parsed.GetValue(output), diagnostics, document.ToBytes());
            }

            return terminal.Finish(diagnostics);
        });
        return command;
    }
}
