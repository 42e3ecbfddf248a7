namespace Svd.CompilerServices;

/// <summary>
/// For generated code: a register's value. It starts with a <see cref="Word32"/> or a <see cref="Word64"/>, and
/// makes its own accesses so that their width is settled before the compiler inlines anything.
/// </summary>
public interface IRegisterValue<TSelf>
    where TSelf : unmanaged, IRegisterValue<TSelf>
{
    /// <summary>The register's width in bytes.</summary>
    static virtual int Bytes => 4;

    /// <summary>The exact reset value, as raw bits.</summary>
    static abstract TSelf AtReset { get; }

    /// <summary>Reads the register.</summary>
    static abstract TSelf Load(nuint address);

    /// <summary>Writes this value's bits.</summary>
    void Store(nuint address);

    /// <summary>Reads the register and writes it back with this value's assigned fields.</summary>
    void Merge(nuint address);
}
