namespace Svd.Compiler;

/// <summary>How to make an image.</summary>
/// <param name="Folder">Gets the image and all that leads to it. What it held is deleted.</param>
/// <param name="RuntimeFolder">Keeps the compiled start-up code from one build to the next.</param>
internal sealed record BuildSettings(string Folder, string RuntimeFolder)
{
    public bool Semihosting { get; init; }

    public NativeInputs Native { get; init; } = NativeInputs.None;

    /// <summary>Null for the usual one.</summary>
    public string? CCompiler { get; init; }

    /// <inheritdoc cref="CCompiler"/>
    public string? Linker { get; init; }

    /// <summary>More options for the translated program and the start-up code, such as a sanitizer's.</summary>
    public IReadOnlyList<string> Options { get; init; } = [];

    /// <summary>Gets what the C compiler says of the project's own C.</summary>
    public Action<string> Log { get; init; } = _ => { };
}
