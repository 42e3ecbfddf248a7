namespace Svd.Tests;

[TestClass]
public sealed class BuildTests : IDisposable
{
    private const string Strict =
        "<TreatWarningsAsErrors>true</TreatWarningsAsErrors><GenerateDocumentationFile>true</GenerateDocumentationFile>";

    private readonly Workspace _space = new();

    public void Dispose() => _space.Dispose();

    [TestMethod]
    public void A_vendor_file_builds_without_a_warning_and_writes_the_right_word()
    {
        _space.Project(
            "app",
            $"""<SvdDevice Include="{Workspace.OutsideData("vendor-svd/Cypress/tviibe1m.svd")}" />""",
            """
            using var chip = Svd.Simulation.Simulator.Attach(Device.Map);
            GPIO.PRT[23].OUT_SET.Write(new() { OUT3 = true });
            foreach (var access in chip.Trace) Console.WriteLine($"{access.Bytes} {access.Address:X} {access}");
            """,
            Strict
        );
        Assert.AreEqual("4 40310B88 GPIO.PRT[23].OUT_SET <- 0x00000008 { OUT3 }", _space.Run("app"));
    }

    [TestMethod]
    public void Generation_follows_every_change_and_only_changes()
    {
        string svd = _space.Write("lib/a b@c%20;d.svd", Workspace.DemoSvd);
        const string include = "Include=\"a b%40c%2520%3Bd.svd\"";
        _space.Project(
            "lib",
            $"""<SvdDevice {include} Peripherals="$(Only)" /><SvdDevice {include} Namespace="Acme.Second" Peripherals="RCC" Condition="'$(Two)' == 'true'" />"""
        );
        _space.Write(
            "lib/Use.cs",
            "static class Use { public static nuint A => Acme.Second.Peripherals.RCC.Address + "
                + "Demo.Peripherals.RCC.Address; }"
        );
        _space.Dotnet("build", "lib", "-p:Two=true");
        Assert.DoesNotContain("Demo.GlobalUsings.g.cs", _space.Generated("lib"));
        Assert.Contains(
            "Skipping target \"_SvdGenerateSources\"",
            _space.Dotnet("build", "lib", "--no-restore", "-p:Two=true", "-v:n")
        );

        File.Delete(_space.PathOf("lib/Use.cs"));
        Generate("-p:Only=USART*");
        Assert.AreEqual(
            "Demo.Device.g.cs Demo.GlobalUsings.g.cs Demo.Interrupt.g.cs Demo.Peripherals.g.cs Demo.Usart.g.cs",
            string.Join(' ', _space.Generated("lib"))
        );

        File.WriteAllText(svd, Workspace.DemoSvd.Replace("<name>Demo</name>", "<name>Older</name>"));
        File.SetLastWriteTimeUtc(svd, new(2001, 1, 1));
        Generate("-p:Only=USART*");
        File.Delete(_space.PathOf("lib/obj/Debug/net10.0/svd/Older.Usart.g.cs"));
        Generate("-p:Only=USART*");
        Assert.Contains("Older.Usart.g.cs", _space.Generated("lib"));

        _space.Dotnet("clean", "lib");
        Assert.IsEmpty(_space.Generated("lib"));

        void Generate(string property) => _space.Dotnet("msbuild", "lib", "-t:SvdGenerate", property);
    }

    [TestMethod]
    public void Editing_a_file_that_a_patch_includes_rebuilds()
    {
        _space.Write("app/demo.svd", Workspace.DemoSvd);
        _space.Write("app/fixes.yaml", "_include: more/address.yaml");
        _space.Write("app/more/address.yaml", "_modify: {RCC: {baseAddress: 16}}");
        _space.Project("app", """<SvdDevice Include="demo.svd" Patch="fixes.yaml" />""", "Console.Write(RCC.Address);");
        Assert.AreEqual("16", _space.Run("app"));
        _space.Write("app/more/address.yaml", "_modify: {RCC: {baseAddress: 32}}");
        Assert.AreEqual("32", _space.Run("app", "--no-restore"));
    }

    [TestMethod]
    public void An_executable_compiles_its_registers_once_and_shares_them()
    {
        _space.Write("app/demo.svd", Workspace.DemoSvd);
        _space.Project("app", """<SvdDevice Include="demo.svd" />""", "return;");
        _space.Project(
            "user",
            """<ProjectReference Include="../app/app.csproj" />""",
            "Console.Write(Demo.Peripherals.RCC.Address);",
            sdk: "Microsoft.NET.Sdk"
        );
        Assert.AreEqual("1073887232", _space.Run("user"));

        _space.Write("app/Program.cs", "Console.Write(typeof(Usart).Assembly.GetName().Name);");
        Assert.Contains(
            "Skipping target \"_SvdCompileAssembly\"",
            _space.Dotnet("publish", "app", "-c", "Debug", "-o", "out", "--no-restore", "-v:n")
        );

        Assert.AreEqual("app.Svd.Registers", _space.Dotnet("out/app.dll"));
        Assert.AreEqual("app", _space.Run("app", "--no-restore", "-p:SvdPrecompile=false"));
    }

