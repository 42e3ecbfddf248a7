using System.Text.RegularExpressions;

namespace Svd.Compiler;

internal enum Fpu
{
    None,
    Single,
    Double,
}

/// <summary>A kind of processor.</summary>
/// <param name="Name">
/// As the C compilers know it: <c>cortex-m4</c>, or an instruction set such as <c>rv32imac</c>.
/// </param>
/// <param name="LargestFpu">The best that a chip can have with it.</param>
internal sealed partial record Core(string Name, Fpu LargestFpu = Fpu.None)
{
    private static readonly Dictionary<string, Core> s_cortexM = new()
    {
        ["M0"] = new("cortex-m0") { IsBaseline = true, HasVectorOffset = false },
        ["M0PLUS"] = new("cortex-m0plus") { IsBaseline = true },
        ["M1"] = new("cortex-m1") { IsBaseline = true, HasVectorOffset = false },
        ["M23"] = new("cortex-m23") { IsBaseline = true },
        ["M3"] = new("cortex-m3"),
        ["M4"] = new("cortex-m4", Fpu.Single),
        ["M7"] = new("cortex-m7", Fpu.Double),
        ["M33"] = new("cortex-m33", Fpu.Single) { WithoutOptions = "cortex-m33+nodsp" },
        ["M35P"] = new("cortex-m35p", Fpu.Single) { WithoutOptions = "cortex-m33+nodsp" },
        ["M55"] = new("cortex-m55", Fpu.Double) { WithoutOptions = "cortex-m55+nomve" },
        ["M85"] = new("cortex-m85", Fpu.Double) { WithoutOptions = "cortex-m55+nomve" },
    };

    // What CMSIS-Packs and SVD files call cores that run the code of one of those.
    private static readonly Dictionary<string, string> s_standIns = new()
    {
        ["SC000"] = "M0",
        ["SC300"] = "M3",
        ["ARMV8MBL"] = "M23",
        ["ARMV8MML"] = "M33",
        ["ARMV81MML"] = "M55",
        ["STAR-MC1"] = "M33",
        ["M52"] = "M55",
    };

    public static string Supported =>
        $"{string.Join(", ", s_cortexM.Keys.Select(name => $"C{name}"))}, RV32IMAC, RV32IMC, RV32EC and the like";

    /// <summary>What translated code is compiled for. A chip may lack the extensions that the name implies.</summary>
    public string WithoutOptions { get; private init; } = Name;

    /// <summary>Armv6-M or Armv8-M Baseline.</summary>
    public bool IsBaseline { get; private init; }

    public bool HasVectorOffset { get; private init; } = true;

    public bool IsRiscV => Name.StartsWith("rv32", StringComparison.Ordinal);

    /// <summary>The members of <c>CoreInterrupt</c> that it has.</summary>
    public IReadOnlySet<int> Interrupts => IsRiscV ? new HashSet<int> { -29, -25 } : [-14, -5, -2, -1];

    /// <summary>For a chip without the DSP instructions, which a compiler also uses for plain C.</summary>
    public Core WithoutDsp() =>
        WithoutOptions.EndsWith("+nodsp", StringComparison.Ordinal) ? this with { Name = WithoutOptions } : this;

    /// <summary>The processor ORs a vector's offset into the table's address, so the table must not cross a power of two.</summary>
    public uint VectorAlignment(int interruptCount)
    {
        const int coreVectors = 16;
        uint tableBytes = (uint)(coreVectors + interruptCount) * sizeof(uint);
        return IsRiscV ? sizeof(uint) : Math.Max(128, System.Numerics.BitOperations.RoundUpToPowerOf2(tableBytes));
    }

    public static Core? Find(string name)
    {
        string upper = name.ToUpperInvariant();
        if (
            InstructionSet().Match(upper.Replace("RV32G", "RV32IMAFD", StringComparison.Ordinal)) is
            { Success: true } match
        )
        {
            // Floating point stays in software, so that an interrupt has only the integer registers to save.
            return new(match.Result("${integer}${compressed}").ToLowerInvariant());
        }

        string model = upper.Replace("CORTEX", "", StringComparison.Ordinal).TrimStart('C', '-', ' ').TrimEnd('F');
        return s_cortexM.GetValueOrDefault(
            model is "M0+" or "M0P" ? "M0PLUS" : s_standIns.GetValueOrDefault(model, model)
        );
    }

    [GeneratedRegex("^(?<integer>RV32[IE]M?A?)F?D?(?<compressed>C?)(_?Z\\w+)?$")]
    private static partial Regex InstructionSet();
}
