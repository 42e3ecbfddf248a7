using Svd.Compiler;
using Svd.MachineCode;
using Svd.Model;

namespace Svd.Tests.Translation;

/// <summary>C functions with a handler's usual name.</summary>
public class NativeHandlerTests
{
    private const string Raises = """
        Interrupts.Enable(Interrupt.PORT);
        Interrupts.Raise(Interrupt.PORT);
        Processor.Synchronize();
        return seen();
        [DllImport("c")] static extern int seen();

        """;

    private const string Seen = "static volatile int count; int seen(void) { return count; }\n";

    private static readonly DeviceModel s_device = Inputs.Resolve(InterruptTests.Svd);

    [Theory]
    [InlineData("M0", "gcc", "void PORT_IRQHandler(void) { count = 7; }")]
    [InlineData("M4", "clang", "void Port_Handler(void) { count = 7; }")]
    [InlineData(
        "M4",
        "gcc",
        "__attribute__((weak)) void PORT_IRQHandler(void) { } void PORT_Handler(void) { count = 7; }"
    )]
    public void One_fills_its_vector(string core, string compiler, string c)
    {
        using var rig = new Rig(core, compiler);

        Assert.Equal(7, rig.Boot(new(Raises) { Device = s_device }, Seen + c).ExitCode);
    }

    [Fact]
    public void One_that_names_no_interrupt_gets_a_warning()
    {
        using var rig = new Rig("M4");

        rig.Boot(
            new("return 0;") { Device = s_device },
            "void PROT_IRQHandler(void) { } void HAL_IRQHandler(void) { }"
        );

        Assert.Contains(
            "no interrupt has that name. Did you mean PORT_IRQHandler?",
            Assert.Single(rig.Findings).Message
        );
    }

    [Theory]
    [InlineData("return 7;", 7)]
    [InlineData("Kept = new int[7]; return Kept.Length;", 134)]
    public void CSharp_on_a_stack_of_Cs_own_may_not_allocate(string body, int exitCode)
    {
        string program = $$"""
            class Program
            {
                public static int[] Kept;
                static int Main() => on_own_stack();
                [DllImport("c")] static extern int on_own_stack();
                [UnmanagedCallersOnly(EntryPoint = "task")] static int Run() { {{body}} }
            }
            """;
        const string c = """
            long long stack[64];
            __attribute__((naked)) int on_own_stack(void)
            {
                __asm__("push {r4, lr}; mov r4, sp; ldr r0, =stack + 512; mov sp, r0; bl task; mov sp, r4; pop {r4, pc}; .ltorg");
            }
            """;
        using var rig = new Rig("M4");

        Assert.Equal(exitCode, rig.Boot(new(program), c).ExitCode);
    }

    [Fact]
    public void One_in_a_library_fills_its_vector()
    {
        using var folder = new TempFolder();
        string source = folder.Write("a.c", Seen + "void PORT_IRQHandler(void) { count = 7; }");
        Shell.Run(Rig.Tool("arm-none-eabi-gcc"), ["-mcpu=cortex-m0", "-c", source], folder.Root);
        Shell.Run(Rig.Tool("arm-none-eabi-ar"), ["rcs", "a.a", "a.o"], folder.Root);
        using var rig = new Rig("M0") { Native = new([], [folder.PathOf("a.a")], [], []) };

        Assert.Equal(7, rig.Boot(new(Raises) { Device = s_device }).ExitCode);
    }

    [Fact]
    public void One_takes_a_source_of_a_PLIC()
    {
        const string program = """
            Interrupts.Enable(Interrupt.PORT);
            PLIC.LEVEL.Write(1);
            PORT.SENDING.Write(0x10001);
            PORT.WANTED.Write(1);
            while (seen() == 0) { }
            return seen();
            [DllImport("c")] static extern int seen();
            """;
        const string c = "void PORT_IRQHandler(void) { *(volatile int *)0x10013010 = 0; count = 7; }";
        using var rig = new Rig("RV32");

        Assert.Equal(7, rig.Boot(new(program) { Device = s_device }, Seen + c).ExitCode);
    }

