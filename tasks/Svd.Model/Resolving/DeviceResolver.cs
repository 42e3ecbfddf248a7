namespace Svd.Model;

/// <summary>Turns a document into a device model.</summary>
internal sealed class DeviceResolver
{
    private readonly Node _device;
    private readonly ResolveContext _context;
    private readonly Linker _linker;
    private readonly BlockResolver _blocks;
    private long _expanded;

    private DeviceResolver(SvdDocument document, DiagnosticList diagnostics)
    {
        _device = new(document, parent: null);
        _context = new(diagnostics);
        _linker = new(_device, _context);
        _blocks = new(_linker, _context);
    }

    public static DeviceModel? Resolve(SvdDocument document, PeripheralFilter filter, DiagnosticList diagnostics)
    {
        int errorsBefore = diagnostics.ErrorCount;
        DeviceModel? device = RefusalException.Catch(diagnostics, () =>
            new DeviceResolver(document, diagnostics).Resolve(filter)
        );
        return diagnostics.ErrorCount == errorsBefore ? device : null;
    }

    private static Cpu? ResolveCpu(SvdCpu? cpu)
    {
        bool isBigEndian = string.Equals(cpu?.Endian, "big", StringComparison.OrdinalIgnoreCase);
        if (cpu is null || (cpu.Name is null && !isBigEndian))
        {
            return null;
        }

        return new(PlainText.Collapse(cpu.Name ?? ""))
        {
            Revision = PlainText.Description(cpu.Revision),
            IsBigEndian = isBigEndian,
            HasFpu = LooseValues.IsTrue(cpu, "fpuPresent"),
            HasDoubleFpu = LooseValues.IsTrue(cpu, "fpuDP"),
            LacksDsp = LooseValues.IsFalse(cpu, "dspPresent"),
            PriorityBits = LooseValues.Number(cpu, "nvicPrioBits") is { } bits and <= 32 ? (int)bits : null,
        };
    }

    private DeviceModel Resolve(PeripheralFilter filter)
    {
        string name = _context.NameOf(_device);
        ContentCheck.Run(_device, _context);
        if (_device.Members.Count == 0)
        {
            _context.Warn(
                WarningCode.Empty,
                _device,
                "the device has no <peripheral>, so it gives no register. Add one."
            );
        }

        filter.CheckEachPatternMatches(
            [.. _device.Members.Select(node => DimensionResolver.BareName(node.Name))],
            _context.Diagnostics
        );
        ILookup<bool, Node> chosen = _device.Members.ToLookup(node =>
            filter.Includes(DimensionResolver.BareName(node.Name))
        );
        RegisterDefaults defaults = RegisterDefaults.Initial.Within(_device, _context);
        List<(Node Node, Peripheral Item)> peripherals = ResolvePeripherals(chosen[true], defaults);
        NameCheck.Run(peripherals, _context);
        AddressCheck.Run(_device, peripherals, _context);
        List<InterruptLine> interrupts = InterruptResolver.Resolve(_device, _context);

        // What is left out must not fail the build, and comes last so that it cannot hide a finding in a shared block.
        _context.Diagnostics = new();
        return new(name)
        {
            Description = LooseValues.Description(_device),
            Cpu = ResolveCpu(((SvdDocument)_device.Element).Cpu),
            Peripherals =
            [
                .. peripherals
                    .Select(pair => pair.Item)
                    .OrderBy(item => item.BaseAddress)
                    .ThenBy(item => item.Name, NaturalOrder.Instance),
            ],
            Interrupts = interrupts,
            Omitted =
            [
                .. chosen[false]
                    .Select(node =>
                        RefusalException.Catch(_context.Diagnostics, () => ResolvePeripheral(node, defaults))
                    )
                    .OfType<Peripheral>(),
            ],
        };
    }

    private List<(Node Node, Peripheral Item)> ResolvePeripherals(IEnumerable<Node> nodes, RegisterDefaults defaults)
    {
        List<(Node, Peripheral)> peripherals = [];
        foreach (Node node in nodes)
        {
            ContentCheck.Run(node, _context);
            if (ResolvePeripheral(node, defaults) is { } peripheral)
            {
                peripherals.Add((node, peripheral));
            }
        }

        return peripherals;
    }

    private Peripheral? ResolvePeripheral(Node node, RegisterDefaults defaults)
    {
        if (node.Element is SvdPeripheral { DerivedFrom: null, Registers.Count: 0 } && node.Find("baseAddress") is null)
        {
            _context.Warn(WarningCode.Empty, node, "has neither an address nor registers, and is left out. Remove it.");
            return null;
        }

        if (
            !_linker.Link(node)
            || DimensionResolver.IsEmpty(node, _context)
            || _context.RequiredNumber(node, "baseAddress") is not { } address
        )
        {
            return null;
        }

        Block block = _blocks.Resolve(node, defaults.Within(node, _context));
        Dimension? dimension = DimensionResolver.Resolve(node, _context);
        _expanded += (dimension?.Count ?? 1) * (block.ExpandedCount + 1);
        if (_expanded > Limits.ExpandedItems)
        {
            throw new RefusalException(
                ErrorCode.OverLimit,
                node.Location,
                $"{node.Path}: with its arrays written out, the device has more than {Limits.ExpandedItems} "
                    + "registers and fields, which is the limit. Use smaller arrays."
            );
        }

        return new(_context.NameOf(node), address, block)
        {
            Description = LooseValues.Description(node),
            Dimension = dimension,
            Location = node.Location,
            GroupName = LooseValues.Text(node, "groupName"),
            TypeName = LooseValues.Text(node, "headerStructName") ?? dimension?.TypeName,
            Prefix = LooseValues.Text(node, "prependToName") ?? "",
            Suffix = LooseValues.Text(node, "appendToName") ?? "",
        };
    }
}
