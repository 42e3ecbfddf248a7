namespace Svd.Stm32.Drivers;

/// <summary>How a driver's call ended.</summary>
public enum Status
{
    /// <summary>It did what was asked.</summary>
    Ok,

    /// <summary>An argument is out of range, or the hardware cannot be set up that way.</summary>
    InvalidArgument,

    /// <summary>A wait used up its polls or its time.</summary>
    Timeout,

    /// <summary>Someone else holds the resource.</summary>
    Busy,

    /// <summary>The driver has not been started.</summary>
    Stopped,

    /// <summary>Data came faster than it was read, and some may be lost.</summary>
    Overrun,

    /// <summary>A character had no stop bit, and was dropped.</summary>
    FramingError,

    /// <summary>A character had the wrong parity, and was dropped.</summary>
    ParityError,

    /// <summary>The samples of a bit disagreed, and the character was dropped.</summary>
    NoiseError,

    /// <summary>The peripheral reported a fault.</summary>
    HardwareError,

    /// <summary>The point is not on the curve.</summary>
    NotOnCurve,

    /// <summary>The signature does not match.</summary>
    BadSignature,

    /// <summary>The call's token was cancelled.</summary>
    Cancelled,
}
