using System.Text;
using Svd.Tests.Translation;

namespace Svd.Tests.Bindings;

/// <summary>Seeded C structs, and a program in which C and C# each read what the other has written.</summary>
internal sealed class RandomCStructs
{
    private const int MostLeaves = 24;

    private static readonly Number[] s_integers =
    [
        new("char", "byte", 8),
        new("signed char", "sbyte", 8, IsSigned: true),
        new("uint8_t", "byte", 8),
        new("short", "short", 16, IsSigned: true),
        new("uint16_t", "ushort", 16),
        new("int", "int", 32, IsSigned: true),
        new("unsigned", "uint", 32),
        new("long", "int", 32, IsSigned: true),
        new("int64_t", "long", 64, IsSigned: true),
        new("unsigned long long", "ulong", 64),
        new("_Bool", "bool", 1),
        new("enum small", "small", 2),
        new("enum wide", "wide", 16, IsSigned: true),
    ];

    private static readonly Number[] s_others =
    [
        new("float", "float", 20, IsSigned: true),
        new("double", "double", 50, IsSigned: true),
        new("void *", "void*", 31),
        new("size_t", "nuint", 32),
    ];

    private readonly Dice _dice;
    private readonly StringBuilder _header = new();
    private readonly List<(string Name, List<Leaf> Leaves)> _structs = [];
    private int _members;

    public RandomCStructs(int seed, int count)
    {
        _dice = new(seed);
        _header.AppendLine("#include <stddef.h>\n#include <stdint.h>");
        _header.AppendLine("enum small { LEAST, MOST = 3 };\nenum wide { LOWEST = -32768, HIGHEST = 32767 };");
        for (int index = 0; index < count; index++)
        {
            AddStruct($"S{index}");
        }
    }

    public string Header => _header.ToString();

    public string C { get; private set; } =
        """
            /* gcc 12 crashes on storing some constants in a wide bit field. */
            __attribute__((noinline)) unsigned long long hidden(volatile unsigned long long value) { return value; }

            /* clang 14 moves a volatile 64-bit member with one instruction even where it is packed, which faults. */
            #ifdef __clang__
            #define volatile
            #endif
            #include "lib.h"

            """;

    public string Methods { get; private set; } = "";

    /// <summary>It prints each member that differs, and then "done".</summary>
    public string Program =>
        $$"""
            using Lib;
            unsafe class Program
            {
                static void Main() { {{string.Concat(
                _structs.Select(each => $"Try{each.Name}(); ")
            )}} Console.Write("done"); }
                static void Same(bool holds, int leaf) { if (!holds) Console.WriteLine($"C# reads leaf {leaf} wrongly"); }
                static void Report(int leaf) { if (leaf != 0) Console.WriteLine($"C reads leaf {leaf} wrongly"); }
            {{Methods}}
            }
            """;

    private static string InCSharp(Number type, long value) =>
        type.CSharp == "bool" ? (value == 0 ? "false" : "true")
        : type.CSharp is "nuint" or "void*" ? $"({type.CSharp}){value}u"
        : $"unchecked(({type.CSharp})({value}L))";

    private static string InC(Number type, long value) =>
        $"({type.C})({(type.C == "void *" ? "size_t" : "long long")})hidden(0x{value:X}ull)";

    private void AddStruct(string name)
    {
        int pack = _dice.OneIn(5) ? _dice.Pick(1, 2, 4) : 0;
        (string definition, List<Leaf> all) = Record(depth: 0);
        string declarations = $$"""
            {{(pack == 0 ? "" : $"#pragma pack(push, {pack})")}}
            typedef {{definition}} {{name}};
            {{(pack == 0 ? "" : "#pragma pack(pop)")}}
            void fill{{name}}({{name}} *p); int check{{name}}({{name}} value);
            static inline {{name}} copy{{name}}(char odd, const {{name}} *p) { (void)odd; return *p; }
            """;
        _header.AppendLine(declarations);
        List<Leaf> leaves = [.. all.OrderBy(_ => _dice.Below(1000)).Take(MostLeaves)];
        _structs.Add((name, leaves));

        var cases = leaves
            .Select(leaf => (leaf.Path, leaf.Type, Id: ++_members, ByC: Value(leaf), ByCSharp: Value(leaf)))
            .ToList();
        string Each(Func<(string Path, Number Type, int Id, long ByC, long ByCSharp), string> line) =>
            string.Concat(cases.Select(each => $"{line(each)} /* {each.Id} */\n"));
        C += $$"""
            void fill{{name}}({{name}} *p) {
            __builtin_memset(p, 0xA5, sizeof *p);
            {{Each(each => $"p->{each.Path} = {InC(each.Type, each.ByC)};")}} }
            int check{{name}}({{name}} value) {
            {{Each(each => $"if (value.{each.Path} != {InC(each.Type, each.ByCSharp)}) return {each.Id};")}} return 0; }

            """;
        Methods += $$"""
            [MethodImpl(MethodImplOptions.NoInlining)] static void Try{{name}}() {
            ulong* room = stackalloc ulong[(sizeof({{name}}) / 8) + 3];
            {{name}}* p = ({{name}}*)(((nuint)room + 15) & ~15u);
            Native.fill{{name}}(p);
            {{name}} copy = Native.copy{{name}}(1, p);
            {{Each(each =>
                $"Same({(each.Id % 2 == 0 ? "p->" : "copy.")}{each.Path} == {InCSharp(each.Type, each.ByC)}, {each.Id});"
            )}}
            {{Each(each => $"p->{each.Path} = {InCSharp(each.Type, each.ByCSharp)};")}}
            Report(Native.check{{name}}(*p)); }

            """;
    }

