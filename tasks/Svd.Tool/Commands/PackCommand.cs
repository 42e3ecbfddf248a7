namespace Svd.Tool;

internal static class PackCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> input = CommandLine.Files<string>(
            "input",
            "A CMSIS-Pack, an SVD file, a folder with family.yaml, or stm32-data's data folder."
        );
        Option<string> output = CommandLine.Output("feed", "The folder that gets the packages.", required: true);
        Option<string> chips = new("--chips")
        {
            Description = "Only these chips, such as 'STM32F4*;STM32H755'.",
            HelpName = "patterns",
        };
        Option<string> prefix = new("--id-prefix")
        {
            Description = "What package ids and namespaces start with. Only a family can do without.",
            HelpName = "prefix",
        };
        Option<string> version = new("--package-version")
        {
            Description = "The packages' version, in place of the input's.",
            HelpName = "version",
        };
        Command command = new("pack", "Build one package for each chip, and for a family its register package.")
        {
            input,
            output,
            chips,
            prefix,
            version,
        };
        command.SetAction(parsed =>
        {
            DiagnosticList diagnostics = new();
            PackOptions options = new(
                parsed.GetRequiredValue(input),
                parsed.GetRequiredValue(output),
                parsed.GetValue(chips),
                parsed.GetValue(prefix),
                parsed.GetValue(version)
            );
            Func<List<string>?> pack = IsVendorFile(options.Input)
                ? new VendorPacker(options, terminal, diagnostics).Pack
                : new FamilyPacker(options, terminal, diagnostics).Pack;
            if (RefusalException.Catch(diagnostics, pack) is { } packages)
            {
                terminal.Output.WriteLine($"Wrote {Terminal.Counted(packages.Count, "package")} to {options.Feed}.");
            }

            return terminal.Finish(diagnostics);
        });
        return command;
    }

    private static bool IsVendorFile(string path) =>
        !Directory.Exists(path)
        && !DataFile.IsData(path)
        && (File.Exists(path) || PackFiles.IsPack(path) || path.EndsWith(".svd", StringComparison.OrdinalIgnoreCase));
}
