#pragma once
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The CRC-16/CCITT of "123456789". */
#define CRC_OF_DIGITS ((uint16_t)0x29B1)

typedef struct {
    uint16_t seed;      /**< What the CRC starts from */
    bool ends_line : 1; /**< Whether a line break follows it */
} report_options;

static inline report_options report_defaults(void) { return (report_options){ .seed = CRC_SEED }; }

/* Written in C#. */
void put_byte(uint8_t value);

/* Prints the CRC-16/CCITT of the bytes, and returns it. */
uint16_t report_crc(const uint8_t *bytes, size_t length, const report_options *options);
