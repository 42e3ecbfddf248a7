namespace Svd.Tool;

internal static class GenerateCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> file = SourceOptions.File();
        Option<string> output = CommandLine.Output(
            "folder",
            "Where the C# files go. Files from an earlier run for this namespace are replaced.",
            required: true
        );
        Option<string> space = SourceOptions.Namespace("The default is the device's name in PascalCase.");
        Command command = new("generate", "Write C# for a device. It compiles against the Svd.Runtime package.")
        {
            file,
            output,
            space,
        };
        SourceOptions source = new(command);
        command.SetAction(parsed =>
        {
            DiagnosticList diagnostics = new();
            if (source.Source(parsed, parsed.GetRequiredValue(file)).Load(diagnostics) is { } device)
            {
                string folder = parsed.GetRequiredValue(output);
                string name = parsed.GetValue(space) ?? DeviceNamer.DefaultNamespace(device);
                List<GeneratedFile> files = CSharpGenerator.Generate(device, name, globalUsings: false);
                if (
                    OutputFile.Try(folder, diagnostics, () =>
                        GeneratedFolder.Update(folder, files, path => GeneratedFolder.BelongsTo(path, name))
                    )
                )
                {
                    terminal.Output.WriteLine(
                        $"Wrote {Terminal.Counted(files.Count, "file")} in namespace {name} to {folder}."
                    );
                }
            }

            return terminal.Finish(diagnostics);
        });
        return command;
    }
}
