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

        double[] uncached = Bench.Medians(6, 7, () => Clean("empty"), () => Clean("file", NoCache));
        double[] clean = Bench.Medians(6, 11, () => Clean("empty"), () => Clean("file"), () => Clean("package"));
        yield return new(
            "Clean build of the whole STM32F429, seen before, against an empty project",
            clean[1],
            clean[0],
            "ms",
            1.2
        );
        yield return new("The same with `SvdCache=false`", uncached[1], uncached[0], "ms", 2.5);
        double[] cold = Bench.Medians(0, 3, () => Cold("empty"), () => Cold("file"));
        yield return new(
            "The same on a cold machine: an empty cache and no compiler server",
            cold[1],
            cold[0],
            "ms",
            null
        );
        yield return new("Clean build with a device package", clean[2], clean[0], "ms", 1.2);
        double[] edited = Bench.Medians(1, 11, () => Edit("empty"), () => Edit("file"));
        yield return new("Build after editing one file", edited[1], edited[0], "ms", 1.1);
        double[] unchanged = Bench.Medians(1, 11, () => Build("empty"), () => Build("file"));
        yield return new("Build with nothing changed", unchanged[1], unchanged[0], "ms", 1.1);

        double[] scripts = Bench.Medians(
            1,
            5,
            () => Build("empty"),
            () => Script("demo"),
            () => Script("run", "hello")
        );
        yield return new(
            "`./build.sh demo` with nothing changed, against that empty project",
            scripts[1],
            scripts[0],
            "ms",
            4
        );
        yield return new("`./build.sh run hello` with nothing changed", scripts[2], scripts[0], "ms", 4);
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
