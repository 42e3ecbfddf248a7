using System.Globalization;
using Svd.Simulation;

namespace Svd.Stm32.Simulation;

/// <summary>
/// Gives the chip of firmware that runs on this machine its clocks, pins, timers and USARTs. It finds them in the part's
/// generated <c>Wiring</c>.
/// </summary>
internal sealed class Board(Simulator chip, ClockModel? clocks)
{
    private const uint UsualSupplyMillivolts = 3300;

    private readonly Terminal _terminal = new(chip);
    private readonly Dictionary<Line, HashSet<Type>> _requesters = [];

    // The simulator takes any enum for an interrupt's number.
    private enum Line;

    /// <summary>Svd.Simulation calls this by name.</summary>
    public static void Attach(Simulator chip, Type device)
    {
        Board board = new(chip, ClocksOf(chip, device));
        foreach (Type unit in device.Assembly.GetType($"{device.Namespace}.Wiring")?.GetNestedTypes() ?? [])
        {
            // Looking at a unit loads its types, so the others are passed over by name.
            string kind = unit.Name.TrimEnd("0123456789".ToCharArray());
            if (kind is "USART" or "UART" or "LPUART" or "TIM" or ['G', 'P', 'I', 'O', _])
            {
                board.Add(unit);
            }
        }
    }

    private static ClockModel? ClocksOf(Simulator chip, Type device)
    {
        Type? peripherals = device.Assembly.GetType($"{device.Namespace}.Peripherals");
        ClockModel? clocks = peripherals?.GetProperty("RCC")?.GetValue(null) switch
        {
            RccF1.Block rcc => new(chip, rcc),
            RccF4.Block rcc => new(chip, rcc, UsualSupplyMillivolts),
            RccH5.Block rcc => new(chip, rcc),
            RccH7.Block rcc => new(chip, rcc, isCortexM7: device.GetField("Cpu")?.GetRawConstantValue() is "CM7"),
            _ => null,
        };
        clocks?.SetSupplyUp();

        // A program may overclock on purpose, or bring its own hooks for the RCC, so it is only warned.
        HashSet<string> told = [];
        clocks?.Report = fault =>
        {
            if (told.Add(fault))
            {
                Console.Error.WriteLine($"warning: {fault}");
            }
        };
        return clocks;
    }

    private static object? Get(object? owner, string property) =>
        owner?.GetType().GetProperty(property)?.GetValue(owner);

    private void Add(Type unit)
    {
        switch (Get(unit.GetProperty("Unit")?.GetValue(null), "Registers"))
        {
            case GpioV1.Block port:
                _ = new GpioModel(chip, port);
                break;
            case GpioV2.Block port:
                _ = new GpioModel(chip, port);
                break;
            case UsartV1.Block usart:
                Connect(new(chip, usart), unit);
                break;
            case UsartV2.Block usart:
                Connect(new(chip, usart), unit);
                break;
            case UsartV4.Block usart:
                Connect(new(chip, usart), unit);
                break;
            case UsartV4.LpuartBlock usart:
                Connect(new(chip, usart), unit);
                break;
            case { } block when IsTimer(block) && Get(block, "Address") is nuint address:
                TimerModel timer = new(chip, address, RequestOf(unit, "UP"), () => ClockOfTimer(address));
                clocks?.Changed += timer.FollowClock;
                break;
        }

        static bool IsTimer(object block) =>
            block.GetType().DeclaringType is var file
            && (file == typeof(TimerV1) || file == typeof(TimerV2) || file == typeof(TimerV3));
    }

    // The board's crystal is unknown, so the program's word for the core's frequency is taken.
    private double ClockOfTimer(nuint address) => chip.TimerFrequency / (clocks?.CyclesToACount(address) ?? 1);

    private void Connect(UsartModel usart, Type unit)
    {
        usart.Request = RequestOf(unit, "GLOBAL");
        _terminal.Connect(usart);
    }

    /// <summary>Peripherals can share a line, which is high while any of them asks.</summary>
    private Action<bool> RequestOf(Type unit, string signal)
    {
        if (unit.GetNestedType("Interrupts")?.GetField(signal)?.GetRawConstantValue() is not { } number)
        {
            return _ => { };
        }

        Line line = (Line)Convert.ToInt32(number, CultureInfo.InvariantCulture);
        HashSet<Type> requesters = _requesters[line] = _requesters.GetValueOrDefault(line) ?? [];
        return isAsking =>
        {
            if (isAsking ? requesters.Add(unit) : requesters.Remove(unit))
            {
                chip.SetInterruptLine(line, requesters.Count > 0);
            }
        };
    }
}
