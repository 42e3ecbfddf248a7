namespace Svd.Stm32.Drivers;

/// <summary>Moves big-endian numbers in and out of the accelerator's RAM, and runs its operations.</summary>
internal readonly struct PkaEngine(PkaV1a.Block pka, uint polls)
{
    // Enabling erases the RAM, which takes under a thousand cycles once random numbers flow.
    public const int PollsToStart = 100_000;

    public bool IsOpen => pka.Address != 0;

    public Status Enable()
    {
        for (int poll = 0; poll < PollsToStart; poll++)
        {
            // The bit ignores writes while the RAM is being erased.
            if (!pka.CR.Read().EN)
            {
                pka.CR.Write(new() { EN = true });
            }
            else if (pka.SR.Read().INITOK)
            {
                return Status.Ok;
            }
        }

        return Status.Timeout;
    }

    /// <summary>The RAM is read 64 bits at a time, so a count takes two words.</summary>
    public void Put(int offset, int count)
    {
        Word(offset).Write((uint)count);
        Word(offset + 4).Write(0);
    }

    /// <summary>
    /// Writes the number as wide as <paramref name="bytes"/>, and the 64 zero bits that have to follow it.
    /// </summary>
    public void Put(int offset, ReadOnlySpan<byte> number, int bytes)
    {
        for (int at = 0; at < ((bytes + 7) / 8 * 8) + 8; at += 4)
        {
            uint word = 0;
            for (int place = Math.Min(at + 4, number.Length) - 1; place >= at; place--)
            {
                word = (word << 8) | number[number.Length - 1 - place];
            }

            Word(offset + at).Write(word);
        }
    }

    public uint Get(int offset) => Word(offset).Read();

    public void Get(int offset, Span<byte> number)
    {
        uint word = 0;
        for (int place = 0; place < number.Length; place++)
        {
            word = place % 4 == 0 ? Get(offset + place) : word >> 8;
            number[number.Length - 1 - place] = (byte)word;
        }
    }

    public Status Run(PkaMode mode)
    {
        Start(mode, interrupts: false);
        for (uint left = polls; left > 0; left--)
        {
            if (Outcome() is not Status.Busy and var status)
            {
                return status;
            }
        }

        Abort();
        return Status.Timeout;
    }

    public void Start(PkaMode mode, bool interrupts)
    {
        pka.CLRFR.Write(new() { PROCENDFC = true, OPERRFC = true });
        PkaV1a.Cr control = new()
        {
            EN = true,
            MODE = (byte)mode,
            PROCENDIE = interrupts,
            OPERRIE = interrupts,
        };
        pka.CR.Write(control);
        pka.CR.Write(control with { START = true });
    }

    /// <summary><see cref="Status.Busy"/> until the operation has ended.</summary>
    public Status Outcome() =>
        pka.SR.Read() switch
        {
            { BUSY: true } or { PROCENDF: false, OPERRF: false } => Status.Busy,
            { OPERRF: true } or { RAMERRF: true } or { ADDRERRF: true } => Status.HardwareError,
            _ => Status.Ok,
        };

    public void EndInterrupts() =>
        pka.CR.Modify(
            new()
            {
                PROCENDIE = false,
                OPERRIE = false,
                START = false,
            }
        );

    /// <summary>The RAM cannot be wiped during an operation, and only switching off ends one.</summary>
    public void Abort()
    {
        pka.CR.Write(new() { EN = false });
        Enable();
    }

    /// <summary>
    /// Wipes all of the RAM, since the engine leaves values derived from secrets outside the operands too.
    /// </summary>
    public Status Finish(Status status)
    {
        foreach (RawRegister<uint> word in pka.RAM)
        {
            word.Write(0);
        }

        pka.CLRFR.Write(
            new()
            {
                PROCENDFC = true,
                OPERRFC = true,
                RAMERRFC = true,
                ADDRERRFC = true,
            }
        );
        return status;
    }

    private RawRegister<uint> Word(int offset) => pka.RAM[(offset - PkaLayout.RamStart) / 4];
}
