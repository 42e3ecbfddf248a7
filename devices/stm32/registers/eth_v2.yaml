block/ETH:
  description: "10/100 Mbit/s Ethernet controller with its own DMA"
  items:
  - {name: ETHERNET_MAC, byte_offset: 0x0, block: ETHERNET_MAC, description: "Framing, filtering, PHY management and statistics"}
  - {name: ETHERNET_MTL, byte_offset: 0xC00, block: ETHERNET_MTL, description: Queues between the MAC and the DMA}
  - {name: ETHERNET_DMA, byte_offset: 0x1000, block: ETHERNET_DMA, description: Moves frames to and from memory by descriptor}
block/ETHERNET_DMA:
  description: Moves frames to and from memory by descriptor
  items:
  - {name: DMAMR, byte_offset: 0x0, fieldset: DMAMR, reset_value: 0x0, description: "Software reset, transmit and receive priority, and interrupt style"}
  - {name: DMASBMR, byte_offset: 0x4, fieldset: DMASBMR, reset_value: 0x1010000, description: Burst types that the DMA uses on AHB}
  - {name: DMAISR, byte_offset: 0x8, fieldset: DMAISR, access: Read, reset_value: 0x0, description: "Shows whether the DMA, the queues or the MAC interrupted"}
  - {name: DMADSR, byte_offset: 0xC, fieldset: DMADSR, access: Read, reset_value: 0x0, description: Live state of the transmit and receive DMA engines}
  - {name: DMACCR, byte_offset: 0x100, fieldset: DMACCR, reset_value: 0x0, description: "Descriptor spacing, burst multiplier and TCP segment size"}
  - {name: DMACTxCR, byte_offset: 0x104, fieldset: DMACTxCR, reset_value: 0x0, description: Starts the transmit DMA and sets its burst length}
  - {name: DMACRxCR, byte_offset: 0x108, fieldset: DMACRxCR, reset_value: 0x0, description: Starts the receive DMA and sets buffer size and burst length}
  - {name: DMACTxDLAR, byte_offset: 0x114, fieldset: DMACTxDLAR, reset_value: 0x0, description: Address of the first transmit descriptor}
  - {name: DMACRxDLAR, byte_offset: 0x11C, fieldset: DMACRxDLAR, reset_value: 0x0, description: Address of the first receive descriptor}
  - {name: DMACTxDTPR, byte_offset: 0x120, fieldset: DMACTxDTPR, reset_value: 0x0, description: "End of the ready transmit descriptors; writing resumes sending"}
  - {name: DMACRxDTPR, byte_offset: 0x128, fieldset: DMACRxDTPR, reset_value: 0x0, description: "End of the free receive descriptors; writing resumes receiving"}
  - {name: DMACTxRLR, byte_offset: 0x12C, fieldset: DMACTxRLR, reset_value: 0x0, description: "Number of transmit descriptors, minus one"}
  - {name: DMACRxRLR, byte_offset: 0x130, fieldset: DMACRxRLR, reset_value: 0x0, description: "Number of receive descriptors, minus one"}
  - {name: DMACIER, byte_offset: 0x134, fieldset: DMACIER, reset_value: 0x0, description: Chooses which DMA events interrupt}
  - {name: DMACRxIWTR, byte_offset: 0x138, fieldset: DMACRxIWTR, reset_value: 0x0, description: Delay before a deferred receive interrupt fires}
  - {name: DMACSFCSR, byte_offset: 0x13C, description: Time slots for transmit descriptors}
  - {name: DMACCATxDR, byte_offset: 0x144, fieldset: DMACCATxDR, access: Read, reset_value: 0x0, description: Address of the transmit descriptor in use}
  - {name: DMACCARxDR, byte_offset: 0x14C, fieldset: DMACCARxDR, access: Read, reset_value: 0x0, description: Address of the receive descriptor in use}
  - {name: DMACCATxBR, byte_offset: 0x154, fieldset: DMACCATxBR, access: Read, reset_value: 0x0, description: Address of the buffer being sent}
  - {name: DMACCARxBR, byte_offset: 0x15C, fieldset: DMACCARxBR, access: Read, reset_value: 0x0, description: Address of the buffer being filled}
  - {name: DMACSR, byte_offset: 0x160, fieldset: DMACSR, reset_value: 0x0, description: "DMA event flags and error details; write 1 to clear flags"}
  - {name: DMACMFCR, byte_offset: 0x16C, fieldset: DMACMFCR, access: Read, reset_value: 0x0, description: "Counts frames that the DMA dropped; reading zeroes it"}
