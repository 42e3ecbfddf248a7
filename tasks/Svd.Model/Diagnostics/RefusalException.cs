namespace Svd.Model;

/// <summary>Ends a stage at once. The stage's entry point turns it into a diagnostic.</summary>
internal sealed class RefusalException(ErrorCode code, SourceLocation location, string message) : Exception(message)
{
    public ErrorCode Code { get; } = code;

    public SourceLocation Location { get; } = location;

    /// <summary>Runs a stage. A refusal is reported, and gives null.</summary>
    public static T? Catch<T>(DiagnosticList diagnostics, Func<T?> stage)
        where T : class
    {
        try
        {
            return stage();
        }
        catch (RefusalException refusal)
        {
            refusal.ReportTo(diagnostics);
            return null;
        }
    }

    public void ReportTo(DiagnosticList diagnostics) => diagnostics.Report(Code, Location, Message);
}
