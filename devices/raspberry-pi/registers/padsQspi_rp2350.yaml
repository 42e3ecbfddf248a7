atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/PADS_QSPI:
  description: Electrical settings of the flash pins
  items:
  - {name: VOLTAGE_SELECT, byte_offset: 0x0, fieldset: VOLTAGE_SELECT, reset_value: 0x0, description: The supply that all these pads expect}
  - {name: GPIO_QSPI_SCLK, byte_offset: 0x4, fieldset: PAD, reset_value: 0x156, description: The pad of the flash clock}
  - {name: GPIO_QSPI_SD, byte_offset: 0x8, array: {len: 4, stride: 4}, fieldset: PAD, reset_value: 0x156, description: The pads of the flash data lines}
  - {name: GPIO_QSPI_SS, byte_offset: 0x18, fieldset: PAD, reset_value: 0x15A, description: The pad of the flash select}
fieldset/VOLTAGE_SELECT:
  fields:
  - {name: VOLTAGE_SELECT, bit_offset: 0, bit_size: 1, enum: Voltage, description: The supply that all these pads expect}
fieldset/PAD:
  fields:
  - {name: SLEWFAST, bit_offset: 0, bit_size: 1, description: Makes edges steeper}
  - {name: SCHMITT, bit_offset: 1, bit_size: 1, description: Gives the input hysteresis}
  - {name: PDE, bit_offset: 2, bit_size: 1, description: Pulls the pin low}
  - {name: PUE, bit_offset: 3, bit_size: 1, description: Pulls the pin high}
  - {name: DRIVE, bit_offset: 4, bit_size: 2, enum: DRIVE, description: How much current the output gives}
  - {name: IE, bit_offset: 6, bit_size: 1, description: Lets the pin be read}
  - {name: OD, bit_offset: 7, bit_size: 1, description: "Keeps the pin from being driven, whatever its function wants"}
  - {name: ISO, bit_offset: 8, bit_size: 1, description: Freezes the pad as it is; clear it once the pin is set up}
enum/Voltage:
  bit_size: 1
  variants:
  - {name: "3V3", value: 0, description: "2.5 to 3.3 V"}
  - {name: "1V8", value: 1, description: "1.8 V"}
enum/DRIVE:
  bit_size: 2
  variants:
  - {name: "2MA", value: 0, description: "2 mA"}
  - {name: "4MA", value: 1, description: "4 mA"}
  - {name: "8MA", value: 2, description: "8 mA"}
  - {name: "12MA", value: 3, description: "12 mA"}
