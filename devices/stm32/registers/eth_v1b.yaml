block/ETH:
  description: "10/100 Mbit/s Ethernet controller with its own DMA"
  items:
  - {name: ETHERNET_MAC, byte_offset: 0x0, block: ETHERNET_MAC, description: "Framing, filtering, PHY management and statistics"}
  - {name: ETHERNET_PTP, byte_offset: 0x700, block: ETHERNET_PTP, description: IEEE 1588 clock and frame timestamping}
  - {name: ETHERNET_DMA, byte_offset: 0x1000, block: ETHERNET_DMA, description: Moves frames to and from memory by descriptor}
block/ETHERNET_DMA:
  description: Moves frames to and from memory by descriptor
  items:
  - {name: DMABMR, byte_offset: 0x0, fieldset: DMABMR, reset_value: 0x20101, description: "Software reset, burst lengths, arbitration and descriptor layout"}
  - {name: DMATPDR, byte_offset: 0x4, fieldset: DMATPDR, reset_value: 0x0, description: Any write makes the DMA recheck its transmit descriptor}
  - {name: DMARPDR, byte_offset: 0x8, fieldset: DMARPDR, reset_value: 0x0, description: Any write makes the DMA recheck its receive descriptor}
  - {name: DMARDLAR, byte_offset: 0xC, fieldset: DMARDLAR, reset_value: 0x0, description: Address of the first receive descriptor}
  - {name: DMATDLAR, byte_offset: 0x10, fieldset: DMATDLAR, reset_value: 0x0, description: Address of the first transmit descriptor}
  - {name: DMASR, byte_offset: 0x14, fieldset: DMASR, reset_value: 0x0, description: "DMA event flags and error details; write 1 to clear flags"}
  - {name: DMAOMR, byte_offset: 0x18, fieldset: DMAOMR, reset_value: 0x0, description: Starts each direction and sets FIFO thresholds and forwarding}
  - {name: DMAIER, byte_offset: 0x1C, fieldset: DMAIER, reset_value: 0x0, description: Chooses which DMA events interrupt}
  - {name: DMAMFBOCR, byte_offset: 0x20, fieldset: DMAMFBOCR, access: Read, reset_value: 0x0, description: "Counts dropped frames; reading zeroes it"}
  - {name: DMARSWTR, byte_offset: 0x24, fieldset: DMARSWTR, reset_value: 0x0, description: Delay before a deferred receive interrupt fires}
  - {name: DMACHTDR, byte_offset: 0x48, fieldset: DMACHTDR, access: Read, reset_value: 0x0, description: Address of the transmit descriptor in use}
  - {name: DMACHRDR, byte_offset: 0x4C, fieldset: DMACHRDR, access: Read, reset_value: 0x0, description: Address of the receive descriptor in use}
  - {name: DMACHTBAR, byte_offset: 0x50, fieldset: DMACHTBAR, access: Read, reset_value: 0x0, description: Address of the buffer being sent}
  - {name: DMACHRBAR, byte_offset: 0x54, fieldset: DMACHRBAR, access: Read, reset_value: 0x0, description: Address of the buffer being filled}
