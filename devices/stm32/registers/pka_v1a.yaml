block/PKA:
  description: "Big-number engine for RSA, Diffie-Hellman and elliptic curves"
  items:
  - {name: CR, byte_offset: 0x0, fieldset: CR, reset_value: 0x0, description: "Picks and launches an operation, and enables interrupts"}
  - {name: SR, byte_offset: 0x4, fieldset: SR, access: Read, reset_value: 0x0, description: Progress and error flags}
  - {name: CLRFR, byte_offset: 0x8, fieldset: CLRFR, access: Write, reset_value: 0x0, description: Acknowledges the flags in SR}
  - {name: RAM, byte_offset: 0x400, array: {len: 1334, stride: 4}, description: "Operands and results, at places that each operation fixes"}
fieldset/CLRFR:
  fields:
  - {name: PROCENDFC, bit_offset: 17, bit_size: 1, access: Write, write_effect: OneToClear, description: "1 clears SR.PROCENDF"}
  - {name: RAMERRFC, bit_offset: 19, bit_size: 1, access: Write, write_effect: OneToClear, description: "1 clears SR.RAMERRF"}
  - {name: ADDRERRFC, bit_offset: 20, bit_size: 1, access: Write, write_effect: OneToClear, description: "1 clears SR.ADDRERRF"}
  - {name: OPERRFC, bit_offset: 21, bit_size: 1, access: Write, write_effect: OneToClear, description: "1 clears SR.OPERRF"}
fieldset/CR:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1, description: "Turns the engine on; clearing it aborts a running operation"}
  - {name: START, bit_offset: 1, bit_size: 1, description: "1 launches the operation in MODE; reads as 0"}
  - {name: MODE, bit_offset: 8, bit_size: 6, description: Code of the computation to run}
  - {name: PROCENDIE, bit_offset: 17, bit_size: 1, description: Interrupts when SR.PROCENDF is set}
  - {name: RAMERRIE, bit_offset: 19, bit_size: 1, description: Interrupts when SR.RAMERRF is set}
  - {name: ADDRERRIE, bit_offset: 20, bit_size: 1, description: Interrupts when SR.ADDRERRF is set}
  - {name: OPERRIE, bit_offset: 21, bit_size: 1, description: Interrupts when SR.OPERRF is set}
fieldset/SR:
  fields:
  - {name: INITOK, bit_offset: 0, bit_size: 1, access: Read, description: "Start-up after EN has finished; operations may begin"}
  - {name: LMF, bit_offset: 1, bit_size: 1, enum: LMF, access: Read, description: Which operations this part allows}
  - {name: BUSY, bit_offset: 16, bit_size: 1, access: Read, description: "A computation is running; keep off the RAM"}
  - {name: PROCENDF, bit_offset: 17, bit_size: 1, access: Read, description: The computation has finished}
  - {name: RAMERRF, bit_offset: 19, bit_size: 1, access: Read, description: Software touched the RAM during a computation}
  - {name: ADDRERRF, bit_offset: 20, bit_size: 1, access: Read, description: An access fell outside the RAM}
  - {name: OPERRF, bit_offset: 21, bit_size: 1, access: Read, description: MODE held a code that is not allowed}
enum/LMF:
  description: Sets of allowed operations
  bit_size: 1
  variants:
  - {name: All, value: 0, description: Every operation is available}
  - {name: Limited, value: 1, description: Nothing but checking ECDSA signatures}
