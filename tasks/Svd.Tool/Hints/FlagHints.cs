namespace Svd.Tool;

/// <summary>Finds the declared registers of a device that probably have unmarked write-to-clear flags.</summary>
internal sealed class FlagHints
{
    private readonly HashSet<Block> _visited = [];
    private readonly HashSet<SourceLocation> _suspects = [];
    private readonly List<FlagHint> _hints = [];

    private FlagHints() { }

    public static IReadOnlyList<FlagHint> Find(DeviceSource source, DeviceModel device)
    {
        // Patches do not apply to family and register files.
        if (device.Part is { Packed: null } || device.Library is not null)
        {
            return [];
        }

        FlagHints search = new();
        foreach (Peripheral peripheral in device.Peripherals)
        {
            search.NoteSuspects(peripheral.Block);
        }

        if (search._suspects.Count > 0 && DeclaredDocument.Of(source) is { } document)
        {
            search.VisitPeripherals(document, device);
        }

        return search._hints;
    }

    private static bool HasClearRegister(Block block) => block.Items.OfType<Register>().Any(RegisterRoles.ClearsFlags);

    private void NoteSuspects(Block block)
    {
        if (!_visited.Add(block))
        {
            return;
        }

        bool hasClearRegister = HasClearRegister(block);
        foreach (Register register in block.Items.OfType<Register>())
        {
            FlagJudge judge = new(register, hasClearRegister);
            IEnumerable<Field> flags = register.Fields.Where(field => judge.Judge(field) is not null);
            _suspects.UnionWith(flags.Select(field => field.Location));
        }

        foreach (Cluster cluster in block.Items.OfType<Cluster>())
        {
            NoteSuspects(cluster.Block);
        }
    }

    private void VisitPeripherals(SvdDocument document, DeviceModel device)
    {
        // A chosen peripheral can inherit its registers from one that is left out.
        var resolved = device.Peripherals.Concat(device.Omitted).ToLookup(peripheral => peripheral.Location);
        foreach (SvdPeripheral element in document.Peripherals)
        {
            Declaration declaration = new(element, document.Peripherals);
            if (declaration.In(resolved) is { } peripheral)
            {
                VisitMembers([declaration], element.Registers, peripheral.Block);
            }
        }
    }

    private void VisitMembers(Declaration[] path, IList<SvdBlockItem> members, Block block)
    {
        var resolved = block.Items.ToLookup(item => item.Location);
        bool hasClearRegister = HasClearRegister(block);
        foreach (SvdBlockItem member in members)
        {
            Declaration declaration = new(member, members);
            switch (member, declaration.In(resolved))
            {
                case (SvdCluster element, Cluster cluster):
                    VisitMembers([.. path, declaration], element.Registers, cluster.Block);
                    break;
                case (SvdRegister element, Register register):
                    VisitRegister([.. path, declaration], element, register, hasClearRegister);
                    break;
            }
        }
    }

    private void VisitRegister(Declaration[] path, SvdRegister element, Register register, bool hasClearRegister)
    {
        // The value "modify" resolves to no effect, but shows that someone has decided.
        if (
            element.Find("modifiedWriteValues") is not null
            || !element.Fields.Any(field => _suspects.Contains(field.Location))
        )
        {
            return;
        }

        FlagJudge judge = new(register, hasClearRegister);
        var resolved = register.Fields.ToLookup(field => field.Location);
        List<SuspectedFlag> flags = [];
        List<Declaration> inheritingReadOnly = [];
        foreach (SvdField member in element.Fields)
        {
            Declaration declaration = new(member, element.Fields);
            if (declaration.In(resolved) is not { } field)
            {
                continue;
            }

            if (member.Find("modifiedWriteValues") is null && judge.Judge(field) is { } clearing)
            {
                flags.Add(new(declaration, field, clearing));
            }
            else if (!register.Access.CanWrite() && !field.Access.CanWrite() && member.Find("access") is null)
            {
                inheritingReadOnly.Add(declaration);
            }
        }

        if (flags.Count > 0)
        {
            // Padding often repeats its name, so that no rule could select it.
            inheritingReadOnly.RemoveAll(declaration => declaration.In(resolved) is { IsPadding: true });
            _hints.Add(new(path, register, flags) { InheritingReadOnly = inheritingReadOnly });
        }
    }
}
