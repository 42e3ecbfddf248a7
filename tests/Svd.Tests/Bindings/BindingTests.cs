using Svd.Compiler;

namespace Svd.Tests.Bindings;

/// <summary>What is bound, and what is listed instead.</summary>
public class BindingTests
{
    [Theory]
    [InlineData("M4", "gcc", "", "byte")]
    [InlineData("M4", "gcc", "-fno-short-enums", "uint")]
    [InlineData("M4", "clang", "", "uint")]
    [InlineData("RV32", "gcc", "", "uint")]
    [InlineData("RV32", "gcc", "-fshort-enums", "byte")]
    public void An_enum_has_the_size_that_the_C_compiler_gives_it(
        string core,
        string compiler,
        string options,
        string type
    )
    {
        using var bound = new Bound("typedef enum { OFF, ON } Switch;")
        {
            Core = core,
            Compiler = compiler,
            Inputs = NativeInputs.None with { Options = options },
        };

        Assert.Contains($"public enum Switch : {type}\n", bound.File("Types.g.cs"));
    }

    [Fact]
    public void Headers_that_the_options_bring_in_are_the_projects_own()
    {
        using var folder = new TempFolder();
        string first = folder.Write("first.h", "#ifndef FIRST\n#define FIRST\ntypedef short count;\n#endif");
        folder.Write("other.h", "#pragma GCC system_header\nint other(void);");
        using var bound = new Bound("#include <other.h>\n#pragma redefine_extname own renamed\ncount own(void);")
        {
            Inputs = NativeInputs.None with { Options = $"-I{folder.Root} -include {first}" },
        };

        Assert.Equal(["other", "own"], NamesIn(bound.File("Native.g.cs"), @"(\w+)(?=\()"));
        Assert.Contains("_own", bound.File("Native.g.cs"));
        Assert.Contains(first, bound.Result.Inputs);
    }

    [Fact]
    public void Allow_takes_patterns_and_brings_the_types_along()
    {
        const string header = """
            enum mode { MODE_A, MODE_B };
            struct inner { enum mode mode; };
            struct outer { struct inner *inner; };
            struct unrelated { int a; };
            void HAL_Start(struct outer *outer);
            void HAL_I2C_Start(struct unrelated *it);
            void hal_other(void);
            #define HAL_VERSION 3
            #define OTHER 4
            """;
        using var bound = new Bound(header) { Allow = "HAL_*; !HAL_I2C_*" };

        Assert.Equal(
            ["HAL_Start", "HAL_VERSION", "MODE_A", "MODE_B"],
            NamesIn(bound.File("Native.g.cs"), @"(\w+)(?=\(| =)")
        );
        Assert.Equal(["outer", "inner", "mode"], NamesIn(bound.File("Types.g.cs"), @"(?:struct|enum) @(\w+)"));
        Assert.Empty(bound.Findings);
    }

