atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/USB:
  items:
  - {name: ADDR_ENDP, byte_offset: 0x0, array: {len: 16, stride: 4}, fieldset: ADDR_ENDP, reset_value: 0x0}
  - {name: MAIN_CTRL, byte_offset: 0x40, fieldset: MAIN_CTRL, reset_value: 0x4}
  - {name: SOF_WR, byte_offset: 0x44, fieldset: SOF_WR, access: Write, reset_value: 0x0}
  - {name: SOF_RD, byte_offset: 0x48, fieldset: SOF_RD, access: Read, reset_value: 0x0, read_effect: ModifyExternal}
  - {name: SIE_CTRL, byte_offset: 0x4C, fieldset: SIE_CTRL, reset_value: 0x8000}
  - {name: SIE_STATUS, byte_offset: 0x50, fieldset: SIE_STATUS, reset_value: 0x0}
  - {name: INT_EP_CTRL, byte_offset: 0x54, fieldset: INT_EP_CTRL, reset_value: 0x0}
  - {name: BUFF_STATUS, byte_offset: 0x58, fieldset: ENDPOINTS, reset_value: 0x0, write_effect: OneToClear}
  - {name: BUFF_CPU_SHOULD_HANDLE, byte_offset: 0x5C, fieldset: ENDPOINTS, access: Read, reset_value: 0x0}
  - {name: EP_ABORT, byte_offset: 0x60, fieldset: ENDPOINTS, reset_value: 0x0}
  - {name: EP_ABORT_DONE, byte_offset: 0x64, fieldset: ENDPOINTS, reset_value: 0x0, write_effect: OneToClear}
  - {name: EP_STALL_ARM, byte_offset: 0x68, fieldset: EP_STALL_ARM, reset_value: 0x0}
  - {name: NAK_POLL, byte_offset: 0x6C, fieldset: NAK_POLL, reset_value: 0x100010}
  - {name: EP_STATUS_STALL_NAK, byte_offset: 0x70, fieldset: ENDPOINTS, reset_value: 0x0, write_effect: OneToClear}
  - {name: USB_MUXING, byte_offset: 0x74, fieldset: USB_MUXING, reset_value: 0x1}
  - {name: USB_PWR, byte_offset: 0x78, fieldset: USB_PWR, reset_value: 0x0}
  - {name: USBPHY_DIRECT, byte_offset: 0x7C, fieldset: USBPHY_DIRECT, reset_value: 0x0}
  - {name: USBPHY_DIRECT_OVERRIDE, byte_offset: 0x80, fieldset: USBPHY_DIRECT_OVERRIDE, reset_value: 0x0}
  - {name: USBPHY_TRIM, byte_offset: 0x84, fieldset: USBPHY_TRIM, reset_value: 0x1F1F}
  - {name: LINESTATE_TUNING, byte_offset: 0x88, fieldset: LINESTATE_TUNING, reset_value: 0xF8}
  - {name: INTR, byte_offset: 0x8C, fieldset: EVENTS, access: Read, reset_value: 0x0}
  - {name: INTE, byte_offset: 0x90, fieldset: EVENTS, reset_value: 0x0}
  - {name: INTF, byte_offset: 0x94, fieldset: EVENTS, reset_value: 0x0}
  - {name: INTS, byte_offset: 0x98, fieldset: EVENTS, access: Read, reset_value: 0x0}
  - {name: SOF_TIMESTAMP_RAW, byte_offset: 0x100, fieldset: SOF_TIMESTAMP_RAW, access: Read, reset_value: 0x0}
  - {name: SOF_TIMESTAMP_LAST, byte_offset: 0x104, fieldset: SOF_TIMESTAMP_LAST, access: Read, reset_value: 0x0}
  - {name: SM_STATE, byte_offset: 0x108, fieldset: SM_STATE, access: Read, reset_value: 0x0}
  - {name: EP_TX_ERROR, byte_offset: 0x10C, fieldset: EP_TX_ERROR, reset_value: 0x0, write_effect: OneToClear}
  - {name: EP_RX_ERROR, byte_offset: 0x110, fieldset: EP_RX_ERROR, reset_value: 0x0, write_effect: OneToClear}
  - {name: DEV_SM_WATCHDOG, byte_offset: 0x114, fieldset: DEV_SM_WATCHDOG, reset_value: 0x0}
