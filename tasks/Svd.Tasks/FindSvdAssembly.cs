using Microsoft.Build.Framework;

namespace Svd.Tasks;

/// <summary>Takes a project's compiled registers from the cache, or says where to compile them.</summary>
public sealed class FindSvdAssembly : RegisterAssemblyTask
{
    /// <summary>The sources and references.</summary>
    public string[] Inputs { get; set; } = [];

    /// <summary>Tells one C# compiler from another.</summary>
    public string Compiler { get; set; } = "";

    /// <summary>What the compiler has to write; empty if it need not run.</summary>
    [Output]
    public string ToCompile { get; private set; } = "";

    [Output]
    public string Key { get; private set; } = "";

    private protected override void Run()
    {
        if (Folder is { } folder && TryInstallFrom(folder))
        {
            Log.LogMessage("The compiled registers come from the cache.");
            return;
        }

        ToCompile = Path.Combine(Path.GetDirectoryName(Assembly) ?? "", "svd", $"{StandIn}.dll");
    }

    private bool TryInstallFrom(CacheFolder folder)
    {
        using Fingerprint key = Fingerprint.ForKey("assembly").Add(Compiler).Add(StandIn);
        foreach (string path in Inputs.OrderBy(Path.GetFileName, StringComparer.Ordinal))
        {
            key.AddContentOf(path);
        }

        Key = key.ToString();
        byte[]? documentation = Documentation.Length == 0 ? [] : folder.Read(KeyOfDocumentation(Key))?.ToArray();
        if (documentation is null || folder.Read(Key) is not { } image)
        {
            return false;
        }

        Install([.. image], documentation);
        return true;
    }
}
