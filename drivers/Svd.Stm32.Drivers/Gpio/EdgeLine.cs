using Svd.Firmware;

namespace Svd.Stm32.Drivers;

/// <summary>
/// The EXTI's registers for lines 0 to 15, as one core sees them. Only the H5 has flags for each direction.
/// <c>Ports</c> is the first of four registers that choose each line's port, in fields <c>PortBits</c> apart.
/// </summary>
internal readonly record struct EdgeRegisters(
    nuint Rising,
    nuint Falling,
    nuint Mask,
    nuint RisingFlags,
    nuint FallingFlags,
    nuint Ports,
    int PortBits
)
{
    public static EdgeRegisters Of(ExtiV1.Block exti, nuint ports) =>
        new(
            exti.RTSR[0].Address,
            exti.FTSR[0].Address,
            exti.IMR[0].Address,
            exti.PR[0].Address,
            exti.PR[0].Address,
            ports,
            PortBits: 4
        );

    public static EdgeRegisters Of(ExtiH5.Block exti) =>
        new(
            exti.RTSR[0].Address,
            exti.FTSR[0].Address,
            exti.IMR[0].Address,
            exti.RPR[0].Address,
            exti.FPR[0].Address,
            exti.EXTICR[0].Address,
            PortBits: 8
        );

    public static EdgeRegisters Of(ExtiH7rm0399.Block exti, nuint ports, bool isCortexM7)
    {
        ExtiH7rm0399.CpuBlock core = exti.CPU[isCortexM7 ? 0 : 1];
        return new(
            exti.RTSR[0].Address,
            exti.FTSR[0].Address,
            core.IMR[0].Address,
            core.PR[0].Address,
            core.PR[0].Address,
            ports,
            PortBits: 4
        );
    }
}

/// <summary>One line of the EXTI, which serves the pin of that number on one port at a time.</summary>
internal readonly struct EdgeLine(EdgeRegisters registers, int port, int number)
{
    private uint Bit => 1u << number;

    /// <summary>False if the line is in use.</summary>
    public bool TryArm(Edge edge)
    {
        using CriticalSection section = CriticalSection.Enter();
        if (IsSet(registers.Mask))
        {
            return false;
        }

        int shift = number % 4 * registers.PortBits;
        Change(registers.Ports + (nuint)(number / 4 * sizeof(uint)), 0xFu << shift, (uint)port << shift);
        Change(registers.Rising, Bit, edge == Edge.Falling ? 0 : Bit);
        Change(registers.Falling, Bit, edge == Edge.Rising ? 0 : Bit);

        // Choosing the port can look like an edge.
        ClearFlags();
        Change(registers.Mask, Bit, Bit);
        return true;
    }

    public void Disarm()
    {
        using CriticalSection section = CriticalSection.Enter();
        Change(registers.Mask, Bit, 0);
        Change(registers.Rising, Bit, 0);
        Change(registers.Falling, Bit, 0);
        ClearFlags();
    }

    /// <summary>Whether an edge has come, which clears its flag.</summary>
    public bool TakeEdge()
    {
        bool hasCome = IsSet(registers.RisingFlags) || IsSet(registers.FallingFlags);
        if (hasCome)
        {
            ClearFlags();
        }

        return hasCome;
    }

    private static RawRegister<uint> At(nuint address) => new(address, 0);

    private static void Change(nuint address, uint mask, uint bits) =>
        At(address).Write((At(address).Read() & ~mask) | bits);

    private bool IsSet(nuint address) => (At(address).Read() & Bit) != 0;

    private void ClearFlags()
    {
        At(registers.RisingFlags).Write(Bit);
        At(registers.FallingFlags).Write(Bit);
    }
}