fieldset/ADDR_ENDP:
  fields:
  - {name: ADDRESS, bit_offset: 0, bit_size: 7}
  - {name: ENDPOINT, bit_offset: 16, bit_size: 4}
  - {name: INTEP_DIR, bit_offset: 25, bit_size: 1}
  - {name: INTEP_PREAMBLE, bit_offset: 26, bit_size: 1}
fieldset/MAIN_CTRL:
  fields:
  - {name: CONTROLLER_EN, bit_offset: 0, bit_size: 1}
  - {name: HOST_NDEVICE, bit_offset: 1, bit_size: 1}
  - {name: PHY_ISO, bit_offset: 2, bit_size: 1}
  - {name: SIM_TIMING, bit_offset: 31, bit_size: 1}
fieldset/SOF_WR:
  fields:
  - {name: COUNT, bit_offset: 0, bit_size: 11}
fieldset/SOF_RD:
  fields:
  - {name: COUNT, bit_offset: 0, bit_size: 11}
fieldset/SIE_CTRL:
  fields:
  - {name: START_TRANS, bit_offset: 0, bit_size: 1, access: Write, write_effect: OneToSet}
  - {name: SEND_SETUP, bit_offset: 1, bit_size: 1}
  - {name: SEND_DATA, bit_offset: 2, bit_size: 1}
  - {name: RECEIVE_DATA, bit_offset: 3, bit_size: 1}
  - {name: STOP_TRANS, bit_offset: 4, bit_size: 1, access: Write, write_effect: OneToSet}
  - {name: PREAMBLE_EN, bit_offset: 6, bit_size: 1}
  - {name: SOF_SYNC, bit_offset: 8, bit_size: 1}
  - {name: SOF_EN, bit_offset: 9, bit_size: 1}
  - {name: KEEP_ALIVE_EN, bit_offset: 10, bit_size: 1}
  - {name: VBUS_EN, bit_offset: 11, bit_size: 1}
  - {name: RESUME, bit_offset: 12, bit_size: 1, access: Write, write_effect: OneToSet}
  - {name: RESET_BUS, bit_offset: 13, bit_size: 1, access: Write, write_effect: OneToSet}
  - {name: PULLDOWN_EN, bit_offset: 15, bit_size: 1}
  - {name: PULLUP_EN, bit_offset: 16, bit_size: 1}
  - {name: RPU_OPT, bit_offset: 17, bit_size: 1}
  - {name: TRANSCEIVER_PD, bit_offset: 18, bit_size: 1}
  - {name: EP0_STOP_ON_SHORT_PACKET, bit_offset: 19, bit_size: 1}
  - {name: DIRECT_DM, bit_offset: 24, bit_size: 1}
  - {name: DIRECT_DP, bit_offset: 25, bit_size: 1}
  - {name: DIRECT_EN, bit_offset: 26, bit_size: 1}
  - {name: EP0_INT_NAK, bit_offset: 27, bit_size: 1}
  - {name: EP0_INT_2BUF, bit_offset: 28, bit_size: 1}
  - {name: EP0_INT_1BUF, bit_offset: 29, bit_size: 1}
  - {name: EP0_DOUBLE_BUF, bit_offset: 30, bit_size: 1}
  - {name: EP0_INT_STALL, bit_offset: 31, bit_size: 1}
