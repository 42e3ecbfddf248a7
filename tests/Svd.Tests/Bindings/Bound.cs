using System.Reflection;
using Svd.Bindings;
using Svd.Compiler;
using Svd.MachineCode;
using Svd.Model;
using Svd.Tests.Translation;

namespace Svd.Tests.Bindings;

/// <summary>A header that is bound, into the namespace Lib, for a board of QEMU's.</summary>
/// <param name="header">It becomes lib.h.</param>
internal sealed class Bound(string header) : IDisposable
{
    private readonly TempFolder _folder = new();

    public static string LibClangPath =>
        LibClang.PathIn(
            typeof(Bound)
                .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
                .Single(setting => setting.Key == "Packages")
                .Value
        );

    public string Core { get; init; } = "M4";

    public string Compiler { get; init; } = "gcc";

    public string Allow { get; init; }

    public string Prototypes { get; init; }

    public string[] Headers { get; init; } = ["lib.h"];

    public NativeInputs Inputs { get; init; } = NativeInputs.None;

    public DiagnosticList Findings { get; } = new();

    /// <summary>Null after an error.</summary>
    public BoundHeaders Result => field ??= Bind();

    public string[] CSharp =>
        [.. Files.Where(file => file.Name.EndsWith(".cs", StringComparison.Ordinal)).Select(file => file.Text)];

    public string Error => Result is null ? $"{Findings[0]}".Replace(_folder.Root, "") : "no error";

    private IReadOnlyList<Svd.CodeGen.GeneratedFile> Files =>
        Result?.Files ?? throw new IOException(string.Join('\n', Findings));

    public static string Fixture(string name) =>
        System.IO.File.ReadAllText(Repository.PathOf($"tests/Svd.Tests/Bindings/Programs/{name}"));

    public string File(string ending) =>
        Files.Single(file => file.Name.EndsWith(ending, StringComparison.Ordinal)).Text;

    public string Write(string name, string text) => _folder.Write(name, text);

    public void AssertNoWarning() => Tests.Compiler.Build(CSharp, isUnsafe: true);

    public ShellResult Boot(string program, string c = null, bool isDebug = false)
    {
        using var rig = new Rig(Core, Compiler)
        {
            Native = Inputs with { IncludePaths = [_folder.Root], Bindings = [Write("Lib.g.c", File(".g.c"))] },
        };
        return rig.Boot(new([program, .. CSharp]) { IsDebug = isDebug }, c);
    }

    public void Dispose() => _folder.Dispose();

    private BoundHeaders Bind()
    {
        Assert.SkipUnless(System.IO.File.Exists(LibClangPath), $"{LibClang.Package} is not restored.");
        Write("lib.h", header);
        Board board = Board.All[Core];
        BuildSettings settings = new(_folder.Root, _folder.Root)
        {
            CCompiler = Rig.Tool(Compiler == "gcc" ? board.Gcc : Compiler),
        };
        var compiler = NativeCompiler.ForPart(Toolchain.Find(board.TargetFor(null), settings), Inputs);
        Header[] headers =
        [
            .. Headers.Select(
                (name, index) =>
                    new Header(Header.Resolve(name, _folder.Root), new("app.csproj", 3, 1))
                    {
                        Allow = Header.Split(Allow),
                        Prototypes = Header.Split(index == 0 ? Prototypes : null),
                    }
            ),
        ];
        return new HeaderBinder(compiler, Inputs, LibClangPath).Bind(new("Lib", headers), _folder.Root, Findings);
    }
}
