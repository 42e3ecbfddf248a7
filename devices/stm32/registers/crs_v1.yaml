block/CRS:
  description: Trims the HSI48 oscillator against a reference signal
  items:
  - {name: CR, byte_offset: 0x0, fieldset: CR, reset_value: 0x2000, description: "Trim value, automatic trimming and interrupt enables"}
  - {name: CFGR, byte_offset: 0x4, fieldset: CFGR, reset_value: 0x2022BB7F, description: "Reference source, expected count and error limit"}
  - {name: ISR, byte_offset: 0x8, fieldset: ISR, access: Read, reset_value: 0x0, description: Synchronization flags and the measured frequency error}
  - {name: ICR, byte_offset: 0xC, fieldset: ICR, reset_value: 0x0, description: Write 1 to clear the matching ISR flags}
fieldset/CFGR:
  fields:
  - {name: RELOAD, bit_offset: 0, bit_size: 16}
  - {name: FELIM, bit_offset: 16, bit_size: 8}
  - {name: SYNCDIV, bit_offset: 24, bit_size: 3}
  - {name: SYNCSRC, bit_offset: 28, bit_size: 2, enum: SYNCSRC}
  - {name: SYNCPOL, bit_offset: 31, bit_size: 1}
fieldset/CR:
  fields:
  - {name: SYNCOKIE, bit_offset: 0, bit_size: 1}
  - {name: SYNCWARNIE, bit_offset: 1, bit_size: 1}
  - {name: ERRIE, bit_offset: 2, bit_size: 1}
  - {name: ESYNCIE, bit_offset: 3, bit_size: 1}
  - {name: CEN, bit_offset: 5, bit_size: 1}
  - {name: AUTOTRIMEN, bit_offset: 6, bit_size: 1}
  - {name: SWSYNC, bit_offset: 7, bit_size: 1, write_effect: OneToSet}
  - {name: TRIM, bit_offset: 8, bit_size: 6}
fieldset/ICR:
  fields:
  - {name: SYNCOKC, bit_offset: 0, bit_size: 1, write_effect: OneToClear}
  - {name: SYNCWARNC, bit_offset: 1, bit_size: 1, write_effect: OneToClear}
  - {name: ERRC, bit_offset: 2, bit_size: 1, write_effect: OneToClear}
  - {name: ESYNCC, bit_offset: 3, bit_size: 1, write_effect: OneToClear}
fieldset/ISR:
  fields:
  - {name: SYNCOKF, bit_offset: 0, bit_size: 1}
  - {name: SYNCWARNF, bit_offset: 1, bit_size: 1}
  - {name: ERRF, bit_offset: 2, bit_size: 1}
  - {name: ESYNCF, bit_offset: 3, bit_size: 1}
  - {name: SYNCERR, bit_offset: 8, bit_size: 1}
  - {name: SYNCMISS, bit_offset: 9, bit_size: 1}
  - {name: TRIMOVF, bit_offset: 10, bit_size: 1}
  - {name: FEDIR, bit_offset: 15, bit_size: 1}
  - {name: FECAP, bit_offset: 16, bit_size: 16}
enum/SYNCSRC:
  bit_size: 2
  variants:
  - {name: GPIO, value: 0}
  - {name: LSE, value: 1}
  - {name: USB, value: 2}
