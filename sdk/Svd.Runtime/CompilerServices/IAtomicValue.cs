namespace Svd.CompilerServices;

/// <summary>For generated code: the value of a register that has atomic aliases.</summary>
public interface IAtomicValue<TSelf> : IRegisterValue<TSelf>
    where TSelf : unmanaged, IAtomicValue<TSelf>
{
    /// <summary>Writes the ones that were asked for and the register's key, and nothing of its reset value.</summary>
    void StoreOnes(nuint address);
}
