using Svd.Firmware;

namespace Svd.Stm32.Drivers;

/// <summary>
/// An STM32F4's converter, running a sequence of channels over and over into a ring by DMA. Samples come in whole
/// sequences. Read at least once in the time that half the ring takes to fill. Do not copy it.
/// </summary>
public struct AdcRing
{
    private const int LongestSequence = 16;
    private const uint FastestClock = 30_000_000;

    // The temperature sensor settles in 10 µs, the converter in 3, and a read takes two cycles at up to 100 MHz.
    private const int ReadsToSettle = 500;

    private readonly AdcV2.Block _adc;
    private readonly int _sequenceLength;
    private CircularStream _stream;
    private bool _isRunning;
    private Status _failure;

    private AdcRing(AdcV2.Block adc, int sequenceLength, CircularStream stream) =>
        (_adc, _sequenceLength, _stream) = (adc, sequenceLength, stream);

    /// <summary>
    /// Turns the clocks on and sets the pins and the sequence up. Nothing is converted before <see cref="Start"/>.
    /// </summary>
    /// <param name="unit">Such as <c>Wiring.ADC1.Unit</c>.</param>
    /// <param name="dma">Such as <c>Wiring.ADC1.Dma.ADC1.DMA2_CH0</c>.</param>
    /// <param name="common">
    /// The registers that all converters share. Their prescaler is set to give at most 30 MHz.
    /// </param>
    /// <param name="clock">The frequency in Hz of APB2.</param>
    /// <param name="sequence">1 to 16 steps. A channel has one sample time, however often it comes.</param>
    /// <param name="buffer">An even number of 16-bit samples: at least two sequences, and at most 65,534.</param>
    /// <param name="ring">The driver.</param>
    public static Status Open<TUnit, TRole>(
        Unit<TUnit, AdcV2.Block> unit,
        DmaRequest<TUnit, TRole, DmaV2.Block> dma,
        AdccommonV2.Block common,
        uint clock,
        ReadOnlySpan<AdcChannel<TUnit>> sequence,
        DmaBuffer buffer,
        out AdcRing ring
    )
        where TUnit : struct
        where TRole : struct
    {
        ring = default;
        if (
            !IsValid(sequence)
            || clock is 0 or > 8 * FastestClock
            || !buffer.Suits(alignment: 2, leastLength: 4 * sequence.Length)
            || buffer.Length % 4 != 0
            || buffer.Length / 2 > ushort.MaxValue
        )
        {
            return Status.InvalidArgument;
        }

        // No reset: the converters share one reset line, and other streams share the controller.
        Clocks.Enable(unit.Clock);
        Clocks.Enable(dma.Clock);
        ring = new(unit.Registers, sequence.Length, new(dma.Controller, dma.Channel, dma.Request, buffer));
        Status status = ring.Stop();
        bool isInternal = false;
        bool isBattery = false;
        for (int rank = 0; rank < sequence.Length; rank++)
        {
            ring.SetStep(rank, sequence[rank].Number, sequence[rank].Time);
            if (sequence[rank].Number < AdcChannel.FirstInternal)
            {
                PinSetup.Set(sequence[rank].Pin, GpioV2.Mode.Analog, Pull.None);
            }

            isInternal |= sequence[rank].Number >= AdcChannel.FirstInternal;
            isBattery |= MeasuresBattery(sequence[rank]);
        }

        unit.Registers.SQR1.Modify(new() { L = (byte)(sequence.Length - 1) });
        unit.Registers.CR1.Write(new() { SCAN = true });
        using CriticalSection section = CriticalSection.Enter();
        AdccommonV2.Ccr shared = new() { ADCPRE = (AdccommonV2.Adcpre)((clock - 1) / (2 * FastestClock)) };
        common.CCR.Modify(isInternal ? shared with { TSVREFE = true, VBATE = isBattery } : shared);
        return status;
    }

    /// <summary>Starts from an empty ring and the first step, also after an overrun.</summary>
    public Status Start()
    {
        if (Stop() is not Status.Ok and var status)
        {
            return status;
        }

        _adc.CR2.Write(new() { ADON = true });
        for (int reads = 0; reads < ReadsToSettle; reads++)
        {
            _adc.SR.Read();
        }

        _adc.SR.Write(new(0));
        _stream.Start(_adc.DR.Address);
        AdcV2.Cr2 streaming = new()
        {
            ADON = true,
            CONT = true,
            DMA = true,
            DDS = AdcV2.Dds.Continuous,
        };
        _adc.CR2.Write(streaming);
        _adc.CR2.Write(streaming with { SWSTART = true });
        _isRunning = true;
        return Status.Ok;
    }

