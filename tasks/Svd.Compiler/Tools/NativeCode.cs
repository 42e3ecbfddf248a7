namespace Svd.Compiler;

/// <summary>The project's C and assembly, compiled for the part's core.</summary>
/// <param name="Files">The objects and libraries to link, with the compiler's own libraries where it has them.</param>
/// <param name="Symbols">What the project's own files define.</param>
/// <param name="HasNewlib">Whether the C library is among the files.</param>
internal sealed record NativeCode(IReadOnlyList<string> Files, IReadOnlyList<NativeSymbol> Symbols, bool HasNewlib)
{
    /// <param name="tools">For the part.</param>
    /// <param name="settings">Name the sources.</param>
    /// <param name="imports">The C functions that the program calls.</param>
    public static NativeCode Compile(Toolchain tools, BuildSettings settings, IEnumerable<string> imports)
    {
        NativeInputs inputs = settings.Native;
        if (inputs.IsEmpty)
        {
            return new([.. LibrariesOf(tools, "libgcc.a")], [], HasNewlib: false);
        }

        IEnumerable<string> files = inputs.Sources.Select(source => source.Path).Concat(inputs.Libraries);
        if (files.FirstOrDefault(path => !File.Exists(path)) is { } missing)
        {
            throw new RefusalException(
                ErrorCode.UnreadableFile,
                tools.Target.Project,
                $"'{missing}' does not exist. Check the path."
            );
        }

        NativeCompiler compiler = NativeCompiler.ForPart(tools, inputs);
        string[] own =
        [
            .. inputs
                .Units(settings.Folder, imports)
                .Select((unit, index) => Compile(compiler, settings, unit.Path, unit.Options, index)),
            .. inputs.Libraries,
        ];
        return new(
            [.. own, .. LibrariesOf(tools, "libc_nano.a", "libm.a", "libgcc.a")],
            [.. own.SelectMany(file => NativeSymbol.AllIn(Path.Combine(settings.Folder, file)))],
            compiler.HasNewlib
        );
    }

    private static IEnumerable<string> LibrariesOf(Toolchain tools, params string[] names) =>
        tools.IsClang ? [] : names.Select(tools.Library).OfType<string>();

    private static string Compile(
        NativeCompiler compiler,
        BuildSettings settings,
        string source,
        string[] options,
        int index
    )
    {
        string output = $"{index}-{Path.GetFileNameWithoutExtension(source)}.o";
        (int exitCode, string messages) = compiler.Run(settings.Folder, [.. options, "-c", source, "-o", output]);
        Array.ForEach(messages.Split('\n', StringSplitOptions.RemoveEmptyEntries), settings.Log);
        return exitCode == 0
            ? output
            : throw new RefusalException(
                ErrorCode.ToolFailed,
                SourceLocation.StartOf(source),
                $"The C compiler refuses this file: {Toolchain.FirstError(messages)} Correct it."
            );
    }
}
