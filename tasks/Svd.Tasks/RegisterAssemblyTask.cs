using System.Security;
using System.Text;
using Microsoft.Build.Framework;

namespace Svd.Tasks;

/// <summary>What the steps before and after compiling a project's registers have in common.</summary>
public abstract class RegisterAssemblyTask : Microsoft.Build.Utilities.Task
{
    /// <summary>Where the project wants it.</summary>
    [Required]
    public string Assembly { get; set; } = "";

    /// <summary>Where the project wants its XML docs, if it does.</summary>
    public string Documentation { get; set; } = "";

    public string[] Sources { get; set; } = [];

    /// <summary>All that the project has.</summary>
    public string[] References { get; set; } = [];

    /// <summary>Tells one C# compiler from another.</summary>
    public string Compiler { get; set; } = "";

    /// <summary>The property <c>SvdCache</c>.</summary>
    public string? Cache { get; set; }

    [Required]
    public string ProjectFile { get; set; } = "";

    private protected CacheFolder? Folder => CacheFolder.Of(Cache, Path.GetDirectoryName(ProjectFile) ?? "");

    private protected string StandIn => NamelessAssembly.StandInFor(Name);

    /// <summary>A device package's layer also builds on its family's types.</summary>
    private protected string[] NeededReferences =>
        Array.FindAll(References, path =>
            Path.GetFileNameWithoutExtension(path) is var name
            && (name is "System.Runtime" or "Svd.Runtime" || name.EndsWith(".Registers", StringComparison.Ordinal))
        );

    private string Name => Path.GetFileNameWithoutExtension(Assembly);

    public override bool Execute()
    {
        DiagnosticList diagnostics = new();
        OutputFile.Try(Assembly, diagnostics, Run);
        new BuildLog(Log, strict: true, allAsErrors: false, null, null, null).Report(diagnostics, ProjectFile);
        return !Log.HasLoggedErrors;
    }

    private protected static string KeyOfDocumentation(string key) => $"{key}-docs";

    private protected abstract void Run();

    private protected string KeyOfInputs()
    {
        using Fingerprint key = Fingerprint.ForKey("assembly").Add(Compiler).Add(StandIn);
        foreach (string path in Sources.Concat(NeededReferences).OrderBy(Path.GetFileName, StringComparer.Ordinal))
        {
            key.AddContentOf(path);
        }

        return key.ToString();
    }

    private protected void Install(byte[] image, byte[] documentation)
    {
        if (Documentation.Length > 0)
        {
            string text = Encoding.UTF8.GetString(documentation);
            OutputFile.Write(
                Documentation,
                text.Replace(StandIn, SecurityElement.Escape(Name), StringComparison.Ordinal)
            );
        }

        NamelessAssembly.Rename(image, Name);
        OutputFile.Write(Assembly, image);

        // It is compared with the stamp of its sources.
        File.SetLastWriteTimeUtc(Assembly, DateTime.UtcNow);
    }
}
