namespace Svd.Tasks;

/// <summary>The findings about one file and its patches.</summary>
internal sealed record Report(string File, IReadOnlyList<string> Patches, DiagnosticList Findings);

/// <summary>What a project's items give, and what that depends on.</summary>
internal sealed class Generation
{
    public List<GeneratedFile> Files { get; init; } = [];

    public List<string> Constants { get; init; } = [];

    /// <summary>What a firmware build has to know of the device.</summary>
    public List<string> Facts { get; init; } = [];

    public List<Report> Reports { get; init; } = [];

    public List<string> FilesRead { get; init; } = [];

    /// <summary>A new name in one of these can change the result.</summary>
    public List<string> FoldersSearched { get; init; } = [];
}