    /// <summary>
    /// Powers the converter down and stops the stream, after which the buffer is free. Unread samples are dropped.
    /// </summary>
    public Status Stop()
    {
        if (_sequenceLength == 0)
        {
            return Status.Stopped;
        }

        (_isRunning, _failure) = (false, Status.Ok);
        _adc.CR2.Reset();
        return _stream.Stop();
    }

    /// <summary>
    /// Takes the whole sequences that have come and fit, without waiting. After a failure, each read repeats it until
    /// <see cref="Start"/>.
    /// </summary>
    /// <param name="destination">Room for at least one sequence.</param>
    /// <param name="count">The number of samples; 0 after a failure.</param>
    public Status TryRead(Span<ushort> destination, out int count)
    {
        count = 0;
        if (!_isRunning || destination.Length < _sequenceLength)
        {
            return _isRunning ? Status.InvalidArgument
                : _failure == Status.Ok ? Status.Stopped
                : _failure;
        }

        Status status = _stream.Update();
        Span<ushort> taken = destination[
            ..(
                status == Status.Ok
                    ? Math.Min(_stream.Unread, destination.Length) / _sequenceLength * _sequenceLength
                    : 0
            )
        ];
        status = taken.IsEmpty ? status : _stream.Take(taken);
        status = status == Status.Ok && _adc.SR.Read().OVR ? Status.Overrun : status;
        if (status == Status.Ok)
        {
            count = taken.Length;
            return status;
        }

        taken.Clear();
        Stop();
        return _failure = status;
    }

    /// <summary>Fills <paramref name="destination"/>, which may be longer than the ring.</summary>
    /// <param name="destination">Room for a whole number of sequences.</param>
    /// <param name="count">How many good samples came, also after a failure.</param>
    /// <param name="polls">How long to wait in all, in attempts that find nothing.</param>
    public Status Read(Span<ushort> destination, out int count, uint polls)
    {
        count = 0;
        Status status = SplitsSequence(destination.Length) ? Status.InvalidArgument : Status.Ok;
        while (status == Status.Ok && count < destination.Length)
        {
            status = TryRead(destination[count..], out int more);
            count += more;
            status = status == Status.Ok && more == 0 && polls-- == 0 ? Status.Timeout : status;
        }

        return status;
    }

    /// <summary>Moves the ring into an object whose read sleeps until the stream's interrupt. Use only that from then on.</summary>
    /// <param name="interrupt">That of the DMA stream, such as <c>Wiring.DMA2.Interrupts.CH0</c>.</param>
    public AsyncAdcRing ToAsync<TInterrupt>(TInterrupt interrupt)
        where TInterrupt : unmanaged, Enum
    {
        AsyncAdcRing moved = new(this, InterruptSignal.Of(interrupt));
        this = default;
        return moved;
    }

    internal readonly bool SplitsSequence(int samples) => _sequenceLength > 0 && samples % _sequenceLength != 0;

    internal readonly void InterruptOnProgress(bool enabled) => _stream.InterruptOnProgress(enabled);

    private static bool MeasuresBattery<TUnit>(AdcChannel<TUnit> step)
        where TUnit : struct =>
        step.IsBattery || (step.Number == AdcChannel.Last && !ThisCore.HasTemperatureOnBatteryChannel());

    private static bool IsValid<TUnit>(ReadOnlySpan<AdcChannel<TUnit>> sequence)
        where TUnit : struct
    {
        bool isValid = sequence.Length is > 0 and <= LongestSequence;
        foreach (AdcChannel<TUnit> step in sequence)
        {
            isValid &=
                step.Number is >= 0 and <= AdcChannel.Last
                && step.Time <= AdcV2.SampleTime.Cycles480
                && (step.Number >= AdcChannel.FirstInternal || step.Pin.Port.Address != 0);
            foreach (AdcChannel<TUnit> other in sequence)
            {
                isValid &=
                    other.Number != step.Number || (other.Time == step.Time && other.IsBattery == step.IsBattery);
            }
        }

        return isValid;
    }

    private readonly void SetStep(int rank, int channel, AdcV2.SampleTime time)
    {
        switch (rank / 6)
        {
            case 0:
                _adc.SQR3.Modify(new() { SQ = { [rank] = (byte)channel } });
                break;
            case 1:
                _adc.SQR2.Modify(new() { SQ = { [rank - 6] = (byte)channel } });
                break;
            default:
                _adc.SQR1.Modify(new() { SQ = { [rank - 12] = (byte)channel } });
                break;
        }

        if (channel < 10)
        {
            _adc.SMPR2.Modify(new() { SMP = { [channel] = time } });
            return;
        }

        _adc.SMPR1.Modify(new() { SMP = { [channel - 10] = time } });
    }
}
