using Microsoft.Build.Framework;

namespace Svd.Tasks;

/// <summary>Takes a project's compiled registers from the cache, or says where to compile them.</summary>
public sealed class FindSvdAssembly : RegisterAssemblyTask
{
    /// <summary>What the compiler has to write; empty if it need not run.</summary>
    [Output]
    public string ToCompile { get; private set; } = "";

    [Output]
    public string Key { get; private set; } = "";

    /// <summary>What the compiler needs of the references.</summary>
    [Output]
    public string[] ToReference => NeededReferences;

    private protected override void Run()
    {
        Key = KeyOfInputs();
        if (Folder is { } folder && TryInstallFrom(folder))
        {
            Log.LogMessage("The compiled registers come from the cache.");
            return;
        }

        ToCompile = Path.Combine(Path.GetDirectoryName(Assembly) ?? "", "svd", $"{StandIn}.dll");
    }

    private bool TryInstallFrom(CacheFolder folder)
    {
        byte[]? documentation = Documentation.Length == 0 ? [] : folder.Read(KeyOfDocumentation(Key))?.ToArray();
        if (documentation is null || folder.Read(Key) is not { } image)
        {
            return false;
        }

        Install([.. image], documentation);
        return true;
    }
}
