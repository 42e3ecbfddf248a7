namespace Svd.CodeGen;

/// <summary>A register that resets to another value than its type.</summary>
/// <param name="Path">From the property that leads to it.</param>
/// <param name="Register">With its own reset value.</param>
/// <param name="Shared">The type's reset value.</param>
internal sealed record OwnReset(string Path, Register Register, ulong Shared);

/// <summary>The attributes by which the analyzer knows such registers.</summary>
internal static class OwnResetMarks
{
    // Each class has its own, because a project may keep the runtime of an earlier release.
    private static readonly string[] s_declaration =
    [
        "",
        "// For the analyzer: the register at a path has its own reset value, so a new value has these fields wrong.",
        "[global::System.AttributeUsage(global::System.AttributeTargets.Property, AllowMultiple = true)]",
        "private sealed class SvdOwnResetAttribute : global::System.Attribute",
        "{",
        "    public SvdOwnResetAttribute(string path, ulong own, ulong shared, string fields) { }",
        "}",
    ];

    public static IReadOnlyList<OwnReset> Of(Unit? unit)
    {
        if (unit is not { OwnResetValues: [_, ..], Peripheral: { Shared: { } shared } peripheral })
        {
            return [];
        }

        ILookup<string, ulong> ofType = MappedRegister
            .Of(peripheral with { Block = shared.Block })
            .ToLookup(entry => entry.Path, entry => entry.Register.ResetValue);
        return Differing(
            from entry in MappedRegister.Of(peripheral)
            from value in ofType[entry.Path].Take(1)
            select new OwnReset(PathInCode(entry.Path), entry.Register, value)
        );
    }

    /// <summary>A patch can make an array of registers that differ.</summary>
    public static IReadOnlyList<OwnReset> OfElements(DeviceItem item) =>
        item is Register { ElementResets: not null, Dimension: not null } array
            ? Differing(
                Enumerable
                    .Range(0, array.Count)
                    .Select(index => new OwnReset($"[{index}]", array.At(index), array.ResetValue))
            )
            : [];

    public static void Emit(CodeWriter code, IReadOnlyList<OwnReset> resets, string prefix)
    {
        foreach (OwnReset reset in resets)
        {
            string path = CSharp.StringLiteral(prefix + reset.Path);
            string values = $"{CSharp.Hex(reset.Register.ResetValue)}, {CSharp.Hex(reset.Shared)}";
            code.EndOfOuterType = s_declaration;
            code.Line(
                $"[SvdOwnResetAttribute({path}, {values}, {CSharp.StringLiteral(string.Join(' ', WrongFields(reset)))})]"
            );
        }
    }

    private static OwnReset[] Differing(IEnumerable<OwnReset> resets) =>
        [.. resets.Where(reset => reset.Register.Access.CanWrite() && reset.Register.ResetValue != reset.Shared)];

    private static IEnumerable<string> WrongFields(OwnReset reset)
    {
        // A new value has side-effect fields at their do-nothing value, whatever they reset to.
        ulong wrong = (reset.Register.ResetValue ^ reset.Shared) & ~IdleBits.OfEffects(reset.Register).All;
        return UsableFields
            .Of(reset.Register)
            .SelectMany(field => field.Elements())
            .Where(field => field.Access.CanWrite() && (field.Mask & wrong) != 0)
            .Select(field => PathInCode(field.Name));
    }

    private static string PathInCode(string path) =>
        string.Join(
            '.',
            path.Split('.')
                .Select(step =>
                    step.Split('[', 2) is [var name, var index]
                        ? $"{Identifiers.Member(name)}[{index}"
                        : Identifiers.Member(step)
                )
        );
}
