namespace Svd.Tool;

internal static class PatchCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> patch = CommandLine.Files<string>(
            "patch",
            "An svdtools patch file, whose _svd names the SVD file or the CMSIS-Pack."
        );
        Option<string> output = CommandLine.Output("file", "Write here, and not to standard output.", required: false);
        Option<string> chip = SourceOptions.Chip();
        Command command = new("patch", "Apply an svdtools patch and write the resulting SVD.") { patch, output, chip };
        command.SetAction(parsed =>
        {
            DiagnosticList diagnostics = new();
            DeviceSource input = DeviceSource.Parse(parsed.GetRequiredValue(patch));
            input = input with { Chip = input.Chip ?? parsed.GetValue(chip) };
            SvdDocument? document = RefusalException.Catch(diagnostics, () => Apply(input, new(diagnostics, [])));
            if (document?.Resolve(diagnostics) is not null)
            {
                ElementValue.WarnThatSvdCannotHold(document, diagnostics);
                terminal.Deliver(parsed.GetValue(output), diagnostics, document.ToBytes());
            }

            return terminal.Finish(diagnostics);
        });
        return command;
    }

    // Whatever its name ends in, a file that is no pack is taken for a patch.
    private static SvdDocument Apply(DeviceSource input, LoadContext context) =>
        DeviceSource.MayHaveParts(input.Path)
            ? input.ReadDocument(context)
            : DevicePatcher.Apply(document: null, input.Path, namedAt: null, context);
}
