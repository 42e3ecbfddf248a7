namespace Svd.Model;

/// <summary>Which accesses a list of named values is for.</summary>
public enum EnumUsage
{
    /// <summary>Reading and writing.</summary>
    ReadWrite,

    /// <summary>Reading.</summary>
    Read,

    /// <summary>Writing.</summary>
    Write,
}
