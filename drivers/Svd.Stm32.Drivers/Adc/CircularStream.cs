namespace Svd.Stm32.Drivers;

/// <summary>
/// A DMA stream that fills a ring of half-words. The hardware does not count laps, but it flags the end of each half.
/// While each flag is taken before the next one rises, no lap can hide; otherwise that is an overrun.
/// </summary>
internal struct CircularStream(DmaV2.Block dma, int stream, int request, DmaBuffer buffer)
{
    // A stream stops after its current transfer, which takes a few bus cycles.
    private const int PollsToStop = 1000;

    private int _written;
    private int _read;

    public readonly int Length => buffer.Length / 2;

    public int Unread { readonly get; private set; }

    private readonly DmaV2.StBlock Registers => dma.ST[stream];

    private readonly int Slot => stream % 4;

    /// <summary>The stream has to be stopped.</summary>
    public void Start(nuint source)
    {
        (_written, _read, Unread) = (0, 0, 0);
        dma.IFCR[stream / 4]
            .Write(
                new()
                {
                    FEIF = { [Slot] = true },
                    DMEIF = { [Slot] = true },
                    TEIF = { [Slot] = true },
                    HTIF = { [Slot] = true },
                    TCIF = { [Slot] = true },
                }
            );
        Registers.PAR.Write((uint)source);
        Registers.M0AR.Write((uint)buffer.Address);
        Registers.NDTR.Write(new() { NDT = (ushort)Length });
        Registers.FCR.Reset();
        DmaV2.Cr settings = new()
        {
            CHSEL = (byte)request,
            PL = DmaV2.Pl.High,
            PSIZE = DmaV2.Size.Bits16,
            MSIZE = DmaV2.Size.Bits16,
            MINC = true,
            CIRC = true,
        };
        Registers.CR.Write(settings);
        Registers.CR.Write(settings with { EN = true });
    }

    public readonly Status Stop()
    {
        Registers.CR.Modify(new() { EN = false });
        for (int polls = 0; polls < PollsToStop; polls++)
        {
            if (!Registers.CR.Read().EN)
            {
                return Status.Ok;
            }
        }

        return Status.Timeout;
    }

    public readonly void InterruptOnProgress(bool enabled) =>
        Registers.CR.Modify(
            new()
            {
                HTIE = enabled,
                TCIE = enabled,
                TEIE = enabled,
                DMEIE = enabled,
            }
        );

    /// <summary>
    /// Counts the new samples. If it gives <see cref="Status.Ok"/>, no unread one had been overwritten when it was
    /// called.
    /// </summary>
    public Status Update()
    {
        int half = Length / 2;
        int position = (Length - Registers.NDTR.Read().NDT) % Length;
        DmaV2.Isr flags = dma.ISR[stream / 4].Read();
        bool inFirstHalf = _written < half;
        if (flags.TEIF[Slot] || flags.DMEIF[Slot])
        {
            return Status.HardwareError;
        }

        if (inFirstHalf ? flags.TCIF[Slot] : flags.HTIF[Slot])
        {
            return Status.Overrun;
        }

        bool hasCrossed = flags.HTIF[Slot] || flags.TCIF[Slot];
        if (hasCrossed)
        {
            // A whole lap could pass between the read and the write. The other flag would show it.
            dma.IFCR[stream / 4].Write(new() { HTIF = { [Slot] = inFirstHalf }, TCIF = { [Slot] = !inFirstHalf } });
            flags = dma.ISR[stream / 4].Read();
            if (flags.HTIF[Slot] || flags.TCIF[Slot])
            {
                return Status.Overrun;
            }

            AdvanceTo(inFirstHalf ? half : 0);
        }

        if (position < half == _written < half)
        {
            AdvanceTo(position);
        }

        // The counter can be a moment ahead of its flag.
        return Unread + (hasCrossed ? 0 : DistanceTo(position)) < Length ? Status.Ok : Status.Overrun;
    }

    /// <summary>Copies unread samples, and checks afterwards that they were not overwritten meanwhile.</summary>
    public Status Take(Span<ushort> destination)
    {
        foreach (ref ushort sample in destination)
        {
            sample = buffer.ReadHalfWord(_read);
            _read = (_read + 1) % Length;
        }

        Status status = Update();
        Unread -= destination.Length;
        return status;
    }

    private readonly int DistanceTo(int position) => (position - _written + Length) % Length;

    private void AdvanceTo(int position) => (Unread, _written) = (Unread + DistanceTo(position), position);
}
