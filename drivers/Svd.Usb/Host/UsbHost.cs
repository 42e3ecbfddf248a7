using System.Diagnostics.CodeAnalysis;

namespace Svd.Usb.Host;

/// <summary>
/// Owns a controller and its addresses. Keep it in one place that is not readonly, and share its <see cref="Bus"/>.
/// </summary>
public struct UsbHost<TController>(TController controller)
    where TController : IHostController
{
    internal TController Controller = controller;
    internal AddressTable Addresses;
    private int _inUse;

    /// <summary>A handle that can be copied freely.</summary>
    [UnscopedRef]
    public UsbBus<TController> Bus => new(ref this);

    /// <summary>Takes the bus for a call on the device. Unless that gives <see cref="UsbStatus.Busy"/>, end the turn.</summary>
    internal UsbStatus TakeTurn(UsbDevice? device) =>
        Interlocked.Exchange(ref _inUse, 1) != 0 ? UsbStatus.Busy
        : device is { } known && !Addresses.Holds(known) ? UsbStatus.Disconnected
        : UsbStatus.Ok;

    internal void EndTurn() => Volatile.Write(ref _inUse, 0);
}
