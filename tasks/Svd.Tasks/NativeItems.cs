using Microsoft.Build.Framework;

namespace Svd.Tasks;

internal static class NativeItems
{
    public static (string Path, string Options)[] SourcesOf(ITaskItem[] items) =>
        Array.ConvertAll(items, item => (item.GetMetadata("FullPath"), item.GetMetadata("Options")));
}
