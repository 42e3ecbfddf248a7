using Svd.Simulation;

namespace Svd.Stm32.Simulation;

/// <summary>
/// An STM32H533's public-key accelerator: exponentiation, RSA with CRT, the Montgomery parameter, point check, scalar
/// multiplication and ECDSA. An operation leaves garbage in the rest of the RAM, as the engine's working values do.
/// </summary>
public sealed class PkaModel
{
    private const uint Garbage = 0xA5C3_5A3C;

    private readonly Simulator _chip;
    private readonly PkaV1a.Block _pka;
    private Action? _storeResults;
    private int _pollsLeft;
    private IDisposable? _running;
    private Action<bool>? _request;

    /// <summary>
    /// Hooks the model into the chip. The accelerator starts only while the random number generator runs, from its
    /// oscillator.
    /// </summary>
    public PkaModel(Simulator chip, PkaV1a.Block pka, RngV3.Block random, RccH5.Block rcc)
    {
        ArgumentNullException.ThrowIfNull(chip);
        (_chip, _pka) = (chip, pka);
        chip.OnWrite(rcc.CR, value => chip.Set(rcc.CR, control => control.HSI48RDY, value.HSI48ON));
        chip.OnWrite(pka.CR, value =>
        {
            Control(value, hasRandomness: chip.Peek(rcc.CR).HSI48RDY && chip.Peek(random.CR).RNGEN);
            UpdateRequest();
        });
        chip.OnWrite(pka.CLRFR, value =>
        {
            chip.Poke(pka.SR, new(chip.Peek(pka.SR).Bits & ~value.Bits));
            UpdateRequest();
        });
        chip.OnRead(pka.SR, Poll);
        foreach (RawRegister<uint> word in pka.RAM)
        {
            chip.OnRead(word, RefuseWhileBusy);
            chip.OnWrite(word, _ => RefuseWhileBusy());
        }
    }

    /// <summary>For how many status reads an operation is busy.</summary>
    public int PollsPerOperation { get; set; } = 3;

    /// <summary>
    /// How much of the chip's time an operation takes while its interrupt is enabled, when polls do not count. It starts at 0.
    /// </summary>
    public TimeSpan OperationTime { get; set; }

    /// <summary>Has the model hold the interrupt's line, so that handlers run and waits end.</summary>
    public void ConnectInterrupt<TInterrupt>(TInterrupt interrupt)
        where TInterrupt : unmanaged, Enum
    {
        _request = isHigh => _chip.SetInterruptLine(interrupt, isHigh);
        UpdateRequest();
    }

    private void UpdateRequest()
    {
        (PkaV1a.Cr on, PkaV1a.Sr flags) = (_chip.Peek(_pka.CR), _chip.Peek(_pka.SR));
        _request?.Invoke((on.PROCENDIE && flags.PROCENDF) || (on.OPERRIE && flags.OPERRF));
    }

    private void Control(PkaV1a.Cr control, bool hasRandomness)
    {
        _chip.Set(_pka.CR, value => value.START, false);
        if (!control.EN)
        {
            _running?.Dispose();
            (_storeResults, _running) = (null, null);
            _chip.Poke(_pka.SR, new(0));
        }
        else if (!_chip.Peek(_pka.SR).INITOK)
        {
            _chip.Set(_pka.SR, status => status.INITOK, hasRandomness);
            Scramble();
        }
        else if (control.START && _storeResults is null)
        {
            (_storeResults, _pollsLeft) = (new PkaOperations(_chip, _pka).Prepare(control.MODE), PollsPerOperation);
            _chip.Set(_pka.SR, status => _storeResults is null ? status.OPERRF : status.BUSY, true);
            if (control.PROCENDIE && OperationTime > TimeSpan.Zero)
            {
                _running = _chip.After(OperationTime, EndOperation);
            }
            else if (control.PROCENDIE)
            {
                EndOperation();
            }
        }
    }

    private void Poll()
    {
        if (_running is null && _storeResults is not null && _pollsLeft-- <= 0)
        {
            EndOperation();
        }
    }

    private void EndOperation()
    {
        _running = null;
        if (_storeResults is { } store)
        {
            _storeResults = null;
            Scramble();
            store();
            _chip.Set(_pka.SR, status => status.BUSY, false);
            _chip.Set(_pka.SR, status => status.PROCENDF, true);
            UpdateRequest();
        }
    }

    private void RefuseWhileBusy()
    {
        if (_storeResults is not null)
        {
            _chip.Set(_pka.SR, status => status.RAMERRF, true);
        }
    }

    private void Scramble()
    {
        foreach (RawRegister<uint> word in _pka.RAM)
        {
            _chip.Poke(word, Garbage);
        }
    }
}
