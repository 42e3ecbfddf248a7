namespace Svd.Bindings;

/// <summary>A C type that C# can name.</summary>
internal abstract class BoundType
{
    /// <summary>In bytes.</summary>
    public abstract long Size { get; }

    /// <summary>What C# gives a variable of it.</summary>
    public virtual int Alignment => (int)Size;

    /// <summary>How a shim takes or returns it.</summary>
    public virtual string ShimSpelling => "void *";

    /// <summary>Without a qualifier, for use within the namespace.</summary>
    public abstract string Spell(string qualifier = "");
}

/// <summary>A number, a bool or void.</summary>
internal sealed class ScalarType(string keyword, string cSpelling, long size, bool isSigned) : BoundType
{
    public static ScalarType Void { get; } = new("void", "void", 0, isSigned: false);

    public string Keyword => keyword;

    /// <summary>In C. A plain <c>char</c> is a <c>byte</c> either way.</summary>
    public bool IsSigned => isSigned;

    public bool IsFloat => keyword is "float" or "double";

    public bool IsBool => keyword == "bool";

    public override long Size => size;

    public override string ShimSpelling => cSpelling;

    public ScalarType Renamed(string other) => new(other, cSpelling, size, isSigned);

    public override string Spell(string qualifier = "") => keyword;
}

internal sealed class DataPointer(BoundType target, long size) : BoundType
{
    public override long Size => size;

    public override string Spell(string qualifier = "") => $"{target.Spell(qualifier)}*";
}

internal sealed class FunctionPointer(BoundType result, BoundType[] parameters, long size) : BoundType
{
    public override long Size => size;

    // An UnmanagedCallersOnly method cannot have a bool.
    public override string Spell(string qualifier = "")
    {
        IEnumerable<string> types = parameters
            .Append(result)
            .Select(type => type is ScalarType { IsBool: true } ? "byte" : type.Spell(qualifier));
        return $"delegate* unmanaged<{string.Join(", ", types)}>";
    }
}

/// <summary>Only a member is one. Anywhere else, an array is a pointer to its first element.</summary>
internal sealed class ArrayType(BoundType element, long length) : BoundType
{
    public BoundType Element => element;

    /// <summary>0 for a flexible one.</summary>
    public long Length => length;

    public BoundType Innermost => element is ArrayType inner ? inner.Innermost : element;

    public override long Size => element.Size * length;

    public override int Alignment => element.Alignment;

    public override string Spell(string qualifier = "") => Innermost.Spell(qualifier);
}

/// <summary>One that gets a declaration in the namespace.</summary>
internal abstract class DeclaredType : BoundType
{
    public required string Name { get; init; }

    /// <summary>Null where C has no way to name it.</summary>
    public required string? CSpelling { get; init; }

    public required Doc Doc { get; init; }

    public required SourceLocation Location { get; init; }

    public override string Spell(string qualifier = "") => qualifier + Names.OfType(Name);
}

internal sealed record Enumerator(string CName, Int128 Value, Doc Doc, SourceLocation Location);

internal sealed class EnumType(ScalarType underlying, IReadOnlyList<Enumerator> enumerators) : DeclaredType
{
    public ScalarType Underlying => underlying;

    public IReadOnlyList<Enumerator> Enumerators => enumerators;

    public override long Size => underlying.Size;

    public override string ShimSpelling => underlying.ShimSpelling;
}

/// <summary>Of a struct or union, also one that lies in an anonymous one.</summary>
/// <param name="CName">Its name.</param>
/// <param name="Type">For a bit field, what it is declared as.</param>
/// <param name="Offset">In bytes; for a bit field, of the first that is accessed.</param>
/// <param name="Doc">Its comment.</param>
/// <param name="Location">Its line.</param>
internal sealed record Member(string CName, BoundType Type, long Offset, Doc Doc, SourceLocation Location)
{
    public bool IsVolatile { get; init; }

    public bool IsConst { get; init; }

    /// <summary>From the start of the struct.</summary>
    public (long First, int Width)? Bits { get; init; }

    /// <summary>How many bytes an access to a bit field touches.</summary>
    public int AccessBytes { get; init; }

    public bool IsFlexible => Type is ArrayType { Size: 0 };
}

/// <summary>A struct or a union. One without a size is known only through pointers.</summary>
internal sealed class RecordType(long size, int cAlignment) : DeclaredType
{
    public const int LargestAlignment = 8;

    public List<Member> Members { get; } = [];

    public int CAlignment => cAlignment;

    public override long Size => size;

    /// <summary>A typedef can ask for an alignment that is no divisor of the size.</summary>
    public override int Alignment => (int)Math.Min(Math.Min(cAlignment, LargestAlignment), size & -size);
}
