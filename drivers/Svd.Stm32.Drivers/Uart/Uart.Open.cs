namespace Svd.Stm32.Drivers;

// One overload to each register block. Each checks the settings before it touches the hardware.
public readonly partial struct Uart
{
    // Version 4 has a kernel clock, which says nothing of its bus. That runs at up to 250 MHz, and a read takes two cycles.
    private const uint FastestPolling = 125_000_000;

    private static ReadOnlySpan<ushort> Prescalers => [1, 2, 4, 6, 8, 10, 12, 16, 32, 64, 128, 256];

    /// <summary>
    /// Turns the clocks on, resets the peripheral, sets the line up and connects the pins. Either pin may be null.
    /// </summary>
    /// <returns>
    /// <see cref="Status.InvalidArgument"/> if the clock cannot make the baud rate, or an STM32F1 has no remap with
    /// both pins.
    /// </returns>
    public static Status Open<TUnit>(
        Unit<TUnit, UsartV1.Block> unit,
        PinSignal<TUnit, Roles.TX, GpioV1.Block>? tx,
        PinSignal<TUnit, Roles.RX, GpioV1.Block>? rx,
        UartSettings settings,
        out Uart uart
    )
        where TUnit : struct
    {
        PinRemap remap = tx?.Remap ?? rx?.Remap ?? default;
        uint choices = (tx?.Remap.Choices ?? uint.MaxValue) & (rx?.Remap.Choices ?? uint.MaxValue);
        bool pinsConflict = remap.Address != 0 && choices == 0;
        uart = default;

        // Version 2 only adds fields, so its types serve both.
        if (pinsConflict || !StartClassic(new(unit.Registers.Address), unit.Clock, settings, out uart))
        {
            return Status.InvalidArgument;
        }

        PinSetup.Remap(remap, choices);
        if (rx is { } input)
        {
            PinSetup.ConnectInput(input, Pull.Up);
        }

        uart.Enable(rx.HasValue);
        if (tx is { } output)
        {
            PinSetup.ConnectOutput(output);
        }

        return Status.Ok;
    }

    /// <summary>
    /// Turns the clocks on, resets the peripheral, sets the line up and connects the pins. Either pin may be null.
    /// </summary>
    /// <returns><see cref="Status.InvalidArgument"/> if the clock cannot make the baud rate.</returns>
    public static Status Open<TUnit>(
        Unit<TUnit, UsartV2.Block> unit,
        PinSignal<TUnit, Roles.TX, GpioV2.Block>? tx,
        PinSignal<TUnit, Roles.RX, GpioV2.Block>? rx,
        UartSettings settings,
        out Uart uart
    )
        where TUnit : struct =>
        StartClassic(unit.Registers, unit.Clock, settings, out uart) ? uart.Connect(tx, rx) : Status.InvalidArgument;

    /// <inheritdoc cref="Open{TUnit}(Unit{TUnit, UsartV2.Block}, PinSignal{TUnit, Roles.TX, GpioV2.Block}?, PinSignal{TUnit, Roles.RX, GpioV2.Block}?, UartSettings, out Uart)"/>
    public static Status Open<TUnit>(
        Unit<TUnit, UsartV4.Block> unit,
        PinSignal<TUnit, Roles.TX, GpioV2.Block>? tx,
        PinSignal<TUnit, Roles.RX, GpioV2.Block>? rx,
        UartSettings settings,
        out Uart uart
    )
        where TUnit : struct =>
        StartModern(unit.Registers, unit.Clock, settings, isLowPower: false, out uart)
            ? uart.Connect(tx, rx)
            : Status.InvalidArgument;

    /// <inheritdoc cref="Open{TUnit}(Unit{TUnit, UsartV2.Block}, PinSignal{TUnit, Roles.TX, GpioV2.Block}?, PinSignal{TUnit, Roles.RX, GpioV2.Block}?, UartSettings, out Uart)"/>
    public static Status Open<TUnit>(
        Unit<TUnit, UsartV4.LpuartBlock> unit,
        PinSignal<TUnit, Roles.TX, GpioV2.Block>? tx,
        PinSignal<TUnit, Roles.RX, GpioV2.Block>? rx,
        UartSettings settings,
        out Uart uart
    )
        where TUnit : struct =>
        StartModern(new(unit.Registers.Address), unit.Clock, settings, isLowPower: true, out uart)
            ? uart.Connect(tx, rx)
            : Status.InvalidArgument;

    private static bool StartClassic(UsartV2.Block usart, ClockGate clock, UartSettings settings, out Uart uart)
    {
        uint divisor = settings.Divisor(prescaler: 1, scale: 1, least: 16, most: 0xFFFF);
        if (divisor == 0)
        {
            uart = default;
            return false;
        }

        Clocks.Restart(clock);
        usart.CR1.Write(
            new()
            {
                PCE = settings.Parity != Parity.None,
                PS = settings.Parity == Parity.Odd ? UsartV2.Ps.Odd : UsartV2.Ps.Even,
                M0 = settings.Parity == Parity.None ? UsartV2.M0.Bit8 : UsartV2.M0.Bit9,
            }
        );
        usart.CR2.Write(new() { STOP = settings.TwoStopBits ? UsartV2.Stop.Stop2 : UsartV2.Stop.Stop1 });
        usart.BRR.Write(new(divisor));
        uart = new(usart.Address, isModern: false, settings.PollsToSend(settings.Clock));
        return true;
    }

    private static bool StartModern(
        UsartV4.Block usart,
        ClockGate clock,
        UartSettings settings,
        bool isLowPower,
        out Uart uart
    )
    {
        for (int choice = 0; choice < Prescalers.Length; choice++)
        {
            uint divisor = isLowPower
                ? settings.Divisor(Prescalers[choice], scale: 256, least: 0x300, most: 0xF_FFFF)
                : settings.Divisor(Prescalers[choice], scale: 1, least: 16, most: 0xFFFF);
            if (divisor != 0)
            {
                Clocks.Restart(clock);
                usart.CR1.Write(
                    new()
                    {
                        PCE = settings.Parity != Parity.None,
                        PS = settings.Parity == Parity.Odd ? UsartV4.Ps.Odd : UsartV4.Ps.Even,
                        M0 = settings.Parity == Parity.None ? UsartV4.M0.Bit8 : UsartV4.M0.Bit9,
                    }
                );
                usart.CR2.Write(new() { STOP = settings.TwoStopBits ? UsartV4.Stop.Stop2 : UsartV4.Stop.Stop1 });
                usart.PRESC.Write(new((uint)choice));
                usart.BRR.Write(new(divisor));
                uart = new(usart.Address, isModern: true, settings.PollsToSend(FastestPolling));
                return true;
            }
        }

        uart = default;
        return false;
    }

    // The receiver must not start on a floating pin, and the transmitter has to idle high before its pin is driven.
    private Status Connect<TUnit>(
        PinSignal<TUnit, Roles.TX, GpioV2.Block>? tx,
        PinSignal<TUnit, Roles.RX, GpioV2.Block>? rx
    )
        where TUnit : struct
    {
        if (rx is { } input)
        {
            PinSetup.Connect(input, Pull.Up);
        }

        Enable(rx.HasValue);
        if (tx is { } output)
        {
            PinSetup.Connect(output);
        }

        return Status.Ok;
    }

    private void Enable(bool receive)
    {
        if (_isModern)
        {
            Modern.CR1.Modify(
                new()
                {
                    UE = true,
                    TE = true,
                    RE = receive,
                }
            );
            return;
        }

        Classic.CR1.Modify(
            new()
            {
                UE = true,
                TE = true,
                RE = receive,
            }
        );
    }
}