block/ETHERNET_MAC:
  description: "Framing, filtering, PHY management and statistics"
  items:
  - {name: MACCR, byte_offset: 0x0, fieldset: MACCR, reset_value: 0x0, description: "Enables sending and receiving; sets speed, duplex and framing"}
  - {name: MACECR, byte_offset: 0x4, fieldset: MACECR, reset_value: 0x0, description: "Giant frame limit, longer frame gaps and slow protocol options"}
  - {name: MACPFR, byte_offset: 0x8, fieldset: MACPFR, reset_value: 0x0, description: "Which frames to accept, by address and type"}
  - {name: MACWTR, byte_offset: 0xC, fieldset: MACWTR, reset_value: 0x0, description: Length at which a received frame is cut off}
  - {name: MACHTR, byte_offset: 0x10, array: {len: 2, stride: 4}, fieldset: MACHTR, reset_value: 0x0, description: One half of the 64-bit address hash filter}
  - {name: MACVTR, byte_offset: 0x50, fieldset: MACVTR, reset_value: 0x0, description: VLAN tag that received frames are compared with}
  - {name: MACVHTR, byte_offset: 0x58, fieldset: MACVHTR, reset_value: 0x0, description: "16-bit hash filter for VLAN tags"}
  - {name: MACVIR, byte_offset: 0x60, fieldset: MACVIR, reset_value: 0x0, description: "Inserts, replaces or removes the VLAN tag when sending"}
  - {name: MACIVIR, byte_offset: 0x64, fieldset: MACIVIR, reset_value: 0x0, description: "Inserts, replaces or removes the inner VLAN tag when sending"}
  - {name: MACQTxFCR, byte_offset: 0x70, fieldset: MACQTxFCR, reset_value: 0x0, description: Sends pause frames and sets their pause time}
  - {name: MACRxFCR, byte_offset: 0x90, fieldset: MACRxFCR, reset_value: 0x0, description: Whether to honour received pause frames}
  - {name: MACISR, byte_offset: 0xB0, fieldset: MACISR, access: Read, reset_value: 0x0, description: Shows which parts of the MAC are interrupting}
  - {name: MACIER, byte_offset: 0xB4, fieldset: MACIER, reset_value: 0x0, description: Chooses which MAC events interrupt}
  - {name: MACRxTxSR, byte_offset: 0xB8, fieldset: MACRxTxSR, access: Read, reset_value: 0x0, description: "Collision, carrier and timeout errors; reading clears them"}
  - {name: MACPCSR, byte_offset: 0xC0, fieldset: MACPCSR, reset_value: 0x0, description: "Power-down, wake-on-LAN enables and the cause of waking"}
  - {name: MACRWKPFR, byte_offset: 0xC4, fieldset: MACRWKPFR, reset_value: 0x0, read_effect: ModifyExternal, description: Successive accesses step through the wake-up pattern filters}
  - {name: MACLCSR, byte_offset: 0xD0, fieldset: MACLCSR, reset_value: 0x0, description: Enters low-power idle and reports its transitions}
  - {name: MACLTCR, byte_offset: 0xD4, fieldset: MACLTCR, reset_value: 0x3E80000, description: Waits before entering and after leaving low-power idle}
  - {name: MACLETR, byte_offset: 0xD8, fieldset: MACLETR, reset_value: 0x0, description: Quiet time before entering low-power idle automatically}
  - {name: MAC1USTCR, byte_offset: 0xDC, fieldset: MAC1USTCR, reset_value: 0x0, description: "Bus clock cycles in a microsecond, minus one"}
  - {name: MACVR, byte_offset: 0x110, fieldset: MACVR, access: Read, reset_value: 0x3041, description: Release numbers of the MAC core}
  - {name: MACDR, byte_offset: 0x114, fieldset: MACDR, access: Read, reset_value: 0x0, description: Live state of the transmit and receive paths}
  - {name: MACHWF0R, byte_offset: 0x11C, fieldset: MACHWF0R, access: Read, description: Interfaces and offloads that this MAC was built with}
  - {name: MACHWF1R, byte_offset: 0x120, fieldset: MACHWF1R, access: Read, reset_value: 0x11841904, description: FIFO sizes and options built into this MAC}
  - {name: MACHWF2R, byte_offset: 0x124, fieldset: MACHWF2R, access: Read, reset_value: 0x41000000, description: "Numbers of queues, channels and PTP pins built in"}
  - {name: MACMDIOAR, byte_offset: 0x200, fieldset: MACMDIOAR, reset_value: 0x0, description: Addresses a PHY register and starts the MDIO transfer}
  - {name: MACMDIODR, byte_offset: 0x204, fieldset: MACMDIODR, reset_value: 0x0, description: Value written to or read from the PHY}
  - {name: MACARPAR, byte_offset: 0x210, fieldset: MACARPAR, reset_value: 0x0, description: IPv4 address for which the MAC answers ARP requests}
  - {name: MACA0HR, byte_offset: 0x300, fieldset: MACA0HR, reset_value: 0x8000FFFF, description: Last two bytes of the station's own address}
  - {name: MACA0LR, byte_offset: 0x304, fieldset: MACA0LR, reset_value: 0xFFFFFFFF, description: First four bytes of the station's own address}
  - {name: MACAHR, byte_offset: 0x308, array: {len: 3, stride: 8}, fieldset: MACAHR, reset_value: 0xFFFF, description: Last two bytes and match options of an extra address}
  - {name: MACALR, byte_offset: 0x30C, array: {len: 3, stride: 8}, fieldset: MACALR, reset_value: 0xFFFFFFFF, description: First four bytes of an extra address}
  - {name: MMC_CONTROL, byte_offset: 0x700, fieldset: MMC_CONTROL, reset_value: 0x0, description: "Resets, freezes or presets the statistics counters"}
  - {name: MMC_RX_INTERRUPT, byte_offset: 0x704, fieldset: MMC_RX_INTERRUPT, access: Read, reset_value: 0x0, description: "Receive counters past half range; reading a counter clears its flag"}
  - {name: MMC_TX_INTERRUPT, byte_offset: 0x708, fieldset: MMC_TX_INTERRUPT, access: Read, reset_value: 0x0, description: "Transmit counters past half range; reading a counter clears its flag"}
  - {name: MMC_RX_INTERRUPT_MASK, byte_offset: 0x70C, fieldset: MMC_RX_INTERRUPT_MASK, reset_value: 0x0, description: Set a bit to silence a receive counter's interrupt}
  - {name: MMC_TX_INTERRUPT_MASK, byte_offset: 0x710, fieldset: MMC_TX_INTERRUPT_MASK, reset_value: 0x0, description: Set a bit to silence a transmit counter's interrupt}
  - {name: TX_SINGLE_COLLISION_GOOD_PACKETS, byte_offset: 0x74C, fieldset: TX_SINGLE_COLLISION_GOOD_PACKETS, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Counts frames sent after exactly one collision}
  - {name: TX_MULTIPLE_COLLISION_GOOD_PACKETS, byte_offset: 0x750, fieldset: TX_MULTIPLE_COLLISION_GOOD_PACKETS, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Counts frames sent after several collisions}
  - {name: TX_PACKET_COUNT_GOOD, byte_offset: 0x768, fieldset: TX_PACKET_COUNT_GOOD, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Counts frames sent without error}
  - {name: RX_CRC_ERROR_PACKETS, byte_offset: 0x794, fieldset: RX_CRC_ERROR_PACKETS, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Counts frames that arrived with a bad checksum}
  - {name: RX_ALIGNMENT_ERROR_PACKETS, byte_offset: 0x798, fieldset: RX_ALIGNMENT_ERROR_PACKETS, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Counts bad frames that ended partway through a byte}
  - {name: RX_UNICAST_PACKETS_GOOD, byte_offset: 0x7C4, fieldset: RX_UNICAST_PACKETS_GOOD, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Counts unicast frames that arrived intact}
  - {name: TX_LPI_USEC_CNTR, byte_offset: 0x7EC, fieldset: TX_LPI_USEC_CNTR, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Microseconds the transmitter spent in low-power idle}
  - {name: TX_LPI_TRAN_CNTR, byte_offset: 0x7F0, fieldset: TX_LPI_TRAN_CNTR, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Times the transmitter entered low-power idle}
  - {name: RX_LPI_USEC_CNTR, byte_offset: 0x7F4, fieldset: RX_LPI_USEC_CNTR, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Microseconds the receiver spent in low-power idle}
  - {name: RX_LPI_TRAN_CNTR, byte_offset: 0x7F8, fieldset: RX_LPI_TRAN_CNTR, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Times the receiver entered low-power idle}
  - {name: MACL3L4C0R, byte_offset: 0x900, fieldset: MACL3L4C0R, reset_value: 0x0, description: What IP address and port filter 0 compares}
  - {name: MACL4A0R, byte_offset: 0x904, fieldset: MACL4A0R, reset_value: 0x0, description: TCP or UDP ports that filter 0 matches}
  - {name: MACL3A00R, byte_offset: 0x910, fieldset: MACL3A00R, reset_value: 0x0, description: "IPv4 source, or IPv6 bits 31 to 0, for filter 0"}
  - {name: MACL3A10R, byte_offset: 0x914, fieldset: MACL3A10R, reset_value: 0x0, description: "IPv4 destination, or IPv6 bits 63 to 32, for filter 0"}
  - {name: MACL3A20, byte_offset: 0x918, fieldset: MACL3A20, reset_value: 0x0, description: IPv6 address bits 95 to 64 for filter 0}
  - {name: MACL3A30, byte_offset: 0x91C, fieldset: MACL3A30, reset_value: 0x0, description: IPv6 address bits 127 to 96 for filter 0}
  - {name: MACL3L4C1R, byte_offset: 0x930, fieldset: MACL3L4C1R, reset_value: 0x0, description: What IP address and port filter 1 compares}
  - {name: MACL4A1R, byte_offset: 0x934, fieldset: MACL4A1R, reset_value: 0x0, description: TCP or UDP ports that filter 1 matches}
  - {name: MACL3A01R, byte_offset: 0x940, fieldset: MACL3A01R, reset_value: 0x0, description: "IPv4 source, or IPv6 bits 31 to 0, for filter 1"}
  - {name: MACL3A11R, byte_offset: 0x944, fieldset: MACL3A11R, reset_value: 0x0, description: "IPv4 destination, or IPv6 bits 63 to 32, for filter 1"}
  - {name: MACL3A21R, byte_offset: 0x948, fieldset: MACL3A21R, reset_value: 0x0, description: IPv6 address bits 95 to 64 for filter 1}
  - {name: MACL3A31R, byte_offset: 0x94C, fieldset: MACL3A31R, reset_value: 0x0, description: IPv6 address bits 127 to 96 for filter 1}
  - {name: MACTSCR, byte_offset: 0xB00, fieldset: MACTSCR, reset_value: 0x2000, description: Runs the PTP clock and picks which frames get timestamps}
  - {name: MACSSIR, byte_offset: 0xB04, fieldset: MACSSIR, reset_value: 0x0, description: Amount added to the PTP clock on each tick}
  - {name: MACSTSR, byte_offset: 0xB08, fieldset: MACSTSR, access: Read, reset_value: 0x0, description: Whole seconds of the PTP clock}
  - {name: MACSTNR, byte_offset: 0xB0C, fieldset: MACSTNR, access: Read, reset_value: 0x0, description: Fraction of a second on the PTP clock}
  - {name: MACSTSUR, byte_offset: 0xB10, fieldset: MACSTSUR, reset_value: 0x0, description: Seconds to load into the clock or shift it by}
  - {name: MACSTNUR, byte_offset: 0xB14, fieldset: MACSTNUR, reset_value: 0x0, description: Fraction and sign for loading or shifting the clock}
  - {name: MACTSAR, byte_offset: 0xB18, fieldset: MACTSAR, reset_value: 0x0, description: Accumulator step that fine-tunes the PTP clock's rate}
  - {name: MACTSSR, byte_offset: 0xB20, fieldset: MACTSSR, access: Read, reset_value: 0x0, description: "Alarm, overflow and snapshot flags of the PTP clock"}
  - {name: MACTxTSSNR, byte_offset: 0xB30, fieldset: MACTxTSSNR, access: Read, reset_value: 0x0, description: Fraction of a second at which the last frame left}
  - {name: MACTxTSSSR, byte_offset: 0xB34, fieldset: MACTxTSSSR, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Second at which the last frame left}
  - {name: MACACR, byte_offset: 0xB40, fieldset: MACACR, reset_value: 0x0, description: Enables snapshot triggers and empties the snapshot FIFO}
  - {name: MACATSNR, byte_offset: 0xB48, fieldset: MACATSNR, access: Read, reset_value: 0x0, description: Fraction of a second of the oldest snapshot}
  - {name: MACATSSR, byte_offset: 0xB4C, fieldset: MACATSSR, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: "Seconds of the oldest snapshot; reading pops it"}
  - {name: MACTSIACR, byte_offset: 0xB50, fieldset: MACTSIACR, reset_value: 0x0, description: Path asymmetry applied to incoming PTP messages}
  - {name: MACTSEACR, byte_offset: 0xB54, fieldset: MACTSEACR, reset_value: 0x0, description: Path asymmetry applied to outgoing PTP messages}
  - {name: MACTSICNR, byte_offset: 0xB58, fieldset: MACTSICNR, reset_value: 0x0, description: Latency adjustment for receive timestamps}
  - {name: MACTSECNR, byte_offset: 0xB5C, fieldset: MACTSECNR, reset_value: 0x0, description: Latency adjustment for transmit timestamps}
  - {name: MACPPSCR, byte_offset: 0xB70, fieldset: MACPPSCR, reset_value: 0x0, description: Frequency or command for the pulse output}
  - {name: MACPPSTTSR, byte_offset: 0xB80, fieldset: MACPPSTTSR, reset_value: 0x0, description: Whole seconds of the alarm time}
  - {name: MACPPSTTNR, byte_offset: 0xB84, fieldset: MACPPSTTNR, reset_value: 0x0, description: Fraction of a second of the alarm time}
  - {name: MACPPSIR, byte_offset: 0xB88, fieldset: MACPPSIR, reset_value: 0x0, description: Period of the pulse output}
  - {name: MACPPSWR, byte_offset: 0xB8C, fieldset: MACPPSWR, reset_value: 0x0, description: High time of the pulse output}
  - {name: MACPOCR, byte_offset: 0xBC0, fieldset: MACPOCR, reset_value: 0x0, description: Lets the MAC generate PTP messages by itself}
  - {name: MACSPI0R, byte_offset: 0xBC4, fieldset: MACSPI0R, reset_value: 0x0, description: Bits 31 to 0 of this PTP port's identity}
  - {name: MACSPI1R, byte_offset: 0xBC8, fieldset: MACSPI1R, reset_value: 0x0, description: Bits 63 to 32 of this PTP port's identity}
  - {name: MACSPI2R, byte_offset: 0xBCC, fieldset: MACSPI2R, reset_value: 0x0, description: Bits 79 to 64 of this PTP port's identity}
  - {name: MACLMIR, byte_offset: 0xBD0, fieldset: MACLMIR, reset_value: 0x0, description: How often automatic PTP messages are sent}
block/ETHERNET_MTL:
  description: Queues between the MAC and the DMA
  items:
  - {name: MTLOMR, byte_offset: 0x0, fieldset: MTLOMR, reset_value: 0x0, description: "Discards transmit status, and clears or presets the queue counters"}
  - {name: MTLISR, byte_offset: 0x20, fieldset: MTLISR, access: Read, reset_value: 0x0, description: Shows whether the queue is interrupting}
  - {name: MTLTxQOMR, byte_offset: 0x100, fieldset: MTLTxQOMR, reset_value: 0x70008, description: "Flush, size and start threshold of the transmit queue"}
  - {name: MTLTxQUR, byte_offset: 0x104, fieldset: MTLTxQUR, access: Read, reset_value: 0x0, description: "Counts frames aborted by queue underflow; reading zeroes it"}
  - {name: MTLTxQDR, byte_offset: 0x108, fieldset: MTLTxQDR, access: Read, reset_value: 0x0, description: Live state and fill level of the transmit queue}
  - {name: MTLQICSR, byte_offset: 0x12C, fieldset: MTLQICSR, reset_value: 0x0, description: "Queue underflow and overflow flags, with their interrupt enables"}
  - {name: MTLRxQOMR, byte_offset: 0x130, fieldset: MTLRxQOMR, reset_value: 0x700000, description: "Threshold, flow control and bad frame handling for receiving"}
  - {name: MTLRxQMPOCR, byte_offset: 0x134, fieldset: MTLRxQMPOCR, access: Read, reset_value: 0x0, description: "Counts frames lost in the receive queue; reading zeroes it"}
  - {name: MTLRxQDR, byte_offset: 0x138, fieldset: MTLRxQDR, access: Read, reset_value: 0x0, description: Live state and fill level of the receive queue}
fieldset/DMACCARxBR:
  fields:
  - {name: CURRBUFAPTR, bit_offset: 0, bit_size: 32}
fieldset/DMACCARxDR:
  fields:
  - {name: CURRDESAPTR, bit_offset: 0, bit_size: 32}
fieldset/DMACCATxBR:
  fields:
  - {name: CURTBUFAPTR, bit_offset: 0, bit_size: 32}
fieldset/DMACCATxDR:
  fields:
  - {name: CURTDESAPTR, bit_offset: 0, bit_size: 32}
fieldset/DMACCR:
  fields:
  - {name: MSS, bit_offset: 0, bit_size: 14}
  - {name: PBLX8, bit_offset: 16, bit_size: 1}
  - {name: DSL, bit_offset: 18, bit_size: 3}
fieldset/DMACIER:
  fields:
  - {name: TIE, bit_offset: 0, bit_size: 1}
  - {name: TXSE, bit_offset: 1, bit_size: 1}
  - {name: TBUE, bit_offset: 2, bit_size: 1}
  - {name: RIE, bit_offset: 6, bit_size: 1}
  - {name: RBUE, bit_offset: 7, bit_size: 1}
  - {name: RSE, bit_offset: 8, bit_size: 1}
  - {name: RWTE, bit_offset: 9, bit_size: 1}
  - {name: ETIE, bit_offset: 10, bit_size: 1}
  - {name: ERIE, bit_offset: 11, bit_size: 1}
  - {name: FBEE, bit_offset: 12, bit_size: 1}
  - {name: CDEE, bit_offset: 13, bit_size: 1}
  - {name: AIE, bit_offset: 14, bit_size: 1}
  - {name: NIE, bit_offset: 15, bit_size: 1}
fieldset/DMACMFCR:
  fields:
  - {name: MFC, bit_offset: 0, bit_size: 11, read_effect: Clear}
  - {name: MFCO, bit_offset: 15, bit_size: 1, read_effect: Clear}
fieldset/DMACRxCR:
  fields:
  - {name: SR, bit_offset: 0, bit_size: 1}
  - {name: RBSZ, bit_offset: 1, bit_size: 14}
  - {name: RXPBL, bit_offset: 16, bit_size: 6}
  - {name: RPF, bit_offset: 31, bit_size: 1}
fieldset/DMACRxDLAR:
  fields:
  - {name: RDESLA, bit_offset: 0, bit_size: 32}
fieldset/DMACRxDTPR:
  fields:
  - {name: RDT, bit_offset: 0, bit_size: 32}
fieldset/DMACRxIWTR:
  fields:
  - {name: RWT, bit_offset: 0, bit_size: 8}
fieldset/DMACRxRLR:
  fields:
  - {name: RDRL, bit_offset: 0, bit_size: 10}
fieldset/DMACSR:
  fields:
  - {name: TI, bit_offset: 0, bit_size: 1, write_effect: OneToClear}
  - {name: TPS, bit_offset: 1, bit_size: 1, write_effect: OneToClear}
  - {name: TBU, bit_offset: 2, bit_size: 1, write_effect: OneToClear}
  - {name: RI, bit_offset: 6, bit_size: 1, write_effect: OneToClear}
  - {name: RBU, bit_offset: 7, bit_size: 1, write_effect: OneToClear}
  - {name: RPS, bit_offset: 8, bit_size: 1, write_effect: OneToClear}
  - {name: RWT, bit_offset: 9, bit_size: 1, write_effect: OneToClear}
  - {name: ET, bit_offset: 10, bit_size: 1, write_effect: OneToClear}
  - {name: ER, bit_offset: 11, bit_size: 1, write_effect: OneToClear}
  - {name: FBE, bit_offset: 12, bit_size: 1, write_effect: OneToClear}
  - {name: CDE, bit_offset: 13, bit_size: 1, write_effect: OneToClear}
  - {name: AIS, bit_offset: 14, bit_size: 1, write_effect: OneToClear}
  - {name: NIS, bit_offset: 15, bit_size: 1, write_effect: OneToClear}
  - {name: TEB, bit_offset: 16, bit_size: 3, access: Read}
  - {name: REB, bit_offset: 19, bit_size: 3, access: Read}
fieldset/DMACTxCR:
  fields:
  - {name: ST, bit_offset: 0, bit_size: 1}
  - {name: OSF, bit_offset: 4, bit_size: 1}
  - {name: TSE, bit_offset: 12, bit_size: 1}
  - {name: TXPBL, bit_offset: 16, bit_size: 6}
fieldset/DMACTxDLAR:
  fields:
  - {name: TDESLA, bit_offset: 0, bit_size: 32}
fieldset/DMACTxDTPR:
  fields:
  - {name: TDT, bit_offset: 0, bit_size: 32}
fieldset/DMACTxRLR:
  fields:
  - {name: TDRL, bit_offset: 0, bit_size: 10}
fieldset/DMADSR:
  fields:
  - {name: AXWHSTS, bit_offset: 0, bit_size: 1}
  - {name: RPS0, bit_offset: 8, bit_size: 4}
  - {name: TPS0, bit_offset: 12, bit_size: 4}
fieldset/DMAISR:
  fields:
  - {name: DC0IS, bit_offset: 0, bit_size: 1}
  - {name: MTLIS, bit_offset: 16, bit_size: 1}
  - {name: MACIS, bit_offset: 17, bit_size: 1}
fieldset/DMAMR:
  fields:
  - {name: SWR, bit_offset: 0, bit_size: 1, write_effect: OneToSet}
  - {name: DA, bit_offset: 1, bit_size: 1}
  - {name: TXPR, bit_offset: 11, bit_size: 1}
  - {name: PR, bit_offset: 12, bit_size: 3}
  - {name: INTM, bit_offset: 16, bit_size: 2}
fieldset/DMASBMR:
  fields:
  - {name: FB, bit_offset: 0, bit_size: 1}
  - {name: AAL, bit_offset: 12, bit_size: 1}
  - {name: MB, bit_offset: 14, bit_size: 1}
  - {name: RB, bit_offset: 15, bit_size: 1}
fieldset/MAC1USTCR:
  fields:
  - {name: TIC_1US_CNTR, bit_offset: 0, bit_size: 12}
fieldset/MACA0HR:
  fields:
  - {name: ADDRHI, bit_offset: 0, bit_size: 16}
  - {name: AE, bit_offset: 31, bit_size: 1, access: Read}
fieldset/MACA0LR:
  fields:
  - {name: ADDRLO, bit_offset: 0, bit_size: 32}
fieldset/MACACR:
  fields:
  - {name: ATSFC, bit_offset: 0, bit_size: 1}
  - {name: ATSEN, bit_offset: 4, bit_size: 1, array: {len: 4, stride: 1}}
fieldset/MACAHR:
  fields:
  - {name: ADDRHI, bit_offset: 0, bit_size: 16}
  - {name: MBC, bit_offset: 24, bit_size: 6}
  - {name: SA, bit_offset: 30, bit_size: 1}
  - {name: AE, bit_offset: 31, bit_size: 1}
fieldset/MACALR:
  fields:
  - {name: ADDRLO, bit_offset: 0, bit_size: 32}
fieldset/MACARPAR:
  fields:
  - {name: ARPPA, bit_offset: 0, bit_size: 32}
fieldset/MACATSNR:
  fields:
  - {name: AUXTSLO, bit_offset: 0, bit_size: 31}
fieldset/MACATSSR:
  fields:
  - {name: AUXTSHI, bit_offset: 0, bit_size: 32}
fieldset/MACCR:
  fields:
  - {name: RE, bit_offset: 0, bit_size: 1}
  - {name: TE, bit_offset: 1, bit_size: 1}
  - {name: PRELEN, bit_offset: 2, bit_size: 2}
  - {name: DC, bit_offset: 4, bit_size: 1}
  - {name: BL, bit_offset: 5, bit_size: 2}
  - {name: DR, bit_offset: 8, bit_size: 1}
  - {name: DCRS, bit_offset: 9, bit_size: 1}
  - {name: DO, bit_offset: 10, bit_size: 1}
  - {name: ECRSFD, bit_offset: 11, bit_size: 1}
  - {name: LM, bit_offset: 12, bit_size: 1}
  - {name: DM, bit_offset: 13, bit_size: 1}
  - {name: FES, bit_offset: 14, bit_size: 1}
  - {name: JE, bit_offset: 16, bit_size: 1}
  - {name: JD, bit_offset: 17, bit_size: 1}
  - {name: WD, bit_offset: 19, bit_size: 1}
  - {name: ACS, bit_offset: 20, bit_size: 1}
  - {name: CST, bit_offset: 21, bit_size: 1}
  - {name: S2KP, bit_offset: 22, bit_size: 1}
  - {name: GPSLCE, bit_offset: 23, bit_size: 1}
  - {name: IPG, bit_offset: 24, bit_size: 3}
  - {name: IPC, bit_offset: 27, bit_size: 1}
  - {name: SARC, bit_offset: 28, bit_size: 3}
  - {name: ARPEN, bit_offset: 31, bit_size: 1}
fieldset/MACDR:
  fields:
  - {name: RPESTS, bit_offset: 0, bit_size: 1}
  - {name: RFCFCSTS, bit_offset: 1, bit_size: 2}
  - {name: TPESTS, bit_offset: 16, bit_size: 1}
  - {name: TFCSTS, bit_offset: 17, bit_size: 2}
fieldset/MACECR:
  fields:
  - {name: GPSL, bit_offset: 0, bit_size: 14}
  - {name: DCRCC, bit_offset: 16, bit_size: 1}
  - {name: SPEN, bit_offset: 17, bit_size: 1}
  - {name: USP, bit_offset: 18, bit_size: 1}
  - {name: EIPGEN, bit_offset: 24, bit_size: 1}
  - {name: EIPG, bit_offset: 25, bit_size: 5}
fieldset/MACHTR:
  fields:
  - {name: HT, bit_offset: 0, bit_size: 32}
fieldset/MACHWF0R:
  fields:
  - {name: MIISEL, bit_offset: 0, bit_size: 1}
  - {name: GMIISEL, bit_offset: 1, bit_size: 1}
  - {name: HDSEL, bit_offset: 2, bit_size: 1}
  - {name: PCSSEL, bit_offset: 3, bit_size: 1}
  - {name: VLHASH, bit_offset: 4, bit_size: 1}
  - {name: SMASEL, bit_offset: 5, bit_size: 1}
  - {name: RWKSEL, bit_offset: 6, bit_size: 1}
  - {name: MGKSEL, bit_offset: 7, bit_size: 1}
  - {name: MMCSEL, bit_offset: 8, bit_size: 1}
  - {name: ARPOFFSEL, bit_offset: 9, bit_size: 1}
  - {name: TSSEL, bit_offset: 12, bit_size: 1}
  - {name: EEESEL, bit_offset: 13, bit_size: 1}
  - {name: TXCOESEL, bit_offset: 14, bit_size: 1}
  - {name: RXCOESEL, bit_offset: 16, bit_size: 1}
  - {name: ADDMACADRSEL, bit_offset: 18, bit_size: 5}
  - {name: MACADR32SEL, bit_offset: 23, bit_size: 1}
  - {name: MACADR64SEL, bit_offset: 24, bit_size: 1}
  - {name: TSSTSSEL, bit_offset: 25, bit_size: 2}
  - {name: SAVLANINS, bit_offset: 27, bit_size: 1}
  - {name: ACTPHYSEL, bit_offset: 28, bit_size: 3}
fieldset/MACHWF1R:
  fields:
  - {name: RXFIFOSIZE, bit_offset: 0, bit_size: 5}
  - {name: TXFIFOSIZE, bit_offset: 6, bit_size: 5}
  - {name: OSTEN, bit_offset: 11, bit_size: 1}
  - {name: PTOEN, bit_offset: 12, bit_size: 1}
  - {name: ADVTHWORD, bit_offset: 13, bit_size: 1}
  - {name: ADDR64, bit_offset: 14, bit_size: 2}
  - {name: DCBEN, bit_offset: 16, bit_size: 1}
  - {name: SPHEN, bit_offset: 17, bit_size: 1}
  - {name: TSOEN, bit_offset: 18, bit_size: 1}
  - {name: DBGMEMA, bit_offset: 19, bit_size: 1}
  - {name: AVSEL, bit_offset: 20, bit_size: 1}
  - {name: HASHTBLSZ, bit_offset: 24, bit_size: 2}
  - {name: L3L4FNUM, bit_offset: 27, bit_size: 4}
fieldset/MACHWF2R:
  fields:
  - {name: RXQCNT, bit_offset: 0, bit_size: 4}
  - {name: TXQCNT, bit_offset: 6, bit_size: 4}
  - {name: RXCHCNT, bit_offset: 12, bit_size: 4}
  - {name: TXCHCNT, bit_offset: 18, bit_size: 4}
  - {name: PPSOUTNUM, bit_offset: 24, bit_size: 3}
  - {name: AUXSNAPNUM, bit_offset: 28, bit_size: 3}
fieldset/MACIER:
  fields:
  - {name: PHYIE, bit_offset: 3, bit_size: 1}
  - {name: PMTIE, bit_offset: 4, bit_size: 1}
  - {name: LPIIE, bit_offset: 5, bit_size: 1}
  - {name: TSIE, bit_offset: 12, bit_size: 1}
  - {name: TXSTSIE, bit_offset: 13, bit_size: 1}
  - {name: RXSTSIE, bit_offset: 14, bit_size: 1}
fieldset/MACISR:
  fields:
  - {name: PHYIS, bit_offset: 3, bit_size: 1}
  - {name: PMTIS, bit_offset: 4, bit_size: 1}
  - {name: LPIIS, bit_offset: 5, bit_size: 1}
  - {name: MMCIS, bit_offset: 8, bit_size: 1}
  - {name: MMCRXIS, bit_offset: 9, bit_size: 1}
  - {name: MMCTXIS, bit_offset: 10, bit_size: 1}
  - {name: TSIS, bit_offset: 12, bit_size: 1, read_effect: Clear}
  - {name: TXSTSIS, bit_offset: 13, bit_size: 1, read_effect: Clear}
  - {name: RXSTSIS, bit_offset: 14, bit_size: 1, read_effect: Clear}
fieldset/MACIVIR:
  fields:
  - {name: VLT, bit_offset: 0, bit_size: 16}
  - {name: VLC, bit_offset: 16, bit_size: 2}
  - {name: VLP, bit_offset: 18, bit_size: 1}
  - {name: CSVL, bit_offset: 19, bit_size: 1}
  - {name: VLTI, bit_offset: 20, bit_size: 1}
fieldset/MACL3A00R:
  fields:
  - {name: L3A00, bit_offset: 0, bit_size: 32}
fieldset/MACL3A01R:
  fields:
  - {name: L3A01, bit_offset: 0, bit_size: 32}
fieldset/MACL3A10R:
  fields:
  - {name: L3A10, bit_offset: 0, bit_size: 32}
fieldset/MACL3A11R:
  fields:
  - {name: L3A11, bit_offset: 0, bit_size: 32}
fieldset/MACL3A20:
  fields:
  - {name: L3A20, bit_offset: 0, bit_size: 32}
fieldset/MACL3A21R:
  fields:
  - {name: L3A21, bit_offset: 0, bit_size: 32}
fieldset/MACL3A30:
  fields:
  - {name: L3A30, bit_offset: 0, bit_size: 32}
fieldset/MACL3A31R:
  fields:
  - {name: L3A31, bit_offset: 0, bit_size: 32}
fieldset/MACL3L4C0R:
  fields:
  - {name: L3PEN0, bit_offset: 0, bit_size: 1}
  - {name: L3SAM0, bit_offset: 2, bit_size: 1}
  - {name: L3SAIM0, bit_offset: 3, bit_size: 1}
  - {name: L3DAM0, bit_offset: 4, bit_size: 1}
  - {name: L3DAIM0, bit_offset: 5, bit_size: 1}
  - {name: L3HSBM0, bit_offset: 6, bit_size: 5}
  - {name: L3HDBM0, bit_offset: 11, bit_size: 5}
  - {name: L4PEN0, bit_offset: 16, bit_size: 1}
  - {name: L4SPM0, bit_offset: 18, bit_size: 1}
  - {name: L4SPIM0, bit_offset: 19, bit_size: 1}
  - {name: L4DPM0, bit_offset: 20, bit_size: 1}
  - {name: L4DPIM0, bit_offset: 21, bit_size: 1}
fieldset/MACL3L4C1R:
  fields:
  - {name: L3PEN1, bit_offset: 0, bit_size: 1}
  - {name: L3SAM1, bit_offset: 2, bit_size: 1}
  - {name: L3SAIM1, bit_offset: 3, bit_size: 1}
  - {name: L3DAM1, bit_offset: 4, bit_size: 1}
  - {name: L3DAIM1, bit_offset: 5, bit_size: 1}
  - {name: L3HSBM1, bit_offset: 6, bit_size: 5}
  - {name: L3HDBM1, bit_offset: 11, bit_size: 5}
  - {name: L4PEN1, bit_offset: 16, bit_size: 1}
  - {name: L4SPM1, bit_offset: 18, bit_size: 1}
  - {name: L4SPIM1, bit_offset: 19, bit_size: 1}
  - {name: L4DPM1, bit_offset: 20, bit_size: 1}
  - {name: L4DPIM1, bit_offset: 21, bit_size: 1}
fieldset/MACL4A0R:
  fields:
  - {name: L4SP0, bit_offset: 0, bit_size: 16}
  - {name: L4DP0, bit_offset: 16, bit_size: 16}
fieldset/MACL4A1R:
  fields:
  - {name: L4SP1, bit_offset: 0, bit_size: 16}
  - {name: L4DP1, bit_offset: 16, bit_size: 16}
fieldset/MACLCSR:
  fields:
  - {name: TLPIEN, bit_offset: 0, bit_size: 1, access: Read, read_effect: Clear}
  - {name: TLPIEX, bit_offset: 1, bit_size: 1, access: Read, read_effect: Clear}
  - {name: RLPIEN, bit_offset: 2, bit_size: 1, access: Read, read_effect: Clear}
  - {name: RLPIEX, bit_offset: 3, bit_size: 1, access: Read, read_effect: Clear}
  - {name: TLPIST, bit_offset: 8, bit_size: 1, access: Read}
  - {name: RLPIST, bit_offset: 9, bit_size: 1, access: Read}
  - {name: LPIEN, bit_offset: 16, bit_size: 1}
  - {name: PLS, bit_offset: 17, bit_size: 1}
  - {name: PLSEN, bit_offset: 18, bit_size: 1}
  - {name: LPITXA, bit_offset: 19, bit_size: 1}
  - {name: LPITE, bit_offset: 20, bit_size: 1}
  - {name: LPITCSE, bit_offset: 21, bit_size: 1}
fieldset/MACLETR:
  fields:
  - {name: LPIET, bit_offset: 0, bit_size: 20}
fieldset/MACLMIR:
  fields:
  - {name: LSI, bit_offset: 0, bit_size: 8}
  - {name: DRSYNCR, bit_offset: 8, bit_size: 3}
  - {name: LMPDRI, bit_offset: 24, bit_size: 8}
fieldset/MACLTCR:
  fields:
  - {name: TWT, bit_offset: 0, bit_size: 16}
  - {name: LST, bit_offset: 16, bit_size: 10}
fieldset/MACMDIOAR:
  fields:
  - {name: MB, bit_offset: 0, bit_size: 1, write_effect: OneToSet}
  - {name: C45E, bit_offset: 1, bit_size: 1}
  - {name: GOC, bit_offset: 2, bit_size: 2}
  - {name: SKAP, bit_offset: 4, bit_size: 1}
  - {name: CR, bit_offset: 8, bit_size: 4}
  - {name: NTC, bit_offset: 12, bit_size: 3}
  - {name: RDA, bit_offset: 16, bit_size: 5}
  - {name: PA, bit_offset: 21, bit_size: 5}
  - {name: BTB, bit_offset: 26, bit_size: 1}
  - {name: PSE, bit_offset: 27, bit_size: 1}
fieldset/MACMDIODR:
  fields:
  - {name: MD, bit_offset: 0, bit_size: 16}
  - {name: RA, bit_offset: 16, bit_size: 16}
fieldset/MACPCSR:
  fields:
  - {name: PWRDWN, bit_offset: 0, bit_size: 1}
  - {name: MGKPKTEN, bit_offset: 1, bit_size: 1}
  - {name: RWKPKTEN, bit_offset: 2, bit_size: 1}
  - {name: MGKPRCVD, bit_offset: 5, bit_size: 1, access: Read, read_effect: Clear}
  - {name: RWKPRCVD, bit_offset: 6, bit_size: 1, access: Read, read_effect: Clear}
  - {name: GLBLUCAST, bit_offset: 9, bit_size: 1}
  - {name: RWKPFE, bit_offset: 10, bit_size: 1}
  - {name: RWKPTR, bit_offset: 24, bit_size: 5, access: Read}
  - {name: RWKFILTRST, bit_offset: 31, bit_size: 1}
fieldset/MACPFR:
  fields:
  - {name: PR, bit_offset: 0, bit_size: 1}
  - {name: HUC, bit_offset: 1, bit_size: 1}
  - {name: HMC, bit_offset: 2, bit_size: 1}
  - {name: DAIF, bit_offset: 3, bit_size: 1}
  - {name: PM, bit_offset: 4, bit_size: 1}
  - {name: DBF, bit_offset: 5, bit_size: 1}
  - {name: PCF, bit_offset: 6, bit_size: 2}
  - {name: SAIF, bit_offset: 8, bit_size: 1}
  - {name: SAF, bit_offset: 9, bit_size: 1}
  - {name: HPF, bit_offset: 10, bit_size: 1}
  - {name: VTFE, bit_offset: 16, bit_size: 1}
  - {name: IPFE, bit_offset: 20, bit_size: 1}
  - {name: DNTU, bit_offset: 21, bit_size: 1}
  - {name: RA, bit_offset: 31, bit_size: 1}
fieldset/MACPOCR:
  fields:
  - {name: PTOEN, bit_offset: 0, bit_size: 1}
  - {name: ASYNCEN, bit_offset: 1, bit_size: 1}
  - {name: APDREQEN, bit_offset: 2, bit_size: 1}
  - {name: ASYNCTRIG, bit_offset: 4, bit_size: 1}
  - {name: APDREQTRIG, bit_offset: 5, bit_size: 1}
  - {name: DRRDIS, bit_offset: 6, bit_size: 1}
  - {name: DN, bit_offset: 8, bit_size: 8}
fieldset/MACPPSCR:
  fields:
  - {name: PPSCTRL, bit_offset: 0, bit_size: 4}
  - {name: PPSEN0, bit_offset: 4, bit_size: 1}
  - {name: TRGTMODSEL0, bit_offset: 5, bit_size: 2}
fieldset/MACPPSIR:
  fields:
  - {name: PPSINT0, bit_offset: 0, bit_size: 32}
fieldset/MACPPSTTNR:
  fields:
  - {name: TTSL0, bit_offset: 0, bit_size: 31}
  - {name: TRGTBUSY0, bit_offset: 31, bit_size: 1}
fieldset/MACPPSTTSR:
  fields:
  - {name: TSTRH0, bit_offset: 0, bit_size: 32}
fieldset/MACPPSWR:
  fields:
  - {name: PPSWIDTH0, bit_offset: 0, bit_size: 32}
fieldset/MACQTxFCR:
  fields:
  - {name: FCB_BPA, bit_offset: 0, bit_size: 1}
  - {name: TFE, bit_offset: 1, bit_size: 1}
  - {name: PLT, bit_offset: 4, bit_size: 3}
  - {name: DZPQ, bit_offset: 7, bit_size: 1}
  - {name: PT, bit_offset: 16, bit_size: 16}
fieldset/MACRWKPFR:
  fields:
  - {name: MACRWKPFR, bit_offset: 0, bit_size: 32}
fieldset/MACRxFCR:
  fields:
  - {name: RFE, bit_offset: 0, bit_size: 1}
  - {name: UP, bit_offset: 1, bit_size: 1}
fieldset/MACRxTxSR:
  fields:
  - {name: TJT, bit_offset: 0, bit_size: 1, read_effect: Clear}
  - {name: NCARR, bit_offset: 1, bit_size: 1, read_effect: Clear}
  - {name: LCARR, bit_offset: 2, bit_size: 1, read_effect: Clear}
  - {name: EXDEF, bit_offset: 3, bit_size: 1, read_effect: Clear}
  - {name: LCOL, bit_offset: 4, bit_size: 1, read_effect: Clear}
  - {name: EXCOL, bit_offset: 5, bit_size: 1, read_effect: Clear}
  - {name: RWT, bit_offset: 8, bit_size: 1, read_effect: Clear}
fieldset/MACSPI0R:
  fields:
  - {name: SPI0, bit_offset: 0, bit_size: 32}
fieldset/MACSPI1R:
  fields:
  - {name: SPI1, bit_offset: 0, bit_size: 32}
fieldset/MACSPI2R:
  fields:
  - {name: SPI2, bit_offset: 0, bit_size: 16}
fieldset/MACSSIR:
  fields:
  - {name: SNSINC, bit_offset: 8, bit_size: 8}
  - {name: SSINC, bit_offset: 16, bit_size: 8}
fieldset/MACSTNR:
  fields:
  - {name: TSSS, bit_offset: 0, bit_size: 31}
fieldset/MACSTNUR:
  fields:
  - {name: TSSS, bit_offset: 0, bit_size: 31}
  - {name: ADDSUB, bit_offset: 31, bit_size: 1}
fieldset/MACSTSR:
  fields:
  - {name: TSS, bit_offset: 0, bit_size: 32}
fieldset/MACSTSUR:
  fields:
  - {name: TSS, bit_offset: 0, bit_size: 32}
fieldset/MACTSAR:
  fields:
  - {name: TSAR, bit_offset: 0, bit_size: 32}
fieldset/MACTSCR:
  fields:
  - {name: TSENA, bit_offset: 0, bit_size: 1}
  - {name: TSCFUPDT, bit_offset: 1, bit_size: 1}
  - {name: TSINIT, bit_offset: 2, bit_size: 1}
  - {name: TSUPDT, bit_offset: 3, bit_size: 1}
  - {name: TSADDREG, bit_offset: 5, bit_size: 1}
  - {name: TSENALL, bit_offset: 8, bit_size: 1}
  - {name: TSCTRLSSR, bit_offset: 9, bit_size: 1}
  - {name: TSVER2ENA, bit_offset: 10, bit_size: 1}
  - {name: TSIPENA, bit_offset: 11, bit_size: 1}
  - {name: TSIPV6ENA, bit_offset: 12, bit_size: 1}
  - {name: TSIPV4ENA, bit_offset: 13, bit_size: 1}
  - {name: TSEVNTENA, bit_offset: 14, bit_size: 1}
  - {name: TSMSTRENA, bit_offset: 15, bit_size: 1}
  - {name: SNAPTYPSEL, bit_offset: 16, bit_size: 2}
  - {name: TSENMACADDR, bit_offset: 18, bit_size: 1}
  - {name: CSC, bit_offset: 19, bit_size: 1, access: Read}
  - {name: TXTSSTSM, bit_offset: 24, bit_size: 1}
fieldset/MACTSEACR:
  fields:
  - {name: OSTEAC, bit_offset: 0, bit_size: 32}
fieldset/MACTSECNR:
  fields:
  - {name: TSEC, bit_offset: 0, bit_size: 32}
fieldset/MACTSIACR:
  fields:
  - {name: OSTIAC, bit_offset: 0, bit_size: 32}
fieldset/MACTSICNR:
  fields:
  - {name: TSIC, bit_offset: 0, bit_size: 32}
fieldset/MACTSSR:
  fields:
  - {name: TSSOVF, bit_offset: 0, bit_size: 1, read_effect: Clear}
  - {name: TSTARGT0, bit_offset: 1, bit_size: 1, read_effect: Clear}
  - {name: AUXTSTRIG, bit_offset: 2, bit_size: 1, read_effect: Clear}
  - {name: TSTRGTERR0, bit_offset: 3, bit_size: 1, read_effect: Clear}
  - {name: TXTSSIS, bit_offset: 15, bit_size: 1}
  - {name: ATSSTN, bit_offset: 16, bit_size: 4, read_effect: Clear}
  - {name: ATSSTM, bit_offset: 24, bit_size: 1}
  - {name: ATSNS, bit_offset: 25, bit_size: 5}
fieldset/MACTxTSSNR:
  fields:
  - {name: TXTSSLO, bit_offset: 0, bit_size: 31}
  - {name: TXTSSMIS, bit_offset: 31, bit_size: 1}
fieldset/MACTxTSSSR:
  fields:
  - {name: TXTSSHI, bit_offset: 0, bit_size: 32}
fieldset/MACVHTR:
  fields:
  - {name: VLHT, bit_offset: 0, bit_size: 16}
fieldset/MACVIR:
  fields:
  - {name: VLT, bit_offset: 0, bit_size: 16}
  - {name: VLC, bit_offset: 16, bit_size: 2}
  - {name: VLP, bit_offset: 18, bit_size: 1}
  - {name: CSVL, bit_offset: 19, bit_size: 1}
  - {name: VLTI, bit_offset: 20, bit_size: 1}
fieldset/MACVR:
  fields:
  - {name: SNPSVER, bit_offset: 0, bit_size: 8}
  - {name: USERVER, bit_offset: 8, bit_size: 8}
fieldset/MACVTR:
  fields:
  - {name: VL, bit_offset: 0, bit_size: 16}
  - {name: ETV, bit_offset: 16, bit_size: 1}
  - {name: VTIM, bit_offset: 17, bit_size: 1}
  - {name: ESVL, bit_offset: 18, bit_size: 1}
  - {name: ERSVLM, bit_offset: 19, bit_size: 1}
  - {name: DOVLTC, bit_offset: 20, bit_size: 1}
  - {name: EVLS, bit_offset: 21, bit_size: 2}
  - {name: EVLRXS, bit_offset: 24, bit_size: 1}
  - {name: VTHM, bit_offset: 25, bit_size: 1}
  - {name: EDVLP, bit_offset: 26, bit_size: 1}
  - {name: ERIVLT, bit_offset: 27, bit_size: 1}
  - {name: EIVLS, bit_offset: 28, bit_size: 2}
  - {name: EIVLRXS, bit_offset: 31, bit_size: 1}
fieldset/MACWTR:
  fields:
  - {name: WTO, bit_offset: 0, bit_size: 4}
  - {name: PWE, bit_offset: 8, bit_size: 1}
fieldset/MMC_CONTROL:
  fields:
  - {name: CNTRST, bit_offset: 0, bit_size: 1}
  - {name: CNTSTOPRO, bit_offset: 1, bit_size: 1}
  - {name: RSTONRD, bit_offset: 2, bit_size: 1}
  - {name: CNTFREEZ, bit_offset: 3, bit_size: 1}
  - {name: CNTPRST, bit_offset: 4, bit_size: 1}
  - {name: CNTPRSTLVL, bit_offset: 5, bit_size: 1}
  - {name: UCDBC, bit_offset: 8, bit_size: 1}
fieldset/MMC_RX_INTERRUPT:
  fields:
  - {name: RXCRCERPIS, bit_offset: 5, bit_size: 1}
  - {name: RXALGNERPIS, bit_offset: 6, bit_size: 1}
  - {name: RXUCGPIS, bit_offset: 17, bit_size: 1}
  - {name: RXLPIUSCIS, bit_offset: 26, bit_size: 1}
  - {name: RXLPITRCIS, bit_offset: 27, bit_size: 1}
fieldset/MMC_RX_INTERRUPT_MASK:
  fields:
  - {name: RXCRCERPIM, bit_offset: 5, bit_size: 1}
  - {name: RXALGNERPIM, bit_offset: 6, bit_size: 1}
  - {name: RXUCGPIM, bit_offset: 17, bit_size: 1}
  - {name: RXLPIUSCIM, bit_offset: 26, bit_size: 1}
  - {name: RXLPITRCIM, bit_offset: 27, bit_size: 1}
fieldset/MMC_TX_INTERRUPT:
  fields:
  - {name: TXSCOLGPIS, bit_offset: 14, bit_size: 1}
  - {name: TXMCOLGPIS, bit_offset: 15, bit_size: 1}
  - {name: TXGPKTIS, bit_offset: 21, bit_size: 1}
  - {name: TXLPIUSCIS, bit_offset: 26, bit_size: 1}
  - {name: TXLPITRCIS, bit_offset: 27, bit_size: 1}
fieldset/MMC_TX_INTERRUPT_MASK:
  fields:
  - {name: TXSCOLGPIM, bit_offset: 14, bit_size: 1}
  - {name: TXMCOLGPIM, bit_offset: 15, bit_size: 1}
  - {name: TXGPKTIM, bit_offset: 21, bit_size: 1}
  - {name: TXLPIUSCIM, bit_offset: 26, bit_size: 1}
  - {name: TXLPITRCIM, bit_offset: 27, bit_size: 1}
fieldset/MTLISR:
  fields:
  - {name: Q0IS, bit_offset: 0, bit_size: 1}
fieldset/MTLOMR:
  fields:
  - {name: DTXSTS, bit_offset: 1, bit_size: 1}
  - {name: CNTPRST, bit_offset: 8, bit_size: 1}
  - {name: CNTCLR, bit_offset: 9, bit_size: 1}
fieldset/MTLQICSR:
  fields:
  - {name: TXUNFIS, bit_offset: 0, bit_size: 1, write_effect: OneToClear}
  - {name: TXUIE, bit_offset: 8, bit_size: 1}
  - {name: RXOVFIS, bit_offset: 16, bit_size: 1, write_effect: OneToClear}
  - {name: RXOIE, bit_offset: 24, bit_size: 1}
fieldset/MTLRxQDR:
  fields:
  - {name: RWCSTS, bit_offset: 0, bit_size: 1}
  - {name: RRCSTS, bit_offset: 1, bit_size: 2}
  - {name: RXQSTS, bit_offset: 4, bit_size: 2}
  - {name: PRXQ, bit_offset: 16, bit_size: 14}
fieldset/MTLRxQMPOCR:
  fields:
  - {name: OVFPKTCNT, bit_offset: 0, bit_size: 11, read_effect: Clear}
  - {name: OVFCNTOVF, bit_offset: 11, bit_size: 1, read_effect: Clear}
  - {name: MISPKTCNT, bit_offset: 16, bit_size: 11, read_effect: Clear}
  - {name: MISCNTOVF, bit_offset: 27, bit_size: 1, read_effect: Clear}
fieldset/MTLRxQOMR:
  fields:
  - {name: RTC, bit_offset: 0, bit_size: 2}
  - {name: FUP, bit_offset: 3, bit_size: 1}
  - {name: FEP, bit_offset: 4, bit_size: 1}
  - {name: RSF, bit_offset: 5, bit_size: 1}
  - {name: DIS_TCP_EF, bit_offset: 6, bit_size: 1}
  - {name: EHFC, bit_offset: 7, bit_size: 1}
  - {name: RFA, bit_offset: 8, bit_size: 3}
  - {name: RFD, bit_offset: 14, bit_size: 3}
  - {name: RQS, bit_offset: 20, bit_size: 3, access: Read}
fieldset/MTLTxQDR:
  fields:
  - {name: TXQPAUSED, bit_offset: 0, bit_size: 1}
  - {name: TRCSTS, bit_offset: 1, bit_size: 2}
  - {name: TWCSTS, bit_offset: 3, bit_size: 1}
  - {name: TXQSTS, bit_offset: 4, bit_size: 1}
  - {name: TXSTSFSTS, bit_offset: 5, bit_size: 1}
  - {name: PTXQ, bit_offset: 16, bit_size: 3}
  - {name: STXSTSF, bit_offset: 20, bit_size: 3}
fieldset/MTLTxQOMR:
  fields:
  - {name: FTQ, bit_offset: 0, bit_size: 1}
  - {name: TSF, bit_offset: 1, bit_size: 1}
  - {name: TXQEN, bit_offset: 2, bit_size: 2, access: Read}
  - {name: TTC, bit_offset: 4, bit_size: 3}
  - {name: TQS, bit_offset: 16, bit_size: 3}
fieldset/MTLTxQUR:
  fields:
  - {name: UFFRMCNT, bit_offset: 0, bit_size: 11, read_effect: Clear}
  - {name: UFCNTOVF, bit_offset: 11, bit_size: 1, read_effect: Clear}
fieldset/RX_ALIGNMENT_ERROR_PACKETS:
  fields:
  - {name: RXALGNERR, bit_offset: 0, bit_size: 32}
fieldset/RX_CRC_ERROR_PACKETS:
  fields:
  - {name: RXCRCERR, bit_offset: 0, bit_size: 32}
fieldset/RX_LPI_TRAN_CNTR:
  fields:
  - {name: RXLPITRC, bit_offset: 0, bit_size: 32}
fieldset/RX_LPI_USEC_CNTR:
  fields:
  - {name: RXLPIUSC, bit_offset: 0, bit_size: 32}
fieldset/RX_UNICAST_PACKETS_GOOD:
  fields:
  - {name: RXUCASTG, bit_offset: 0, bit_size: 32}
fieldset/TX_LPI_TRAN_CNTR:
  fields:
  - {name: TXLPITRC, bit_offset: 0, bit_size: 32}
fieldset/TX_LPI_USEC_CNTR:
  fields:
  - {name: TXLPIUSC, bit_offset: 0, bit_size: 32}
fieldset/TX_MULTIPLE_COLLISION_GOOD_PACKETS:
  fields:
  - {name: TXMULTCOLG, bit_offset: 0, bit_size: 32}
fieldset/TX_PACKET_COUNT_GOOD:
  fields:
  - {name: TXPKTG, bit_offset: 0, bit_size: 32}
fieldset/TX_SINGLE_COLLISION_GOOD_PACKETS:
  fields:
  - {name: TXSNGLCOLG, bit_offset: 0, bit_size: 32}