    [TestMethod]
    public void A_design_time_build_hands_the_sources_to_the_editor()
    {
        _space.Write("lib/demo.svd", Workspace.DemoSvd);
        _space.Project("lib", """<SvdDevice Include="demo.svd" />""", "return;");
        Assert.Contains(
            "Demo.Usart.g.cs",
            _space.Dotnet(
                "msbuild",
                "lib",
                "-restore",
                "-t:Compile",
                "-p:DesignTimeBuild=true",
                "-p:SkipCompilerExecution=true",
                "-p:ProvideCommandLineArgs=true",
                "-getItem:CscCommandLineArgs"
            )
        );
    }

    [TestMethod]
    public void A_missing_or_malformed_file_is_one_located_error_and_leaves_no_sources()
    {
        string svd = _space.Write("app/demo.svd", Workspace.DemoSvd);
        _space.Project("app", """<SvdDevice Include="demo.svd" />""", "USART1.SR.Read();");
        _space.Dotnet("build", "app");

        File.Delete(svd);
        Assert.MatchesRegex(
            @"app\.csproj\(3,\d+\): error SVD0001: ",
            Assert.ContainsSingle(Workspace.Errors(_space.Try("build", "app", "--no-restore")))
        );
        Assert.IsEmpty(_space.Generated("app"));

        File.WriteAllText(svd, "<device>\n<name>x</nme>");
        Assert.MatchesRegex(
            @"demo\.svd\(2,\d+\): error SVD0002: ",
            Assert.ContainsSingle(Workspace.Errors(_space.Try("build", "app", "--no-restore")))
        );
    }

    [TestMethod]
    public void Repairs_are_one_message_unless_the_project_asks_for_more()
    {
        _space.Write("lib/demo.svd", Workspace.DemoSvd.Replace("read-only", "read"));
        _space.Project("lib", """<SvdDevice Include="demo.svd" />""");
        string plain = Generate().Output;
        Assert.ContainsSingle(plain.Split('\n').Where(line => line.Contains("SVD0200")));
        Assert.DoesNotContain("warning", plain);
        Assert.Contains("warning SVD0202", Generate("-p:SvdStrict=true").Output);
        Assert.DoesNotContain("SVD02", Generate("-p:SvdStrict=true", "-p:NoWarn=SVD0202").Output);
        Assert.Contains("error SVD0202", Workspace.Errors(Generate("-p:WarningsAsErrors=SVD0202"))[0]);
        Assert.Contains("error SVD0202", Workspace.Errors(Generate("-p:WarningsAsErrors=SVD0202"))[0]);

        ShellResult Generate(params string[] properties) =>
            _space.Try(["msbuild", "lib", "-t:SvdGenerate", .. properties]);
    }

    [TestMethod]
    public void The_summary_names_a_patch_rule_without_effect_and_strictness_can_refuse_it()
    {
        _space.Write("lib/demo.svd", Workspace.DemoSvd);
        _space.Write("lib/fixes.yaml", "USART1:\n  _modify:\n    CR7: {size: 16}");
        _space.Write("lib/all.yaml", "_include: [fixes.yaml]");
        _space.Project("lib", """<SvdDevice Include="demo.svd" Patch="all.yaml" />""");
        Assert.Contains(
            "fixes.yaml(3) USART1: 'CR7' matches no register",
            _space.Dotnet("msbuild", "lib", "-t:SvdGenerate")
        );

        Assert.Contains("'CR7' matches no register", _space.Dotnet("build", "lib", "-tl:on"));

        var strict = _space.Try("msbuild", "lib", "-t:SvdGenerate", "-p:SvdStrict=true;TreatWarningsAsErrors=true");
        Assert.MatchesRegex(@"fixes\.yaml\(3,5\): error SVD0223: .*Did you mean CR1", Workspace.Errors(strict)[0]);
    }

    [TestMethod]
    [DataRow("""<SvdDevice Include="demo.svd" Namespace="a b" />""", "", "SVD0302")]
    [DataRow("""<SvdDevice Include="demo.svd;demo.svd" />""", "", "SVD0302")]
    [DataRow("""<SvdDevice Include="demo.svd" />""", "<SvdAccess>Fast</SvdAccess>", "SVD0301")]
    [DataRow("""<SvdDevice Include="demo.svd" />""", "<SvdGlobalUsings>never</SvdGlobalUsings>", "SVD0301")]
    [DataRow("""<SvdDevice Include="demo.svd" />""", "<SvdCache>none</SvdCache>", "SVD0301")]
    public void A_wrong_setting_is_one_error(string items, string properties, string code)
    {
        _space.Write("lib/demo.svd", Workspace.DemoSvd);
        _space.Project("lib", items, properties: properties);
        Assert.Contains(code, Assert.ContainsSingle(Workspace.Errors(_space.Try("build", "lib"))));
    }

    [TestMethod]
    public void Central_package_management_works_with_the_implicit_references()
    {
        _space.Write(
            "Directory.Packages.props",
            """
            <Project><PropertyGroup><ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally></PropertyGroup>
            <ItemGroup><PackageVersion Include="Svd.Runtime;Svd.Simulation" Version="$(SvdVersion)" /></ItemGroup></Project>
            """
        );
        _space.Write("app/demo.svd", Workspace.DemoSvd);
        _space.Project(
            "app",
            """<SvdDevice Include="demo.svd" /><PackageReference Include="Svd.Simulation" />""",
            "Console.Write(new Svd.Simulation.Simulator(Device.Map).TraceLimit);"
        );
        Assert.AreEqual("1000000", _space.Run("app"));
    }
}
