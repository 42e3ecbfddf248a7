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
            Declared = Spell(declaration) is { } spelled ? (declaration.CName(), spelled) : null,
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

    /// <summary>A function's type; null if the same words would not give it again.</summary>
    private static string? Spell(CXCursor function)
    {
        string text = function.CType().Text().Replace(" __attribute__((noreturn))", "", StringComparison.Ordinal);
        bool declaresStruct = Array.Exists(function.CType().Parameters(), parameter =>
            clang.getCursorLexicalParent(parameter.Canonical().Pointee().Declared()).kind
            == CXCursorKind.CXCursor_FunctionDecl
        );
        bool isUsable = clang.getCursorAvailability(function) != CXAvailabilityKind.CXAvailability_NotAvailable;
        bool isPlain =
            !text.Contains("__attribute__", StringComparison.Ordinal) && !text.AsSpan().ContainsAny('{', '[');
        return isUsable && isPlain && !declaresStruct ? text : null;
    }

    private static bool IsInline(CXCursor function) =>
        clang.Cursor_isFunctionInlined(function) != 0
        || clang.Cursor_isFunctionInlined(clang.getCursorDefinition(function)) != 0;

    private static bool IsRenamed(CXCursor function, string name) =>
        name != function.CName() || !CNames.IsSymbol(name) || clang.Cursor_getMangling(function).Take() != name;

    private Parameter ReadParameter(CXCursor parameter, string function) =>
        new(parameter.CName(), ByValue(types.ReadParameter(parameter.CType(), new(function, null))));
}
