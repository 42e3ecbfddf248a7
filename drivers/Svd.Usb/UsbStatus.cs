namespace Svd.Usb;

/// <summary>How a USB operation ended.</summary>
public enum UsbStatus
{
    /// <summary>It did what was asked.</summary>
    Ok,

    /// <summary>The endpoint has nothing new. Ask again after its interval.</summary>
    NoData,

    /// <summary>Another holder of the bus is using it. Nothing was done.</summary>
    Busy,

    /// <summary>The device refuses the request, or its endpoint is halted.</summary>
    Stall,

    /// <summary>The device did not finish in time.</summary>
    Timeout,

    /// <summary>No device is there, or it has been released.</summary>
    Disconnected,

    /// <summary>Packets were damaged, too long or unanswered.</summary>
    TransferError,

    /// <summary>A descriptor is malformed, or not as long as it says.</summary>
    BadDescriptor,

    /// <summary>The caller's buffer cannot hold the data.</summary>
    BufferTooSmall,

    /// <summary>All 127 addresses are taken.</summary>
    NoAddress,

    /// <summary>An argument is out of range.</summary>
    InvalidArgument,

    /// <summary>A hub has found that too much current is drawn.</summary>
    OverCurrent,

    /// <summary>The token of an async call was cancelled.</summary>
    Cancelled,
}
