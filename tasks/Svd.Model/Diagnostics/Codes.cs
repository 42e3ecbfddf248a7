namespace Svd.Model;

// docs/diagnostics.md lists each of these with its remedy. A number never changes its meaning.
internal enum ErrorCode
{
    UnreadableFile = 1,
    MalformedXml = 2,
    NotSvd = 3,
    Dtd = 4,
    OverLimit = 5,
    UnwritableOutput = 6,
    SchemaViolation = 7,
    MalformedData = 8,

    MissingValue = 101,
    InvalidValue = 102,
    UnknownBase = 103,
    DerivationCycle = 104,
    InvalidArray = 105,
    InvalidBitRange = 106,
    InvalidAddress = 107,
    ConflictingValues = 108,
    NoSuchPeripheral = 109,
    NoSuchRegister = 110,

    InvalidSetting = 301,
    InvalidNamespace = 302,
    PartMissing = 304,
    PartUnknown = 305,
    PartAmbiguous = 306,
    PartMismatch = 307,

    UnknownKey = 401,
    WrongShape = 402,
    NoMatch = 403,
    IncludeCycle = 404,
    RuleConflict = 405,

    MissingReference = 501,
    NewerFormat = 502,
    MergeConflict = 503,
    CompilerFailed = 504,
}

internal enum WarningCode
{
    UnexpectedContent = 201,
    Spelling = 202,
    ResetTooWide = 203,
    EnumValueTooWide = 204,
    DuplicateName = 205,
    FieldOutsideRegister = 206,
    OddSize = 207,
    SizeWidened = 208,
    OverlappingArray = 209,
    OverlappingRegisters = 210,
    OverlappingFields = 211,
    ArrayName = 212,
    EnumConflict = 213,
    Unaligned = 214,
    Empty = 215,
    AccessConflict = 216,
    AddressUnit = 217,
    ValueIgnored = 218,
    InheritedReplaced = 219,
    BitRangeRepaired = 220,
    UnknownAlternate = 221,
    NotPortable = 222,
    IdleRule = 223,
    DoubtfulRule = 224,
}
