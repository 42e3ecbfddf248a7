using System.Diagnostics;
using NuGet.Configuration;
using Svd.Bindings;

namespace Svd.Tool;

/// <summary>Gets libclang as a project in the current folder would, with its sources and credentials.</summary>
internal static class LibClangPackage
{
    /// <summary>Gives the library's path.</summary>
    public static string Restore(Terminal terminal, SourceLocation origin)
    {
        string library = LibClang.PathIn(PackageFolder(origin));
        if (File.Exists(library))
        {
            return library;
        }

        terminal.Error.WriteLine($"svd: restoring {LibClang.Package} {LibClang.Version}.");
        DirectoryInfo folder = Directory.CreateTempSubdirectory("svd-libclang-");
        try
        {
            string output = RunRestore(folder.FullName);
            return File.Exists(library)
                ? library
                : throw new RefusalException(
                    ErrorCode.ToolMissing,
                    origin,
                    $"libclang cannot be restored: {output} Check the sources in nuget.config, or give --libclang."
                );
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static string PackageFolder(SourceLocation origin)
    {
        try
        {
            return SettingsUtility.GetGlobalPackagesFolder(Settings.LoadDefaultSettings(Environment.CurrentDirectory));
        }
        catch (NuGetConfigurationException e)
        {
            throw new RefusalException(ErrorCode.InvalidSource, origin, $"{e.Message} Correct it, or give --libclang.");
        }
    }

    private static string RunRestore(string folder)
    {
        File.WriteAllText(
            Path.Combine(folder, "libclang.csproj"),
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <TargetFramework>net{Environment.Version.Major}.0</TargetFramework>
                <RestoreRootConfigDirectory>$(SvdCallerFolder)</RestoreRootConfigDirectory>
              </PropertyGroup>
              <ItemGroup>
                <PackageDownload Include="{LibClang.Package}" Version="[{LibClang.Version}]" />
              </ItemGroup>
            </Project>
            """
        );
        ProcessStartInfo start = new(
            PortableTool.FindHost(),
            ["restore", "--verbosity", "quiet", "--disable-build-servers"]
        )
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
        };
        start.Environment["SvdCallerFolder"] = Environment.CurrentDirectory;
        using Process? process = Process.Start(start);
        return process?.StandardOutput.ReadToEnd() ?? "";
    }
}
