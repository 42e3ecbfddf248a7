block/GPIO:
  description: One port of up to 16 pins
  items:
  - {name: MODER, byte_offset: 0x0, fieldset: MODER, reset_value: 0x0, description: "Role of each pin. Reset value varies by port and chip, so use Modify"}
  - {name: OTYPER, byte_offset: 0x4, fieldset: OTYPER, reset_value: 0x0, description: "Push-pull or open-drain, for each pin"}
  - {name: OSPEEDR, byte_offset: 0x8, fieldset: OSPEEDR, reset_value: 0x0, description: Edge speed of each pin. Debug pins on ports A and B may reset nonzero}
  - {name: PUPDR, byte_offset: 0xC, fieldset: PUPDR, reset_value: 0x0, description: Pull resistor of each pin. Debug pins on ports A and B reset nonzero}
  - {name: IDR, byte_offset: 0x10, fieldset: IDR, access: Read, reset_value: 0x0, description: Levels sampled at the pins}
  - {name: ODR, byte_offset: 0x14, fieldset: ODR, reset_value: 0x0, description: Levels that the output pins drive}
  - {name: BSRR, byte_offset: 0x18, fieldset: BSRR, access: Write, reset_value: 0x0, description: Drives chosen pins high or low in one atomic write}
  - {name: LCKR, byte_offset: 0x1C, fieldset: LCKR, reset_value: 0x0, description: "Freezes pin setups until reset, after a key sequence"}
  - {name: AFR, byte_offset: 0x20, array: {len: 2, stride: 4}, fieldset: AFR, reset_value: 0x0, description: "Routes pins to peripherals: index 0 for pins 0-7, 1 for 8-15"}
  - {name: BRR, byte_offset: 0x28, fieldset: BRR, access: Write, reset_value: 0x0, description: Write 1 to drive a pin low}
  - {name: HSLVR, byte_offset: 0x2C, fieldset: HSLVR, reset_value: 0x0, description: "Speeds up pins on a low supply; above 2.7 V it can destroy them"}
  - {name: SECCFGR, byte_offset: 0x30, fieldset: SECCFGR, description: "Pins that only secure code can set up; resets as TrustZone is on or off"}
fieldset/AFR:
  fields:
  - {name: AFR, bit_offset: 0, bit_size: 4, array: {len: 8, stride: 4}, description: AF number (0-15) that the pin takes in Alternate mode}
fieldset/BRR:
  fields:
  - {name: BR, bit_offset: 0, bit_size: 1, array: {len: 16, stride: 1}, description: "1 drives the pin low"}
fieldset/BSRR:
  fields:
  - {name: BS, bit_offset: 0, bit_size: 1, array: {len: 16, stride: 1}, description: "1 sets the pin's ODR bit; wins over BR"}
  - {name: BR, bit_offset: 16, bit_size: 1, array: {len: 16, stride: 1}, description: "1 clears the pin's ODR bit"}
fieldset/HSLVR:
  fields:
  - {name: HSLV, bit_offset: 0, bit_size: 1, array: {len: 16, stride: 1}, description: Tunes the pin for a low supply}
fieldset/IDR:
  fields:
  - {name: IDR, bit_offset: 0, bit_size: 1, array: {len: 16, stride: 1}, enum: Level, description: Level seen at the pin}
fieldset/LCKR:
  fields:
  - {name: LCK, bit_offset: 0, bit_size: 1, array: {len: 16, stride: 1}, description: Includes the pin in the freeze}
  - {name: LCKK, bit_offset: 16, bit_size: 1, description: "Write 1, 0, 1, then read, to freeze; 1 once frozen"}
fieldset/MODER:
  fields:
  - {name: MODER, bit_offset: 0, bit_size: 2, array: {len: 16, stride: 2}, enum: Mode, description: What the pin is used as}
fieldset/ODR:
  fields:
  - {name: ODR, bit_offset: 0, bit_size: 1, array: {len: 16, stride: 1}, enum: Level, description: Level that the pin drives as an output}
fieldset/OSPEEDR:
  fields:
  - {name: OSPEEDR, bit_offset: 0, bit_size: 2, array: {len: 16, stride: 2}, enum: Speed, description: How fast the pin's output edges are}
fieldset/OTYPER:
  fields:
  - {name: OT, bit_offset: 0, bit_size: 1, array: {len: 16, stride: 1}, enum: OutputType, description: Kind of driver on the pin}
fieldset/PUPDR:
  fields:
  - {name: PUPDR, bit_offset: 0, bit_size: 2, array: {len: 16, stride: 2}, enum: Pull, description: Weak resistor applied to the pin}
fieldset/SECCFGR:
  fields:
  - {name: SEC, bit_offset: 0, bit_size: 1, array: {len: 16, stride: 1}, description: Keeps the pin to secure code}
enum/Level:
  description: Level of a pin
  bit_size: 1
  variants:
  - {name: Low, value: 0, description: At ground}
  - {name: High, value: 1, description: At the supply}
enum/Mode:
  description: Roles of a pin
  bit_size: 2
  variants:
  - {name: Input, value: 0, description: "Output driver off; the pin is only read"}
  - {name: Output, value: 1, description: Driven from ODR}
  - {name: Alternate, value: 2, description: Handed to the peripheral that AFR picks}
  - {name: Analog, value: 3, description: "Digital input cut off, for ADC or DAC use"}
enum/Speed:
  description: Output slew rates
  bit_size: 2
  variants:
  - {name: LowSpeed, value: 0, description: "Slowest edges, least noise"}
  - {name: MediumSpeed, value: 1, description: Second-slowest edges}
  - {name: HighSpeed, value: 2, description: Second-fastest edges}
  - {name: VeryHighSpeed, value: 3, description: "Fastest edges, most noise"}
enum/OutputType:
  description: Kinds of output driver
  bit_size: 1
  variants:
  - {name: PushPull, value: 0, description: Drives both high and low}
  - {name: OpenDrain, value: 1, description: "Drives low only, floats for high"}
enum/Pull:
  description: Pull resistor choices
  bit_size: 2
  variants:
  - {name: Floating, value: 0, description: No resistor}
  - {name: PullUp, value: 1, description: Weak resistor to the supply}
  - {name: PullDown, value: 2, description: Weak resistor to ground}
