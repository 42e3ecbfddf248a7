using Svd.Compiler;
using Svd.Tests.Translation;

namespace Svd.Tests.Bindings;

/// <summary>Programs that use bindings, on QEMU.</summary>
public class BoundProgramTests
{
    private static readonly string[] s_cores = ["M0", "M4", "RV32"];

    public static TheoryData<int> Seeds => RandomProgramTests.SeedsUpTo(TestData.IsFullRun ? 240 : 6);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void C_and_CSharp_read_each_others_values_in_random_structs(int seed)
    {
        RandomCStructs structs = new(seed, count: 16);
        TestContext.Current.TestOutputHelper.WriteLine(structs.Header + structs.C);
        using var bound = new Bound(structs.Header)
        {
            Core = s_cores[seed % 3],
            Compiler = seed / 3 % 2 == 0 ? "gcc" : "clang",
        };

        Assert.Equal(new(0, "done"), bound.Boot(structs.Program, structs.C, isDebug: seed / 6 % 2 == 1));
    }

    [Theory]
    [InlineData("M0", "gcc")]
    [InlineData("M4", "gcc")]
    [InlineData("M4", "clang")]
    [InlineData("RV32", "gcc")]
    public void Each_kind_of_declaration_and_macro_works(string core, string compiler)
    {
        using var bound = new Bound(Bound.Fixture("kinds.h"))
        {
            Core = core,
            Compiler = compiler,
            Inputs = NativeInputs.None with { Defines = ["BOARD_RATE=8000000"] },
            Prototypes =
                "int LARGER(int a, int b); float LARGER(float a, float b); void SET_FLAG(Port *port, unsigned bit);"
                + "int sum(int count, int first, int second); point MIRRORED(point p)",
        };

        bound.AssertNoWarning();
        Assert.Empty(bound.Findings);
        Assert.Equal(new(0, "done"), bound.Boot(Bound.Fixture("Kinds.cs"), Bound.Fixture("kinds.c")));
    }

    [Theory]
    [InlineData("M0")]
    [InlineData("M4")]
    public void Newlibs_headers_bind_without_a_warning_and_qsort_calls_back(string core)
    {
        const string program = """
            using Lib;
            using static Lib.Native;
            unsafe
            {
                int* numbers = stackalloc[] { 30, -5, 12, 7 };
                qsort(numbers, 4, sizeof(int), &Order.Compare);
                Console.Write($"{numbers[0]} {numbers[1]} {numbers[2]} {numbers[3]}");

                byte* copy = (byte*)malloc(16);
                fixed (byte* text = "-1234"u8) strcpy(copy, text);
                div_t parts = div(atoi(copy), 100);
                Console.Write($" {strlen(copy)} {parts.quot} {parts.rem} {(int)(100 * hypot(3, 4))} {(int)powf(2, 5)}");
                free(copy);
                return M_PI == Math.PI && malloc(100_000) is null ? EXIT_SUCCESS : EXIT_FAILURE;
            }

            static unsafe class Order
            {
                [UnmanagedCallersOnly] public static int Compare(void* a, void* b) => *(int*)a - *(int*)b;
            }
            """;
        RequireNewlib();
        using var bound = new Bound("") { Core = core, Headers = ["string.h", "stdlib.h", "math.h"] };

        bound.AssertNoWarning();
        Assert.Empty(bound.Findings);
        Assert.Equal(new(0, "-5 7 12 30 5 -12 -34 500 32"), bound.Boot(program));
    }

    [Theory]
    [InlineData("printf(\"%d apples\\n\", 3); exit(7);", "", 7, "3 apples\n")]
    [InlineData("assert(!\"sound\");", "", 134, "assertion \"!\"sound\"\" failed")]
    [InlineData("puts(\"four\"); exit(taken);", "int _write(int f, char *t, int n) { taken += n; return n; }", 5, "")]
    [InlineData("exit(time(0) + clock() + remove(\"a\") + 9);", "\n#include <time.h>\n", 6, "")]
    [InlineData("printf(\"%.1f\\n\", 2.5);", "__asm__(\".global _printf_float\");", 0, "2.5\n")]
    public void C_prints_and_ends_through_the_C_library(string body, string more, int exitCode, string output)
    {
        RequireNewlib();
        string c =
            $"#include <assert.h>\n#include <stdio.h>\n#include <stdlib.h>\nint taken; {more} void run(void) {{ {body} }}";
        using var rig = new Rig("M4");

        var run = rig.Boot(new("""run(); [DllImport("c")] static extern void run();"""), c);

        Assert.Equal(exitCode, run.ExitCode);
        Assert.StartsWith(output, run.Output);
    }

    [Fact]
    public void A_volatile_member_is_one_access_of_its_width()
    {
        const string header = """
            typedef struct { volatile unsigned char a; volatile unsigned short b; volatile unsigned flag : 1; } Regs;
            #define REGS ((Regs *)0x40000000)
            """;
        const string program = """
            unsafe class Program
            {
                static void Main() => Touch();
                [MethodImpl(MethodImplOptions.NoInlining)]
                static void Touch()
                {
                    ref Lib.Regs regs = ref *Lib.Native.REGS;
                    regs.a = 1;
                    regs.a = 1;
                    _ = regs.b;
                    regs.flag = 1;
                }
            }
            """;
        using var bound = new Bound(header);
        using var rig = new Rig("M4");

        string image = rig.Build(new([program, .. bound.CSharp])).Files[0];

        string listing = Shell.Run(Rig.Tool("llvm-objdump"), ["--disassemble-symbols=Program.Touch", image]).Output;
        var accesses = System.Text.RegularExpressions.Regex.Matches(
            listing,
            @"\t((?:ld|st)r[bh]?)\b.*\[r\d+(?:, #(\d+))?\]"
        );
        Assert.Equal(
            ["strb ", "strb ", "ldrh 2", "ldr 4", "str 4"],
            accesses.Select(match => $"{match.Groups[1]} {match.Groups[2]}")
        );
    }

    private static void RequireNewlib() =>
        Assert.SkipUnless(
            Path.IsPathRooted(Shell.Run(Rig.Tool("arm-none-eabi-gcc"), ["-print-file-name=libc_nano.a"]).Output),
            "arm-none-eabi-gcc has no newlib."
        );
}
