namespace Svd.Tasks;

/// <summary>A generation as bytes. Only the build of the SDK that wrote them reads them, so they have no version.</summary>
internal static class GenerationFormat
{
    public static void Write(BinaryWriter writer, Generation generation)
    {
        WriteList(generation.FilesRead, writer.Write);
        WriteList(generation.FoldersSearched, writer.Write);
        WriteList(generation.Constants, writer.Write);
        WriteList(generation.Facts, writer.Write);
        WriteList(generation.Reports, WriteReport);
        WriteList(generation.Files, WriteFile);

        void WriteList<T>(IReadOnlyCollection<T> items, Action<T> write)
        {
            writer.Write(items.Count);
            items.ToList().ForEach(write);
        }

        void WriteReport(Report report)
        {
            writer.Write(report.File);
            WriteList(report.Patches, writer.Write);
            WriteList(report.Findings, WriteWarning);
        }

        void WriteWarning(Diagnostic warning)
        {
            writer.Write(warning.Code);
            writer.Write(warning.Location.File ?? "");
            writer.Write(warning.Location.Line);
            writer.Write(warning.Location.Column);
            writer.Write(warning.Message);
        }

        void WriteFile(GeneratedFile file)
        {
            writer.Write(file.Name);
            writer.Write(file.Bytes.Length);
            writer.Write(file.Bytes);
        }
    }

    public static Generation Read(BinaryReader reader)
    {
        return new()
        {
            FilesRead = ReadList(reader.ReadString),
            FoldersSearched = ReadList(reader.ReadString),
            Constants = ReadList(reader.ReadString),
            Facts = ReadList(reader.ReadString),
            Reports = ReadList(ReadReport),
            Files = ReadList(() => new GeneratedFile(reader.ReadString(), reader.ReadBytes(reader.ReadInt32()))),
        };

        List<T> ReadList<T>(Func<T> read) => [.. Enumerable.Range(0, reader.ReadInt32()).Select(_ => read())];

        Report ReadReport()
        {
            Report report = new(reader.ReadString(), ReadList(reader.ReadString), new());
            ReadList(ReadWarning).ForEach(report.Findings.Add);
            return report;
        }

        Diagnostic ReadWarning()
        {
            string code = reader.ReadString();
            string? file = reader.ReadString() is { Length: > 0 } path ? path : null;
            return new(code, Severity.Warning, new(file, reader.ReadInt32(), reader.ReadInt32()), reader.ReadString());
        }
    }
}
