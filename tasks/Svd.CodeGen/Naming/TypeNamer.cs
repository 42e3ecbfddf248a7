namespace Svd.CodeGen;

/// <summary>Plans and names all that one peripheral type holds: blocks, value structs and enums.</summary>
internal sealed class TypeNamer(PeripheralTypePlan type, Signatures signatures, bool isBigEndian)
{
    private static readonly string[] s_valueMembers = ["Bits", "_word", .. Identifiers.Inherited];

    private readonly Dictionary<(string Name, int Layout), BlockPlan> _blocks = [];
    private readonly Dictionary<(string Name, string Layout), ValuePlan> _values = [];
    private readonly Dictionary<(string Name, string Members, string Underlying), EnumPlan> _enums = [];
    private readonly HashSet<(string Name, string Members)> _indexes = [];
    private readonly CommonResetMasks _resetMasks = new(signatures);

    /// <param name="roots">The type's own blocks, with the names that clusters know them by, if any.</param>
    /// <param name="instances">Its peripherals, for the index names of those that are arrays.</param>
    public void Name(
        IReadOnlyList<(BlockPlan Plan, Block Block, string? Name)> roots,
        IReadOnlyList<Peripheral> instances
    )
    {
        foreach ((BlockPlan plan, Block block, string? name) in roots.Where(root => root.Name is not null))
        {
            _blocks[(Identifiers.Pascal(name ?? ""), signatures.Of(block))] = plan;
        }

        foreach (Block block in roots.Select(root => root.Block).Concat(instances.Select(instance => instance.Block)))
        {
            _resetMasks.Add(block);
        }

        foreach ((BlockPlan plan, Block block, _) in roots)
        {
            Fill(plan, block, plan.Forms[0][..plan.Forms[0].LastIndexOf("Block", StringComparison.Ordinal)]);
        }

        foreach ((Register register, IdleBits bits) in roots.SelectMany(root => SharedBits.In(root.Block, isBigEndian)))
        {
            if (_values.TryGetValue((ValueName(register), signatures.Of(register)), out ValuePlan? value))
            {
                value.Shared = value.Shared.With(bits);
            }
        }

        foreach (Peripheral instance in instances)
        {
            PlanIndexes(instance, "");
        }

        NameScope scope = new([type.Name, .. Identifiers.Inherited]);
        scope.Assign(type.Blocks, block => block.Forms);
        scope.Assign(type.Values, ValueForms);
        scope.Assign(type.Enums.Concat(type.Indexes), plan => plan.Forms);
        Dictionary<FieldArrayPlan, string> arrays = [];
        foreach (ValuePlan value in type.Values)
        {
            foreach (FieldPlan field in value.Fields)
            {
                if (field.Array is { } array)
                {
                    arrays[array] = $"{value.Name}{Identifiers.Pascal(field.Spelling)}Array";
                }
            }
        }

        scope.Assign(arrays.Keys, array => [arrays[array]]);
        foreach (BlockPlan block in type.Blocks)
        {
            new NameScope([block.Name, "Address", .. Identifiers.Inherited]).AssignMembers(block.Members, member =>
                member.Item.Name
            );
        }

        foreach (EnumPlan plan in type.Enums.Concat(type.Indexes))
        {
            new NameScope(type.Indexes.Contains(plan) ? [plan.Name, .. Identifiers.Inherited] : []).Assign(
                plan.Members,
                member => [Identifiers.Pascal(member.Member.Name)]
            );
        }
    }

    /// <summary>A struct cannot have the name of one of its members, nor of the class around it.</summary>
    private string[] ValueForms(ValuePlan value) =>
        [
            .. value.Forms.Select(form =>
            {
                while (
                    form == type.Name
                    || form == "Block"
                    || s_valueMembers.Contains(form)
                    || value.Fields.Exists(field => field.Name == form)
                )
                {
                    form += "Value";
                }

                return form;
            }),
        ];

    private static string[] Forms(string outer, string name) => outer.Length == 0 ? [name] : [name, outer + name];

    private static string ValueName(Register register) => Identifiers.Pascal(register.TypeName ?? register.Name);

    private void Fill(BlockPlan plan, Block block, string outer)
    {
        type.Blocks.Add(plan);
        foreach (BlockItem item in signatures.InFixedOrder(block).Select(_resetMasks.Apply))
        {
            PlanIndexes(item, outer);
            BlockPlan? inner = item is Cluster cluster ? PlanCluster(cluster, outer) : null;
            ValuePlan? value = item is Register register ? PlanValue(register, outer) : null;
            value?.IsAtomic |= item is Register { Aliases: not null };
            plan.Members.AddRange(MemberPlan.For(item, item.Offset, inner, value));
        }
    }

