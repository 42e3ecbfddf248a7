using System.Text.RegularExpressions;

[assembly: Parallelize(Workers = 2, Scope = ExecutionScope.MethodLevel)]

namespace Svd.Tests;

/// <summary>A folder outside the checkout that knows the product only through the packed feed.</summary>
internal sealed class Workspace : IDisposable
{
    private readonly TempFolder _folder = new();

    /// <param name="ownPackages">For a test that packs, and so must not leave its packages in the shared cache.</param>
    public Workspace(bool ownPackages = false)
    {
        Assert.IsTrue(File.Exists(Packed("Svd.Sdk")), "Run './build.sh pack' first.");
        Directory.CreateDirectory(PathOf("feed"));
        string packages = ownPackages ? "packages" : Repository.PathOf("artifacts/packages");
        Write(
            "nuget.config",
            $"""
            <configuration>
              <config><add key="globalPackagesFolder" value="{packages}" /></config>
              <packageSources><add key="svd" value="{Feed}" /><add key="own" value="feed" /></packageSources>
            </configuration>
            """
        );
        Write(
            "Directory.Build.props",
            $"""
            <Project><PropertyGroup>
              <TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings><Nullable>enable</Nullable>
              <NuGetAudit>false</NuGetAudit><UseAppHost>false</UseAppHost>
              <SvdCache>{Repository.PathOf("artifacts/cache")}</SvdCache>
              <SvdVersion>{Repository.Version}</SvdVersion>
            </PropertyGroup></Project>
            """
        );
    }

    public static string Feed => Repository.PathOf("artifacts/feed");

    public static string DemoSvd => File.ReadAllText(Repository.PathOf("samples/demo/demo.svd"));

    public static string Sdk => $"Svd.Sdk/{Repository.Version}";

    public static string PortableTool => Repository.PathOf("artifacts/bin/Svd.Tool/release/Svd.Tool.dll");

    public static string Packed(string id) => Path.Combine(Feed, $"{id}.{Repository.Version}.nupkg");

    public static string Package(string id, string version = null) =>
        $"""<PackageReference Include="{id}" Version="{version ?? Repository.Version}" />""";

    public static string OutsideData(string relative)
    {
        string root = Environment.GetEnvironmentVariable("SVD_TEST_DATA");
        if (string.IsNullOrEmpty(root))
        {
            Assert.Inconclusive($"SVD_TEST_DATA is not set; this test needs its {relative}.");
        }

        return Path.Combine(root, relative);
    }

    /// <summary>The distinct errors of a build that has to fail.</summary>
    public static string[] Errors(ShellResult build)
    {
        Assert.AreNotEqual(0, build.ExitCode, build.Output);
        return
        [
            .. Regex
                .Matches(build.Output, @"^.*\berror [A-Z]+\d+.*$", RegexOptions.Multiline)
                .Select(match => match.Value.Trim())
                .Distinct(),
        ];
    }

    public string PathOf(string relative) => _folder.PathOf(relative);

    public string Write(string relative, string text) => _folder.Write(relative, text);

    /// <summary>
    /// Writes <c>name/name.csproj</c>, whose items start on line 3. With a program, it is an executable.
    /// </summary>
    public void Project(string name, string items, string program = null, string properties = "", string sdk = null)
    {
        string kind = program is null ? "" : "<OutputType>Exe</OutputType>";
        Write(
            $"{name}/{name}.csproj",
            $"""
            <Project Sdk="{sdk ?? Sdk}"><PropertyGroup>{kind}{properties}</PropertyGroup>
            <ItemGroup>
            {items}
            </ItemGroup></Project>
            """
        );
        if (program is not null)
        {
            Write($"{name}/Program.cs", program);
        }
    }

    /// <summary>Copies a project's folder from the repository, with each file's text changed.</summary>
    public void CopyProject(string folder, Func<string, string> change)
    {
        string source = Repository.PathOf(folder);
        foreach (string path in Directory.GetFiles(source, "*", SearchOption.AllDirectories))
        {
            string file = Path.GetRelativePath(source, path);
            if (file.Split(Path.DirectorySeparatorChar)[0] is not ("bin" or "obj"))
            {
                Write($"{Path.GetFileName(source)}/{file}", change(File.ReadAllText(path)));
            }
        }
    }

    public ShellResult Try(params string[] arguments) =>
        Shell.Run("dotnet", arguments, _folder.Root, environment: new() { ["NUGET_PACKAGES"] = null });

    /// <summary>For a <c>dotnet</c> command that does not end by itself.</summary>
    public System.Diagnostics.ProcessStartInfo StartInfo(params string[] arguments) =>
        Shell.StartInfo("dotnet", arguments, _folder.Root, new() { ["NUGET_PACKAGES"] = null });

    public ShellResult DotnetRun(string name, string input = "", params string[] arguments)
    {
        // NuGet's report of fetching the SDK would be mixed into the program's output.
        if (!File.Exists(Repository.PathOf($"artifacts/packages/svd.sdk/{Repository.Version}/.nupkg.metadata")))
        {
            Dotnet("restore", name);
        }

        return Shell.Run(StartInfo(["run", "--project", name, .. arguments]), input, TimeSpan.FromMinutes(3));
    }

    public string Dotnet(params string[] arguments)
    {
        var result = Try(arguments);
        Assert.AreEqual(0, result.ExitCode, result.Output);
        return result.Output;
    }

    public string Run(string name, params string[] buildArguments)
    {
        Assert.Contains(" 0 Warning(s)", Dotnet(["build", name, .. buildArguments]));
        return Dotnet($"{name}/bin/Debug/net10.0/{name}.dll").Trim();
    }

    public string[] Generated(string name) =>
        PathOf($"{name}/obj/Debug/net10.0/svd") is var folder && Directory.Exists(folder)
            ? [.. Directory.GetFiles(folder, "*.cs").Select(Path.GetFileName).Order()]
            : [];

    public void Dispose() => _folder.Dispose();
}
