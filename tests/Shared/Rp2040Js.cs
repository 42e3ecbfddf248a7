using System.Text.Json;

namespace Svd.Tests;

/// <summary>What an image did on rp2040js, an emulator of the RP2040. Times are its milliseconds.</summary>
/// <param name="Lines">Those of UART0.</param>
/// <param name="Edges">Those of GPIO25, the Pico's LED.</param>
/// <param name="Interrupts">Each that the core took from a peripheral.</param>
/// <param name="Written">The last value for each address of a peripheral.</param>
/// <param name="Faults">What the emulator complained of, and what would not work on silicon.</param>
/// <param name="System">clk_sys, as the emulator computes it from the registers.</param>
/// <param name="Peripheral">The same for clk_peri.</param>
/// <param name="Usb">The same for the USB PLL.</param>
/// <param name="Baud">The same for UART0.</param>
internal sealed record Rp2040Js(
    Rp2040Js.Line[] Lines,
    Rp2040Js.Edge[] Edges,
    Rp2040Js.Entry[] Interrupts,
    Dictionary<uint, uint> Written,
    string[] Faults,
    double System,
    double Peripheral,
    double Usb,
    double Baud
)
{
    private static readonly string s_packages = Repository.PathOf("artifacts/node/node_modules");

    /// <summary>Why a test cannot run; else null.</summary>
    public static string Missing =>
        Shell.Find("node") is null ? "This test needs node on PATH."
        : Directory.Exists(Path.Combine(s_packages, "rp2040js")) ? null
        : "This test needs rp2040js: npm install --prefix artifacts/node rp2040js@1.4.1";

    public static Rp2040Js Run(string uf2, int milliseconds, int crystal = 12_000_000, int starts = 1)
    {
        ShellResult run = Shell.Run(
            Shell.Find("node"),
            [Repository.PathOf("tests/Shared/rp2040.js"), uf2, $"{crystal}", $"{milliseconds}", $"{starts}"],
            environment: new() { ["NODE_PATH"] = s_packages },
            limit: TimeSpan.FromMinutes(2)
        );
        return run.ExitCode == 0
            ? JsonSerializer.Deserialize<Rp2040Js>(run.Output, JsonSerializerOptions.Web)
            : throw new InvalidDataException(run.Output);
    }

    internal sealed record Line(double At, string Text);

    internal sealed record Edge(double At, bool IsHigh);

    internal sealed record Entry(double At, int Number);
}