    private BlockPlan PlanCluster(Cluster cluster, string outer)
    {
        string name = Identifiers.Pascal(cluster.TypeName ?? cluster.Name);
        int layout = signatures.Of(cluster.Block);

        // A derived cluster has its base's block, and so its type.
        if (
            !_blocks.TryGetValue((name, layout), out BlockPlan? plan)
            && !_blocks.TryGetValue((cluster.TypeName ?? "", layout), out plan)
        )
        {
            _blocks[(name, layout)] =
                _blocks[(cluster.TypeName ?? "", layout)] =
                plan =
                    new(type, Forms(outer, $"{name}Block"), cluster.Description);
            Fill(plan, cluster.Block, outer.Length < 200 ? outer + Identifiers.Pascal(cluster.Name) : outer);
        }

        return plan;
    }

    private ValuePlan? PlanValue(Register register, string outer)
    {
        string name = ValueName(register);
        if (_values.TryGetValue((name, signatures.Of(register)), out ValuePlan? plan))
        {
            return plan;
        }

        plan = new(register, [.. Forms(outer, Identifiers.Pascal(register.Name)).Prepend(name).Distinct()]);
        foreach (Field field in UsableFields.Members(register))
        {
            PlanIndexes(field, name);
            PlanField(plan, field, name, outer);
        }

        if (plan.Fields.Count == 0)
        {
            return null;
        }

        // The data sheet's own names come before the made-up ones that end in Write.
        NameScope members = new(s_valueMembers);
        members.AssignMembers(plan.Fields.Where(field => field.CanGet), field => field.Spelling);
        members.AssignMembers(plan.Fields.Where(field => !field.CanGet), field => field.Spelling);
        type.Values.Add(plan);
        return _values[(name, signatures.Of(register))] = plan;
    }

    private void PlanField(ValuePlan value, Field field, string register, string outer)
    {
        Access access = field.MemberAccess ?? field.Access;
        bool canRead = access.CanRead() && value.Register.Access.CanRead();
        bool canWrite = access.CanWrite() && value.Register.Access.CanWrite();
        Enumeration? read = FlagEnums.UnlessFlag(canRead ? field.ReadValues : null, field.BitWidth);
        Enumeration? write = FlagEnums.UnlessFlag(canWrite ? field.WriteValues : null, field.BitWidth);
        if (!canRead || !canWrite)
        {
            Enumeration? only = canWrite
                ? field.WriteValues ?? field.ReadValues
                : field.ReadValues ?? field.WriteValues;
            value.Fields.Add(
                new(field, field.Name, Plan(FlagEnums.UnlessFlag(only, field.BitWidth), ""), canGet: true, canWrite)
            );
        }
        else if (
            read == write
            || (read is not null && write is not null && Signatures.MembersOf(read) == Signatures.MembersOf(write))
        )
        {
            value.Fields.Add(new(field, field.Name, Plan(read, ""), canGet: true, canSet: true));
        }
        else
        {
            value.Fields.Add(new(field, field.Name, Plan(read, ""), canGet: true, canSet: false));
            value.Fields.Add(new(field, $"{field.Name}Write", Plan(write, "Write"), canGet: false, canSet: true));
        }

        EnumPlan? Plan(Enumeration? values, string suffix)
        {
            if (values is null)
            {
                return null;
            }

            string own = register + Identifiers.Pascal(field.Name) + suffix;
            string given = values.Name is null ? own : Identifiers.Pascal(values.Name);
            (string, string, string) key = (given, Signatures.MembersOf(values), CSharp.UnsignedType(field.BitWidth));
            if (!_enums.TryGetValue(key, out EnumPlan? plan))
            {
                string[] forms = [.. new[] { given, own, outer + own, $"{outer}{own}Enum" }.Distinct()];
                _enums[key] = plan = new(
                    values,
                    field.BitWidth,
                    forms,
                    $"{Docs.Sentence(values.Description)}Values of {value.Register.Name}.{field.Name}."
                );
                type.Enums.Add(plan);
            }

            return plan;
        }
    }

    private void PlanIndexes(DeviceItem item, string outer)
    {
        if (item.Dimension is { Labels: null, IndexNames: { } names })
        {
            string name = names.Name is null ? $"{Identifiers.Pascal(item.Name)}Index" : Identifiers.Pascal(names.Name);
            if (_indexes.Add((name, Signatures.MembersOf(names))))
            {
                type.Indexes.Add(new(names, 32, Forms(outer, name), $"Indexes into {item.Name}."));
            }
        }
    }
}
