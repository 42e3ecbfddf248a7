// After reset, the chip runs from its 16 MHz internal oscillator.
const uint HalfSecond = 8_000_000;
const int Led = 5;

RCC.AHB1ENR.Modify(new() { GPIOAEN = true });
GPIOA.MODER.Modify(new() { MODER = { [Led] = Gpio.Mode.Output } });

for (int blink = 0; blink < 5; blink++)
{
    GPIOA.BSRR.Write(new() { BS = { [Led] = true } });
    SysTick.Delay(HalfSecond);
    GPIOA.BSRR.Write(new() { BR = { [Led] = true } });
    SysTick.Delay(HalfSecond);
}
