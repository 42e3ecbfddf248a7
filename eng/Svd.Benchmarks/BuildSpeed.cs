using System.Security;

namespace Svd.Benchmarks;

/// <summary><c>dotnet build --no-restore</c> of executables, and the build script with nothing to do.</summary>
internal sealed class BuildSpeed(Bench bench)
{
    private const string UsesDevice =
        "using var chip = Svd.Simulation.Simulator.Attach(Device.Map); USART1.CR1.Write(new() { UE = true });";

    private const string NoCache = "-p:SvdCache=false";

    public static string Sdk => $"Svd.Sdk/{typeof(IBus).Assembly.GetName().Version?.ToString(3)}";

    public static void UseFeed(Bench bench)
    {
        string packages = SecurityElement.Escape(bench.Artifact("packages"));
        string feed = SecurityElement.Escape(bench.Artifact("feed"));
        bench.Write(
            "nuget.config",
            $"""
            <configuration>
              <config><add key="globalPackagesFolder" value="{packages}" /></config>
              <packageSources><add key="svd" value="{feed}" /></packageSources>
            </configuration>
            """
        );
    }

    public static IEnumerable<Row> Measure(Bench bench) => new BuildSpeed(bench).Rows();

    private IEnumerable<Row> Rows()
    {
        UseFeed(bench);
        string file = SecurityElement.Escape(Bench.VendorFile("STMicro/STM32F429.svd"));
        string package = $"""<PackageReference Include="Svd.Devices.STM32F429" Version="{Sdk.Split('/')[1]}" />""";
        Create("empty", "Microsoft.NET.Sdk", "", "");
        Create("file", Sdk, "", $"""<SvdDevice Include="{file}" />""");
        Create("package", Sdk, "<SvdChip>STM32F429ZI</SvdChip>", package);

        var uncached = Bench.MedianRounds(6, 7, () => Clean("empty"), () => Clean("file", NoCache));
        var clean = Bench.MedianRounds(4, 15, () => Clean("empty"), () => Clean("file"), () => Clean("package"));
        yield return Row.OfTimes(
            "Clean build of the whole STM32F429, seen before, against an empty project",
            clean[0],
            1.2
        );
        yield return Row.OfTimes("The same with `SvdCache=false`", uncached[0], 2.5);
        var cold = Bench.MedianRounds(0, 3, () => Cold("empty"), () => Cold("file"));
        yield return Row.OfTimes("The same on a cold machine: an empty cache and no compiler server", cold[0], null);
        yield return Row.OfTimes("Clean build with a device package", clean[1], 1.2);
        var edited = Bench.MedianRounds(1, 17, () => Edit("empty"), () => Edit("file"));
        yield return Row.OfTimes("Build after editing one file", edited[0], 1.1);
        var unchanged = Bench.MedianRounds(1, 17, () => Build("empty"), () => Build("file"));
        yield return Row.OfTimes("Build with nothing changed", unchanged[0], 1.1);

        var scripts = Bench.MedianRounds(
            1,
            5,
            () => Build("empty"),
            () => Script("demo"),
            () => Script("run", "hello")
        );
        yield return Row.OfTimes("`./build.sh demo` with nothing changed, against that empty project", scripts[0], 4);
        yield return Row.OfTimes("`./build.sh run hello` with nothing changed", scripts[1], 4);
    }

    private void Create(string name, string sdk, string property, string item)
    {
        bench.Write(
            $"{name}/{name}.csproj",
            $"""
            <Project Sdk="{sdk}">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <NuGetAudit>false</NuGetAudit>
                <SvdCache>../cache</SvdCache>
                {property}
              </PropertyGroup>
              <ItemGroup>{item}</ItemGroup>
            </Project>
            """
        );
        bench.Run("dotnet", "restore", name);
        Edit(name);
    }

    private double Build(string name, params string[] options) =>
        bench.Milliseconds("dotnet", ["build", name, "--no-restore", .. options]);

    private double Edit(string name)
    {
        string use = name == "empty" ? "" : UsesDevice;
        bench.Write($"{name}/Program.cs", $"{use} System.Console.WriteLine({Environment.TickCount64});");
        return Build(name);
    }

    private double Clean(string name, params string[] options)
    {
        bench.Delete($"{name}/bin");
        bench.Delete($"{name}/obj/Debug");
        return Build(name, options);
    }

    private double Cold(string name)
    {
        bench.Delete("cache");
        return Clean(name, "--disable-build-servers");
    }

    private double Script(params string[] arguments) => bench.Milliseconds(bench.Artifact("../build.sh"), arguments);
}
