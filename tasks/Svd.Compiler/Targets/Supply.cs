using System.Text.RegularExpressions;

namespace Svd.Compiler;

/// <summary>How a board supplies the core of an STM32H7.</summary>
/// <param name="Name">As <c>SvdSupply</c> has it.</param>
/// <param name="Bits">For the low bits of PWR.CR3; null to leave them alone.</param>
internal sealed partial record Supply(string Name, uint? Bits)
{
    private const uint Bypass = 1;
    private const uint Linear = 2;
    private const uint Switching = 4;
    private const uint FeedsOthers = 8;
    private const uint At1V8 = 0x10;
    private const uint At2V5 = 0x20;

    private static readonly Supply[] s_all =
    [
        new("ldo", Linear),
        new("smps", Switching),
        new("smps-1v8-ldo", Switching | At1V8 | Linear),
        new("smps-2v5-ldo", Switching | At2V5 | Linear),
        new("smps-1v8-ext-ldo", Switching | At1V8 | FeedsOthers | Linear),
        new("smps-2v5-ext-ldo", Switching | At2V5 | FeedsOthers | Linear),
        new("smps-1v8-ext", Switching | At1V8 | FeedsOthers | Bypass),
        new("smps-2v5-ext", Switching | At2V5 | FeedsOthers | Bypass),
        new("bypass", Bypass),
        new("none", Bits: null),
    ];

    /// <summary>The H7R and H7S have other registers.</summary>
    public static ulong? ControlOf(DeviceModel device) =>
        Series().IsMatch(device.Name) ? device.AddressOf("PWR") : null;

    public static Supply[] ChoicesFor(string device) =>
        WithoutSwitcher().IsMatch(device)
            ? Array.FindAll(s_all, supply => ((supply.Bits ?? 0) & Switching) == 0)
            : s_all;

    public static string Advice(string device) =>
        $"Set SvdSupply as the board's schematic has it, to one of {string.Join(", ", ChoicesFor(device).Select(supply => supply.Name))}. "
        + "A wrong value stops the chip until its power is cycled";

    public static void WarnIfMissing(Target target, DiagnosticList diagnostics)
    {
        if (target is { SupplyControl: not null, Supply: null })
        {
            diagnostics.Report(
                WarningCode.SupplyUnknown,
                target.Project,
                $"An {target.Device} must not write to RAM before its supply is set up. {Advice(target.Device)}."
            );
        }
    }

    public string[] Macros(uint control) =>
        Bits is { } bits ? [$"-DSVD_PWR=0x{control:X}", $"-DSVD_SUPPLY=0x{bits:X}"] : [];

    // ST's own SVD files have names such as STM32H7x5_CM7.
    [GeneratedRegex("^STM32H7[2-5ABx]", RegexOptions.IgnoreCase)]
    private static partial Regex Series();

    [GeneratedRegex("^STM32H7(23|33|42|43|50|53|x3)", RegexOptions.IgnoreCase)]
    private static partial Regex WithoutSwitcher();
}
