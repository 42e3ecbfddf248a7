using Svd.Benchmarks;

// build.ps1 gives the artifacts folder, and then the groups to run.
Dictionary<string, Func<Bench, IEnumerable<Row>>> groups = new()
{
    ["tool"] = ToolSpeed.Measure,
    ["build"] = BuildSpeed.Measure,
    ["scale"] = Scaling.Measure,
    ["code"] = CodeSize.Measure,
    ["firmware"] = FirmwareSpeed.Measure,
    ["runtime"] = RuntimeCost.Measure,
    ["simulator"] = SimulatorSpeed.Measure,
};
if (args.Length == 0 || !args[1..].All(groups.ContainsKey))
{
    Console.Error.WriteLine($"Usage: ./build.sh bench [{string.Join("] [", groups.Keys)}]");
    return 2;
}

using Bench bench = new(args[0]);
Console.WriteLine("| Measure | Ours | Baseline | Ratio | Target | Met |\n| --- | --- | --- | --- | --- | --- |");
int failures = 0;
foreach (string group in args.Length > 1 ? args[1..] : [.. groups.Keys])
{
    try
    {
        foreach (Row row in groups[group](bench))
        {
            Console.WriteLine(row);
        }
    }
    catch (IOException e)
    {
        Console.Error.WriteLine($"The rest of '{group}' is not measured: {e.Message}");
        failures++;
    }
}

return Math.Min(failures, 1);
