atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/PLL:
  description: Multiplies the crystal's frequency
  items:
  - {name: CS, byte_offset: 0x0, fieldset: CS, reset_value: 0x1, description: "The input divisor, and whether the loop has settled"}
  - {name: PWR, byte_offset: 0x4, fieldset: PWR, reset_value: 0x2D, description: Each 1 turns a part off}
  - {name: FBDIV_INT, byte_offset: 0x8, fieldset: FBDIV_INT, reset_value: 0x0, description: "The multiplier, from 16 to 320"}
  - {name: PRIM, byte_offset: 0xC, fieldset: PRIM, reset_value: 0x77000, description: The two output divisors}
  - {name: INTR, byte_offset: 0x10, fieldset: EVENTS, reset_value: 0x0, write_effect: OneToClear, atomic_aliases: none, description: "Interrupt sources, whether enabled or not"}
  - {name: INTE, byte_offset: 0x14, fieldset: EVENTS, reset_value: 0x0, description: Which sources raise the interrupt}
  - {name: INTF, byte_offset: 0x18, fieldset: EVENTS, reset_value: 0x0, description: "Raises sources from software, until cleared here"}
  - {name: INTS, byte_offset: 0x1C, fieldset: EVENTS, access: Read, reset_value: 0x0, description: The sources that raise the interrupt now}
fieldset/CS:
  fields:
  - {name: REFDIV, bit_offset: 0, bit_size: 6, description: Divides the crystal; never 0}
  - {name: BYPASS, bit_offset: 8, bit_size: 1, description: Puts out the input unchanged}
  - {name: LOCK_N, bit_offset: 30, bit_size: 1, write_effect: OneToClear, description: The loop has lost its hold}
  - {name: LOCK, bit_offset: 31, bit_size: 1, access: Read, description: The output can be used}
fieldset/PWR:
  fields:
  - {name: PD, bit_offset: 0, bit_size: 1, description: The whole loop}
  - {name: DSMPD, bit_offset: 2, bit_size: 1, description: The unused modulator; leave it set}
  - {name: POSTDIVPD, bit_offset: 3, bit_size: 1, description: The output dividers}
  - {name: VCOPD, bit_offset: 5, bit_size: 1, description: The oscillator}
fieldset/FBDIV_INT:
  fields:
  - {name: FBDIV_INT, bit_offset: 0, bit_size: 12, description: "The multiplier, from 16 to 320"}
fieldset/PRIM:
  fields:
  - {name: POSTDIV2, bit_offset: 12, bit_size: 3, description: "The second, from 1 to 7"}
  - {name: POSTDIV1, bit_offset: 16, bit_size: 3, description: "The first, from 1 to 7"}
fieldset/EVENTS:
  fields:
  - {name: LOCK_N_STICKY, bit_offset: 0, bit_size: 1, description: The loop has lost its hold}
