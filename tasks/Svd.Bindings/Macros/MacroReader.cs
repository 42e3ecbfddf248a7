using static ClangSharp.Interop.CXCursorKind;

namespace Svd.Bindings;

/// <summary>Binds each macro as the first of these that it can be: a constant, a place, a value, a statement.</summary>
internal sealed class MacroReader(BoundApi api, TypeReader types, ProbeResults results, List<CXCursor> declarations)
{
    private const string Temporary = "points to a value that ends with the function that uses it";

    private readonly MacroProbes _probes = results.Probes;
    private readonly MacroTable _table = results.Probes.Table;
    private readonly DeclarationReader _reader = new(api, types);

    private readonly ILookup<string, CXCursor> _functions = declarations
        .Where(cursor => cursor.kind == CXCursor_FunctionDecl && !cursor.IsBroken())
        .ToLookup(cursor => cursor.CName());

    private readonly ILookup<string, CXCursor> _enumsByMember = declarations
        .Where(cursor => cursor.kind == CXCursor_EnumDecl && types.Names.HasName(cursor))
        .SelectMany(type => type.Children().Select(member => (Name: member.CName(), Type: type)))
        .ToLookup(each => each.Name, each => each.Type);

    public void ReadAll()
    {
        foreach (Macro macro in _probes.Wanted.Where(IsOwnThing))
        {
            api.Try(macro.Name, _table.LocationOf(macro), () => api.Members.Add(Read(macro)));
        }

        foreach ((int index, Prototype prototype) in _probes.Prototypes.Index())
        {
            api.Unbound.RemoveAll(each => each.CName == prototype.Name);
            api.Members.Add(Read(prototype, $"{index}"));
        }
    }

    /// <summary>A macro may only stand in front of a declaration of its name, which is then bound in its place.</summary>
    private bool IsOwnThing(Macro macro) =>
        results.IsDefined(macro) && !results.HasPrototype(macro.Name) && macro.Synonym != macro.Name;

    private NativeMember Read(Macro macro)
    {
        string name = macro.Name;
        Doc doc = _table.DocOf(macro);
        SourceLocation location = _table.LocationOf(macro);
        if (macro.Parameters is not null && _functions.Contains(name))
        {
            throw new UnboundException("is both a macro and a function, and only the function is bound");
        }

        if (macro.Synonym is not null && _functions[_table.Meaning(name)].ToArray() is [var function])
        {
            return _reader.ReadFunction(function, name) with { Location = location };
        }

        if (_probes.ObstacleTo(macro) is { } obstacle)
        {
            throw new UnboundException(obstacle);
        }

        if (results[name, Probe.Constant] is { } constant)
        {
            return _table.PlaceBound.Contains(name)
                ? throw new UnboundException("has another value at each place or time")
                : ReadConstant(name, constant, doc, location);
        }

        if (results[name, Probe.Place]?.CType().Canonical().Pointee() is { } place && !place.IsFunction())
        {
            ulong? address = results[name, Probe.Address]?.Evaluate() is Int128 number ? (ulong)number : null;
            return _reader.ReadPlace(name, place, address, doc, location);
        }

        if (results[name, Probe.Expression] is null && results[name, Probe.Statement] is null)
        {
            string? error = results.ErrorOf(name, Probe.Statement) ?? results.ErrorOf(name, Probe.Expression);
            throw new UnboundException($"is neither a value nor a statement ({error})");
        }

        return ReadAction(name, doc, location);
    }

    private NativeMember ReadConstant(string name, CXCursor constant, Doc doc, SourceLocation location)
    {
        // To C, an enumerator is an int. To C#, it has to keep its type.
        CXType cType = _enumsByMember[_table.Meaning(name)].ToArray() is [var owner] ? owner.CType() : constant.CType();
        BoundType type = types.Read(cType.Canonical(), new($"{name}_t", $"({name})"));
        object? value = type is DataPointer or FunctionPointer
            ? StringLiterals.In(constant) ?? results[name, Probe.Number]?.Evaluate()
            : constant.Evaluate();
        return value switch
        {
            Int128 number when type is ScalarType scalar => new Constant(
                name,
                Scalars.OfConstant(scalar, number),
                number,
                doc,
                location
            ),
            not null when type is not RecordType => new Constant(name, type, value, doc, location),
            _ => ReadAction(name, doc, location) with { IsProperty = true },
        };
    }

    private Function ReadAction(string name, Doc doc, SourceLocation location)
    {
        string use = _table.ParametersOf(name) is null ? name : $"{name}()";
        BoundType result = results[name, Probe.Expression] is { } value
            ? types.Read(value.CType().Pointee(), new($"{name}_t", null))
            : ScalarType.Void;
        if (
            result is DataPointer or RecordType
            && results[name, Probe.Expression] is { } probe
            && PointsToLiteral(probe)
        )
        {
            throw new UnboundException(Temporary);
        }

        return new(name, result, [], doc, location) { Shim = api.NewShim(name), Call = _ => use };
    }

    private Function Read(Prototype prototype, string key)
    {
        if (results[key, Probe.Prototype] is not { kind: CXCursor_FunctionDecl } declaration)
        {
            throw prototype.Refusal($"is not valid C: {results.ErrorOf(key, Probe.Prototype)}. Correct it");
        }

        Function function;
        try
        {
            function = _probes.Hazard(prototype.Name) is { } hazard
                ? throw new UnboundException(hazard)
                : _reader.ReadFunction(declaration, prototype.Name);
            if (function.Result is DataPointer && _table.Blocks.Contains(prototype.Name))
            {
                throw new UnboundException($"has a block, and so maybe {Temporary}");
            }
        }
        catch (UnboundException reason)
        {
            throw prototype.Refusal($"cannot be bound: it {reason.Message}. Remove it");
        }

        string signature = SignatureOf(function);
        if (
            api
                .Members.OfType<Function>()
                .Any(other => other.CName == prototype.Name && SignatureOf(other) == signature)
        )
        {
            throw prototype.Refusal("has the same C# parameters as another of its name. Remove it");
        }

        Doc doc = _table.Find(prototype.Name) is { } macro ? _table.DocOf(macro) : function.Doc;
        return function.Parameters.Any(parameter => parameter.CName.Length == 0)
            ? throw prototype.Refusal("has a parameter without a name. Name each")
            : function with
            {
                Prototype = prototype,
                Doc = doc,
                Location = prototype.Location,
            };
    }

    /// <summary>Whether an expression takes the address of a compound literal, as one of an array always does.</summary>
    private static bool PointsToLiteral(CXCursor expression, bool isAddressed = false)
    {
        CXType type = expression.CType().Canonical();
        isAddressed |= expression.kind == CXCursor_UnaryOperator && type.kind == CXTypeKind.CXType_Pointer;
        return (expression.kind == CXCursor_CompoundLiteralExpr && (isAddressed || type.IsArray()))
            || expression.Children().Exists(child => PointsToLiteral(child, isAddressed));
    }

    private static string SignatureOf(Function function) =>
        string.Join(',', function.Parameters.Select(parameter => parameter.Type.Spell()));
}
