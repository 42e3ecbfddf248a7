namespace Svd.Usb.Hid;

/// <summary>What is wrong with a report descriptor.</summary>
public enum HidProblem
{
    /// <summary>Nothing.</summary>
    None,

    /// <summary>The descriptor ends inside an item.</summary>
    Truncated,

    /// <summary>In strict mode: a reserved tag, or reserved bits or data.</summary>
    Reserved,

    /// <summary>A collection is closed without being open, or is never closed.</summary>
    UnbalancedCollection,

    /// <summary>A pop has no push, or, in strict mode and in the builder, a push has no pop.</summary>
    UnbalancedPush,

    /// <summary>More than 8 pushes are open.</summary>
    TooDeep,

    /// <summary>A report ID is over 255; or it is 0, which only a reader that is not strict lets pass.</summary>
    BadReportId,

    /// <summary>A report is longer than 65,535 bytes, which no transfer can carry.</summary>
    ReportTooLong,

    /// <summary>In strict mode: a minimum is above its maximum or lacks it, or a delimiter is unbalanced.</summary>
    BadRange,

    /// <summary>The builder's buffer is full.</summary>
    BufferFull,

    /// <summary>The builder was given a value that its item cannot hold.</summary>
    BadValue,
}

/// <summary>A problem and its place.</summary>
public readonly struct HidError(HidProblem problem, int offset)
{
    /// <summary>What is wrong; <see cref="HidProblem.None"/> if nothing is.</summary>
    public HidProblem Problem { get; } = problem;

    /// <summary>The byte offset of the item, or the descriptor's length if something is missing at its end.</summary>
    public int Offset { get; } = offset;

    /// <summary>Whether something is wrong.</summary>
    public bool Exists => Problem != HidProblem.None;
}
