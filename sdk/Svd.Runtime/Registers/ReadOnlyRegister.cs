using System.Runtime.CompilerServices;
using Svd.CompilerServices;

namespace Svd;

/// <summary>A register that is only read.</summary>
public readonly struct ReadOnlyRegister<TValue>(nuint address) : IRegister<TValue>, IHandle<ReadOnlyRegister<TValue>>
    where TValue : unmanaged, IRegisterValue<TValue>
{
    /// <inheritdoc cref="IRegister{TValue}.Address"/>
    public nuint Address { get; } = address;

    int IRegister<TValue>.Bytes => TValue.Bytes;

    bool IRegister<TValue>.IsWriteOnly => false;

    /// <summary>Makes one read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TValue Read() => TValue.Load(Address);

    TValue IRegister<TValue>.FromBits(ulong bits) => ValueBits.ToValue<TValue>(bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    ReadOnlyRegister<TValue> IHandle<ReadOnlyRegister<TValue>>.At(nuint address) => new(address);
}
