namespace Svd.Bindings;

/// <summary>Gives the headers to libclang: alone, or followed by code that tries their macros.</summary>
internal sealed class HeaderParser(RealCompiler real, Dialect dialect)
{
    private const int MostErrors = 10;

    /// <summary>For the macros, the included files and the errors.</summary>
    public ParsedFile ParseOutline() =>
        Parse(
            "outline.c",
            "",
            CXTranslationUnit_Flags.CXTranslationUnit_DetailedPreprocessingRecord
                | CXTranslationUnit_Flags.CXTranslationUnit_SkipFunctionBodies
        );

    /// <summary>The probes get a file of their own, so that their lines count from 1.</summary>
    public ParsedFile ParseWith(string probes)
    {
        File.WriteAllText(Path.Combine(real.Folder, MacroProbes.FileName), probes);
        return Parse(
            "probed.c",
            $"#include \"{MacroProbes.FileName}\"\n",
            CXTranslationUnit_Flags.CXTranslationUnit_None
        );
    }

    /// <summary>What only libclang refuses, such as an extension of gcc's, costs only that declaration.</summary>
    public bool Accepts(ParsedFile outline, DiagnosticList diagnostics)
    {
        if (outline.Errors is [])
        {
            return true;
        }

        bool isValid = !outline.Errors.Exists(error => error.IsFatal) && real.Refusal(real.Headers.Includes()) is null;
        foreach ((SourceLocation place, string message, bool isFatal) in outline.Errors.Take(MostErrors))
        {
            bool isInHeader = place.File is not null && place.File != outline.Path;
            SourceLocation location = isInHeader ? place : real.Headers.Location;
            if (isValid)
            {
                diagnostics.Report(
                    WarningCode.NotBound,
                    location,
                    $"The C compiler takes this, but libclang does not: {message}. It may be missing from the bindings."
                );
                continue;
            }

            string remedy = isFatal
                ? "Check the name, and add its folder as SvdNativeInclude"
                : "Correct the header, or give it the SvdNativeDefine or the earlier SvdNativeHeader that it needs";
            string machine = real.Compiler.IsForThisMachine ? " for this machine" : "";
            diagnostics.Report(
                ErrorCode.InvalidHeader,
                location,
                $"This is not valid C{machine}: {message}. {remedy}."
            );
        }

        return isValid;
    }

    /// <summary>As lines of the file, the project's macros are bound like the header's own.</summary>
    private static string LineFor(string define) =>
        PlainText.Collapse(define).TrimEnd('\\').Split('=', 2) is [var name, .. var value]
            ? $"#define {name} {value.FirstOrDefault("1")}\n\n"
            : "";

    private ParsedFile Parse(string name, string ending, CXTranslationUnit_Flags flags)
    {
        string path = Path.Combine(real.Folder, name);
        File.WriteAllText(path, string.Concat(real.Inputs.Defines.Select(LineFor)) + real.Headers.Includes() + ending);
        string[] arguments = [.. dialect.Arguments, .. real.Inputs.IncludePaths.Select(folder => $"-I{folder}")];
        return new(path, arguments, flags, real.Headers.Location);
    }
}
