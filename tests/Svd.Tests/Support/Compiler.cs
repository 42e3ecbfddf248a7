using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Svd.CodeGen;
using Svd.Model;

namespace Svd.Tests;

/// <summary>
/// Compiles generated code as a strict user project would: checked, nullable, with XML docs and all warnings.
/// </summary>
internal static class Compiler
{
    private static readonly CSharpParseOptions s_syntax = new(LanguageVersion.CSharp14, DocumentationMode.Diagnose);

    private static readonly MetadataReference[] s_references =
    [
        .. Directory
            .GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location), "System.*.dll")
            .Where(path => !path.Contains("Native", StringComparison.Ordinal))
            .Append(typeof(IBus).Assembly.Location)
            .Append(typeof(Simulation.Simulator).Assembly.Location)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static IEnumerable<string> Sources(DeviceModel device) =>
        CSharpGenerator
            .Generate(device, DeviceNamer.DefaultNamespace(device), globalUsings: true)
            .Select(file => file.Text);

    public static string[] ErrorIds(DeviceModel device, string statements) =>
        [
            .. Create(Sources(device).Append(Program(statements)))
                .GetDiagnostics()
                .Where(IsReported)
                .Select(finding => finding.Id)
                .Distinct(),
        ];

    public static Assembly Build(DeviceModel device, string statements = "", string types = "") =>
        Build(Sources(device).Append(Program(statements) + types));

    public static Assembly Build(IEnumerable<string> sources, bool isUnsafe = false)
    {
        using var image = new MemoryStream();
        var result = Create(sources, isUnsafe).Emit(image, xmlDocumentationStream: new MemoryStream());
        Assert.Empty(result.Diagnostics.Where(IsReported).Take(5).Select(finding => $"{finding} in {LineOf(finding)}"));
        image.Position = 0;
        return new AssemblyLoadContext(null, isCollectible: true).LoadFromStream(image);
    }

    /// <summary>Runs the statements against a recording bus, and gives its log.</summary>
    public static List<string> Run(DeviceModel device, string statements)
    {
        var run = Build(device, statements).GetType("UserCode").GetMethod("Run").CreateDelegate<Action>();
        using var bus = new RecordingBus();
        run();
        return bus.Log;
    }

    private static string LineOf(Microsoft.CodeAnalysis.Diagnostic finding) =>
        finding.Location.SourceTree?.GetText().Lines[finding.Location.GetLineSpan().StartLinePosition.Line].ToString();

    private static bool IsReported(Microsoft.CodeAnalysis.Diagnostic finding) =>
        finding.Severity >= DiagnosticSeverity.Warning;

    private static string Program(string statements) =>
        $$"""
            global using System; global using System.IO; global using System.Threading;
            static class UserCode { public static void Run() { {{statements}} } }
            """;

    public static CSharpCompilation Create(IEnumerable<string> sources, bool isUnsafe = false) =>
        CSharpCompilation.Create(
            "Generated",
            sources.Select((text, index) => CSharpSyntaxTree.ParseText(text, s_syntax, $"{index}.cs")),
            s_references,
            new(
                OutputKind.DynamicallyLinkedLibrary,
                checkOverflow: true,
                allowUnsafe: isUnsafe,
                warningLevel: 9999,
                nullableContextOptions: NullableContextOptions.Enable
            )
        );
}