    [Theory]
    [InlineData("", 0, "SVD0612")]
    [InlineData("PORT_IRQHandler();", 7, "")]
    public void A_CSharp_handler_comes_first(string body, int result, string warning)
    {
        string program =
            Raises
            + $$"""
                static class Handlers
                {
                    [InterruptHandler(Interrupt.PORT)] static void OnPort() { {{body}} }
                    [DllImport("c")] static extern void PORT_IRQHandler();
                }
                """;
        using var rig = new Rig("M4");

        var run = rig.Boot(new(program) { Device = s_device }, Seen + "void PORT_IRQHandler(void) { count = 7; }");

        Assert.Equal(result, run.ExitCode);
        Assert.Equal(warning, string.Concat(rig.Findings.Select(finding => finding.Code)));
    }

    [Theory]
    [InlineData("void PORT_IRQHandler(void) { } void PORT_Handler(void) { }", "", "SVD0606: The C functions 'PORT_")]
    [InlineData("void SysTick_Handler(void) { }", "void SysTick_Handler(void) { }", "SysTick_Handler")]
    [InlineData(
        "void gone(void); void SysTick_Handler(void) { gone(); }",
        "",
        "SVD0607: C code uses 'gone', which nothing defines"
    )]
    public void Two_for_one_vector_and_a_missing_callee_are_errors(string first, string second, string error)
    {
        using var folder = new TempFolder();
        using var rig = new Rig("M4") { Native = new([(folder.Write("second.c", second), "")], [], [], []) };

        var refusal = Assert.Throws<IOException>(() => rig.Build(new("return 0;") { Device = s_device }, first));

        Assert.Contains(error, refusal.Message);
    }

    [Theory]
    [InlineData("", 5)]
    [InlineData(
        "static class Hook { [FaultHandler] static void On(FaultKind kind, nuint address) => Environment.Exit(6); }",
        6
    )]
    public void A_fault_goes_to_C_unless_there_is_a_hook(string hook, int exitCode)
    {
        string program = $$"""
            crash();
            [DllImport("c")] static extern void crash();
            static class Way { [UnmanagedCallersOnly(EntryPoint = "leave")] static void Leave() => Environment.Exit(5); }
            {{hook}}
            """;
        const string c =
            "void leave(void); void crash(void) { __builtin_trap(); } void HardFault_Handler(void) { leave(); }";
        using var rig = new Rig("M4");

        Assert.Equal(exitCode, rig.Boot(new(program), c).ExitCode);
    }

    [Fact]
    public void C_keeps_its_tick_beside_the_time_base()
    {
        const string program = """
            start();
            long before = Environment.TickCount64;
            await Task.Delay(50);
            Console.Write($"{(Environment.TickCount64 - before) / 10} {seen() / 10}");
            [DllImport("c")] static extern void start();
            [DllImport("c")] static extern int seen();
            """;
        const string c = """
            void start(void) { volatile unsigned *tick = (void *)0xE000E010; tick[1] = 167999; tick[2] = 0; tick[0] = 7; }
            void SysTick_Handler(void) { count++; }
            """;
        using var rig = new Rig("M4") { CountsInstructions = true };

        Assert.Equal(new(0, "5 5"), rig.Boot(new(program), Seen + c));
    }

    [Fact]
    public void A_callback_from_a_C_handler_cannot_allocate()
    {
        const string callback = """
            static class Back
            {
                static object s_kept;
                [UnmanagedCallersOnly(EntryPoint = "back")] static void Call() => s_kept = new object[seen()];
                [DllImport("c")] static extern int seen();
            }
            """;
        using var rig = new Rig("M4");

        var run = rig.Boot(
            new(Raises + callback) { Device = s_device },
            Seen + "void back(void); void PORT_IRQHandler(void) { back(); }"
        );

        Assert.Equal(134, run.ExitCode);
    }
}
