using Svd.Simulation;

namespace Svd.Stm32.Simulation;

/// <summary>What can be wrong with a character on the line. The values are the status register's bits.</summary>
[Flags]
public enum LineFaults
{
    /// <summary>Nothing.</summary>
    None = 0,

    /// <summary>The wrong parity.</summary>
    Parity = 1,

    /// <summary>No stop bit.</summary>
    Framing = 2,

    /// <summary>Noise.</summary>
    Noise = 4,
}

/// <summary>
/// A USART without its FIFO: one character each way, its flags, and overruns. It is for use from one thread at a time.
/// </summary>
public sealed class UsartModel
{
    private const uint Errors = 0xF;
    private const uint Overrun = 1 << 3;
    private const uint Received = 1 << 5;
    private const uint TransmitterIdle = 3 << 6;

    private readonly List<byte> _sent = [];
    private readonly Simulator _chip;
    private readonly Func<(bool Sends, bool Receives, bool Interrupts, bool InterruptsWhenIdle)> _control;
    private uint _flags;
    private byte _data;
    private int _busyPolls;
    private IDisposable? _sending;

    /// <summary>Hooks the model into the chip.</summary>
    public UsartModel(Simulator chip, UsartV1.Block usart)
        : this(chip, new UsartV2.Block(usart.Address)) { }

    /// <inheritdoc cref="UsartModel(Simulator, UsartV1.Block)"/>
    public UsartModel(Simulator chip, UsartV2.Block usart)
    {
        ArgumentNullException.ThrowIfNull(chip);
        _chip = chip;
        _control = () =>
            chip.Peek(usart.CR1) is { UE: true } on ? (on.TE, on.RE, on.RXNEIE, on.TXEIE || on.TCIE) : default;
        chip.OnWrite(usart.CR1, _ => NoteControl());

        // An error is cleared by a status read that sees it, and then a data read. A data write does for parity.
        uint seen = 0;
        chip.OnRead(usart.SR, () => chip.Poke(usart.SR, new(seen = Poll())));
        chip.OnWrite(usart.SR, value => Clear(~value.Bits & Received));
        chip.OnRead(usart.DR, () =>
        {
            chip.Poke(usart.DR, new(_data));
            Clear(Received | (seen & Errors));
            seen = 0;
        });
        chip.OnWrite(usart.DR, value =>
        {
            _flags &= ~(seen & (uint)LineFaults.Parity);
            seen &= ~(uint)LineFaults.Parity;
            Send((byte)value.DR);
        });
    }

    /// <inheritdoc cref="UsartModel(Simulator, UsartV1.Block)"/>
    public UsartModel(Simulator chip, UsartV4.LpuartBlock usart)
        : this(chip, new UsartV4.Block(usart.Address)) { }

    /// <inheritdoc cref="UsartModel(Simulator, UsartV1.Block)"/>
    public UsartModel(Simulator chip, UsartV4.Block usart)
    {
        ArgumentNullException.ThrowIfNull(chip);
        _chip = chip;
        _control = () =>
            chip.Peek(usart.CR1) is { UE: true } on ? (on.TE, on.RE, on.RXNEIE, on.TXEIE || on.TCIE) : default;
        chip.OnWrite(usart.CR1, _ => NoteControl());
        chip.OnRead(usart.ISR, () => chip.Poke(usart.ISR, new(Poll())));
        chip.OnWrite(usart.ICR, value => Clear(value.Bits & Errors));
        chip.OnRead(usart.RDR, () =>
        {
            chip.Poke(usart.RDR, new(_data));
            Clear(Received);
        });
        chip.OnWrite(usart.TDR, value => Send((byte)value.DR));
    }

    /// <summary>
    /// What has left the transmitter. A character that is written while it is busy replaces the one before.
    /// </summary>
    public IReadOnlyList<byte> Sent => _sent;

    /// <summary>For how many status reads a character keeps the transmitter busy.</summary>
    public int PollsPerCharacter { get; set; } = 2;

    /// <summary>Unless it is 0, a character keeps the transmitter busy for this much of the chip's time, and polls do not count.</summary>
    public TimeSpan CharacterTime { get; set; }

    /// <summary>Whether the receiver asks for its interrupt. A test can then call the handler.</summary>
    public bool IsInterrupting => _control().Interrupts && (_flags & (Received | Overrun)) != 0;

    /// <summary>Gets the level of the interrupt's request, whenever that may have changed.</summary>
    internal Action<bool>? Request { get; set; }

    /// <summary>Gets each character in place of <see cref="Sent"/>.</summary>
    internal Action<byte>? Transmit { get; set; }

    internal Action? OnListening { get; set; }

    internal bool HasRoom => _control().Receives && (_flags & Received) == 0;

    /// <summary>
    /// Has the model hold the interrupt's line, so that handlers run and waits end. While a transmit interrupt is
    /// enabled, characters leave at once, or after <see cref="CharacterTime"/>.
    /// </summary>
    public void ConnectInterrupt<TInterrupt>(TInterrupt interrupt)
        where TInterrupt : unmanaged, Enum
    {
        Request = isHigh => _chip.SetInterruptLine(interrupt, isHigh);
        UpdateRequest();
    }

    /// <summary>
    /// A character arrives. If the last one is still unread, this one is lost and the overrun flag rises.
    /// </summary>
    public void Receive(byte value, LineFaults faults = LineFaults.None)
    {
        if (_control().Receives)
        {
            (_flags, _data) =
                (_flags & Received) != 0 ? (_flags | Overrun, _data) : (_flags | Received | (uint)faults, value);
            UpdateRequest();
        }
    }

    private void Clear(uint flags)
    {
        _flags &= ~flags;
        UpdateRequest();
    }

    private void NoteControl()
    {
        if (_control().Receives)
        {
            OnListening?.Invoke();
        }

        UpdateRequest();
    }

    private void UpdateRequest()
    {
        if (Request is not null)
        {
            // Nobody polls the transmitter then, so it would stay busy.
            bool asksForMore = _control().InterruptsWhenIdle;
            _busyPolls = asksForMore ? 0 : _busyPolls;
            Request((asksForMore && _sending is null) || IsInterrupting);
        }
    }

    private uint Poll()
    {
        bool isIdle = _busyPolls == 0 && _sending is null;
        _busyPolls -= Math.Sign(_busyPolls);
        return isIdle ? _flags | TransmitterIdle : _flags;
    }

    private void Send(byte value)
    {
        if (_control().Sends)
        {
            int replaced = _busyPolls > 0 || _sending is not null ? 1 : 0;
            _sent.RemoveRange(_sent.Count - replaced, replaced);
            (Transmit ?? _sent.Add)(value);
            _sending?.Dispose();
            _sending = CharacterTime > TimeSpan.Zero ? _chip.After(CharacterTime, EndCharacter) : null;
            _busyPolls = _sending is null ? PollsPerCharacter : 0;
            UpdateRequest();
        }
    }

    private void EndCharacter()
    {
        _sending = null;
        UpdateRequest();
    }
}
