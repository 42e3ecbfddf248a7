block/CRYP:
  description: "AES, DES and triple DES cipher engine"
  items:
  - {name: CR, byte_offset: 0x0, fieldset: CR, reset_value: 0x0, description: "Enables the engine and picks algorithm, direction and key size"}
  - {name: SR, byte_offset: 0x4, fieldset: SR, access: Read, reset_value: 0x3, description: Busy flag and the state of both FIFOs}
  - {name: DIN, byte_offset: 0x8, reset_value: 0x0, read_effect: ModifyExternal, description: "Writes push the input FIFO; reads pop it while disabled"}
  - {name: DOUT, byte_offset: 0xC, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Each read pops a word from the output FIFO}
  - {name: DMACR, byte_offset: 0x10, fieldset: DMACR, reset_value: 0x0, description: Enables DMA requests for each FIFO}
  - {name: IMSCR, byte_offset: 0x14, fieldset: IMSCR, reset_value: 0x0, description: Chooses which FIFO requests interrupt}
  - {name: RISR, byte_offset: 0x18, fieldset: RISR, access: Read, reset_value: 0x1, description: "FIFO service requests, enabled or not"}
  - {name: MISR, byte_offset: 0x1C, fieldset: MISR, access: Read, reset_value: 0x0, description: FIFO service requests that are enabled in IMSCR}
  - {name: KEY, byte_offset: 0x20, array: {len: 4, stride: 8}, block: KEY, description: "The key, in four 64-bit parts"}
  - {name: INIT, byte_offset: 0x40, array: {len: 2, stride: 8}, block: INIT, description: "The IV, in two 64-bit parts"}
  - {name: CSGCMCCMR, byte_offset: 0x50, array: {len: 8, stride: 4}, reset_value: 0x0, description: GCM or CCM state to save around an interrupted message}
  - {name: CSGCMR, byte_offset: 0x70, array: {len: 8, stride: 4}, reset_value: 0x0, description: Further GCM state to save around an interrupted message}
block/INIT:
  description: "64 bits of the initialization vector"
  items:
  - {name: IVLR, byte_offset: 0x0, reset_value: 0x0, description: Upper 32 bits of this part}
  - {name: IVRR, byte_offset: 0x4, reset_value: 0x0, description: Lower 32 bits of this part}
block/KEY:
  description: "64 bits of the key"
  items:
  - {name: KLR, byte_offset: 0x0, access: Write, reset_value: 0x0, description: Upper 32 bits of this part}
  - {name: KRR, byte_offset: 0x4, access: Write, reset_value: 0x0, description: Lower 32 bits of this part}
fieldset/CR:
  fields:
  - {name: ALGODIR, bit_offset: 2, bit_size: 1}
  - {name: ALGOMODE0, bit_offset: 3, bit_size: 3}
  - {name: DATATYPE, bit_offset: 6, bit_size: 2}
  - {name: KEYSIZE, bit_offset: 8, bit_size: 2}
  - {name: FFLUSH, bit_offset: 14, bit_size: 1, access: Write}
  - {name: CRYPEN, bit_offset: 15, bit_size: 1}
  - {name: GCM_CCMPH, bit_offset: 16, bit_size: 2}
  - {name: ALGOMODE3, bit_offset: 19, bit_size: 1}
  - {name: NPBLB, bit_offset: 20, bit_size: 4}
fieldset/DMACR:
  fields:
  - {name: DIEN, bit_offset: 0, bit_size: 1}
  - {name: DOEN, bit_offset: 1, bit_size: 1}
fieldset/IMSCR:
  fields:
  - {name: INIM, bit_offset: 0, bit_size: 1}
  - {name: OUTIM, bit_offset: 1, bit_size: 1}
fieldset/MISR:
  fields:
  - {name: INMIS, bit_offset: 0, bit_size: 1}
  - {name: OUTMIS, bit_offset: 1, bit_size: 1}
fieldset/RISR:
  fields:
  - {name: INRIS, bit_offset: 0, bit_size: 1}
  - {name: OUTRIS, bit_offset: 1, bit_size: 1}
fieldset/SR:
  fields:
  - {name: IFEM, bit_offset: 0, bit_size: 1}
  - {name: IFNF, bit_offset: 1, bit_size: 1}
  - {name: OFNE, bit_offset: 2, bit_size: 1}
  - {name: OFFU, bit_offset: 3, bit_size: 1}
  - {name: BUSY, bit_offset: 4, bit_size: 1}
