atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/BOOTRAM:
  description: The boot ROM's own locks and flags
  items:
  - {name: WRITE_ONCE, byte_offset: 0x800, array: {len: 2, stride: 4}, reset_value: 0x0, write_effect: OneToSet, description: Bits that stay set until a reset}
  - {name: BOOTLOCK_STAT, byte_offset: 0x808, fieldset: BOOTLOCK_STAT, reset_value: 0xFF, description: "Locks that are free, one bit each"}
  - {name: BOOTLOCK, byte_offset: 0x80C, array: {len: 8, stride: 4}, reset_value: 0x0, read_effect: Modify, atomic_aliases: none, description: "Reading tries to take the lock, and gives 0 if it fails; any write frees it"}
fieldset/BOOTLOCK_STAT:
  fields:
  - {name: BOOTLOCK_STAT, bit_offset: 0, bit_size: 8, description: "Locks that are free, one bit each"}