    [Fact]
    public void Without_Allow_the_toolchains_headers_give_only_the_types_in_use()
    {
        using var bound = new Bound("#include <stdint.h>\n#include \"own.h\"\nuint8_t first(void);");
        string own = bound.Write("own.h", "int second(void);");

        Assert.Equal(["second", "first"], NamesIn(bound.File("Native.g.cs"), @"(\w+)(?=\(| =)"));
        Assert.Contains(own, bound.Result.Inputs);
        Assert.Contains(bound.Result.Inputs, path => path.EndsWith("stdint.h", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("HAL_Strat", "'HAL_Strat' in Allow matches nothing. Did you mean HAL_Start")]
    [InlineData("MAX", "'MAX' in Allow binds nothing: MAX takes arguments. Give their types in Prototypes.")]
    public void A_pattern_that_gives_nothing_is_a_warning(string allow, string message)
    {
        using var bound = new Bound("void HAL_Start(void);\n#define MAX(a, b) a") { Allow = allow };

        Assert.NotNull(bound.Result);
        Assert.StartsWith($"app.csproj(3,1): warning SVD0704: {message}", $"{Assert.Single(bound.Findings)}");
    }

    [Fact]
    public void What_cannot_be_bound_is_listed_with_its_reason_and_spares_the_rest()
    {
        (string Declaration, string Line)[] cases =
        [
            ("int print(const char *format, ...);", "print takes a varying number of arguments"),
            ("int vprint(__builtin_va_list all);", "vprint needs a va_list"),
            ("_Complex float root(void);", "root needs the type '_Complex float'"),
            ("struct opaque; struct opaque make(void);", "make needs 'struct opaque', which is empty or only declared"),
            ("struct mixed { _Atomic int count; int kept; };", "mixed.count needs the type '_Atomic(int)'"),
            ("struct __attribute__((aligned(32))) line { char c; };", "line is aligned to 32 bytes"),
            ("void on(void (*log)(int, ...));", "on has a void*, because what it points to takes a varying"),
            ("void by(void (*take)(struct line));", "by has a void*, because what it points to has its own"),
            ("static int mine;", "mine is static"),
            ("extern __thread int local;", "local is thread-local"),
            (
                "typedef int Task;",
                "Task is written as .NET's own types are, and an alias would hide one of its name. Use int"
            ),
            ("typedef unsigned uint;", "uint is no free name in C#"),
            ("typedef char name_t[8];", "name_t is void or an array"),
            ("typedef void action_t(void);", "action_t is the type of a function"),
            ("#define GUARD", "GUARD has no value"),
            ("#define MAX(a, b) a", "MAX takes arguments"),
            ("#define LARGEST MAX", "LARGEST takes arguments"),
            ("#define BEGIN do {", "BEGIN opens or closes a bracket"),
            ("#define START BEGIN (void)0;", "START opens or closes a bracket"),
            ("#define LEAVE() return", "LEAVE leaves the function"),
            ("#define PACK _Pragma(\"pack(1)\")", "PACK holds a pragma"),
            ("#define PEER 192, 168", "PEER is a list"),
            ("#define LATER PEER + 1", "LATER is a list"),
            ("#define KEY ((const char[]){ 1, 2 })", "KEY points to a value that ends"),
            ("#define USUAL (&(struct line){ 7 })", "USUAL points to a value that ends"),
            ("#define ROOM __builtin_alloca(8)", "ROOM takes memory from"),
            ("int old(int);\n#define old(a) (a)", "old is both a macro and a function"),
            ("#define HERE (__LINE__ + 1)", "HERE has another value at each place"),
            ("#define WORD unsigned int", "WORD is neither a value nor a statement"),
            ("#define PACKED __attribute__((packed))", "PACKED is neither a value nor a statement"),
            ("#define ENTER() int saved = 1", "ENTER is neither a value nor a statement"),
            (
                "#define LOST (unknown + 1)",
                "LOST is neither a value nor a statement (use of undeclared identifier 'unknown')"
            ),
            ("#define CALL() undeclared()", "CALL is neither a value nor a statement"),
        ];
        string header = string.Join('\n', cases.Select(each => each.Declaration));
        using var bound = new Bound(
            $"{header}\n#define GONE 1\n#undef GONE\n#define LAST 1\n#undef LAST\n#define LAST 2\n"
        );

        string[] lines = bound.File("unbound.txt").Split('\n', StringSplitOptions.RemoveEmptyEntries);

        Assert.All(cases, each => Assert.Contains(lines, line => line.StartsWith(each.Line, StringComparison.Ordinal)));
        Assert.Equal(cases.Length, lines.Length);
        Assert.Contains(lines, line => line.EndsWith("Prototypes. [lib.h:1]", StringComparison.Ordinal));
        Assert.Contains("const int LAST = 2;", bound.File("Native.g.cs"));
        Assert.Contains("[io::FieldOffset(4)] public int kept;", bound.File("Types.g.cs"));
        bound.AssertNoWarning();
    }

    [Fact]
    public void Names_that_mean_something_in_CSharp_compile()
    {
        const string header = """
            struct Native { int Native; volatile int x; int _x, x_Pointer, get_x, Address, ToString, Equals; char a[2]; int a_Array; };
            struct file { struct file *file; int base, cost$; union { int lock; }; };
            typedef struct other { char in[2]; } var;
            struct in_Array { int value; };
            struct holder { struct in_Array in[2]; volatile int value : 3; };
            enum object { value__, params, object };
            typedef struct { int first; } io, rt, cs, Lib, System;
            struct stat { int a; };
            struct stat stat(struct stat result, int Shim, int this, int, int arg3);
            int Native(void), GetType(void), ToString(void), Finalize(void), op_Addition(int, int), cost$(void);
            extern int y, y_Pointer;
            int get_y(void);
            #define string "text"
            #define checked 1
            """;
        using var bound = new Bound(header);

        bound.AssertNoWarning();
        Assert.Contains("int get_y()", bound.File("Native.g.cs"));
    }

    [Fact]
    public void Comments_become_docs_and_stay_text()
    {
        const string header = """
            /** @defgroup Pins Some pins
             * @{ */
            #define BARE 1
            #define BEFORE 2 /*!< Behind </summary> & on */
            #define BETWEEN 3
            /* Above,
             * on two lines */
            #define AFTER 4
            // Grüße
            #define SLASHES 5
            /**
             * @brief Adds @p a to <b>.
             * @param[in] a The first
             * @param gone No such
             * @retval The sum
             */
            int add(int a, int b);
            /// A pair
            typedef struct { int low; /**< The lower */ } Pair;
            """;
        using var bound = new Bound(header.ReplaceLineEndings("\r\n"));

        Assert.Equal(
            [
                "<summary>Adds a to &lt;b&gt;.</summary>",
                "<param name=\"a\">The first</param>",
                "<returns>The sum</returns>",
                "<summary><c>#define BARE 1</c></summary>",
                "<summary>Behind &lt;/summary&gt; &amp; on</summary>",
                "<summary><c>#define BETWEEN 3</c></summary>",
                "<summary>Above, on two lines</summary>",
                "<summary>Grüße</summary>",
                "<summary>A pair</summary>",
                "<summary>The lower</summary>",
            ],
            (bound.File("Native.g.cs") + bound.File("Types.g.cs"))
                .Split('\n')
                .Select(line => line.Trim())
                .Where(line => line.StartsWith("/// <", StringComparison.Ordinal) && !line.Contains("<remarks>"))
                .Select(line => line[4..])
                .Skip(1)
        );
        bound.AssertNoWarning();
    }

    [Fact]
    public void What_only_gcc_understands_costs_only_its_declaration()
    {
        using var bound = new Bound("typedef _Float32 real;\nreal odd(real x);\nint usual(void);");

        Assert.Equal(["usual"], NamesIn(bound.File("Native.g.cs"), @"(\w+)(?=\()"));
        Assert.Contains("odd ", bound.File("unbound.txt"));
        Assert.Equal("SVD0704", Assert.Single(bound.Findings).Code);
    }

    [Fact]
    public void The_command_writes_the_same_files()
    {
        using var bound = new Bound("#ifdef ON\nstruct s { int a; };\n#define MAX(a, b) a\n#endif")
        {
            Core = "M0",
            Inputs = NativeInputs.None with { Defines = ["ON"] },
            Prototypes = "int MAX(int a, int b)",
        };
        var expected = bound.Result.Files;
        string header = bound.Result.Inputs[0];
        string folder = Path.GetDirectoryName(header);
        string[] options =
        [
            "--cpu",
            "CM0",
            "-D",
            "ON",
            "--prototype",
            bound.Prototypes,
            "--libclang",
            Bound.LibClangPath,
        ];

        string output = Cli.Output(["bind", header, "--output", folder, .. options]);

        Assert.StartsWith(
            "Lib: bound functions 1, constants 1, variables 0, types 1; not bound or not wholly 0",
            output
        );
        Assert.All(expected, file => Assert.Equal(file.Text, File.ReadAllText(Path.Combine(folder, file.Name))));
        Cli.Output(["bind", header, "--output", folder, "--no-global-usings", .. options]);
        Assert.Empty(Directory.GetFiles(folder, "*GlobalUsings*"));
    }

    [Fact]
    public void A_project_restores_the_libclang_that_the_binder_looks_for() =>
        Assert.Contains(
            $"Version=\"[{Svd.Bindings.LibClang.Version}]\"",
            File.ReadAllText(Repository.PathOf("sdk/Svd.Sdk/Sdk/Bindings.targets"))
        );

    private static IEnumerable<string> NamesIn(string code, string pattern) =>
        System
            .Text.RegularExpressions.Regex.Matches(
                code,
                $@"^ *public .*?{pattern}",
                System.Text.RegularExpressions.RegexOptions.Multiline
            )
            .Select(match => match.Groups[1].Value);
}
