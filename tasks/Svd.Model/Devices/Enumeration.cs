namespace Svd.Model;

/// <summary>Names for the values of a field.</summary>
public sealed class Enumeration
{
    internal Enumeration(string? name, IEnumerable<EnumerationMember> members)
    {
        Name = name;
        EnumerationMember[] given = [.. members];
        Members = given.Ascends(member => member.Value)
            ? given
            : [.. given.OrderBy(member => member.Value).ThenBy(member => member.Name, NaturalOrder.Instance)];
    }

    /// <summary>The name that the description gives it.</summary>
    public string? Name { get; }

    /// <summary>The description, on one line.</summary>
    public string? Description { get; internal init; }

    /// <summary>The members, by value.</summary>
    public IReadOnlyList<EnumerationMember> Members { get; }

    /// <summary>
    /// The member that names a value: an exact one, else one whose don't-care bits cover it, else the default.
    /// </summary>
    public EnumerationMember? Find(ulong value) =>
        Members.FirstOrDefault(member => member.Value == value && member.DontCare == 0)
        ?? Members.FirstOrDefault(member => member.Value == (value & ~member.DontCare))
        ?? Members.FirstOrDefault(member => member.IsDefault);
}

/// <summary>One named value.</summary>
public sealed record EnumerationMember
{
    internal EnumerationMember(string name, ulong value)
    {
        Name = name;
        Value = value;
    }

    /// <summary>The data sheet's name.</summary>
    public string Name { get; }

    /// <summary>
    /// The value. A default that has none of its own takes the lowest one that no other member names.
    /// </summary>
    public ulong Value { get; internal init; }

    /// <summary>Bits that may be anything. They are 0 in <see cref="Value"/>.</summary>
    public ulong DontCare { get; internal init; }

    /// <summary>Whether it also names every value that no other member does.</summary>
    public bool IsDefault { get; internal init; }

    /// <summary>The description, on one line.</summary>
    public string? Description { get; internal init; }
}
