using System.Globalization;
using System.Xml.Linq;

namespace Svd.Benchmarks;

/// <summary>The whole process of the installed <c>svd generate</c> and <c>svd pack</c>, into an empty folder.</summary>
internal static class ToolSpeed
{
    public static IEnumerable<Row> Measure(Bench bench)
    {
        string usual = Bench.VendorFile("STMicro/STM32F429.svd");
        bench.Write(
            "tool.config",
            $"""<configuration><packageSources><clear /><add key="svd" value="{System.Security.SecurityElement.Escape(bench.Artifact("feed"))}" /></packageSources></configuration>"""
        );
        bench.Run("dotnet", "tool", "install", "Svd.Tool", "--tool-path", "tool", "--configfile", "tool.config");
        foreach (string file in (string[])[usual, Bench.VendorFile("Cypress/tviibe1m.svd")])
        {
            double[] times = Bench.Medians(
                2,
                21,
                () => Time(file),
                () => bench.Milliseconds(bench.Artifact("xml-pass/Svd.XmlPass"), file)
            );
            yield return new(
                $"`svd generate` {Path.GetFileName(file)}, against a native `XmlReader` pass",
                times[0],
                times[1],
                "ms",
                3
            );
            yield return new("Its peak memory, against the limit", Megabytes(file), 100, "MB", 1);
        }

        string large = bench.PathOf("large.svd");
        Tenfold(XDocument.Load(usual, LoadOptions.PreserveWhitespace)).Save(large, SaveOptions.DisableFormatting);
        double[] scaled = Bench.Medians(
            1,
            7,
            () => Time(large),
            () => Time(usual),
            () => Megabytes(large),
            () => Megabytes(usual)
        );
        yield return new("Generation for a file ten times as large", scaled[0], scaled[1], "ms", 11);
        yield return new("Its peak memory", scaled[2], scaled[3], "MB", 11);

        string pack = Bench.OutsideFile("cmsis-packs/Infineon.CAT2_DFP.1.3.0.pack");
        string[] packing = ["pack", pack, "--id-prefix", "Acme"];
        double[] packed = Bench.Medians(
            1,
            3,
            () => Usage("%e", packing),
            () => Usage("%U %S", packing),
            () => Usage("%M", packing) * 1024 / 1e6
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

        double Time(string file)
        {
            bench.Delete("out");
            return bench.Milliseconds(bench.PathOf("tool/svd"), "generate", file, "--output", "out");
        }

        double Megabytes(string file) => Usage("%M", "generate", file) * 1024 / 1e6;

        double Usage(string format, params string[] command)
        {
            bench.Delete("out");
            string output = bench.Run("time", ["-f", format, bench.PathOf("tool/svd"), .. command, "--output", "out"]);
            string[] figures = output.TrimEnd().Split('\n')[^1].Split(' ');
            return figures.Sum(figure => double.Parse(figure, CultureInfo.InvariantCulture));
        }
    }

    // Each copy has its own names and addresses, so that no type is shared and the output is ten times as large too.
    private static XDocument Tenfold(XDocument document)
    {
        XElement list = document.Descendants("peripherals").Single();
        XElement[] originals = [.. list.Elements()];
        foreach (int copy in Enumerable.Range(1, 9))
        {
            foreach (XElement peripheral in originals.Select(original => new XElement(original)))
            {
                peripheral.Elements("interrupt").Remove();
                peripheral
                    .Descendants("register")
                    .Append(peripheral)
                    .Elements("name")
                    .ToList()
                    .ForEach(name => name.Value += $"_C{copy}");
                peripheral.Attribute("derivedFrom")?.Value += $"_C{copy}";
                peripheral
                    .Elements("baseAddress")
                    .ToList()
                    .ForEach(address =>
                        address.Value = $"0x{Convert.ToUInt64(address.Value, 16) + ((ulong)copy << 32):X}"
                    );
                list.Add(peripheral);
            }
        }

        return document;
    }
}
