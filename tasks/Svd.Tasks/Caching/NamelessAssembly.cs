using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using System.Text;

namespace Svd.Tasks;

/// <summary>
/// Registers are compiled under a stand-in name, so that projects of any name can share the result. The real name then
/// overwrites it.
/// </summary>
internal static class NamelessAssembly
{
    // Metadata stores a name inside another that ends with it, and no name in C# has a hyphen.
    private static readonly string s_standIn = "Svd.Registers".PadRight(64, '-');

    /// <summary>A name that is longer than the stand-in has to be compiled as it is.</summary>
    public static string StandInFor(string name) =>
        Encoding.UTF8.GetByteCount(name) <= s_standIn.Length ? s_standIn : name;

    public static void Rename(byte[] image, string name)
    {
        using PEReader file = new(new MemoryStream(image));
        MetadataReader metadata = file.GetMetadataReader();
        int names = file.PEHeaders.MetadataStartOffset + metadata.GetHeapMetadataOffset(HeapIndex.String);
        int ofAssembly = MetadataTokens.GetHeapOffset(metadata.GetAssemblyDefinition().Name);
        int ofModule = MetadataTokens.GetHeapOffset(metadata.GetModuleDefinition().Name);
        Encoding.UTF8.GetBytes($"{name}\0", image.AsSpan(names + ofAssembly));
        Encoding.UTF8.GetBytes($"{name}.dll\0", image.AsSpan(names + ofModule));
    }
}
