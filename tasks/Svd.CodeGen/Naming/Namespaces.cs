namespace Svd.CodeGen;

internal static class Namespaces
{
    /// <summary>The given namespace, else the device's default. Gives null, and an error, for an invalid one.</summary>
    public static string? Choose(
        string? given,
        DeviceModel device,
        SourceLocation location,
        DiagnosticList diagnostics
    ) =>
        given is null ? DeviceNamer.DefaultNamespace(device)
        : IsValid(given, location, diagnostics) ? given
        : null;

    /// <summary>Reports one that is not.</summary>
    public static bool IsValid(string given, SourceLocation location, DiagnosticList diagnostics)
    {
        if (Identifiers.IsNamespace(given))
        {
            return true;
        }

        diagnostics.Report(
            ErrorCode.InvalidNamespace,
            location,
            $"'{given}' is not a C# namespace. Use identifiers joined by dots, such as Acme.Board."
        );
        return false;
    }
}
