using Svd.Compiler;

namespace Svd.Tests.Bindings;

/// <summary>Faulty headers and prototypes, and what the real compiler finds.</summary>
public class BindingErrorTests
{
    // Only clang has this built in.
    private const string IfClang = "#if __has_builtin(__builtin_rotateleft32)";

    [Theory]
    [InlineData("struct s { char a; int b; };", "struct s { char a; int b, c; };", "s has 8 bytes")]
    [InlineData("struct s { int a, b; };", "struct s { int b, a; };", "s.a has 4 bytes from byte 0")]
    [InlineData("struct s { int a : 3, b : 4; };", "struct s { int a : 4, b : 3; };", "s.a has 3 bits from bit 0")]
    [InlineData("enum e { A = 1 };", "enum e { A = 2 };", "A is 1")]
    [InlineData("#define N 1", "#define N 2", "N is 1")]
    [InlineData("#define P ((int *)16)", "#define P ((int *)32)", "P is 16")]
    [InlineData("typedef float real; real f(real);", "typedef double real; real f(real);", "real is float")]
    [InlineData("typedef int id; id f(void);", "typedef unsigned id; id f(void);", "id is int")]
    [InlineData("void f(float);", "void f(int);", "f is void (float)")]
    [InlineData("extern short g[2];", "extern short g[3];", "g has 4 bytes")]
    [InlineData("#define GAIN 1.5f", "#define GAIN 2.5f", "GAIN is 1.5")]
    public void What_the_real_compiler_sees_otherwise_is_an_error(string forClang, string forGcc, string claim)
    {
        using var bound = new Bound($"{IfClang}\n{forClang}\n#else\n{forGcc}\n#endif\n");

        Assert.Contains($"error SVD0702: libclang finds that {claim}, and the C compiler does not.", bound.Error);
    }

    [Theory]
    [InlineData("gcc", "-DWIDE")]
    [InlineData("clang", "-DWIDE")]
    [InlineData("clang", "-DFAR")]
    public void The_C_file_refuses_other_settings_than_it_was_made_with(string compiler, string option)
    {
        const string header = """
            struct s {
            #ifdef WIDE
                long long extra;
            #endif
                int a;
            };
            #ifdef FAR
            #define P ((struct s *)32)
            #else
            #define P ((struct s *)16)
            #endif
            """;
        using var bound = new Bound(header) { Compiler = compiler };
        string c = bound.Write("Lib.g.c", bound.File(".g.c"));
        using var rig = new Translation.Rig("M4", compiler) { Native = new([(c, option)], [], [], []) };

        Assert.Contains("To the C# bindings, ", Assert.Throws<IOException>(() => rig.Build(new("return 0;"))).Message);
    }

    [Fact]
    public void Signatures_that_C_cannot_spell_again_are_no_mismatch()
    {
        const string header = """
            void local(struct only_here *it);
            void sized(int n, int rows[n][n]);
            _Noreturn void ends(int);
            void stops(int) __attribute__((noreturn));
            int pure(const int *restrict) __attribute__((const));
            struct { int a; } *nameless(void);
            int old();
            """;
        using var bound = new Bound(header);

        Assert.Equal("no error", bound.Error);
    }

    [Theory]
    [InlineData("struct __attribute__((scalar_storage_order(\"big-endian\"))) s { int a; };", "", "other way round")]
    [InlineData("struct s { int a : 3; };", "-funsigned-bitfields", "wrong signs")]
    public void What_libclang_would_overlook_is_an_error(string header, string options, string error)
    {
        using var bound = new Bound(header) { Inputs = NativeInputs.None with { Options = options } };

        Assert.Contains(error, bound.Error);
    }

    [Theory]
    [InlineData("int fine;\nint broken(;", "/lib.h(2,12): error SVD0701: This is not valid C: ")]
    [InlineData(
        "\n#include \"gone.h\"",
        "/lib.h(2,10): error SVD0701: This is not valid C: 'gone.h' file not found. Check the name"
    )]
    [InlineData("#error Choose a part", "/lib.h(1,2): error SVD0701: This is not valid C: Choose a part.")]
    [InlineData(
        "static inline int f(void)\n{ return gone; }",
        "/lib.h(2,1): error SVD0701: The C compiler refuses this: "
    )]
    public void A_broken_header_is_an_error_at_its_line(string header, string error)
    {
        using var bound = new Bound(header);

        Assert.StartsWith(error, bound.Error);
    }

    [Fact]
    public void A_missing_header_is_an_error_at_its_item()
    {
        using var bound = new Bound("") { Headers = ["gone.h"] };

        Assert.StartsWith("app.csproj(3,1): error SVD0701: This is not valid C: 'gone.h' file not found.", bound.Error);
    }

    [Theory]
    [InlineData("int MAXX(int a)", "names no macro or function of the headers. Did you mean MAX")]
    [InlineData("MAX", "is no declaration")]
    [InlineData("int MAX(int a, int b) { return 1", "is no declaration")]
    [InlineData("int MAX(number a, int b)", "is not valid C: unknown type name 'number'")]
    [InlineData("int MAX(int, int)", "has a parameter without a name")]
    [InlineData("int MAX(int a)", "does not fit: ")]
    [InlineData("int MAX(int a, int b); long MAX(long a, long b)", "has the same C# parameters")]
    [InlineData("void SET(int place)", "A macro that assigns to an argument")]
    [InlineData("void CHECK(int a)", "cannot be bound: it leaves the function")]
    public void A_wrong_prototype_is_an_error(string prototypes, string problem)
    {
        const string header =
            "#define MAX(a, b) ((a) > (b) ? (a) : (b))\n#define SET(p) ((p) |= 1)\n#define CHECK(a) if (a) return";
        using var bound = new Bound(header) { Prototypes = prototypes };

        Assert.StartsWith("app.csproj(3,1): error SVD0703: ", bound.Error);
        Assert.Contains(problem, bound.Error);
    }
}
