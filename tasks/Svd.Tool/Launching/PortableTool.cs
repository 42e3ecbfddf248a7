using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Svd.Tool;

/// <summary>The portable build that is packed beside the native one, for what needs the .NET runtime.</summary>
internal static class PortableTool
{
    public static int Run(IEnumerable<string> arguments)
    {
        string assembly = Path.Combine(AppContext.BaseDirectory, "portable", "Svd.Tool.dll");
        using Process process = new() { StartInfo = new(FindHost(), [assembly, .. arguments]) };
        try
        {
            process.Start();
        }
        catch (Win32Exception)
        {
            throw new RefusalException(
                ErrorCode.RuntimeMissing,
                new("svd", 0, 0),
                "This needs .NET 10 or later, and none was found. Put dotnet on PATH, or set DOTNET_ROOT."
            );
        }

        // A cancelled job must not go on pushing.
        using PosixSignalRegistration onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        using PosixSignalRegistration onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        process.WaitForExit();
        return process.ExitCode;

        void Stop(PosixSignalContext signal) => process.Kill();
    }

    // The launcher script looks in the same order.
    public static string FindHost()
    {
        string program = OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet";
        string? root = Environment.GetEnvironmentVariable("DOTNET_ROOT");
        string?[] hosts =
        [
            Environment.GetEnvironmentVariable("DOTNET_HOST_PATH"),
            string.IsNullOrEmpty(root) ? null : Path.Combine(root, program),
        ];
        return hosts.FirstOrDefault(File.Exists) ?? program;
    }
}
