using Svd.Firmware;

namespace Svd.Stm32.Drivers;

/// <summary>
/// A USART, UART or LPUART, by polling. <see cref="UartReceiver{TBuffer}"/> receives by interrupt, and
/// <see cref="ToAsync"/> gives calls to await.
/// </summary>
public readonly partial struct Uart
{
    private readonly nuint _address;
    private readonly bool _isModern;
    private readonly uint _pollsToSend;

    private Uart(nuint address, bool isModern, uint pollsToSend) =>
        (_address, _isModern, _pollsToSend) = (address, isModern, pollsToSend);

    internal bool IsOpen => _address != 0;

    private UsartV2.Block Classic => new(_address);

    private UsartV4.Block Modern => new(_address);

    /// <summary>
    /// Sends the bytes, and returns when the last one has left the pin. Each may take three characters' time.
    /// </summary>
    public Status Write(ReadOnlySpan<byte> bytes)
    {
        foreach (byte value in bytes)
        {
            if (WaitToSend(untilIdle: false) is not Status.Ok and var status)
            {
                return status;
            }

            Send(value);
        }

        return WaitToSend(untilIdle: true);
    }

    /// <summary>Fills <paramref name="destination"/>, or stops at the first error.</summary>
    /// <param name="destination">For the bytes.</param>
    /// <param name="count">How many good bytes came, also after an error.</param>
    /// <param name="polls">How long to wait in all, in status reads that find nothing.</param>
    public Status Read(Span<byte> destination, out int count, uint polls)
    {
        count = 0;
        Status status = IsOpen ? Status.Ok : Status.Stopped;
        while (status == Status.Ok && count < destination.Length)
        {
            status = Take(out int value);
            if (value >= 0)
            {
                destination[count++] = (byte)value;
            }
            else if (status == Status.Ok && polls-- == 0)
            {
                return Status.Timeout;
            }
        }

        return status;
    }

    /// <summary>The same line, with calls that sleep until its interrupt.</summary>
    /// <param name="interrupt">Such as <c>Wiring.USART1.Interrupts.GLOBAL</c>.</param>
    public AsyncUart ToAsync<TInterrupt>(TInterrupt interrupt)
        where TInterrupt : unmanaged, Enum => new(this, InterruptSignal.Of(interrupt));

    private void Send(byte value)
    {
        if (_isModern)
        {
            Modern.TDR.Write(new() { DR = value });
        }
        else
        {
            Classic.DR.Write(new() { DR = value });
        }
    }

    /// <summary>
    /// Takes the waiting character, or gives -1, and clears the errors. The character before an overrun is good.
    /// </summary>
    internal Status Take(out int value)
    {
        // Both versions have the receiver's flags in the same bits.
        UsartV2.Sr flags = new(_isModern ? Modern.ISR.Read().Bits : Classic.SR.Read().Bits);
        Status status =
            flags.ORE ? Status.Overrun
            : flags.FE ? Status.FramingError
            : flags.PE ? Status.ParityError
            : flags.NE ? Status.NoiseError
            : Status.Ok;
        value = -1;
        if (_isModern && status != Status.Ok)
        {
            Modern.ICR.Write(
                new()
                {
                    ORE = flags.ORE,
                    FE = flags.FE,
                    PE = flags.PE,
                    NE = flags.NE,
                }
            );
        }

        // The classic version clears errors by a data read. Its parity flag rises before the character is complete, and
        // must wait for it.
        if (flags.RXNE || (!_isModern && flags.ORE))
        {
            byte data = (byte)(_isModern ? Modern.RDR.Read().DR : Classic.DR.Read().DR);
            value = flags is { RXNE: true, FE: false, PE: false, NE: false } ? data : -1;
            return status;
        }

        return _isModern ? status : Status.Ok;
    }

    internal void InterruptOnReceive(bool enabled)
    {
        using CriticalSection section = CriticalSection.Enter();
        if (_isModern)
        {
            Modern.CR1.Modify(new() { RXNEIE = enabled });
            return;
        }

        Classic.CR1.Modify(new() { RXNEIE = enabled });
    }

    internal void InterruptOnSend(bool whenEmpty, bool whenIdle)
    {
        using CriticalSection section = CriticalSection.Enter();
        if (_isModern)
        {
            Modern.CR1.Modify(new() { TXEIE = whenEmpty, TCIE = whenIdle });
            return;
        }

        Classic.CR1.Modify(new() { TXEIE = whenEmpty, TCIE = whenIdle });
    }

    internal bool IsReadyToSend(bool mustBeIdle) =>
        _isModern
            ? Modern.ISR.Read() is var flags && (mustBeIdle ? flags.TC : flags.TXE)
            : Classic.SR.Read() is var old && (mustBeIdle ? old.TC : old.TXE);

    /// <summary>Sends if there is room. On the classic version, that erases a parity error which the look has seen.</summary>
    internal bool TrySend(byte value, ref bool hasErasedError)
    {
        // Both versions have these flags in the same bits.
        UsartV2.Sr flags = new(_isModern ? Modern.ISR.Read().Bits : Classic.SR.Read().Bits);
        if (flags.TXE)
        {
            hasErasedError |= flags.PE && !_isModern;
            Send(value);
        }

        return flags.TXE;
    }

    private Status WaitToSend(bool untilIdle)
    {
        for (uint polls = _pollsToSend; polls > 0; polls--)
        {
            if (IsReadyToSend(untilIdle))
            {
                return Status.Ok;
            }
        }

        return IsOpen ? Status.Timeout : Status.Stopped;
    }
}
