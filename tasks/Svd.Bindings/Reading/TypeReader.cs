using static ClangSharp.Interop.CXTypeKind;

namespace Svd.Bindings;

/// <summary>Turns libclang's types into bound ones, and declares each struct, union and enum that it meets.</summary>
internal sealed class TypeReader(BoundApi api, TypeNames names, HashSet<CXCursor> volatileRecords, long pointerSize)
{
    private readonly Dictionary<CXCursor, DeclaredType> _declared = [];

    // A chain of pointers can be as long as a header, so it is not followed by recursion.
    private readonly Queue<(RecordType Record, CXType Type)> _unread = [];

    public TypeNames Names => names;

    public static List<Enumerator> EnumeratorsOf(CXCursor declaration)
    {
        bool isSigned = UnderlyingOf(declaration).IsSigned;
        return
        [
            .. from child in declaration.Children()
            where child.kind == CXCursorKind.CXCursor_EnumConstantDecl
            let value = isSigned
                ? (Int128)clang.getEnumConstantDeclValue(child)
                : clang.getEnumConstantDeclUnsignedValue(child)
            select new Enumerator(
                child.CName(),
                value,
                Comments.Of(child, $"{child.CName()} = {value}"),
                child.Place()
            ),
        ];
    }

    /// <summary>Of something that has a size, or is void.</summary>
    public BoundType Read(CXType type, TypeUse use)
    {
        BoundType bound = ReadAny(type, use);
        return bound is RecordType { Size: 0 } or ArrayType { Innermost: RecordType { Size: 0 } }
            ? throw new UnboundException($"needs '{type.Text()}', which is empty or only declared")
            : bound;
    }

    /// <summary>As C does, it takes an array or a function for a pointer.</summary>
    public BoundType ReadParameter(CXType type, TypeUse use)
    {
        CXType bare = WithoutSugar(type, ref use);
        return bare.IsArray() ? PointerTo(bare.Element(), use)
            : bare.IsFunction() ? PointerTo(bare, use)
            : Read(type, use);
    }

    /// <summary>Also of a struct that is only declared.</summary>
    public BoundType ReadAny(CXType type, TypeUse use)
    {
        if (AddressSizedKeyword(type) is { } keyword && Scalars.Of(type.Canonical()) is { } number)
        {
            return number.Size == pointerSize ? number.Renamed(keyword) : number;
        }

        CXType bare = WithoutSugar(type, ref use);
        NoteTypedefOfNumber(type);
        return bare.kind switch
        {
            CXType_Pointer => PointerTo(bare.Pointee(), use.Element),
            CXType_Record => Declare(bare, use, NewRecord),
            CXType_Enum when !names.HasName(bare.Declared()) => UnderlyingOf(bare.Declared()),
            CXType_Enum => Declare(bare, use, NewEnum),
            CXType_ConstantArray or CXType_IncompleteArray => new ArrayType(
                ReadAny(bare.Element(), use.Element),
                Math.Max(0, clang.getArraySize(bare))
            ),
            _ => Scalars.Of(bare) ?? throw new UnboundException($"needs the type '{bare.Text()}', which C# lacks"),
        };
    }

    /// <summary>What C# cannot name is reached through a <c>void*</c>, and is listed.</summary>
    public BoundType PointerTo(CXType target, TypeUse use)
    {
        try
        {
            TypeUse inner = use;
            CXType bare = WithoutSugar(target, ref inner);
            return bare.IsFunction() ? ReadCallback(bare, inner)
                : bare.IsArray() ? PointerTo(bare.Element(), inner.Element)
                : new DataPointer(ReadAny(target, use), pointerSize);
        }
        catch (UnboundException reason)
        {
            api.Unbound.Add(new(use.Hint, $"has a void*, because what it points to {reason.Message}", default));
            return new DataPointer(ScalarType.Void, pointerSize);
        }
    }

    /// <summary>Reads the members of every struct so far, and of those that they lead to.</summary>
    public void Complete()
    {
        RecordReader members = new(this, api, volatileRecords);
        while (_unread.TryDequeue(out (RecordType Record, CXType Type) next))
        {
            members.Fill(next.Record, next.Type);
        }
    }

    private static ScalarType UnderlyingOf(CXCursor declaration) =>
        Scalars.Of(clang.getEnumDeclIntegerType(declaration).Canonical()) is { IsBool: false } type
            ? type
            : throw new UnboundException($"needs '{declaration.CType().Text()}', which has no size that C# knows");

