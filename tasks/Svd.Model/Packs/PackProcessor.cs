using System.Xml.Linq;

namespace Svd.Model;

/// <summary>A part's <c>processor</c> elements, whose attributes add up from the family inwards.</summary>
internal sealed class PackProcessor(XElement[] elements)
{
    private const string Cortex = "Cortex-";

    /// <summary>Such as <c>Cortex-M0+</c>.</summary>
    public string? Name => Text("Dcore");

    /// <summary>The pack's spelling of a name from an SVD file or a family, such as <c>CM0PLUS</c>.</summary>
    public static string InPackSpelling(string name) =>
        name is ['C', 'M' or 'A' or 'R', >= '0' and <= '9', ..]
            ? Cortex + name[1..].Replace("PLUS", "+", StringComparison.Ordinal)
            : name;

    public bool IsAlike(PackProcessor other) =>
        Name == other.Name && Text("Dfpu") == other.Text("Dfpu") && Text("Dendian") == other.Text("Dendian");

    /// <summary>The pack knows the part, and an SVD file serves many, so the file only fills the gaps.</summary>
    public void WriteTo(SvdDocument document, DiagnosticList diagnostics)
    {
        if (elements.Length == 0)
        {
            return;
        }

        SvdCpu cpu = document.Cpu ??= new() { Location = elements[^1].Location() };
        if (Name is { } name and not "other")
        {
            string core = InSvdSpelling(name);
            if (cpu.Name is { } described && InSvdSpelling(described) != core)
            {
                (cpu.Revision, cpu.NvicPrioBits, cpu.FpuPresent, cpu.FpuDP) = (null, null, null, null);
            }

            cpu.Name = core;
        }

        cpu.Revision = Text("DcoreVersion") ?? cpu.Revision;
        cpu.Endian = Text("Dendian")?.ToUpperInvariant() switch
        {
            "LITTLE-ENDIAN" => "little",
            "BIG-ENDIAN" => "big",
            _ => cpu.Endian,
        };
        if (Text("Ddsp")?.ToUpperInvariant() is ("DSP" or "NO_DSP") and var dsp)
        {
            cpu.DspPresent = dsp == "DSP";
        }

        if (Precision(cpu.Name, diagnostics) is { } precision)
        {
            (cpu.FpuPresent, cpu.FpuDP) = (precision > 0, precision > 1);
        }
    }

    private static string InSvdSpelling(string name) =>
        name.ToUpperInvariant()
            .Replace(Cortex, "C", StringComparison.OrdinalIgnoreCase)
            .Replace("+", "PLUS", StringComparison.Ordinal);

    /// <summary>0 without an FPU, 1 for single and 2 for double precision; null if the pack does not say.</summary>
    private int? Precision(string? core, DiagnosticList diagnostics)
    {
        if (elements.Innermost("Dfpu") is not { } fpu)
        {
            return null;
        }

        int? stated = fpu.Value.ToUpperInvariant() switch
        {
            "NO_FPU" or "0" or "FALSE" => 0,
            "SP_FPU" or "FPU" or "1" or "TRUE" => 1,
            "DP_FPU" => 2,
            _ => null,
        };
        int possible = core switch
        {
            "CM0" or "CM0PLUS" or "CM1" or "CM3" or "CM23" => 0,
            "CM4" or "CM33" or "CM35P" or "STAR-MC1" => 1,
            _ => 2,
        };
        if (stated <= possible)
        {
            return stated;
        }

        int taken = stated is null ? 0 : possible;
        diagnostics.Report(
            WarningCode.ValueIgnored,
            fpu.Location(),
            $"processor: a {Name} cannot have Dfpu '{fpu.Value}', so it is taken as "
                + $"{(taken == 0 ? "NO_FPU" : "SP_FPU")}. If that is wrong, set SvdFpu."
        );
        return taken;
    }

    private string? Text(string attribute) =>
        elements.Innermost(attribute)?.Value is { Length: > 0 } text ? PlainText.Collapse(text) : null;
}
