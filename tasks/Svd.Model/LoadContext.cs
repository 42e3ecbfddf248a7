namespace Svd.Model;

/// <summary>Reads the files behind one result, and remembers which they were.</summary>
internal sealed class LoadContext(DiagnosticList diagnostics, ICollection<string> filesRead)
{
    private readonly Dictionary<string, DataNode> _data = [];
    private readonly Dictionary<string, Pack> _packs = [];

    public DiagnosticList Diagnostics { get; } = diagnostics;

    /// <summary>Gets each folder in which a name was looked for.</summary>
    public ICollection<string> FoldersSearched { get; init; } = [];

    /// <summary>Lets go of a file's values, for a run that reads many large ones.</summary>
    public void Forget(string path) => _data.Remove(path);

    /// <summary>A path that a file names, which counts from that file's folder.</summary>
    public static string Beside(SourceLocation namedAt, string path) =>
        path.Contains('\0', StringComparison.Ordinal)
            ? throw new RefusalException(
                ErrorCode.UnreadableFile,
                namedAt,
                "The path holds a NUL character. Remove it."
            )
            : Path.GetFullPath(
                path.Replace('\\', '/'),
                Path.GetDirectoryName(Path.GetFullPath(namedAt.File ?? "file")) ?? "/"
            );

    public void DependOn(string path) => filesRead.Add(path);

    public byte[] ReadBytes(string path, SourceLocation? namedAt)
    {
        DependOn(path);
        return InputFile.Read(path, namedAt);
    }

    public SvdDocument ReadSvd(string path, SourceLocation? namedAt) => SvdReader.Read(ReadBytes(path, namedAt), path);

    public Pack ReadPack(string path, SourceLocation? namedAt)
    {
        if (!_packs.TryGetValue(path, out Pack? pack))
        {
            _packs[path] = pack = new(path, namedAt, this);
        }

        return pack;
    }

    public DataNode ReadData(string path, SourceLocation? namedAt)
    {
        if (!_data.TryGetValue(path, out DataNode? root))
        {
            DependOn(path);
            _data[path] = root = DataFile.Read(path, namedAt, Diagnostics);
        }

        return root;
    }
}
