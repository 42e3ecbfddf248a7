using Svd.Simulation;

using var chip = Simulator.Attach(Device.Map);

IReadOnlyList<string> registers = chip.Dump();
Console.WriteLine(string.Join(Environment.NewLine, registers));
Console.WriteLine($"{Device.Name}: {registers.Count} registers at reset.");
