namespace Svd.Usb.Host;

/// <summary>An interrupt IN endpoint, as its descriptor gives it.</summary>
public readonly struct InterruptEndpoint(byte number, ushort maxPacketSize, byte interval)
{
    /// <summary>1 to 15.</summary>
    public byte Number { get; } = number;

    /// <summary>The size of a full packet.</summary>
    public ushort MaxPacketSize { get; } = maxPacketSize;

    /// <summary>How often to ask it: milliseconds at low and full speed.</summary>
    public byte Interval { get; } = interval;

    /// <summary>False for any other kind of descriptor or endpoint.</summary>
    public static bool TryRead(ReadOnlySpan<byte> descriptor, out InterruptEndpoint endpoint)
    {
        endpoint =
            descriptor
                is [
                    _,
                    DescriptorReader.Endpoint,
                    >= 0x80
                    and var address,
                    var attributes,
                    var low,
                    var high,
                    var interval,
                    ..,
                ]
            && (attributes & 3) == 3
                ? new((byte)(address & 0xF), (ushort)(((high & 7) << 8) | low), interval)
                : default;
        return endpoint is { Number: > 0, MaxPacketSize: > 0 };
    }
}

/// <summary>
/// An interrupt IN endpoint in use. It keeps the data toggle, so have one for each endpoint, and do not copy it.
/// </summary>
public struct InterruptPipe(UsbDevice device, InterruptEndpoint endpoint)
{
    private const byte ClearFeature = 1;
    private const byte ToEndpoint = 2;

    /// <summary>The device.</summary>
    public UsbDevice Device { get; } = device;

    /// <summary>The endpoint.</summary>
    public InterruptEndpoint Endpoint { get; } = endpoint;

    internal bool IsOdd { readonly get; private set; }

    internal readonly SetupPacket ClearHaltRequest =>
        new(ToEndpoint, ClearFeature, 0, (ushort)(0x80 | Endpoint.Number), 0);

    /// <summary>Whether it can be read into this many bytes.</summary>
    internal readonly UsbStatus Check(int room) =>
        Endpoint is not { Number: > 0 and < 16, MaxPacketSize: > 0 } ? UsbStatus.InvalidArgument
        : room < Endpoint.MaxPacketSize ? UsbStatus.BufferTooSmall
        : UsbStatus.Ok;

    internal void AfterRead(UsbStatus status) => IsOdd ^= status == UsbStatus.Ok;

    internal void AfterClearHalt(UsbStatus status) => IsOdd &= status != UsbStatus.Ok;
}
