namespace Svd.Bindings;

/// <summary>Binds one function or variable.</summary>
internal sealed class DeclarationReader(BoundApi api, TypeReader types)
{
    /// <summary>With a shim where C# cannot call the symbol itself.</summary>
    public Function ReadFunction(CXCursor declaration, string name)
    {
        CXType type = declaration.CType().Canonical();
        if (type.kind == CXTypeKind.CXType_FunctionProto && clang.isFunctionTypeVariadic(type) != 0)
        {
            throw new UnboundException(
                "takes a varying number of arguments. Give each use that you need in Prototypes"
            );
        }

        CXCursor[] arguments =
        [
            .. Enumerable
                .Range(0, Math.Max(0, clang.Cursor_getNumArguments(declaration)))
                .Select(index => clang.Cursor_getArgument(declaration, (uint)index)),
        ];
        CXType result = clang.getCursorResultType(declaration);
        IEnumerable<string> texts = arguments.Select(each => $"{each.CType().Text()} {each.CName()}".TrimEnd());
        Function function = new(
            name,
            ByValue(types.Read(result, new(name, null))),
            Array.ConvertAll(arguments, each => ReadParameter(each, name)),
            Comments.Of(declaration, $"{result.Text()} {name}({string.Join(", ", texts)})"),
            declaration.Place()
        )
        {
            IsDeprecated = clang.getCursorAvailability(declaration) == CXAvailabilityKind.CXAvailability_Deprecated,
        };
        bool hasSymbol = !declaration.IsStaticInC() && !IsInline(declaration) && !IsRenamed(declaration, name);
        bool passesStruct = function
            .Parameters.Select(each => each.Type)
            .Append(function.Result)
            .OfType<RecordType>()
            .Any();
        return hasSymbol && Passing.IsUsual(type) && !passesStruct
            ? function
            : function with
            {
                Shim = api.NewShim(name),
            };
    }

    public NativeMember ReadGlobal(CXCursor declaration)
    {
        (string name, CXType type) = (declaration.CName(), declaration.CType());
        if (clang.getCursorTLSKind(declaration) != CXTLSKind.CXTLS_None)
        {
            throw new UnboundException("is thread-local");
        }

        if (clang.Cursor_getStorageClass(declaration) == CX_StorageClass.CX_SC_Register)
        {
            throw new UnboundException("lives in a register of the processor");
        }

        Doc doc = Comments.Of(declaration, $"{type.Text()} {name}");
        if (declaration.IsStaticInC() && !type.IsConst())
        {
            throw new UnboundException("is static, so each C file has its own");
        }

        return
            declaration.IsStaticInC()
            && !type.IsVolatile()
            && declaration.Evaluate() is { } value
            && types.Read(type, new(name, name)) is (ScalarType or EnumType) and var number
            ? new Constant(name, number, value, doc, declaration.Place())
            : ReadPlace(name, type, address: null, doc, declaration.Place());
    }

    /// <summary>The name is a C expression that has an address.</summary>
    public Variable ReadPlace(string name, CXType type, ulong? address, Doc doc, SourceLocation location) =>
        new(name, types.ReadAny(type, new($"{name}_t", $"({name})")), doc, location)
        {
            IsVolatile = type.IsVolatile(),
            IsConst = type.IsConst(),
            Address = address,
            Shim = address is null ? api.NewShim(name) : null,
        };

    /// <summary>A shim has to name a struct that it copies.</summary>
    private static BoundType ByValue(BoundType type) =>
        type is RecordType { CSpelling: null } ? throw new UnboundException("passes a struct that has no name") : type;

    private static bool IsInline(CXCursor function) =>
        clang.Cursor_isFunctionInlined(function) != 0
        || clang.Cursor_isFunctionInlined(clang.getCursorDefinition(function)) != 0;

    private static bool IsRenamed(CXCursor function, string name) =>
        name != function.CName()
        || !CNames.IsSymbol(name)
        || function.Children().Exists(child => child.kind == CXCursorKind.CXCursor_AsmLabelAttr);

    private Parameter ReadParameter(CXCursor parameter, string function) =>
        new(parameter.CName(), ByValue(types.ReadParameter(parameter.CType(), new(function, null))));
}
