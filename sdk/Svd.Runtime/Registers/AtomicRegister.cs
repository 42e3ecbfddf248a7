using System.Runtime.CompilerServices;
using Svd.CompilerServices;

namespace Svd;

/// <summary>A <see cref="Register{TValue}"/> whose bits can also be set, cleared and toggled without a read.</summary>
public readonly struct AtomicRegister<TValue>(nuint address, AliasOffsets aliases)
    : IRegister<TValue>,
        IHandle<AtomicRegister<TValue>>
    where TValue : unmanaged, IAtomicValue<TValue>
{
    /// <inheritdoc cref="IRegister{TValue}.Address"/>
    public nuint Address { get; } = address;

    int IRegister<TValue>.Bytes => TValue.Bytes;

    bool IRegister<TValue>.IsWriteOnly => false;

    private Register<TValue> Plain
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Address);
    }

    /// <summary>The same register, for code that needs no aliases.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Register<TValue>(AtomicRegister<TValue> register) => register.Plain;

    /// <summary>Makes one write, and no read, that sets the bits assigned 1 or <c>true</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetBits(TValue bits) => bits.StoreOnes(Address + aliases.Set);

    /// <summary>Makes one write, and no read, that clears the bits assigned 1 or <c>true</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ClearBits(TValue bits) => bits.StoreOnes(Address + aliases.Clear);

    /// <summary>Makes one write, and no read, that inverts the bits assigned 1 or <c>true</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ToggleBits(TValue bits) => bits.StoreOnes(Address + aliases.Toggle);

    /// <inheritdoc cref="Register{TValue}.Read"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TValue Read() => Plain.Read();

    /// <inheritdoc cref="Register{TValue}.Write"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(TValue value) => Plain.Write(value);

    /// <inheritdoc cref="Register{TValue}.Modify"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Modify(TValue value) => Plain.Modify(value);

    /// <inheritdoc cref="Register{TValue}.Reset"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reset() => Plain.Reset();

    /// <inheritdoc cref="Register{TValue}.Read8"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public byte Read8(int part = 0) => Plain.Read8(part);

    /// <inheritdoc cref="Register{TValue}.Read16"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ushort Read16(int part = 0) => Plain.Read16(part);

    /// <inheritdoc cref="Register{TValue}.Read32"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Read32(int part = 0) => Plain.Read32(part);

    /// <inheritdoc cref="Register{TValue}.Write8"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write8(byte value, int part = 0) => Plain.Write8(value, part);

    /// <inheritdoc cref="Register{TValue}.Write16"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write16(ushort value, int part = 0) => Plain.Write16(value, part);

    /// <inheritdoc cref="Register{TValue}.Write32"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write32(uint value, int part = 0) => Plain.Write32(value, part);

    TValue IRegister<TValue>.FromBits(ulong bits) => ValueBits.ToValue<TValue>(bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    AtomicRegister<TValue> IHandle<AtomicRegister<TValue>>.At(nuint address) => new(address, aliases);
}
