using Microsoft.Build.Framework;

namespace Svd.Tasks;

/// <summary>Gives newly compiled registers to the project and to the cache.</summary>
public sealed class KeepSvdAssembly : RegisterAssemblyTask
{
    /// <summary>What the compiler has written. Any XML docs are beside it.</summary>
    [Required]
    public string Compiled { get; set; } = "";

    public string Key { get; set; } = "";

    private protected override void Run()
    {
        byte[] image = Take(Compiled);
        byte[] documentation = Documentation.Length == 0 ? [] : Take($"{Compiled}.xml");

        // An editor's own build can rewrite the sources meanwhile. Then nobody knows which of them were compiled.
        bool isAsAsked = KeyOfInputs() == Key;
        CacheFolder? folder = isAsAsked ? Folder : null;
        folder?.Write(Key, image);
        if (documentation.Length > 0)
        {
            folder?.Write(KeyOfDocumentation(Key), documentation);
        }

        Install(image, documentation);
        if (!isAsAsked)
        {
            File.SetLastWriteTimeUtc(Assembly, DateTime.UnixEpoch);
        }
    }

    private static byte[] Take(string path)
    {
        byte[] content = File.ReadAllBytes(path);
        File.Delete(path);
        return content;
    }
}
