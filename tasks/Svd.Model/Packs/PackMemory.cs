using System.Xml.Linq;

namespace Svd.Model;

/// <summary>One memory of a part, in either style: with <c>name</c> and <c>access</c>, or with an <c>id</c>.</summary>
internal sealed class PackMemory
{
    /// <param name="elements">The element, after those of its name that it extends.</param>
    public PackMemory(XElement[] elements)
    {
        Elements = elements;
        Start = Required("start");
        Size = Required("size");
        Name = PlainText.Description(Text("name") ?? Text("id")) ?? $"MEMORY_{Start:X8}";
        if (End > (UInt128)ulong.MaxValue + 1)
        {
            throw Refuse(ErrorCode.InvalidAddress, "reaches past the 64-bit address space. Correct its size.");
        }

        Kind = KindOf(Text("access"));
    }

    public XElement[] Elements { get; }

    public string Name { get; }

    public ulong Start { get; }

    public ulong Size { get; }

    public UInt128 End => (UInt128)Start + Size;

    /// <summary><c>rom</c>, which includes flash, <c>ram</c> or <c>peripherals</c>.</summary>
    public string Kind { get; }

    public bool IsStartup => Elements.Innermost("startup").IsTrue();

    public bool IsDefault => Elements.Innermost("default").IsTrue();

    /// <summary>Whether its content has to outlive a reset. The older <c>init="1"</c> means that too.</summary>
    public bool IsKept => (Elements.Innermost("uninit") ?? Elements.Innermost("init")).IsTrue();

    /// <summary>The name of the memory that this is another view of.</summary>
    public string? AliasOf => Text("alias");

    /// <summary>A processor with TrustZone starts in the secure state, and cannot boot from here.</summary>
    public bool IsNonSecure => Permits('n') || Permits('c');

    public bool IsExecutable => Text("access") is null || Permits('x');

    public bool IsCalledFlash => Name.Contains("FLASH", StringComparison.OrdinalIgnoreCase);

    public bool Overlaps(PackMemory other) => Start < other.End && other.Start < End;

    private string? Text(string attribute) =>
        Elements.Innermost(attribute)?.Value is { Length: > 0 } text ? text : null;

    private bool Permits(char letter) => Text("access")?.Contains(letter, StringComparison.OrdinalIgnoreCase) == true;

    // Some vendors call flash writable, and some give neither access nor id, so the name has a say.
    private string KindOf(string? access)
    {
        string words = $"{Text("id")} {Name}".ToUpperInvariant().Replace("PROGRAM", "", StringComparison.Ordinal);
        bool isCalledRam =
            words.Contains("RAM", StringComparison.Ordinal) || words.Contains("TCM", StringComparison.Ordinal);
        bool isCalledRom = IsCalledFlash || words.Contains("ROM", StringComparison.Ordinal);
        bool isWritable = access is null ? isCalledRam && !isCalledRom : Permits('w') && (isCalledRam || !isCalledRom);
        return Permits('p') ? "peripherals"
            : isWritable ? "ram"
            : "rom";
    }

    private ulong Required(string attribute) =>
        Elements.Innermost(attribute).Number()
        ?? throw (
            Text(attribute) is { } text
                ? Refuse(ErrorCode.InvalidValue, $"has the {attribute} '{text}'. Write a number such as 0x8000.")
                : Refuse(ErrorCode.MissingValue, $"has no {attribute}. Add it.")
        );

    private RefusalException Refuse(ErrorCode code, string fault) =>
        new(code, Elements[^1].Location(), $"The memory {Text("name") ?? Text("id")} {fault}");
}