block/ETHERNET_MAC:
  description: "Framing, filtering, PHY management and statistics"
  items:
  - {name: MACCR, byte_offset: 0x0, fieldset: MACCR, reset_value: 0x8000, description: "Enables sending and receiving; sets speed, duplex and framing"}
  - {name: MACFFR, byte_offset: 0x4, fieldset: MACFFR, reset_value: 0x0, description: "Which frames to accept, by address and type"}
  - {name: MACHTHR, byte_offset: 0x8, fieldset: MACHTHR, reset_value: 0x0, description: Bits 63 to 32 of the address hash filter}
  - {name: MACHTLR, byte_offset: 0xC, fieldset: MACHTLR, reset_value: 0x0, description: Bits 31 to 0 of the address hash filter}
  - {name: MACMIIAR, byte_offset: 0x10, fieldset: MACMIIAR, reset_value: 0x0, description: Addresses a PHY register and starts the MDIO transfer}
  - {name: MACMIIDR, byte_offset: 0x14, fieldset: MACMIIDR, reset_value: 0x0, description: Value written to or read from the PHY}
  - {name: MACFCR, byte_offset: 0x18, fieldset: MACFCR, reset_value: 0x0, description: "Sends and honours pause frames, and sets the pause time"}
  - {name: MACVLANTR, byte_offset: 0x1C, fieldset: MACVLANTR, reset_value: 0x0, description: VLAN tag that received frames are compared with}
  - {name: MACRWUFFR, byte_offset: 0x28, reset_value: 0x0, read_effect: ModifyExternal, description: Successive accesses step through the wake-up pattern filters}
  - {name: MACPMTCSR, byte_offset: 0x2C, fieldset: MACPMTCSR, reset_value: 0x0, description: "Power-down, wake-on-LAN enables and the cause of waking"}
  - {name: MACDBGR, byte_offset: 0x34, fieldset: MACDBGR, access: Read, reset_value: 0x0, description: Live state of the transmit and receive paths}
  - {name: MACSR, byte_offset: 0x38, fieldset: MACSR, access: Read, reset_value: 0x0, description: Shows which parts of the MAC are interrupting}
  - {name: MACIMR, byte_offset: 0x3C, fieldset: MACIMR, reset_value: 0x0, description: Set a bit to silence the wake-up or timestamp interrupt}
  - {name: MACA0HR, byte_offset: 0x40, fieldset: MACA0HR, reset_value: 0x8000FFFF, description: Last two bytes of the station's own address}
  - {name: MACA0LR, byte_offset: 0x44, fieldset: MACA0LR, reset_value: 0xFFFFFFFF, description: First four bytes of the station's own address}
  - {name: MACAHR, byte_offset: 0x48, array: {len: 3, stride: 8}, fieldset: MACAHR, reset_value: 0xFFFF, description: Last two bytes and match options of an extra address}
  - {name: MACALR, byte_offset: 0x4C, array: {len: 3, stride: 8}, fieldset: MACALR, reset_value: 0xFFFFFFFF, description: First four bytes of an extra address}
  - {name: MMCCR, byte_offset: 0x100, fieldset: MMCCR, reset_value: 0x0, description: "Resets, freezes or presets the statistics counters"}
  - {name: MMCRIR, byte_offset: 0x104, fieldset: MMCRIR, access: Read, reset_value: 0x0, description: "Receive counters past half range; reading a counter clears its flag"}
  - {name: MMCTIR, byte_offset: 0x108, fieldset: MMCTIR, access: Read, reset_value: 0x0, description: "Transmit counters past half range; reading a counter clears its flag"}
  - {name: MMCRIMR, byte_offset: 0x10C, fieldset: MMCRIMR, reset_value: 0x0, description: Set a bit to silence a receive counter's interrupt}
  - {name: MMCTIMR, byte_offset: 0x110, fieldset: MMCTIMR, reset_value: 0x0, description: Set a bit to silence a transmit counter's interrupt}
  - {name: MMCTGFSCCR, byte_offset: 0x14C, fieldset: MMCTGFSCCR, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Counts frames sent after exactly one collision}
  - {name: MMCTGFMSCCR, byte_offset: 0x150, fieldset: MMCTGFMSCCR, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Counts frames sent after several collisions}
  - {name: MMCTGFCR, byte_offset: 0x168, fieldset: MMCTGFCR, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Counts frames sent without error}
  - {name: MMCRFCECR, byte_offset: 0x194, fieldset: MMCRFCECR, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Counts frames that arrived with a bad checksum}
  - {name: MMCRFAECR, byte_offset: 0x198, fieldset: MMCRFAECR, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Counts bad frames that ended partway through a byte}
  - {name: MMCRGUFCR, byte_offset: 0x1C4, fieldset: MMCRGUFCR, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Counts unicast frames that arrived intact}
block/ETHERNET_PTP:
  description: IEEE 1588 clock and frame timestamping
  items:
  - {name: PTPTSCR, byte_offset: 0x0, fieldset: PTPTSCR, reset_value: 0x2000, description: Runs the PTP clock and picks which frames get timestamps}
  - {name: PTPSSIR, byte_offset: 0x4, fieldset: PTPSSIR, reset_value: 0x0, description: Amount added to the PTP clock on each tick}
  - {name: PTPTSHR, byte_offset: 0x8, fieldset: PTPTSHR, access: Read, reset_value: 0x0, description: Whole seconds of the PTP clock}
  - {name: PTPTSLR, byte_offset: 0xC, fieldset: PTPTSLR, access: Read, reset_value: 0x0, description: Fraction of a second on the PTP clock}
  - {name: PTPTSHUR, byte_offset: 0x10, fieldset: PTPTSHUR, reset_value: 0x0, description: Seconds to load into the clock or shift it by}
  - {name: PTPTSLUR, byte_offset: 0x14, fieldset: PTPTSLUR, reset_value: 0x0, description: Fraction and sign for loading or shifting the clock}
  - {name: PTPTSAR, byte_offset: 0x18, fieldset: PTPTSAR, reset_value: 0x0, description: Accumulator step that fine-tunes the PTP clock's rate}
  - {name: PTPTTHR, byte_offset: 0x1C, fieldset: PTPTTHR, reset_value: 0x0, description: Whole seconds of the alarm time}
  - {name: PTPTTLR, byte_offset: 0x20, fieldset: PTPTTLR, reset_value: 0x0, description: Fraction of a second of the alarm time}
  - {name: PTPTSSR, byte_offset: 0x28, fieldset: PTPTSSR, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Alarm-reached and seconds overflow flags}
  - {name: PTPPPSCR, byte_offset: 0x2C, fieldset: PTPPPSCR, reset_value: 0x0, description: Bits 3 to 0 set the pulse output's frequency}
fieldset/DMABMR:
  fields:
  - {name: SR, bit_offset: 0, bit_size: 1, write_effect: OneToSet}
  - {name: DA, bit_offset: 1, bit_size: 1, enum: DA}
  - {name: DSL, bit_offset: 2, bit_size: 5}
  - {name: EDFE, bit_offset: 7, bit_size: 1}
  - {name: PBL, bit_offset: 8, bit_size: 6, enum: PBL}
  - {name: PM, bit_offset: 14, bit_size: 2, enum: PriorityRxOverTx}
  - {name: FB, bit_offset: 16, bit_size: 1, enum: FB}
  - {name: RDP, bit_offset: 17, bit_size: 6, enum: RDP}
  - {name: USP, bit_offset: 23, bit_size: 1, enum: USP}
  - {name: FPM, bit_offset: 24, bit_size: 1, enum: FPM}
  - {name: AAB, bit_offset: 25, bit_size: 1}
  - {name: MB, bit_offset: 26, bit_size: 1, enum: MB}
fieldset/DMACHRBAR:
  fields:
  - {name: HRBAP, bit_offset: 0, bit_size: 32}
fieldset/DMACHRDR:
  fields:
  - {name: HRDAP, bit_offset: 0, bit_size: 32}
fieldset/DMACHTBAR:
  fields:
  - {name: HTBAP, bit_offset: 0, bit_size: 32}
fieldset/DMACHTDR:
  fields:
  - {name: HTDAP, bit_offset: 0, bit_size: 32}
fieldset/DMAIER:
  fields:
  - {name: TIE, bit_offset: 0, bit_size: 1}
  - {name: TPSIE, bit_offset: 1, bit_size: 1}
  - {name: TBUIE, bit_offset: 2, bit_size: 1}
  - {name: TJTIE, bit_offset: 3, bit_size: 1}
  - {name: ROIE, bit_offset: 4, bit_size: 1}
  - {name: TUIE, bit_offset: 5, bit_size: 1}
  - {name: RIE, bit_offset: 6, bit_size: 1}
  - {name: RBUIE, bit_offset: 7, bit_size: 1}
  - {name: RPSIE, bit_offset: 8, bit_size: 1}
  - {name: RWTIE, bit_offset: 9, bit_size: 1}
  - {name: ETIE, bit_offset: 10, bit_size: 1}
  - {name: FBEIE, bit_offset: 13, bit_size: 1}
  - {name: ERIE, bit_offset: 14, bit_size: 1}
  - {name: AISE, bit_offset: 15, bit_size: 1}
  - {name: NISE, bit_offset: 16, bit_size: 1}
fieldset/DMAMFBOCR:
  fields:
  - {name: MFC, bit_offset: 0, bit_size: 16, access: Read, read_effect: Clear}
  - {name: OMFC, bit_offset: 16, bit_size: 1, access: Read, read_effect: Clear}
  - {name: MFA, bit_offset: 17, bit_size: 11, access: Read, read_effect: Clear}
  - {name: OFOC, bit_offset: 28, bit_size: 1, access: Read, read_effect: Clear}
fieldset/DMAOMR:
  fields:
  - {name: SR, bit_offset: 1, bit_size: 1, enum: DMAOMR_SR}
  - {name: OSF, bit_offset: 2, bit_size: 1}
  - {name: RTC, bit_offset: 3, bit_size: 2, enum: RTC}
  - {name: FUGF, bit_offset: 6, bit_size: 1, enum: FUGF}
  - {name: FEF, bit_offset: 7, bit_size: 1, enum: FEF}
  - {name: ST, bit_offset: 13, bit_size: 1, enum: ST}
  - {name: TTC, bit_offset: 14, bit_size: 3, enum: TTC}
  - {name: FTF, bit_offset: 20, bit_size: 1, enum: FTF, write_effect: OneToSet}
  - {name: TSF, bit_offset: 21, bit_size: 1, enum: TSF}
  - {name: DFRF, bit_offset: 24, bit_size: 1}
  - {name: RSF, bit_offset: 25, bit_size: 1, enum: RSF}
  - {name: DTCEFD, bit_offset: 26, bit_size: 1, enum: DTCEFD}
fieldset/DMARDLAR:
  fields:
  - {name: SRL, bit_offset: 0, bit_size: 32}
fieldset/DMARPDR:
  fields:
  - {name: RPD, bit_offset: 0, bit_size: 32, enum: RPD}
fieldset/DMARSWTR:
  fields:
  - {name: RSWTC, bit_offset: 0, bit_size: 8}
fieldset/DMASR:
  fields:
  - {name: TS, bit_offset: 0, bit_size: 1, write_effect: OneToClear}
  - {name: TPSS, bit_offset: 1, bit_size: 1, write_effect: OneToClear}
  - {name: TBUS, bit_offset: 2, bit_size: 1, write_effect: OneToClear}
  - {name: TJTS, bit_offset: 3, bit_size: 1, write_effect: OneToClear}
  - {name: ROS, bit_offset: 4, bit_size: 1, write_effect: OneToClear}
  - {name: TUS, bit_offset: 5, bit_size: 1, write_effect: OneToClear}
  - {name: RS, bit_offset: 6, bit_size: 1, write_effect: OneToClear}
  - {name: RBUS, bit_offset: 7, bit_size: 1, write_effect: OneToClear}
  - {name: RPSS, bit_offset: 8, bit_size: 1, write_effect: OneToClear}
  - {name: RWTS, bit_offset: 9, bit_size: 1, write_effect: OneToClear}
  - {name: ETS, bit_offset: 10, bit_size: 1, write_effect: OneToClear}
  - {name: FBES, bit_offset: 13, bit_size: 1, write_effect: OneToClear}
  - {name: ERS, bit_offset: 14, bit_size: 1, write_effect: OneToClear}
  - {name: AIS, bit_offset: 15, bit_size: 1, write_effect: OneToClear}
  - {name: NIS, bit_offset: 16, bit_size: 1, write_effect: OneToClear}
  - {name: RPS, bit_offset: 17, bit_size: 3, enum: RPS, access: Read}
  - {name: TPS, bit_offset: 20, bit_size: 3, enum: TPS, access: Read}
  - {name: EBS, bit_offset: 23, bit_size: 3, access: Read}
  - {name: MMCS, bit_offset: 27, bit_size: 1, access: Read}
  - {name: PMTS, bit_offset: 28, bit_size: 1, access: Read}
  - {name: TSTS, bit_offset: 29, bit_size: 1, access: Read}
fieldset/DMATDLAR:
  fields:
  - {name: STL, bit_offset: 0, bit_size: 32}
fieldset/DMATPDR:
  fields:
  - {name: TPD, bit_offset: 0, bit_size: 32, enum: TPD}
fieldset/MACA0HR:
  fields:
  - {name: MACA0H, bit_offset: 0, bit_size: 16}
  - {name: MO, bit_offset: 31, bit_size: 1, access: Read}
fieldset/MACA0LR:
  fields:
  - {name: MACA0L, bit_offset: 0, bit_size: 32}
fieldset/MACAHR:
  fields:
  - {name: MACAH, bit_offset: 0, bit_size: 16}
  - {name: MBC, bit_offset: 24, bit_size: 6}
  - {name: SA, bit_offset: 30, bit_size: 1, enum: MACAHR_SA}
  - {name: AE, bit_offset: 31, bit_size: 1}
fieldset/MACALR:
  fields:
  - {name: MACAL, bit_offset: 0, bit_size: 32}
fieldset/MACCR:
  fields:
  - {name: RE, bit_offset: 2, bit_size: 1}
  - {name: TE, bit_offset: 3, bit_size: 1}
  - {name: DC, bit_offset: 4, bit_size: 1}
  - {name: BL, bit_offset: 5, bit_size: 2, enum: BL}
  - {name: APCS, bit_offset: 7, bit_size: 1, enum: APCS}
  - {name: RD, bit_offset: 9, bit_size: 1, enum: RD}
  - {name: IPCO, bit_offset: 10, bit_size: 1, enum: IPCO}
  - {name: DM, bit_offset: 11, bit_size: 1, enum: DM}
  - {name: LM, bit_offset: 12, bit_size: 1, enum: LM}
  - {name: ROD, bit_offset: 13, bit_size: 1, enum: ROD}
  - {name: FES, bit_offset: 14, bit_size: 1, enum: FES}
  - {name: CSD, bit_offset: 16, bit_size: 1, enum: CSD}
  - {name: IFG, bit_offset: 17, bit_size: 3, enum: IFG}
  - {name: JD, bit_offset: 22, bit_size: 1, enum: JD}
  - {name: WD, bit_offset: 23, bit_size: 1, enum: WD}
  - {name: CSTF, bit_offset: 25, bit_size: 1}
fieldset/MACDBGR:
  fields:
  - {name: MMRPEA, bit_offset: 0, bit_size: 1}
  - {name: MSFRWCS, bit_offset: 1, bit_size: 2}
  - {name: RFWRA, bit_offset: 4, bit_size: 1}
  - {name: RFRCS, bit_offset: 5, bit_size: 2}
  - {name: RFFL, bit_offset: 8, bit_size: 2}
  - {name: MMTEA, bit_offset: 16, bit_size: 1}
  - {name: MTFCS, bit_offset: 17, bit_size: 2}
  - {name: MTP, bit_offset: 19, bit_size: 1}
  - {name: TFRS, bit_offset: 20, bit_size: 2}
  - {name: TFWA, bit_offset: 22, bit_size: 1}
  - {name: TFNE, bit_offset: 24, bit_size: 1}
  - {name: TFF, bit_offset: 25, bit_size: 1}
fieldset/MACFCR:
  fields:
  - {name: FCB, bit_offset: 0, bit_size: 1, enum: FCB}
  - {name: TFCE, bit_offset: 1, bit_size: 1}
  - {name: RFCE, bit_offset: 2, bit_size: 1}
  - {name: UPFD, bit_offset: 3, bit_size: 1}
  - {name: PLT, bit_offset: 4, bit_size: 2, enum: PLT}
  - {name: ZQPD, bit_offset: 7, bit_size: 1, enum: ZQPD}
  - {name: PT, bit_offset: 16, bit_size: 16}
fieldset/MACFFR:
  fields:
  - {name: PM, bit_offset: 0, bit_size: 1}
  - {name: HU, bit_offset: 1, bit_size: 1, enum: HU}
  - {name: HM, bit_offset: 2, bit_size: 1, enum: HM}
  - {name: DAIF, bit_offset: 3, bit_size: 1, enum: DAIF}
  - {name: PAM, bit_offset: 4, bit_size: 1}
  - {name: BFD, bit_offset: 5, bit_size: 1, enum: BFD}
  - {name: PCF, bit_offset: 6, bit_size: 2, enum: PCF}
  - {name: SAIF, bit_offset: 8, bit_size: 1, enum: SAIF}
  - {name: SAF, bit_offset: 9, bit_size: 1}
  - {name: HPF, bit_offset: 10, bit_size: 1, enum: HPF}
  - {name: RA, bit_offset: 31, bit_size: 1}
fieldset/MACHTHR:
  fields:
  - {name: HTH, bit_offset: 0, bit_size: 32}
fieldset/MACHTLR:
  fields:
  - {name: HTL, bit_offset: 0, bit_size: 32}
fieldset/MACIMR:
  fields:
  - {name: PMTIM, bit_offset: 3, bit_size: 1, enum: PMTIM}
  - {name: TSTIM, bit_offset: 9, bit_size: 1, enum: TSTIM}
fieldset/MACMIIAR:
  fields:
  - {name: MB, bit_offset: 0, bit_size: 1, enum: MB_progress, write_effect: OneToSet}
  - {name: MW, bit_offset: 1, bit_size: 1, enum: MW}
  - {name: CR, bit_offset: 2, bit_size: 3, enum: CR}
  - {name: MR, bit_offset: 6, bit_size: 5}
  - {name: PA, bit_offset: 11, bit_size: 5}
fieldset/MACMIIDR:
  fields:
  - {name: MD, bit_offset: 0, bit_size: 16}
fieldset/MACPMTCSR:
  fields:
  - {name: PD, bit_offset: 0, bit_size: 1, enum: PD, write_effect: OneToSet}
  - {name: MPE, bit_offset: 1, bit_size: 1}
  - {name: WFE, bit_offset: 2, bit_size: 1}
  - {name: MPR, bit_offset: 5, bit_size: 1, access: Read, read_effect: Clear}
  - {name: WFR, bit_offset: 6, bit_size: 1, access: Read, read_effect: Clear}
  - {name: GU, bit_offset: 9, bit_size: 1}
  - {name: WFFRPR, bit_offset: 31, bit_size: 1, enum: WFFRPR, write_effect: OneToSet}
fieldset/MACSR:
  fields:
  - {name: PMTS, bit_offset: 3, bit_size: 1, access: Read}
  - {name: MMCS, bit_offset: 4, bit_size: 1, access: Read}
  - {name: MMCRS, bit_offset: 5, bit_size: 1, access: Read}
  - {name: MMCTS, bit_offset: 6, bit_size: 1, access: Read}
  - {name: TSTS, bit_offset: 9, bit_size: 1, access: Read}
fieldset/MACVLANTR:
  fields:
  - {name: VLANTI, bit_offset: 0, bit_size: 16}
  - {name: VLANTC, bit_offset: 16, bit_size: 1, enum: VLANTC}
fieldset/MMCCR:
  fields:
  - {name: CR, bit_offset: 0, bit_size: 1, enum: CounterReset}
  - {name: CSR, bit_offset: 1, bit_size: 1, enum: CSR}
  - {name: ROR, bit_offset: 2, bit_size: 1}
  - {name: MCF, bit_offset: 3, bit_size: 1}
  - {name: MCP, bit_offset: 4, bit_size: 1, enum: MCP}
  - {name: MCFHP, bit_offset: 5, bit_size: 1, enum: MCFHP}
fieldset/MMCRFAECR:
  fields:
  - {name: RFAEC, bit_offset: 0, bit_size: 32}
fieldset/MMCRFCECR:
  fields:
  - {name: RFCFC, bit_offset: 0, bit_size: 32}
fieldset/MMCRGUFCR:
  fields:
  - {name: RGUFC, bit_offset: 0, bit_size: 32}
fieldset/MMCRIMR:
  fields:
  - {name: RFCEM, bit_offset: 5, bit_size: 1, enum: RFCEM}
  - {name: RFAEM, bit_offset: 6, bit_size: 1, enum: RFAEM}
  - {name: RGUFM, bit_offset: 17, bit_size: 1, enum: RGUFM}
fieldset/MMCRIR:
  fields:
  - {name: RFCES, bit_offset: 5, bit_size: 1}
  - {name: RFAES, bit_offset: 6, bit_size: 1}
  - {name: RGUFS, bit_offset: 17, bit_size: 1}
fieldset/MMCTGFCR:
  fields:
  - {name: TGFC, bit_offset: 0, bit_size: 32}
fieldset/MMCTGFMSCCR:
  fields:
  - {name: TGFMSCC, bit_offset: 0, bit_size: 32}
fieldset/MMCTGFSCCR:
  fields:
  - {name: TGFSCC, bit_offset: 0, bit_size: 32}
fieldset/MMCTIMR:
  fields:
  - {name: TGFSCM, bit_offset: 14, bit_size: 1, enum: TGFSCM}
  - {name: TGFMSCM, bit_offset: 15, bit_size: 1, enum: TGFMSCM}
  - {name: TGFM, bit_offset: 21, bit_size: 1, enum: TGFM}
fieldset/MMCTIR:
  fields:
  - {name: TGFSCS, bit_offset: 14, bit_size: 1}
  - {name: TGFMSCS, bit_offset: 15, bit_size: 1}
  - {name: TGFS, bit_offset: 21, bit_size: 1}
fieldset/PTPPPSCR:
  fields:
  - {name: PPSFREQ, bit_offset: 0, bit_size: 4}
fieldset/PTPSSIR:
  fields:
  - {name: STSSI, bit_offset: 0, bit_size: 8}
fieldset/PTPTSAR:
  fields:
  - {name: TSA, bit_offset: 0, bit_size: 32}
fieldset/PTPTSCR:
  fields:
  - {name: TSE, bit_offset: 0, bit_size: 1}
  - {name: TSFCU, bit_offset: 1, bit_size: 1}
  - {name: TSSTI, bit_offset: 2, bit_size: 1}
  - {name: TSSTU, bit_offset: 3, bit_size: 1}
  - {name: TSITE, bit_offset: 4, bit_size: 1}
  - {name: TTSARU, bit_offset: 5, bit_size: 1}
  - {name: TSSARFE, bit_offset: 8, bit_size: 1}
  - {name: TSSSR, bit_offset: 9, bit_size: 1}
  - {name: TSPTPPSV2E, bit_offset: 10, bit_size: 1}
  - {name: TSSPTPOEFE, bit_offset: 11, bit_size: 1}
  - {name: TSSIPV6FE, bit_offset: 12, bit_size: 1}
  - {name: TSSIPV4FE, bit_offset: 13, bit_size: 1}
  - {name: TSSEME, bit_offset: 14, bit_size: 1}
  - {name: TSSMRME, bit_offset: 15, bit_size: 1}
  - {name: TSCNT, bit_offset: 16, bit_size: 2}
  - {name: TSPFFMAE, bit_offset: 18, bit_size: 1}
fieldset/PTPTSHR:
  fields:
  - {name: STS, bit_offset: 0, bit_size: 32}
fieldset/PTPTSHUR:
  fields:
  - {name: TSUS, bit_offset: 0, bit_size: 32}
fieldset/PTPTSLR:
  fields:
  - {name: STSS, bit_offset: 0, bit_size: 31}
  - {name: STPNS, bit_offset: 31, bit_size: 1}
fieldset/PTPTSLUR:
  fields:
  - {name: TSUSS, bit_offset: 0, bit_size: 31}
  - {name: TSUPNS, bit_offset: 31, bit_size: 1}
fieldset/PTPTSSR:
  fields:
  - {name: TSSO, bit_offset: 0, bit_size: 1}
  - {name: TSTTR, bit_offset: 1, bit_size: 1}
fieldset/PTPTTHR:
  fields:
  - {name: TTSH, bit_offset: 0, bit_size: 32}
fieldset/PTPTTLR:
  fields:
  - {name: TTSL, bit_offset: 0, bit_size: 32}
enum/APCS:
  bit_size: 1
  variants:
  - {name: Disabled, value: 0}
  - {name: Strip, value: 1}
enum/BFD:
  bit_size: 1
  variants:
  - {name: Enabled, value: 0}
  - {name: Disabled, value: 1}
enum/BL:
  bit_size: 2
  variants:
  - {name: BL10, value: 0}
  - {name: BL8, value: 1}
  - {name: BL4, value: 2}
  - {name: BL1, value: 3}
enum/CR:
  bit_size: 3
  variants:
  - {name: CR_60_100, value: 0}
  - {name: CR_100_150, value: 1}
  - {name: CR_20_35, value: 2}
  - {name: CR_35_60, value: 3}
  - {name: CR_150_168, value: 4}
enum/CSD:
  bit_size: 1
  variants:
  - {name: Enabled, value: 0}
  - {name: Disabled, value: 1}
enum/CSR:
  bit_size: 1
  variants:
  - {name: Rollover, value: 0}
  - {name: NotRollover, value: 1}
enum/CounterReset:
  bit_size: 1
  variants:
  - {name: Reset, value: 1}
enum/DA:
  bit_size: 1
  variants:
  - {name: RoundRobin, value: 0}
  - {name: RxPriority, value: 1}
enum/DAIF:
  bit_size: 1
  variants:
  - {name: Normal, value: 0}
  - {name: Invert, value: 1}
enum/DM:
  bit_size: 1
  variants:
  - {name: HalfDuplex, value: 0}
  - {name: FullDuplex, value: 1}
enum/DMAOMR_SR:
  bit_size: 1
  variants:
  - {name: Stopped, value: 0}
  - {name: Started, value: 1}
enum/DTCEFD:
  bit_size: 1
  variants:
  - {name: Enabled, value: 0}
  - {name: Disabled, value: 1}
enum/FB:
  bit_size: 1
  variants:
  - {name: Variable, value: 0}
  - {name: Fixed, value: 1}
enum/FCB:
  bit_size: 1
  variants:
  - {name: DisableBackPressure, value: 0}
  - {name: PauseOrBackPressure, value: 1}
enum/FEF:
  bit_size: 1
  variants:
  - {name: Drop, value: 0}
  - {name: Forward, value: 1}
enum/FES:
  bit_size: 1
  variants:
  - {name: FES10, value: 0}
  - {name: FES100, value: 1}
enum/FPM:
  bit_size: 1
  variants:
  - {name: x1, value: 0}
  - {name: x4, value: 1}
enum/FTF:
  bit_size: 1
  variants:
  - {name: Flush, value: 1}
enum/FUGF:
  bit_size: 1
  variants:
  - {name: Drop, value: 0}
  - {name: Forward, value: 1}
enum/HM:
  bit_size: 1
  variants:
  - {name: Perfect, value: 0}
  - {name: Hash, value: 1}
enum/HPF:
  bit_size: 1
  variants:
  - {name: HashOnly, value: 0}
  - {name: HashOrPerfect, value: 1}
enum/HU:
  bit_size: 1
  variants:
  - {name: Perfect, value: 0}
  - {name: Hash, value: 1}
enum/IFG:
  bit_size: 3
  variants:
  - {name: IFG96, value: 0}
  - {name: IFG88, value: 1}
  - {name: IFG80, value: 2}
  - {name: IFG72, value: 3}
  - {name: IFG64, value: 4}
  - {name: IFG56, value: 5}
  - {name: IFG48, value: 6}
  - {name: IFG40, value: 7}
enum/IPCO:
  bit_size: 1
  variants:
  - {name: Disabled, value: 0}
  - {name: Offload, value: 1}
enum/JD:
  bit_size: 1
  variants:
  - {name: Enabled, value: 0}
  - {name: Disabled, value: 1}
enum/LM:
  bit_size: 1
  variants:
  - {name: Normal, value: 0}
  - {name: Loopback, value: 1}
enum/MACAHR_SA:
  bit_size: 1
  variants:
  - {name: Destination, value: 0}
  - {name: Source, value: 1}
enum/MB:
  bit_size: 1
  variants:
  - {name: Normal, value: 0}
  - {name: Mixed, value: 1}
enum/MB_progress:
  bit_size: 1
  variants:
  - {name: Busy, value: 1}
enum/MCFHP:
  bit_size: 1
  variants:
  - {name: AlmostHalf, value: 0}
  - {name: AlmostFull, value: 1}
enum/MCP:
  bit_size: 1
  variants:
  - {name: Preset, value: 1}
enum/MW:
  bit_size: 1
  variants:
  - {name: Read, value: 0}
  - {name: Write, value: 1}
enum/PBL:
  bit_size: 6
  variants:
  - {name: PBL1, value: 1}
  - {name: PBL2, value: 2}
  - {name: PBL4, value: 4}
  - {name: PBL8, value: 8}
  - {name: PBL16, value: 16}
  - {name: PBL32, value: 32}
enum/PCF:
  bit_size: 2
  variants:
  - {name: PreventAll, value: 0}
  - {name: ForwardAllExceptPause, value: 1}
  - {name: ForwardAll, value: 2}
  - {name: ForwardAllFiltered, value: 3}
enum/PD:
  bit_size: 1
  variants:
  - {name: Enabled, value: 1}
enum/PLT:
  bit_size: 2
  variants:
  - {name: PLT4, value: 0}
  - {name: PLT28, value: 1}
  - {name: PLT144, value: 2}
  - {name: PLT256, value: 3}
enum/PMTIM:
  bit_size: 1
  variants:
  - {name: Unmasked, value: 0}
  - {name: Masked, value: 1}
enum/PriorityRxOverTx:
  bit_size: 2
  variants:
  - {name: OneToOne, value: 0}
  - {name: TwoToOne, value: 1}
  - {name: ThreeToOne, value: 2}
  - {name: FourToOne, value: 3}
enum/RD:
  bit_size: 1
  variants:
  - {name: Enabled, value: 0}
  - {name: Disabled, value: 1}
enum/RDP:
  bit_size: 6
  variants:
  - {name: RDP1, value: 1}
  - {name: RDP2, value: 2}
  - {name: RDP4, value: 4}
  - {name: RDP8, value: 8}
  - {name: RDP16, value: 16}
  - {name: RDP32, value: 32}
enum/RFAEM:
  bit_size: 1
  variants:
  - {name: Unmasked, value: 0}
  - {name: Masked, value: 1}
enum/RFCEM:
  bit_size: 1
  variants:
  - {name: Unmasked, value: 0}
  - {name: Masked, value: 1}
enum/RGUFM:
  bit_size: 1
  variants:
  - {name: Unmasked, value: 0}
  - {name: Masked, value: 1}
enum/ROD:
  bit_size: 1
  variants:
  - {name: Enabled, value: 0}
  - {name: Disabled, value: 1}
enum/RPD:
  bit_size: 32
  variants:
  - {name: Poll, value: 0}
enum/RPS:
  bit_size: 3
  variants:
  - {name: Stopped, value: 0}
  - {name: RunningFetching, value: 1}
  - {name: RunningWaiting, value: 3}
  - {name: Suspended, value: 4}
  - {name: RunningWriting, value: 7}
enum/RSF:
  bit_size: 1
  variants:
  - {name: CutThrough, value: 0}
  - {name: StoreForward, value: 1}
enum/RTC:
  bit_size: 2
  variants:
  - {name: RTC64, value: 0}
  - {name: RTC32, value: 1}
  - {name: RTC96, value: 2}
  - {name: RTC128, value: 3}
enum/SAIF:
  bit_size: 1
  variants:
  - {name: Normal, value: 0}
  - {name: Invert, value: 1}
enum/ST:
  bit_size: 1
  variants:
  - {name: Stopped, value: 0}
  - {name: Started, value: 1}
enum/TGFM:
  bit_size: 1
  variants:
  - {name: Unmasked, value: 0}
  - {name: Masked, value: 1}
enum/TGFMSCM:
  bit_size: 1
  variants:
  - {name: Unmasked, value: 0}
  - {name: Masked, value: 1}
enum/TGFSCM:
  bit_size: 1
  variants:
  - {name: Unmasked, value: 0}
  - {name: Masked, value: 1}
enum/TPD:
  bit_size: 32
  variants:
  - {name: Poll, value: 0}
enum/TPS:
  bit_size: 3
  variants:
  - {name: Stopped, value: 0}
  - {name: RunningFetching, value: 1}
  - {name: RunningWaiting, value: 2}
  - {name: RunningReading, value: 3}
  - {name: Suspended, value: 6}
  - {name: Running, value: 7}
enum/TSF:
  bit_size: 1
  variants:
  - {name: CutThrough, value: 0}
  - {name: StoreForward, value: 1}
enum/TSTIM:
  bit_size: 1
  variants:
  - {name: Unmasked, value: 0}
  - {name: Masked, value: 1}
enum/TTC:
  bit_size: 3
  variants:
  - {name: TTC64, value: 0}
  - {name: TTC128, value: 1}
  - {name: TTC192, value: 2}
  - {name: TTC256, value: 3}
  - {name: TTC40, value: 4}
  - {name: TTC32, value: 5}
  - {name: TTC24, value: 6}
  - {name: TTC16, value: 7}
enum/USP:
  bit_size: 1
  variants:
  - {name: Combined, value: 0}
  - {name: Separate, value: 1}
enum/VLANTC:
  bit_size: 1
  variants:
  - {name: VLANTC16, value: 0}
  - {name: VLANTC12, value: 1}
enum/WD:
  bit_size: 1
  variants:
  - {name: Enabled, value: 0}
  - {name: Disabled, value: 1}
enum/WFFRPR:
  bit_size: 1
  variants:
  - {name: Reset, value: 1}
enum/ZQPD:
  bit_size: 1
  variants:
  - {name: Enabled, value: 0}
  - {name: Disabled, value: 1}
