using System.Runtime.CompilerServices;

namespace System;

// The compiler also calls these to copy and clear large structs.
internal static unsafe class SpanHelpers
{
    public static void Memmove(ref byte destination, ref byte source, nuint length)
    {
        bool backwards = Unsafe.AsPointer(ref destination) > Unsafe.AsPointer(ref source);
        for (nuint i = 0; i < length; i++)
        {
            int at = (int)(backwards ? length - 1 - i : i);
            Unsafe.Add(ref destination, at) = Unsafe.Add(ref source, at);
        }
    }

    public static void Fill(ref byte destination, byte value, nuint length)
    {
        for (nuint i = 0; i < length; i++)
        {
            Unsafe.Add(ref destination, (int)i) = value;
        }
    }

    public static void ClearWithoutReferences(ref byte destination, nuint length) => Fill(ref destination, 0, length);
}
