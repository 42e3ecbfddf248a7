using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Svd.Analyzers;

/// <summary>Expressions as text such as <c>.CH[1].CCR</c>, with <c>[*]</c> for an index that is not constant.</summary>
internal static class AccessPaths
{
    /// <summary>The last step of an expression, and what that is taken from; null for any other expression.</summary>
    public static (string Text, IOperation? Outer)? Step(IOperation? expression) =>
        expression switch
        {
            IPropertyReferenceOperation { Arguments.Length: 1 } element => (
                Index(element.Arguments[0]),
                element.Instance
            ),
            IInvocationOperation { TargetMethod.Name: "Unchecked", Arguments.Length: 1 } element => (
                Index(element.Arguments[0]),
                element.Instance
            ),
            IMemberReferenceOperation member => ($".{member.Member.Name}", member.Instance),
            _ => null,
        };

    /// <summary>Brackets do not count, because the elements of an uneven array are members such as <c>KEYR1</c>.</summary>
    public static bool Matches(string used, string declared)
    {
        IEnumerable<string> known = WithoutBrackets(used).Split('*').Select(Regex.Escape);
        return Regex.IsMatch(WithoutBrackets(declared), $"^{string.Join("[0-9]+", known)}$");
    }

    public static string WithoutBrackets(string path) => path.Replace("[", "").Replace("]", "");

    private static string Index(IArgumentOperation index) =>
        index.Value.ConstantValue is { HasValue: true, Value: var known } ? $"[{known}]" : "[*]";
}
