block/DAC:
  description: Two-channel 12-bit analog output
  items:
  - {name: CR, byte_offset: 0x0, fieldset: CR, reset_value: 0x0, description: "Enable, trigger, waveform and DMA settings of each channel"}
  - {name: SWTRIGR, byte_offset: 0x4, fieldset: SWTRIGR, access: Write, reset_value: 0x0, description: Write 1 to trigger a channel from software}
  - {name: DHR12R, byte_offset: 0x8, array: {len: 2, stride: 12}, fieldset: DHR12R, reset_value: 0x0, description: "Next sample of one channel, in bits 11 to 0"}
  - {name: DHR12L, byte_offset: 0xC, array: {len: 2, stride: 12}, fieldset: DHR12L, reset_value: 0x0, description: "Next sample of one channel, in bits 15 to 4"}
  - {name: DHR8R, byte_offset: 0x10, array: {len: 2, stride: 12}, fieldset: DHR8R, reset_value: 0x0, description: "Next sample of one channel, as 8 bits"}
  - {name: DHR12RD, byte_offset: 0x20, fieldset: DHR12RD, reset_value: 0x0, description: "Next samples of both channels, low in each half-word"}
  - {name: DHR12LD, byte_offset: 0x24, fieldset: DHR12LD, reset_value: 0x0, description: "Next samples of both channels, high in each half-word"}
  - {name: DHR8RD, byte_offset: 0x28, fieldset: DHR8RD, reset_value: 0x0, description: "Next samples of both channels, one byte each"}
  - {name: DOR, byte_offset: 0x2C, array: {len: 2, stride: 4}, fieldset: DOR, access: Read, reset_value: 0x0, description: Code that one channel is now converting}
  - {name: SR, byte_offset: 0x34, fieldset: SR, reset_value: 0x0, description: "Underrun, calibration and busy flags of each channel"}
  - {name: CCR, byte_offset: 0x38, fieldset: CCR, reset_value: 0x0, description: "Offset trim of each output buffer, preset at the factory"}
  - {name: MCR, byte_offset: 0x3C, fieldset: MCR, reset_value: 0x0, description: "Buffer, pin connection and sample-and-hold choice of each channel"}
  - {name: SHSR, byte_offset: 0x40, array: {len: 2, stride: 4}, fieldset: SHSR, reset_value: 0x0, description: How long one channel charges its hold capacitor}
  - {name: SHHR, byte_offset: 0x48, fieldset: SHHR, reset_value: 0x10001, description: How long each channel holds between refreshes}
  - {name: SHRR, byte_offset: 0x4C, fieldset: SHRR, reset_value: 0x10001, description: How long each channel's refresh lasts}
fieldset/CCR:
  fields:
  - {name: OTRIM, bit_offset: 0, bit_size: 5, array: {len: 2, stride: 16}}
fieldset/CR:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1, array: {len: 2, stride: 16}}
  - {name: TEN, bit_offset: 1, bit_size: 1, array: {len: 2, stride: 16}}
  - {name: TSEL, bit_offset: 2, bit_size: 4, array: {len: 2, stride: 16}}
  - {name: WAVE, bit_offset: 6, bit_size: 2, array: {len: 2, stride: 16}, enum: WAVE}
  - {name: MAMP, bit_offset: 8, bit_size: 4, array: {len: 2, stride: 16}}
  - {name: DMAEN, bit_offset: 12, bit_size: 1, array: {len: 2, stride: 16}}
  - {name: DMAUDRIE, bit_offset: 13, bit_size: 1, array: {len: 2, stride: 16}}
  - {name: CEN, bit_offset: 14, bit_size: 1, array: {len: 2, stride: 16}}
fieldset/DHR12L:
  fields:
  - {name: DHR, bit_offset: 4, bit_size: 12}
fieldset/DHR12LD:
  fields:
  - {name: DHR, bit_offset: 4, bit_size: 12, array: {len: 2, stride: 16}}
fieldset/DHR12R:
  fields:
  - {name: DHR, bit_offset: 0, bit_size: 12}
fieldset/DHR12RD:
  fields:
  - {name: DHR, bit_offset: 0, bit_size: 12, array: {len: 2, stride: 16}}
fieldset/DHR8R:
  fields:
  - {name: DHR, bit_offset: 0, bit_size: 8}
fieldset/DHR8RD:
  fields:
  - {name: DHR, bit_offset: 0, bit_size: 8, array: {len: 2, stride: 8}}
fieldset/DOR:
  fields:
  - {name: DOR, bit_offset: 0, bit_size: 12}
fieldset/MCR:
  fields:
  - {name: MODE, bit_offset: 0, bit_size: 3, array: {len: 2, stride: 16}, enum: MODE}
fieldset/SHHR:
  fields:
  - {name: THOLD, bit_offset: 0, bit_size: 10, array: {len: 2, stride: 16}}
fieldset/SHRR:
  fields:
  - {name: TREFRESH, bit_offset: 0, bit_size: 8, array: {len: 2, stride: 16}}
fieldset/SHSR:
  fields:
  - {name: TSAMPLE, bit_offset: 0, bit_size: 10}
fieldset/SR:
  fields:
  - {name: DMAUDR, bit_offset: 13, bit_size: 1, array: {len: 2, stride: 16}, write_effect: OneToClear}
  - {name: CAL_FLAG, bit_offset: 14, bit_size: 1, array: {len: 2, stride: 16}, access: Read}
  - {name: BWST, bit_offset: 15, bit_size: 1, array: {len: 2, stride: 16}, access: Read}
fieldset/SWTRIGR:
  fields:
  - {name: SWTRIG, bit_offset: 0, bit_size: 1, array: {len: 2, stride: 1}}
enum/MODE:
  bit_size: 3
  variants:
  - {name: NORMAL_EXT_BUFEN, value: 0}
  - {name: NORMAL_EXT_INT_BUFEN, value: 1}
  - {name: NORMAL_EXT_BUFDIS, value: 2}
  - {name: NORMAL_INT_BUFDIS, value: 3}
  - {name: SAMPHOLD_EXT_BUFEN, value: 4}
  - {name: SAMPHOLD_EXT_INT_BUFEN, value: 5}
  - {name: SAMPHOLD_EXT_INT_BUFDIS, value: 6}
  - {name: SAMPHOLD_INT_BUFDIS, value: 7}
enum/WAVE:
  bit_size: 2
  variants:
  - {name: Disabled, value: 0}
  - {name: Noise, value: 1}
  - {name: Triangle, value: 2}