    private static CXType? Unwrap(CXType type) =>
        type.kind switch
        {
            CXType_Elaborated => clang.Type_getNamedType(type),
            CXType_Attributed => clang.Type_getModifiedType(type),
            CXType_Typedef => clang.getTypedefDeclUnderlyingType(type.Declared()),
            _ => null,
        };

    private static string? AddressSizedKeyword(CXType type) =>
        (type.kind == CXType_Typedef ? Scalars.AddressSized(type.Declared().CName()) : null)
        ?? (Unwrap(type) is { } inner ? AddressSizedKeyword(inner) : null);

    private static CXType WithoutSugar(CXType type, ref TypeUse use)
    {
        for (; Unwrap(type) is { } inner; type = inner)
        {
            if (type.kind == CXType_Typedef)
            {
                string name = type.Declared().CName();
                use =
                    name == "__builtin_va_list" ? throw new UnboundException("needs a va_list, which C# cannot make")
                    : type.Declared().IsBroken() ? throw new UnboundException($"needs '{name}', which libclang refuses")
                    : TypeUse.OfType(name, name);
            }
        }

        return type.kind == CXType_Pointer || type.IsArray() || type.IsFunction() ? type : type.Canonical();
    }

    private void NoteTypedefOfNumber(CXType type)
    {
        CXType named = type.kind == CXType_Elaborated ? clang.Type_getNamedType(type) : type;
        if (named.kind == CXType_Typedef && Scalars.Of(named.Canonical()) is { Size: > 0 } number)
        {
            api.Numbers.TryAdd(named.Declared().CName(), number);
        }
    }

    private FunctionPointer ReadCallback(CXType function, TypeUse use)
    {
        if (function.kind == CXType_FunctionProto && clang.isFunctionTypeVariadic(function) != 0)
        {
            throw new UnboundException("takes a varying number of arguments");
        }

        CXType result = clang.getResultType(function);
        if (!Passing.IsUsual(function) || !function.Parameters().Append(result).All(Passing.IsAlikeInCSharp))
        {
            throw new UnboundException("has its own calling convention, or passes a packed or aligned struct");
        }

        TypeUse part = new(use.Hint, null);
        BoundType[] parameters = Array.ConvertAll(function.Parameters(), type => ReadParameter(type, part));
        return new(Read(result, part), parameters, pointerSize);
    }

    private DeclaredType Declare(CXType type, TypeUse use, Func<CXCursor, TypeUse, DeclaredType> create)
    {
        CXCursor declaration = type.Declared();
        if (!_declared.TryGetValue(declaration.First(), out DeclaredType? declared))
        {
            _declared[declaration.First()] = declared = create(declaration, use);
            api.Types.Add(declared);
        }

        return declared;
    }

    private Doc DocOf(CXCursor declaration)
    {
        Doc own = Comments.Of(declaration, declaration.CType().Text());
        return own.Summary.Length == 0 && names.TypedefOf(declaration) is { } typedef
            ? Comments.Of(typedef, own.Declaration)
            : own;
    }

    private EnumType NewEnum(CXCursor declaration, TypeUse use)
    {
        ScalarType underlying = UnderlyingOf(declaration);
        (string name, string? spelling) = names.Claim(declaration, use);
        return new(underlying, EnumeratorsOf(declaration))
        {
            Name = name,
            CSpelling = spelling,
            Doc = DocOf(declaration),
            Location = declaration.Place(),
        };
    }

    private RecordType NewRecord(CXCursor declaration, TypeUse use)
    {
        CXType type = declaration.CType();
        long size = declaration.IsBroken() || type.Bytes() > int.MaxValue ? 0 : Math.Max(0, type.Bytes());
        (string name, string? spelling) = names.Claim(declaration, use);

        // A typedef can have an alignment of its own.
        RecordType record = new(size, (names.TypedefOf(declaration)?.CType() ?? type).Alignment())
        {
            Name = name,
            CSpelling = spelling,
            Doc = DocOf(declaration),
            Location = declaration.Place(),
        };
        if (size > 0)
        {
            _unread.Enqueue((record, type));
        }
        else if (declaration.IsBroken() || type.Bytes() > 0)
        {
            api.Unbound.Add(
                new(name, "has no members, because libclang refuses it or it is too large", record.Location)
            );
        }

        return record;
    }
}
