namespace Svd.Tool;

/// <summary>
/// Reads the document behind a device again. A patch has to name what declares a register, which the resolved device
/// no longer tells.
/// </summary>
internal static class DeclaredDocument
{
    /// <summary>Null when an input cannot be read twice.</summary>
    public static SvdDocument? Of(DeviceSource source)
    {
        if (!source.Patches.Prepend(source.Path).All(IsStored))
        {
            return null;
        }

        // The first reading has reported everything.
        DiagnosticList repeated = new();
        return RefusalException.Catch(repeated, () => source.ReadDocument(new(repeated, [])));
    }

    /// <summary>A pipe has no length, and opening it again would wait for ever.</summary>
    private static bool IsStored(string path)
    {
        FileInfo file = new(path);
        FileSystemInfo? target = file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true);
        return target is FileInfo { Exists: true, Length: > 0 };
    }
}
