using System.Runtime.CompilerServices;
using Svd.CompilerServices;

namespace Svd;

/// <summary>A register that is only written.</summary>
public readonly struct WriteOnlyRegister<TValue>(nuint address) : IRegister<TValue>, IHandle<WriteOnlyRegister<TValue>>
    where TValue : unmanaged, IRegisterValue<TValue>
{
    /// <inheritdoc cref="IRegister{TValue}.Address"/>
    public nuint Address { get; } = address;

    int IRegister<TValue>.Bytes => TValue.Bytes;

    bool IRegister<TValue>.IsWriteOnly => true;

    /// <summary>Makes one write of the value's bits. With <c>new() { … }</c>, the other fields are at reset.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(TValue value) => value.Store(Address);

    /// <summary>Writes the reset value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reset() => TValue.AtReset.Store(Address);

    TValue IRegister<TValue>.FromBits(ulong bits) => ValueBits.ToValue<TValue>(bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    WriteOnlyRegister<TValue> IHandle<WriteOnlyRegister<TValue>>.At(nuint address) => new(address);
}
