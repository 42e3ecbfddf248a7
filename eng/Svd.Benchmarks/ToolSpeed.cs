namespace Svd.Benchmarks;

/// <summary>The whole process of <c>svd generate</c> and <c>svd pack</c>.</summary>
internal static class ToolSpeed
{
    public static IEnumerable<Row> Measure(Bench bench)
    {
        InstalledTool tool = new(bench);
        foreach (string name in (string[])["STMicro/STM32F429.svd", "Nordic/nrf52840.svd"])
        {
            string file = Bench.VendorFile(name);
            var times = Bench.MedianRounds(
                2,
                41,
                () => bench.Milliseconds(bench.Artifact("xml-pass/Svd.XmlPass"), file),
                () => tool.Milliseconds("generate", file)
            );
            string measure = $"`svd generate` {Path.GetFileName(file)}, against a native `XmlReader` pass";
            yield return Row.OfTimes(measure, times[0], 4);
            yield return new("Its peak memory, against the limit", tool.Megabytes("generate", file), 100, "MB", 1);
        }

        string[] packing =
        [
            "pack",
            Bench.OutsideFile("cmsis-packs/Infineon.CAT2_DFP.1.3.0.pack"),
            "--id-prefix",
            "Acme",
        ];
        double[] packed = Bench.Medians(
            1,
            3,
            () => tool.Usage("%e", packing),
            () => tool.Usage("%U %S", packing),
            () => tool.Megabytes(packing)
        );
        yield return new(
            "`svd pack` of the 664 parts of Infineon's CAT2 pack, against the limit",
            packed[0],
            60,
            "s",
            1
        );
        yield return new("Its processor time, against the limit", packed[1], 60, "s", 1);
        yield return new("Its peak memory, against the limit", packed[2], 1000, "MB", 1);
    }
}
