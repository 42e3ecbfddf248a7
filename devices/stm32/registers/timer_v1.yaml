block/TIM_1CH:
  extends: TIM_CORE
  description: Up-counter with a single capture or compare channel
  items:
  - {name: CR1, byte_offset: 0x0, bit_size: 16, fieldset: CR1_1CH, reset_value: 0x0, description: Starts the counter and sets how it counts}
  - {name: DIER, byte_offset: 0xC, fieldset: DIER_1CH, reset_value: 0x0, description: Which events interrupt or request DMA}
  - {name: SR, byte_offset: 0x10, fieldset: SR_1CH, reset_value: 0x0, description: "Event flags; writing 0 clears one"}
  - {name: EGR, byte_offset: 0x14, bit_size: 16, fieldset: EGR_1CH, access: Write, reset_value: 0x0, description: Fires timer events from software}
  - {name: CCMR_Input, byte_offset: 0x18, array: {len: 1, stride: 4}, fieldset: CCMR_Input_1CH, reset_value: 0x0, description: "Setup of capturing channels; shares its address with CCMR_Output"}
  - {name: CCMR_Output, byte_offset: 0x18, array: {len: 1, stride: 4}, fieldset: CCMR_Output_1CH, reset_value: 0x0, description: "Setup of comparing channels; shares its address with CCMR_Input"}
  - {name: CCER, byte_offset: 0x20, fieldset: CCER_1CH, reset_value: 0x0, description: Turns channels on and sets their polarity}
  - {name: CCR, byte_offset: 0x34, array: {len: 1, stride: 4}, fieldset: CCR_1CH, reset_value: 0x0, read_effect: ModifyExternal, description: "Compare threshold or captured count; reading a capture clears CCIF"}
  - {name: OR_FIELDS, byte_offset: 0x50, fieldset: OR, reset_value: 0x0, description: "OR of the STM32F4, by field"}
  - {name: TISEL, byte_offset: 0x68, fieldset: TISEL_1CH, description: "Routes signals to the channel inputs; absent on F1 and F4"}
  - {name: OR, byte_offset: 0x50, reset_value: 0x0, description: Signal remapping whose bits depend on the timer and chip}
block/TIM_1CH_CMP:
  extends: TIM_1CH
  description: "Single-channel timer with an inverse output, dead time and break"
  items:
  - {name: CR2, byte_offset: 0x4, fieldset: CR2_1CH_CMP, description: "Idle output levels, commutation and DMA timing"}
  - {name: DIER, byte_offset: 0xC, fieldset: DIER_1CH_CMP, description: Which events interrupt or request DMA}
  - {name: SR, byte_offset: 0x10, fieldset: SR_1CH_CMP, description: "Event flags; writing 0 clears one"}
  - {name: EGR, byte_offset: 0x14, bit_size: 16, fieldset: EGR_1CH_CMP, access: Write, description: Fires timer events from software}
  - {name: CCER, byte_offset: 0x20, fieldset: CCER_1CH_CMP, description: Turns channels on and sets their polarity}
  - {name: RCR, byte_offset: 0x30, bit_size: 16, fieldset: RCR_1CH_CMP, description: Spaces update events several periods apart}
  - {name: BDTR, byte_offset: 0x44, fieldset: BDTR_1CH_CMP, description: "Output gate, fault inputs, dead time and write protection"}
  - {name: DCR, byte_offset: 0x48, fieldset: DCR_1CH_CMP, reset_value: 0x0, description: Range of registers that a DMA burst covers}
  - {name: DMAR, byte_offset: 0x4C, fieldset: DMAR_GP16, read_effect: ModifyExternal, description: Each access reaches the next register of the burst in DCR}
  - {name: AF1, byte_offset: 0x60, fieldset: AF1_1CH_CMP, description: "Sources of break and ETR inputs; absent on F1 and F4"}
block/TIM_2CH:
  extends: TIM_1CH
  description: Up-counter with two channels and a trigger input
  items:
  - {name: CR2, byte_offset: 0x4, fieldset: CR2_2CH, reset_value: 0x0, description: Trigger output and options shared by the channels}
  - {name: SMCR, byte_offset: 0x8, fieldset: SMCR_2CH, reset_value: 0x0, description: How triggers and outside clocks steer the counter}
  - {name: DIER, byte_offset: 0xC, fieldset: DIER_2CH, reset_value: 0x0, description: Which events interrupt or request DMA}
  - {name: SR, byte_offset: 0x10, fieldset: SR_2CH, reset_value: 0x0, description: "Event flags; writing 0 clears one"}
  - {name: EGR, byte_offset: 0x14, bit_size: 16, fieldset: EGR_2CH, access: Write, reset_value: 0x0, description: Fires timer events from software}
  - {name: CCMR_Input, byte_offset: 0x18, array: {len: 1, stride: 4}, fieldset: CCMR_Input_2CH, reset_value: 0x0, description: "Setup of capturing channels; shares its address with CCMR_Output"}
  - {name: CCMR_Output, byte_offset: 0x18, array: {len: 1, stride: 4}, fieldset: CCMR_Output_2CH, reset_value: 0x0, description: "Setup of comparing channels; shares its address with CCMR_Input"}
  - {name: CCER, byte_offset: 0x20, fieldset: CCER_2CH, reset_value: 0x0, description: Turns channels on and sets their polarity}
  - {name: CCR, byte_offset: 0x34, array: {len: 2, stride: 4}, fieldset: CCR_1CH, reset_value: 0x0, read_effect: ModifyExternal, description: "Compare threshold or captured count; reading a capture clears CCIF"}
  - {name: TISEL, byte_offset: 0x68, fieldset: TISEL_2CH, description: "Routes signals to the channel inputs; absent on F1 and F4"}
block/TIM_2CH_CMP:
  extends: TIM_1CH_CMP
  description: "Two-channel timer; the first has an inverse output and dead time"
  items:
  - {name: CR2, byte_offset: 0x4, fieldset: CR2_2CH_CMP, reset_value: 0x0, description: "Trigger output, idle output levels and commutation"}
  - {name: SMCR, byte_offset: 0x8, fieldset: SMCR_2CH, reset_value: 0x0, description: How triggers and outside clocks steer the counter}
  - {name: DIER, byte_offset: 0xC, fieldset: DIER_2CH_CMP, reset_value: 0x0, description: Which events interrupt or request DMA}
  - {name: SR, byte_offset: 0x10, fieldset: SR_2CH_CMP, reset_value: 0x0, description: "Event flags; writing 0 clears one"}
  - {name: EGR, byte_offset: 0x14, bit_size: 16, fieldset: EGR_2CH_CMP, access: Write, reset_value: 0x0, description: Fires timer events from software}
  - {name: CCMR_Input, byte_offset: 0x18, fieldset: CCMR_Input_2CH, reset_value: 0x0, description: "Setup of capturing channels; shares its address with CCMR_Output"}
  - {name: CCMR_Output, byte_offset: 0x18, fieldset: CCMR_Output_2CH, reset_value: 0x0, description: "Setup of comparing channels; shares its address with CCMR_Input"}
  - {name: CCER, byte_offset: 0x20, fieldset: CCER_2CH_CMP, reset_value: 0x0, description: Turns channels on and sets their polarity}
  - {name: CCR, byte_offset: 0x34, array: {len: 2, stride: 4}, fieldset: CCR_1CH, reset_value: 0x0, read_effect: ModifyExternal, description: "Compare threshold or captured count; reading a capture clears CCIF"}
  - {name: BDTR, byte_offset: 0x44, fieldset: BDTR_1CH_CMP, reset_value: 0x0, description: "Output gate, fault inputs, dead time and write protection"}
  - {name: TISEL, byte_offset: 0x68, fieldset: TISEL_2CH, description: "Routes signals to the channel inputs; absent on F1 and F4"}
