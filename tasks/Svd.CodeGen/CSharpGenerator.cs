namespace Svd.CodeGen;

/// <summary>Turns a device model into C# files. The same model gives the same bytes.</summary>
internal static class CSharpGenerator
{
    /// <param name="device">What to generate.</param>
    /// <param name="space">A valid namespace, such as <see cref="DeviceNamer.DefaultNamespace"/> gives.</param>
    /// <param name="globalUsings">Whether the whole project sees the namespace and its peripherals.</param>
    public static List<GeneratedFile> Generate(DeviceModel device, string space, bool globalUsings)
    {
        DevicePlan plan = DeviceNamer.Name(device, space);
        List<GeneratedFile> files =
        [
            .. plan.Types.Select(type => PeripheralTypeEmitter.Emit(space, type)),
            DeviceEmitter.EmitPeripherals(plan),
            DeviceEmitter.EmitInterrupts(plan),
            DeviceEmitter.EmitDevice(plan),
        ];
        if (globalUsings)
        {
            files.Add(DeviceEmitter.EmitGlobalUsings(plan));
        }

        return files;
    }
}
