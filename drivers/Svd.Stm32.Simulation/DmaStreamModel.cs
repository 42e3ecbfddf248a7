using Svd.Simulation;

namespace Svd.Stm32.Simulation;

/// <summary>One stream of an STM32F4's DMA controller, from a peripheral to memory in direct mode.</summary>
internal sealed class DmaStreamModel
{
    private readonly Simulator _chip;
    private readonly DmaV2.Block _dma;
    private readonly int _stream;
    private readonly int _request;
    private int _length;
    private int _done;
    private bool _isEnabled;
    private bool _hasEnded;

    public DmaStreamModel(Simulator chip, DmaV2.Block dma, int stream, int request)
    {
        (_chip, _dma, _stream, _request) = (chip, dma, stream, request);
        chip.OnWrite(dma.IFCR[stream / 4], value =>
        {
            chip.Poke(Flags, new(chip.Peek(Flags).Bits & ~value.Bits));
            UpdateRequest();
        });
        chip.OnWrite(Registers.CR, value =>
        {
            if (value.EN && !_isEnabled)
            {
                (_length, _done, _hasEnded) = (chip.Peek(Registers.NDTR).NDT, 0, false);
            }
            else if (!value.EN && _isEnabled)
            {
                // Stopping counts as the end of the transfer.
                chip.Set(Flags, flags => flags.TCIF[Slot], true);
            }

            _isEnabled = value.EN;
            UpdateRequest();
        });
    }

    public DmaV2.StBlock Registers => _dma.ST[_stream];

    /// <summary>Gets the level of the interrupt's request, whenever that may have changed.</summary>
    public Action<bool>? Request { get; set; }

    private ReadOnlyRegister<DmaV2.Isr> Flags => _dma.ISR[_stream / 4];

    private int Slot => _stream % 4;

    /// <summary>False if the stream is not set up to take this request.</summary>
    public bool Serve(nuint source, ushort value, bool continuesAfterEnd)
    {
        DmaV2.Cr control = _chip.Peek(Registers.CR);
        if (
            !_isEnabled
            || _length == 0
            || control.CHSEL != _request
            || control.DIR != DmaV2.Dir.PeripheralToMemory
            || _chip.Peek(Registers.PAR) != source
            || (_hasEnded && !continuesAfterEnd)
        )
        {
            return false;
        }

        int bytes = 1 << (int)control.PSIZE;
        try
        {
            _chip.Write(_chip.Peek(Registers.M0AR) + (ulong)(control.MINC ? _done * bytes : 0), bytes, value);
        }
        catch (SimulationException)
        {
            _chip.Set(Flags, flags => flags.TEIF[Slot], true);
            Disable();
            return false;
        }

        if (++_done == _length / 2)
        {
            _chip.Set(Flags, flags => flags.HTIF[Slot], true);
        }

        if (_done == _length)
        {
            _chip.Set(Flags, flags => flags.TCIF[Slot], true);
            (_done, _hasEnded) = (control.CIRC ? 0 : _done, true);
            if (!control.CIRC)
            {
                Disable();
            }
        }

        _chip.Poke(Registers.NDTR, new((uint)(_length - _done)));
        return true;
    }

    public void UpdateRequest()
    {
        if (Request is not null)
        {
            (DmaV2.Cr on, DmaV2.Isr flags) = (_chip.Peek(Registers.CR), _chip.Peek(Flags));
            Request((on.HTIE && flags.HTIF[Slot]) || (on.TCIE && flags.TCIF[Slot]) || (on.TEIE && flags.TEIF[Slot]));
        }
    }

    private void Disable() => _chip.Set(Registers.CR, control => control.EN, _isEnabled = false);
}
