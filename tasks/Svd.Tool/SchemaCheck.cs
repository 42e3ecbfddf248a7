using System.Xml;
using System.Xml.Schema;

namespace Svd.Tool;

/// <summary>Checks files against an XML schema. Nothing that the schema or a file refers to is fetched.</summary>
internal sealed class SchemaCheck(XmlSchemaSet schemas)
{
    public static SchemaCheck? Load(string path, DiagnosticList diagnostics)
    {
        XmlSchemaSet schemas = new() { XmlResolver = null };
        Guard(
            path,
            () => InputFile.Read(path),
            diagnostics,
            text =>
            {
                using XmlReader reader = XmlInput.Open(text, new());
                schemas.Add(null, reader);
                schemas.Compile();
            }
        );
        return diagnostics.HasErrors ? null : new(schemas);
    }

    public void Run(string path, DiagnosticList diagnostics)
    {
        if (!diagnostics.Any(IsOutrightRefusal))
        {
            Run(path, () => InputFile.Read(path), diagnostics);
        }
    }

    /// <summary>Checks the part's SVD file.</summary>
    public void Run(PackPart part, DiagnosticList diagnostics)
    {
        if (
            RefusalException.Catch(diagnostics, part.ReadSvd) is { } svd
            && !diagnostics.Any(finding => finding.Location.File == svd.Path && IsOutrightRefusal(finding))
        )
        {
            Run(svd.Path, () => svd.Bytes, diagnostics);
        }
    }

    // A file that the reader refused outright has had its one error.
    private static bool IsOutrightRefusal(Diagnostic finding) => string.CompareOrdinal(finding.Code, "SVD0100") < 0;

    private void Run(string path, Func<byte[]> content, DiagnosticList diagnostics)
    {
        XmlReaderSettings settings = new() { ValidationType = ValidationType.Schema, Schemas = schemas };
        settings.ValidationFlags |= XmlSchemaValidationFlags.ReportValidationWarnings;
        settings.ValidationEventHandler += (sender, e) =>
        {
            // A warning means that the schema does not know an element. That is fine in extensions, but not for the
            // root.
            if (e.Severity == XmlSeverityType.Error || sender is XmlReader { Depth: 0, NodeType: XmlNodeType.Element })
            {
                diagnostics.Report(
                    ErrorCode.SchemaViolation,
                    new(path, e.Exception.LineNumber, e.Exception.LinePosition),
                    $"{e.Message} Correct it; 'svd format' mends order, spelling and a default namespace."
                );
            }
        };
        Guard(path, content, diagnostics, text =>
        {
            using XmlReader reader = XmlInput.Open(text, settings);
            while (reader.Read()) { }
        });
    }

    private static void Guard(string path, Func<byte[]> content, DiagnosticList diagnostics, Action<TextReader> read)
    {
        try
        {
            using TextReader text = new TextDecoding(content(), path).Open();
            read(text);
        }
        catch (RefusalException refusal)
        {
            refusal.ReportTo(diagnostics);
        }
        catch (XmlException e)
        {
            XmlInput.Refusal(e, SourceLocation.StartOf(path)).ReportTo(diagnostics);
        }
        catch (XmlSchemaException e)
        {
            diagnostics.Report(
                ErrorCode.SchemaViolation,
                new(path, e.LineNumber, e.LinePosition),
                $"This is not a usable XML schema: {e.Message} Name a CMSIS-SVD .xsd file."
            );
        }
    }
}
