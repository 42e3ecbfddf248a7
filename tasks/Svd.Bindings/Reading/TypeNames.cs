namespace Svd.Bindings;

/// <summary>Where a type is met, for the struct or enum that has no name of its own.</summary>
/// <param name="Hint">A name for it.</param>
/// <param name="Expression">A C expression of that type; null if there is none.</param>
internal readonly record struct TypeUse(string Hint, string? Expression)
{
    public TypeUse Element => this with { Expression = Expression is null ? null : $"{Expression}[0]" };

    public static TypeUse OfType(string hint, string? cSpelling) =>
        new(hint, cSpelling is null ? null : $"(*({cSpelling} *)0)");

    public TypeUse Member(string name) => new($"{Hint}_{name}", Expression is null ? null : $"{Expression}.{name}");
}

/// <summary>Names structs, unions and enums: by the typedef that C code uses for them, else by their tag.</summary>
internal sealed class TypeNames(IEnumerable<CXCursor> declarations)
{
    // As names of types, the last four would change what ordinary C# means.
    private readonly Names _names = new("Native", "var", "dynamic", "nint", "nuint");

    private readonly ILookup<CXCursor, CXCursor> _typedefs = declarations
        .Where(cursor => cursor.kind == CXCursorKind.CXCursor_TypedefDecl && !cursor.IsBroken())
        .ToLookup(typedef => typedef.CType().Canonical().Declared().First());

    /// <summary>Null for one without.</summary>
    public static string? TagOf(CXCursor declaration) =>
        clang.Cursor_isAnonymous(declaration) == 0 && declaration.CType().Text().Contains(' ')
            ? declaration.CName()
            : null;

    public CXCursor? TypedefOf(CXCursor declaration)
    {
        string? tag = TagOf(declaration);
        return _typedefs[declaration.First()]
            .Where(typedef => !IsPrivate(typedef.CName()) || IsPrivate(tag))
            .OrderByDescending(typedef => typedef.CName() == tag)
            .ThenBy(typedef => IsPrivate(typedef.CName()))
            .Select(typedef => (CXCursor?)typedef)
            .FirstOrDefault();
    }

    public bool HasName(CXCursor declaration) => TagOf(declaration) is not null || TypedefOf(declaration) is not null;

    /// <summary>Call it once for a type.</summary>
    public (string Name, string? CSpelling) Claim(CXCursor declaration, TypeUse use) =>
        TypedefOf(declaration)?.CName() is { } typedef ? (_names.Claim(typedef), typedef)
        : TagOf(declaration) is { } tag ? (_names.Claim(tag), declaration.CType().Text())
        : (_names.Claim(use.Hint), use.Expression is null ? null : $"__typeof__({use.Expression})");

    private static bool IsPrivate(string? name) => name is null or ['_', ..];
}