block/TIM_ADV:
  extends: TIM_2CH_CMP
  description: "Motor-control timer with paired outputs, dead time and break"
  items:
  - {name: CR1, byte_offset: 0x0, bit_size: 16, fieldset: CR1_GP16, reset_value: 0x0, description: Starts the counter and sets how it counts}
  - {name: CR2, byte_offset: 0x4, fieldset: CR2_ADV, reset_value: 0x0, description: "Trigger output, idle output levels and commutation"}
  - {name: SMCR, byte_offset: 0x8, fieldset: SMCR_GP16, reset_value: 0x0, description: How triggers and outside clocks steer the counter}
  - {name: DIER, byte_offset: 0xC, fieldset: DIER_ADV, reset_value: 0x0, description: Which events interrupt or request DMA}
  - {name: SR, byte_offset: 0x10, fieldset: SR_ADV, reset_value: 0x0, description: "Event flags; writing 0 clears one"}
  - {name: EGR, byte_offset: 0x14, bit_size: 16, fieldset: EGR_ADV, access: Write, reset_value: 0x0, description: Fires timer events from software}
  - {name: CCMR_Input, byte_offset: 0x18, array: {len: 2, stride: 4}, fieldset: CCMR_Input_2CH, reset_value: 0x0, description: "Setup of capturing channels; shares its address with CCMR_Output"}
  - {name: CCMR_Output, byte_offset: 0x18, array: {len: 2, stride: 4}, fieldset: CCMR_Output_GP16, reset_value: 0x0, description: "Setup of comparing channels; shares its address with CCMR_Input"}
  - {name: CCER, byte_offset: 0x20, fieldset: CCER_ADV, reset_value: 0x0, description: Turns channels on and sets their polarity}
  - {name: RCR, byte_offset: 0x30, bit_size: 16, fieldset: RCR_ADV, reset_value: 0x0, description: Spaces update events several periods apart}
  - {name: CCR, byte_offset: 0x34, array: {len: 4, stride: 4}, fieldset: CCR_1CH, reset_value: 0x0, read_effect: ModifyExternal, description: "Compare threshold or captured count; reading a capture clears CCIF"}
  - {name: BDTR, byte_offset: 0x44, fieldset: BDTR_ADV, reset_value: 0x0, description: "Output gate, fault inputs, dead time and write protection"}
  - {name: DMAR, byte_offset: 0x4C, reset_value: 0x0, read_effect: ModifyExternal, description: Each access reaches the next register of the burst in DCR}
  - {name: CCMR3, byte_offset: 0x54, fieldset: CCMR3_ADV, description: "Setup of channels 5 and 6; absent on F1 and F4"}
  - {name: CCR5, byte_offset: 0x58, fieldset: CCR5_ADV, description: "Threshold of channel 5; absent on F1 and F4"}
  - {name: CCR6, byte_offset: 0x5C, fieldset: CCR_1CH, description: "Threshold of channel 6; absent on F1 and F4"}
  - {name: AF1, byte_offset: 0x60, fieldset: AF1_ADV, description: "Sources of break and ETR inputs; absent on F1 and F4"}
  - {name: AF2, byte_offset: 0x64, fieldset: AF2_ADV, description: "Sources of the second break input; absent on F1 and F4"}
  - {name: TISEL, byte_offset: 0x68, fieldset: TISEL_GP16, description: "Routes signals to the channel inputs; absent on F1 and F4"}
block/TIM_BASIC:
  extends: TIM_BASIC_NO_CR2
  description: Time base with a trigger output and no channels
  items:
  - {name: CR2, byte_offset: 0x4, fieldset: CR2_BASIC, reset_value: 0x0, description: Picks what the trigger output carries}
block/TIM_BASIC_NO_CR2:
  extends: TIM_CORE
  description: "Time base with a DMA request, which TIM_BASIC builds on"
  items:
  - {name: DIER, byte_offset: 0xC, fieldset: DIER_BASIC_NO_CR2, reset_value: 0x0, description: Which events interrupt or request DMA}
block/TIM_CORE:
  description: "Counter, prescaler and period that every timer has"
  items:
  - {name: CR1, byte_offset: 0x0, bit_size: 16, fieldset: CR1_CORE, reset_value: 0x0, description: Starts the counter and sets how it counts}
  - {name: DIER, byte_offset: 0xC, fieldset: DIER_CORE, reset_value: 0x0, description: Which events interrupt or request DMA}
  - {name: SR, byte_offset: 0x10, fieldset: SR_CORE, reset_value: 0x0, description: "Event flags; writing 0 clears one"}
  - {name: EGR, byte_offset: 0x14, bit_size: 16, fieldset: EGR_CORE, access: Write, reset_value: 0x0, description: Fires timer events from software}
  - {name: CNT, byte_offset: 0x24, fieldset: CNT_CORE, reset_value: 0x0, description: Present count}
  - {name: PSC, byte_offset: 0x28, bit_size: 16, reset_value: 0x0, description: "Divides the clock by this plus one, from the next update"}
  - {name: ARR, byte_offset: 0x2C, fieldset: ARR_CORE, reset_value: 0xFFFF, description: "Top of the count, which sets the period"}
