namespace Svd.Model;

/// <summary>Resolves the fields of one register.</summary>
internal sealed class FieldResolver(Linker linker, ResolveContext context)
{
    // Small enough that sums and array strides cannot overflow an int.
    private const ulong HighestBit = Limits.RegisterBits;

    private readonly EnumResolver _enums = new(linker, context);

    public IReadOnlyList<Field> Resolve(Node node, Register register)
    {
        IReadOnlyList<Node> members = linker.MembersOf(node);
        List<(Node Node, Field Item)> fields = new(members.Count);
        foreach (Node member in members)
        {
            context.Spend(member);
            if (
                linker.Link(member)
                && !DimensionResolver.IsEmpty(member, context)
                && ResolveField(member, register) is { } field
            )
            {
                fields.Add((member, field));
            }
        }

        if (node.Base is not null)
        {
            DropOverriddenFields(node, fields);
        }

        NameCheck.Run(fields, context);
        FieldCheck.Run(node, register, fields, context);
        List<Field> items = fields.ConvertAll(pair => pair.Item);

        // Some vendors list the highest first.
        if (items is [var first, .., var last] && first.BitOffset > last.BitOffset)
        {
            items.Reverse();
        }

        return items.Ascends(field => (ulong)field.BitOffset)
            ? items.ToArray()
            :
            [
                .. fields
                    .Select(pair => pair.Item)
                    .OrderBy(field => field.BitOffset)
                    .ThenBy(field => field.Name, NaturalOrder.Instance),
            ];
    }

    private Field? ResolveField(Node node, Register register)
    {
        if (ResolveBits(node) is not var (offset, width))
        {
            return null;
        }

        Dimension? dimension = DimensionResolver.Resolve(node, context);
        if (dimension is { Count: > 1 } && (dimension.Stride > HighestBit || dimension.Count > (int)HighestBit))
        {
            context.Fail(
                ErrorCode.InvalidArray,
                node,
                "the array reaches far past any register. Correct <dim> and <dimIncrement>"
            );
            return null;
        }

        (Enumeration? read, Enumeration? write) = _enums.Resolve(node, Math.Min(width, register.Size - offset));
        Behaviour outer = new(register.Access, register.WriteEffect, register.ReadEffect);
        Behaviour behaviour = outer.With(node.Find);
        Behaviour[]? elements = dimension is null ? null : ElementBehaviours(node, dimension, outer);
        return new(context.NameOf(node), offset, width)
        {
            Description = LooseValues.Description(node),
            Dimension = dimension,
            Location = node.Location,
            Access = elements is null ? behaviour.Access : Widest(elements),
            WriteEffect = behaviour.WriteEffect,
            ReadEffect = behaviour.ReadEffect,
            ElementBehaviours = elements,
            Constraint = LooseValues.Constraint(node),
            ReadValues = read,
            WriteValues = write,
        };
    }

    private static Behaviour[]? ElementBehaviours(Node node, Dimension dimension, Behaviour outer)
    {
        if (node.Element.ElementValues.Count == 0)
        {
            return null;
        }

        Dictionary<(int, string), SvdValue?> own = node.Element.ElementValues.ToDictionary(
            value => (value.Index, value.Tag),
            value => value.Value
        );
        Behaviour[] elements =
        [
            .. Enumerable
                .Range(0, dimension.Count)
                .Select(index => outer.With(tag => own.GetValueOrDefault((index, tag), node.Find(tag)))),
        ];
        return elements.Distinct().Skip(1).Any() ? elements : null;
    }

    /// <summary>The first element's access, but writable if any element is.</summary>
    private static Access Widest(Behaviour[] elements) =>
        !elements[0].Access.CanWrite() && elements.Any(element => element.Access.CanWrite())
            ? Access.ReadWrite
            : elements[0].Access;

    private (int Offset, int Width)? ResolveBits(Node node)
    {
        int errorsBefore = context.Errors;
        (ulong? low, ulong? width) = DeclaredBits(node);
        for (Node? origin = node.Base; origin is not null && (low is null || width is null); origin = origin.Base)
        {
            (ulong? inheritedLow, ulong? inheritedWidth) = DeclaredBits(origin);
            (low, width) = (low ?? inheritedLow, width ?? inheritedWidth);
        }

        if (context.Errors > errorsBefore)
        {
            return null;
        }

        if (width == 0)
        {
            context.Warn(WarningCode.BitRangeRepaired, node, "is 0 bits wide, and is left out. Give its width.");
            return null;
        }

        if (low is not { } offset || offset > HighestBit || width > HighestBit)
        {
            context.Fail(
                ErrorCode.InvalidBitRange,
                node,
                "has no usable bit position. Give <bitOffset> and <bitWidth>, <lsb> and <msb>, or <bitRange>"
            );
            return null;
        }

        // The schema makes bitWidth optional, and tools take one bit.
        return ((int)offset, (int)(width ?? 1));
    }

    /// <summary>What this element itself says, in any of the three styles.</summary>
    private (ulong? Low, ulong? Width) DeclaredBits(Node node)
    {
        (ulong? Low, ulong? Width) bits = (Own("bitOffset"), Own("bitWidth"));
        if (node.Element.Find("lsb") is not null || node.Element.Find("msb") is not null)
        {
            if (context.RequiredNumber(node, "lsb") is { } lsb && context.RequiredNumber(node, "msb") is { } msb)
            {
                Take(msb, lsb);
            }
        }

        if (node.Element.Find("bitRange") is { } range)
        {
            if (SvdNumber.TryParseBitRange(range.Text, out ulong msb, out ulong lsb))
            {
                Take(msb, lsb);
                if (range.Text[0] != '[' || !range.Text.Contains(':', StringComparison.Ordinal))
                {
                    string message = $"<bitRange> is '{range.Text}', and is taken as [{msb}:{lsb}]. Spell it that way.";
                    context.Warn(WarningCode.Spelling, node, message, range.Location);
                }
            }
            else
            {
                context.FailValue(node, range);
            }
        }

        return bits;

        ulong? Own(string tag) => node.Element.Find(tag) is null ? null : context.Number(node, tag);

        void Take(ulong msb, ulong lsb)
        {
            if (msb < lsb)
            {
                context.Warn(
                    WarningCode.BitRangeRepaired,
                    node,
                    $"its highest bit {msb} is below its lowest bit {lsb}, so they are swapped. Put the highest first."
                );
                (msb, lsb) = (lsb, msb);
            }

            ulong width = Math.Min(msb - lsb, HighestBit) + 1;
            if ((bits.Low ?? lsb) != lsb || (bits.Width ?? width) != width)
            {
                context.Fail(
                    ErrorCode.ConflictingValues,
                    node,
                    "gives its bits in two ways that disagree. Remove the wrong one"
                );
            }

            bits = (lsb, width);
        }
    }

    private void DropOverriddenFields(Node register, List<(Node Node, Field Item)> fields)
    {
        ulong ownBits = fields
            .Where(pair => pair.Node.Parent == register)
            .Aggregate(0ul, (mask, pair) => mask | pair.Item.Mask);
        fields.RemoveAll(pair =>
        {
            bool overridden = pair.Node.Parent != register && (pair.Item.Mask & ownBits) != 0;
            if (overridden)
            {
                context.Warn(
                    WarningCode.InheritedReplaced,
                    register,
                    $"its own fields replace the inherited {pair.Node.Path}, whose bits they use. "
                        + "Move them if both exist."
                );
            }

            return overridden;
        });
    }
}
