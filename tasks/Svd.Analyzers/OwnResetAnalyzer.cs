using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Svd.Analyzers;

/// <summary>Warns of a write that starts from a type's reset value, where the register has another.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class OwnResetAnalyzer : DiagnosticAnalyzer
{
    private const int MostFieldsNamed = 6;

    private static readonly DiagnosticDescriptor s_rule = new(
        "SVD0310",
        "A register's reset value is not its type's",
        "{0} resets to 0x{1:X}, but its type to 0x{2:X}, so {3}",
        "Usage",
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true
    );

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => [s_rule];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterOperationAction(Check, OperationKind.Invocation);
    }

    private static void Check(OperationAnalysisContext context)
    {
        IInvocationOperation call = (IInvocationOperation)context.Operation;
        if (
            call
            is not {
                TargetMethod: { Name: "Write" or "Reset", ContainingNamespace.Name: "Svd" },
                Instance: { } register
            }
        )
        {
            return;
        }

        foreach (OwnReset reset in OwnReset.Of(register))
        {
            if (Consequence(call, reset) is { } consequence)
            {
                Location place = call.Syntax.GetLocation();
                context.ReportDiagnostic(
                    Diagnostic.Create(s_rule, place, reset.Name, reset.Own, reset.Shared, consequence)
                );
                return;
            }
        }
    }

    private static string? Consequence(IInvocationOperation call, OwnReset reset)
    {
        if (call.Arguments.IsEmpty)
        {
            return $"Reset() does not restore it. Write 0x{reset.Own:X} as raw bits";
        }

        if (NewValues.AssignedFields(call.Arguments[0].Value) is not { } assigned)
        {
            return null;
        }

        string[] changed = [.. reset.Fields.Where(field => !assigned.Contains(AccessPaths.WithoutBrackets(field)))];
        string more = changed.Length > MostFieldsNamed ? $" and {changed.Length - MostFieldsNamed} more" : "";
        return changed.Length == 0
            ? null
            : $"this write also changes {string.Join(", ", changed.Take(MostFieldsNamed))}{more}. Use Modify, or assign those too";
    }
}
