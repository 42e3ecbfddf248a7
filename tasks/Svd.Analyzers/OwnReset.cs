using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Svd.Analyzers;

/// <summary>What a generated <c>SvdOwnResetAttribute</c> says of a register.</summary>
internal sealed class OwnReset(string name, ulong own, ulong shared, string[] fields)
{
    public string Name => name;

    public ulong Own => own;

    public ulong Shared => shared;

    /// <summary>Those that a new value has wrong.</summary>
    public string[] Fields => fields;

    /// <summary>The marks of the registers that the expression can stand for.</summary>
    public static IEnumerable<OwnReset> Of(IOperation register) => Of(register, below: "");

    private static IEnumerable<OwnReset> Of(IOperation? expression, string below) =>
        Locals.Follow(expression) switch
        {
            IConditionalOperation choice => Of(choice.WhenTrue, below).Concat(Of(choice.WhenFalse, below)),
            ISwitchExpressionOperation choice => choice.Arms.SelectMany(arm => Of(arm.Value, below)),
            IPropertyReferenceOperation { Type.Name: "PinSignal", Property.IsStatic: true } signal => MarksOn(
                PinOf(signal.Property),
                below.Replace(".Pin.", "")
            ),
            var step when AccessPaths.Step(step) is var (text, outer) => MarksOn(
                    (step as IPropertyReferenceOperation)?.Property,
                    below.TrimStart('.')
                )
                .Concat(Of(outer, text + below)),
            _ => [],
        };

    /// <summary>A signal has its pin's name. Marks on each of a part's signals would slow every build.</summary>
    private static IPropertySymbol? PinOf(IPropertySymbol signal) =>
        signal
            .ContainingNamespace.GetTypeMembers("Pins")
            .SelectMany(pins => pins.GetMembers(signal.Name))
            .OfType<IPropertySymbol>()
            .FirstOrDefault();

    private static IEnumerable<OwnReset> MarksOn(IPropertySymbol? property, string wanted)
    {
        foreach (AttributeData mark in property?.GetAttributes() ?? [])
        {
            ImmutableArray<TypedConstant> arguments = mark.ConstructorArguments;
            if (
                mark.AttributeClass?.Name == "SvdOwnResetAttribute"
                && arguments.Length == 4
                && (arguments[0].Value, arguments[1].Value, arguments[2].Value, arguments[3].Value)
                    is (string path, ulong own, ulong shared, string fields)
                && AccessPaths.Matches(wanted, path)
            )
            {
                string name = property?.Name + (path.StartsWith("[", StringComparison.Ordinal) ? path : $".{path}");
                yield return new(name, own, shared, fields.Split([' '], StringSplitOptions.RemoveEmptyEntries));
            }
        }
    }
}
