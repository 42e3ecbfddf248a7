namespace Svd.Model;

/// <summary>A part that can be chosen.</summary>
/// <param name="name">Such as <c>STM32F405RG</c> or <c>STM32H755ZI-CM7</c>.</param>
/// <param name="device">The name without the processor's.</param>
/// <param name="processor">Such as <c>CM7</c>, if the description names the processors.</param>
internal abstract class PartSource(string name, string device, string? processor)
{
    private const int MostListed = 40;

    public string Name { get; } = name;

    public string Device { get; } = device;

    public string? Processor { get; } = processor;

    public static T Choose<T>(IReadOnlyList<T> parts, string? wanted, SourceLocation namedAt)
        where T : PartSource
    {
        string[] values = wanted?.Split([';', ',', ' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries) ?? [];
        return values switch
        {
            [] when parts is [var only] => only,
            [] when parts is [var first, ..] && parts.All(part => first.IsAlsoCalled(part.Device)) => first,
            [] => throw new RefusalException(
                ErrorCode.PartMissing,
                namedAt,
                "No part is chosen. Set SvdChip (for the svd command, --chip) to one of: "
                    + Listed(parts.Select(part => part.Name))
            ),
            [var name] => parts.FirstOrDefault(part => part.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
                ?? parts.FirstOrDefault(part => part.IsAlsoCalled(name))
                ?? throw new RefusalException(ErrorCode.PartUnknown, namedAt, Unknown(name, parts)),
            _ => throw new RefusalException(
                ErrorCode.PartAmbiguous,
                namedAt,
                $"SvdChip names {string.Join(" and ", values)}, but a build is for one part. "
                    + "Keep one, and build again for the other."
            ),
        };
    }

    public virtual bool IsAlsoCalled(string name) => false;

    /// <summary>Null after an error.</summary>
    public abstract DeviceModel? Resolve();

    private static string Unknown(string name, IReadOnlyList<PartSource> parts)
    {
        PartSource[] cores = [.. parts.Where(part => part.Device.Equals(name, StringComparison.OrdinalIgnoreCase))];
        return cores.Length > 0
            ? $"{name} has several processors. Set SvdChip to one of: {Listed(cores.Select(core => core.Name))}"
            : $"There is no part '{name}'. Set SvdChip to one of these, nearest first: "
                + Listed(Suggestions.Nearest(name, parts.Select(part => part.Name)));
    }

    private static string Listed(IEnumerable<string> names)
    {
        string[] all = [.. names];
        string more = all.Length > MostListed ? $" and {all.Length - MostListed} more, which 'svd chips' lists" : "";
        return $"{string.Join(", ", all.Take(MostListed))}{more}.";
    }
}
