namespace Svd.Tool;

internal static class ValidateCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string[]> files = CommandLine.Files<string[]>("file", "The descriptions to check.");
        Option<string> schema = new("--schema")
        {
            Description = "Also check against this XML schema.",
            HelpName = "xsd",
        };
        Option<bool> strict = new("--strict") { Description = "Exit with 1 on warnings too." };
        Command command = new("validate", "List every error, and every fault that is repaired.")
        {
            files,
            schema,
            strict,
        };
        SourceOptions source = new(command);
        command.SetAction(parsed =>
        {
            DiagnosticList schemaFindings = new();
            SchemaCheck? check = parsed.GetValue(schema) is { } xsd ? SchemaCheck.Load(xsd, schemaFindings) : null;
            if (schemaFindings.HasErrors)
            {
                return terminal.Finish(schemaFindings);
            }

            string[] paths = parsed.GetRequiredValue(files);
            List<Diagnostic> findings = [];
            List<string> remarks = [];
            terminal.WithProgress("Validating", paths.Length, step =>
            {
                foreach (string path in paths)
                {
                    DiagnosticList diagnostics = new();
                    DeviceSource input = source.Source(parsed, path);
                    if (Load(input, check, diagnostics, remarks) is { } device)
                    {
                        remarks.AddRange(HintReport.Lines(input, FlagHints.Find(input, device)));
                    }

                    (DeviceSource.MayHaveParts(input.Path) ? null : check)?.Run(path, diagnostics);
                    findings.AddRange(
                        diagnostics
                            .OrderBy(finding => finding.Location.File, StringComparer.Ordinal)
                            .ThenBy(finding => finding.Location.Line)
                    );
                    step();
                }
            });

            findings.ForEach(terminal.Output.WriteLine);
            remarks.ForEach(terminal.Output.WriteLine);
            int errors = findings.Count(finding => finding.Severity == Severity.Error);
            terminal.Output.WriteLine(
                findings.Count == 0
                    ? $"{Terminal.Counted(paths.Length, "file")}: no findings."
                    : $"{Terminal.Counted(paths.Length, "file")}: "
                        + $"{Terminal.Counted(errors, "error")}, "
                        + $"{Terminal.Counted(findings.Count - errors, "warning")}."
            );
            return (parsed.GetValue(strict) ? findings.Count : errors) > 0 ? ExitCode.BadInput : ExitCode.Fine;
        });
        return command;
    }

    /// <summary>Without a chosen part, all parts are checked. Gives null then, and after an error.</summary>
    private static DeviceModel? Load(
        DeviceSource source,
        SchemaCheck? check,
        DiagnosticList diagnostics,
        List<string> remarks
    )
    {
        LoadContext context = new(diagnostics, []);
        IReadOnlyList<PartSource> parts = RefusalException.Catch(diagnostics, () => source.ListParts(context)) ?? [];
        if (diagnostics.HasErrors)
        {
            return null;
        }

        if (source.Chip is null && parts is [PackPart, _, ..])
        {
            if (CheckEachChip(source, parts.Cast<PackPart>(), check, context) is [_, ..] unusable)
            {
                remarks.Add($"{source.Path}: errors keep these parts from use: {string.Join(", ", unusable)}.");
            }

            return null;
        }

        if (source.Chip is null && parts is [FamilyPart, ..])
        {
            parts.ToList().ForEach(part => RefusalException.Catch(diagnostics, part.Resolve));
            return null;
        }

        DeviceModel? device = source.Load(context);
        if (RefusalException.Catch([], () => source.ChoosePart(context)) is PackPart chosen)
        {
            check?.Run(chosen, diagnostics);
        }

        return device;
    }

    /// <summary>Hundreds of parts can share one SVD file, which is read once. Gives the parts with errors.</summary>
    private static List<string> CheckEachChip(
        DeviceSource source,
        IEnumerable<PackPart> parts,
        SchemaCheck? check,
        LoadContext context
    )
    {
        Dictionary<string, bool> chipLoads = [];
        return [.. parts.Where(part => !part.IsSound(context.Diagnostics) || !Loads(part)).Select(part => part.Name)];

        bool Loads(PackPart part)
        {
            string file = part.FindSvd();
            if (!chipLoads.TryGetValue(file, out bool loads))
            {
                chipLoads[file] = loads = (source with { Chip = part.Name }).Load(context) is not null;
                check?.Run(part, context.Diagnostics);
            }

            return loads;
        }
    }
}
