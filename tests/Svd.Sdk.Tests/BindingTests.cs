namespace Svd.Tests;

/// <summary>Projects with an <c>SvdNativeHeader</c>.</summary>
[TestClass]
public class BindingTests
{
    private const string Item =
        """<SvdNativeHeader Include="port.h" Namespace="Hal" Prototypes="int TWICE(int a)" />""";

    private const string Header = """
        #include <stdint.h>
        #include "inner/limit.h"
        typedef struct { volatile uint32_t MODER, OTHERS[4], ODR, BSRR; struct { volatile uint32_t KEY; } LOCKS[1]; } Port;
        #define PORTA ((Port *)0x40020000UL)
        #define PIN_5 (1UL << 5)
        #define TWICE(a) (2 * (a))
        void never_defined(void);
        static inline void unused(void) { never_defined(); }
        """;

    private const string Program = """
        unsafe
        {
            Hal.Port* port = (Hal.Port*)GPIOA.Address;
            Hal.Native.PORTA->ODR = Hal.Native.PIN_5;
            port->OTHERS[0] = 3;
            port->LOCKS[0].KEY = 1;
            bool isSame = new Gpio.Block(port->Address).ODR.Read().Bits == 1 << 5 && (uint)GPIOA.OTYPER.Read().Bits == 3;
            Console.Write($"{Hal.Native.TWICE(Hal.Native.LIMIT)} {isSame}");
        }
        """;

    [TestMethod]
    public void A_header_is_bound_again_only_when_a_file_or_setting_changes()
    {
        Firmware.Tool("cc", "gcc", "clang");
        using var work = Create();
        string limit = work.Write("app/inner/limit.h", "#define LIMIT 21");
        bool Binds(params string[] more) =>
            work.Dotnet(["build", "app", "-p:SvdFirmware=false", .. more]).Contains("Hal: bound functions 3");
        string Run() => work.Dotnet("app/bin/Debug/net10.0/app.dll");

        Assert.IsTrue(Binds());
        Assert.AreEqual("42 True", Run());
        Assert.IsFalse(Binds("--no-restore"));

        File.WriteAllText(limit, "#define LIMIT 4");
        File.SetLastWriteTimeUtc(limit, new(2001, 1, 1));
        Assert.IsTrue(Binds("--no-restore"));
        Assert.AreEqual("8 True", Run());

        File.WriteAllText(limit, "\n#error Stop");
        string error = Workspace.Errors(work.Try("build", "app", "--no-restore", "-p:SvdFirmware=false")).Single();
        Assert.Contains("limit.h(2,2): error SVD0701", error);
    }

    [TestMethod]
    public void A_header_named_as_a_peripheral_works_on_the_simulator_and_follows_its_folders()
    {
        const string items = """
            <SvdNativeHeader Include="gpio.h" /><SvdNativeInclude Include="first;second" />
            <SvdNativeSource Include="a.c" Options="-DWIDE -DOTHER" />
            """;
        const string program = """
            using GpioHeader;
            unsafe { Console.Write($"{Gpio.Mode.Output} {Native.run(&Back.Flip)} {Native.LIMIT}"); }
            static class Back
            {
                [System.Runtime.InteropServices.UnmanagedCallersOnly]
                public static state Flip(state given) => given with { on = !given.on };
            }
            """;
        const string header = """
            #include <limit.h>
            #ifdef WIDE
            #endif
            typedef struct { _Bool on, all[2]; } state;
            int run(state (*flip)(state));
            """;
        Firmware.Tool("cc", "gcc", "clang");
        using var work = new Workspace();
        work.FirmwareProject("app", program, items);
        work.Write("app/gpio.h", header);
        work.Write("app/a.c", "#include \"gpio.h\"\nint run(state (*flip)(state)) { return flip((state){ 0 }).on; }");
        work.Write("app/second/limit.h", "#define LIMIT 2");

        string build = work.Dotnet("build", "app", "-p:SvdFirmware=false");
        Assert.Contains("SVD0705: A source is compiled with WIDE", build);
        Assert.DoesNotContain("with OTHER", build);
        Assert.AreEqual("Output 1 2", work.Dotnet("app/bin/Debug/net10.0/app.dll"));

        work.Write("app/first/limit.h", "#define LIMIT 1");
        work.Dotnet("build", "app", "-p:SvdFirmware=false", "--no-restore");
        Assert.AreEqual("Output 1 1", work.Dotnet("app/bin/Debug/net10.0/app.dll"));
    }

    [TestMethod]
    public void An_editor_gets_the_bindings()
    {
        Firmware.RequireCompiler();
        using var work = Create();
        work.Write("app/inner/limit.h", "#define LIMIT 21");

        string arguments = work.Dotnet(
            "msbuild",
            "app",
            "-restore",
            "-t:Compile",
            "-p:DesignTimeBuild=true;SkipCompilerExecution=true;ProvideCommandLineArgs=true;AllowUnsafeBlocks=false",
            "-getItem:CscCommandLineArgs"
        );

        Assert.Contains("bindings/Hal.Native.g.cs", arguments);
        Assert.Contains("/unsafe+", System.Text.RegularExpressions.Regex.Unescape(arguments));
        Assert.Contains("libclang", File.ReadAllText(work.PathOf("app/obj/project.assets.json")));
    }

    [TestMethod]
    public void Only_a_project_with_a_header_restores_libclang()
    {
        using var work = new Workspace();
        work.FirmwareProject("app", "return 0;", """<SvdNativeSource Include="a.c" />""");

        work.Dotnet("restore", "app");

        Assert.DoesNotContain("libclang", File.ReadAllText(work.PathOf("app/obj/project.assets.json")));
    }

    private static Workspace Create()
    {
        var work = new Workspace();
        work.FirmwareProject("app", Program, Item);
        work.Write("app/port.h", Header);
        return work;
    }
}
