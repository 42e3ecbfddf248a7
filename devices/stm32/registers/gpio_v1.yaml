block/GPIO:
  description: One port of up to 16 pins
  items:
  - {name: CR, byte_offset: 0x0, array: {len: 2, stride: 4}, fieldset: CR, reset_value: 0x44444444, description: "Pin setup: index 0 for pins 0-7, 1 for 8-15"}
  - {name: IDR, byte_offset: 0x8, fieldset: IDR, access: Read, reset_value: 0x0, description: Levels sampled at the pins}
  - {name: ODR, byte_offset: 0xC, fieldset: ODR, reset_value: 0x0, description: Levels that the output pins drive}
  - {name: BSRR, byte_offset: 0x10, fieldset: BSRR, access: Write, reset_value: 0x0, description: Drives chosen pins high or low in one atomic write}
  - {name: BRR, byte_offset: 0x14, fieldset: BRR, access: Write, reset_value: 0x0, description: Drives chosen pins low in one atomic write}
  - {name: LCKR, byte_offset: 0x18, fieldset: LCKR, reset_value: 0x0, description: "Freezes pin setups until reset, after a key sequence"}
fieldset/BRR:
  fields:
  - {name: BR, bit_offset: 0, bit_size: 1, array: {len: 16, stride: 1}, description: "1 clears the pin's ODR bit"}
fieldset/BSRR:
  fields:
  - {name: BS, bit_offset: 0, bit_size: 1, array: {len: 16, stride: 1}, description: "1 sets the pin's ODR bit; wins over BR"}
  - {name: BR, bit_offset: 16, bit_size: 1, array: {len: 16, stride: 1}, description: "1 clears the pin's ODR bit"}
fieldset/CR:
  fields:
  - {name: MODE, bit_offset: 0, bit_size: 2, array: {len: 8, stride: 4}, enum: MODE, description: "Makes the pin an input, or an output of some speed"}
  - {name: CNF_IN, bit_offset: 2, bit_size: 2, array: {len: 8, stride: 4}, enum: CNF_IN, description: "Kind of input, while MODE is Input; shares bits with CNF_OUT"}
  - {name: CNF_OUT, bit_offset: 2, bit_size: 2, array: {len: 8, stride: 4}, enum: CNF_OUT, description: "Kind of driver, while MODE is an output; shares bits with CNF_IN"}
fieldset/IDR:
  fields:
  - {name: IDR, bit_offset: 0, bit_size: 1, array: {len: 16, stride: 1}, enum: Level, description: Level seen at the pin}
fieldset/LCKR:
  fields:
  - {name: LCK, bit_offset: 0, bit_size: 1, array: {len: 16, stride: 1}, description: Includes the pin in the freeze}
  - {name: LCKK, bit_offset: 16, bit_size: 1, description: "Write 1, 0, 1, then read, to freeze; 1 once frozen"}
fieldset/ODR:
  fields:
  - {name: ODR, bit_offset: 0, bit_size: 1, array: {len: 16, stride: 1}, enum: Level, description: "Level driven; for a pulled input, 1 pulls up, 0 down"}
enum/CNF_IN:
  description: Kinds of input
  bit_size: 2
  variants:
  - {name: Analog, value: 0, description: "Digital input cut off, for ADC or DAC use"}
  - {name: Floating, value: 1, description: Digital input with no pull resistor}
  - {name: Pull, value: 2, description: "Digital input with a resistor; ODR picks up or down"}
enum/CNF_OUT:
  description: Kinds of output driver
  bit_size: 2
  variants:
  - {name: PushPull, value: 0, description: Drives both high and low}
  - {name: OpenDrain, value: 1, description: "Drives low only, floats for high"}
  - {name: AltPushPull, value: 2, description: A peripheral drives both high and low}
  - {name: AltOpenDrain, value: 3, description: A peripheral drives low only}
enum/Level:
  description: Level of a pin
  bit_size: 1
  variants:
  - {name: Low, value: 0, description: At ground}
  - {name: High, value: 1, description: At the supply}
enum/MODE:
  description: Pin direction and edge speed
  bit_size: 2
  variants:
  - {name: Input, value: 0, description: "Output driver off; the pin is only read"}
  - {name: Output10Mhz, value: 1, description: Output with edges fit for 10 MHz}
  - {name: Output2Mhz, value: 2, description: Output with edges fit for 2 MHz}
  - {name: Output50Mhz, value: 3, description: Output with edges fit for 50 MHz}
