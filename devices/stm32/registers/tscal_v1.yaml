block/TSCAL:
  description: Temperature sensor reading stored during manufacture
  items:
  - {name: TSCAL1, byte_offset: 0x0, bit_size: 16, access: Read, description: ADC result at this calibration point's temperature}
