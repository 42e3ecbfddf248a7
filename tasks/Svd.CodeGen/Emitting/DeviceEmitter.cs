namespace Svd.CodeGen;

/// <summary>The files that every device has.</summary>
internal static class DeviceEmitter
{
    // Types that implicit usings bring in and that peripherals are also named after. An alias lets the device's type
    // win.
    private static readonly string[] s_frameworkTypes =
    [
        "Timer",
        "Random",
        "Monitor",
        "Buffer",
        "Mutex",
        "Semaphore",
        "Lock",
        "Version",
        "Stream",
        "Range",
        "Index",
        "Barrier",
        "Parallel",
        "Type",
    ];

    public static IEnumerable<string> FrameworkTypes => s_frameworkTypes;

    public static GeneratedFile EmitPeripherals(DevicePlan plan)
    {
        CodeWriter code = CodeWriter.InNamespace(plan.Namespace);
        code.Summary($"The peripherals of {plan.Device.Name}.");
        code.Open("public static partial class Peripherals");
        foreach (MemberPlan member in plan.Peripherals)
        {
            Unit? unit = plan.Device.Part?.Units.FirstOrDefault(each => each.Peripheral.Name == member.Item.Name);
            string property = BlockEmitter.Property(member, plan.TypeOf(member.Block), CSharp.Address(member.Offset));
            code.Summary(Docs.Of(member) + OwnResets(unit) + Lacks(unit));
            OwnResetMarks.Emit(code, OwnResetMarks.Of(unit), prefix: "");
            code.Line($"public static {property}");
        }

        code.Close();
        return code.ToFile("Peripherals");
    }

    public static GeneratedFile EmitInterrupts(DevicePlan plan)
    {
        CodeWriter code = CodeWriter.InNamespace(plan.Namespace);
        code.Summary($"The interrupts of {plan.Device.Name}.");
        code.Open("public enum Interrupt");
        foreach (InterruptPlan interrupt in plan.Interrupts)
        {
            string number = interrupt.Line.Number.ToString(System.Globalization.CultureInfo.InvariantCulture);
            code.Summary($"{Docs.Sentence(interrupt.Line.Description)}Interrupt {number}.");
            code.Line($"{interrupt.Id} = {number},");
        }

        code.Close();
        return code.ToFile("Interrupt");
    }

    public static GeneratedFile EmitDevice(DevicePlan plan, List<string> map)
    {
        CodeWriter code = CodeWriter.InNamespace(plan.Namespace);
        code.Summary($"{Docs.Sentence(plan.Device.Description)}Facts about {plan.Device.Name}.");
        code.Open("public static partial class Device");
        code.Gap();
        code.Line("private static global::Svd.DeviceMap? s_map;");
        code.Summary("The device's name.");
        code.Line($"public const string Name = {CSharp.StringLiteral(plan.Device.Name)};");
        code.Summary("The processor's name; empty if the description gives none.");
        code.Line($"public const string Cpu = {CSharp.StringLiteral(plan.Device.Cpu?.Name ?? "")};");
        code.Summary("The registers, described for the simulator and its trace.");
        code.Line("public static global::Svd.DeviceMap Map => s_map ??= new(\"\"\"");
        foreach (string line in map)
        {
            code.Line($"    {line}");
        }

        code.Line("    \"\"\"u8);");
        code.Close();
        return code.ToFile("Device");
    }

    public static GeneratedFile EmitGlobalUsings(DevicePlan plan)
    {
        CodeWriter code = new(plan.Namespace);
        code.Line($"global using global::{plan.Namespace};");
        if (plan.Device.Library is null)
        {
            code.Line($"global using static global::{plan.Namespace}.Peripherals;");
        }

        foreach (PeripheralTypePlan type in plan.Types.Where(type => s_frameworkTypes.Contains(type.Name)))
        {
            code.Line($"global using {type.Name} = global::{plan.Namespace}.{type.Name};");
        }

        foreach ((string alias, PeripheralTypePlan type) in plan.Aliases)
        {
            code.Line($"global using {alias} = global::{plan.TypesNamespace}.{type.Name};");
        }

        return code.ToFile("GlobalUsings");
    }

    private static string Lacks(Unit? unit) =>
        unit is { Lacks: [_, ..] paths } ? $" Of its shared type, this one lacks {string.Join(", ", paths)}." : "";

    private static string OwnResets(Unit? unit)
    {
        if (unit is not { OwnResetValues: [_, ..] resets })
        {
            return "";
        }

        string own = string.Join(", ", resets.Select(reset => $"{reset.Path} resets to {CSharp.Hex(reset.Value)}"));
        return $" Here {own}. Write and Reset use the shared type's reset values; Modify keeps these.";
    }
}
