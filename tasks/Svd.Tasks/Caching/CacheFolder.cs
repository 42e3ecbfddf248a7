using System.Security.Cryptography;

namespace Svd.Tasks;

/// <summary>
/// Keeps results from one build to the next, a file to a key. An entry appears in one step and ends with its own hash,
/// so builds need no lock, and a damaged entry is a missing one. Nothing that fails here fails a build.
/// </summary>
internal sealed class CacheFolder(string folder, long limit = CacheFolder.UsualLimit)
{
    private const long UsualLimit = 512L << 20;
    private const string Ending = ".svdcache";

    /// <summary>Reads the property <c>SvdCache</c>; null where that turns the cache off.</summary>
    public static CacheFolder? Of(string? setting, string projectFolder) =>
        setting?.Trim().ToUpperInvariant() switch
        {
            // MSBuild takes all of these for false.
            "FALSE" or "NO" or "OFF" => null,
            null or "" or "TRUE" or "YES" or "ON" => UsualFolder() is { } usual ? new(usual) : null,
            _ => new(Path.GetFullPath(setting.Trim().Replace('\\', '/'), projectFolder)),
        };

    public ArraySegment<byte>? Read(string key)
    {
        byte[]? entry = null;
        Attempt(() => entry = File.Exists(PathOf(key)) ? File.ReadAllBytes(PathOf(key)) : null);
        if (entry is not { Length: >= SHA256.HashSizeInBytes })
        {
            return null;
        }

        ArraySegment<byte> content = new(entry, 0, entry.Length - SHA256.HashSizeInBytes);
        if (!entry.AsSpan(content.Count).SequenceEqual(SealOf(key, content)))
        {
            return null;
        }

        Attempt(() => File.SetLastWriteTimeUtc(PathOf(key), DateTime.UtcNow));
        return content;
    }

    public void Write(string key, byte[] content)
    {
        string partial = PathOf($"{key}.{Guid.NewGuid():N}");
        Attempt(() =>
        {
            Directory.CreateDirectory(folder);
            using (FileStream file = new(partial, FileMode.CreateNew))
            {
                file.Write(content);
                file.Write(SealOf(key, content));
            }

            File.Move(partial, PathOf(key), overwrite: true);
        });
        Attempt(() => File.Delete(partial));
        Attempt(DropLongestUnused);
    }

    private static string? UsualFolder()
    {
        string Special(Environment.SpecialFolder kind) =>
            Environment.GetFolderPath(kind, Environment.SpecialFolderOption.DoNotVerify);

        string caches =
            Environment.GetEnvironmentVariable("XDG_CACHE_HOME") is { Length: > 0 } given ? given
            : OperatingSystem.IsWindows() ? Special(Environment.SpecialFolder.LocalApplicationData)
            : Path.Combine(Special(Environment.SpecialFolder.UserProfile), ".cache");
        return Path.IsPathRooted(caches) ? Path.Combine(caches, "svd-sdk") : null;
    }

    private static byte[] SealOf(string key, ReadOnlySpan<byte> content)
    {
        using Fingerprint seal = new();
        return seal.Add(key).Add(content).ToBytes();
    }

    private static void Attempt(Action step)
    {
        try
        {
            step();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // The folder can be full or read-only, and another build can be using or dropping the same entry.
        }
    }

    private string PathOf(string key) => Path.Combine(folder, key + Ending);

    private void DropLongestUnused()
    {
        long kept = 0;
        FileInfo[] entries = new DirectoryInfo(folder).GetFiles($"*{Ending}");
        foreach (FileInfo entry in entries.OrderByDescending(entry => entry.LastWriteTimeUtc))
        {
            kept += entry.Length;
            if (kept > limit)
            {
                Attempt(entry.Delete);
            }
        }
    }
}
