block/OTG:
  description: USB controller that works as host or device
  items:
  - {name: GOTGCTL, byte_offset: 0x0, fieldset: GOTGCTL, reset_value: 0x10000, description: "Session and role negotiation, ID pin state and VBUS overrides"}
  - {name: GOTGINT, byte_offset: 0x4, fieldset: GOTGINT, reset_value: 0x0, description: "Session and role negotiation events; write 1 to clear"}
  - {name: GAHBCFG, byte_offset: 0x8, fieldset: GAHBCFG, reset_value: 0x0, description: "Master interrupt enable, DMA and FIFO-empty thresholds"}
  - {name: GUSBCFG, byte_offset: 0xC, fieldset: GUSBCFG, reset_value: 0x1400, description: "PHY choice, turnaround time and forced host or device role"}
  - {name: GRSTCTL, byte_offset: 0x10, fieldset: GRSTCTL, reset_value: 0x80000000, description: "Starts core resets and FIFO flushes, whose bits clear when done"}
  - {name: GINTSTS, byte_offset: 0x14, fieldset: GINTSTS, reset_value: 0x4000020, description: Top-level interrupt flags and the current role}
  - {name: GINTMSK, byte_offset: 0x18, fieldset: GINTMSK, reset_value: 0x0, description: Set a bit to let that GINTSTS flag interrupt}
  - {name: GRXSTSR, byte_offset: 0x1C, fieldset: GRXSTS, access: Read, reset_value: 0x0, description: Shows the receive FIFO's next status entry without removing it}
  - {name: GRXSTSP, byte_offset: 0x20, fieldset: GRXSTS, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Takes the next status entry out of the receive FIFO}
  - {name: GRXFSIZ, byte_offset: 0x24, fieldset: GRXFSIZ, reset_value: 0x200, description: "Depth of the shared receive FIFO, in words"}
  - {name: DIEPTXF0, byte_offset: 0x28, fieldset: FSIZ, reset_value: 0x200, description: "As device, start and depth of endpoint 0's transmit FIFO"}
  - {name: HNPTXFSIZ, byte_offset: 0x28, fieldset: FSIZ, reset_value: 0x200, description: "As host, start and depth of the control and bulk transmit FIFO"}
  - {name: HNPTXSTS, byte_offset: 0x2C, fieldset: HNPTXSTS, access: Read, reset_value: 0x80200, description: Room left in the control and bulk transmit FIFO and queue}
  - {name: GI2CCTL, byte_offset: 0x30, fieldset: GI2CCTL, description: Reaches the registers of an external PHY over I2C}
  - {name: GCCFG_V1, byte_offset: 0x38, fieldset: GCCFG_V1, reset_value: 0x0, description: "Transceiver power and VBUS sensing, on cores with CID 0x1xxx"}
  - {name: GCCFG_V2, byte_offset: 0x38, fieldset: GCCFG_V2, reset_value: 0x0, description: "Transceiver power, VBUS and charger detection, with CID 0x2xxx or 0x3xxx"}
  - {name: GCCFG_V3, byte_offset: 0x38, fieldset: GCCFG_V3, reset_value: 0x0, description: "Charger detection and VBUS override, on cores with CID 0x5xxx"}
  - {name: CID, byte_offset: 0x3C, fieldset: CID, reset_value: 0x1200, description: "Product number, whose reset value differs between core revisions"}
  - {name: SNPSID, byte_offset: 0x40, access: Read, description: Release number of the Synopsys core}
  - {name: HWCFG1, byte_offset: 0x44, access: Read, description: Directions that each endpoint was built to support}
  - {name: HWCFG2, byte_offset: 0x48, access: Read, description: "Architecture, PHY types, and endpoint and channel counts"}
  - {name: HWCFG3, byte_offset: 0x4C, access: Read, description: Counter widths and total FIFO depth}
  - {name: HWCFG4, byte_offset: 0x50, access: Read, description: Optional features and number of IN endpoints}
  - {name: GLPMCFG, byte_offset: 0x54, fieldset: GLPMCFG, reset_value: 0x0, description: Settings and state of L1 link power management}
  - {name: GPWRDN, byte_offset: 0x58, description: "Hibernation control, on cores that have it"}
  - {name: GPWRDN_FIELDS, byte_offset: 0x58, fieldset: GPWRDN, description: "GPWRDN, by field"}
  - {name: GDFIFOCFG, byte_offset: 0x5C, description: Split of FIFO memory between data and endpoint state}
  - {name: ADPCTL, byte_offset: 0x60, fieldset: ADPCTL, description: Probing and sensing for the attach detection protocol}
  - {name: HPTXFSIZ, byte_offset: 0x100, fieldset: FSIZ, reset_value: 0x2000600, description: "As host, start and depth of the interrupt and isochronous transmit FIFO"}
  - {name: DIEPTXF, byte_offset: 0x104, array: {len: 8, stride: 4}, fieldset: FSIZ, reset_value: 0x2000400, description: Start and depth of the transmit FIFOs from number 1 up}
  - {name: HCFG, byte_offset: 0x400, fieldset: HCFG, reset_value: 0x0, description: "PHY clock, speed limit and scheduling in the host role"}
  - {name: HFIR, byte_offset: 0x404, fieldset: HFIR, reset_value: 0xEA60, description: PHY clocks from one start of frame to the next}
  - {name: HFNUM, byte_offset: 0x408, fieldset: HFNUM, access: Read, reset_value: 0x3FFF, description: Number of the current frame and the time left in it}
  - {name: HPTXSTS, byte_offset: 0x410, fieldset: HPTXSTS, access: Read, reset_value: 0x80100, description: Room left in the interrupt and isochronous transmit FIFO and queue}
  - {name: HAINT, byte_offset: 0x414, fieldset: HAINT, access: Read, reset_value: 0x0, description: Shows which channels have an interrupt pending}
  - {name: HAINTMSK, byte_offset: 0x418, fieldset: HAINTMSK, reset_value: 0x0, description: Set a bit to let that channel interrupt}
  - {name: HFLBADDR, byte_offset: 0x41C, description: Address of the frame list for descriptor DMA}
  - {name: HPRT, byte_offset: 0x440, fieldset: HPRT, reset_value: 0x0, description: "Root port power, reset and state; writing 1 to PENA disables it"}
  - {name: HCCHAR, byte_offset: 0x500, array: {len: 12, stride: 32}, fieldset: HCCHAR, reset_value: 0x0, description: "A channel's target endpoint; set CHENA to start, with CHDIS to halt"}
  - {name: HCSPLT, byte_offset: 0x504, array: {len: 12, stride: 32}, reset_value: 0x0, description: Hub address and port for a channel's split transactions}
  - {name: HCSPLT_FIELDS, byte_offset: 0x504, fieldset: HCSPLT, array: {len: 12, stride: 32}, reset_value: 0x0, description: "HCSPLT, by field"}
  - {name: HCINT, byte_offset: 0x508, array: {len: 12, stride: 32}, fieldset: HCINT, reset_value: 0x0, description: "Outcome of a channel's transactions; write 1 to clear"}
  - {name: HCINTMSK, byte_offset: 0x50C, array: {len: 12, stride: 32}, fieldset: HCINTMSK, reset_value: 0x0, description: Set a bit to let that HCINT flag interrupt}
  - {name: HCTSIZ, byte_offset: 0x510, array: {len: 12, stride: 32}, fieldset: HCTSIZ, reset_value: 0x0, description: "Bytes, packets and data PID of a channel's transfer"}
  - {name: HCDMA, byte_offset: 0x514, array: {len: 12, stride: 32}, fieldset: HCDMA, reset_value: 0x0, description: Address of a channel's DMA buffer or descriptor list}
  - {name: HCDMAB, byte_offset: 0x51C, array: {len: 12, stride: 32}, reset_value: 0x0, description: Buffer address that a channel's descriptor DMA is working on}
  - {name: DCFG, byte_offset: 0x800, fieldset: DCFG, reset_value: 0x2200000, description: Speed and bus address in the device role}
  - {name: DCTL, byte_offset: 0x804, fieldset: DCTL, reset_value: 0x0, description: "Soft disconnect, remote wakeup, global NAKs and test modes"}
  - {name: DSTS, byte_offset: 0x808, fieldset: DSTS, access: Read, reset_value: 0x10, description: "Suspend state, negotiated speed and last frame number"}
  - {name: DIEPMSK, byte_offset: 0x810, fieldset: DIEPMSK, reset_value: 0x0, description: Set a bit to let that DIEPINT flag interrupt}
  - {name: DOEPMSK, byte_offset: 0x814, fieldset: DOEPMSK, reset_value: 0x0, description: Set a bit to let that DOEPINT flag interrupt}
  - {name: DAINT, byte_offset: 0x818, fieldset: DAINT, access: Read, reset_value: 0x0, description: Shows which endpoints have an interrupt pending}
  - {name: DAINTMSK, byte_offset: 0x81C, fieldset: DAINTMSK, reset_value: 0x0, description: Set a bit to let that endpoint interrupt}
  - {name: DVBUSDIS, byte_offset: 0x828, fieldset: DVBUSDIS, reset_value: 0x17D7, description: How long VBUS is drained after a session request pulse}
  - {name: DVBUSPULSE, byte_offset: 0x82C, fieldset: DVBUSPULSE, reset_value: 0x5B8, description: How long VBUS is driven during a session request}
  - {name: DTHRCTL, byte_offset: 0x830, fieldset: DTHRCTL, reset_value: 0x0, description: FIFO levels at which DMA transfers start}
  - {name: DIEPEMPMSK, byte_offset: 0x834, fieldset: DIEPEMPMSK, reset_value: 0x0, description: Chooses the IN endpoints that interrupt when their FIFO empties}
  - {name: DEACHINT, byte_offset: 0x838, fieldset: DEACHINT, reset_value: 0x0, description: "Flags of endpoint 1's own interrupts, on the high-speed core"}
  - {name: DEACHINTMSK, byte_offset: 0x83C, fieldset: DEACHINTMSK, reset_value: 0x0, description: Set a bit to let that DEACHINT flag interrupt}
  - {name: DIEPEACHMSK1, byte_offset: 0x844, fieldset: DIEPEACHMSK1, reset_value: 0x0, description: "As DIEPMSK, for endpoint 1's own interrupt"}
  - {name: DOEPEACHMSK1, byte_offset: 0x884, fieldset: DOEPEACHMSK1, reset_value: 0x0, description: "As DOEPMSK, for endpoint 1's own interrupt"}
  - {name: DIEPCTL, byte_offset: 0x900, array: {len: 16, stride: 32}, fieldset: DIEPCTL, reset_value: 0x0, description: "Type, packet size, FIFO, handshake and enable of an IN endpoint"}
  - {name: DIEPINT, byte_offset: 0x908, array: {len: 16, stride: 32}, fieldset: DIEPINT, reset_value: 0x80, description: "Events on an IN endpoint; write 1 to clear"}
  - {name: DIEPTSIZ, byte_offset: 0x910, array: {len: 16, stride: 32}, fieldset: DIEPTSIZ, reset_value: 0x0, description: Bytes and packets left to send on an IN endpoint}
  - {name: DIEPDMA, byte_offset: 0x914, array: {len: 16, stride: 32}, description: Address from which DMA sends on an IN endpoint}
  - {name: DTXFSTS, byte_offset: 0x918, array: {len: 16, stride: 32}, fieldset: DTXFSTS, access: Read, reset_value: 0x0, description: Free words in an IN endpoint's transmit FIFO}
  - {name: DOEPCTL, byte_offset: 0xB00, array: {len: 16, stride: 32}, fieldset: DOEPCTL, reset_value: 0x0, description: "Type, packet size, handshake and enable of an OUT endpoint"}
  - {name: DOEPINT, byte_offset: 0xB08, array: {len: 16, stride: 32}, fieldset: DOEPINT, reset_value: 0x80, description: "Events on an OUT endpoint; write 1 to clear"}
  - {name: DOEPTSIZ, byte_offset: 0xB10, array: {len: 16, stride: 32}, fieldset: DOEPTSIZ, reset_value: 0x0, description: Bytes and packets left to receive on an OUT endpoint}
  - {name: DOEPDMA, byte_offset: 0xB14, array: {len: 16, stride: 32}, reset_value: 0x0, description: Address at which DMA stores an OUT endpoint's data}
  - {name: PCGCCTL, byte_offset: 0xE00, fieldset: PCGCCTL, reset_value: 0x0, description: Stops the PHY and bus clocks during suspend}
  - {name: FIFO, byte_offset: 0x1000, array: {len: 16, stride: 4096}, fieldset: FIFO, read_effect: ModifyExternal, description: "Writes push to a transmit FIFO; reads pop the receive FIFO"}
fieldset/ADPCTL:
  fields:
  - {name: PRB_DSCHG, bit_offset: 0, bit_size: 2}
  - {name: PRB_DELTA, bit_offset: 2, bit_size: 2}
  - {name: PRB_PER, bit_offset: 4, bit_size: 2}
  - {name: RTIM, bit_offset: 6, bit_size: 11}
  - {name: ENAPRB, bit_offset: 17, bit_size: 1}
  - {name: ENASNS, bit_offset: 18, bit_size: 1}
  - {name: ADPRES, bit_offset: 19, bit_size: 1}
  - {name: ADPEN, bit_offset: 20, bit_size: 1}
  - {name: ADP_PRB_INT, bit_offset: 21, bit_size: 1, write_effect: OneToClear}
  - {name: ADP_SNS_INT, bit_offset: 22, bit_size: 1, write_effect: OneToClear}
  - {name: ADP_TMOUT_INT, bit_offset: 23, bit_size: 1, write_effect: OneToClear}
  - {name: ADP_PRB_MSK, bit_offset: 24, bit_size: 1}
  - {name: ADP_TMOUT_MSK, bit_offset: 25, bit_size: 1}
  - {name: AR, bit_offset: 26, bit_size: 1}
fieldset/CID:
  fields:
  - {name: PRODUCT_ID, bit_offset: 0, bit_size: 32}
fieldset/DAINT:
  fields:
  - {name: IEPINT, bit_offset: 0, bit_size: 16}
  - {name: OEPINT, bit_offset: 16, bit_size: 16}
fieldset/DAINTMSK:
  fields:
  - {name: IEPM, bit_offset: 0, bit_size: 16}
  - {name: OEPM, bit_offset: 16, bit_size: 16}
fieldset/DCFG:
  fields:
  - {name: DSPD, bit_offset: 0, bit_size: 2, enum: DSPD}
  - {name: NZLSOHSK, bit_offset: 2, bit_size: 1}
  - {name: DAD, bit_offset: 4, bit_size: 7}
  - {name: PFIVL, bit_offset: 11, bit_size: 2, enum: PFIVL}
  - {name: XCVRDLY, bit_offset: 14, bit_size: 1}
  - {name: ERRATIM, bit_offset: 15, bit_size: 1}
  - {name: PERSCHIVL, bit_offset: 24, bit_size: 2}
fieldset/DCTL:
  fields:
  - {name: RWUSIG, bit_offset: 0, bit_size: 1}
  - {name: SDIS, bit_offset: 1, bit_size: 1}
  - {name: GINSTS, bit_offset: 2, bit_size: 1, access: Read}
  - {name: GONSTS, bit_offset: 3, bit_size: 1, access: Read}
  - {name: TCTL, bit_offset: 4, bit_size: 3}
  - {name: SGINAK, bit_offset: 7, bit_size: 1, access: Write}
  - {name: CGINAK, bit_offset: 8, bit_size: 1, access: Write}
  - {name: SGONAK, bit_offset: 9, bit_size: 1, access: Write}
  - {name: CGONAK, bit_offset: 10, bit_size: 1, access: Write}
  - {name: POPRGDNE, bit_offset: 11, bit_size: 1}
  - {name: ENCONTONBNA, bit_offset: 17, bit_size: 1}
  - {name: DSBESLRJCT, bit_offset: 18, bit_size: 1}
fieldset/DEACHINT:
  fields:
  - {name: IEP1INT, bit_offset: 1, bit_size: 1, access: Read}
  - {name: OEP1INT, bit_offset: 17, bit_size: 1, access: Read}
fieldset/DEACHINTMSK:
  fields:
  - {name: IEP1INTM, bit_offset: 1, bit_size: 1}
  - {name: OEP1INTM, bit_offset: 17, bit_size: 1}
fieldset/DIEPCTL:
  fields:
  - {name: MPSIZ, bit_offset: 0, bit_size: 11}
  - {name: USBAEP, bit_offset: 15, bit_size: 1}
  - {name: EONUM_DPID, bit_offset: 16, bit_size: 1, access: Read}
  - {name: NAKSTS, bit_offset: 17, bit_size: 1, access: Read}
  - {name: EPTYP, bit_offset: 18, bit_size: 2, enum: EPTYP}
  - {name: SNPM, bit_offset: 20, bit_size: 1}
  - {name: STALL, bit_offset: 21, bit_size: 1}
  - {name: TXFNUM, bit_offset: 22, bit_size: 4}
  - {name: CNAK, bit_offset: 26, bit_size: 1, access: Write}
  - {name: SNAK, bit_offset: 27, bit_size: 1, access: Write}
  - {name: SD0PID_SEVNFRM, bit_offset: 28, bit_size: 1, access: Write}
  - {name: SODDFRM_SD1PID, bit_offset: 29, bit_size: 1, access: Write}
  - {name: EPDIS, bit_offset: 30, bit_size: 1, write_effect: OneToSet}
  - {name: EPENA, bit_offset: 31, bit_size: 1, write_effect: OneToSet}
fieldset/DIEPEACHMSK1:
  fields:
  - {name: XFRCM, bit_offset: 0, bit_size: 1}
  - {name: EPDM, bit_offset: 1, bit_size: 1}
  - {name: TOM, bit_offset: 3, bit_size: 1}
  - {name: ITTXFEMSK, bit_offset: 4, bit_size: 1}
  - {name: INEPNMM, bit_offset: 5, bit_size: 1}
  - {name: INEPNEM, bit_offset: 6, bit_size: 1}
  - {name: TXFURM, bit_offset: 8, bit_size: 1}
  - {name: BIM, bit_offset: 9, bit_size: 1}
  - {name: NAKM, bit_offset: 13, bit_size: 1}
fieldset/DIEPEMPMSK:
  fields:
  - {name: INEPTXFEM, bit_offset: 0, bit_size: 16}
fieldset/DIEPINT:
  fields:
  - {name: XFRC, bit_offset: 0, bit_size: 1, write_effect: OneToClear}
  - {name: EPDISD, bit_offset: 1, bit_size: 1, write_effect: OneToClear}
  - {name: AHBERR, bit_offset: 2, bit_size: 1, write_effect: OneToClear}
  - {name: TOC, bit_offset: 3, bit_size: 1, write_effect: OneToClear}
  - {name: ITTXFE, bit_offset: 4, bit_size: 1, write_effect: OneToClear}
  - {name: INEPNM, bit_offset: 5, bit_size: 1, write_effect: OneToClear}
  - {name: INEPNE, bit_offset: 6, bit_size: 1, write_effect: OneToClear}
  - {name: TXFE, bit_offset: 7, bit_size: 1, access: Read}
  - {name: TXFIFOUDRN, bit_offset: 8, bit_size: 1, write_effect: OneToClear}
  - {name: BNA, bit_offset: 9, bit_size: 1, write_effect: OneToClear}
  - {name: PKTDRPSTS, bit_offset: 11, bit_size: 1, write_effect: OneToClear}
  - {name: BERR, bit_offset: 12, bit_size: 1, write_effect: OneToClear}
  - {name: NAK, bit_offset: 13, bit_size: 1, write_effect: OneToClear}
fieldset/DIEPMSK:
  fields:
  - {name: XFRCM, bit_offset: 0, bit_size: 1}
  - {name: EPDM, bit_offset: 1, bit_size: 1}
  - {name: TOM, bit_offset: 3, bit_size: 1}
  - {name: ITTXFEMSK, bit_offset: 4, bit_size: 1}
  - {name: INEPNMM, bit_offset: 5, bit_size: 1}
  - {name: INEPNEM, bit_offset: 6, bit_size: 1}
  - {name: TXFURM, bit_offset: 8, bit_size: 1}
  - {name: BIM, bit_offset: 9, bit_size: 1}
  - {name: NAKM, bit_offset: 13, bit_size: 1}
fieldset/DIEPTSIZ:
  fields:
  - {name: XFRSIZ, bit_offset: 0, bit_size: 19}
  - {name: PKTCNT, bit_offset: 19, bit_size: 10}
  - {name: MCNT, bit_offset: 29, bit_size: 2}
fieldset/DOEPCTL:
  fields:
  - {name: MPSIZ, bit_offset: 0, bit_size: 11}
  - {name: USBAEP, bit_offset: 15, bit_size: 1}
  - {name: EONUM_DPID, bit_offset: 16, bit_size: 1, access: Read}
  - {name: NAKSTS, bit_offset: 17, bit_size: 1, access: Read}
  - {name: EPTYP, bit_offset: 18, bit_size: 2, enum: EPTYP}
  - {name: SNPM, bit_offset: 20, bit_size: 1}
  - {name: STALL, bit_offset: 21, bit_size: 1}
  - {name: CNAK, bit_offset: 26, bit_size: 1, access: Write}
  - {name: SNAK, bit_offset: 27, bit_size: 1, access: Write}
  - {name: SD0PID_SEVNFRM, bit_offset: 28, bit_size: 1, access: Write}
  - {name: SODDFRM, bit_offset: 29, bit_size: 1, access: Write}
  - {name: EPDIS, bit_offset: 30, bit_size: 1, write_effect: OneToSet}
  - {name: EPENA, bit_offset: 31, bit_size: 1, write_effect: OneToSet}
fieldset/DOEPEACHMSK1:
  fields:
  - {name: XFRCM, bit_offset: 0, bit_size: 1}
  - {name: EPDM, bit_offset: 1, bit_size: 1}
  - {name: TOM, bit_offset: 3, bit_size: 1}
  - {name: ITTXFEMSK, bit_offset: 4, bit_size: 1}
  - {name: INEPNMM, bit_offset: 5, bit_size: 1}
  - {name: INEPNEM, bit_offset: 6, bit_size: 1}
  - {name: TXFURM, bit_offset: 8, bit_size: 1}
  - {name: BIM, bit_offset: 9, bit_size: 1}
  - {name: BERRM, bit_offset: 12, bit_size: 1}
  - {name: NAKM, bit_offset: 13, bit_size: 1}
  - {name: NYETM, bit_offset: 14, bit_size: 1}
fieldset/DOEPINT:
  fields:
  - {name: XFRC, bit_offset: 0, bit_size: 1, write_effect: OneToClear}
  - {name: EPDISD, bit_offset: 1, bit_size: 1, write_effect: OneToClear}
  - {name: AHBERR, bit_offset: 2, bit_size: 1, write_effect: OneToClear}
  - {name: STUP, bit_offset: 3, bit_size: 1, write_effect: OneToClear}
  - {name: OTEPDIS, bit_offset: 4, bit_size: 1, write_effect: OneToClear}
  - {name: OTEPSPR, bit_offset: 5, bit_size: 1, write_effect: OneToClear}
  - {name: B2BSTUP, bit_offset: 6, bit_size: 1, write_effect: OneToClear}
  - {name: OUTPKTERR, bit_offset: 8, bit_size: 1, write_effect: OneToClear}
  - {name: BERR, bit_offset: 12, bit_size: 1, write_effect: OneToClear}
  - {name: NAK, bit_offset: 13, bit_size: 1, write_effect: OneToClear}
  - {name: NYET, bit_offset: 14, bit_size: 1, write_effect: OneToClear}
  - {name: STPKTRX, bit_offset: 15, bit_size: 1, write_effect: OneToClear}
fieldset/DOEPMSK:
  fields:
  - {name: XFRCM, bit_offset: 0, bit_size: 1}
  - {name: EPDM, bit_offset: 1, bit_size: 1}
  - {name: AHBERRM, bit_offset: 2, bit_size: 1}
  - {name: STUPM, bit_offset: 3, bit_size: 1}
  - {name: OTEPDM, bit_offset: 4, bit_size: 1}
  - {name: OTEPSPRM, bit_offset: 5, bit_size: 1}
  - {name: B2BSTUP, bit_offset: 6, bit_size: 1}
  - {name: OPEM, bit_offset: 8, bit_size: 1}
  - {name: BOIM, bit_offset: 9, bit_size: 1}
  - {name: BERRM, bit_offset: 12, bit_size: 1}
  - {name: NAKM, bit_offset: 13, bit_size: 1}
  - {name: NYETM, bit_offset: 14, bit_size: 1}
fieldset/DOEPTSIZ:
  fields:
  - {name: XFRSIZ, bit_offset: 0, bit_size: 19}
  - {name: PKTCNT, bit_offset: 19, bit_size: 10}
  - {name: RXDPID_STUPCNT, bit_offset: 29, bit_size: 2}
fieldset/DSTS:
  fields:
  - {name: SUSPSTS, bit_offset: 0, bit_size: 1}
  - {name: ENUMSPD, bit_offset: 1, bit_size: 2, enum: DSPD}
  - {name: EERR, bit_offset: 3, bit_size: 1}
  - {name: FNSOF, bit_offset: 8, bit_size: 14}
fieldset/DTHRCTL:
  fields:
  - {name: NONISOTHREN, bit_offset: 0, bit_size: 1}
  - {name: ISOTHREN, bit_offset: 1, bit_size: 1}
  - {name: TXTHRLEN, bit_offset: 2, bit_size: 9}
  - {name: RXTHREN, bit_offset: 16, bit_size: 1}
  - {name: RXTHRLEN, bit_offset: 17, bit_size: 9}
  - {name: ARPEN, bit_offset: 27, bit_size: 1}
fieldset/DTXFSTS:
  fields:
  - {name: INEPTFSAV, bit_offset: 0, bit_size: 16}
fieldset/DVBUSDIS:
  fields:
  - {name: VBUSDT, bit_offset: 0, bit_size: 16}
fieldset/DVBUSPULSE:
  fields:
  - {name: DVBUSP, bit_offset: 0, bit_size: 12}
fieldset/FIFO:
  fields:
  - {name: DATA, bit_offset: 0, bit_size: 32}
fieldset/FSIZ:
  fields:
  - {name: SA, bit_offset: 0, bit_size: 16}
  - {name: FD, bit_offset: 16, bit_size: 16}
fieldset/GAHBCFG:
  fields:
  - {name: GINT, bit_offset: 0, bit_size: 1}
  - {name: HBSTLEN, bit_offset: 1, bit_size: 4}
  - {name: DMAEN, bit_offset: 5, bit_size: 1}
  - {name: TXFELVL, bit_offset: 7, bit_size: 1}
  - {name: PTXFELVL, bit_offset: 8, bit_size: 1}
fieldset/GCCFG_V1:
  fields:
  - {name: PWRDWN, bit_offset: 16, bit_size: 1}
  - {name: I2CPADEN, bit_offset: 17, bit_size: 1}
  - {name: VBUSASEN, bit_offset: 18, bit_size: 1}
  - {name: VBUSBSEN, bit_offset: 19, bit_size: 1}
  - {name: SOFOUTEN, bit_offset: 20, bit_size: 1}
  - {name: NOVBUSSENS, bit_offset: 21, bit_size: 1}
fieldset/GCCFG_V2:
  fields:
  - {name: DCDET, bit_offset: 0, bit_size: 1, access: Read}
  - {name: PDET, bit_offset: 1, bit_size: 1, access: Read}
  - {name: SDET, bit_offset: 2, bit_size: 1, access: Read}
  - {name: PS2DET, bit_offset: 3, bit_size: 1, access: Read}
  - {name: PWRDWN, bit_offset: 16, bit_size: 1}
  - {name: BCDEN, bit_offset: 17, bit_size: 1}
  - {name: DCDEN, bit_offset: 18, bit_size: 1}
  - {name: PDEN, bit_offset: 19, bit_size: 1}
  - {name: SDEN, bit_offset: 20, bit_size: 1}
  - {name: VBDEN, bit_offset: 21, bit_size: 1}
  - {name: PHYHSEN, bit_offset: 23, bit_size: 1}
fieldset/GCCFG_V3:
  fields:
  - {name: CHGDET, bit_offset: 0, bit_size: 1, access: Read}
  - {name: FSVPLUS, bit_offset: 1, bit_size: 1, access: Read}
  - {name: FSVMINUS, bit_offset: 2, bit_size: 1, access: Read}
  - {name: SESSVLD, bit_offset: 3, bit_size: 1, access: Read}
  - {name: HCDPEN, bit_offset: 16, bit_size: 1}
  - {name: HCDPDETEN, bit_offset: 17, bit_size: 1}
  - {name: HVDMSRCEN, bit_offset: 18, bit_size: 1}
  - {name: DCDEN, bit_offset: 19, bit_size: 1}
  - {name: PDEN, bit_offset: 20, bit_size: 1}
  - {name: VBDEN, bit_offset: 21, bit_size: 1}
  - {name: SDEN, bit_offset: 22, bit_size: 1}
  - {name: VBVALOVAL, bit_offset: 23, bit_size: 1}
  - {name: VBVALOVEN, bit_offset: 24, bit_size: 1}
  - {name: FORCEHOSTPD, bit_offset: 25, bit_size: 1}
fieldset/GI2CCTL:
  fields:
  - {name: RWDATA, bit_offset: 0, bit_size: 8}
  - {name: REGADDR, bit_offset: 8, bit_size: 8}
  - {name: ADDR, bit_offset: 16, bit_size: 7}
  - {name: I2CEN, bit_offset: 23, bit_size: 1}
  - {name: ACK, bit_offset: 24, bit_size: 1}
  - {name: I2CDEVADR, bit_offset: 26, bit_size: 2}
  - {name: I2CDATSE0, bit_offset: 28, bit_size: 1}
  - {name: RW, bit_offset: 30, bit_size: 1}
  - {name: BSYDNE, bit_offset: 31, bit_size: 1}
fieldset/GINTMSK:
  fields:
  - {name: MMISM, bit_offset: 1, bit_size: 1}
  - {name: OTGINT, bit_offset: 2, bit_size: 1}
  - {name: SOFM, bit_offset: 3, bit_size: 1}
  - {name: RXFLVLM, bit_offset: 4, bit_size: 1}
  - {name: NPTXFEM, bit_offset: 5, bit_size: 1}
  - {name: GINAKEFFM, bit_offset: 6, bit_size: 1}
  - {name: GONAKEFFM, bit_offset: 7, bit_size: 1}
  - {name: ESUSPM, bit_offset: 10, bit_size: 1}
  - {name: USBSUSPM, bit_offset: 11, bit_size: 1}
  - {name: USBRST, bit_offset: 12, bit_size: 1}
  - {name: ENUMDNEM, bit_offset: 13, bit_size: 1}
  - {name: ISOODRPM, bit_offset: 14, bit_size: 1}
  - {name: EOPFM, bit_offset: 15, bit_size: 1}
  - {name: EPMISM, bit_offset: 17, bit_size: 1}
  - {name: IEPINT, bit_offset: 18, bit_size: 1}
  - {name: OEPINT, bit_offset: 19, bit_size: 1}
  - {name: IISOIXFRM, bit_offset: 20, bit_size: 1}
  - {name: IPXFRM_IISOOXFRM, bit_offset: 21, bit_size: 1}
  - {name: FSUSPM, bit_offset: 22, bit_size: 1}
  - {name: RSTDE, bit_offset: 23, bit_size: 1}
  - {name: PRTIM, bit_offset: 24, bit_size: 1}
  - {name: HCIM, bit_offset: 25, bit_size: 1}
  - {name: PTXFEM, bit_offset: 26, bit_size: 1}
  - {name: LPMINTM, bit_offset: 27, bit_size: 1}
  - {name: CIDSCHGM, bit_offset: 28, bit_size: 1}
  - {name: DISCINT, bit_offset: 29, bit_size: 1}
  - {name: SRQIM, bit_offset: 30, bit_size: 1}
  - {name: WUIM, bit_offset: 31, bit_size: 1}
fieldset/GINTSTS:
  fields:
  - {name: CMOD, bit_offset: 0, bit_size: 1, access: Read}
  - {name: MMIS, bit_offset: 1, bit_size: 1, write_effect: OneToClear}
  - {name: OTGINT, bit_offset: 2, bit_size: 1, access: Read}
  - {name: SOF, bit_offset: 3, bit_size: 1, write_effect: OneToClear}
  - {name: RXFLVL, bit_offset: 4, bit_size: 1, access: Read}
  - {name: NPTXFE, bit_offset: 5, bit_size: 1, access: Read}
  - {name: GINAKEFF, bit_offset: 6, bit_size: 1, access: Read}
  - {name: GOUTNAKEFF, bit_offset: 7, bit_size: 1, access: Read}
  - {name: ESUSP, bit_offset: 10, bit_size: 1, write_effect: OneToClear}
  - {name: USBSUSP, bit_offset: 11, bit_size: 1, write_effect: OneToClear}
  - {name: USBRST, bit_offset: 12, bit_size: 1, write_effect: OneToClear}
  - {name: ENUMDNE, bit_offset: 13, bit_size: 1, write_effect: OneToClear}
  - {name: ISOODRP, bit_offset: 14, bit_size: 1, write_effect: OneToClear}
  - {name: EOPF, bit_offset: 15, bit_size: 1, write_effect: OneToClear}
  - {name: IEPINT, bit_offset: 18, bit_size: 1, access: Read}
  - {name: OEPINT, bit_offset: 19, bit_size: 1, access: Read}
  - {name: IISOIXFR, bit_offset: 20, bit_size: 1, write_effect: OneToClear}
  - {name: IPXFR_INCOMPISOOUT, bit_offset: 21, bit_size: 1, write_effect: OneToClear}
  - {name: DATAFSUSP, bit_offset: 22, bit_size: 1, write_effect: OneToClear}
  - {name: RESETDET, bit_offset: 23, bit_size: 1, write_effect: OneToClear}
  - {name: HPRTINT, bit_offset: 24, bit_size: 1, access: Read}
  - {name: HCINT, bit_offset: 25, bit_size: 1, access: Read}
  - {name: PTXFE, bit_offset: 26, bit_size: 1, access: Read}
  - {name: LPMINT, bit_offset: 27, bit_size: 1, write_effect: OneToClear}
  - {name: CIDSCHG, bit_offset: 28, bit_size: 1, write_effect: OneToClear}
  - {name: DISCINT, bit_offset: 29, bit_size: 1, write_effect: OneToClear}
  - {name: SRQINT, bit_offset: 30, bit_size: 1, write_effect: OneToClear}
  - {name: WKUPINT, bit_offset: 31, bit_size: 1, write_effect: OneToClear}
fieldset/GLPMCFG:
  fields:
  - {name: LPMEN, bit_offset: 0, bit_size: 1}
  - {name: LPMACK, bit_offset: 1, bit_size: 1}
  - {name: BESL, bit_offset: 2, bit_size: 4}
  - {name: REMWAKE, bit_offset: 6, bit_size: 1}
  - {name: L1SSEN, bit_offset: 7, bit_size: 1}
  - {name: BESLTHRS, bit_offset: 8, bit_size: 4}
  - {name: L1DSEN, bit_offset: 12, bit_size: 1}
  - {name: LPMRST, bit_offset: 13, bit_size: 2, access: Read}
  - {name: SLPSTS, bit_offset: 15, bit_size: 1, access: Read}
  - {name: L1RSMOK, bit_offset: 16, bit_size: 1, access: Read}
  - {name: LPMCHIDX, bit_offset: 17, bit_size: 4}
  - {name: LPMRCNT, bit_offset: 21, bit_size: 3}
  - {name: SNDLPM, bit_offset: 24, bit_size: 1, write_effect: OneToSet}
  - {name: LPMRCNTSTS, bit_offset: 25, bit_size: 3, access: Read}
  - {name: ENBESL, bit_offset: 28, bit_size: 1}
fieldset/GOTGCTL:
  fields:
  - {name: SRQSCS, bit_offset: 0, bit_size: 1, access: Read}
  - {name: SRQ, bit_offset: 1, bit_size: 1}
  - {name: VBVALOEN, bit_offset: 2, bit_size: 1}
  - {name: VBVALOVAL, bit_offset: 3, bit_size: 1}
  - {name: AVALOEN, bit_offset: 4, bit_size: 1}
  - {name: AVALOVAL, bit_offset: 5, bit_size: 1}
  - {name: BVALOEN, bit_offset: 6, bit_size: 1}
  - {name: BVALOVAL, bit_offset: 7, bit_size: 1}
  - {name: HNGSCS, bit_offset: 8, bit_size: 1, access: Read}
  - {name: HNPRQ, bit_offset: 9, bit_size: 1}
  - {name: HSHNPEN, bit_offset: 10, bit_size: 1}
  - {name: DHNPEN, bit_offset: 11, bit_size: 1}
  - {name: EHEN, bit_offset: 12, bit_size: 1}
  - {name: CIDSTS, bit_offset: 16, bit_size: 1, access: Read}
  - {name: DBCT, bit_offset: 17, bit_size: 1, access: Read}
  - {name: ASVLD, bit_offset: 18, bit_size: 1, access: Read}
  - {name: BSVLD, bit_offset: 19, bit_size: 1, access: Read}
  - {name: OTGVER, bit_offset: 20, bit_size: 1}
  - {name: CURMOD, bit_offset: 21, bit_size: 1, access: Read}
fieldset/GOTGINT:
  fields:
  - {name: SEDET, bit_offset: 2, bit_size: 1, write_effect: OneToClear}
  - {name: SRSSCHG, bit_offset: 8, bit_size: 1, write_effect: OneToClear}
  - {name: HNSSCHG, bit_offset: 9, bit_size: 1, write_effect: OneToClear}
  - {name: HNGDET, bit_offset: 17, bit_size: 1, write_effect: OneToClear}
  - {name: ADTOCHG, bit_offset: 18, bit_size: 1, write_effect: OneToClear}
  - {name: DBCDNE, bit_offset: 19, bit_size: 1, write_effect: OneToClear}
  - {name: IDCHNG, bit_offset: 20, bit_size: 1, write_effect: OneToClear}
fieldset/GPWRDN:
  fields:
  - {name: ADPMEN, bit_offset: 0, bit_size: 1}
  - {name: ADPIF, bit_offset: 23, bit_size: 1, write_effect: OneToClear}
fieldset/GRSTCTL:
  fields:
  - {name: CSRST, bit_offset: 0, bit_size: 1, write_effect: OneToSet}
  - {name: HSRST, bit_offset: 1, bit_size: 1, write_effect: OneToSet}
  - {name: FCRST, bit_offset: 2, bit_size: 1, write_effect: OneToSet}
  - {name: RXFFLSH, bit_offset: 4, bit_size: 1, write_effect: OneToSet}
  - {name: TXFFLSH, bit_offset: 5, bit_size: 1, write_effect: OneToSet}
  - {name: TXFNUM, bit_offset: 6, bit_size: 5}
  - {name: DMAREQ, bit_offset: 30, bit_size: 1, access: Read}
  - {name: AHBIDL, bit_offset: 31, bit_size: 1, access: Read}
fieldset/GRXFSIZ:
  fields:
  - {name: RXFD, bit_offset: 0, bit_size: 16}
fieldset/GRXSTS:
  fields:
  - {name: EPNUM, bit_offset: 0, bit_size: 4}
  - {name: BCNT, bit_offset: 4, bit_size: 11}
  - {name: DPID, bit_offset: 15, bit_size: 2, enum: DPID}
  - {name: PKTSTSD, bit_offset: 17, bit_size: 4, enum: PKTSTSD}
  - {name: PKTSTSH, bit_offset: 17, bit_size: 4, enum: PKTSTSH}
  - {name: FRMNUM, bit_offset: 21, bit_size: 4}
fieldset/GUSBCFG:
  fields:
  - {name: TOCAL, bit_offset: 0, bit_size: 3}
  - {name: PHYSEL, bit_offset: 6, bit_size: 1}
  - {name: SRPCAP, bit_offset: 8, bit_size: 1}
  - {name: HNPCAP, bit_offset: 9, bit_size: 1}
  - {name: TRDT, bit_offset: 10, bit_size: 4}
  - {name: PHYLPCS, bit_offset: 15, bit_size: 1}
  - {name: ULPIFSLS, bit_offset: 17, bit_size: 1}
  - {name: ULPIAR, bit_offset: 18, bit_size: 1}
  - {name: ULPICSM, bit_offset: 19, bit_size: 1}
  - {name: ULPIEVBUSD, bit_offset: 20, bit_size: 1}
  - {name: ULPIEVBUSI, bit_offset: 21, bit_size: 1}
  - {name: TSDPS, bit_offset: 22, bit_size: 1}
  - {name: PCCI, bit_offset: 23, bit_size: 1}
  - {name: PTCI, bit_offset: 24, bit_size: 1}
  - {name: ULPIIPD, bit_offset: 25, bit_size: 1}
  - {name: FHMOD, bit_offset: 29, bit_size: 1}
  - {name: FDMOD, bit_offset: 30, bit_size: 1}
  - {name: CTXPKT, bit_offset: 31, bit_size: 1}
fieldset/HAINT:
  fields:
  - {name: HAINT, bit_offset: 0, bit_size: 16}
fieldset/HAINTMSK:
  fields:
  - {name: HAINTM, bit_offset: 0, bit_size: 16}
fieldset/HCCHAR:
  fields:
  - {name: MPSIZ, bit_offset: 0, bit_size: 11}
  - {name: EPNUM, bit_offset: 11, bit_size: 4}
  - {name: EPDIR, bit_offset: 15, bit_size: 1}
  - {name: LSDEV, bit_offset: 17, bit_size: 1}
  - {name: EPTYP, bit_offset: 18, bit_size: 2, enum: EPTYP}
  - {name: MCNT, bit_offset: 20, bit_size: 2}
  - {name: DAD, bit_offset: 22, bit_size: 7}
  - {name: ODDFRM, bit_offset: 29, bit_size: 1}
  - {name: CHDIS, bit_offset: 30, bit_size: 1, write_effect: OneToSet}
  - {name: CHENA, bit_offset: 31, bit_size: 1, write_effect: OneToSet}
fieldset/HCDMA:
  fields:
  - {name: CQTD, bit_offset: 3, bit_size: 6}
  - {name: QTDADDR, bit_offset: 0, bit_size: 32}
fieldset/HCFG:
  fields:
  - {name: FSLSPCS, bit_offset: 0, bit_size: 2}
  - {name: FSLSS, bit_offset: 2, bit_size: 1}
  - {name: DESCDMA, bit_offset: 23, bit_size: 1}
  - {name: FRLISTLEN, bit_offset: 24, bit_size: 2, enum: FRLISTLEN}
  - {name: PERSCHEDENA, bit_offset: 26, bit_size: 1}
fieldset/HCINT:
  fields:
  - {name: XFRC, bit_offset: 0, bit_size: 1, write_effect: OneToClear}
  - {name: CHH, bit_offset: 1, bit_size: 1, write_effect: OneToClear}
  - {name: AHBERR, bit_offset: 2, bit_size: 1, write_effect: OneToClear}
  - {name: STALL, bit_offset: 3, bit_size: 1, write_effect: OneToClear}
  - {name: NAK, bit_offset: 4, bit_size: 1, write_effect: OneToClear}
  - {name: ACK, bit_offset: 5, bit_size: 1, write_effect: OneToClear}
  - {name: NYET, bit_offset: 6, bit_size: 1, write_effect: OneToClear}
  - {name: TXERR, bit_offset: 7, bit_size: 1, write_effect: OneToClear}
  - {name: BBERR, bit_offset: 8, bit_size: 1, write_effect: OneToClear}
  - {name: FRMOR, bit_offset: 9, bit_size: 1, write_effect: OneToClear}
  - {name: DTERR, bit_offset: 10, bit_size: 1, write_effect: OneToClear}
fieldset/HCINTMSK:
  fields:
  - {name: XFRCM, bit_offset: 0, bit_size: 1}
  - {name: CHHM, bit_offset: 1, bit_size: 1}
  - {name: AHBERR, bit_offset: 2, bit_size: 1}
  - {name: STALLM, bit_offset: 3, bit_size: 1}
  - {name: NAKM, bit_offset: 4, bit_size: 1}
  - {name: ACKM, bit_offset: 5, bit_size: 1}
  - {name: NYET, bit_offset: 6, bit_size: 1}
  - {name: TXERRM, bit_offset: 7, bit_size: 1}
  - {name: BBERRM, bit_offset: 8, bit_size: 1}
  - {name: FRMORM, bit_offset: 9, bit_size: 1}
  - {name: DTERRM, bit_offset: 10, bit_size: 1}
fieldset/HCSPLT:
  fields:
  - {name: PRTADDR, bit_offset: 0, bit_size: 7}
  - {name: HUBADDR, bit_offset: 7, bit_size: 7}
  - {name: XACTPOS, bit_offset: 14, bit_size: 2}
  - {name: COMPLSPLT, bit_offset: 16, bit_size: 1}
  - {name: SPLITEN, bit_offset: 31, bit_size: 1}
fieldset/HCTSIZ:
  fields:
  - {name: XFRSIZ, bit_offset: 0, bit_size: 19}
  - {name: PKTCNT, bit_offset: 19, bit_size: 10}
  - {name: DPID, bit_offset: 29, bit_size: 2}
  - {name: NTDL, bit_offset: 8, bit_size: 8}
  - {name: SCHEDINFO, bit_offset: 0, bit_size: 8}
  - {name: DOPING, bit_offset: 31, bit_size: 1}
fieldset/HFIR:
  fields:
  - {name: FRIVL, bit_offset: 0, bit_size: 16}
  - {name: RLDCTRL, bit_offset: 16, bit_size: 1}
fieldset/HFNUM:
  fields:
  - {name: FRNUM, bit_offset: 0, bit_size: 16}
  - {name: FTREM, bit_offset: 16, bit_size: 16}
fieldset/HNPTXSTS:
  fields:
  - {name: NPTXFSAV, bit_offset: 0, bit_size: 16}
  - {name: NPTQXSAV, bit_offset: 16, bit_size: 8}
  - {name: NPTXQTOP, bit_offset: 24, bit_size: 7}
fieldset/HPRT:
  fields:
  - {name: PCSTS, bit_offset: 0, bit_size: 1, access: Read}
  - {name: PCDET, bit_offset: 1, bit_size: 1, write_effect: OneToClear}
  - {name: PENA, bit_offset: 2, bit_size: 1, write_effect: OneToClear}
  - {name: PENCHNG, bit_offset: 3, bit_size: 1, write_effect: OneToClear}
  - {name: POCA, bit_offset: 4, bit_size: 1, access: Read}
  - {name: POCCHNG, bit_offset: 5, bit_size: 1, write_effect: OneToClear}
  - {name: PRES, bit_offset: 6, bit_size: 1}
  - {name: PSUSP, bit_offset: 7, bit_size: 1, write_effect: OneToSet}
  - {name: PRST, bit_offset: 8, bit_size: 1}
  - {name: PLSTS, bit_offset: 10, bit_size: 2, access: Read}
  - {name: PPWR, bit_offset: 12, bit_size: 1}
  - {name: PTCTL, bit_offset: 13, bit_size: 4}
  - {name: PSPD, bit_offset: 17, bit_size: 2, access: Read}
fieldset/HPTXSTS:
  fields:
  - {name: PTXFSAVL, bit_offset: 0, bit_size: 16, access: Read}
  - {name: PTXQSAV, bit_offset: 16, bit_size: 8, access: Read}
  - {name: PTXQTOP, bit_offset: 24, bit_size: 8, access: Read}
fieldset/PCGCCTL:
  fields:
  - {name: STPPCLK, bit_offset: 0, bit_size: 1}
  - {name: GATEHCLK, bit_offset: 1, bit_size: 1}
  - {name: PHYSUSP, bit_offset: 4, bit_size: 1, access: Read}
enum/DPID:
  bit_size: 2
  variants:
  - {name: DATA0, value: 0}
  - {name: DATA2, value: 1}
  - {name: DATA1, value: 2}
  - {name: MDATA, value: 3}
enum/DSPD:
  bit_size: 2
  variants:
  - {name: HIGH_SPEED, value: 0}
  - {name: FULL_SPEED_EXTERNAL, value: 1}
  - {name: FULL_SPEED_INTERNAL, value: 3}
enum/EPTYP:
  bit_size: 2
  variants:
  - {name: CONTROL, value: 0}
  - {name: ISOCHRONOUS, value: 1}
  - {name: BULK, value: 2}
  - {name: INTERRUPT, value: 3}
enum/FRLISTLEN:
  bit_size: 2
  variants:
  - {name: LEN8, value: 0}
  - {name: LEN16, value: 1}
  - {name: LEN32, value: 2}
  - {name: LEN64, value: 3}
enum/PFIVL:
  bit_size: 2
  variants:
  - {name: FRAME_INTERVAL_80, value: 0}
  - {name: FRAME_INTERVAL_85, value: 1}
  - {name: FRAME_INTERVAL_90, value: 2}
  - {name: FRAME_INTERVAL_95, value: 3}
enum/PKTSTSD:
  bit_size: 4
  variants:
  - {name: OUT_NAK, value: 1}
  - {name: OUT_DATA_RX, value: 2}
  - {name: OUT_DATA_DONE, value: 3}
  - {name: SETUP_DATA_DONE, value: 4}
  - {name: SETUP_DATA_RX, value: 6}
enum/PKTSTSH:
  bit_size: 4
  variants:
  - {name: IN_DATA_RX, value: 2}
  - {name: IN_DATA_DONE, value: 3}
  - {name: DATA_TOGGLE_ERR, value: 5}
  - {name: CHANNEL_HALTED, value: 7}
