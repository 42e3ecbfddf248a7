#include <stdarg.h>
#include "lib.h"

volatile uint32_t counter = 10;
Port spare = { .LEVELS = 9 };
const int16_t table[3] = { -1, -2, -3 };
combine_t combiner = add;

int(add)(int first, int second) { return first + second; }

int sum(int count, ...)
{
    va_list numbers;
    va_start(numbers, count);
    int total = 0;
    while (count-- > 0)
        total += va_arg(numbers, int);
    va_end(numbers);
    return total;
}

bool is_odd(bool negate, uint64_t number) { return (number >> 32 & 1) != negate; }

Outcome worse(Outcome outcome) { return outcome == FINE ? BUSY : BROKEN; }

point scaled(point p, double factor) { return (point){ p.x * factor, p.y * factor }; }

float through(point (*change)(point), const float pair[2])
{
    point changed = change((point){ pair[0], pair[1] });
    return changed.x - changed.y;
}

static int check(const struct packet *packet) { return packet->grid[1][2] + packet->second + packet->payload[1]; }

struct packet *sample(void)
{
    static struct packet packet = {
        LONG_ONE, { 0x1234 }, { "a", "b" }, { { 1, 2, 3 }, { 4, 5, 6 } }, check, 0, true, { 7, 8 },
    };
    return &packet;
}

int real_name(void) { return 42; }

int get_counter(void) { return counter; }
