using System.IO.Compression;
using System.Xml.Linq;
using Svd.MachineCode;

namespace Svd.Benchmarks;

/// <summary>Inputs that are so many times the usual size.</summary>
internal sealed class ScaledInputs
{
    private const int ChipsInPack = 4;
    private const int PartsOfChip = 50;
    private const int Classes = 10;

    private readonly Bench _bench;
    private readonly int _times;

    public ScaledInputs(Bench bench, int times)
    {
        (_bench, _times) = (bench, times);
        XDocument usual = XDocument.Load(Bench.VendorFile("STMicro/STM32F429.svd"), LoadOptions.PreserveWhitespace);
        XDocument device = Multiplied(new(usual));
        Svd = Write("device.svd", device.ToString(SaveOptions.DisableFormatting));
        Patch = Write(
            "patch.yaml",
            $"_svd: device.svd\n{string.Concat(device.Descendants("peripheral").Select(RulesFor))}"
        );
        Pack = WritePack(usual);
    }

    public string Svd { get; }

    /// <summary>Has a rule for each register, and names the values of each field.</summary>
    public string Patch { get; }

    public string Pack { get; }

    /// <summary>Each class has a generic instance, virtual calls, a lambda and a handler of its own.</summary>
    public string CompileProgram()
    {
        IEnumerable<int> numbers = Enumerable.Range(0, Classes * _times);
        IEnumerable<string> classes = numbers.Select(number =>
            $$"""
                struct Value{{number}} { public int Sum; }
                class Step{{number}} : Step
                {
                    readonly Queue<Value{{number}}> _seen = new();
                    public override int Run(int input)
                    {
                        Func<int, int> scale = value => value * input + {{number}};
                        try { return _seen.Dequeue().Sum / input; }
                        catch (InvalidOperationException) { _seen.Enqueue(new() { Sum = scale(3) }); return input; }
                    }
                }
                """
        );
        string program = $$"""
            int result = 1;
            foreach (Step step in new Step[] { {{string.Concat(numbers.Select(number => $"new Step{number}(), "))}} })
                result += step.Run(result);
            return result;
            abstract class Step { public abstract int Run(int input); }
            {{string.Concat(classes)}}
            """;
        return new CSharpProgram(program).Compile(_bench.PathOf($"scaled/{_times}"));
    }

    private static string NameOf(XElement element) => element.Element("name")?.Value ?? "";

    private static string RulesFor(XElement peripheral)
    {
        string[] registers = [.. peripheral.Descendants("register").Select(NameOf)];
        IEnumerable<string> modified = registers.Select(name => $"    '{name}': {{description: Patched}}\n");
        IEnumerable<string> named = registers.Select(name =>
            $"  '{name}': {{'*': {{Low: [0, Low], High: [1, High]}}}}\n"
        );
        return registers is [] ? "" : $"'{NameOf(peripheral)}':\n  _modify:\n{string.Concat(modified.Concat(named))}";
    }

    private string Write(string name, string text)
    {
        _bench.Write($"scaled/{_times}/{name}", text);
        return _bench.PathOf($"scaled/{_times}/{name}");
    }

    // Each copy has its own names and addresses, so that no type is shared and the output grows as much.
    private XDocument Multiplied(XDocument document)
    {
        XElement list = document.Descendants("peripherals").Single();
        XElement[] originals = [.. list.Elements()];
        foreach (int copy in Enumerable.Range(1, _times - 1))
        {
            foreach (XElement peripheral in originals.Select(original => new XElement(original)))
            {
                peripheral.Elements("interrupt").Remove();
                foreach (XElement name in peripheral.Descendants("register").Append(peripheral).Elements("name"))
                {
                    name.Value += $"_C{copy}";
                }

                peripheral.Attribute("derivedFrom")?.Value += $"_C{copy}";
                XElement address = peripheral.Elements("baseAddress").Single();
                address.Value = $"0x{Convert.ToUInt64(address.Value, 16) + ((ulong)copy << 32):X}";
                list.Add(peripheral);
            }
        }

        return document;
    }

    private string WritePack(XDocument device)
    {
        IEnumerable<int> chips = Enumerable.Range(0, ChipsInPack * _times);
        IEnumerable<string> parts =
            from chip in chips
            from part in Enumerable.Range(0, PartsOfChip)
            select $"""<device Dname="AC{chip}P{part}"><debug svd="AC{chip}.svd" /></device>""";
        string description = $"""
            <package><vendor>Acme</vendor><name>AC_DFP</name><releases><release version="1.0.0" /></releases>
            <devices><family Dfamily="AC" Dvendor="Acme:0"><processor Dcore="Cortex-M4" />
            <memory id="IROM1" start="0" size="0x10000" startup="1" /><memory id="IRAM1" start="0x20000000" size="0x1000" />
            {string.Join('\n', parts)}
            </family></devices></package>
            """;
        string path = _bench.PathOf($"scaled/{_times}/Acme.pack");
        using ZipArchive pack = ZipFile.Open(path, ZipArchiveMode.Create);
        Add("Acme.AC_DFP.pdsc", description);
        foreach (int chip in chips)
        {
            device.Root?.SetElementValue("name", $"AC{chip}");
            Add($"AC{chip}.svd", device.ToString(SaveOptions.DisableFormatting));
        }

        return path;

        void Add(string name, string text)
        {
            using StreamWriter entry = new(pack.CreateEntry(name).Open());
            entry.Write(text);
        }
    }
}
