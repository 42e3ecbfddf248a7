namespace Svd.Usb.Hid;

/// <summary>What an item is: its first byte without the size. Values that are not listed are reserved.</summary>
public enum HidTag
{
    /// <summary>A field that the device sends.</summary>
    Input = 0x80,

    /// <summary>A field that the device receives.</summary>
    Output = 0x90,

    /// <summary>A field of settings.</summary>
    Feature = 0xB0,

    /// <summary>Opens a group of fields.</summary>
    Collection = 0xA0,

    /// <summary>Closes a group.</summary>
    EndCollection = 0xC0,

    /// <summary>The upper half of short usages.</summary>
    UsagePage = 0x04,

    /// <summary>The least value.</summary>
    LogicalMinimum = 0x14,

    /// <summary>The greatest value.</summary>
    LogicalMaximum = 0x24,

    /// <summary>What the least value means, in units.</summary>
    PhysicalMinimum = 0x34,

    /// <summary>What the greatest value means, in units.</summary>
    PhysicalMaximum = 0x44,

    /// <summary>The unit's power of ten.</summary>
    UnitExponent = 0x54,

    /// <summary>The unit.</summary>
    Unit = 0x64,

    /// <summary>The bits in one value.</summary>
    ReportSize = 0x74,

    /// <summary>The byte that the next fields' report starts with.</summary>
    ReportId = 0x84,

    /// <summary>The values in one field.</summary>
    ReportCount = 0x94,

    /// <summary>Saves the global items.</summary>
    Push = 0xA4,

    /// <summary>Restores the global items.</summary>
    Pop = 0xB4,

    /// <summary>What the next value or collection is for.</summary>
    Usage = 0x08,

    /// <summary>The first of a run of usages.</summary>
    UsageMinimum = 0x18,

    /// <summary>The last of a run of usages.</summary>
    UsageMaximum = 0x28,

    /// <summary>The part of the body that works the control.</summary>
    DesignatorIndex = 0x38,

    /// <summary>The first of a run of designators.</summary>
    DesignatorMinimum = 0x48,

    /// <summary>The last of a run of designators.</summary>
    DesignatorMaximum = 0x58,

    /// <summary>The control's string descriptor.</summary>
    StringIndex = 0x78,

    /// <summary>The first of a run of strings.</summary>
    StringMinimum = 0x88,

    /// <summary>The last of a run of strings.</summary>
    StringMaximum = 0x98,

    /// <summary>1 opens and 0 closes a set of alternative usages.</summary>
    Delimiter = 0xA8,

    /// <summary>An item with its own length and tag bytes.</summary>
    LongItem = 0xFE,
}

/// <summary>The data of an input, output or feature item.</summary>
[Flags]
public enum HidFieldTraits
{
    /// <summary>Data, an array, absolute.</summary>
    None = 0,

    /// <summary>Padding, or a value that does not change.</summary>
    Constant = 1,

    /// <summary>Each value belongs to one usage. Without this, each value selects a usage.</summary>
    Variable = 2,

    /// <summary>A change since the last report.</summary>
    Relative = 4,

    /// <summary>It rolls over at its ends.</summary>
    Wrap = 8,

    /// <summary>It is not proportional to what is measured.</summary>
    NonLinear = 0x10,

    /// <summary>The control does not spring back.</summary>
    NoPreferredState = 0x20,

    /// <summary>A value outside the range means no data.</summary>
    NullState = 0x40,

    /// <summary>It can change without the host.</summary>
    Volatile = 0x80,

    /// <summary>A stream of bytes.</summary>
    BufferedBytes = 0x100,
}
