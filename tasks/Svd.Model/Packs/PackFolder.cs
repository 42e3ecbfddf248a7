namespace Svd.Model;

/// <summary>An unpacked pack: the folder of a <c>.pdsc</c> file.</summary>
internal sealed class PackFolder(string description, SourceLocation? origin, LoadContext context) : PackFiles
{
    private readonly string _folder = Path.GetDirectoryName(description) ?? "";

    public override string Description { get; } = Path.GetFileName(description);

    public override IEnumerable<string> TopNames => NamesIn("").Where(name => File.Exists(PathOf(name)));

    public override string PathOf(string name) => Path.Combine(_folder, name);

    public override byte[] Read(string name) => context.ReadBytes(PathOf(name), origin);

    protected override string? Search(string name, SourceLocation namedAt)
    {
        string found = "";
        foreach (string step in name.Split('/'))
        {
            string[] alike = [.. NamesIn(found).Where(each => each.Equals(step, StringComparison.OrdinalIgnoreCase))];
            if (Closest(step, alike, namedAt) is not { } spelled)
            {
                return null;
            }

            found = found.Length == 0 ? spelled : $"{found}/{spelled}";
            if (LinksOutside(found))
            {
                throw Outside(name, namedAt);
            }
        }

        return File.Exists(PathOf(found)) ? found : null;
    }

    private string FullPathOf(string name) => Path.GetFullPath(Path.Combine(_folder, ".", name));

    private string[] NamesIn(string folder)
    {
        context.FoldersSearched.Add(FullPathOf(folder));
        try
        {
            return [.. new DirectoryInfo(FullPathOf(folder)).EnumerateFileSystemInfos().Select(entry => entry.Name)];
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    // 'svd pack' copies what a pack names into packages, which are then published.
    private bool LinksOutside(string name)
    {
        try
        {
            FileInfo file = new(FullPathOf(name));
            return file.LinkTarget is not null
                && file.ResolveLinkTarget(returnFinalTarget: true) is { } target
                && Normalize(Path.GetRelativePath(FullPathOf(""), target.FullName)) is null;
        }
        catch (IOException)
        {
            // The links form a cycle.
            return true;
        }
    }
}