fieldset/SIE_STATUS:
  fields:
  - {name: VBUS_DETECTED, bit_offset: 0, bit_size: 1, access: Read}
  - {name: LINE_STATE, bit_offset: 2, bit_size: 2, enum: LINE_STATE, access: Read}
  - {name: SUSPENDED, bit_offset: 4, bit_size: 1, write_effect: OneToClear}
  - {name: SPEED, bit_offset: 8, bit_size: 2, write_effect: OneToClear}
  - {name: VBUS_OVER_CURR, bit_offset: 10, bit_size: 1, access: Read}
  - {name: RESUME, bit_offset: 11, bit_size: 1, write_effect: OneToClear}
  - {name: RX_SHORT_PACKET, bit_offset: 12, bit_size: 1, write_effect: OneToClear}
  - {name: CONNECTED, bit_offset: 16, bit_size: 1, write_effect: OneToClear}
  - {name: SETUP_REC, bit_offset: 17, bit_size: 1, write_effect: OneToClear}
  - {name: TRANS_COMPLETE, bit_offset: 18, bit_size: 1, write_effect: OneToClear}
  - {name: BUS_RESET, bit_offset: 19, bit_size: 1, write_effect: OneToClear}
  - {name: ENDPOINT_ERROR, bit_offset: 23, bit_size: 1, write_effect: OneToClear}
  - {name: CRC_ERROR, bit_offset: 24, bit_size: 1, write_effect: OneToClear}
  - {name: BIT_STUFF_ERROR, bit_offset: 25, bit_size: 1, write_effect: OneToClear}
  - {name: RX_OVERFLOW, bit_offset: 26, bit_size: 1, write_effect: OneToClear}
  - {name: RX_TIMEOUT, bit_offset: 27, bit_size: 1, write_effect: OneToClear}
  - {name: NAK_REC, bit_offset: 28, bit_size: 1, write_effect: OneToClear}
  - {name: STALL_REC, bit_offset: 29, bit_size: 1, write_effect: OneToClear}
  - {name: ACK_REC, bit_offset: 30, bit_size: 1, write_effect: OneToClear}
  - {name: DATA_SEQ_ERROR, bit_offset: 31, bit_size: 1, write_effect: OneToClear}
fieldset/INT_EP_CTRL:
  fields:
  - {name: INT_EP_ACTIVE, bit_offset: 1, bit_size: 15}
fieldset/ENDPOINTS:
  fields:
  - {name: EP_IN, bit_offset: 0, bit_size: 1, array: {len: 16, stride: 2}}
  - {name: EP_OUT, bit_offset: 1, bit_size: 1, array: {len: 16, stride: 2}}
fieldset/EP_STALL_ARM:
  fields:
  - {name: EP0_IN, bit_offset: 0, bit_size: 1}
  - {name: EP0_OUT, bit_offset: 1, bit_size: 1}
fieldset/NAK_POLL:
  fields:
  - {name: DELAY_LS, bit_offset: 0, bit_size: 10}
  - {name: RETRY_COUNT_LO, bit_offset: 10, bit_size: 6, access: Read}
  - {name: DELAY_FS, bit_offset: 16, bit_size: 10}
  - {name: STOP_EPX_ON_NAK, bit_offset: 26, bit_size: 1}
  - {name: EPX_STOPPED_ON_NAK, bit_offset: 27, bit_size: 1, write_effect: OneToClear}
  - {name: RETRY_COUNT_HI, bit_offset: 28, bit_size: 4, access: Read}
fieldset/USB_MUXING:
  fields:
  - {name: TO_PHY, bit_offset: 0, bit_size: 1}
  - {name: TO_EXTPHY, bit_offset: 1, bit_size: 1}
  - {name: TO_DIGITAL_PAD, bit_offset: 2, bit_size: 1}
  - {name: SOFTCON, bit_offset: 3, bit_size: 1}
  - {name: USBPHY_AS_GPIO, bit_offset: 4, bit_size: 1}
  - {name: SWAP_DPDM, bit_offset: 31, bit_size: 1}
fieldset/USB_PWR:
  fields:
  - {name: VBUS_EN, bit_offset: 0, bit_size: 1}
  - {name: VBUS_EN_OVERRIDE_EN, bit_offset: 1, bit_size: 1}
  - {name: VBUS_DETECT, bit_offset: 2, bit_size: 1}
  - {name: VBUS_DETECT_OVERRIDE_EN, bit_offset: 3, bit_size: 1}
  - {name: OVERCURR_DETECT, bit_offset: 4, bit_size: 1}
  - {name: OVERCURR_DETECT_EN, bit_offset: 5, bit_size: 1}
