namespace Svd.Compiler;

/// <summary>Where assemblies meet C, for the simulator, which runs them whole.</summary>
/// <param name="Exports">The names by which C can call methods.</param>
/// <param name="Imports">The C functions that code calls through the class of a bound header.</param>
internal sealed record NativeLinks(IReadOnlyList<string> Exports, IReadOnlyList<string> Imports)
{
    public static NativeLinks Of(IEnumerable<string> assemblies)
    {
        List<ModuleDefinition> modules = [.. assemblies.Select(Read).OfType<ModuleDefinition>()];
        try
        {
            List<MethodDefinition> methods =
            [
                .. modules
                    .Where(each => !each.HasOnlyRegisters())
                    .SelectMany(each => each.GetTypes())
                    .SelectMany(MethodsOf),
            ];
            IEnumerable<string> exports = methods.Select(method => method.ExportedName()).OfType<string>();
            return new([.. exports.Distinct()], ImportsAmong(methods));
        }
        finally
        {
            modules.ForEach(module => module.Dispose());
        }
    }

    private static IEnumerable<MethodDefinition> MethodsOf(TypeDefinition type) => type.Methods;

    private static ModuleDefinition? Read(string path)
    {
        try
        {
            return ModuleDefinition.ReadModule(path);
        }
        catch (BadImageFormatException)
        {
            // A package's native library.
            return null;
        }
    }

    private static List<string> ImportsAmong(List<MethodDefinition> methods)
    {
        ILookup<string, MethodDefinition> bound = methods.Where(IsBound).ToLookup(method => method.FullName);
        Stack<MethodDefinition> open = new(bound.Count == 0 ? [] : methods.Where(method => !IsBound(method)));
        HashSet<MethodDefinition> reached = [];
        while (open.TryPop(out MethodDefinition? method))
        {
            IEnumerable<MethodDefinition> callees = (method.Body?.Instructions ?? [])
                .Select(instruction => instruction.Operand)
                .OfType<MethodReference>()
                .SelectMany(callee => bound[callee.FullName]);
            foreach (MethodDefinition callee in callees.Where(reached.Add))
            {
                open.Push(callee);
            }
        }

        return [.. reached.Select(method => method.PInvokeInfo?.EntryPoint).OfType<string>()];
    }

    private static bool IsBound(MethodDefinition method) =>
        method.DeclaringType is { Name: "Native" } type
        && type.Attribute("System.CodeDom.Compiler.GeneratedCodeAttribute") is not null;
}
