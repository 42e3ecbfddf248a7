using Svd.Model;

namespace Svd.Tests.Families;

/// <summary>The STM32 family, read once.</summary>
internal static class Stm32
{
    public static DiagnosticList Findings { get; } = [];

    public static Family Family { get; } = new(Repository.PathOf("devices/stm32"), new(Findings, []));

    public static Dictionary<string, DeviceModel> Parts { get; } =
        Family.ChipFiles.SelectMany(Family.PartsOf).ToDictionary(part => part.Name, part => part.Resolve());

    /// <summary>The rows of one of the family's tables, without the heading.</summary>
    public static string[][] Table(string name) =>
        [.. File.ReadLines(Repository.PathOf($"devices/stm32/{name}")).Skip(1).Select(line => line.Split('\t'))];
}
