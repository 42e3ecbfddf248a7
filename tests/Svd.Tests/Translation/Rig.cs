using System.Runtime.Loader;
using Svd.Compiler;
using Svd.MachineCode;
using Svd.Model;

namespace Svd.Tests.Translation;

/// <summary>Builds C# for a board of QEMU's, with every warning an error and the sanitizer on, and boots it.</summary>
internal sealed class Rig : IDisposable
{
    private static readonly string s_runtime = Repository.PathOf("artifacts/test-runtime");

    private static readonly string[] s_counting = ["-icount", "shift=4,sleep=off"];

    private readonly TempFolder _folder = new();
    private readonly string _compiler;

    /// <param name="core">One of <see cref="Board.All"/>.</param>
    /// <param name="compiler">gcc or clang.</param>
    public Rig(string core, string compiler = "gcc")
    {
        Board = Board.All[core];
        _compiler = Tool(compiler == "gcc" ? Board.Gcc : "clang");
        _ = compiler == "gcc" ? null : Tool("ld.lld");
    }

    public Board Board { get; }

    public bool Sanitizes { get; init; }

    public string[] Options { get; init; } = [];

    /// <summary>Whether each allocation collects first, and what is freed is overwritten.</summary>
    public bool CollectsAlways { get; init; }

    /// <summary>Whether each instruction takes 16 ns of the board's time, and sleep none of ours.</summary>
    public bool CountsInstructions { get; init; }

    /// <summary>Changes the board's target, as a project's settings would.</summary>
    public Func<Target, Target> Settings { get; init; } = target => target;

    /// <summary>The project's C, apart from the source that a build is given.</summary>
    public NativeInputs Native { get; init; } = NativeInputs.None;

    /// <summary>The warnings of its builds.</summary>
    public DiagnosticList Findings { get; } = new();

    public string Folder => _folder.PathOf("image");

    public static string Tool(string name)
    {
        Assert.SkipWhen(Shell.Find(name) is null, $"{name} is not on PATH.");
        return Shell.Find(name);
    }

    public static string Program(string name) =>
        File.ReadAllText(Repository.PathOf($"tests/Svd.Tests/Translation/Programs/{name}"));

    /// <summary>What <c>dotnet build</c> would say. It needs no tools.</summary>
    public static DiagnosticList Check(CSharpProgram program, string core = "M4", Func<Target, Target> settings = null)
    {
        using var folder = new TempFolder();
        var findings = new DiagnosticList();
        var target = Board.All[core].TargetFor(program.Device);
        target = settings?.Invoke(target) ?? target;
        new FirmwareCompiler(program.Compile(folder.Root), CSharpProgram.Libraries, target, findings).Check();
        return findings;
    }

    public FirmwareImage Build(CSharpProgram program, string c = null) =>
        Build(program.Compile(_folder.Root), program.Device, c);

    public ShellResult Boot(CSharpProgram program, string c = null) => Run(Build(program, c));

    public ShellResult Run(FirmwareImage image) =>
        Shell.Run(
            Tool(Board.Qemu),
            [.. Board.Arguments(image.Files[0]), .. CountsInstructions ? s_counting : []],
            limit: TimeSpan.FromMinutes(1)
        );

    /// <summary>Runs one assembly with a class <c>Cases</c> here and on the board. Gives what it printed.</summary>
    public string Compare(string source, bool isDebug)
    {
        string assembly = new CSharpProgram(source, Program("Harness.cs")) { IsDebug = isDebug }.Compile(_folder.Root);
        var context = new AssemblyLoadContext(null, isCollectible: true);
        var loaded = context.LoadFromStream(new MemoryStream(File.ReadAllBytes(assembly)));
        string expected = (string)loaded.GetType("Desktop", throwOnError: true).GetMethod("Run").Invoke(null, null);
        context.Unload();

        var run = Run(Build(assembly, device: null, Program("harness.c")));

        Assert.Equal(expected.Split('\n'), run.Output.Split('\n'));
        Assert.Equal(0, run.ExitCode);
        return expected;
    }

    /// <summary>Runs an ordinary program here and on the board. Gives what both printed.</summary>
    public string CompareConsole(string source, bool isDebug = false) =>
        CompareConsole(new CSharpProgram(source) { IsDebug = isDebug });

    /// <inheritdoc cref="CompareConsole(string, bool)"/>
    public string CompareConsole(CSharpProgram program)
    {
        string assembly = program.Compile(_folder.Root);
        var (expected, exitCode) = DesktopRun.Of(assembly);

        var run = Run(Build(assembly, program.Device, c: null));

        var lines = expected.Split('\n').Append("").Zip(run.Output.Split('\n').Append("")).Index();
        var differences = lines.Where(line => line.Item.First != line.Item.Second).Take(10).ToList();
        Assert.True(
            expected == run.Output,
            string.Concat(
                differences.Select(line =>
                    $"Line {line.Index + 1}:\n  .NET {line.Item.First}\n  ours {line.Item.Second}\n"
                )
            )
        );
        Assert.Equal(exitCode, run.ExitCode);
        return expected;
    }

    public void Dispose() => _folder.Dispose();

    private FirmwareImage Build(string assembly, DeviceModel device, string c)
    {
        string[] sanitizer = Sanitizes
            ? ["-fsanitize=undefined,float-cast-overflow", "-fsanitize-undefined-trap-on-error"]
            : [];
        BuildSettings settings = new(Folder, s_runtime)
        {
            Semihosting = true,
            CCompiler = _compiler,
            Options =
            [
                "-Wall",
                "-Wextra",
                "-Werror",
                .. sanitizer,
                .. CollectsAlways ? ["-DSVD_COLLECTS_ALWAYS"] : Array.Empty<string>(),
                .. Options,
            ],
            Native = c is null
                ? Native
                : Native with
                {
                    Sources = [.. Native.Sources, (_folder.Write("own.c", c), "")],
                },
        };
        return Board.Build(assembly, settings, Settings(Board.TargetFor(device)), Findings);
    }
}
