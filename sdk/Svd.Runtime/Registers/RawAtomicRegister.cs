using System.Runtime.CompilerServices;
using Svd.CompilerServices;

namespace Svd;

/// <summary>A <see cref="RawRegister{TValue}"/> whose bits can also be set, cleared and toggled without a read.</summary>
public readonly struct RawAtomicRegister<TValue>(nuint address, TValue reset, AliasOffsets aliases)
    : IRegister<TValue>,
        IHandle<RawAtomicRegister<TValue>>
    where TValue : unmanaged
{
    /// <inheritdoc cref="IRegister{TValue}.Address"/>
    public nuint Address { get; } = address;

    int IRegister<TValue>.Bytes => Unsafe.SizeOf<TValue>();

    bool IRegister<TValue>.IsWriteOnly => false;

    private RawRegister<TValue> Plain
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Address, reset);
    }

    /// <summary>The same register, for code that needs no aliases.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator RawRegister<TValue>(RawAtomicRegister<TValue> register) => register.Plain;

    /// <summary>Makes one write, and no read, that sets the bits that are 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetBits(TValue bits) => Mmio.Write(Address + aliases.Set, bits);

    /// <summary>Makes one write, and no read, that clears the bits that are 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ClearBits(TValue bits) => Mmio.Write(Address + aliases.Clear, bits);

    /// <summary>Makes one write, and no read, that inverts the bits that are 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ToggleBits(TValue bits) => Mmio.Write(Address + aliases.Toggle, bits);

    /// <inheritdoc cref="RawRegister{TValue}.Read"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TValue Read() => Plain.Read();

    /// <inheritdoc cref="RawRegister{TValue}.Write"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(TValue value) => Plain.Write(value);

    /// <inheritdoc cref="RawRegister{TValue}.Reset"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reset() => Plain.Reset();

    /// <inheritdoc cref="RawRegister{TValue}.Read8"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public byte Read8(int part = 0) => Plain.Read8(part);

    /// <inheritdoc cref="RawRegister{TValue}.Read16"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ushort Read16(int part = 0) => Plain.Read16(part);

    /// <inheritdoc cref="RawRegister{TValue}.Read32"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Read32(int part = 0) => Plain.Read32(part);

    /// <inheritdoc cref="RawRegister{TValue}.Write8"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write8(byte value, int part = 0) => Plain.Write8(value, part);

    /// <inheritdoc cref="RawRegister{TValue}.Write16"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write16(ushort value, int part = 0) => Plain.Write16(value, part);

    /// <inheritdoc cref="RawRegister{TValue}.Write32"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write32(uint value, int part = 0) => Plain.Write32(value, part);

    TValue IRegister<TValue>.FromBits(ulong bits) => ValueBits.ToScalar<TValue>(bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    RawAtomicRegister<TValue> IHandle<RawAtomicRegister<TValue>>.At(nuint address) => new(address, reset, aliases);
}
