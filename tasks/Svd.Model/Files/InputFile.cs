using System.IO.Compression;

namespace Svd.Model;

/// <summary>Gets an input's bytes: gunzipped if need be, and never more than the limit.</summary>
internal static class InputFile
{
    public static byte[] Read(string path, SourceLocation? namedAt = null)
    {
        try
        {
            using FileStream stream = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
            return Read(stream, path);
        }
        catch (Exception e) when (IsReadFailure(e))
        {
            throw Unreadable(path, namedAt, e);
        }
    }

    public static bool IsReadFailure(Exception e) =>
        e is IOException or UnauthorizedAccessException or ArgumentException;

    public static RefusalException Unreadable(string path, SourceLocation? namedAt, Exception failure)
    {
        string reason =
            Directory.Exists(path) ? "is a folder. Name a file"
            : failure is FileNotFoundException or DirectoryNotFoundException or ArgumentException
                ? "does not exist. Check the path"
            : $"cannot be read: {failure.Message.TrimEnd('.')}. Check its permissions";
        return new(ErrorCode.UnreadableFile, namedAt ?? SourceLocation.StartOf(path), $"'{path}' {reason}.");
    }

    public static byte[] Read(Stream stream, string name)
    {
        byte[] bytes = ReadBounded(stream, name);
        return bytes is [0x1F, 0x8B, ..] ? Gunzip(bytes, name) : bytes;
    }

    public static RefusalException TooLarge(string name) =>
        new(
            ErrorCode.OverLimit,
            SourceLocation.StartOf(name),
            $"The file holds more than {Limits.FileBytes >> 20} MB, which is the limit. "
                + "Split the device into several files."
        );

    private static byte[] ReadBounded(Stream stream, string name)
    {
        // Devices and pipes report no length, or a length of 0.
        if (stream.CanSeek && stream.Length - stream.Position is var length and > 0)
        {
            byte[] whole =
                length <= Limits.FileBytes ? GC.AllocateUninitializedArray<byte>((int)length) : throw TooLarge(name);
            stream.ReadExactly(whole);
            return whole;
        }

        List<byte[]> chunks = [];
        Drain(stream, name, chunk => chunks.Add(chunk.ToArray()));
        using MemoryStream joined = new(chunks.Sum(chunk => chunk.Length));
        chunks.ForEach(chunk => joined.Write(chunk));
        return joined.GetBuffer();
    }

    private static byte[] Gunzip(byte[] packed, string name)
    {
        try
        {
            // Measure first, so that a bomb is refused without being stored.
            using GZipStream measuring = new(new MemoryStream(packed), CompressionMode.Decompress);
            byte[] bytes = new byte[Drain(measuring, name, static _ => { })];
            using GZipStream reading = new(new MemoryStream(packed), CompressionMode.Decompress);
            reading.ReadExactly(bytes);
            return bytes;
        }
        catch (InvalidDataException)
        {
            throw new RefusalException(
                ErrorCode.UnreadableFile,
                SourceLocation.StartOf(name),
                "The gzip data is damaged. Get a fresh copy of the file."
            );
        }
    }

    private static int Drain(Stream stream, string name, Action<ReadOnlyMemory<byte>> take)
    {
        byte[] buffer = new byte[1 << 18];
        int total = 0;
        while (stream.Read(buffer) is var count and > 0)
        {
            total += count;
            take(total <= Limits.FileBytes ? buffer.AsMemory(0, count) : throw TooLarge(name));
        }

        return total;
    }
}