    private long Value(Leaf leaf)
    {
        long bits = ((long)_dice.Below(int.MaxValue) << 33) ^ ((long)_dice.Below(int.MaxValue) << 2) ^ _dice.Below(4);
        return leaf.Type.IsSigned ? bits >> (64 - leaf.Type.Bits) : bits >>> (64 - leaf.Type.Bits);
    }

    /// <summary>Of a union, only one member's leaves count.</summary>
    private (string Definition, List<Leaf> Leaves) Record(int depth)
    {
        bool isUnion = _dice.OneIn(5);
        string attribute = _dice.Pick(
            "",
            "",
            "",
            "__attribute__((packed))",
            $"__attribute__((aligned({_dice.Pick(4, 8, 16)})))"
        );
        var members = Enumerable.Range(0, 1 + _dice.Below(depth == 0 ? 8 : 3)).Select(_ => Member(depth)).ToList();
        string text =
            $"{(isUnion ? "union" : "struct")} {attribute} {{\n{string.Concat(members.Select(each => each.Text))}}}";
        return (text, isUnion ? _dice.Pick(members).Leaves : [.. members.SelectMany(each => each.Leaves)]);
    }

    private (string Text, List<Leaf> Leaves) Member(int depth)
    {
        string name = $"m{++_members}";
        string qualifier = _dice.OneIn(5) ? "volatile" : "";
        int kind = _dice.Below(10);
        if (kind < 4)
        {
            Number declared = _dice.Pick(s_integers);
            bool isWhole = declared.C.StartsWith("enum", StringComparison.Ordinal);
            int width = isWhole ? declared.Bits : 1 + _dice.Below(declared.Bits);
            string gap = _dice.OneIn(5) ? $"unsigned : {_dice.Pick(0, 3, 11)};" : "";
            return ($"{gap} {qualifier} {declared.C} {name} : {width};\n", [new(name, declared with { Bits = width })]);
        }

        if (kind == 4 && depth < 2)
        {
            (string anonymous, List<Leaf> own) = Record(depth + 1);
            return ($"{anonymous};\n", own);
        }

        (string type, List<Leaf> leaves) = ElementType(kind, depth);
        int[] lengths =
        [
            .. Enumerable.Range(0, _dice.Pick(0, 0, 0, 1, kind > 6 ? 2 : 0)).Select(_ => 1 + _dice.Below(2)),
        ];
        IEnumerable<string> paths = lengths.Aggregate((IEnumerable<string>)[name], (outer, length) =>
            outer.SelectMany(path => Enumerable.Range(0, length).Select(index => $"{path}[{index}]"))
        );
        string attribute = _dice.OneIn(8) ? _dice.Pick("__attribute__((packed))", "__attribute__((aligned(8)))") : "";
        return (
            $"{type} {qualifier} {name}{string.Concat(lengths.Select(length => $"[{length}]"))} {attribute};\n",
            [.. from path in paths from leaf in leaves select leaf with { Path = path + leaf.Path }]
        );
    }

    private (string Type, List<Leaf> Leaves) ElementType(int kind, int depth)
    {
        bool reuses = kind == 6 && depth == 0 && _structs.Count is > 0;
        if (reuses || (kind == 5 && depth < 2))
        {
            (string type, List<Leaf> leaves) = reuses
                ? _structs[_dice.Below(Math.Min(_structs.Count, 3))]
                : Record(depth + 1);
            return (type, leaves.ConvertAll(leaf => leaf with { Path = $".{leaf.Path}" }));
        }

        Number number = _dice.Pick(_dice.OneIn(3) ? s_others : s_integers);
        return (number.C, [new("", number)]);
    }

    /// <summary>Its values have so many bits.</summary>
    private sealed record Number(string C, string CSharp, int Bits, bool IsSigned = false);

    private sealed record Leaf(string Path, Number Type);
}
