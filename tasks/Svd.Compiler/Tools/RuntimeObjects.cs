using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;

namespace Svd.Compiler;

/// <summary>The start-up code and the helper routines, which are compiled once for each core and compiler.</summary>
/// <param name="Folder">Has their sources too.</param>
/// <param name="Objects">To link.</param>
internal sealed record RuntimeObjects(string Folder, IReadOnlyList<string> Objects)
{
    private static readonly ConcurrentDictionary<string, Lock> s_gates = [];

    public static RuntimeObjects Prepare(Toolchain tools, BuildSettings settings)
    {
        string[] sources =
        [
            tools.Target.Core.IsRiscV ? "riscv/entry.S" : "cortex-m/entry.S",
            .. tools.Target.RpBoot is { Chip: var chip } ? [chip.BootSource] : Array.Empty<string>(),
            "memory.c",
            "maths.c",
            .. tools.IsClang ? ["builtins/integers.c"] : Array.Empty<string>(),
            .. tools.IsClang || tools.Target.Core is { IsRiscV: false, IsBaseline: false }
                ? ["builtins/floats.c"]
                : Array.Empty<string>(),
        ];
        string folder = Path.Combine(settings.RuntimeFolder, KeyOf(tools));
        string[] objects =
        [
            .. sources.Select(source => Path.Combine(folder, $"{Path.GetFileNameWithoutExtension(source)}.o")),
        ];
        string stamp = Path.Combine(folder, "complete");
        lock (s_gates.GetOrAdd(folder, _ => new()))
        {
            if (!File.Exists(stamp) || !objects.All(File.Exists))
            {
                Resources.ExtractNative(folder);
                foreach ((string source, string output) in sources.Zip(objects))
                {
                    tools.CompileOwn(folder, source, output);
                }

                File.WriteAllText(stamp, "");
            }
        }

        return new(folder, objects);
    }

    private static string KeyOf(Toolchain tools)
    {
        string compiler = $"{tools.Compiler} {File.GetLastWriteTimeUtc(tools.Compiler).Ticks}";
        string inputs =
            $"{typeof(RuntimeObjects).Module.ModuleVersionId} {compiler} {string.Join(' ', tools.OwnOptions)}";
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(inputs)))[..16];
    }
}
