namespace Svd.CodeGen;

internal static class GeneratedFolder
{
    /// <summary>
    /// Writes the files that changed, and deletes the other <c>*.g.cs</c> files for which <paramref name="isOurs"/>
    /// holds.
    /// </summary>
    public static void Update(string folder, IReadOnlyList<GeneratedFile> files, Func<string, bool> isOurs)
    {
        Directory.CreateDirectory(folder);
        HashSet<string> current = [.. files.Select(file => file.Name)];
        foreach (
            string path in Directory
                .GetFiles(folder, "*.g.cs")
                .Where(path => !current.Contains(Path.GetFileName(path)) && isOurs(path))
        )
        {
            File.Delete(path);
        }

        foreach (GeneratedFile file in files)
        {
            OutputFile.Write(Path.Combine(folder, file.Name), file.Bytes);
        }
    }

    /// <summary>Whether this generator wrote the file for this namespace.</summary>
    public static bool BelongsTo(string path, string space) =>
        File.ReadLines(path).FirstOrDefault() == CodeWriter.Header(space);
}
