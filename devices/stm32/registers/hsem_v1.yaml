block/HSEM:
  description: "32 locks for sharing resources between cores and processes"
  items:
  - {name: R, byte_offset: 0x0, array: {len: 32, stride: 4}, fieldset: R, reset_value: 0x0, description: "Write to take or free a semaphore, then read to confirm"}
  - {name: RLR, byte_offset: 0x80, array: {len: 32, stride: 4}, fieldset: RLR, access: Read, reset_value: 0x0, read_effect: Modify, description: "Reading takes the semaphore if free, and returns its owner"}
  - {name: IER, byte_offset: 0x100, array: {len: 2, stride: 16}, fieldset: IER, reset_value: 0x0, description: "Which semaphores interrupt when freed; one register per core"}
  - {name: ICR, byte_offset: 0x104, array: {len: 2, stride: 16}, fieldset: ICR, reset_value: 0x0, description: "Acknowledges freed-semaphore flags; one register per core"}
  - {name: ISR, byte_offset: 0x108, array: {len: 2, stride: 16}, fieldset: ISR, access: Read, reset_value: 0x0, description: "Semaphores that were freed, enabled or not; one register per core"}
  - {name: MISR, byte_offset: 0x10C, array: {len: 2, stride: 16}, fieldset: MISR, access: Read, reset_value: 0x0, description: "Freed semaphores whose interrupt is enabled; one register per core"}
  - {name: CR, byte_offset: 0x140, fieldset: CR, access: Write, reset_value: 0x0, description: "Frees all semaphores of one core, given the key"}
  - {name: KEYR, byte_offset: 0x144, fieldset: KEYR, reset_value: 0x0, description: Holds the key that writes to CR must present}
fieldset/CR:
  fields:
  - {name: COREID, bit_offset: 8, bit_size: 8, description: Core whose semaphores are all freed}
  - {name: KEY, bit_offset: 16, bit_size: 16, description: "Must equal KEYR.KEY, or the write is ignored"}
fieldset/ICR:
  fields:
  - {name: ISC, bit_offset: 0, bit_size: 1, array: {len: 32, stride: 1}, write_effect: OneToClear, description: "1 clears the semaphore's flag in ISR and MISR"}
fieldset/IER:
  fields:
  - {name: ISE, bit_offset: 0, bit_size: 1, array: {len: 32, stride: 1}, description: Interrupts this core when the semaphore is freed}
fieldset/ISR:
  fields:
  - {name: ISF, bit_offset: 0, bit_size: 1, array: {len: 32, stride: 1}, access: Read, description: The semaphore was freed}
fieldset/KEYR:
  fields:
  - {name: KEY, bit_offset: 16, bit_size: 16, description: Value that CR.KEY has to match}
fieldset/MISR:
  fields:
  - {name: MISF, bit_offset: 0, bit_size: 1, array: {len: 32, stride: 1}, access: Read, description: The semaphore was freed and its interrupt is enabled}
fieldset/R:
  fields:
  - {name: PROCID, bit_offset: 0, bit_size: 8, description: Software-chosen number of the owning process}
  - {name: COREID, bit_offset: 8, bit_size: 8, description: "Owning core; a write must give the writer's own ID"}
  - {name: LOCK, bit_offset: 31, bit_size: 1, description: "1 while held; write 1 to try taking, 0 to free"}
fieldset/RLR:
  fields:
  - {name: PROCID, bit_offset: 0, bit_size: 8, access: Read, description: "Owning process; 0 when taken by reading"}
  - {name: COREID, bit_offset: 8, bit_size: 8, access: Read, description: "Owning core; the reader's own ID on success"}
  - {name: LOCK, bit_offset: 31, bit_size: 1, access: Read, description: "1 while held, by the reader or another owner"}
