using System.Runtime.CompilerServices;

namespace Svd.CompilerServices;

/// <summary>For bindings of C headers: volatile members and bit fields.</summary>
public static unsafe class NativeAccess
{
    /// <summary>A byte of a struct. Nothing is read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref byte At<T>(in T owner, int offset)
        where T : unmanaged => ref Unsafe.Add(ref Unsafe.As<T, byte>(ref Unsafe.AsRef(in owner)), offset);

    /// <summary>Makes one read of the type's width, as C does for what is volatile.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Read<T>(ref byte place)
        where T : unmanaged => AccessMode.IsFirmware ? *(T*)Unsafe.AsPointer(ref place) : ReadOnDesktop<T>(ref place);

    /// <summary>Makes one write of the type's width.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Write<T>(ref byte place, T value)
        where T : unmanaged
    {
        if (AccessMode.IsFirmware)
        {
            *(T*)Unsafe.AsPointer(ref place) = value;
            return;
        }

        WriteOnDesktop(ref place, value);
    }

    /// <summary>Reads a bit field that lies in so many bytes: in one access, if they are 1, 2, 4 or 8.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong ReadBits(ref byte place, int bytes, int shift, int width)
    {
        ulong bits = bytes switch
        {
            1 => (ulong)Read<byte>(ref place) >> shift,
            2 => (ulong)Read<ushort>(ref place) >> shift,
            4 => Read<uint>(ref place) >> shift,
            8 => Read<ulong>(ref place) >> shift,
            _ => ReadBytes(ref place, bytes, shift),
        };
        return bits & Mask(width);
    }

    /// <inheritdoc cref="ReadBits"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long ReadSignedBits(ref byte place, int bytes, int shift, int width) =>
        (long)(ReadBits(ref place, bytes, shift, width) << (64 - width)) >> (64 - width);

    /// <summary>Reads those bytes, and writes them with the field changed. What does not fit is cut off.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void WriteBits(ref byte place, int bytes, int shift, int width, ulong value)
    {
        ulong kept = ~(Mask(width) << shift);
        ulong bits = (value & Mask(width)) << shift;
        switch (bytes)
        {
            case 1:
                Write(ref place, (byte)((Read<byte>(ref place) & kept) | bits));
                break;
            case 2:
                Write(ref place, (ushort)((Read<ushort>(ref place) & kept) | bits));
                break;
            case 4:
                Write(ref place, (uint)((Read<uint>(ref place) & kept) | bits));
                break;
            case 8:
                Write(ref place, (Read<ulong>(ref place) & kept) | bits);
                break;
            default:
                WriteBytes(ref place, shift, Mask(width), value);
                break;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mask(int width) => ulong.MaxValue >> (64 - width);

    /// <summary>In a packed struct, 64 bits can touch 9 bytes.</summary>
    private static ulong ReadBytes(ref byte place, int bytes, int shift)
    {
        ulong bits = (ulong)Read<byte>(ref place) >> shift;
        for (int index = 1; index < bytes; index++)
        {
            bits |= (ulong)Read<byte>(ref Unsafe.Add(ref place, index)) << ((8 * index) - shift);
        }

        return bits;
    }

    private static void WriteBytes(ref byte place, int shift, ulong mask, ulong value)
    {
        for (int index = 0; mask != 0; index++)
        {
            ref byte part = ref Unsafe.Add(ref place, index);
            Write(ref part, (byte)((Read<byte>(ref part) & ~(mask << shift)) | ((value & mask) << shift)));
            mask >>= 8 - shift;
            value >>= 8 - shift;
            shift = 0;
        }
    }

    /// <summary>A 64-bit process keeps nothing in its first 4 GB, so such an address is the chip's.</summary>
    private static bool IsOnBus(byte* address) =>
        !AccessMode.IsDirect && sizeof(nuint) == sizeof(ulong) && (ulong)address <= uint.MaxValue;

    private static bool IsRegister(byte* address, int width) =>
        IsOnBus(address) || (AccessMode.IsDirect && (nuint)address % (uint)width == 0);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static T ReadOnDesktop<T>(ref byte place)
        where T : unmanaged
    {
        fixed (byte* address = &place)
        {
            return IsRegister(address, sizeof(T)) ? Mmio.Read<T>((nuint)address) : Unsafe.ReadUnaligned<T>(address);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void WriteOnDesktop<T>(ref byte place, T value)
        where T : unmanaged
    {
        fixed (byte* address = &place)
        {
            if (IsRegister(address, sizeof(T)))
            {
                Mmio.Write((nuint)address, value);
                return;
            }

            Unsafe.WriteUnaligned(address, value);
        }
    }
}
