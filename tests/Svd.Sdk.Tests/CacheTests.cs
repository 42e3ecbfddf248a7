namespace Svd.Tests;

/// <summary>What one build leaves for another in <c>SvdCache</c>.</summary>
[TestClass]
public sealed class CacheTests : IDisposable
{
    private const string OwnCache = "<SvdCache>../cache</SvdCache>";
    private const string Program = """Console.Write($"{typeof(Usart).Assembly.GetName().Name} {RCC.Address}");""";

    private readonly Workspace _space = new();

    public void Dispose() => _space.Dispose();

    [TestMethod]
    public void Another_project_takes_the_result_until_any_content_changes()
    {
        const string item = """<SvdDevice Include="../demo.svd" Patch="../fixes.yaml" />""";
        _space.Write("demo.svd", Workspace.DemoSvd);
        _space.Write("fixes.yaml", "_include: more.yaml\n_delete: [GONE]");
        WriteOld("more.yaml", "_modify: {RCC: {baseAddress: 16}}");
        _space.Project("first", item, Program, OwnCache);
        _space.Project("second", item, Program, OwnCache);

        Assert.AreEqual("first.Svd.Registers 16", Build("first", ""));
        Assert.AreEqual("second.Svd.Registers 16", Build("second", "generated sources,compiled registers"));
        Assert.Contains(
            "fixes.yaml(2,",
            Workspace.Errors(Clean("second", "-p:SvdStrict=true;TreatWarningsAsErrors=true"))[0]
        );

        WriteOld("more.yaml", "_modify: {RCC: {baseAddress: 32}}");
        Assert.AreEqual("second.Svd.Registers 32", Build("second", ""));

        WriteOld("more.yaml", "_modify: {RCC: {baseAddress: 0x10}}");
        Assert.AreEqual("second.Svd.Registers 16", Build("second", "compiled registers"));
        byte[] cached = File.ReadAllBytes(_space.PathOf("second/bin/Debug/net10.0/second.Svd.Registers.dll"));

        Array.ForEach(Directory.GetFiles(_space.PathOf("cache")), entry => File.AppendAllText(entry, "x"));
        Assert.AreEqual("second.Svd.Registers 16", Build("second", ""));

        Directory.Delete(_space.PathOf("cache"), recursive: true);
        Assert.AreEqual("second.Svd.Registers 16", Build("second", "", "-p:SvdCache=false"));
        Assert.IsFalse(Directory.Exists(_space.PathOf("cache")));
        CollectionAssert.AreEqual(
            cached,
            File.ReadAllBytes(_space.PathOf("second/bin/Debug/net10.0/second.Svd.Registers.dll"))
        );
    }

    [TestMethod]
    public void A_new_file_that_takes_anothers_place_is_noticed()
    {
        static string Registers(int offset) => $"block/PORT: {{items: [{{name: OUT, byte_offset: {offset}}}]}}";
        WriteOld("family/registers/port_v1.yml", Registers(4));
        WriteOld("family/chips/AC1.yaml", "{name: AC1, peripherals: {A: {address: 16, registers: port_v1}}}");
        _space.Project(
            "app",
            """<SvdDevice Include="../family/chips/AC1.yaml" />""",
            "Console.Write(A.OUT.Address);",
            OwnCache
        );
        Assert.AreEqual("20", Build("app", ""));
        Assert.AreEqual("20", Build("app", "generated sources,compiled registers"));

        WriteOld("family/registers/port_v1.yaml", Registers(8));

        Assert.AreEqual("24", Build("app", ""));
    }

    [TestMethod]
    public void A_library_that_asks_for_it_packs_its_registers_with_their_docs()
    {
        _space.Write("lib/demo.svd", Workspace.DemoSvd);
        _space.Project(
            "lib",
            """<SvdDevice Include="demo.svd" />""",
            properties: "<SvdPrecompile>true</SvdPrecompile>"
        );
        _space.Write("lib/Use.cs", "public static class Use { public static Usart.Block Port => USART1; }");
        _space.Project(
            "app",
            """<ProjectReference Include="../lib/lib.csproj" />""",
            "Console.Write(Use.Port.Address == Demo.Peripherals.USART1.Address);",
            sdk: "Microsoft.NET.Sdk"
        );

        Assert.AreEqual("True", _space.Run("app"));
        _space.Dotnet("pack", "lib", "-c", "Debug", "--no-build", "-o", "feed");

        using var package = System.IO.Compression.ZipFile.OpenRead(_space.PathOf("feed/lib.1.0.0.nupkg"));
        Assert.IsNotNull(package.GetEntry("lib/net10.0/lib.Svd.Registers.dll"));
        using StreamReader docs = new(package.GetEntry("lib/net10.0/lib.Svd.Registers.xml").Open());
        Assert.Contains("<name>lib.Svd.Registers</name>", docs.ReadToEnd());
    }

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
    [System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
    public void Sources_that_change_while_they_are_compiled_are_not_kept()
    {
        const string compiler = """
            #!/bin/sh
            sed -i.old s/0x40023800/16/ obj/Debug/net10.0/svd/Demo.Peripherals.g.cs
            exec dotnet exec "$(cat csc.txt)" "$@"
            """;
        const string tool =
            "<CscToolPath>$(MSBuildProjectDirectory)</CscToolPath><CscToolExe>csc.sh</CscToolExe>"
            + "<UseSharedCompilation>false</UseSharedCompilation>";
        _space.Write("app/demo.svd", Workspace.DemoSvd);
        _space.Project("app", """<SvdDevice Include="demo.svd" />""", Program, OwnCache + tool);
        string roslyn = _space.Dotnet("msbuild", "app", "-getProperty:RoslynTargetsPath").Trim().Split('\n')[^1];
        _space.Write("app/csc.txt", Path.Combine(roslyn, "bincore", "csc.dll"));
        File.SetUnixFileMode(_space.Write("app/csc.sh", compiler), UnixFileMode.UserRead | UnixFileMode.UserExecute);

        Assert.AreEqual("app.Svd.Registers 16", Build("app", ""));

        Assert.HasCount(1, Directory.GetFiles(_space.PathOf("cache")), "Only the sources may be kept.");
    }

    /// <summary>What has only just been written is not trusted to be finished.</summary>
    private void WriteOld(string name, string text)
    {
        DateTime old = new(2001, 1, 1);
        File.SetLastWriteTimeUtc(_space.Write(name, text), old);
        for (string folder = Path.GetDirectoryName(name); folder.Length > 0; folder = Path.GetDirectoryName(folder))
        {
            Directory.SetLastWriteTimeUtc(_space.PathOf(folder), old);
        }
    }

    private ShellResult Clean(string name, params string[] more)
    {
        bool isRestored = Directory.Exists(_space.PathOf($"{name}/obj/Debug"));
        if (isRestored)
        {
            Directory.Delete(_space.PathOf($"{name}/obj/Debug"), recursive: true);
        }

        return _space.Try(["build", name, "-v:n", isRestored ? "--no-restore" : "-restore", .. more]);
    }

    private string Build(string name, string fromCache, params string[] more)
    {
        var (exitCode, output) = Clean(name, more);
        Assert.AreEqual(0, exitCode, output);
        var hits = System.Text.RegularExpressions.Regex.Matches(output, @"The (\w+ \w+) come from the cache");
        Assert.AreEqual(fromCache, string.Join(',', hits.Select(hit => hit.Groups[1].Value)));
        return _space.Dotnet($"{name}/bin/Debug/net10.0/{name}.dll");
    }
}
