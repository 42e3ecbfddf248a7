using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Svd.Analyzers;

/// <summary>Sees through conversions, and local variables that get their value only where they are declared.</summary>
internal static class Locals
{
    public static IOperation? Follow(IOperation? expression) =>
        expression switch
        {
            IConversionOperation conversion => Follow(conversion.Operand),
            ILocalReferenceOperation local when ValueOf(local) is { } value => Follow(value),
            _ => expression,
        };

    private static IOperation? ValueOf(ILocalReferenceOperation use)
    {
        IOperation body = use;
        while (body.Parent is { } parent)
        {
            body = parent;
        }

        IVariableDeclaratorOperation? declaration = null;
        foreach (IOperation operation in body.Descendants())
        {
            if (operation is ILocalReferenceOperation other && IsSame(other.Local) && IsChanged(other))
            {
                return null;
            }

            declaration = operation is IVariableDeclaratorOperation found && IsSame(found.Symbol) ? found : declaration;
        }

        // While code is being typed, a variable can be used in its own value, or before it.
        IOperation? value = declaration?.Initializer?.Value;
        return value?.Syntax.Span.End <= use.Syntax.SpanStart ? value : null;

        bool IsSame(ILocalSymbol local) => SymbolEqualityComparer.Default.Equals(local, use.Local);
    }

    private static bool IsChanged(IOperation place) =>
        place.Parent switch
        {
            IAssignmentOperation assignment => assignment.Target == place,
            IArgumentOperation argument => argument.Parameter?.RefKind is RefKind.Ref or RefKind.Out,
            IMemberReferenceOperation or ITupleOperation => IsChanged(place.Parent),
            _ => false,
        };
}
