namespace Svd.Tasks;

/// <summary>
/// Remembers what a request generated. Which files count shows only as they are read, so the key has just those that
/// the project names, and the entry lists all with the hash of their content.
/// </summary>
internal sealed class GenerationCache(CacheFolder folder, GenerationRequest request)
{
    private readonly DateTime _start = DateTime.UtcNow;
    private readonly string _key = KeyOf(request);

    public Generation? Find()
    {
        if (folder.Read(_key) is not { Array: { } bytes } entry)
        {
            return null;
        }

        using BinaryReader reader = new(new MemoryStream(bytes, 0, entry.Count));
        string hash = reader.ReadString();
        Generation found = GenerationFormat.Read(reader);
        return hash == HashOfInputs(found) ? found : null;
    }

    public void Keep(Generation generation)
    {
        if (!IsRepeatable(generation))
        {
            return;
        }

        using MemoryStream entry = new();
        using BinaryWriter writer = new(entry);
        writer.Write(HashOfInputs(generation));
        GenerationFormat.Write(writer, generation);

        // A file that was saved meanwhile may have been read as it was before.
        if (KeyOf(request) == _key && !InputsOf(generation).Any(WasWrittenMeanwhile))
        {
            folder.Write(_key, entry.ToArray());
        }
    }

    private static IEnumerable<string> InputsOf(Generation generation) =>
        generation.FilesRead.Concat(generation.FoldersSearched).Distinct();

    private static string KeyOf(GenerationRequest request)
    {
        using Fingerprint key = Fingerprint.ForKey("sources").Add(request.Chip);
        foreach (ReferencedPart other in request.Referenced)
        {
            key.Add("reference").Add(other.Part).Add(other.Namespace);
        }

        foreach ((_, DeviceSource source, string? space, _) in request.Items)
        {
            key.Add("device").Add(source.Path).AddContentOf(source.Path).Add(source.Peripherals).Add(space);
            foreach (string patch in source.Patches)
            {
                key.Add("patch").Add(patch).AddContentOf(patch);
            }
        }

        return key.ToString();
    }

    private bool WasWrittenMeanwhile(string path)
    {
        // Some file systems round a time down, and an unpacked file can have any date.
        DateTime written = File.GetLastWriteTimeUtc(path);
        return written > _start.AddSeconds(-2) && written < DateTime.UtcNow.AddSeconds(2) && !IsInKey(path);
    }

    private bool IsInKey(string path) =>
        request.Items.Exists(item => item.Source.Path == path || item.Source.Patches.Contains(path));

    private string HashOfInputs(Generation generation)
    {
        using Fingerprint hash = new();
        foreach (string path in InputsOf(generation).Where(path => !IsInKey(path)))
        {
            hash.AddContentOf(path);
        }

        return hash.ToString();
    }

    /// <summary>A finding about a line of the project would be wrong for another project, or after an edit.</summary>
    private bool IsRepeatable(Generation generation) =>
        generation
            .Reports.SelectMany(report => report.Findings)
            .All(finding => finding.Severity != Severity.Error && !request.IsInProject(finding.Location));
}
