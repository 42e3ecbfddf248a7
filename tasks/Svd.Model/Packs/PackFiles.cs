namespace Svd.Model;

/// <summary>A file's content, and what diagnostics call it.</summary>
internal sealed record PackFile(string Path, byte[] Bytes);

/// <summary>The files of a CMSIS-Pack, zipped or not. Names count from the description's folder.</summary>
internal abstract class PackFiles
{
    private readonly Dictionary<string, string?> _found = [];

    /// <summary>The name of the <c>.pdsc</c> file.</summary>
    public abstract string Description { get; }

    /// <summary>The names of the files beside the description.</summary>
    public abstract IEnumerable<string> TopNames { get; }

    public static bool IsPack(string path) =>
        Path.GetExtension(path).ToLowerInvariant() is ".pack" or ".pdsc" or ".atpack" or ".zip";

    public static PackFiles Open(string path, SourceLocation? namedAt, LoadContext context) =>
        IsDescription(path) ? new PackFolder(path, namedAt, context) : new PackArchive(path, namedAt, context);

    /// <summary>With forward slashes and without dot steps; null for a path that leaves its folder.</summary>
    public static string? Normalize(string path)
    {
        if (path is ['/' or '\\', ..] or [_, ':', ..])
        {
            return null;
        }

        List<string> steps = [];
        foreach (string step in path.Split('/', '\\').Where(step => step is not ("" or ".")))
        {
            if (step != "..")
            {
                steps.Add(step);
            }
            else if (steps.Count > 0)
            {
                steps.RemoveAt(steps.Count - 1);
            }
            else
            {
                return null;
            }
        }

        return string.Join('/', steps);
    }

    /// <summary>The file that a description means, whatever its slashes and letter case; null if there is none.</summary>
    public string? Find(string path, SourceLocation namedAt)
    {
        if (!_found.TryGetValue(path, out string? name))
        {
            _found[path] = name = Search(Normalize(path) ?? throw Outside(path, namedAt), namedAt);
        }

        return name;
    }

    /// <summary>What diagnostics call a file. In an archive, the path goes on from the archive's as from a folder.</summary>
    public abstract string PathOf(string name);

    /// <summary>Takes a name that <see cref="Find"/> gave.</summary>
    public abstract byte[] Read(string name);

    protected static bool IsDescription(string path) => path.EndsWith(".pdsc", StringComparison.OrdinalIgnoreCase);

    protected static RefusalException Outside(string path, SourceLocation namedAt) =>
        new(
            ErrorCode.OutsidePack,
            namedAt,
            $"The path '{path}' leaves the pack, and a pack may name only its own files. Get a sound copy of the pack."
        );

    /// <summary>Of names that differ at most in letter case from the wanted one: that one, else the only one.</summary>
    protected static string? Closest(string wanted, string[] names, SourceLocation namedAt) =>
        names switch
        {
            _ when names.Contains(wanted) => wanted,
            [] => null,
            [var only] => only,
            _ => throw new RefusalException(
                ErrorCode.InvalidPack,
                namedAt,
                $"'{wanted}' can mean {string.Join(" or ", names.Order(StringComparer.Ordinal))}. "
                    + "Spell it as one of them."
            ),
        };

    protected abstract string? Search(string name, SourceLocation namedAt);
}
