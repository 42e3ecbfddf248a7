using static ClangSharp.Interop.CXCursorKind;

namespace Svd.Bindings;

/// <summary>Binds each declaration and macro that is wanted, or lists it with a reason.</summary>
internal sealed class ApiReader
{
    private readonly BoundApi _api;
    private readonly Selection _selection;
    private readonly ProbeResults _probes;
    private readonly List<CXCursor> _declarations;
    private readonly TypeReader _types;
    private readonly DeclarationReader _reader;

    public ApiReader(ParsedFile parsed, MacroProbes probes, Selection selection, string space)
    {
        (_api, _selection, _probes) = (new(space), selection, new(parsed, probes));
        _declarations = [.. parsed.Declarations.Where(IsInHeader).SelectMany(WithNestedTypes)];
        HashSet<CXCursor> volatileRecords = VolatileRecords.Among(
            _declarations.Concat(_probes.Declarations).Select(cursor => cursor.CType())
        );
        _types = new(_api, new(_declarations), volatileRecords, _probes.PointerSize);
        _reader = new(_api, _types);
    }

    public BoundApi Read()
    {
        // Of several declarations, the last knows most: the size of an array, or that a function is inline.
        List<CXCursor> distinct = [.. _declarations.GroupBy(cursor => cursor.First()).Select(Best)];
        foreach (CXCursor declaration in distinct)
        {
            _api.Try(declaration.CName(), declaration.Place(), () => Add(declaration));
        }

        new MacroReader(_api, _types, _probes, distinct).ReadAll();
        _types.Complete();
        foreach (EnumType type in _api.Types.OfType<EnumType>())
        {
            AddEnumerators(type, type.Enumerators.Where(each => !_selection.Excludes(each.CName)));
        }

        return _api;
    }

    private static bool IsInHeader(CXCursor cursor) =>
        cursor.Place().File is { } file && Path.GetFileName(file) != MacroProbes.FileName;

    /// <summary>In C, a struct or an enum that is declared inside another is still known to the whole file.</summary>
    private static IEnumerable<CXCursor> WithNestedTypes(CXCursor cursor) =>
        cursor.kind is CXCursor_StructDecl or CXCursor_UnionDecl
            ? cursor.Children().Where(IsType).SelectMany(WithNestedTypes).Prepend(cursor)
            : [cursor];

    private static bool IsType(CXCursor cursor) =>
        cursor.kind is CXCursor_StructDecl or CXCursor_UnionDecl or CXCursor_EnumDecl;

    private static CXCursor Best(IEnumerable<CXCursor> declarations) =>
        IsType(declarations.First()) ? declarations.First().CType().Declared() : declarations.Last();

    private void Add(CXCursor declaration)
    {
        string name = declaration.CName();
        if (IsType(declaration))
        {
            AddType(declaration);
            return;
        }

        bool isBindable = declaration.kind is CXCursor_FunctionDecl or CXCursor_VarDecl or CXCursor_TypedefDecl;
        if (!isBindable || !_selection.Includes(name, declaration) || _probes.Replaces(name))
        {
            return;
        }

        if (declaration.IsBroken())
        {
            throw new UnboundException("is refused by libclang");
        }

        if (declaration.kind == CXCursor_TypedefDecl)
        {
            AddTypedef(name, declaration);
            return;
        }

        _api.Members.Add(
            declaration.kind == CXCursor_VarDecl
                ? _reader.ReadGlobal(declaration)
                : _reader.ReadFunction(declaration, name)
        );
    }

    private void AddTypedef(string name, CXCursor declaration)
    {
        CXType type = declaration.CType();
        if (type.Canonical().IsFunction())
        {
            throw new UnboundException("is the type of a function. A pointer to one is bound where it is used");
        }

        BoundType bound = _types.ReadAny(type, default);
        if (bound is not DeclaredType declared || declared.CSpelling != name)
        {
            _api.Aliases.Add(new(name, bound, declaration.Place()));
        }
    }

    private void AddType(CXCursor declaration)
    {
        Enumerator[] wanted =
            declaration.kind == CXCursor_EnumDecl
                ? [.. TypeReader.EnumeratorsOf(declaration).Where(each => _selection.Includes(each.CName, declaration))]
                : [];
        if (!_types.Names.HasName(declaration))
        {
            foreach (Enumerator enumerator in wanted)
            {
                bool isInt = enumerator.Value >= int.MinValue && enumerator.Value <= int.MaxValue;
                AddEnumerators(isInt ? Scalars.Int : _types.Read(declaration.CType(), default), enumerator);
            }
        }
        else if (
            (TypeNames.TagOf(declaration) is { } tag && _selection.Includes(tag, declaration))
            || wanted.Length > 0
        )
        {
            _types.ReadAny(declaration.CType(), default);
        }
    }

    private void AddEnumerators(BoundType type, params IEnumerable<Enumerator> enumerators) =>
        _api.Members.AddRange(
            from each in enumerators
            where !_probes.Replaces(each.CName)
            select new Constant(each.CName, type, each.Value, each.Doc, each.Location) { IsEnumerator = true }
        );
}
