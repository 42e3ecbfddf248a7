using System.ComponentModel;
using System.Runtime.CompilerServices;
using Svd.CompilerServices;

namespace Svd;

/// <summary>
/// A peripheral's clock enable and reset bits. Where the part has no such bit, its method does nothing. None is atomic.
/// </summary>
/// <remarks>
/// On a chip that reports the end of a reset, such as the RP2040, a peripheral that is off is also held in reset.
/// </remarks>
public readonly struct ClockGate
{
    private readonly nuint _enableAddress;
    private readonly nuint _resetAddress;
    private readonly nuint _doneAddress;
    private readonly byte _enableBit;
    private readonly byte _resetBit;
    private readonly byte _doneBit;

    /// <summary>For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ClockGate(nuint enableAddress, byte enableBit, nuint resetAddress, byte resetBit)
    {
        _enableAddress = enableAddress;
        _enableBit = enableBit;
        _resetAddress = resetAddress;
        _resetBit = resetBit;
    }

    /// <summary>For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ClockGate(
        nuint enableAddress,
        byte enableBit,
        nuint resetAddress,
        byte resetBit,
        nuint doneAddress,
        byte doneBit
    )
        : this(enableAddress, enableBit, resetAddress, resetBit)
    {
        _doneAddress = doneAddress;
        _doneBit = doneBit;
    }

    /// <summary>
    /// Turns the clock on. The register is read back, which gives the clock time to reach the peripheral. A peripheral
    /// that is held in reset is released, and the call waits until it is ready.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Enable()
    {
        Put(_enableAddress, _enableBit, 1);
        if (_doneAddress != 0)
        {
            Release();
        }
    }

    /// <summary>Turns the clock off, and holds the peripheral in reset on a chip that does so.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Disable()
    {
        if (_doneAddress != 0)
        {
            Put(_resetAddress, _resetBit, 1);
        }

        Put(_enableAddress, _enableBit, 0);
    }

    /// <summary>Pulses the peripheral's reset line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reset()
    {
        Put(_resetAddress, _resetBit, 1);
        Release();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Release()
    {
        Put(_resetAddress, _resetBit, 0);
        while (_doneAddress != 0 && (Mmio.Read32(_doneAddress) & (1u << _doneBit)) == 0) { }
    }

    private static void Put(nuint address, int bit, uint value)
    {
        if (address != 0)
        {
            Mmio.Write32(address, (Mmio.Read32(address) & ~(1u << bit)) | (value << bit));
            Mmio.Read32(address);
        }
    }
}
