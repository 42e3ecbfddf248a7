using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Svd.Analyzers;

/// <summary>What an <c>OwnResetAttribute</c> says of a register.</summary>
internal sealed class OwnReset(string name, ulong own, ulong shared, string[] fields)
{
    public string Name => name;

    public ulong Own => own;

    public ulong Shared => shared;

    /// <summary>Those that a new value has wrong.</summary>
    public string[] Fields => fields;

    /// <summary>The marks of the registers that the expression can stand for.</summary>
    public static IEnumerable<OwnReset> Of(IOperation register)
    {
        string below = "";
        for (
            IOperation? step = Locals.Follow(register);
            AccessPaths.Step(step) is var (text, outer);
            step = Locals.Follow(outer)
        )
        {
            foreach (OwnReset reset in MarksOn((step as IPropertyReferenceOperation)?.Property, below.TrimStart('.')))
            {
                yield return reset;
            }

            below = text + below;
        }
    }

    private static IEnumerable<OwnReset> MarksOn(IPropertySymbol? property, string wanted)
    {
        foreach (AttributeData mark in property?.GetAttributes() ?? [])
        {
            ImmutableArray<TypedConstant> arguments = mark.ConstructorArguments;
            if (
                mark.AttributeClass?.Name == "OwnResetAttribute"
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