fieldset/USBPHY_DIRECT:
  fields:
  - {name: DP_PULLUP_HISEL, bit_offset: 0, bit_size: 1}
  - {name: DP_PULLUP_EN, bit_offset: 1, bit_size: 1}
  - {name: DP_PULLDN_EN, bit_offset: 2, bit_size: 1}
  - {name: DM_PULLUP_HISEL, bit_offset: 4, bit_size: 1}
  - {name: DM_PULLUP_EN, bit_offset: 5, bit_size: 1}
  - {name: DM_PULLDN_EN, bit_offset: 6, bit_size: 1}
  - {name: TX_DP_OE, bit_offset: 8, bit_size: 1}
  - {name: TX_DM_OE, bit_offset: 9, bit_size: 1}
  - {name: TX_DP, bit_offset: 10, bit_size: 1}
  - {name: TX_DM, bit_offset: 11, bit_size: 1}
  - {name: RX_PD, bit_offset: 12, bit_size: 1}
  - {name: TX_PD, bit_offset: 13, bit_size: 1}
  - {name: TX_FSSLEW, bit_offset: 14, bit_size: 1}
  - {name: TX_DIFFMODE, bit_offset: 15, bit_size: 1}
  - {name: RX_DD, bit_offset: 16, bit_size: 1, access: Read}
  - {name: RX_DP, bit_offset: 17, bit_size: 1, access: Read}
  - {name: RX_DM, bit_offset: 18, bit_size: 1, access: Read}
  - {name: DP_OVCN, bit_offset: 19, bit_size: 1, access: Read}
  - {name: DM_OVCN, bit_offset: 20, bit_size: 1, access: Read}
  - {name: DP_OVV, bit_offset: 21, bit_size: 1, access: Read}
  - {name: DM_OVV, bit_offset: 22, bit_size: 1, access: Read}
  - {name: RX_DD_OVERRIDE, bit_offset: 23, bit_size: 1}
  - {name: RX_DP_OVERRIDE, bit_offset: 24, bit_size: 1}
  - {name: RX_DM_OVERRIDE, bit_offset: 25, bit_size: 1}
fieldset/USBPHY_DIRECT_OVERRIDE:
  fields:
  - {name: DP_PULLUP_HISEL_OVERRIDE_EN, bit_offset: 0, bit_size: 1}
  - {name: DM_PULLUP_HISEL_OVERRIDE_EN, bit_offset: 1, bit_size: 1}
  - {name: DP_PULLUP_EN_OVERRIDE_EN, bit_offset: 2, bit_size: 1}
  - {name: DP_PULLDN_EN_OVERRIDE_EN, bit_offset: 3, bit_size: 1}
  - {name: DM_PULLDN_EN_OVERRIDE_EN, bit_offset: 4, bit_size: 1}
  - {name: TX_DP_OE_OVERRIDE_EN, bit_offset: 5, bit_size: 1}
  - {name: TX_DM_OE_OVERRIDE_EN, bit_offset: 6, bit_size: 1}
  - {name: TX_DP_OVERRIDE_EN, bit_offset: 7, bit_size: 1}
  - {name: TX_DM_OVERRIDE_EN, bit_offset: 8, bit_size: 1}
  - {name: RX_PD_OVERRIDE_EN, bit_offset: 9, bit_size: 1}
  - {name: TX_PD_OVERRIDE_EN, bit_offset: 10, bit_size: 1}
  - {name: TX_FSSLEW_OVERRIDE_EN, bit_offset: 11, bit_size: 1}
  - {name: DM_PULLUP_OVERRIDE_EN, bit_offset: 12, bit_size: 1}
  - {name: TX_DIFFMODE_OVERRIDE_EN, bit_offset: 15, bit_size: 1}
  - {name: RX_DD_OVERRIDE_EN, bit_offset: 16, bit_size: 1}
  - {name: RX_DP_OVERRIDE_EN, bit_offset: 17, bit_size: 1}
  - {name: RX_DM_OVERRIDE_EN, bit_offset: 18, bit_size: 1}
fieldset/USBPHY_TRIM:
  fields:
  - {name: DP_PULLDN_TRIM, bit_offset: 0, bit_size: 5}
  - {name: DM_PULLDN_TRIM, bit_offset: 8, bit_size: 5}
fieldset/LINESTATE_TUNING:
  fields:
  - {name: RCV_DELAY, bit_offset: 0, bit_size: 1}
  - {name: LINESTATE_DELAY, bit_offset: 1, bit_size: 1}
  - {name: MULTI_HUB_FIX, bit_offset: 2, bit_size: 1}
  - {name: DEV_BUFF_CONTROL_DOUBLE_READ_FIX, bit_offset: 3, bit_size: 1}
  - {name: SIE_RX_BITSTUFF_FIX, bit_offset: 4, bit_size: 1}
  - {name: SIE_RX_CHATTER_SE0_FIX, bit_offset: 5, bit_size: 1}
  - {name: DEV_RX_ERR_QUIESCE, bit_offset: 6, bit_size: 1}
  - {name: DEV_LS_WAKE_FIX, bit_offset: 7, bit_size: 1}
  - {name: SPARE_FIX, bit_offset: 8, bit_size: 4}
