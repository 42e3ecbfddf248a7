using Svd.Simulation;

namespace Svd.Stm32.Simulation;

/// <summary>
/// A port's pins. Each has the level of its output, else of what drives it from outside, else of its resistor, else
/// low.
/// </summary>
public sealed class GpioModel
{
    private readonly bool?[] _outside = new bool?[16];
    private readonly Func<int, (bool? Output, bool? Resistor)> _inside;

    /// <summary>Hooks the model into the chip.</summary>
    public GpioModel(Simulator chip, GpioV2.Block port)
    {
        ArgumentNullException.ThrowIfNull(chip);
        chip.OnWrite(port.BSRR, value => chip.Poke(port.ODR, new(SetAndReset(chip.Peek(port.ODR).Bits, value.Bits))));
        chip.OnRead(port.IDR, () => chip.Poke(port.IDR, new(Levels)));
        Address = port.Address;
        NoteWritesTo(chip, port.BSRR.Address, port.ODR.Address, port.MODER.Address, port.PUPDR.Address);
        _inside = pin =>
        {
            bool latch = (chip.Peek(port.ODR).Bits >> pin & 1) == 1;
            bool drives =
                chip.Peek(port.MODER).MODER[pin] == GpioV2.Mode.Output
                && !(latch && chip.Peek(port.OTYPER).OT[pin] == GpioV2.OutputType.OpenDrain);
            return (drives ? latch : null, chip.Peek(port.PUPDR).PUPDR[pin] == GpioV2.Pull.PullUp);
        };
    }

    /// <inheritdoc cref="GpioModel(Simulator, GpioV2.Block)"/>
    public GpioModel(Simulator chip, GpioV1.Block port)
    {
        ArgumentNullException.ThrowIfNull(chip);
        chip.OnWrite(port.BSRR, value => chip.Poke(port.ODR, new(SetAndReset(chip.Peek(port.ODR).Bits, value.Bits))));
        chip.OnWrite(port.BRR, value =>
            chip.Poke(port.ODR, new(SetAndReset(chip.Peek(port.ODR).Bits, value.Bits << 16)))
        );
        chip.OnRead(port.IDR, () => chip.Poke(port.IDR, new(Levels)));
        Address = port.Address;
        NoteWritesTo(
            chip,
            port.BSRR.Address,
            port.BRR.Address,
            port.ODR.Address,
            port.CR[0].Address,
            port.CR[1].Address
        );
        _inside = pin =>
        {
            bool latch = (chip.Peek(port.ODR).Bits >> pin & 1) == 1;
            GpioV1.Cr settings = chip.Peek(port.CR[pin / 8]);
            return settings.MODE[pin % 8] == GpioV1.Mode.Input
                ? (null, settings.CNF_IN[pin % 8] == GpioV1.CnfIn.Pull && latch)
                : (
                    settings.CNF_OUT[pin % 8] switch
                    {
                        GpioV1.CnfOut.PushPull => latch,
                        GpioV1.CnfOut.OpenDrain when !latch => false,
                        _ => null,
                    },
                    null
                );
        };
    }

    /// <summary>Raised whenever a level may have changed.</summary>
    internal event Action? Changed;

    internal nuint Address { get; }

    internal uint Levels =>
        Enumerable.Range(0, _outside.Length).Aggregate(0u, (bits, pin) => IsHigh(pin) ? bits | (1u << pin) : bits);

    /// <summary>Drives a pin from outside; null lets it go.</summary>
    public void Drive(int pin, bool? high)
    {
        _outside[pin] = high;
        Changed?.Invoke();
    }

    /// <summary>The pin's level.</summary>
    public bool IsHigh(int pin) =>
        _inside(pin) is var (output, resistor) && (output ?? _outside[pin] ?? resistor ?? false);

    // Setting wins over resetting.
    private static uint SetAndReset(uint latch, uint request) => (latch & ~(request >> 16)) | (request & 0xFFFF);

    private void NoteWritesTo(Simulator chip, params nuint[] registers)
    {
        foreach (nuint address in registers)
        {
            chip.OnWrite(new RawRegister<uint>(address, 0), _ => Changed?.Invoke());
        }
    }
}
