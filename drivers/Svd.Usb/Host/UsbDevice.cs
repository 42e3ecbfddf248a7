namespace Svd.Usb.Host;

/// <summary>A device on the bus. Once it is released, every copy of it is refused.</summary>
public readonly struct UsbDevice
{
    /// <summary>1 to 127; 0 during enumeration.</summary>
    public byte Address { get; internal init; }

    /// <summary>Its signalling rate.</summary>
    public UsbSpeed Speed { get; internal init; }

    /// <summary>The size of a full packet on endpoint 0.</summary>
    public byte ControlPacketSize { get; internal init; }

    /// <summary>The address of its hub; 0 on the root port.</summary>
    public byte HubAddress { get; internal init; }

    /// <summary>Its port on that hub, from 1.</summary>
    public byte HubPort { get; internal init; }

    /// <summary>The device's class; 0 if each interface has its own.</summary>
    public byte Class { get; internal init; }

    /// <summary>The vendor's ID.</summary>
    public ushort VendorId { get; internal init; }

    /// <summary>The product's ID.</summary>
    public ushort ProductId { get; internal init; }

    /// <summary>How many bytes of the caller's buffer its configuration filled.</summary>
    public ushort ConfigurationLength { get; internal init; }

    /// <summary>Whether other devices can be behind it.</summary>
    public bool IsHub => Class == 9;

    /// <summary>Its own speed does not tell: a high-speed hub also takes slower devices.</summary>
    internal bool HasHighSpeedHub { get; init; }

    /// <summary>Tells it from a later device with the same address.</summary>
    internal ushort Ticket { get; init; }
}