fieldset/EVENTS:
  fields:
  - {name: HOST_CONN_DIS, bit_offset: 0, bit_size: 1}
  - {name: HOST_RESUME, bit_offset: 1, bit_size: 1}
  - {name: HOST_SOF, bit_offset: 2, bit_size: 1}
  - {name: TRANS_COMPLETE, bit_offset: 3, bit_size: 1}
  - {name: BUFF_STATUS, bit_offset: 4, bit_size: 1}
  - {name: ERROR_DATA_SEQ, bit_offset: 5, bit_size: 1}
  - {name: ERROR_RX_TIMEOUT, bit_offset: 6, bit_size: 1}
  - {name: ERROR_RX_OVERFLOW, bit_offset: 7, bit_size: 1}
  - {name: ERROR_BIT_STUFF, bit_offset: 8, bit_size: 1}
  - {name: ERROR_CRC, bit_offset: 9, bit_size: 1}
  - {name: STALL, bit_offset: 10, bit_size: 1}
  - {name: VBUS_DETECT, bit_offset: 11, bit_size: 1}
  - {name: BUS_RESET, bit_offset: 12, bit_size: 1}
  - {name: DEV_CONN_DIS, bit_offset: 13, bit_size: 1}
  - {name: DEV_SUSPEND, bit_offset: 14, bit_size: 1}
  - {name: DEV_RESUME_FROM_HOST, bit_offset: 15, bit_size: 1}
  - {name: SETUP_REQ, bit_offset: 16, bit_size: 1}
  - {name: DEV_SOF, bit_offset: 17, bit_size: 1}
  - {name: ABORT_DONE, bit_offset: 18, bit_size: 1}
  - {name: EP_STALL_NAK, bit_offset: 19, bit_size: 1}
  - {name: RX_SHORT_PACKET, bit_offset: 20, bit_size: 1}
  - {name: ENDPOINT_ERROR, bit_offset: 21, bit_size: 1}
  - {name: DEV_SM_WATCHDOG_FIRED, bit_offset: 22, bit_size: 1}
  - {name: EPX_STOPPED_ON_NAK, bit_offset: 23, bit_size: 1}
fieldset/SOF_TIMESTAMP_RAW:
  fields:
  - {name: SOF_TIMESTAMP_RAW, bit_offset: 0, bit_size: 21}
fieldset/SOF_TIMESTAMP_LAST:
  fields:
  - {name: SOF_TIMESTAMP_LAST, bit_offset: 0, bit_size: 21}
fieldset/SM_STATE:
  fields:
  - {name: STATE, bit_offset: 0, bit_size: 5}
  - {name: BC_STATE, bit_offset: 5, bit_size: 3}
  - {name: RX_DASM, bit_offset: 8, bit_size: 4}
fieldset/EP_TX_ERROR:
  fields:
  - {name: EP, bit_offset: 0, bit_size: 2, array: {len: 16, stride: 2}}
fieldset/EP_RX_ERROR:
  fields:
  - {name: EP_TRANSACTION, bit_offset: 0, bit_size: 1, array: {len: 16, stride: 2}}
  - {name: EP_SEQ, bit_offset: 1, bit_size: 1, array: {len: 16, stride: 2}}
fieldset/DEV_SM_WATCHDOG:
  fields:
  - {name: LIMIT, bit_offset: 0, bit_size: 18}
  - {name: ENABLE, bit_offset: 18, bit_size: 1}
  - {name: RESET, bit_offset: 19, bit_size: 1}
  - {name: FIRED, bit_offset: 20, bit_size: 1, write_effect: OneToClear}
enum/LINE_STATE:
  bit_size: 2
  variants:
  - {name: SE0, value: 0}
  - {name: J, value: 1}
  - {name: K, value: 2}
  - {name: SE1, value: 3}
