using Svd.Model;

namespace Svd.Tests.Families;

/// <summary>The parts of <c>devices/raspberry-pi</c>, and the SVD files that they are held to.</summary>
internal static class RaspberryPi
{
    private static readonly Lazy<DeviceModel> s_rp2040 = new(() => Load("RP2040"));
    private static readonly Lazy<DeviceModel> s_rp2350 = new(() => Load("RP2350A"));

    public static DiagnosticList Findings { get; } = [];

    public static Family Family { get; } = new(Repository.PathOf("devices/raspberry-pi"), new(Findings, []));

    public static Dictionary<string, DeviceModel> Parts { get; } =
        Family.ChipFiles.SelectMany(Family.PartsOf).ToDictionary(part => part.Name, part => part.Resolve());

    public static RegisterFile[] Files { get; } =
    [.. Family.RegisterNames.Select(name => Family.Registers(new DataText(default, name)))];

    public static DeviceModel SvdOf(string part) => part == "RP2040" ? s_rp2040.Value : s_rp2350.Value;

    public static string SvdPathOf(string part) =>
        TestData.PathOf(part == "RP2040" ? "raspberry-pi/RP2040.svd" : "raspberry-pi/RP2350.patched.svd");

    private static DeviceModel Load(string part) => new DeviceSource(SvdPathOf(part)).Load([]);
}
