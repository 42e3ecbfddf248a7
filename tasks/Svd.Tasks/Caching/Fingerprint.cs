using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace Svd.Tasks;

/// <summary>A hash of a list of things. Each has its length before it, so that no two lists run together alike.</summary>
internal sealed class Fingerprint : IDisposable
{
    private readonly IncrementalHash _hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);

    /// <summary>Starts with this very build of the SDK, because a version can be packed twice.</summary>
    public static Fingerprint ForKey(string kind)
    {
        Fingerprint key = new();
        Type[] ofEachAssembly = [typeof(Fingerprint), typeof(DeviceModel), typeof(GeneratedFile), typeof(TargetFacts)];
        foreach (Type type in ofEachAssembly)
        {
            key.Add(type.Module.ModuleVersionId.ToByteArray());
        }

        return key.Add(kind);
    }

    public Fingerprint Add(ReadOnlySpan<byte> bytes)
    {
        _hash.AppendData(BitConverter.GetBytes(bytes.Length));
        _hash.AppendData(bytes);
        return this;
    }

    public Fingerprint Add(string? text) => Add(MemoryMarshal.AsBytes(text.AsSpan()));

    /// <summary>Adds a file's content, or the names in a folder. One that cannot be read has a mark of its own.</summary>
    public Fingerprint AddContentOf(string path)
    {
        try
        {
            return Directory.Exists(path) ? Add("folder").Add(NamesIn(path)) : Add("file").AddFile(path);
        }
        catch (Exception e) when (InputFile.IsReadFailure(e))
        {
            return Add("unreadable");
        }
    }

    public byte[] ToBytes() => _hash.GetCurrentHash();

    public override string ToString() => Convert.ToHexStringLower(ToBytes());

    public void Dispose() => _hash.Dispose();

    private static string NamesIn(string folder)
    {
        string[] names = Directory.GetFileSystemEntries(folder);
        Array.Sort(names, StringComparer.Ordinal);
        return string.Join('\0', names);
    }

    private Fingerprint AddFile(string path)
    {
        using FileStream file = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);

        // A pipe gives other bytes each time, and a device can have no end.
        return !file.CanSeek ? Add(Guid.NewGuid().ToByteArray())
            : file.Length == 0 ? this
            : Add(SHA256.HashData(file));
    }
}
