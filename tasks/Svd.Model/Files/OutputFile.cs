using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Svd.Model;

internal static class OutputFile
{
    /// <summary>Replaces a file in one step, and leaves it alone when it already has this content.</summary>
    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    /// <inheritdoc cref="Write(string, string)"/>
    public static void Write(string path, byte[] bytes)
    {
        FileInfo file = new(path);
        if (file.LinkTarget is not null && file.ResolveLinkTarget(returnFinalTarget: true) is FileInfo target)
        {
            file = target;
        }

        // Devices and pipes have no length, and renaming over one would destroy it.
        if (file is { Exists: true, Length: 0 })
        {
            File.WriteAllBytes(path, bytes);
            return;
        }

        if (
            file.Exists
            && file.Length == bytes.Length
            && bytes.AsSpan().SequenceEqual(File.ReadAllBytes(file.FullName))
        )
        {
            return;
        }

        file.Directory?.Create();
        string partial = $"{file.FullName}.{Random.Shared.Next():x}.tmp";
        try
        {
            // Creating over an old file would make ext4 write this one to the disk at once.
            using (SafeFileHandle handle = File.OpenHandle(partial, FileMode.CreateNew, FileAccess.Write))
            {
                RandomAccess.Write(handle, bytes, fileOffset: 0);
            }

            File.Move(partial, file.FullName, overwrite: true);
        }
        catch
        {
            File.Delete(partial);
            throw;
        }
    }

    /// <summary>Runs <paramref name="write"/>, and turns a refusal by the file system into a diagnostic.</summary>
    public static bool Try(string path, DiagnosticList diagnostics, Action write)
    {
        try
        {
            write();
            return true;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            diagnostics.Report(
                ErrorCode.UnwritableOutput,
                new(path, 0, 0),
                $"Cannot write here: {e.Message} Choose a place that you can write to."
            );
            return false;
        }
    }
}
