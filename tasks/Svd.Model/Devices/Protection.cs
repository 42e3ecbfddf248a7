namespace Svd.Model;

/// <summary>The privilege that an access needs.</summary>
public enum Protection
{
    /// <summary>Secure state.</summary>
    Secure,

    /// <summary>Secure or non-secure state.</summary>
    NonSecure,

    /// <summary>Privileged mode.</summary>
    Privileged,
}
