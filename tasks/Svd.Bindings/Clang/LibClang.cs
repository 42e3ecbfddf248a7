using System.Runtime.InteropServices;

namespace Svd.Bindings;

/// <summary>Finds and loads the native library, which is too large to ship to those who bind no header.</summary>
internal static unsafe class LibClang
{
    /// <summary>Bindings.targets restores the same.</summary>
    public const string Version = "21.1.8";

    private static readonly Lock s_gate = new();
    private static nint s_library;

    public static string Package => $"libclang.runtime.{Runtime}";

    // A distribution's own build of .NET has a name such as ubuntu.24.04-x64, for which there is no package.
    private static string Runtime =>
        (
            OperatingSystem.IsWindows() ? "win-"
            : OperatingSystem.IsMacOS() ? "osx-"
            : "linux-"
        ) + RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant();

    private static string FileName =>
        OperatingSystem.IsWindows() ? "libclang.dll"
        : OperatingSystem.IsMacOS() ? "libclang.dylib"
        : "libclang.so";

    /// <summary>Where a restore puts it.</summary>
    public static string PathIn(string packageFolder) =>
        Path.Combine(packageFolder, Package, Version, "runtimes", Runtime, "native", FileName);

    /// <summary>A process keeps the first one.</summary>
    public static void Load(string path, SourceLocation location)
    {
        lock (s_gate)
        {
            if (s_library != 0)
            {
                return;
            }

            if (!NativeLibrary.TryLoad(path, out s_library))
            {
                throw new RefusalException(
                    ErrorCode.ToolMissing,
                    location,
                    $"Binding a header needs libclang, and '{path}' {(File.Exists(path) ? "does not load" : "is missing")}. "
                        + "Restore the project, or set SvdLibClang to a libclang for this machine."
                );
            }

            clang.ResolveLibrary += (name, _, _) => name == "libclang" ? s_library : 0;
        }
    }

    public static void* CreateIndex()
    {
        lock (s_gate)
        {
            void* index = clang.createIndex(excludeDeclarationsFromPCH: 0, displayDiagnostics: 0);

            // That has installed handlers for the signals by which .NET finds a null reference.
            clang.toggleCrashRecovery(0);
            return index;
        }
    }
}
