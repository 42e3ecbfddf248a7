#pragma once
#include <stdint.h>

/* Written in C#. */
void put_byte(uint8_t value);

/* Prints the CRC-16/CCITT of the bytes, and returns it. */
uint32_t report_crc(const uint8_t *bytes, int32_t length);
