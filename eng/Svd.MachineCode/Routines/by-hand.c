typedef unsigned int u32;

#define REG(address) (*(volatile u32 *)(address))

void enable_clocks(void)
{
    REG(0x40023830) |= 0x400001;
    REG(0x40023844) |= 0x10;
}

void start_usart(void)
{
    REG(0x40011008) = 0x8B;
    REG(0x4001100C) = 0x200C;
}

void send(u32 usart, unsigned char data)
{
    while (!(REG(usart) & 0x80)) { }
    REG(usart + 4) = data;
}

int receive(u32 usart) { return (REG(usart) & 0x20) ? (int)(REG(usart + 4) & 0x1FF) : -1; }

void send_all(unsigned char *data, int count)
{
    for (int i = 0; i < count; i++) {
        while (!(REG(0x40011000) & 0x80)) { }
        REG(0x40011004) = data[i];
    }
}

void acknowledge(u32 usart) { REG(usart) = (REG(usart) | 0x20) & ~0x40u; }

void route_pins(void) { REG(0x40020000) = (REG(0x40020000) & ~0x3C0000u) | 0x280000; }

void set_baud(u32 usart, u32 divider) { REG(usart + 8) = (((divider >> 4) & 0xFFF) << 4) | (divider & 0xF); }

void toggle(void)
{
    if (REG(0x40020010) & 0x20)
        REG(0x40020018) = 0x200000;
    else
        REG(0x40020018) = 0x20;
}

void start_dma(int index, u32 memory, unsigned short count)
{
    u32 stream = 0x40026410 + index * 0x18;
    REG(stream + 8) = 0x40011004;
    REG(stream + 12) = memory;
    REG(stream + 4) = count;
    REG(stream) |= 1;
}
