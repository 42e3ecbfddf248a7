atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/USB:
  description: A full-speed USB device or host
  items:
  - {name: ADDR_ENDP, byte_offset: 0x0, array: {len: 16, stride: 4}, fieldset: ADDR_ENDP, reset_value: 0x0, description: Element 0 is the device's own address or the host's target; 1 to 15 are the host's polled endpoints}
  - {name: MAIN_CTRL, byte_offset: 0x40, fieldset: MAIN_CTRL, reset_value: 0x4, description: "On and off, and the role"}
  - {name: SOF_WR, byte_offset: 0x44, fieldset: SOF_WR, access: Write, reset_value: 0x0, description: Sets a host's frame number}
  - {name: SOF_RD, byte_offset: 0x48, fieldset: SOF_RD, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: The latest frame number; reading ends the SOF interrupt}
  - {name: SIE_CTRL, byte_offset: 0x4C, fieldset: SIE_CTRL, reset_value: 0x8000, description: "Starts a host's transfers, and sets up the lines and endpoint 0"}
  - {name: SIE_STATUS, byte_offset: 0x50, fieldset: SIE_STATUS, reset_value: 0x0, description: "The state of the bus, and what has happened on it"}
  - {name: INT_EP_CTRL, byte_offset: 0x54, fieldset: INT_EP_CTRL, reset_value: 0x0, description: Which endpoints a host polls}
  - {name: BUFF_STATUS, byte_offset: 0x58, fieldset: ENDPOINTS, reset_value: 0x0, write_effect: OneToClear, description: Endpoints with a finished buffer}
  - {name: BUFF_CPU_SHOULD_HANDLE, byte_offset: 0x5C, fieldset: ENDPOINTS, access: Read, reset_value: 0x0, description: "For each endpoint, which of its two buffers is finished"}
  - {name: EP_ABORT, byte_offset: 0x60, fieldset: ENDPOINTS, reset_value: 0x0, description: "Endpoints that answer NAK, so that their buffers can be taken back"}
  - {name: EP_ABORT_DONE, byte_offset: 0x64, fieldset: ENDPOINTS, reset_value: 0x0, write_effect: OneToClear, description: Aborted endpoints that have come to rest}
  - {name: EP_STALL_ARM, byte_offset: 0x68, fieldset: EP_STALL_ARM, reset_value: 0x0, description: "Lets endpoint 0 stall, until the next SETUP"}
  - {name: NAK_POLL, byte_offset: 0x6C, fieldset: NAK_POLL, reset_value: 0x100010, description: How a host retries after a NAK}
  - {name: EP_STATUS_STALL_NAK, byte_offset: 0x70, fieldset: ENDPOINTS, reset_value: 0x0, write_effect: OneToClear, description: Endpoints that sent a STALL or NAK}
  - {name: USB_MUXING, byte_offset: 0x74, fieldset: USB_MUXING, reset_value: 0x1, description: What the controller is wired to}
  - {name: USB_PWR, byte_offset: 0x78, fieldset: USB_PWR, reset_value: 0x0, description: Stands in for power signals that have no pin}
  - {name: USBPHY_DIRECT, byte_offset: 0x7C, fieldset: USBPHY_DIRECT, reset_value: 0x0, description: "Works the transceiver by hand, where USBPHY_DIRECT_OVERRIDE allows"}
  - {name: USBPHY_DIRECT_OVERRIDE, byte_offset: 0x80, fieldset: USBPHY_DIRECT_OVERRIDE, reset_value: 0x0, description: Which fields of USBPHY_DIRECT count}
  - {name: USBPHY_TRIM, byte_offset: 0x84, fieldset: USBPHY_TRIM, reset_value: 0x1F1F, description: Adjusts the pull-down resistors}
  - {name: LINESTATE_TUNING, byte_offset: 0x88, fieldset: LINESTATE_TUNING, reset_value: 0xF8, description: Switches for the controller's repairs; leave them as they are}
  - {name: INTR, byte_offset: 0x8C, fieldset: EVENTS, access: Read, reset_value: 0x0, description: "Interrupt sources, whether enabled or not"}
  - {name: INTE, byte_offset: 0x90, fieldset: EVENTS, reset_value: 0x0, description: Which sources raise the interrupt}
  - {name: INTF, byte_offset: 0x94, fieldset: EVENTS, reset_value: 0x0, description: "Raises sources from software, until cleared here"}
  - {name: INTS, byte_offset: 0x98, fieldset: EVENTS, access: Read, reset_value: 0x0, description: The sources that raise the interrupt now}
  - {name: SOF_TIMESTAMP_RAW, byte_offset: 0x100, fieldset: SOF_TIMESTAMP_RAW, access: Read, reset_value: 0x0, description: Counts the 48 MHz clock}
  - {name: SOF_TIMESTAMP_LAST, byte_offset: 0x104, fieldset: SOF_TIMESTAMP_LAST, access: Read, reset_value: 0x0, description: That count at the start of the latest frame}
  - {name: SM_STATE, byte_offset: 0x108, fieldset: SM_STATE, access: Read, reset_value: 0x0, description: The controller's inner state}
  - {name: EP_TX_ERROR, byte_offset: 0x10C, fieldset: EP_TX_ERROR, reset_value: 0x0, write_effect: OneToClear, description: Failures in sending}
  - {name: EP_RX_ERROR, byte_offset: 0x110, fieldset: EP_RX_ERROR, reset_value: 0x0, write_effect: OneToClear, description: Failures in receiving}
  - {name: DEV_SM_WATCHDOG, byte_offset: 0x114, fieldset: DEV_SM_WATCHDOG, reset_value: 0x0, description: Notices a stuck device controller}
fieldset/ADDR_ENDP:
  fields:
  - {name: ADDRESS, bit_offset: 0, bit_size: 7, description: The device's address}
  - {name: ENDPOINT, bit_offset: 16, bit_size: 4, description: The endpoint that a host talks to}
  - {name: INTEP_DIR, bit_offset: 25, bit_size: 1, description: "1 is OUT and 0 is IN; not in element 0"}
  - {name: INTEP_PREAMBLE, bit_offset: 26, bit_size: 1, description: A slow device behind a hub; not in element 0}
fieldset/MAIN_CTRL:
  fields:
  - {name: CONTROLLER_EN, bit_offset: 0, bit_size: 1, description: Runs the controller}
  - {name: HOST_NDEVICE, bit_offset: 1, bit_size: 1, description: "1 is host, 0 device"}
  - {name: PHY_ISO, bit_offset: 2, bit_size: 1, description: Cuts off the transceiver; clear it once set up}
  - {name: SIM_TIMING, bit_offset: 31, bit_size: 1, description: Shortens delays for a logic simulator}
fieldset/SOF_WR:
  fields:
  - {name: COUNT, bit_offset: 0, bit_size: 11, description: Goes up each millisecond}
fieldset/SOF_RD:
  fields:
  - {name: COUNT, bit_offset: 0, bit_size: 11, description: Goes up each millisecond}
fieldset/SIE_CTRL:
  fields:
  - {name: START_TRANS, bit_offset: 0, bit_size: 1, access: Write, write_effect: OneToSet, description: "1 starts a host's transfer"}
  - {name: SEND_SETUP, bit_offset: 1, bit_size: 1, description: That transfer is a SETUP}
  - {name: SEND_DATA, bit_offset: 2, bit_size: 1, description: That transfer is an OUT}
  - {name: RECEIVE_DATA, bit_offset: 3, bit_size: 1, description: That transfer is an IN}
  - {name: STOP_TRANS, bit_offset: 4, bit_size: 1, access: Write, write_effect: OneToSet, description: "1 ends a host's transfer"}
  - {name: PREAMBLE_EN, bit_offset: 6, bit_size: 1, description: The target is a slow device behind a hub}
  - {name: SOF_SYNC, bit_offset: 8, bit_size: 1, description: Starts only after the next frame has begun}
  - {name: SOF_EN, bit_offset: 9, bit_size: 1, description: A host marks frames at full speed}
  - {name: KEEP_ALIVE_EN, bit_offset: 10, bit_size: 1, description: A host marks frames at low speed}
  - {name: VBUS_EN, bit_offset: 11, bit_size: 1, description: A host powers the bus}
  - {name: RESUME, bit_offset: 12, bit_size: 1, access: Write, write_effect: OneToSet, description: "1 makes a device wake its host"}
  - {name: RESET_BUS, bit_offset: 13, bit_size: 1, access: Write, write_effect: OneToSet, description: "1 makes a host reset its device"}
  - {name: PULLDOWN_EN, bit_offset: 15, bit_size: 1, description: "Pulls both lines low, as a host does"}
  - {name: PULLUP_EN, bit_offset: 16, bit_size: 1, description: Announces a device to the host}
  - {name: RPU_OPT, bit_offset: 17, bit_size: 1, description: Makes that pull-up weaker}
  - {name: TRANSCEIVER_PD, bit_offset: 18, bit_size: 1, description: Turns the transceiver off}
  - {name: EP0_STOP_ON_SHORT_PACKET, bit_offset: 19, bit_size: 1, description: Endpoint 0 halts after a short packet}
  - {name: DIRECT_DM, bit_offset: 24, bit_size: 1, description: The level of D- under DIRECT_EN}
  - {name: DIRECT_DP, bit_offset: 25, bit_size: 1, description: The level of D+ under DIRECT_EN}
  - {name: DIRECT_EN, bit_offset: 26, bit_size: 1, description: Software drives the lines}
  - {name: EP0_INT_NAK, bit_offset: 27, bit_size: 1, description: Reports each NAK of endpoint 0}
  - {name: EP0_INT_2BUF, bit_offset: 28, bit_size: 1, description: Reports every second buffer of endpoint 0}
  - {name: EP0_INT_1BUF, bit_offset: 29, bit_size: 1, description: Reports every buffer of endpoint 0}
  - {name: EP0_DOUBLE_BUF, bit_offset: 30, bit_size: 1, description: Endpoint 0 alternates between two buffers}
  - {name: EP0_INT_STALL, bit_offset: 31, bit_size: 1, description: Reports each STALL of endpoint 0}
fieldset/SIE_STATUS:
  fields:
  - {name: VBUS_DETECTED, bit_offset: 0, bit_size: 1, access: Read, description: The bus has power}
  - {name: LINE_STATE, bit_offset: 2, bit_size: 2, enum: LINE_STATE, access: Read, description: The levels of D+ and D-}
  - {name: SUSPENDED, bit_offset: 4, bit_size: 1, write_effect: OneToClear, description: The bus is asleep; 1 acknowledges a change}
  - {name: SPEED, bit_offset: 8, bit_size: 2, write_effect: OneToClear, description: "A host's device: 0 none, 1 slow, 2 full speed; ones acknowledge a change"}
  - {name: VBUS_OVER_CURR, bit_offset: 10, bit_size: 1, access: Read, description: The bus draws too much}
  - {name: RESUME, bit_offset: 11, bit_size: 1, write_effect: OneToClear, description: The other side woke the bus}
  - {name: RX_SHORT_PACKET, bit_offset: 12, bit_size: 1, write_effect: OneToClear, description: A packet was shorter than its buffer}
  - {name: CONNECTED, bit_offset: 16, bit_size: 1, write_effect: OneToClear, description: A host is there; 1 acknowledges a change}
  - {name: SETUP_REC, bit_offset: 17, bit_size: 1, write_effect: OneToClear, description: A SETUP packet came}
  - {name: TRANS_COMPLETE, bit_offset: 18, bit_size: 1, write_effect: OneToClear, description: A transfer's last buffer is done}
  - {name: BUS_RESET, bit_offset: 19, bit_size: 1, write_effect: OneToClear, description: The host reset the bus}
  - {name: ENDPOINT_ERROR, bit_offset: 23, bit_size: 1, write_effect: OneToClear, description: EP_TX_ERROR or EP_RX_ERROR has news}
  - {name: CRC_ERROR, bit_offset: 24, bit_size: 1, write_effect: OneToClear, description: A packet's checksum was wrong}
  - {name: BIT_STUFF_ERROR, bit_offset: 25, bit_size: 1, write_effect: OneToClear, description: A packet lacked a stuffed bit}
  - {name: RX_OVERFLOW, bit_offset: 26, bit_size: 1, write_effect: OneToClear, description: Data came too fast}
  - {name: RX_TIMEOUT, bit_offset: 27, bit_size: 1, write_effect: OneToClear, description: No answer came}
  - {name: NAK_REC, bit_offset: 28, bit_size: 1, write_effect: OneToClear, description: The device was not ready}
  - {name: STALL_REC, bit_offset: 29, bit_size: 1, write_effect: OneToClear, description: The device refused a request}
  - {name: ACK_REC, bit_offset: 30, bit_size: 1, write_effect: OneToClear, description: The other side took a packet}
  - {name: DATA_SEQ_ERROR, bit_offset: 31, bit_size: 1, write_effect: OneToClear, description: DATA0 and DATA1 got out of step}
fieldset/INT_EP_CTRL:
  fields:
  - {name: INT_EP_ACTIVE, bit_offset: 1, bit_size: 15, description: "The lowest bit is ADDR_ENDP[1]"}
fieldset/ENDPOINTS:
  fields:
  - {name: EP_IN, bit_offset: 0, bit_size: 1, array: {len: 16, stride: 2}, description: The IN side of each endpoint}
  - {name: EP_OUT, bit_offset: 1, bit_size: 1, array: {len: 16, stride: 2}, description: The OUT side of each endpoint}
fieldset/EP_STALL_ARM:
  fields:
  - {name: EP0_IN, bit_offset: 0, bit_size: 1, description: Its IN side}
  - {name: EP0_OUT, bit_offset: 1, bit_size: 1, description: Its OUT side}
fieldset/NAK_POLL:
  fields:
  - {name: DELAY_LS, bit_offset: 0, bit_size: 10, description: Microseconds to wait at low speed}
  - {name: RETRY_COUNT_LO, bit_offset: 10, bit_size: 6, access: Read, description: "Retries so far, low bits"}
  - {name: DELAY_FS, bit_offset: 16, bit_size: 10, description: Microseconds to wait at full speed}
  - {name: STOP_EPX_ON_NAK, bit_offset: 26, bit_size: 1, description: Does not retry}
  - {name: EPX_STOPPED_ON_NAK, bit_offset: 27, bit_size: 1, write_effect: OneToClear, description: A host gave up on a NAK}
  - {name: RETRY_COUNT_HI, bit_offset: 28, bit_size: 4, access: Read, description: "Retries so far, high bits"}
fieldset/USB_MUXING:
  fields:
  - {name: TO_PHY, bit_offset: 0, bit_size: 1, description: The chip's own transceiver}
  - {name: TO_EXTPHY, bit_offset: 1, bit_size: 1, description: An external transceiver}
  - {name: TO_DIGITAL_PAD, bit_offset: 2, bit_size: 1, description: Ordinary pins}
  - {name: SOFTCON, bit_offset: 3, bit_size: 1, description: Lets software make the connection}
  - {name: USBPHY_AS_GPIO, bit_offset: 4, bit_size: 1, description: Gives the USB pins to IO_QSPI}
  - {name: SWAP_DPDM, bit_offset: 31, bit_size: 1, description: Exchanges D+ and D-}
fieldset/USB_PWR:
  fields:
  - {name: VBUS_EN, bit_offset: 0, bit_size: 1, description: The value for the power switch}
  - {name: VBUS_EN_OVERRIDE_EN, bit_offset: 1, bit_size: 1, description: Uses VBUS_EN in place of the usual signal}
  - {name: VBUS_DETECT, bit_offset: 2, bit_size: 1, description: The value for sensing power}
  - {name: VBUS_DETECT_OVERRIDE_EN, bit_offset: 3, bit_size: 1, description: Uses VBUS_DETECT in place of the usual signal}
  - {name: OVERCURR_DETECT, bit_offset: 4, bit_size: 1, description: The value for sensing too much current}
  - {name: OVERCURR_DETECT_EN, bit_offset: 5, bit_size: 1, description: Uses OVERCURR_DETECT in place of a pin}
fieldset/USBPHY_DIRECT:
  fields:
  - {name: DP_PULLUP_HISEL, bit_offset: 0, bit_size: 1, description: Weakens the pull-up of DP}
  - {name: DP_PULLUP_EN, bit_offset: 1, bit_size: 1, description: Pulls DP high}
  - {name: DP_PULLDN_EN, bit_offset: 2, bit_size: 1, description: Pulls DP low}
  - {name: DM_PULLUP_HISEL, bit_offset: 4, bit_size: 1, description: Weakens the pull-up of DM}
  - {name: DM_PULLUP_EN, bit_offset: 5, bit_size: 1, description: Pulls DM high}
  - {name: DM_PULLDN_EN, bit_offset: 6, bit_size: 1, description: Pulls DM low}
  - {name: TX_DP_OE, bit_offset: 8, bit_size: 1, description: Drives DP}
  - {name: TX_DM_OE, bit_offset: 9, bit_size: 1, description: Drives DM}
  - {name: TX_DP, bit_offset: 10, bit_size: 1, description: The level for DP}
  - {name: TX_DM, bit_offset: 11, bit_size: 1, description: The level for DM}
  - {name: RX_PD, bit_offset: 12, bit_size: 1, description: Turns the receiver off}
  - {name: TX_PD, bit_offset: 13, bit_size: 1, description: Turns the driver off}
  - {name: TX_FSSLEW, bit_offset: 14, bit_size: 1, description: Makes edges steep enough for full speed}
  - {name: TX_DIFFMODE, bit_offset: 15, bit_size: 1, description: Drives both lines from TX_DP}
  - {name: RX_DD, bit_offset: 16, bit_size: 1, access: Read, description: The difference of the lines}
  - {name: RX_DP, bit_offset: 17, bit_size: 1, access: Read, description: The level of DP}
  - {name: RX_DM, bit_offset: 18, bit_size: 1, access: Read, description: The level of DM}
  - {name: DP_OVCN, bit_offset: 19, bit_size: 1, access: Read, description: Too much current on DP}
  - {name: DM_OVCN, bit_offset: 20, bit_size: 1, access: Read, description: Too much current on DM}
  - {name: DP_OVV, bit_offset: 21, bit_size: 1, access: Read, description: Too much voltage on DP}
  - {name: DM_OVV, bit_offset: 22, bit_size: 1, access: Read, description: Too much voltage on DM}
  - {name: RX_DD_OVERRIDE, bit_offset: 23, bit_size: 1, description: What the controller gets as RX_DD}
  - {name: RX_DP_OVERRIDE, bit_offset: 24, bit_size: 1, description: What the controller gets as RX_DP}
  - {name: RX_DM_OVERRIDE, bit_offset: 25, bit_size: 1, description: What the controller gets as RX_DM}
fieldset/USBPHY_DIRECT_OVERRIDE:
  fields:
  - {name: DP_PULLUP_HISEL_OVERRIDE_EN, bit_offset: 0, bit_size: 1, description: Software decides DP_PULLUP_HISEL}
  - {name: DM_PULLUP_HISEL_OVERRIDE_EN, bit_offset: 1, bit_size: 1, description: Software decides DM_PULLUP_HISEL}
  - {name: DP_PULLUP_EN_OVERRIDE_EN, bit_offset: 2, bit_size: 1, description: Software decides DP_PULLUP_EN}
  - {name: DP_PULLDN_EN_OVERRIDE_EN, bit_offset: 3, bit_size: 1, description: Software decides DP_PULLDN_EN}
  - {name: DM_PULLDN_EN_OVERRIDE_EN, bit_offset: 4, bit_size: 1, description: Software decides DM_PULLDN_EN}
  - {name: TX_DP_OE_OVERRIDE_EN, bit_offset: 5, bit_size: 1, description: Software decides TX_DP_OE}
  - {name: TX_DM_OE_OVERRIDE_EN, bit_offset: 6, bit_size: 1, description: Software decides TX_DM_OE}
  - {name: TX_DP_OVERRIDE_EN, bit_offset: 7, bit_size: 1, description: Software decides TX_DP}
  - {name: TX_DM_OVERRIDE_EN, bit_offset: 8, bit_size: 1, description: Software decides TX_DM}
  - {name: RX_PD_OVERRIDE_EN, bit_offset: 9, bit_size: 1, description: Software decides RX_PD}
  - {name: TX_PD_OVERRIDE_EN, bit_offset: 10, bit_size: 1, description: Software decides TX_PD}
  - {name: TX_FSSLEW_OVERRIDE_EN, bit_offset: 11, bit_size: 1, description: Software decides TX_FSSLEW}
  - {name: DM_PULLUP_OVERRIDE_EN, bit_offset: 12, bit_size: 1, description: Software decides DM_PULLUP}
  - {name: TX_DIFFMODE_OVERRIDE_EN, bit_offset: 15, bit_size: 1, description: Software decides TX_DIFFMODE}
  - {name: RX_DD_OVERRIDE_EN, bit_offset: 16, bit_size: 1, description: Software decides RX_DD}
  - {name: RX_DP_OVERRIDE_EN, bit_offset: 17, bit_size: 1, description: Software decides RX_DP}
  - {name: RX_DM_OVERRIDE_EN, bit_offset: 18, bit_size: 1, description: Software decides RX_DM}
fieldset/USBPHY_TRIM:
  fields:
  - {name: DP_PULLDN_TRIM, bit_offset: 0, bit_size: 5, description: That of DP}
  - {name: DM_PULLDN_TRIM, bit_offset: 8, bit_size: 5, description: That of DM}
fieldset/LINESTATE_TUNING:
  fields:
  - {name: RCV_DELAY, bit_offset: 0, bit_size: 1, description: Tolerates a hub's stretched last bit}
  - {name: LINESTATE_DELAY, bit_offset: 1, bit_size: 1, description: Filters the lines for one more bit}
  - {name: MULTI_HUB_FIX, bit_offset: 2, bit_size: 1, description: "Waits longer, for chains of hubs"}
  - {name: DEV_BUFF_CONTROL_DOUBLE_READ_FIX, bit_offset: 3, bit_size: 1, description: Reads buffer control words twice}
  - {name: SIE_RX_BITSTUFF_FIX, bit_offset: 4, bit_size: 1, description: Drops a packet at a stuffing error}
  - {name: SIE_RX_CHATTER_SE0_FIX, bit_offset: 5, bit_size: 1, description: Lets SE0 end a burst of noise}
  - {name: DEV_RX_ERR_QUIESCE, bit_offset: 6, bit_size: 1, description: Reports a run of errors once}
  - {name: DEV_LS_WAKE_FIX, bit_offset: 7, bit_size: 1, description: Wakes at any activity}
  - {name: SPARE_FIX, bit_offset: 8, bit_size: 4, description: Unused}
fieldset/EVENTS:
  fields:
  - {name: HOST_CONN_DIS, bit_offset: 0, bit_size: 1, description: A device came or went}
  - {name: HOST_RESUME, bit_offset: 1, bit_size: 1, description: A device woke this host}
  - {name: HOST_SOF, bit_offset: 2, bit_size: 1, description: This host began a frame}
  - {name: TRANS_COMPLETE, bit_offset: 3, bit_size: 1, description: A transfer's last buffer is done}
  - {name: BUFF_STATUS, bit_offset: 4, bit_size: 1, description: Some buffer is done}
  - {name: ERROR_DATA_SEQ, bit_offset: 5, bit_size: 1, description: DATA0 and DATA1 got out of step}
  - {name: ERROR_RX_TIMEOUT, bit_offset: 6, bit_size: 1, description: No answer came}
  - {name: ERROR_RX_OVERFLOW, bit_offset: 7, bit_size: 1, description: Data came too fast}
  - {name: ERROR_BIT_STUFF, bit_offset: 8, bit_size: 1, description: A packet lacked a stuffed bit}
  - {name: ERROR_CRC, bit_offset: 9, bit_size: 1, description: A packet's checksum was wrong}
  - {name: STALL, bit_offset: 10, bit_size: 1, description: The device refused a request}
  - {name: VBUS_DETECT, bit_offset: 11, bit_size: 1, description: The bus has power}
  - {name: BUS_RESET, bit_offset: 12, bit_size: 1, description: The host reset the bus}
  - {name: DEV_CONN_DIS, bit_offset: 13, bit_size: 1, description: A host came or went}
  - {name: DEV_SUSPEND, bit_offset: 14, bit_size: 1, description: The bus fell asleep or woke}
  - {name: DEV_RESUME_FROM_HOST, bit_offset: 15, bit_size: 1, description: The host woke this device}
  - {name: SETUP_REQ, bit_offset: 16, bit_size: 1, description: A SETUP packet came}
  - {name: DEV_SOF, bit_offset: 17, bit_size: 1, description: The host began a frame}
  - {name: ABORT_DONE, bit_offset: 18, bit_size: 1, description: Some endpoint has come to rest}
  - {name: EP_STALL_NAK, bit_offset: 19, bit_size: 1, description: Some endpoint sent a STALL or NAK}
  - {name: RX_SHORT_PACKET, bit_offset: 20, bit_size: 1, description: A packet was shorter than its buffer}
  - {name: ENDPOINT_ERROR, bit_offset: 21, bit_size: 1, description: EP_TX_ERROR or EP_RX_ERROR has news}
  - {name: DEV_SM_WATCHDOG_FIRED, bit_offset: 22, bit_size: 1, description: The controller was stuck}
  - {name: EPX_STOPPED_ON_NAK, bit_offset: 23, bit_size: 1, description: A host gave up on a NAK}
fieldset/SOF_TIMESTAMP_RAW:
  fields:
  - {name: SOF_TIMESTAMP_RAW, bit_offset: 0, bit_size: 21, description: Counts the 48 MHz clock}
fieldset/SOF_TIMESTAMP_LAST:
  fields:
  - {name: SOF_TIMESTAMP_LAST, bit_offset: 0, bit_size: 21, description: That count at the start of the latest frame}
fieldset/SM_STATE:
  fields:
  - {name: STATE, bit_offset: 0, bit_size: 5, description: Of the protocol}
  - {name: BC_STATE, bit_offset: 5, bit_size: 3, description: Of the bus}
  - {name: RX_DASM, bit_offset: 8, bit_size: 4, description: Of the receiver}
fieldset/EP_TX_ERROR:
  fields:
  - {name: EP, bit_offset: 0, bit_size: 2, array: {len: 16, stride: 2}, description: How many each endpoint had}
fieldset/EP_RX_ERROR:
  fields:
  - {name: EP_TRANSACTION, bit_offset: 0, bit_size: 1, array: {len: 16, stride: 2}, description: The endpoint got a bad packet}
  - {name: EP_SEQ, bit_offset: 1, bit_size: 1, array: {len: 16, stride: 2}, description: The endpoint got the wrong one of DATA0 and DATA1}
fieldset/DEV_SM_WATCHDOG:
  fields:
  - {name: LIMIT, bit_offset: 0, bit_size: 18, description: How long it may be busy; set it before ENABLE}
  - {name: ENABLE, bit_offset: 18, bit_size: 1, description: Watches}
  - {name: RESET, bit_offset: 19, bit_size: 1, description: Also frees the controller}
  - {name: FIRED, bit_offset: 20, bit_size: 1, write_effect: OneToClear, description: The limit was passed}
enum/LINE_STATE:
  bit_size: 2
  variants:
  - {name: SE0, value: 0, description: Both low}
  - {name: J, value: 1, description: As at rest}
  - {name: K, value: 2, description: The opposite of J}
  - {name: SE1, value: 3, description: Both high}
