namespace Svd.Model;

/// <summary>What software may do with a register or field.</summary>
public enum Access
{
    /// <summary>Read and write.</summary>
    ReadWrite,

    /// <summary>Read only.</summary>
    ReadOnly,

    /// <summary>Write only.</summary>
    WriteOnly,

    /// <summary>Write only; the first write after reset counts.</summary>
    WriteOnce,

    /// <summary>Read and write; the first write after reset counts.</summary>
    ReadWriteOnce,
}

internal static class AccessExtensions
{
    public static bool CanRead(this Access access) => access is not (Access.WriteOnly or Access.WriteOnce);

    public static bool CanWrite(this Access access) => access != Access.ReadOnly;

    public static string Word(this Access access) => Vocabulary.Access.Words[(int)access];
}
