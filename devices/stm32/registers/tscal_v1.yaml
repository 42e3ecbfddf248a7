block/TSCAL:
  description: Temperature sensor reading stored during manufacture
  items:
  - {name: TSCAL1, byte_offset: 0x0, bit_size: 16, access: Read, description: ADC result at this calibration point's temperature}
  - {name: TSCAL2, byte_offset: 0x22, bit_size: 16, access: Read, description: "Not a calibration value on these chips; read TSCAL1 of TS_CAL2"}
