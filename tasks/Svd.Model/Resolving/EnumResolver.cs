namespace Svd.Model;

/// <summary>Resolves the named values of a field.</summary>
internal sealed class EnumResolver(Linker linker, ResolveContext context)
{
    private readonly Dictionary<(Node Source, string? Name, int Width), Enumeration?> _built = [];

    public static Enumeration? Build(
        Node node,
        string? name,
        IList<SvdEnumeratedValue> values,
        ulong highest,
        ResolveContext context
    )
    {
        context.Spend(node, values.Count);
        List<EnumerationMember> members = [];
        List<EnumerationMember> defaults = [];
        HashSet<string> names = [];
        foreach (SvdEnumeratedValue value in values)
        {
            bool isDefault = LooseValues.IsTrue(value, "isDefault");
            bool hasValue = SvdNumber.TryParsePattern(value.Value, out ulong bits, out ulong dontCare);
            string label = PlainText.Collapse(value.Name ?? value.Value ?? "");
            if (label.Length == 0 || !(hasValue || isDefault))
            {
                context.Warn(
                    WarningCode.ValueIgnored,
                    node,
                    $"the value '{label}' is left out. Give it a <name> and a <value> that is a number.",
                    value.Location
                );
                continue;
            }

            if (bits > highest)
            {
                context.Warn(
                    WarningCode.EnumValueTooWide,
                    node,
                    $"the value {label} is {bits}, above the highest possible {highest}, and is left out. "
                        + "Correct it or the width.",
                    value.Location
                );
                continue;
            }

            if (!names.Add(label) && !label.Equals("reserved", StringComparison.OrdinalIgnoreCase))
            {
                context.Warn(
                    WarningCode.DuplicateName,
                    node,
                    $"two values are named {label}; the higher gets a suffix in C#. Rename one.",
                    value.Location
                );
            }

            (hasValue ? members : defaults).Add(
                new(label, bits)
                {
                    DontCare = dontCare & highest,
                    IsDefault = isDefault,
                    Description = PlainText.Description(value.Description),
                }
            );
        }

        AddDefault(node, members, defaults, highest, context);
        return members.Count > 0 ? new(PlainText.Description(name), members) : null;
    }

    public (Enumeration? Read, Enumeration? Write) Resolve(Node field, int width)
    {
        Node owner = field;
        while (owner is { Members.Count: 0, Base: { } origin })
        {
            owner = origin;
        }

        return owner.Members.Count == 0 || width <= 0 ? default : ResolveLists(field, owner, width);
    }

    private (Enumeration? Read, Enumeration? Write) ResolveLists(Node field, Node owner, int width)
    {
        if (owner.Base?.Nearest(element => element is SvdField { EnumeratedValues.Count: > 0 }) is { } replaced)
        {
            context.Warn(
                WarningCode.InheritedReplaced,
                owner,
                $"its own value lists replace those inherited from {replaced.Path}. Remove one or the other."
            );
        }

        Node? read = null;
        Node? write = null;

        // A list for one direction says more than one for both, so it is served first.
        foreach (Node list in owner.Members.Where(linker.Link).OrderBy(list => UsageOf(list) == EnumUsage.ReadWrite))
        {
            bool forRead = UsageOf(list) != EnumUsage.Write;
            bool forWrite = UsageOf(list) != EnumUsage.Read;
            if ((forRead && read is not null) || (forWrite && write is not null))
            {
                context.Warn(
                    WarningCode.EnumConflict,
                    list,
                    "another list covers the same accesses and is used for them. "
                        + "Keep one list, or one read and one write list."
                );
            }

            read ??= forRead ? list : null;
            write ??= forWrite ? list : null;
        }

        return (Resolve(read), Resolve(write));

        Enumeration? Resolve(Node? list)
        {
            if (list?.Nearest(element => ((SvdEnumeratedValues)element).Members.Count > 0) is not { } source)
            {
                return null;
            }

            string? name = list.Element.GetValue("headerEnumName")
                ?? list.Element.GetValue("name")
                ?? (list.Find("headerEnumName") ?? list.Find("name"))?.Text;
            if (!_built.TryGetValue((source, name, width), out Enumeration? built))
            {
                _built[(source, name, width)] = built = Build(
                    field,
                    name,
                    ((SvdEnumeratedValues)source.Element).Members,
                    Bits.Mask(width),
                    context
                );
            }

            return built;
        }
    }

    private static EnumUsage UsageOf(Node list) =>
        (EnumUsage)Math.Max(0, Vocabulary.Usage.Find(list.Find("usage")?.Text ?? "read-write"));

    private static void AddDefault(
        Node node,
        List<EnumerationMember> members,
        List<EnumerationMember> defaults,
        ulong highest,
        ResolveContext context
    )
    {
        if (defaults.Count == 0)
        {
            return;
        }

        if (defaults.Count > 1)
        {
            context.Warn(
                WarningCode.EnumConflict,
                node,
                $"several values are the default; {defaults[0].Name} is kept. Give the others a <value>."
            );
        }

        HashSet<ulong> exact = [.. members.Select(member => member.Value)];
        EnumerationMember[] patterns = [.. members.Where(member => member.DontCare != 0).Take(64)];
        for (ulong free = 0; free <= Math.Min(highest, Limits.Dim); free++)
        {
            if (!exact.Contains(free) && !Array.Exists(patterns, member => (free & ~member.DontCare) == member.Value))
            {
                members.Add(defaults[0] with { Value = free });
                return;
            }
        }

        context.Warn(
            WarningCode.EnumConflict,
            node,
            $"the default {defaults[0].Name} is left out, because the other values leave none for it. Remove it."
        );
    }
}
