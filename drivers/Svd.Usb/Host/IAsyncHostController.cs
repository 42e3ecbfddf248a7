namespace Svd.Usb.Host;

/// <summary>
/// A host controller whose transfers can sleep. One transfer runs at a time, beside any number of delays. A time-out or
/// a cancellation gives a status, and not an exception.
/// </summary>
public interface IAsyncHostController : IHostController
{
    /// <summary>The time that its time-outs and delays go by, from any start.</summary>
    TimeSpan Time { get; }

    /// <summary>As <see cref="IHostController.Control"/>. Without a time-out, it has the five seconds of USB 2.0.</summary>
    /// <returns>How it ended, and how many bytes were moved until then.</returns>
    ValueTask<(UsbStatus Status, int Length)> ControlAsync(
        UsbDevice device,
        SetupPacket setup,
        Memory<byte> data,
        TimeSpan? timeout = null,
        CancellationToken cancellationToken = default
    );

    /// <summary>
    /// As <see cref="IHostController.InterruptIn"/>. A packet that was taken from the device has to give
    /// <see cref="UsbStatus.Ok"/> even after a cancellation, because the device has moved its toggle on.
    /// </summary>
    ValueTask<(UsbStatus Status, int Length)> InterruptInAsync(
        UsbDevice device,
        InterruptEndpoint endpoint,
        bool isOdd,
        Memory<byte> data,
        CancellationToken cancellationToken = default
    );

    /// <summary>
    /// Sleeps for this long. It ends early with <see cref="UsbStatus.Cancelled"/>, or with
    /// <see cref="UsbStatus.Disconnected"/> when the root port has lost its device.
    /// </summary>
    ValueTask<UsbStatus> DelayAsync(TimeSpan duration, CancellationToken cancellationToken = default);
}
