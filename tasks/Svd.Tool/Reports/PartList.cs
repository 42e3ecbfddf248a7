namespace Svd.Tool;

/// <summary>What <c>svd chips</c> says of a part. After an error, what is unknown is null.</summary>
internal sealed record PartRow(PartSource Source, string? Chip, string? Core)
{
    public string? Svd { get; init; }

    /// <summary>As the description marks it.</summary>
    public MemoryArea? Startup { get; init; }

    /// <summary>What firmware gets.</summary>
    public (MemoryArea? Flash, MemoryArea? Ram) Boot { get; init; }

    public static PartRow Of(PartSource source, DiagnosticList diagnostics)
    {
        if (source is PackPart part)
        {
            PackMemories? memories = RefusalException.Catch(diagnostics, part.Memories);
            return new(part, part.Chip, part.Core.Name)
            {
                Svd = part.SvdPath,
                Startup = memories?.Startup,
                Boot = memories?.Boot() ?? default,
            };
        }

        DeviceModel? device = RefusalException.Catch(diagnostics, source.Resolve);
        return new(source, device?.Part?.Chip, PackProcessor.InPackSpelling(device?.Cpu?.Name ?? ""))
        {
            Startup = device?.Part?.Boot.Flash,
            Boot = device?.Part?.Boot ?? default,
        };
    }
}

/// <summary>Lists parts.</summary>
internal static class PartList
{
    public static void WriteCsv(PartRow[] rows, TextWriter output)
    {
        output.WriteLine(
            "part,processor,core,svd,startup_address,startup_size,name,chip,flash_address,flash_size,ram_address,ram_size"
        );
        foreach (PartRow row in rows)
        {
            string device = row.Source is PackPart part ? part.VendorName : row.Source.Device;
            string described = Cells(device, row.Source.Processor, row.Core, row.Svd);
            string boot = $"{Cells(row.Boot.Flash)},{Cells(row.Boot.Ram)}";
            output.WriteLine($"{described},{Cells(row.Startup)},{Cells(row.Source.Name, row.Chip)},{boot}");
        }
    }

    public static void WriteText(PartRow[] rows, TextWriter output)
    {
        string[][] lines =
        [
            ["Part", "Chip", "Core", "Flash", "RAM"],
            .. rows.Select(row =>
                new[] { row.Source.Name, row.Chip ?? "-", row.Core ?? "-", Words(row.Boot.Flash), Words(row.Boot.Ram) }
            ),
        ];
        int[] widths = [.. lines[0].Select((_, column) => lines.Max(line => line[column].Length))];
        foreach (string[] line in lines)
        {
            output.WriteLine(string.Join("  ", line.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd());
        }
    }

    private static string Cells(params string?[] texts) =>
        string.Join(',', texts.Select(text => RegisterMap.Cell(PlainText.Collapse(text ?? ""))));

    private static string Cells(MemoryArea? area) => area is null ? "," : $"0x{area.Address:X8},{area.Size}";

    private static string Words(MemoryArea? area) =>
        area is null ? "-"
        : area.Size % 1024 == 0 ? $"{area.Size / 1024} KB at 0x{area.Address:X8}"
        : $"{area.Size} bytes at 0x{area.Address:X8}";
}
