namespace Svd;

/// <summary>A register of any access whose value is a <typeparamref name="TValue"/>.</summary>
public interface IRegister<TValue>
    where TValue : unmanaged
{
    /// <summary>The register's address.</summary>
    nuint Address { get; }

    internal int Bytes { get; }

    internal bool IsWriteOnly { get; }

    internal TValue FromBits(ulong bits);
}
