namespace Svd.Bindings;

/// <summary>A comment, as plain text.</summary>
/// <param name="Declaration">What it belongs to, in C.</param>
internal sealed record Doc(string Declaration)
{
    public string Summary { get; init; } = "";

    public string Returns { get; init; } = "";

    public IReadOnlyDictionary<string, string> Parameters { get; init; } = new Dictionary<string, string>();
}

/// <summary>A member of the class <c>Native</c>.</summary>
internal abstract record NativeMember(string CName, Doc Doc, SourceLocation Location);

/// <param name="CName">Its name.</param>
/// <param name="Type">A pointer for a string.</param>
/// <param name="Value">An <see cref="Int128"/>, which is an address if the type is a pointer; a double; or a string.</param>
/// <param name="Doc">Its comment.</param>
/// <param name="Location">Its line.</param>
internal sealed record Constant(string CName, BoundType Type, object Value, Doc Doc, SourceLocation Location)
    : NativeMember(CName, Doc, Location)
{
    public bool IsEnumerator { get; init; }
}

/// <summary>A global, or a macro that stands for a place in memory. It has either an address or a shim for that.</summary>
internal sealed record Variable(string CName, BoundType Type, Doc Doc, SourceLocation Location)
    : NativeMember(CName, Doc, Location)
{
    public bool IsVolatile { get; init; }

    public bool IsConst { get; init; }

    public ulong? Address { get; init; }

    public string? Shim { get; init; }
}

internal sealed record Parameter(string CName, BoundType Type);

/// <summary>A function, or a macro that has to be run.</summary>
internal sealed record Function(
    string CName,
    BoundType Result,
    IReadOnlyList<Parameter> Parameters,
    Doc Doc,
    SourceLocation Location
) : NativeMember(CName, Doc, Location)
{
    /// <summary>The C function that C# calls in its place, if any.</summary>
    public string? Shim { get; init; }

    /// <summary>What the shim evaluates, given its arguments.</summary>
    public Func<string, string> Call { get; init; } = arguments => $"({CName})({arguments})";

    /// <summary>Where the project gave the types.</summary>
    public Prototype? Prototype { get; init; }

    /// <summary>For a macro whose value is fixed once the program is linked.</summary>
    public bool IsProperty { get; init; }

    public bool IsDeprecated { get; init; }

    /// <summary>Its declared name and type, where C can spell that.</summary>
    public (string Name, string Type)? Declared { get; init; }
}

/// <summary>A typedef that is not the name of a declared type.</summary>
internal sealed record Alias(string CName, BoundType Type, SourceLocation Location);

/// <summary>Something that is not bound, or not wholly. The reason goes on from the name, as a sentence.</summary>
internal sealed record Unbound(string CName, string Reason, SourceLocation Location);

/// <summary>Ends the reading of one declaration, which is then listed as <see cref="Unbound"/>.</summary>
internal sealed class UnboundException(string reason) : Exception(reason);

/// <summary>All that is bound of a <see cref="HeaderSet"/>.</summary>
internal sealed class BoundApi(string space)
{
    private readonly HashSet<string> _shims = [];

    public string Namespace => space;

    public List<DeclaredType> Types { get; } = [];

    public List<NativeMember> Members { get; } = [];

    public List<Alias> Aliases { get; } = [];

    /// <summary>Each typedef of a number that something bound depends on.</summary>
    public OrderedDictionary<string, ScalarType> Numbers { get; } = [];

    public List<Unbound> Unbound { get; } = [];

    /// <summary>The namespace's length keeps the shims of two namespaces apart, whatever their names.</summary>
    public string NewShim(string name)
    {
        string symbol = $"{NativeInputs.ShimPrefix}{space.Length}{Names.Plain(space)}_{Names.Plain(name)}";
        while (!_shims.Add(symbol))
        {
            symbol += "_";
        }

        return symbol;
    }

    /// <summary>Runs <paramref name="bind"/>, and lists the name if that fails.</summary>
    public void Try(string name, SourceLocation location, Action bind)
    {
        try
        {
            bind();
        }
        catch (UnboundException reason)
        {
            Unbound.Add(new(name, reason.Message, location));
        }
    }
}
