using Svd.Model;

namespace Svd.Tests.Released;

/// <summary>Generated names are a promise. New ones may come; a released one may not go, nor change its type.</summary>
public class NameSnapshotTests
{
    [Theory]
    [InlineData("vendor-svd/ARM_SAMPLE/ARM_Sample.svd")]
    [InlineData("vendor-svd/Atmel/ATSAMD21E16L.svd")]
    [InlineData("vendor-svd/Cypress/tviibe1m.svd")]
    [InlineData("vendor-svd/Espressif/esp32c6-lp.svd")]
    [InlineData("vendor-svd/Freescale/MKL05Z4.svd")]
    [InlineData("vendor-svd/Kendryte-Community/k210.svd")]
    [InlineData("vendor-svd/Nordic/nrf51.svd")]
    [InlineData("vendor-svd/NXP/LPC800_v0.3.svd")]
    [InlineData("vendor-svd/SiFive-Community/fu740.svd")]
    [InlineData("vendor-svd/Spansion/MB9AFB4xN.svd")]
    [InlineData("vendor-svd/STMicro/STM32F103xx.svd")]
    [InlineData("vendor-svd/TexasInstruments/TM4C1230H6PM.svd")]
    [InlineData("patches/devices/stm32f405.yaml")]
    public void A_vendor_file_keeps_its_names(string file) =>
        Check(new(TestData.PathOf(file)), Path.GetFileNameWithoutExtension(file));

    [Theory]
    [InlineData("STM32F103C8")]
    [InlineData("STM32F429ZI")]
    [InlineData("STM32H533RE")]
    [InlineData("STM32H755ZI-CM7")]
    public void A_part_keeps_its_names(string part) =>
        Check(new(Repository.PathOf($"devices/stm32/chips/{part[..9]}.yaml")) { Chip = part }, part);

    [Theory]
    [InlineData("RP2040")]
    [InlineData("RP2350B")]
    public void A_Raspberry_Pi_part_keeps_its_names(string part) =>
        Check(new(Repository.PathOf($"devices/raspberry-pi/chips/{part[..6]}.yaml")) { Chip = part }, part);

    [Fact]
    public void Our_own_file_keeps_its_names() =>
        Check(new(Repository.PathOf("tests/Svd.Tests/Fixtures/lab.svd")), "lab");

    private static void Check(DeviceSource source, string name)
    {
        string snapshot = Repository.PathOf($"tests/Released/names/{name}.txt");
        var names = GeneratedNames.Of(source.Load([]));
        if (Environment.GetEnvironmentVariable("SVD_RECORD_NAMES") == "1")
        {
            File.WriteAllLines(snapshot, GeneratedNames.ToLines(names));
        }

        var released = GeneratedNames.FromLines(File.ReadLines(snapshot)).ToHashSet();
        Assert.NotEmpty(released);
        string lost = string.Join('\n', GeneratedNames.ToLines(released.Except(names)).Take(20));
        Assert.True(lost.Length == 0, $"These released names are gone or have another type:\n{lost}");
    }
}
