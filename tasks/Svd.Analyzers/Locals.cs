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
            ILocalReferenceOperation local when HistoryOf(local) is ({ } value, { Count: 0 }) => Follow(value),
            _ => expression,
        };

    /// <summary>
    /// A variable's first value, and each member of it that is assigned later; null if it can change in any other way.
    /// </summary>
    public static (IOperation Value, List<IOperation> Assigned)? HistoryOf(ILocalReferenceOperation use)
    {
        IOperation body = use;
        while (body.Parent is { } parent)
        {
            body = parent;
        }

        IVariableDeclaratorOperation? declaration = null;
        List<IOperation> assigned = [];
        foreach (IOperation operation in body.Descendants())
        {
            if (operation is ILocalReferenceOperation other && IsSame(other.Local) && Changed(other) is { } place)
            {
                if (place is not IMemberReferenceOperation)
                {
                    return null;
                }

                assigned.Add(place);
            }

            declaration = operation is IVariableDeclaratorOperation found && IsSame(found.Symbol) ? found : declaration;
        }

        // While code is being typed, a variable can be used in its own value, or before it.
        IOperation? value = declaration?.Initializer?.Value;
        return value?.Syntax.Span.End <= use.Syntax.SpanStart ? (value, assigned) : null;

        bool IsSame(ILocalSymbol local) => SymbolEqualityComparer.Default.Equals(local, use.Local);
    }

    /// <summary>The place itself, or what holds it, if that gets a new value.</summary>
    private static IOperation? Changed(IOperation place) =>
        place.Parent switch
        {
            IAssignmentOperation assignment when assignment.Target == place => place,
            IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out } => place,
            IMemberReferenceOperation or ITupleOperation => Changed(place.Parent),
            _ => null,
        };
}
