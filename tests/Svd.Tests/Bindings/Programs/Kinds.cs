using Lib;
using static Lib.Native;

/// <summary>Uses all of kinds.h, and prints each line that does not hold.</summary>
internal static unsafe class Program
{
    private static void Main()
    {
        Constants();
        Globals();
        Functions();
        Structs();
        Console.Write("done");
    }

    private static void Constants()
    {
        const ushort pins = PIN_5 | PIN_6;
        const Outcome usual = USUAL_OUTCOME;
        const float gain = GAIN;
        Holds(pins == 0x60 && ALL_BUT_5 == 0xFFFF_FFDF && SMALLEST == long.MinValue && LETTER == 'A');
        Holds(HALF_RATE == 4_000_000 && PORT_BYTES == sizeof(Port) && gain == 1.5f && LIMIT == 12);
        Holds(usual == Outcome.BUSY && (int)LOW == -1 && LOOSE == 5 && HUGE_ONE == 0x8000_0000);
        Holds(GREETING.SequenceEqual("héllo\0\n"u8) && RAW_BYTES[0] == 0xFF);
        Holds(PORTA->Address == 0x4002_0400 && (nuint)PORTA_FLAGS_Pointer == 0x4002_0400 && (nint)NO_COMBINER == -1);
    }

    private static void Globals()
    {
        BUMP();
        BUMP_TWICE();
        OLD_BUMP();
        Holds(TAKE() == 14 && counter_ == 13 && TWICE_COUNTER() == 26);
        counter_ = 3;
        Holds(get_counter() == 3 && table[2] == -3 && combiner(2, 3) == 5 && ORIGIN.y == 2);

        SET_FLAG(SPARE, 4);
        SPARE_FLAGS |= 1;
        spare.LANES[1] = 7;
        Holds(spare.FLAGS == 0x11 && SPARE->LEVELS == 9 && spare_Pointer->LANES_Pointer[1] == 7);
    }

    private static void Functions()
    {
        tick_t now = later(30);
        combine_t combine = combiner;
        Holds(now == 42 && doubled(4) == 8 && renamed() == 42 && combine(1, 1) == 2);
        Holds(add(first: 1, @in: 2) == 3 && plus(4, 5) == 9 && sum(2, 20, 22) == 42);
        Holds(is_odd(false, 1UL << 32) && !is_odd(true, 1UL << 32) && worse(BUSY) == BROKEN);
        Holds(LARGER(3, 4) == 4 && LARGER(2.5f, 1f) == 2.5f && MIRRORED(ORIGIN).x == 2);

        float* pair = stackalloc[] { 1f, 5f };
        Holds(scaled(ORIGIN, 2.5).y == 5 && through(&Stretch, pair) == 5);
    }

    private static void Structs()
    {
        packet* first = sample();
        Holds(first->kind == LONG_ONE && first->first == 0x34 && *first->names[1] == 'b' && first->@string);
        first->grid[1][2] = 100;
        first->second = 20;
        first->payload[1] = 3;
        Holds(first->check(first) == 123 && first->secret is null && first->payload[0] == 7);

        unit unit = default;
        unit.control.bit.high = 0x1A;
        Holds(unit.control.whole == 0xA0);
    }

    [UnmanagedCallersOnly]
    private static point Stretch(point p) => new() { x = 10 * p.x, y = p.y };

    private static void Holds(bool claim, [CallerLineNumber] int line = 0)
    {
        if (!claim)
        {
            Console.WriteLine($"Line {line}");
        }
    }
}
