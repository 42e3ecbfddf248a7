namespace Svd.Simulation;

// How a chip comes to get accesses, alone or beside others.
public sealed partial class Simulator
{
    private static readonly object s_processGate = new();

    private IDisposable? _scope;

    /// <summary>
    /// The chip that gets this context's accesses. Firmware that is built with <c>SvdFirmware=false</c> has one from
    /// its start.
    /// </summary>
    /// <exception cref="InvalidOperationException">No bus is in use, or one of another kind.</exception>
    public static Simulator Current =>
        Bus.CurrentOrNull as Simulator
        ?? throw new InvalidOperationException(
            "No simulator is in use here. Start with 'using var chip = Simulator.Attach(Device.Map);'."
        );

    /// <summary>
    /// Makes a chip and sends this async context's register accesses to it until it is disposed. Chips attached earlier
    /// stay in reach if they share no register address with it.
    /// </summary>
    public static Simulator Attach(DeviceMap map)
    {
        Simulator chip = new(map);
        chip._scope = Bus.Use(chip);
        MainLoop.Leave();
        return chip;
    }

    /// <summary>
    /// As <see cref="Attach"/>, but for every thread and async context: for a web host, or an assembly's test fixture.
    /// </summary>
    /// <exception cref="SimulationException">The process has a chip with a register at the same address.</exception>
    public static Simulator AttachToProcess(DeviceMap map)
    {
        Simulator chip = new(map);
        lock (s_processGate)
        {
            foreach (Simulator other in Bus.OfProcess().OfType<Simulator>())
            {
                if (chip._layout.SharedAddress(other._layout) is { } address)
                {
                    throw new SimulationException(
                        $"{other._layout.Device} is attached to the process, "
                            + $"and also has a register at 0x{address:X8}. "
                            + "Dispose it first. Tests that run in parallel each need their own 'Simulator.Attach'."
                    );
                }
            }

            chip._scope = Bus.UseForProcess(chip);
        }

        MainLoop.Leave();
        return chip;
    }

    /// <summary>Ends the attachment, and stops its time. The registers and the trace can still be inspected.</summary>
    public void Dispose()
    {
        _scope?.Dispose();
        _scope = null;
        IsRealTime = false;
    }

    /// <summary>
    /// The chip beside this one that has an address. A chip that overlaps a later one is hidden as a whole, because its
    /// accesses would otherwise be split between the two, silently.
    /// </summary>
    private Simulator NeighbourAt(ulong address, int bytes)
    {
        Simulator? found = Neighbourhood().FirstOrDefault(chip => chip.Has(address, bytes));
        if (found is null || found == this)
        {
            throw _layout.Unmapped(address, bytes);
        }

        ChipLayout wanted = found._layout;
        foreach (ChipLayout later in Neighbourhood().TakeWhile(chip => chip != found).Select(chip => chip._layout))
        {
            if (later.SharedAddress(wanted) is { } shared)
            {
                throw new SimulationException(
                    $"0x{address:X8} belongs to {wanted.Device}, which {later.Device} hides because both have a "
                        + $"register at 0x{shared:X8}. Choose the chip with 'using (Bus.Use(chip)) {{ … }}'."
                );
            }
        }

        return found;
    }

    /// <summary>This chip and the earlier ones, up to any other bus: no stray access may reach hardware.</summary>
    private IEnumerable<Simulator> Neighbourhood() =>
        Bus.OfContext()
            .Concat(Bus.OfProcess())
            .Concat(HostedProgram.Chips)
            .SkipWhile(bus => bus != this)
            .TakeWhile(bus => bus is Simulator)
            .Cast<Simulator>();

    private bool Has(ulong address, int bytes) =>
        _layout.HasRegisterAt(address)
        || _layout.TryFindAlias(address, out _)
        || _memory?.TryRead(address, bytes, out _) == true;
}