block/TIM_GP16:
  extends: TIM_2CH
  description: Four-channel 16-bit up/down timer with encoder input
  items:
  - {name: CR1, byte_offset: 0x0, bit_size: 16, fieldset: CR1_GP16, reset_value: 0x0, description: Starts the counter and sets how it counts}
  - {name: CR2, byte_offset: 0x4, fieldset: CR2_GP16, reset_value: 0x0, description: Trigger output and options shared by the channels}
  - {name: SMCR, byte_offset: 0x8, fieldset: SMCR_GP16, reset_value: 0x0, description: How triggers and outside clocks steer the counter}
  - {name: DIER, byte_offset: 0xC, fieldset: DIER_GP16, reset_value: 0x0, description: Which events interrupt or request DMA}
  - {name: SR, byte_offset: 0x10, fieldset: SR_GP16, reset_value: 0x0, description: "Event flags; writing 0 clears one"}
  - {name: EGR, byte_offset: 0x14, bit_size: 16, fieldset: EGR_GP16, access: Write, reset_value: 0x0, description: Fires timer events from software}
  - {name: CCMR_Input, byte_offset: 0x18, array: {len: 2, stride: 4}, fieldset: CCMR_Input_2CH, reset_value: 0x0, description: "Setup of capturing channels; shares its address with CCMR_Output"}
  - {name: CCMR_Output, byte_offset: 0x18, array: {len: 2, stride: 4}, fieldset: CCMR_Output_GP16, reset_value: 0x0, description: "Setup of comparing channels; shares its address with CCMR_Input"}
  - {name: CCER, byte_offset: 0x20, fieldset: CCER_GP16, reset_value: 0x0, description: Turns channels on and sets their polarity}
  - {name: CCR, byte_offset: 0x34, array: {len: 4, stride: 4}, fieldset: CCR_1CH, reset_value: 0x0, read_effect: ModifyExternal, description: "Compare threshold or captured count; reading a capture clears CCIF"}
  - {name: DCR, byte_offset: 0x48, fieldset: DCR_1CH_CMP, reset_value: 0x0, description: Range of registers that a DMA burst covers}
  - {name: DMAR, byte_offset: 0x4C, fieldset: DMAR_GP16, reset_value: 0x0, read_effect: ModifyExternal, description: Each access reaches the next register of the burst in DCR}
  - {name: AF1, byte_offset: 0x60, fieldset: AF1_GP16, description: "Sources of break and ETR inputs; absent on F1 and F4"}
  - {name: TISEL, byte_offset: 0x68, fieldset: TISEL_GP16, description: "Routes signals to the channel inputs; absent on F1 and F4"}
block/TIM_GP32:
  extends: TIM_GP16
  description: Four-channel 32-bit up/down timer with encoder input
  items:
  - {name: CNT, byte_offset: 0x24, reset_value: 0x0, description: Present count}
  - {name: ARR, byte_offset: 0x2C, reset_value: 0xFFFFFFFF, description: "Top of the count, which sets the period"}
  - {name: CCR, byte_offset: 0x34, array: {len: 4, stride: 4}, reset_value: 0x0, read_effect: ModifyExternal, description: "Compare threshold or captured count; reading a capture clears CCIF"}
fieldset/AF1_1CH_CMP:
  fields:
  - {name: BKINE, bit_offset: 0, bit_size: 1, description: Lets the BKIN pin cause a break}
  - {name: BKCMPE, bit_offset: 1, bit_size: 1, array: {len: 2, stride: 1}, description: "Lets this internal source, such as a comparator, cause a break"}
  - {name: BKDF1BKE, bit_offset: 8, bit_size: 1, description: Lets DFSDM1 cause a break}
  - {name: BKINP, bit_offset: 9, bit_size: 1, enum: BKINP, description: Whether the BKIN pin is inverted}
  - {name: BKCMPP, bit_offset: 10, bit_size: 1, array: {len: 2, stride: 1}, enum: BKINP, description: Whether this internal break source is inverted}
fieldset/AF1_ADV:
  extends: AF1_1CH_CMP
  fields:
  - {name: ETRSEL, bit_offset: 14, bit_size: 4, description: "Signal that feeds ETR; 0 is the pin"}
fieldset/AF1_GP16:
  fields:
  - {name: ETRSEL, bit_offset: 14, bit_size: 4, description: "Signal that feeds ETR; 0 is the pin"}
fieldset/AF2_ADV:
  fields:
  - {name: BK2INE, bit_offset: 0, bit_size: 1, description: Lets the BKIN2 pin cause break 2}
  - {name: BK2CMPE, bit_offset: 1, bit_size: 1, array: {len: 2, stride: 1}, description: "Lets this internal source, such as a comparator, cause break 2"}
  - {name: BK2DF1BK1E, bit_offset: 8, bit_size: 1, description: Lets DFSDM1 cause break 2}
  - {name: BK2INP, bit_offset: 9, bit_size: 1, enum: BKINP, description: Whether the BKIN2 pin is inverted}
  - {name: BK2CMPP, bit_offset: 10, bit_size: 1, array: {len: 2, stride: 1}, enum: BKINP, description: Whether this internal source of break 2 is inverted}
fieldset/ARR_CORE:
  fields:
  - {name: ARR, bit_offset: 0, bit_size: 16, description: "Highest count reached; 0 stalls the counter"}
