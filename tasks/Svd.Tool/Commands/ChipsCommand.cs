namespace Svd.Tool;

internal static class ChipsCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> file = CommandLine.Files<string>(
            "file",
            "A CMSIS-Pack, a chip file, or a family's file or folder."
        );
        Option<string> format = new("--format")
        {
            Description = "The form of the listing.",
            DefaultValueFactory = _ => "text",
        };
        format.AcceptOnlyFromAmong("text", "csv");
        Command command = new("chips", "List the parts that SvdChip and --chip can choose.") { file, format };
        command.SetAction(parsed =>
        {
            DiagnosticList diagnostics = new();
            LoadContext context = new(diagnostics, []);
            if (RefusalException.Catch(diagnostics, () => PartsIn(parsed.GetRequiredValue(file), context)) is { } parts)
            {
                PartRow[] rows =
                [
                    .. parts
                        .OrderBy(part => part.Device, StringComparer.Ordinal)
                        .ThenBy(part => part.Processor, StringComparer.Ordinal)
                        .Select(part => PartRow.Of(part, diagnostics)),
                ];
                Action<PartRow[], TextWriter> write =
                    parsed.GetValue(format) == "csv" ? PartList.WriteCsv : PartList.WriteText;
                write(rows, terminal.Output);
                NameUnusable(parts.OfType<PackPart>(), terminal, diagnostics);
            }

            return terminal.Finish(diagnostics);
        });
        return command;
    }

    private static IReadOnlyList<PartSource> PartsIn(string path, LoadContext context)
    {
        if (Directory.Exists(path))
        {
            List<FamilyPart> parts = new Family(path, context).Parts();
            return parts.Count > 0 ? parts : throw NoParts(path);
        }

        if (new DeviceSource(path).ListParts(context) is { } listed)
        {
            return listed;
        }

        // A file that cannot be read has the better message.
        context.ReadBytes(path, namedAt: null);
        throw NoParts(path);
    }

    private static RefusalException NoParts(string path) =>
        new(
            ErrorCode.WrongShape,
            new(path, 0, 0),
            "There are no parts to choose from here. Name a .pack or .pdsc file, a chip file or a family."
        );

    /// <summary>The list is whole without the SVD files, so a missing one is only a warning here.</summary>
    private static void NameUnusable(IEnumerable<PackPart> parts, Terminal terminal, DiagnosticList diagnostics)
    {
        foreach (IGrouping<string?, PackPart> alike in parts.GroupBy(part => part.SvdFile ?? part.SvdPath))
        {
            DiagnosticList faults = new();
            if (RefusalException.Catch(faults, alike.First().FindSvd) is not null)
            {
                continue;
            }

            string names = $"This concerns {string.Join(", ", alike.Select(part => part.Name))}.";
            Diagnostic fault = faults[0] with { Message = $"{faults[0].Message} {names}" };
            if (fault.Code == $"SVD{(int)ErrorCode.MissingReference:D4}")
            {
                terminal.Error.WriteLine(fault with { Severity = Severity.Warning });
            }
            else
            {
                diagnostics.Add(fault);
            }
        }
    }
}
