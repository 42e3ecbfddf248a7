namespace Svd.Model;

/// <summary>Reads a YAML or JSON file.</summary>
internal static class DataFile
{
    public static bool IsData(string path) => Path.GetExtension(path).ToLowerInvariant() is ".yaml" or ".yml" or ".json";

    public static DataNode Read(string path, SourceLocation? namedAt) => YamlReader.Read(TextDecoding.Open(InputFile.Read(path, namedAt)).ReadToEnd(), path);

    public static DataMap MapOf(SourceLocation location, List<DataEntry> entries)
    {
        HashSet<string> seen = [];
        return entries.Find(entry => !seen.Add(entry.Key)) is { } repeated
            ? throw repeated.KeyNode.Refuse(ErrorCode.MalformedData, $"The key '{repeated.Key}' stands twice in one mapping. Join the two.")
            : Bounded(new DataMap(location, entries));
    }

    public static T Bounded<T>(T node)
        where T : DataNode => node.Size <= Limits.DataNodes
            ? node
            : throw node.Refuse(ErrorCode.OverLimit, $"With aliases and includes written out, this has more than {Limits.DataNodes} values, which is the limit. Use fewer.");

    public static RefusalException TooDeep(SourceLocation location) =>
        new(ErrorCode.OverLimit, location, $"This nests more than {Limits.Nesting} deep, which is the limit. Flatten it.");
}
