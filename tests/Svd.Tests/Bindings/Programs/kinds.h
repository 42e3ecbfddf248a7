#pragma once
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/** @brief How a call went. */
typedef enum { FINE, BUSY = 2, BROKEN = 200 } Outcome;
enum level { LOW = -1, HIGH = 70000 };
enum { LOOSE = 5, HUGE_ONE = 0x80000000u };
typedef uint32_t tick_t;
typedef int (*combine_t)(int, int);

typedef struct point { float x, y; } point;

typedef struct {
    volatile uint32_t FLAGS; /*!< One bit for each pin */
    volatile const uint16_t LEVELS;
    volatile uint8_t LANES[2];
    uint32_t CRC;
} Port;

/* Only its use is volatile. */
typedef union { struct { uint32_t low : 4, high : 4; } bit; uint32_t whole; } Control;
struct unit { volatile Control control; };

struct packet {
    enum kind { SHORT_ONE, LONG_ONE } kind;
    union { uint16_t word; struct { uint8_t first, second; }; };
    const char *names[2];
    int16_t grid[2][3];
    int (*check)(const struct packet *);
    struct hidden *secret;
    bool string;
    uint32_t payload[];
};

#define PIN_5 ((uint16_t)0x0020)
#define PIN_6 ((uint16_t)(PIN_5 << 1)) /* The next */
#define ALL_BUT_5 (~(uint32_t)PIN_5)
#define SMALLEST (-9223372036854775807LL - 1)
#define HALF_RATE (BOARD_RATE / 2)
#define PORT_BYTES sizeof(Port)
#define GAIN 1.5f
#define LETTER 'A'
#define GREETING "h\303\251" "llo\0\n"
#define RAW_BYTES "\xFF"
#define USUAL_OUTCOME (BUSY)
#define PORT_BASE 0x40020000UL
#define PORTA ((Port *)(PORT_BASE + 0x400))
#define PORTA_FLAGS (PORTA->FLAGS)
#define CRC ((Port *)0x40023000)
#define NO_COMBINER ((combine_t)-1)

extern volatile uint32_t counter;
extern Port spare;
extern const int16_t table[3];
extern combine_t combiner;
static const int LIMIT = 12;

#define SPARE (&spare)
#define SPARE_FLAGS (spare.FLAGS)
#define TWICE_COUNTER (counter * 2)
#define ORIGIN ((point){ 1, 2 })
#define BUMP() do { counter++; } while (0)
#define BUMP_TWICE do { BUMP(); BUMP(); } while (0);
#define OLD_BUMP BUMP
#define TAKE() (counter--)
#define LARGER(a, b) ((a) > (b) ? (a) : (b))
#define SET_FLAG(port, bit) ((port)->FLAGS |= 1u << (bit))
#define MIRRORED(p) ((point){ (p).y, (p).x })

/**
 * @brief Adds a & b <as> numbers.
 * @param first One of them
 * @return Their sum
 */
int add(int first, int in);
#define add(a, b) ((a) + (b))
#define plus add

int sum(int count, ...);
bool is_odd(bool negate, uint64_t number);
Outcome worse(Outcome outcome);
point scaled(point p, double factor);
float through(point (*change)(point), const float pair[2]);
struct packet *sample(void);
int renamed(void) __asm__("real_name");
int get_counter(void);
void never_defined(void);

static inline tick_t later(tick_t now) { return now + LIMIT; }
static inline void needs_missing(void) { never_defined(); }
inline int doubled(int value) { return 2 * value; }
