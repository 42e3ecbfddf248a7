#include "report.h"

static void put_text(const char *text)
{
    while (*text)
        put_byte((uint8_t)*text++);
}

uint16_t report_crc(const uint8_t *bytes, size_t length, const report_options *options)
{
    uint16_t crc = options->seed;
    for (size_t i = 0; i < length; i++) {
        crc ^= (uint16_t)(bytes[i] << 8);
        for (int bit = 0; bit < 8; bit++)
            crc = (uint16_t)(crc & 0x8000 ? (crc << 1) ^ 0x1021 : crc << 1);
    }

    put_text("CRC from C: ");
    for (int shift = 12; shift >= 0; shift -= 4)
        put_byte((uint8_t)"0123456789ABCDEF"[(crc >> shift) & 15]);
    if (options->ends_line)
        put_text("\r\n");
    return crc;
}
