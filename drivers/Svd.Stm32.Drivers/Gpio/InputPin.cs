namespace Svd.Stm32.Drivers;

/// <summary>A pin that software reads.</summary>
public readonly struct InputPin
{
    private readonly RawReadOnlyRegister<uint> _levels;
    private readonly uint _bit;

    /// <summary>Makes the pin an input.</summary>
    public InputPin(Pin<GpioV2.Block> pin, Pull pull)
    {
        (_levels, _bit) = (new(pin.Port.IDR.Address), 1u << pin.Number);
        PinSetup.Set(pin, GpioV2.Mode.Input, pull);
    }

    /// <inheritdoc cref="InputPin(Pin{GpioV2.Block}, Pull)"/>
    public InputPin(Pin<GpioV1.Block> pin, Pull pull)
    {
        (_levels, _bit) = (new(pin.Port.IDR.Address), 1u << pin.Number);
        PinSetup.SetInput(pin, pull);
    }

    /// <summary>Whether the pin is high.</summary>
    public bool Read() => (_levels.Read() & _bit) != 0;
}
