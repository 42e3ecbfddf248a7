using NuGet.Versioning;

namespace Svd.Tool;

/// <summary>Puts packages into a folder feed.</summary>
internal sealed class FeedWriter(string feed, NuGetVersion version, DiagnosticList diagnostics)
{
    private readonly List<string> _written = [];
    private int _dropped;

    /// <summary>Gives false after an error.</summary>
    public bool Write(params List<PackedFile> packages)
    {
        bool isWritten = OutputFile.Try(feed, diagnostics, () =>
            packages.ForEach(package => OutputFile.Write(Path.Combine(feed, package.Name), package.Bytes))
        );
        if (isWritten)
        {
            _written.AddRange(packages.Select(package => package.Name));
            _dropped += RestoredCopies.DropOutdated(feed, version, packages);
        }

        return isWritten;
    }

    /// <summary>Gives the packages' file names.</summary>
    public List<string> Finish(Terminal terminal)
    {
        if (_dropped > 0)
        {
            terminal.Error.WriteLine(
                $"svd: removed {Terminal.Counted(_dropped, "outdated package")} from NuGet's cache."
            );
        }

        return _written;
    }
}