fieldset/BDTR_1CH_CMP:
  fields:
  - {name: DTG, bit_offset: 0, bit_size: 8, description: "Gap between paired outputs; up to 127 in tDTS, coarser above"}
  - {name: LOCK, bit_offset: 8, bit_size: 2, enum: LOCK, description: "Write protection level; takes one write after reset"}
  - {name: OSSI, bit_offset: 10, bit_size: 1, enum: OSSI, description: What the outputs do while MOE is 0}
  - {name: OSSR, bit_offset: 11, bit_size: 1, enum: OSSR, description: What a pair's disabled output does while MOE is 1}
  - {name: BKE, bit_offset: 12, bit_size: 1, array: {len: 1, stride: 12}, description: Lets this break input shut the outputs off}
  - {name: BKP, bit_offset: 13, bit_size: 1, array: {len: 1, stride: 12}, enum: BKP, description: Level at which this break input trips}
  - {name: AOE, bit_offset: 14, bit_size: 1, description: Sets MOE again at the next update without a break}
  - {name: MOE, bit_offset: 15, bit_size: 1, description: "Gate for all outputs; a break clears it"}
  - {name: BKF, bit_offset: 16, bit_size: 4, array: {len: 1, stride: 4}, enum: FilterValue, description: "Glitch rejection on break; absent on F1 and F4"}
fieldset/BDTR_ADV:
  extends: BDTR_1CH_CMP
  fields:
  - {name: BKE, bit_offset: 12, bit_size: 1, array: {len: 2, stride: 12}, description: Lets this break input shut the outputs off}
  - {name: BKP, bit_offset: 13, bit_size: 1, array: {len: 2, stride: 12}, enum: BKP, description: Level at which this break input trips}
  - {name: BKF, bit_offset: 16, bit_size: 4, array: {len: 2, stride: 4}, enum: FilterValue, description: "Glitch rejection on break; absent on F1 and F4"}
fieldset/CCER_1CH:
  fields:
  - {name: CCE, bit_offset: 0, bit_size: 1, array: {len: 1, stride: 4}, description: Turns on the channel's output or its capturing}
  - {name: CCP, bit_offset: 1, bit_size: 1, array: {len: 1, stride: 4}, description: "Makes the output active low, or captures falling edges"}
  - {name: CCNP, bit_offset: 3, bit_size: 1, array: {len: 1, stride: 4}, description: "Makes the inverse output active low; with CCP, captures both edges"}
fieldset/CCER_1CH_CMP:
  extends: CCER_1CH
  fields:
  - {name: CCNE, bit_offset: 2, bit_size: 1, array: {len: 1, stride: 4}, description: Turns on the channel's inverse output}
fieldset/CCER_2CH:
  extends: CCER_1CH
  fields:
  - {name: CCE, bit_offset: 0, bit_size: 1, array: {len: 2, stride: 4}, description: Turns on the channel's output or its capturing}
  - {name: CCP, bit_offset: 1, bit_size: 1, array: {len: 2, stride: 4}, description: "Makes the output active low, or captures falling edges"}
  - {name: CCNP, bit_offset: 3, bit_size: 1, array: {len: 2, stride: 4}, description: "Makes the inverse output active low; with CCP, captures both edges"}
fieldset/CCER_2CH_CMP:
  extends: CCER_2CH
  fields:
  - {name: CCNE, bit_offset: 2, bit_size: 1, array: {len: 1, stride: 4}, description: Turns on the channel's inverse output}
fieldset/CCER_ADV:
  extends: CCER_2CH_CMP
  fields:
  - {name: CCE, bit_offset: 0, bit_size: 1, array: {len: 6, stride: 4}, description: Turns on the channel's output or its capturing}
  - {name: CCP, bit_offset: 1, bit_size: 1, array: {len: 6, stride: 4}, description: "Makes the output active low, or captures falling edges"}
  - {name: CCNE, bit_offset: 2, bit_size: 1, array: {len: 3, stride: 4}, description: Turns on the channel's inverse output}
  - {name: CCNP, bit_offset: 3, bit_size: 1, array: {len: 4, stride: 4}, description: "Makes the inverse output active low; with CCP, captures both edges"}
fieldset/CCER_GP16:
  fields:
  - {name: CCE, bit_offset: 0, bit_size: 1, array: {len: 4, stride: 4}, description: Turns on the channel's output or its capturing}
  - {name: CCP, bit_offset: 1, bit_size: 1, array: {len: 4, stride: 4}, description: "Makes the output active low, or captures falling edges"}
  - {name: CCNP, bit_offset: 3, bit_size: 1, array: {len: 4, stride: 4}, description: "Makes the inverse output active low; with CCP, captures both edges"}
fieldset/CCMR3_ADV:
  fields:
  - {name: OCFE, bit_offset: 2, bit_size: 1, array: {len: 2, stride: 8}, description: "Lets a trigger act as a match, shortening PWM latency"}
  - {name: OCPE, bit_offset: 3, bit_size: 1, array: {len: 2, stride: 8}, description: Holds CCR writes back until the next update}
  - {name: OCM, bit_offset: 4, bit_size: 3, array: {len: 2, stride: 8}, enum: OCM, description: How the comparison shapes the output}
  - {name: OCCE, bit_offset: 7, bit_size: 1, array: {len: 2, stride: 8}, description: Lets ETR or the clear input force OCREF low}
fieldset/CCMR_Input_1CH:
  fields:
  - {name: CCS, bit_offset: 0, bit_size: 2, array: {len: 1, stride: 8}, enum: CCMR_Input_CCS, description: "Signal to capture; writable only while CCE is 0"}
  - {name: ICPSC, bit_offset: 2, bit_size: 2, array: {len: 1, stride: 8}, description: "Captures every 1st, 2nd, 4th or 8th edge, for 0-3"}
  - {name: ICF, bit_offset: 4, bit_size: 4, array: {len: 1, stride: 8}, enum: FilterValue, description: Glitch rejection on the channel's input}
fieldset/CCMR_Input_2CH:
  extends: CCMR_Input_1CH
  fields:
  - {name: CCS, bit_offset: 0, bit_size: 2, array: {len: 2, stride: 8}, enum: CCMR_Input_CCS, description: "Signal to capture; writable only while CCE is 0"}
  - {name: ICPSC, bit_offset: 2, bit_size: 2, array: {len: 2, stride: 8}, description: "Captures every 1st, 2nd, 4th or 8th edge, for 0-3"}
  - {name: ICF, bit_offset: 4, bit_size: 4, array: {len: 2, stride: 8}, enum: FilterValue, description: Glitch rejection on the channel's input}
fieldset/CCMR_Output_1CH:
  fields:
  - {name: CCS, bit_offset: 0, bit_size: 2, array: {len: 1, stride: 8}, enum: CCMR_Output_CCS, description: "Channel direction; writable only while CCE is 0"}
  - {name: OCFE, bit_offset: 2, bit_size: 1, array: {len: 1, stride: 8}, description: "Lets a trigger act as a match, shortening PWM latency"}
  - {name: OCPE, bit_offset: 3, bit_size: 1, array: {len: 1, stride: 8}, description: Holds CCR writes back until the next update}
  - {name: OCM, bit_offset: 4, bit_size: 3, array: {len: 1, stride: 8}, enum: OCM, description: How the comparison shapes the output}
fieldset/CCMR_Output_2CH:
  extends: CCMR_Output_1CH
  fields:
  - {name: CCS, bit_offset: 0, bit_size: 2, array: {len: 2, stride: 8}, enum: CCMR_Output_CCS, description: "Channel direction; writable only while CCE is 0"}
  - {name: OCFE, bit_offset: 2, bit_size: 1, array: {len: 2, stride: 8}, description: "Lets a trigger act as a match, shortening PWM latency"}
  - {name: OCPE, bit_offset: 3, bit_size: 1, array: {len: 2, stride: 8}, description: Holds CCR writes back until the next update}
  - {name: OCM, bit_offset: 4, bit_size: 3, array: {len: 2, stride: 8}, enum: OCM, description: How the comparison shapes the output}
fieldset/CCMR_Output_GP16:
  extends: CCMR_Output_2CH
  fields:
  - {name: OCCE, bit_offset: 7, bit_size: 1, array: {len: 2, stride: 8}, description: Lets ETR or the clear input force OCREF low}
fieldset/CCR5_ADV:
  extends: CCR_1CH
  fields:
  - {name: GC5C, bit_offset: 29, bit_size: 1, array: {len: 3, stride: 1}, enum: GC5C, description: Whether channel 5 gates this one of channels 1-3}
fieldset/CCR_1CH:
  fields:
  - {name: CCR, bit_offset: 0, bit_size: 16, description: "Count to compare against, or the count last captured"}
fieldset/CNT_CORE:
  fields:
  - {name: CNT, bit_offset: 0, bit_size: 16, description: Present count}
  - {name: UIFCPY, bit_offset: 31, bit_size: 1, access: Read, description: "Mirrors SR.UIF under UIFREMAP; absent on F1 and F4"}
fieldset/CR1_1CH:
  extends: CR1_CORE
  fields:
  - {name: CKD, bit_offset: 8, bit_size: 2, enum: CKD, description: Period tDTS of the clock for dead time and filters}
fieldset/CR1_CORE:
  fields:
  - {name: CEN, bit_offset: 0, bit_size: 1, description: Runs the counter}
  - {name: UDIS, bit_offset: 1, bit_size: 1, description: "Suppresses updates, so preloaded values stay pending"}
  - {name: URS, bit_offset: 2, bit_size: 1, enum: URS, description: Which updates interrupt or request DMA}
  - {name: OPM, bit_offset: 3, bit_size: 1, description: Stops the counter at the next update}
  - {name: ARPE, bit_offset: 7, bit_size: 1, description: Holds ARR writes back until the next update}
  - {name: UIFREMAP, bit_offset: 11, bit_size: 1, description: "Shows UIF in CNT bit 31; absent on F1 and F4"}
fieldset/CR1_GP16:
  extends: CR1_CORE
  fields:
  - {name: DIR, bit_offset: 4, bit_size: 1, enum: DIR, description: "Way of counting; read-only in center-aligned and encoder modes"}
  - {name: CMS, bit_offset: 5, bit_size: 2, enum: CMS, description: "Counts one way, or up and down in turn"}
  - {name: CKD, bit_offset: 8, bit_size: 2, enum: CKD, description: Period tDTS of the clock for dead time and filters}
fieldset/CR2_1CH_CMP:
  fields:
  - {name: CCPC, bit_offset: 0, bit_size: 1, description: "Holds CCE, CCNE and OCM writes back until commutation"}
  - {name: CCUS, bit_offset: 2, bit_size: 1, description: "Lets a rising TRGI cause commutation, besides COMG"}
  - {name: CCDS, bit_offset: 3, bit_size: 1, enum: CCDS, description: When channels request DMA}
  - {name: OIS, bit_offset: 8, bit_size: 1, array: {len: 1, stride: 2}, description: Level of the output while MOE is 0}
  - {name: OISN, bit_offset: 9, bit_size: 1, array: {len: 1, stride: 2}, description: Level of the inverse output while MOE is 0}
fieldset/CR2_2CH:
  fields:
  - {name: MMS, bit_offset: 4, bit_size: 3, enum: MMS, description: What TRGO sends to other peripherals}
  - {name: TI1S, bit_offset: 7, bit_size: 1, enum: TI1S, description: Feeds TI1 from one pin or from several XORed}
fieldset/CR2_2CH_CMP:
  extends: CR2_1CH_CMP
  fields:
  - {name: MMS, bit_offset: 4, bit_size: 3, enum: MMS, description: What TRGO sends to other peripherals}
  - {name: TI1S, bit_offset: 7, bit_size: 1, enum: TI1S, description: Feeds TI1 from one pin or from several XORed}
  - {name: OIS, bit_offset: 8, bit_size: 1, array: {len: 2, stride: 2}, description: Level of the output while MOE is 0}
fieldset/CR2_ADV:
  extends: CR2_2CH_CMP
  fields:
  - {name: OIS, bit_offset: 8, bit_size: 1, array: {len: 6, stride: 2}, description: Level of the output while MOE is 0}
  - {name: OISN, bit_offset: 9, bit_size: 1, array: {len: 4, stride: 2}, description: Level of the inverse output while MOE is 0}
  - {name: MMS2, bit_offset: 20, bit_size: 4, enum: MMS2, description: "What TRGO2 carries; absent on F1 and F4"}
fieldset/CR2_BASIC:
  fields:
  - {name: MMS, bit_offset: 4, bit_size: 3, enum: MMS, description: What TRGO sends to other peripherals}
fieldset/CR2_GP16:
  extends: CR2_BASIC
  fields:
  - {name: CCDS, bit_offset: 3, bit_size: 1, enum: CCDS, description: When channels request DMA}
  - {name: TI1S, bit_offset: 7, bit_size: 1, enum: TI1S, description: Feeds TI1 from one pin or from several XORed}
fieldset/DCR_1CH_CMP:
  fields:
  - {name: DBA, bit_offset: 0, bit_size: 5, description: "First register of a burst, in words from CR1"}
  - {name: DBL, bit_offset: 8, bit_size: 5, description: "Transfers per burst, minus one"}
fieldset/DIER_1CH:
  extends: DIER_CORE
  fields:
  - {name: CCIE, bit_offset: 1, bit_size: 1, array: {len: 1, stride: 1}, description: Interrupts on the channel's capture or match}
fieldset/DIER_1CH_CMP:
  extends: DIER_1CH
  fields:
  - {name: COMIE, bit_offset: 5, bit_size: 1, description: Interrupts on commutation}
  - {name: BIE, bit_offset: 7, bit_size: 1, description: Interrupts on a break}
  - {name: UDE, bit_offset: 8, bit_size: 1, description: Requests DMA on an update}
  - {name: CCDE, bit_offset: 9, bit_size: 1, array: {len: 1, stride: 1}, description: Requests DMA on the channel's capture or match}
fieldset/DIER_2CH:
  extends: DIER_1CH
  fields:
  - {name: CCIE, bit_offset: 1, bit_size: 1, array: {len: 2, stride: 1}, description: Interrupts on the channel's capture or match}
  - {name: TIE, bit_offset: 6, bit_size: 1, description: Interrupts on a trigger}
fieldset/DIER_2CH_CMP:
  extends: DIER_1CH_CMP
  fields:
  - {name: TIE, bit_offset: 6, bit_size: 1, description: Interrupts on a trigger}
  - {name: COMDE, bit_offset: 13, bit_size: 1, description: Requests DMA on commutation}
  - {name: TDE, bit_offset: 14, bit_size: 1, description: Requests DMA on a trigger}
fieldset/DIER_ADV:
  extends: DIER_2CH_CMP
  fields:
  - {name: CCIE, bit_offset: 1, bit_size: 1, array: {len: 4, stride: 1}, description: Interrupts on the channel's capture or match}
  - {name: CCDE, bit_offset: 9, bit_size: 1, array: {len: 4, stride: 1}, description: Requests DMA on the channel's capture or match}
fieldset/DIER_BASIC_NO_CR2:
  extends: DIER_CORE
  fields:
  - {name: UDE, bit_offset: 8, bit_size: 1, description: Requests DMA on an update}
fieldset/DIER_CORE:
  fields:
  - {name: UIE, bit_offset: 0, bit_size: 1, description: Interrupts on an update}
fieldset/DIER_GP16:
  extends: DIER_BASIC_NO_CR2
  fields:
  - {name: CCIE, bit_offset: 1, bit_size: 1, array: {len: 4, stride: 1}, description: Interrupts on the channel's capture or match}
  - {name: TIE, bit_offset: 6, bit_size: 1, description: Interrupts on a trigger}
  - {name: CCDE, bit_offset: 9, bit_size: 1, array: {len: 4, stride: 1}, description: Requests DMA on the channel's capture or match}
  - {name: TDE, bit_offset: 14, bit_size: 1, description: Requests DMA on a trigger}
fieldset/DMAR_GP16:
  fields:
  - {name: DMAB, bit_offset: 0, bit_size: 16, description: Data of the register that the burst has reached}
fieldset/EGR_1CH:
  extends: EGR_CORE
  fields:
  - {name: CCG, bit_offset: 1, bit_size: 1, array: {len: 1, stride: 1}, description: "1 forces a capture or a match event"}
fieldset/EGR_1CH_CMP:
  extends: EGR_1CH
  fields:
  - {name: COMG, bit_offset: 5, bit_size: 1, description: "1 forces commutation, applying pending CCE, CCNE and OCM"}
  - {name: BG, bit_offset: 7, bit_size: 1, array: {len: 1, stride: 1}, description: "1 forces a break, clearing MOE"}
fieldset/EGR_2CH:
  extends: EGR_1CH
  fields:
  - {name: CCG, bit_offset: 1, bit_size: 1, array: {len: 2, stride: 1}, description: "1 forces a capture or a match event"}
  - {name: TG, bit_offset: 6, bit_size: 1, description: "1 sets TIF as a trigger would"}
fieldset/EGR_2CH_CMP:
  extends: EGR_1CH_CMP
  fields:
  - {name: CCG, bit_offset: 1, bit_size: 1, array: {len: 2, stride: 1}, description: "1 forces a capture or a match event"}
  - {name: TG, bit_offset: 6, bit_size: 1, description: "1 sets TIF as a trigger would"}
fieldset/EGR_ADV:
  extends: EGR_2CH_CMP
  fields:
  - {name: CCG, bit_offset: 1, bit_size: 1, array: {len: 4, stride: 1}, description: "1 forces a capture or a match event"}
  - {name: BG, bit_offset: 7, bit_size: 1, array: {len: 2, stride: 1}, description: "1 forces a break, clearing MOE"}
fieldset/EGR_CORE:
  fields:
  - {name: UG, bit_offset: 0, bit_size: 1, description: "1 restarts the count and loads the preloaded values"}
fieldset/EGR_GP16:
  extends: EGR_CORE
  fields:
  - {name: CCG, bit_offset: 1, bit_size: 1, array: {len: 4, stride: 1}, description: "1 forces a capture or a match event"}
  - {name: TG, bit_offset: 6, bit_size: 1, description: "1 sets TIF as a trigger would"}
fieldset/OR:
  fields:
  - {name: TI1_RMP, bit_offset: 0, bit_size: 2, description: Source of input 1 of TIM11}
  - {name: TI4_RMP, bit_offset: 6, bit_size: 2, description: Source of input 4 of TIM5}
  - {name: ITR1_RMP, bit_offset: 10, bit_size: 2, description: Source of trigger 1 of TIM2}
fieldset/RCR_1CH_CMP:
  fields:
  - {name: REP, bit_offset: 0, bit_size: 8, description: "Overflows or underflows per update event, minus one"}
fieldset/RCR_ADV:
  fields:
  - {name: REP, bit_offset: 0, bit_size: 16, description: "Wraps per update, minus one; 8 bits on F1 and F4"}
fieldset/SMCR_2CH:
  fields:
  - {name: SMS, bit_offset: [{start: 0, end: 2}, {start: 16, end: 16}], bit_size: 4, enum: SMS, description: How the trigger or an encoder drives the counter}
  - {name: TS, bit_offset: [{start: 4, end: 6}, {start: 20, end: 21}], bit_size: 5, enum: TS, description: Signal used as the trigger TRGI}
  - {name: MSM, bit_offset: 7, bit_size: 1, enum: MSM, description: Delays the trigger so that chained timers start together}
fieldset/SMCR_GP16:
  extends: SMCR_2CH
  fields:
  - {name: ETF, bit_offset: 8, bit_size: 4, enum: FilterValue, description: Glitch rejection on ETR}
  - {name: ETPS, bit_offset: 12, bit_size: 2, enum: ETPS, description: Divides ETR ahead of its filter}
  - {name: ECE, bit_offset: 14, bit_size: 1, description: "Counts ETR edges, leaving TRGI free for other use"}
  - {name: ETP, bit_offset: 15, bit_size: 1, enum: ETP, description: Whether ETR is inverted}
fieldset/SR_1CH:
  extends: SR_CORE
  fields:
  - {name: CCIF, bit_offset: 1, bit_size: 1, array: {len: 1, stride: 1}, write_effect: ZeroToClear, description: The channel captured or matched}
  - {name: CCOF, bit_offset: 9, bit_size: 1, array: {len: 1, stride: 1}, write_effect: ZeroToClear, description: A capture overwrote one that was still unread}
fieldset/SR_1CH_CMP:
  extends: SR_1CH
  fields:
  - {name: COMIF, bit_offset: 5, bit_size: 1, write_effect: ZeroToClear, description: Commutation happened}
  - {name: BIF, bit_offset: 7, bit_size: 1, array: {len: 1, stride: 1}, write_effect: ZeroToClear, description: "This break input tripped; clears only once it is inactive"}
fieldset/SR_2CH:
  extends: SR_1CH
  fields:
  - {name: CCIF, bit_offset: 1, bit_size: 1, array: {len: 2, stride: 1}, write_effect: ZeroToClear, description: The channel captured or matched}
  - {name: TIF, bit_offset: 6, bit_size: 1, write_effect: ZeroToClear, description: A trigger arrived}
  - {name: CCOF, bit_offset: 9, bit_size: 1, array: {len: 2, stride: 1}, write_effect: ZeroToClear, description: A capture overwrote one that was still unread}
fieldset/SR_2CH_CMP:
  extends: SR_1CH_CMP
  fields:
  - {name: CCIF, bit_offset: 1, bit_size: 1, array: {len: 2, stride: 1}, write_effect: ZeroToClear, description: The channel captured or matched}
  - {name: TIF, bit_offset: 6, bit_size: 1, write_effect: ZeroToClear, description: A trigger arrived}
  - {name: CCOF, bit_offset: 9, bit_size: 1, array: {len: 2, stride: 1}, write_effect: ZeroToClear, description: A capture overwrote one that was still unread}
fieldset/SR_ADV:
  extends: SR_2CH_CMP
  fields:
  - {name: CCIF, bit_offset: 1, bit_size: 1, array: {len: 4, stride: 1}, write_effect: ZeroToClear, description: The channel captured or matched}
  - {name: BIF, bit_offset: 7, bit_size: 1, array: {len: 2, stride: 1}, write_effect: ZeroToClear, description: "This break input tripped; clears only once it is inactive"}
  - {name: CCOF, bit_offset: 9, bit_size: 1, array: {len: 4, stride: 1}, write_effect: ZeroToClear, description: A capture overwrote one that was still unread}
  - {name: SBIF, bit_offset: 13, bit_size: 1, write_effect: ZeroToClear, description: "A chip-level fault caused a break; absent on F1 and F4"}
  - {name: CCIF5, bit_offset: 16, bit_size: 1, write_effect: ZeroToClear, description: "Channel 5 matched; absent on F1 and F4"}
  - {name: CCIF6, bit_offset: 17, bit_size: 1, write_effect: ZeroToClear, description: "Channel 6 matched; absent on F1 and F4"}
fieldset/SR_CORE:
  fields:
  - {name: UIF, bit_offset: 0, bit_size: 1, write_effect: ZeroToClear, description: "An update happened, such as the counter wrapping"}
fieldset/SR_GP16:
  extends: SR_CORE
  fields:
  - {name: CCIF, bit_offset: 1, bit_size: 1, array: {len: 4, stride: 1}, write_effect: ZeroToClear, description: The channel captured or matched}
  - {name: TIF, bit_offset: 6, bit_size: 1, write_effect: ZeroToClear, description: A trigger arrived}
  - {name: CCOF, bit_offset: 9, bit_size: 1, array: {len: 4, stride: 1}, write_effect: ZeroToClear, description: A capture overwrote one that was still unread}
fieldset/TISEL_1CH:
  fields:
  - {name: TISEL, bit_offset: 0, bit_size: 4, array: {len: 1, stride: 8}, description: "Signal that feeds the channel; 0 is its pin"}
fieldset/TISEL_2CH:
  extends: TISEL_1CH
  fields:
  - {name: TISEL, bit_offset: 0, bit_size: 4, array: {len: 2, stride: 8}, description: "Signal that feeds the channel; 0 is its pin"}
fieldset/TISEL_GP16:
  fields:
  - {name: TISEL, bit_offset: 0, bit_size: 4, array: {len: 4, stride: 8}, description: "Signal that feeds the channel; 0 is its pin"}
enum/BKINP:
  description: "Inversion of a break source, ahead of BKP"
  bit_size: 1
  variants:
  - {name: NotInverted, value: 0, description: Passed on as it is}
  - {name: Inverted, value: 1, description: Flipped before use}
enum/BKP:
  description: Levels that trip a break
  bit_size: 1
  variants:
  - {name: ActiveLow, value: 0, description: Trips at 0}
  - {name: ActiveHigh, value: 1, description: Trips at 1}
enum/CCDS:
  description: Moments for a channel's DMA request
  bit_size: 1
  variants:
  - {name: OnCompare, value: 0, description: At its own capture or match}
  - {name: OnUpdate, value: 1, description: At each update}
enum/CCMR_Input_CCS:
  description: Signals that a channel can capture
  bit_size: 2
  variants:
  - {name: TI4, value: 1, description: "The channel's own input, whatever its number"}
  - {name: TI3, value: 2, description: "The input of its partner (1 with 2, 3 with 4)"}
  - {name: TRC, value: 3, description: The internal trigger that SMCR.TS picks}
enum/CCMR_Output_CCS:
  description: Direction of a comparing channel
  bit_size: 2
  variants:
  - {name: Output, value: 0, description: Compares rather than captures}
enum/CKD:
  description: Lengths of tDTS
  bit_size: 2
  variants:
  - {name: Div1, value: 0, description: One timer clock cycle}
  - {name: Div2, value: 1, description: Two timer clock cycles}
  - {name: Div4, value: 2, description: Four timer clock cycles}
enum/CMS:
  description: Counting patterns
  bit_size: 2
  variants:
  - {name: EdgeAligned, value: 0, description: "Sawtooth, in the direction of DIR"}
  - {name: CenterAligned1, value: 1, description: "Triangle; matches are flagged on the way down"}
  - {name: CenterAligned2, value: 2, description: "Triangle; matches are flagged on the way up"}
  - {name: CenterAligned3, value: 3, description: "Triangle; matches are flagged both ways"}
enum/DIR:
  description: Ways of counting
  bit_size: 1
  variants:
  - {name: Up, value: 0, description: From 0 towards ARR}
  - {name: Down, value: 1, description: From ARR towards 0}
enum/ETP:
  description: Inversion of ETR
  bit_size: 1
  variants:
  - {name: NotInverted, value: 0, description: Rising edges and high levels count}
  - {name: Inverted, value: 1, description: Falling edges and low levels count}
enum/ETPS:
  description: Dividers for ETR
  bit_size: 2
  variants:
  - {name: Div1, value: 0, description: Every edge passes}
  - {name: Div2, value: 1, description: One edge in two passes}
  - {name: Div4, value: 2, description: One edge in four passes}
  - {name: Div8, value: 3, description: One edge in eight passes}
enum/FilterValue:
  description: How long a level must hold to be accepted
  bit_size: 4
  variants:
  - {name: NoFilter, value: 0, description: Every change is accepted}
  - {name: FCK_INT_N2, value: 1, description: "2 equal samples, one per timer clock cycle"}
  - {name: FCK_INT_N4, value: 2, description: "4 equal samples, one per timer clock cycle"}
  - {name: FCK_INT_N8, value: 3, description: "8 equal samples, one per timer clock cycle"}
  - {name: FDTS_Div2_N6, value: 4, description: "6 equal samples, 2 tDTS apart"}
  - {name: FDTS_Div2_N8, value: 5, description: "8 equal samples, 2 tDTS apart"}
  - {name: FDTS_Div4_N6, value: 6, description: "6 equal samples, 4 tDTS apart"}
  - {name: FDTS_Div4_N8, value: 7, description: "8 equal samples, 4 tDTS apart"}
  - {name: FDTS_Div8_N6, value: 8, description: "6 equal samples, 8 tDTS apart"}
  - {name: FDTS_Div8_N8, value: 9, description: "8 equal samples, 8 tDTS apart"}
  - {name: FDTS_Div16_N5, value: 10, description: "5 equal samples, 16 tDTS apart"}
  - {name: FDTS_Div16_N6, value: 11, description: "6 equal samples, 16 tDTS apart"}
  - {name: FDTS_Div16_N8, value: 12, description: "8 equal samples, 16 tDTS apart"}
  - {name: FDTS_Div32_N5, value: 13, description: "5 equal samples, 32 tDTS apart"}
  - {name: FDTS_Div32_N6, value: 14, description: "6 equal samples, 32 tDTS apart"}
  - {name: FDTS_Div32_N8, value: 15, description: "8 equal samples, 32 tDTS apart"}
enum/GC5C:
  description: Gating of a channel by channel 5
  bit_size: 1
  variants:
  - {name: NoEffect, value: 0, description: The channel runs on its own}
  - {name: LogicalAND, value: 1, description: Active only while OC5REF is active too}
enum/LOCK:
  description: "Write protection levels, kept until reset"
  bit_size: 2
  variants:
  - {name: Disabled, value: 0, description: Everything stays writable}
  - {name: Level1, value: 1, description: "Freezes dead time, break setup and idle levels"}
  - {name: Level2, value: 2, description: "Also freezes output polarities, OSSR and OSSI"}
  - {name: Level3, value: 3, description: Also freezes OCM and OCPE}
enum/MMS:
  description: Signals for TRGO
  bit_size: 3
  variants:
  - {name: Reset, value: 0, description: A pulse when UG or a trigger restarts the count}
  - {name: Enable, value: 1, description: High while the counter runs}
  - {name: Update, value: 2, description: A pulse at each update}
  - {name: ComparePulse, value: 3, description: A pulse when channel 1 captures or matches}
  - {name: CompareOC1, value: 4, description: "The waveform of channel 1, before polarity"}
  - {name: CompareOC2, value: 5, description: "The waveform of channel 2, before polarity"}
  - {name: CompareOC3, value: 6, description: "The waveform of channel 3, before polarity"}
  - {name: CompareOC4, value: 7, description: "The waveform of channel 4, before polarity"}
enum/MMS2:
  description: Signals for TRGO2
  bit_size: 4
  variants:
  - {name: Reset, value: 0, description: A pulse when UG or a trigger restarts the count}
  - {name: Enable, value: 1, description: High while the counter runs}
  - {name: Update, value: 2, description: A pulse at each update}
  - {name: ComparePulse, value: 3, description: A pulse when channel 1 captures or matches}
  - {name: CompareOC1, value: 4, description: "The waveform of channel 1, before polarity"}
  - {name: CompareOC2, value: 5, description: "The waveform of channel 2, before polarity"}
  - {name: CompareOC3, value: 6, description: "The waveform of channel 3, before polarity"}
  - {name: CompareOC4, value: 7, description: "The waveform of channel 4, before polarity"}
  - {name: CompareOC5, value: 8, description: "The waveform of channel 5, before polarity"}
  - {name: CompareOC6, value: 9, description: "The waveform of channel 6, before polarity"}
  - {name: ComparePulse_OC4, value: 10, description: A pulse at each edge of OC4REF}
  - {name: ComparePulse_OC6, value: 11, description: A pulse at each edge of OC6REF}
  - {name: ComparePulse_OC4_Or_OC6_Rising, value: 12, description: A pulse when OC4REF or OC6REF goes high}
  - {name: ComparePulse_OC4_Rising_Or_OC6_Falling, value: 13, description: A pulse when OC4REF goes high or OC6REF low}
  - {name: ComparePulse_OC5_Or_OC6_Rising, value: 14, description: A pulse when OC5REF or OC6REF goes high}
  - {name: ComparePulse_OC5_Rising_Or_OC6_Falling, value: 15, description: A pulse when OC5REF goes high or OC6REF low}
enum/MSM:
  description: Alignment with chained timers
  bit_size: 1
  variants:
  - {name: NoSync, value: 0, description: Triggers act at once}
  - {name: Sync, value: 1, description: "Triggers wait, so timers on TRGO keep in step"}
enum/OCM:
  description: Waveforms of a comparing channel
  bit_size: 3
  variants:
  - {name: Frozen, value: 0, description: Matches leave the output as it is}
  - {name: ActiveOnMatch, value: 1, description: Goes active at a match}
  - {name: InactiveOnMatch, value: 2, description: Goes inactive at a match}
  - {name: Toggle, value: 3, description: Flips at each match}
  - {name: ForceInactive, value: 4, description: "Held inactive, whatever the count"}
  - {name: ForceActive, value: 5, description: "Held active, whatever the count"}
  - {name: PwmMode1, value: 6, description: "PWM, active while the count is below CCR"}
  - {name: PwmMode2, value: 7, description: "PWM, inactive while the count is below CCR"}
enum/OSSI:
  description: Output states while MOE is 0
  bit_size: 1
  variants:
  - {name: Disabled, value: 0, description: The timer lets go of the pin}
  - {name: IdleLevel, value: 1, description: Driven to the level in OIS or OISN}
enum/OSSR:
  description: States of a disabled output while MOE is 1
  bit_size: 1
  variants:
  - {name: Disabled, value: 0, description: The timer lets go of the pin}
  - {name: IdleLevel, value: 1, description: Driven to its inactive level}
enum/SMS:
  description: Ways of driving the counter from outside
  bit_size: 4
  variants:
  - {name: Disabled, value: 0, description: Runs freely on the timer clock}
  - {name: Encoder_Mode_1, value: 1, description: "Quadrature, two counts per cycle, from one input's edges"}
  - {name: Encoder_Mode_2, value: 2, description: "Quadrature, two counts per cycle, from the other input's edges"}
  - {name: Encoder_Mode_3, value: 3, description: "Quadrature, four counts per cycle, from both inputs' edges"}
  - {name: Reset_Mode, value: 4, description: Each trigger restarts the count}
  - {name: Gated_Mode, value: 5, description: Counts only while TRGI is high}
  - {name: Trigger_Mode, value: 6, description: A trigger sets the counter running}
  - {name: Ext_Clock_Mode, value: 7, description: Counts the rising edges of TRGI}
  - {name: Combined_Reset_Trigger, value: 8, description: A trigger restarts the count and sets it running}
enum/TI1S:
  description: Sources of TI1
  bit_size: 1
  variants:
  - {name: Normal, value: 0, description: Channel 1's pin alone}
  - {name: XOR, value: 1, description: "Up to three channel pins XORed, as for Hall sensors"}
enum/TS:
  description: Sources of TRGI
  bit_size: 5
  variants:
  - {name: ITR0, value: 0, description: "On-chip link 0; its source differs between timers"}
  - {name: ITR1, value: 1, description: "On-chip link 1; its source differs between timers"}
  - {name: ITR2, value: 2, description: "On-chip link 2; its source differs between timers"}
  - {name: ITR3, value: 3, description: "On-chip link 3; its source differs between timers"}
  - {name: TI1F_ED, value: 4, description: Both edges of channel 1's input}
  - {name: TI1FP1, value: 5, description: "Channel 1's input, after filter and polarity"}
  - {name: TI2FP2, value: 6, description: "Channel 2's input, after filter and polarity"}
  - {name: ETRF, value: 7, description: "ETR, after polarity, divider and filter"}
  - {name: ITR4, value: 8, description: "On-chip link 4; its source differs between timers"}
  - {name: ITR5, value: 9, description: "On-chip link 5; its source differs between timers"}
  - {name: ITR6, value: 10, description: "On-chip link 6; its source differs between timers"}
  - {name: ITR7, value: 11, description: "On-chip link 7; its source differs between timers"}
  - {name: ITR8, value: 12, description: "On-chip link 8; its source differs between timers"}
  - {name: ITR9, value: 13, description: "On-chip link 9; its source differs between timers"}
  - {name: ITR10, value: 14, description: "On-chip link 10; its source differs between timers"}
  - {name: ITR11, value: 15, description: "On-chip link 11; its source differs between timers"}
  - {name: ITR12, value: 16, description: "On-chip link 12; its source differs between timers"}
  - {name: ITR13, value: 17, description: "On-chip link 13; its source differs between timers"}
  - {name: ITR14, value: 18, description: "On-chip link 14; its source differs between timers"}
  - {name: ITR15, value: 19, description: "On-chip link 15; its source differs between timers"}
enum/URS:
  description: Updates that interrupt or request DMA
  bit_size: 1
  variants:
  - {name: AnyEvent, value: 0, description: "Wraps, UG and restarts by a trigger"}
  - {name: CounterOnly, value: 1, description: Wraps of the counter alone}
