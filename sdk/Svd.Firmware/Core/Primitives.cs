using System.Runtime.CompilerServices;

namespace System;

public struct Void;

public readonly struct Boolean : IEquatable<bool>
{
    public bool Equals(bool other) => this == other;
}

public readonly struct Char : IEquatable<char>
{
    public bool Equals(char other) => this == other;
}

public readonly struct SByte : IEquatable<sbyte>
{
    public bool Equals(sbyte other) => this == other;
}

public readonly struct Byte : IEquatable<byte>
{
    public bool Equals(byte other) => this == other;
}

public readonly struct Int16 : IEquatable<short>
{
    public bool Equals(short other) => this == other;
}

public readonly struct UInt16 : IEquatable<ushort>
{
    public bool Equals(ushort other) => this == other;
}

public readonly struct Int32 : IEquatable<int>
{
    public bool Equals(int other) => this == other;
}

public readonly struct UInt32 : IEquatable<uint>
{
    public bool Equals(uint other) => this == other;
}

public readonly struct Int64 : IEquatable<long>
{
    public const long MaxValue = 0x7FFF_FFFF_FFFF_FFFF;

    public bool Equals(long other) => this == other;
}

public readonly struct UInt64 : IEquatable<ulong>
{
    public const ulong MaxValue = 0xFFFF_FFFF_FFFF_FFFF;

    public bool Equals(ulong other) => this == other;
}

public struct Single;

public struct Double;

public unsafe struct IntPtr
{
    public static int Size => sizeof(nint);
}

public unsafe struct UIntPtr
{
    public static int Size => sizeof(nuint);
}

public abstract class ValueType;

public abstract class Enum : ValueType
{
    // The compiler expands this, without the boxes.
    [Intrinsic]
    [MethodImpl(MethodImplOptions.InternalCall)]
    public extern bool HasFlag(Enum flag);
}
