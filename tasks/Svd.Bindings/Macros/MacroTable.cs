namespace Svd.Bindings;

/// <param name="Name">Its name.</param>
/// <param name="Parameters">Null for one without parentheses.</param>
/// <param name="Body">Its tokens.</param>
/// <param name="Cursor">In the outline.</param>
internal sealed record Macro(string Name, string[]? Parameters, string[] Body, CXCursor Cursor)
{
    /// <summary>The name that is all of its body, perhaps in parentheses; else null.</summary>
    public string? Synonym =>
        Parameters is null
        && Body.Where(token => token is not ("(" or ")")).ToArray() is [var name]
        && Body[Body.Length / 2] == name
            ? name
            : null;
}

/// <summary>The macros of the headers, and what their tokens tell before any is expanded.</summary>
internal sealed class MacroTable
{
    private static readonly string[] s_placeBound =
    [
        "__LINE__",
        "__FILE__",
        "__FILE_NAME__",
        "__BASE_FILE__",
        "__COUNTER__",
        "__INCLUDE_LEVEL__",
        "__DATE__",
        "__TIME__",
        "__TIMESTAMP__",
        "__func__",
        "__FUNCTION__",
        "__PRETTY_FUNCTION__",
    ];

    private readonly ParsedFile _outline;
    private readonly OrderedDictionary<string, Macro> _macros = [];
    private readonly ILookup<string, string> _users;

    public MacroTable(ParsedFile outline)
    {
        _outline = outline;
        foreach (CXCursor cursor in outline.Declarations.Where(IsDefinitionInFile))
        {
            Macro macro = Read(cursor);
            _macros[macro.Name] = macro;
        }

        _users = _macros
            .Values.SelectMany(macro => macro.Body.Distinct().Select(token => (Token: token, User: macro.Name)))
            .ToLookup(use => use.Token, use => use.User);
        Functions = [.. NamesOf(CXCursorKind.CXCursor_FunctionDecl)];
        Unbalanced = UsersOf(_macros.Values.Where(macro => !IsBalanced(macro.Body)).Select(macro => macro.Name));
        Pragmas = UsersOf("_Pragma");
        Jumps = UsersOf("return", "goto");
        PlaceBound = UsersOf(s_placeBound);
        Blocks = UsersOf("{");
        StackUsers = UsersOf("__builtin_alloca", "alloca");
        Actions = UsersOf("(", "{", "=", "|=", "&=", "^=", "+=", "-=", "++", "--");
        MayBePlaces = UsersOf(NamesOf(CXCursorKind.CXCursor_VarDecl).Concat(["*", "->", "[", "."]));
    }

    public IEnumerable<Macro> All => _macros.Values;

    public IReadOnlySet<string> Names => field ??= _macros.Keys.ToHashSet();

    public HashSet<string> Functions { get; }

    /// <summary>Each of these sets holds the macros that have such a token, or lead to one that has.</summary>
    public HashSet<string> Unbalanced { get; }

    public HashSet<string> Pragmas { get; }

    public HashSet<string> Jumps { get; }

    public HashSet<string> PlaceBound { get; }

    public HashSet<string> Blocks { get; }

    public HashSet<string> StackUsers { get; }

    public HashSet<string> Actions { get; }

    public HashSet<string> MayBePlaces { get; }

    /// <summary>Follows synonyms to their end: a macro that has a body of its own, or a name that is no macro.</summary>
    public string Meaning(string name)
    {
        HashSet<string> seen = [];
        while (seen.Add(name) && _macros.GetValueOrDefault(name)?.Synonym is { } other)
        {
            name = other;
        }

        return name;
    }

    /// <summary>Also of the macro that it is a synonym of. Null if it takes none, or is no macro.</summary>
    public string[]? ParametersOf(string name) => _macros.GetValueOrDefault(Meaning(name))?.Parameters;

    /// <summary>Whether it gives several values, such as <c>192, 168, 1, 10</c>. As an expression, that is the last.</summary>
    public bool IsList(string name) => IsList(name, seen: []);

    public Macro? Find(string name) => _macros.GetValueOrDefault(name);

    public Doc DocOf(Macro macro)
    {
        (string file, int start, int end) = _outline.SourceOf(macro.Cursor);
        string text = file[start..Math.Max(start, end)].Replace("\\\r", "\\", StringComparison.Ordinal);
        string definition = PlainText.Collapse(text.Replace("\\\n", " ", StringComparison.Ordinal));
        return Comments.Read(Comments.Around(file, start, end), $"#define {definition}");
    }

    /// <summary>What the project defines stands in a scratch file, which is no place to send anyone.</summary>
    public SourceLocation LocationOf(Macro macro) =>
        macro.Cursor.Place() is var place && place.File != _outline.Path ? place : default;

    private static bool IsDefinitionInFile(CXCursor cursor) =>
        cursor.kind == CXCursorKind.CXCursor_MacroDefinition && cursor.Place().File is not null;

    private static bool IsBalanced(string[] tokens)
    {
        Stack<string> expected = [];
        foreach (string token in tokens)
        {
            if (token is "(" or "[" or "{")
            {
                expected.Push(
                    token == "(" ? ")"
                    : token == "[" ? "]"
                    : "}"
                );
            }
            else if (token is ")" or "]" or "}" && !(expected.TryPop(out string? closing) && closing == token))
            {
                return false;
            }
        }

        return expected.Count == 0;
    }

    private static IEnumerable<string> OutsideBrackets(string[] tokens)
    {
        int depth = 0;
        foreach (string token in tokens)
        {
            depth += token is "(" or "[" or "{" ? 1 : 0;
            if (depth == 0)
            {
                yield return token;
            }

            depth -= token is ")" or "]" or "}" ? 1 : 0;
        }
    }

    private bool IsList(string name, HashSet<string> seen) =>
        Find(name) is { Parameters: null } macro
        && seen.Add(name)
        && OutsideBrackets(macro.Body).Any(token => token == "," || IsList(token, seen));

    private IEnumerable<string> NamesOf(CXCursorKind kind) =>
        _outline.Declarations.Where(cursor => cursor.kind == kind).Select(cursor => cursor.CName());

    private Macro Read(CXCursor cursor)
    {
        string[] tokens = [.. _outline.TokensOf(cursor)];
        string name = cursor.CName();
        int closing = Array.IndexOf(tokens, ")");

        // libclang's own answer is wrong for a macro that is defined again later.
        (string file, int start, _) = _outline.SourceOf(cursor);
        bool hasParameters =
            closing > 0 && file.AsSpan(start + System.Text.Encoding.UTF8.GetByteCount(name)) is ['(', ..];
        return hasParameters
            ? new(name, [.. tokens[2..closing].Where(token => token != ",")], tokens[(closing + 1)..], cursor)
            : new(name, null, [.. tokens.Skip(1)], cursor);
    }

    private HashSet<string> UsersOf(params IEnumerable<string> tokens)
    {
        HashSet<string> found = [.. tokens];
        Stack<string> open = new(found);
        while (open.TryPop(out string? token))
        {
            foreach (string user in _users[token].Where(found.Add))
            {
                open.Push(user);
            }
        }

        return found;
    }
}
