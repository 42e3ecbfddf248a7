using System.IO.Compression;

namespace Svd.Model;

/// <summary>A zipped pack. Nothing is unpacked to disk, and only the files asked for are unpacked at all.</summary>
internal sealed class PackArchive : PackFiles
{
    private readonly string _path;
    private readonly SourceLocation? _namedAt;
    private readonly ILookup<string, Entry> _entries;
    private readonly string _top;

    public PackArchive(string path, SourceLocation? namedAt, LoadContext context)
    {
        (_path, _namedAt) = (path, namedAt);
        context.DependOn(path);
        Entry[] entries = WithArchive(path, List);
        _entries = entries.ToLookup(entry => entry.Name, StringComparer.OrdinalIgnoreCase);
        string description = ChooseDescription(entries.Select(entry => entry.Name));
        _top = description[..(description.LastIndexOf('/') + 1)];
        Description = description[_top.Length..];
    }

    public override string Description { get; }

    public override IEnumerable<string> TopNames =>
        _entries
            .Where(alike => alike.Key.StartsWith(_top, StringComparison.Ordinal))
            .Select(alike => alike.Key[_top.Length..])
            .Where(name => !name.Contains('/', StringComparison.Ordinal));

    private SourceLocation Whole => SourceLocation.StartOf(_path);

    public override string PathOf(string name) => $"{_path}/{PlainText.Collapse(_top + name)}";

    public override byte[] Read(string name)
    {
        Entry[] copies = [.. _entries[_top + name].Where(entry => entry.Name.EndsWith(name, StringComparison.Ordinal))];
        return copies.DistinctBy(entry => entry.Checksum).Count() == 1
            ? WithArchive(PathOf(name), (archive, _) => Unpack(archive.Entries[copies[0].Index], PathOf(name)))
            : throw Refuse(ErrorCode.InvalidPack, $"The archive holds different files named '{name}'. Remove one.");
    }

    protected override string? Search(string name, SourceLocation namedAt) =>
        Closest(name, [.. _entries[_top + name].Select(entry => entry.Name[_top.Length..]).Distinct()], namedAt);

    private static byte[] Unpack(ZipArchiveEntry entry, string path)
    {
        byte[] bytes = entry.Length is >= 0 and <= Limits.FileBytes
            ? new byte[entry.Length]
            : throw InputFile.TooLarge(path);
        using Stream content = entry.Open();
        content.ReadExactly(bytes);

        // ZipArchive does not check this, and one changed digit would be a wrong address.
        return ZipChecksum.Of(bytes) == entry.Crc32
            ? bytes
            : throw new InvalidDataException("The content does not match its checksum.");
    }

    private Entry[] List(ZipArchive archive, long packedBytes)
    {
        if (archive.Entries.Count > Limits.PackEntries)
        {
            throw TooManyEntries();
        }

        double unpackedBytes = archive.Entries.Sum(entry => (double)unchecked((ulong)entry.Length));
        if (unpackedBytes > Limits.FileBytes && unpackedBytes > (double)packedBytes * Limits.PackRatio)
        {
            throw Refuse(
                ErrorCode.OverLimit,
                $"The archive unpacks to {unpackedBytes / (1 << 20):F0} MB, more than {Limits.PackRatio} times its "
                    + "size, which is the limit. Get a sound copy of the pack."
            );
        }

        return
        [
            .. archive
                .Entries.Select(
                    (entry, index) =>
                        new Entry(Normalize(entry.FullName) ?? throw Outside(entry.FullName, Whole), index, entry.Crc32)
                )
                .Where(entry => archive.Entries[entry.Index].FullName is not [.., '/' or '\\']),
        ];
    }

    /// <summary>The topmost one, because examples bring their own. macOS adds a twin that starts with "._".</summary>
    private string ChooseDescription(IEnumerable<string> names)
    {
        string[] topmost = names
            .Where(name => IsDescription(name) && !Path.GetFileName(name).StartsWith("._", StringComparison.Ordinal))
            .Distinct()
            .GroupBy(name => name.Count(c => c == '/'))
            .MinBy(level => level.Key)
            ?.ToArray()
            ?? [];
        return (topmost.Length > 1 ? Array.FindAll(topmost, IsNamesake) : topmost) is [var only]
            ? only
            : throw Refuse(
                ErrorCode.InvalidPack,
                topmost.Length == 0
                    ? "The archive holds no .pdsc file, so it is no CMSIS-Pack. Name a vendor's .pack file."
                    : $"The archive holds {string.Join(" and ", topmost)}. Unzip it, and name one of them."
            );

        bool IsNamesake(string name) =>
            Path.GetFileName(_path)
                .StartsWith($"{Path.GetFileNameWithoutExtension(name)}.", StringComparison.OrdinalIgnoreCase);
    }

    private T WithArchive<T>(string blamed, Func<ZipArchive, long, T> use)
    {
        try
        {
            using RationedFile file = new(_path, TooManyEntries);
            long packedBytes = file.CanSeek ? file.Length : throw new InvalidDataException("It is not a regular file.");
            using ZipArchive archive = new(file, ZipArchiveMode.Read);
            _ = archive.Entries;
            file.Ration = long.MaxValue;
            return use(archive, packedBytes);
        }
        catch (Exception e) when (e is InvalidDataException or EndOfStreamException or NotSupportedException)
        {
            throw new RefusalException(
                ErrorCode.InvalidPack,
                SourceLocation.StartOf(blamed),
                $"The pack is damaged, encrypted or no zip archive: {e.Message} Get a fresh copy."
            );
        }
        catch (Exception e) when (InputFile.IsReadFailure(e))
        {
            throw InputFile.Unreadable(_path, _namedAt, e);
        }
    }

    private RefusalException TooManyEntries() =>
        Refuse(
            ErrorCode.OverLimit,
            $"The archive lists more than {Limits.PackEntries} files or {Limits.PackDirectoryBytes >> 20} MB of names, "
                + "which is the limit. Unzip what you need, and name the .pdsc file."
        );

    private RefusalException Refuse(ErrorCode code, string message) => new(code, Whole, message);

    private sealed record Entry(string Name, int Index, uint Checksum);

    /// <summary>ZipArchive reads a directory of any length before it tells how many entries there are.</summary>
    private sealed class RationedFile(string path, Func<RefusalException> refusal)
        : FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite)
    {
        public long Ration { get; set; } = Limits.PackDirectoryBytes;

        // In a class derived from FileStream, a read into a span comes here too.
        public override int Read(byte[] buffer, int offset, int count)
        {
            int read = base.Read(buffer, offset, count);
            Ration -= read;
            return Ration >= 0 ? read : throw refusal();
        }
    }
}
