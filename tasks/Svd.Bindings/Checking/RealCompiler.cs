using System.Globalization;
using System.Text.RegularExpressions;

namespace Svd.Bindings;

/// <summary>The compiler that builds the project's C. It has the last word on what libclang finds.</summary>
/// <param name="Compiler">With its options.</param>
/// <param name="Inputs">The project's folders of headers, and its macros.</param>
/// <param name="Headers">What is being bound.</param>
/// <param name="Folder">For scratch files.</param>
internal sealed partial record RealCompiler(
    NativeCompiler Compiler,
    NativeInputs Inputs,
    HeaderSet Headers,
    string Folder
)
{
    /// <summary>Of the last source that it took.</summary>
    public byte[] Object => File.ReadAllBytes(Path.Combine(Folder, "check.o"));

    /// <summary>Its own macros, and where it looks for headers.</summary>
    public string Describe(IEnumerable<string> options)
    {
        File.WriteAllText(Path.Combine(Folder, "empty.c"), "");
        (int exitCode, string output) = (Compiler with { Options = [.. options] }).Run(
            Folder,
            "-E",
            "-dM",
            "-v",
            "empty.c"
        );
        return exitCode == 0
            ? output
            : throw new RefusalException(
                ErrorCode.ToolFailed,
                Headers.Location,
                $"'{Compiler.Program}' does not run: {Read(output).Message}. Check SvdNativeOptions and SvdCpu."
            );
    }

    /// <summary>Compiles a source, and gives its first error; null if there is none.</summary>
    public ParseError? Refusal(string source, params string[] options)
    {
        File.WriteAllText(Path.Combine(Folder, "check.c"), source);
        (int exitCode, string output) = Compiler.Run(
            Folder,
            [.. Inputs.Preprocessing, "-g0", "-fno-lto", .. options, "-c", "check.c", "-o", "check.o"]
        );
        return exitCode == 0 ? null : Read(output);
    }

    [GeneratedRegex(@"^(?:(?<file>.+?):(?<line>\d+):(?:\d+:)? )?.*?rror: (?<message>.*)$")]
    private static partial Regex ErrorLine();

    private ParseError Read(string output)
    {
        Match error = ErrorLine().Match(Toolchain.FirstError(output));
        string file = error.Groups["file"].Value;
        SourceLocation location =
            Path.IsPathRooted(file) && File.Exists(file)
                ? new(file, int.Parse(error.Groups["line"].Value, CultureInfo.InvariantCulture), 1)
                : Headers.Location;
        return new(location, (error.Success ? error.Groups["message"].Value : output).TrimEnd('.'), IsFatal: false);
    }
}
