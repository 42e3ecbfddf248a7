atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/GLITCH_DETECTOR:
  description: Resets the chip when its supply or clock is tampered with
  items:
  - {name: ARM, byte_offset: 0x0, fieldset: ARM, reset_value: 0x5BAD, description: "Turns the detectors on, whatever the OTP says"}
  - {name: DISARM, byte_offset: 0x4, fieldset: DISARM, reset_value: 0x0, description: Turns off detectors that the OTP turned on}
  - {name: SENSITIVITY, byte_offset: 0x8, fieldset: SENSITIVITY, reset_value: 0x0, description: How readily each detector fires}
  - {name: LOCK, byte_offset: 0xC, fieldset: LOCK, reset_value: 0x0, description: Anything but 0 freezes the settings}
  - {name: TRIG_STATUS, byte_offset: 0x10, fieldset: TRIG_STATUS, reset_value: 0x0, write_effect: OneToClear, atomic_aliases: none, description: Detectors that have fired}
  - {name: TRIG_FORCE, byte_offset: 0x14, fieldset: TRIG_FORCE, access: Write, reset_value: 0x0, write_effect: OneToSet, description: "1 fires a detector, one bit each"}
fieldset/ARM:
  fields:
  - {name: ARM, bit_offset: 0, bit_size: 16, enum: ArmWord, description: "Turns the detectors on, whatever the OTP says"}
fieldset/DISARM:
  fields:
  - {name: DISARM, bit_offset: 0, bit_size: 16, enum: DisarmWord, description: Turns off detectors that the OTP turned on}
fieldset/SENSITIVITY:
  fields:
  - {name: DET0, bit_offset: 0, bit_size: 2, description: Of detector 0; higher is keener}
  - {name: DET1, bit_offset: 2, bit_size: 2, description: Of detector 1; higher is keener}
  - {name: DET2, bit_offset: 4, bit_size: 2, description: Of detector 2; higher is keener}
  - {name: DET3, bit_offset: 6, bit_size: 2, description: Of detector 3; higher is keener}
  - {name: DET0_INV, bit_offset: 8, bit_size: 2, description: "The complement of DET0, without which that does not count"}
  - {name: DET1_INV, bit_offset: 10, bit_size: 2, description: "The complement of DET1, without which that does not count"}
  - {name: DET2_INV, bit_offset: 12, bit_size: 2, description: "The complement of DET2, without which that does not count"}
  - {name: DET3_INV, bit_offset: 14, bit_size: 2, description: "The complement of DET3, without which that does not count"}
  - {name: DEFAULT, bit_offset: 24, bit_size: 8, enum: UseDefault, description: Whether the OTP's setting holds}
fieldset/LOCK:
  fields:
  - {name: LOCK, bit_offset: 0, bit_size: 8, description: Anything but 0 freezes the settings}
fieldset/TRIG_STATUS:
  fields:
  - {name: DET0, bit_offset: 0, bit_size: 1, description: Detector 0}
  - {name: DET1, bit_offset: 1, bit_size: 1, description: Detector 1}
  - {name: DET2, bit_offset: 2, bit_size: 1, description: Detector 2}
  - {name: DET3, bit_offset: 3, bit_size: 1, description: Detector 3}
fieldset/TRIG_FORCE:
  fields:
  - {name: TRIG_FORCE, bit_offset: 0, bit_size: 4, description: "1 fires a detector, one bit each"}
enum/ArmWord:
  bit_size: 16
  variants:
  - {name: "YES", value: 0, description: "On"}
  - {name: "NO", value: 0x5BAD, description: Leaves it to the OTP}
enum/DisarmWord:
  bit_size: 16
  variants:
  - {name: "NO", value: 0, description: Leaves them as they are}
  - {name: "YES", value: 0xDCAF, description: "Off, unless ARM says otherwise"}
enum/UseDefault:
  bit_size: 8
  variants:
  - {name: "YES", value: 0, description: The OTP's setting}
  - {name: "NO", value: 0xDE, description: This register's settings}
