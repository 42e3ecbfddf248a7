namespace Svd.Model;

/// <summary>A place in an input file.</summary>
/// <param name="File">The path as it was given; null for what was built in code.</param>
/// <param name="Line">Counted from 1; 0 when unknown.</param>
/// <param name="Column">Counted from 1; 0 when unknown.</param>
public readonly record struct SourceLocation(string? File, int Line, int Column)
{
    /// <summary>Gives <c>file(line,column)</c>.</summary>
    public override string ToString() => Line > 0 ? $"{File}({Line},{Column})" : File ?? "(in memory)";

    internal static SourceLocation StartOf(string file) => new(file, 1, 1);
}
