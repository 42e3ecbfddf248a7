using static Svd.Bindings.BindingWriter;

namespace Svd.Bindings;

/// <summary>The class <c>Native</c>: constants, globals and functions.</summary>
internal sealed class NativeEmitter
{
    private const string OneByte = "io::MarshalAs(io::UnmanagedType.U1)";

    private readonly CodeWriter _code;
    private readonly Names _names = new("Native");

    private NativeEmitter(CodeWriter code) => _code = code;

    public static GeneratedFile Emit(BoundApi api)
    {
        CodeWriter code = Start(api);
        code.Summary($"What the C headers declare. {UnboundList.FileName(api)} lists what is not bound, and why.");
        code.Line("[global::System.CodeDom.Compiler.GeneratedCode(\"Svd.Sdk\", null)]");
        code.Open("public static unsafe partial class Native");
        new NativeEmitter(code).EmitAll(api.Members);
        code.Close();
        return code.ToFile("Native");
    }

    private static bool IsMethod(NativeMember member) => member is Function { IsProperty: false };

    private static bool IsField(NativeMember member) => member is Constant { Type: ScalarType or EnumType };

    private static string Declare(BoundType type, string name) =>
        type is ScalarType { IsBool: true } ? $"[{OneByte}] bool {name}" : $"{type.Spell()} {name}";

    private void EmitAll(List<NativeMember> members)
    {
        // Overloads share a name, and a method keeps its own when a property's accessor would have the same.
        Dictionary<string, string> names = members
            .OrderByDescending(member => IsMethod(member) || IsField(member))
            .DistinctBy(member => member.CName)
            .ToDictionary(
                member => member.CName,
                member =>
                    IsMethod(member) || IsField(member)
                        ? _names.Claim(member.CName)
                        : _names.ClaimProperty(member.CName)
            );
        foreach (NativeMember member in members)
        {
            _code.Document(member.Doc);
            string name = names[member.CName];
            switch (member)
            {
                case Constant constant:
                    Emit(constant, Identifiers.Escaped(name));
                    break;
                case Variable variable:
                    Emit(variable, name);
                    break;
                case Function function:
                    Emit(function, Identifiers.Escaped(name));
                    break;
            }
        }
    }

    private void Emit(Constant constant, string id)
    {
        BoundType type = constant.Type;
        _code.Line(
            constant.Value switch
            {
                Int128 value when IsField(constant) => $"public const {type.Spell()} {id} = {Literal(type, value)};",
                Int128 address => $"public static {type.Spell()} {id} => {Literal(type, address)};",
                double value => $"public const {type.Spell()} {id} = {Literal(type, value)};",
                var text =>
                    $"public static global::System.ReadOnlySpan<byte> {id} => {CSharp.StringLiteral($"{text}")}u8;",
            }
        );
    }

    private void Emit(Variable variable, string name)
    {
        (string id, string type) = (Identifiers.Escaped(name), variable.Type.Spell());
        if (variable.Type is ArrayType or { Size: 0 })
        {
            EmitAddress(variable, id);
            return;
        }

        string pointer = _names.ClaimProperty($"{name}_Pointer");
        if (variable is { IsVolatile: true, Type: not RecordType })
        {
            (string get, string set) = Volatile(variable.Type, $"*(byte*){pointer}");
            _code.Line($"public static {type} {id} {{ get => {get};{(variable.IsConst ? "" : $" set => {set};")} }}");
        }
        else
        {
            _code.Line($"public static ref {(variable.IsConst ? "readonly " : "")}{type} {id} => ref *{pointer};");
        }

        _code.Summary($"The address of {name}.");
        EmitAddress(variable, pointer);
    }

    private void EmitAddress(Variable variable, string id)
    {
        DataPointer type = new(variable.Type, size: 0);
        if (variable.Address is { } address)
        {
            _code.Line($"public static {type.Spell()} {id} => {Literal(type, (Int128)address)};");
            return;
        }

        Emit(
            new Function(id, type, [], variable.Doc, variable.Location) { Shim = variable.Shim, IsProperty = true },
            id
        );
    }

    private void Emit(Function function, string id)
    {
        Names scope = new();
        string[] names =
        [
            .. function.Parameters.Select(
                (each, index) => scope.Claim(each.CName.Length > 0 ? each.CName : $"arg{index}")
            ),
        ];
        Document(function, names);
        (BoundType Type, string Id)[] parameters =
        [
            .. function.Parameters.Zip(names, (each, name) => (each.Type, Identifiers.Escaped(name))),
        ];
        string result = function.Result.Spell();
        if (
            !function.IsProperty
            && function.Result is not RecordType
            && !parameters.Any(each => each.Type is RecordType)
        )
        {
            EmitImport(function, function.Result, $"public static extern {result} {id}", parameters);
            return;
        }

        string list = string.Join(", ", parameters.Select(each => $"{each.Type.Spell()} {each.Id}"));
        _code.Open($"public static {result} {id}{(function.IsProperty ? "" : $"({list})")}");
        if (function.IsProperty)
        {
            _code.Open("get");
            EmitCall(function, parameters, scope);
            _code.Close();
        }
        else
        {
            EmitCall(function, parameters, scope);
        }

        _code.Close();
    }

    /// <summary>A shim takes a struct by its address, and a place for one that it returns.</summary>
    private void EmitCall(Function function, (BoundType Type, string Id)[] parameters, Names scope)
    {
        (string shim, string result) = (scope.Claim("Shim"), scope.Claim("result"));
        bool returnsStruct = function.Result is RecordType;
        (BoundType Type, string Id)[] all = returnsStruct ? [.. parameters, (function.Result, result)] : parameters;
        string call =
            $"{shim}({string.Join(", ", all.Select(each => each.Type is RecordType ? $"&{each.Id}" : each.Id))})";
        if (returnsStruct)
        {
            _code.Line($"{function.Result.Spell()} {result};");
            _code.Line($"{call};");
            _code.Line($"return {result};");
        }
        else
        {
            _code.Line(function.Result.Size == 0 && function.Result is ScalarType ? $"{call};" : $"return {call};");
        }

        BoundType returned = returnsStruct ? ScalarType.Void : function.Result;
        _code.Line("");
        EmitImport(
            function,
            returned,
            $"static extern {returned.Spell()} {shim}",
            [.. all.Select(each => each.Type is RecordType ? (new DataPointer(each.Type, size: 0), each.Id) : each)]
        );
    }

    private void EmitImport(Function function, BoundType result, string head, (BoundType Type, string Id)[] parameters)
    {
        _code.Line($"[io::DllImport(\"svd-native\", EntryPoint = \"{function.Shim ?? function.CName}\")]");
        if (result is ScalarType { IsBool: true })
        {
            _code.Line($"[return: {OneByte}]");
        }

        _code.Line($"{head}({string.Join(", ", parameters.Select(each => Declare(each.Type, each.Id)))});");
    }

    private void Document(Function function, string[] names)
    {
        foreach ((Parameter parameter, string name) in function.Parameters.Zip(names))
        {
            if (function.Doc.Parameters.TryGetValue(parameter.CName, out string? text))
            {
                _code.Line($"/// <param name=\"{name}\">{CSharp.XmlText(text)}</param>");
            }
        }

        if (function.Doc.Returns.Length > 0 && function.Result != ScalarType.Void)
        {
            _code.Line($"/// <returns>{CSharp.XmlText(function.Doc.Returns)}</returns>");
        }

        if (function.IsDeprecated)
        {
            _code.Line("[global::System.Obsolete(\"The header marks it as deprecated.\")]");
        }
    }
}
