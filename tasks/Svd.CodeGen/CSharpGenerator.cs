namespace Svd.CodeGen;

/// <summary>Turns a device model into C# files. The same model gives the same bytes.</summary>
internal static class CSharpGenerator
{
    /// <param name="device">
    /// What to generate. A part from a device package gets only its own layer, and a register file only its types.
    /// </param>
    /// <param name="space">A valid namespace, such as <see cref="DeviceNamer.DefaultNamespace"/> gives.</param>
    /// <param name="globalUsings">Whether the whole project sees the namespace and its peripherals.</param>
    public static List<GeneratedFile> Generate(DeviceModel device, string space, bool globalUsings)
    {
        bool isThin = device.Part?.CompiledNamespace is not null;
        Task<List<string>> map = Task.Run(() => device.Library is null ? MapEncoder.Encode(device) : []);
        DevicePlan plan = isThin ? FamilyNamer.Name(device, space, withTypes: false) : DeviceNamer.Name(device, space);
        GeneratedFile[] types = new GeneratedFile[plan.Types.Count];
        Parallel.For(0, types.Length, index => types[index] = PeripheralTypeEmitter.Emit(space, plan.Types[index]));
        List<GeneratedFile> files = [.. types];
        if (device.Library is null)
        {
            files.AddRange(
                DeviceEmitter.EmitPeripherals(plan),
                DeviceEmitter.EmitInterrupts(plan),
                DeviceEmitter.EmitDevice(plan, map.Result)
            );
        }

        if (device.Part is { Packed: not null } packed)
        {
            files.Add(new PartEmitter(plan, packed).EmitMemory());
        }
        else if (device.Part is { } part)
        {
            files.AddRange(new PartEmitter(plan, part).Emit());
            files.AddRange(isThin ? [] : [PartEmitter.EmitRoles(space, FamilyNamer.RolesOf(part))]);
        }

        if (globalUsings)
        {
            files.Add(DeviceEmitter.EmitGlobalUsings(plan));
        }

        return files;
    }

    /// <summary>The sources of a family's register package.</summary>
    public static IEnumerable<GeneratedFile> GenerateLibrary(
        IEnumerable<RegisterFile> files,
        IEnumerable<string> roles,
        string space
    ) =>
        files
            .Select(file => PeripheralTypeEmitter.Emit(space, FamilyNamer.NameFile(file, withContent: true).Type))
            .Append(PartEmitter.EmitRoles(space, roles));

    /// <summary>
    /// The compile constants of a part: its name, its chip, and each peripheral version or its vendor's macros.
    /// </summary>
    public static IEnumerable<string> ConstantsOf(DeviceModel device) =>
        device.Part switch
        {
            null => [],
            { Packed: { } packed } => Constants([.. packed.Names, .. packed.Defines]).Union(packed.Defines),
            var part => Constants([device.Name, device.Name.Split('-')[0], part.Chip, .. VersionsOf(device)]),
        };

    private static IEnumerable<string> VersionsOf(DeviceModel device) =>
        device
            .Peripherals.Select(peripheral => peripheral.Shared?.File.Name)
            .OfType<string>()
            .Order(StringComparer.Ordinal);

    private static IEnumerable<string> Constants(string[] names) =>
        names.Select(name => Identifiers.Member(name).ToUpperInvariant()).Distinct();
}
