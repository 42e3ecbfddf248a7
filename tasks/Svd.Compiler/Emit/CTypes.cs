namespace Svd.Compiler;

/// <summary>Spells types, and declares each struct that is asked for with .NET's layout.</summary>
internal sealed class CTypes
{
    private readonly CNames _names = new();
    private readonly OrderedDictionary<DataType, string> _tags = [];
    private readonly HashSet<DataType> _defined = [];
    private readonly Dictionary<Field, string> _members = [];
    private readonly List<string> _definitions = [];

    public string Declarations => string.Concat(_tags.Values.Select(tag => $"{tag};\n")) + string.Concat(_definitions);

    /// <summary>Of a place on the stack.</summary>
    public string Of(Value value) =>
        value switch
        {
            { Kind: StackKind.Struct, Type: { } type } => Of(type),
            { Kind: StackKind.Int32 } => "i32",
            { Kind: StackKind.Int64 } => "i64",
            { Kind: StackKind.Single } => "f32",
            { Kind: StackKind.Double } => "f64",
            _ => Scalar.Address.Name,
        };

    public string Of(DataType type) =>
        type.Kind switch
        {
            // A debugger can follow a pointer that has its type.
            TypeKind.Pointer or TypeKind.Reference => type.Element.Kind == TypeKind.Struct
                ? $"{Tag(type.Element)} *"
                : $"{Of(type.Element)} *",
            TypeKind.Struct => Define(type),
            TypeKind.Class when type is { IsInterface: false, Lineage.Count: > 1, FullName: not "System.String" } =>
                $"{Tag(type)} *",
            _ => type.Scalar?.Name ?? "void",
        };

    /// <summary>Of a value type, or of a class's objects.</summary>
    public string StructOf(DataType type) => Define(type);

    public string MemberOf(Field field)
    {
        Define(field.Owner);
        return field.Owner.Layout.Repeats > 1 ? $"{_members[field]}[0]" : _members[field];
    }

    /// <summary>
    /// The one type of all its numbers, if that is floating point. Arm passes such a struct in the FPU.
    /// </summary>
    private static Scalar? SoleFloat(DataType type) =>
        type.Scalar is { } scalar ? (scalar.IsFloat ? scalar : null)
        : type.Fields.Select(field => SoleFloat(field.Type)).Distinct().ToList() is [var sole] ? sole
        : null;

    /// <summary>Whether members in their order, with padding between, give the layout.</summary>
    private static bool IsPlain(DataType type)
    {
        int end = 0;
        foreach (Field field in type.Fields.OrderBy(Layout.OffsetOf))
        {
            if (Layout.OffsetOf(field) < end || Layout.OffsetOf(field) % field.Type.Layout.SureAlignment != 0)
            {
                return false;
            }

            end = Layout.OffsetOf(field) + field.Type.Layout.Size;
        }

        bool hasFloatPadding = SoleFloat(type) is not null && type.Fields.Sum(SizeOf) < type.Layout.Size;
        return !hasFloatPadding
            && type.Fields.Select(field => field.Type.Layout.SureAlignment).DefaultIfEmpty(1).Max()
                == type.Layout.SureAlignment;
    }

    /// <summary>A base class's come first, and so lie where they do in its own struct.</summary>
    private static IEnumerable<Field> FieldsOfObject(DataType type) =>
        Enumerable
            .Reverse(type.Lineage)
            .SelectMany(level =>
                level.Fields.OrderByDescending(field =>
                    level.Definition?.IsAutoLayout == true ? field.Type.Layout.SureAlignment : 0
                )
            );

    private static int SizeOf(Field field) => field.Type.Layout.Size * field.Owner.Layout.Repeats;

    /// <summary>
    /// Members, so that a copy of the struct keeps these bytes too. What alignment leaves comes byte by byte, because
    /// gcc keeps a struct with an array of bytes in memory.
    /// </summary>
    private static string Padding(int from, int to, int id, Scalar? unit = null) =>
        to == from || (unit is null && to - from < sizeof(long))
            ? string.Concat(Enumerable.Range(from, to - from).Select(at => $"u8 svd_padding{id}_{at}; "))
            : $"{unit?.Name ?? "u8"} svd_padding{id}[{(to - from) / (unit?.Size ?? 1)}]; ";

    private string Tag(DataType type) =>
        _tags.TryGetValue(type, out string? tag) ? tag : _tags[type] = $"struct {_names.Identifier(type.Name)}";

    private string Define(DataType type)
    {
        string tag = Tag(type);
        if (_defined.Add(type))
        {
            CNames names = new();
            foreach (Field field in type.AllFields)
            {
                _members[field] = names.Identifier(SourceNames.OfMember(field.Name));
            }

            if (type.IsObject)
            {
                string fields = string.Concat(FieldsOfObject(type).Select(field => $"\n    {Member(field)}"));
                _definitions.Add($"\n{tag} {{\n    u32 svd_type;{fields}\n}};\n");
                return tag;
            }

            string members = string.Join("\n    ", IsPlain(type) ? InSequence(type) : Overlaid(type));
            _definitions.Add(
                $"\n{tag} {{\n    {members}\n}};\n_Static_assert(sizeof({tag}) == {type.Layout.Size}, \"layout\");\n"
            );
        }

        return tag;
    }

    private string Member(Field field) =>
        $"{Of(field.Type)} "
        + $"{_members[field]}{(field.Owner.Layout.Repeats > 1 ? $"[{field.Owner.Layout.Repeats}]" : "")};";

    private IEnumerable<string> InSequence(DataType type)
    {
        int end = 0;
        foreach (Field field in type.Fields.OrderBy(Layout.OffsetOf))
        {
            yield return Padding(end, Layout.OffsetOf(field), end) + Member(field);
            end = Layout.OffsetOf(field) + SizeOf(field);
        }

        if (end < type.Layout.Size)
        {
            yield return Padding(end, type.Layout.Size, end);
        }
    }

    /// <summary>Each field at its own offset, over an array that gives the size and the alignment.</summary>
    private IEnumerable<string> Overlaid(DataType type)
    {
        int alignment = type.Layout.SureAlignment;
        bool areAligned = type.Layout.Offsets.All(offset => offset % alignment == 0);
        Scalar? unit = SoleFloat(type) is { } sole && sole.Size == alignment && areAligned ? sole : null;
        yield return "union {";
        yield return $"    {unit?.Name ?? $"u{8 * alignment}"} svd_whole[{type.Layout.Size / alignment}];";
        foreach ((int index, Field field) in type.Fields.Index())
        {
            string packed = field.Type.Layout.SureAlignment > 1 ? "__attribute__((packed)) " : "";
            string padding = Padding(0, Layout.OffsetOf(field), index, unit);
            yield return $"    struct {{ {padding}{packed}{Member(field)} }};";
        }

        yield return "};";
    }
}
