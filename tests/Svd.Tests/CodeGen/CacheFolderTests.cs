using Svd.Tasks;

namespace Svd.Tests.CodeGen;

public sealed class CacheFolderTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Any_damage_makes_an_entry_a_missing_one()
    {
        CacheFolder cache = new(_folder.Root);
        cache.Write("a", [1, 2, 3]);
        string path = Assert.Single(Directory.GetFiles(_folder.Root));
        byte[] whole = File.ReadAllBytes(path);
        Assert.Equal([1, 2, 3], cache.Read("a")?.ToArray());

        for (int at = 0; at < whole.Length; at++)
        {
            File.WriteAllBytes(path, whole[..at]);
            Assert.Null(cache.Read("a"));
            File.WriteAllBytes(path, [.. whole[..at], (byte)~whole[at], .. whole[(at + 1)..]]);
            Assert.Null(cache.Read("a"));
        }

        File.WriteAllBytes(_folder.PathOf("b.svdcache"), whole);
        Assert.Null(cache.Read("b"));
    }

    [Fact]
    public void Past_its_limit_it_drops_what_was_unused_longest_and_nothing_else()
    {
        CacheFolder cache = new(_folder.Root, limit: 2500);
        string other = _folder.Write("notes.txt", new string('x', 5000));
        foreach ((int index, string key) in Enumerable.Index(["used", "unused"]))
        {
            cache.Write(key, new byte[1000]);
            File.SetLastWriteTimeUtc(_folder.PathOf($"{key}.svdcache"), new(2001 + index, 1, 1));
        }

        cache.Read("used");
        cache.Write("new", new byte[1000]);

        Assert.Equal(
            ["new", "notes", "used"],
            Directory.GetFiles(_folder.Root).Select(Path.GetFileNameWithoutExtension).Order()
        );
        Assert.True(File.Exists(other));
    }

    [Fact]
    public void Writers_at_the_same_time_leave_one_whole_entry()
    {
        Parallel.For(0, 64, index =>
        {
            CacheFolder cache = new(_folder.Root);
            cache.Write("a", [.. Enumerable.Repeat((byte)index, 50_000)]);
            Assert.True(cache.Read("a") is not { } entry || entry.Distinct().Count() == 1);
        });

        Assert.Single(Directory.GetFiles(_folder.Root));
        Assert.Equal(50_000, new CacheFolder(_folder.Root).Read("a")?.Count);
    }

    [Fact]
    public void A_folder_that_cannot_be_made_is_an_empty_cache()
    {
        CacheFolder cache = new(Path.Combine(_folder.Write("file", ""), "below"));

        cache.Write("a", [1]);

        Assert.Null(cache.Read("a"));
    }
}
