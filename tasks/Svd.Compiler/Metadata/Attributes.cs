namespace Svd.Compiler;

internal static class Attributes
{
    public static IEnumerable<CustomAttribute> AttributesNamed(this ICustomAttributeProvider holder, string fullName) =>
        holder.HasCustomAttributes
            ? holder.CustomAttributes.Where(each => each.AttributeType.FullName == fullName)
            : [];

    public static CustomAttribute? Attribute(this ICustomAttributeProvider holder, string fullName) =>
        holder.AttributesNamed(fullName).FirstOrDefault();

    /// <summary>The C function that stands for the method.</summary>
    public static string? RuntimeFunction(this MethodDefinition method) =>
        method.Attribute("System.Runtime.RuntimeImportAttribute")?.ConstructorArguments[^1].Value as string;

    /// <summary>The name by which C can call the method.</summary>
    public static string? ExportedName(this MethodDefinition method) =>
        method
            .Attribute("System.Runtime.InteropServices.UnmanagedCallersOnlyAttribute")
            ?.Fields.FirstOrDefault(each => each.Name == "EntryPoint")
            .Argument.Value as string;

    /// <summary>These are large, and have none of the attributes that firmware looks for. A name alone could be anyone's.</summary>
    public static bool HasOnlyRegisters(this ModuleDefinition module) =>
        module.Assembly.Name.Name.EndsWith(".Registers", StringComparison.Ordinal)
        && !module
            .GetTypeReferences()
            .Any(type =>
                type.Namespace == "Svd.Firmware"
                || type.Name
                    is "UnmanagedCallersOnlyAttribute"
                        or "ModuleInitializerAttribute"
                        or "GeneratedCodeAttribute"
            );

    /// <summary>Whether the C# compiler was told not to optimise it, as in a Debug build.</summary>
    public static bool IsUnoptimized(this ModuleDefinition module)
    {
        // Read from the bytes, because the core library lacks the argument's type.
        byte[]? arguments = module.Assembly.Attribute("System.Diagnostics.DebuggableAttribute")?.GetBlob();
        const int disableOptimizations = (int)
            System.Diagnostics.DebuggableAttribute.DebuggingModes.DisableOptimizations;
        return arguments is { Length: 8 } && (BitConverter.ToInt32(arguments, 2) & disableOptimizations) != 0;
    }
}
