using System.Runtime.InteropServices;
using System.Text;

namespace Svd.Bindings;

/// <summary>An error that libclang has found. After a fatal one, it reports no more.</summary>
internal sealed record ParseError(SourceLocation Location, string Message, bool IsFatal);

/// <summary>A C file with all that it includes, as libclang holds it.</summary>
internal sealed unsafe class ParsedFile : IDisposable
{
    private readonly void* _index = LibClang.CreateIndex();
    private readonly CXTranslationUnitImpl* _unit;
    private readonly Dictionary<nint, string> _texts = [];

    public ParsedFile(string path, string[] arguments, CXTranslationUnit_Flags flags, SourceLocation namedAt)
    {
        Path = path;
        nint[] texts = Array.ConvertAll([path, .. arguments], Marshal.StringToCoTaskMemUTF8);
        CXTranslationUnitImpl* unit;
        CXErrorCode result;
        fixed (nint* first = texts)
        {
            sbyte** all = (sbyte**)first;
            result = clang.parseTranslationUnit2(
                _index,
                all[0],
                all + 1,
                arguments.Length,
                null,
                0,
                (uint)flags,
                &unit
            );
        }

        Array.ForEach(texts, Marshal.FreeCoTaskMem);
        if (result != CXErrorCode.CXError_Success)
        {
            clang.disposeIndex(_index);
            throw new RefusalException(
                ErrorCode.ToolFailed,
                namedAt,
                $"libclang cannot read C for this processor with these options ({result}). Check SvdNativeOptions."
            );
        }

        _unit = unit;
        Declarations = clang.getTranslationUnitCursor(unit).Children();
    }

    public string Path { get; }

    /// <summary>At file level, with the macros if they were asked for.</summary>
    public List<CXCursor> Declarations { get; }

    public IEnumerable<string> Files => Inclusions.Select(each => System.IO.Path.GetFullPath(each.Path)).Distinct();

    /// <summary>Those that it names itself.</summary>
    public IEnumerable<string> NamedFiles => Inclusions.Where(each => each.IsDirect).Select(each => each.Path);

    public List<ParseError> Errors => field ??= ReadErrors();

    private List<Inclusion> Inclusions => field ??= ReadInclusions();

    /// <summary>Without comments.</summary>
    public List<string> TokensOf(CXCursor cursor)
    {
        CXToken* tokens;
        uint count;
        clang.tokenize(_unit, clang.getCursorExtent(cursor), &tokens, &count);
        List<string> spellings = new((int)count);
        for (uint index = 0; index < count; index++)
        {
            if (clang.getTokenKind(tokens[index]) != CXTokenKind.CXToken_Comment)
            {
                // A token keeps the line break that a backslash has joined to it.
                string spelling = clang.getTokenSpelling(_unit, tokens[index]).Take().ReplaceLineEndings("\n");
                spellings.Add(spelling.Replace("\\\n", "", StringComparison.Ordinal));
            }
        }

        clang.disposeTokens(_unit, tokens, count);
        return spellings;
    }

    /// <summary>The file of a declaration, with one character for each byte, and where the declaration lies in it.</summary>
    public (string Text, int Start, int End) SourceOf(CXCursor cursor)
    {
        CXSourceRange extent = clang.getCursorExtent(cursor);
        (nint file, int start) = Locate(clang.getRangeStart(extent));
        return (TextOf(file), start, Locate(clang.getRangeEnd(extent)).Offset);
    }

    public void Dispose()
    {
        clang.disposeTranslationUnit(_unit);
        clang.disposeIndex(_index);
    }

    private static (nint File, int Offset) Locate(CXSourceLocation location)
    {
        void* file;
        uint offset;
        clang.getExpansionLocation(location, &file, null, null, &offset);
        return ((nint)file, (int)offset);
    }

    [UnmanagedCallersOnly(CallConvs = [typeof(System.Runtime.CompilerServices.CallConvCdecl)])]
    private static void AddInclusion(void* file, CXSourceLocation* stack, uint depth, void* list)
    {
        if (depth > 0)
        {
            Inclusion inclusion = new(clang.getFileName(file).Take(), depth == 1 && stack[0].Place().File is not null);
            GCHandle<List<Inclusion>>.FromIntPtr((nint)list).Target.Add(inclusion);
        }
    }

    private string TextOf(nint file)
    {
        if (!_texts.TryGetValue(file, out string? text))
        {
            nuint length;
            byte* bytes = (byte*)clang.getFileContents(_unit, (void*)file, &length);
            _texts[file] = text = bytes is null ? "" : Encoding.Latin1.GetString(bytes, (int)length);
        }

        return text;
    }

    private List<Inclusion> ReadInclusions()
    {
        List<Inclusion> found = [];
        using GCHandle<List<Inclusion>> handle = new(found);
        clang.getInclusions(_unit, &AddInclusion, (void*)GCHandle<List<Inclusion>>.ToIntPtr(handle));
        return found;
    }

    private List<ParseError> ReadErrors()
    {
        List<ParseError> errors = [];
        void* all = clang.getDiagnosticSetFromTU(_unit);
        uint count = clang.getNumDiagnosticsInSet(all);
        for (uint index = 0; index < count; index++)
        {
            void* finding = clang.getDiagnosticInSet(all, index);
            CXDiagnosticSeverity severity = clang.getDiagnosticSeverity(finding);
            if (severity >= CXDiagnosticSeverity.CXDiagnostic_Error)
            {
                errors.Add(
                    new(
                        clang.getDiagnosticLocation(finding).Place(),
                        clang.getDiagnosticSpelling(finding).Take(),
                        IsFatal: severity == CXDiagnosticSeverity.CXDiagnostic_Fatal
                    )
                );
            }
        }

        return errors;
    }

    private sealed record Inclusion(string Path, bool IsDirect);
}
