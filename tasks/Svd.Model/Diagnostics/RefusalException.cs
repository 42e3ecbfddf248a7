namespace Svd.Model;

/// <summary>Ends a stage at once. The stage's entry point turns it into a diagnostic.</summary>
internal sealed class RefusalException(ErrorCode code, SourceLocation location, string message) : Exception(message)
{
    public void ReportTo(DiagnosticList diagnostics) => diagnostics.Report(code, location, Message);
}
