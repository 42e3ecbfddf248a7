block/GPV:
  description: Priorities and tuning of the AXI bus matrix
  items:
  - {name: PERIPH_ID_4, byte_offset: 0x1FD0, access: Read, description: A byte of the CoreSight identity}
  - {name: PERIPH_ID_5, byte_offset: 0x1FD4, access: Read, description: A byte of the CoreSight identity}
  - {name: PERIPH_ID_6, byte_offset: 0x1FD8, access: Read, description: A byte of the CoreSight identity}
  - {name: PERIPH_ID_7, byte_offset: 0x1FDC, access: Read, description: A byte of the CoreSight identity}
  - {name: PERIPH_ID_0, byte_offset: 0x1FE0, access: Read, description: A byte of the CoreSight identity}
  - {name: PERIPH_ID_1, byte_offset: 0x1FE4, access: Read, description: A byte of the CoreSight identity}
  - {name: PERIPH_ID_2, byte_offset: 0x1FE8, access: Read, description: A byte of the CoreSight identity}
  - {name: PERIPH_ID_3, byte_offset: 0x1FEC, access: Read, description: A byte of the CoreSight identity}
  - {name: COMP_ID_0, byte_offset: 0x1FF0, access: Read, description: A byte of the CoreSight identity}
  - {name: COMP_ID_1, byte_offset: 0x1FF4, access: Read, description: A byte of the CoreSight identity}
  - {name: COMP_ID_2, byte_offset: 0x1FF8, access: Read, description: A byte of the CoreSight identity}
  - {name: COMP_ID_3, byte_offset: 0x1FFC, access: Read, description: A byte of the CoreSight identity}
  - {name: TARG1_FN_MOD_ISS_BM, byte_offset: 0x2008, fieldset: FN_MOD, description: Allows one outstanding read or write from the matrix to this target}
  - {name: TARG1_FN_MOD2, byte_offset: 0x2024, fieldset: FN_MOD2, description: Stops packing of beats into wider ones}
  - {name: TARG1_FN_MOD_LB, byte_offset: 0x202C, fieldset: FN_MOD_LB, description: Lets long bursts through}
  - {name: TARG1_FN_MOD, byte_offset: 0x2108, fieldset: FN_MOD, description: Allows one outstanding read or write at this port}
  - {name: TARG2_FN_MOD_ISS_BM, byte_offset: 0x3008, fieldset: FN_MOD, description: Allows one outstanding read or write from the matrix to this target}
  - {name: TARG2_FN_MOD2, byte_offset: 0x3024, fieldset: FN_MOD2, description: Stops packing of beats into wider ones}
  - {name: TARG2_FN_MOD_LB, byte_offset: 0x302C, fieldset: FN_MOD_LB, description: Lets long bursts through}
  - {name: TARG2_FN_MOD, byte_offset: 0x3108, fieldset: FN_MOD, description: Allows one outstanding read or write at this port}
  - {name: TARG3_FN_MOD_ISS_BM, byte_offset: 0x4008, fieldset: FN_MOD, description: Allows one outstanding read or write from the matrix to this target}
  - {name: TARG4_FN_MOD_ISS_BM, byte_offset: 0x5008, fieldset: FN_MOD, description: Allows one outstanding read or write from the matrix to this target}
  - {name: TARG5_FN_MOD_ISS_BM, byte_offset: 0x6008, fieldset: FN_MOD, description: Allows one outstanding read or write from the matrix to this target}
  - {name: TARG6_FN_MOD_ISS_BM, byte_offset: 0x7008, fieldset: FN_MOD, description: Allows one outstanding read or write from the matrix to this target}
  - {name: TARG7_FN_MOD_ISS_BM, byte_offset: 0x8008, fieldset: FN_MOD, description: Allows one outstanding read or write from the matrix to this target}
  - {name: TARG7_FN_MOD2, byte_offset: 0x8024, fieldset: FN_MOD2, description: Stops packing of beats into wider ones}
  - {name: TARG7_FN_MOD_LB, byte_offset: 0x802C, fieldset: FN_MOD_LB, description: Lets long bursts through}
  - {name: TARG7_FN_MOD, byte_offset: 0x8108, fieldset: FN_MOD, description: Allows one outstanding read or write at this port}
  - {name: INI1_FN_MOD2, byte_offset: 0x42024, fieldset: FN_MOD2, description: Stops packing of beats into wider ones}
  - {name: INI1_FN_MOD_AHB, byte_offset: 0x42028, fieldset: FN_MOD_AHB, description: Splits bursts into single transfers}
  - {name: INI1_READ_QOS, byte_offset: 0x42100, fieldset: READ_QOS, description: Priority of this initiator's reads}
  - {name: INI1_WRITE_QOS, byte_offset: 0x42104, fieldset: WRITE_QOS, description: Priority of this initiator's writes}
  - {name: INI1_FN_MOD, byte_offset: 0x42108, fieldset: FN_MOD, description: Allows one outstanding read or write at this port}
  - {name: INI2_READ_QOS, byte_offset: 0x43100, fieldset: READ_QOS, description: Priority of this initiator's reads}
  - {name: INI2_WRITE_QOS, byte_offset: 0x43104, fieldset: WRITE_QOS, description: Priority of this initiator's writes}
  - {name: INI2_FN_MOD, byte_offset: 0x43108, fieldset: FN_MOD, description: Allows one outstanding read or write at this port}
  - {name: INI3_FN_MOD2, byte_offset: 0x44024, fieldset: FN_MOD2, description: Stops packing of beats into wider ones}
  - {name: INI3_FN_MOD_AHB, byte_offset: 0x44028, fieldset: FN_MOD_AHB, description: Splits bursts into single transfers}
  - {name: INI3_READ_QOS, byte_offset: 0x44100, fieldset: READ_QOS, description: Priority of this initiator's reads}
  - {name: INI3_WRITE_QOS, byte_offset: 0x44104, fieldset: WRITE_QOS, description: Priority of this initiator's writes}
  - {name: INI3_FN_MOD, byte_offset: 0x44108, fieldset: FN_MOD, description: Allows one outstanding read or write at this port}
  - {name: INI4_READ_QOS, byte_offset: 0x45100, fieldset: READ_QOS, description: Priority of this initiator's reads}
  - {name: INI4_WRITE_QOS, byte_offset: 0x45104, fieldset: WRITE_QOS, description: Priority of this initiator's writes}
  - {name: INI4_FN_MOD, byte_offset: 0x45108, fieldset: FN_MOD, description: Allows one outstanding read or write at this port}
  - {name: INI5_READ_QOS, byte_offset: 0x46100, fieldset: READ_QOS, description: Priority of this initiator's reads}
  - {name: INI5_WRITE_QOS, byte_offset: 0x46104, fieldset: WRITE_QOS, description: Priority of this initiator's writes}
  - {name: INI5_FN_MOD, byte_offset: 0x46108, fieldset: FN_MOD, description: Allows one outstanding read or write at this port}
  - {name: INI6_READ_QOS, byte_offset: 0x47100, fieldset: READ_QOS, description: Priority of this initiator's reads}
  - {name: INI6_WRITE_QOS, byte_offset: 0x47104, fieldset: WRITE_QOS, description: Priority of this initiator's writes}
  - {name: INI6_FN_MOD, byte_offset: 0x47108, fieldset: FN_MOD, description: Allows one outstanding read or write at this port}
  - {name: INI7_READ_QOS, byte_offset: 0x48100, fieldset: READ_QOS, description: Priority of this initiator's reads}
  - {name: INI7_WRITE_QOS, byte_offset: 0x48104, fieldset: WRITE_QOS, description: Priority of this initiator's writes}
  - {name: INI7_FN_MOD, byte_offset: 0x48108, fieldset: FN_MOD, description: Allows one outstanding read or write at this port}
fieldset/FN_MOD2:
  fields:
  - {name: BYPASS_MERGE, bit_offset: 0, bit_size: 1}
fieldset/FN_MOD:
  fields:
  - {name: READ_ISS_OVERRIDE, bit_offset: 0, bit_size: 1}
  - {name: WRITE_ISS_OVERRIDE, bit_offset: 1, bit_size: 1}
fieldset/FN_MOD_AHB:
  fields:
  - {name: RD_INC_OVERRIDE, bit_offset: 0, bit_size: 1}
  - {name: WR_INC_OVERRIDE, bit_offset: 1, bit_size: 1}
fieldset/FN_MOD_LB:
  fields:
  - {name: FN_MOD_LB, bit_offset: 0, bit_size: 1}
fieldset/READ_QOS:
  fields:
  - {name: AR_QOS, bit_offset: 0, bit_size: 4}
fieldset/WRITE_QOS:
  fields:
  - {name: AW_QOS, bit_offset: 0, bit_size: 4}
