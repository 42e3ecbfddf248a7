using Svd.Simulation;

namespace Svd.Stm32.Simulation;

/// <summary>
/// An STM32F4's regular conversions and the DMA stream that serves them. The buffer has to be in memory that
/// <see cref="Simulator.AddMemory"/> added. It is for use from one thread at a time.
/// </summary>
public sealed class AdcModel
{
    private readonly Simulator _chip;
    private readonly AdcV2.Block _adc;
    private readonly DmaStreamModel _stream;
    private readonly Func<int, ushort> _input;
    private bool _isPowered;
    private bool _isConverting;
    private int _rank;

    private AdcModel(Simulator chip, AdcV2.Block adc, DmaStreamModel stream, Func<int, ushort> input)
    {
        (_chip, _adc, _stream, _input) = (chip, adc, stream, input);
        chip.OnWrite(adc.CR2, value =>
        {
            // A start counts only if the converter was on before.
            bool starts = _isPowered && value.SWSTART && !_isConverting;
            _isPowered = value.ADON;
            _isConverting = value.ADON && (_isConverting || starts);
            _rank = starts ? 0 : _rank;
            chip.Set(adc.CR2, control => control.SWSTART, false);
        });
        chip.OnRead(adc.DR, () => chip.Set(adc.SR, status => status.EOC, false));
        chip.OnRead(stream.Registers.NDTR, () => Convert(ConversionsPerPoll));
    }

    /// <summary>
    /// How many conversions end before each read of the stream's counter, so that a blocking read makes progress. It
    /// starts at 0.
    /// </summary>
    public int ConversionsPerPoll { get; set; }

    /// <summary>Hooks the model into the chip.</summary>
    /// <param name="chip">The simulator.</param>
    /// <param name="unit">The converter.</param>
    /// <param name="dma">Its stream.</param>
    /// <param name="input">Gives the result of each conversion from its channel's number.</param>
    public static AdcModel Attach<TUnit, TRole>(
        Simulator chip,
        Unit<TUnit, AdcV2.Block> unit,
        DmaRequest<TUnit, TRole, DmaV2.Block> dma,
        Func<int, ushort> input
    )
        where TUnit : struct
        where TRole : struct
    {
        ArgumentNullException.ThrowIfNull(chip);
        ArgumentNullException.ThrowIfNull(input);
        return new(chip, unit.Registers, new(chip, dma.Controller, dma.Channel, dma.Request), input);
    }

    /// <summary>Has the model hold the line of the DMA stream's interrupt, so that handlers run and waits end.</summary>
    public void ConnectInterrupt<TInterrupt>(TInterrupt interrupt)
        where TInterrupt : unmanaged, Enum
    {
        _stream.Request = isHigh => _chip.SetInterruptLine(interrupt, isHigh);
        _stream.UpdateRequest();
    }

    /// <summary>
    /// Lets the time of this many conversions pass. One that the stream does not take raises the overrun flag, which
    /// ends the requests.
    /// </summary>
    public void Convert(int conversions)
    {
        for (; conversions > 0 && _isConverting; conversions--)
        {
            AdcV2.Cr2 control = _chip.Peek(_adc.CR2);
            ushort result = _input(
                _rank < 6 ? _chip.Peek(_adc.SQR3).SQ[_rank]
                : _rank < 12 ? _chip.Peek(_adc.SQR2).SQ[_rank - 6]
                : _chip.Peek(_adc.SQR1).SQ[_rank - 12]
            );
            _rank = _chip.Peek(_adc.CR1).SCAN && _rank < _chip.Peek(_adc.SQR1).L ? _rank + 1 : 0;
            _isConverting = _rank != 0 || control.CONT;
            _chip.Poke(_adc.DR, new(result));
            if (!control.DMA)
            {
                _chip.Set(_adc.SR, status => status.EOC, true);
            }
            else if (
                !_chip.Peek(_adc.SR).OVR
                && !_stream.Serve(_adc.DR.Address, result, continuesAfterEnd: control.DDS == AdcV2.Dds.Continuous)
            )
            {
                _chip.Set(_adc.SR, status => status.OVR, true);
            }

            _stream.UpdateRequest();
        }
    }
}
