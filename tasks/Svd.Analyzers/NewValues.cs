using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Svd.Analyzers;

/// <summary>Register values that start from their type's reset value.</summary>
internal static class NewValues
{
    /// <summary>The fields that such a value assigns, without brackets; null for a value of any other origin.</summary>
    public static HashSet<string>? AssignedFields(IOperation value) =>
        Locals.Follow(value) switch
        {
            IObjectCreationOperation { Arguments.IsEmpty: true } created => [.. Assigned(created.Initializer, "")],
            IWithOperation copy when AssignedFields(copy.Operand) is { } earlier =>
            [
                .. earlier,
                .. Assigned(copy.Initializer, ""),
            ],
            IConditionalOperation { WhenFalse: { } other } choice => InBoth(
                AssignedFields(choice.WhenTrue),
                AssignedFields(other)
            ),
            ISwitchExpressionOperation choice => choice
                .Arms.Select(arm => AssignedFields(arm.Value))
                .Aggregate((HashSet<string>?)null, InBoth),
            ILocalReferenceOperation local => FilledIn(local),
            _ => null,
        };

    private static HashSet<string>? FilledIn(ILocalReferenceOperation local)
    {
        if (Locals.HistoryOf(local) is not var (first, members) || AssignedFields(first) is not { } fields)
        {
            return null;
        }

        fields.UnionWith(members.Select(member => NameOf(AccessPaths.Step(member)?.Outer) + NameOf(member)));

        // A loop may assign every element.
        return fields.Any(field => field.Contains('*')) ? null : fields;
    }

    private static HashSet<string>? InBoth(HashSet<string>? first, HashSet<string>? second) =>
        first is null || second is null ? first ?? second : [.. first.Intersect(second)];

    private static IEnumerable<string> Assigned(IObjectOrCollectionInitializerOperation? initializer, string array) =>
        (initializer?.Initializers ?? []).SelectMany(entry =>
            entry switch
            {
                IMemberInitializerOperation elements => Assigned(
                    elements.Initializer,
                    NameOf(elements.InitializedMember)
                ),
                IAssignmentOperation assignment => [array + NameOf(assignment.Target)],
                _ => [],
            }
        );

    private static string NameOf(IOperation? target) =>
        AccessPaths.WithoutBrackets(AccessPaths.Step(target)?.Text ?? "").TrimStart('.');
}
