block/JPEG:
  description: Compresses and decompresses baseline JPEG images
  items:
  - {name: JPEG_CONFR0, byte_offset: 0x0, fieldset: JPEG_CONFR0, access: Write, reset_value: 0x0, description: Starts or stops encoding or decoding}
  - {name: JPEG_CONFR1, byte_offset: 0x4, fieldset: JPEG_CONFR1, reset_value: 0x0, description: "Direction, color space, component count, header handling and image height"}
  - {name: JPEG_CONFR2, byte_offset: 0x8, fieldset: JPEG_CONFR2, reset_value: 0x0, description: "Number of minimum coded units in the image, minus one"}
  - {name: JPEG_CONFR3, byte_offset: 0xC, fieldset: JPEG_CONFR3, reset_value: 0x0, description: Image width in pixels}
  - {name: JPEG_CONFR4, byte_offset: 0x10, fieldset: JPEG_CONFR4, reset_value: 0x0, description: Sampling factors and table choices for color component 0}
  - {name: JPEG_CONFR5, byte_offset: 0x14, fieldset: JPEG_CONFR5, reset_value: 0x0, description: Sampling factors and table choices for color component 1}
  - {name: JPEG_CONFR6, byte_offset: 0x18, fieldset: JPEG_CONFR6, reset_value: 0x0, description: Sampling factors and table choices for color component 2}
  - {name: JPEG_CONFR7, byte_offset: 0x1C, fieldset: JPEG_CONFR7, reset_value: 0x0, description: Sampling factors and table choices for color component 3}
  - {name: JPEG_CR, byte_offset: 0x30, fieldset: JPEG_CR, reset_value: 0x0, description: "Core enable, interrupt and DMA enables, and FIFO flushes"}
  - {name: JPEG_SR, byte_offset: 0x34, fieldset: JPEG_SR, access: Read, reset_value: 0x6, description: FIFO levels and progress of the conversion}
  - {name: JPEG_CFR, byte_offset: 0x38, fieldset: JPEG_CFR, access: Write, reset_value: 0x0, description: Write 1 to clear the conversion-done or header-done flag}
  - {name: JPEG_DIR, byte_offset: 0x40, fieldset: JPEG_DIR, access: Write, reset_value: 0x0, description: Pushes a word into the input FIFO}
  - {name: JPEG_DOR, byte_offset: 0x44, fieldset: JPEG_DOR, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Pops a word from the output FIFO}
  - {name: QMEM0_0, byte_offset: 0x50, fieldset: QMEM0_0, description: Four coefficients of quantization table 0}
  - {name: QMEM0_1, byte_offset: 0x54, fieldset: QMEM0_1, description: Four coefficients of quantization table 0}
  - {name: QMEM0_2, byte_offset: 0x58, fieldset: QMEM0_2, description: Four coefficients of quantization table 0}
  - {name: QMEM0_3, byte_offset: 0x5C, fieldset: QMEM0_3, description: Four coefficients of quantization table 0}
  - {name: QMEM0_4, byte_offset: 0x60, fieldset: QMEM0_4, description: Four coefficients of quantization table 0}
  - {name: QMEM0_5, byte_offset: 0x64, fieldset: QMEM0_5, description: Four coefficients of quantization table 0}
  - {name: QMEM0_6, byte_offset: 0x68, fieldset: QMEM0_6, description: Four coefficients of quantization table 0}
  - {name: QMEM0_7, byte_offset: 0x6C, fieldset: QMEM0_7, description: Four coefficients of quantization table 0}
  - {name: QMEM0_8, byte_offset: 0x70, fieldset: QMEM0_8, description: Four coefficients of quantization table 0}
  - {name: QMEM0_9, byte_offset: 0x74, fieldset: QMEM0_9, description: Four coefficients of quantization table 0}
  - {name: QMEM0_10, byte_offset: 0x78, fieldset: QMEM0_10, description: Four coefficients of quantization table 0}
  - {name: QMEM0_11, byte_offset: 0x7C, fieldset: QMEM0_11, description: Four coefficients of quantization table 0}
  - {name: QMEM0_12, byte_offset: 0x80, fieldset: QMEM0_12, description: Four coefficients of quantization table 0}
  - {name: QMEM0_13, byte_offset: 0x84, fieldset: QMEM0_13, description: Four coefficients of quantization table 0}
  - {name: QMEM0_14, byte_offset: 0x88, fieldset: QMEM0_14, description: Four coefficients of quantization table 0}
  - {name: QMEM0_15, byte_offset: 0x8C, fieldset: QMEM0_15, description: Four coefficients of quantization table 0}
  - {name: QMEM1_0, byte_offset: 0x90, fieldset: QMEM1_0, description: Four coefficients of quantization table 1}
  - {name: QMEM1_1, byte_offset: 0x94, fieldset: QMEM1_1, description: Four coefficients of quantization table 1}
  - {name: QMEM1_2, byte_offset: 0x98, fieldset: QMEM1_2, description: Four coefficients of quantization table 1}
  - {name: QMEM1_3, byte_offset: 0x9C, fieldset: QMEM1_3, description: Four coefficients of quantization table 1}
  - {name: QMEM1_4, byte_offset: 0xA0, fieldset: QMEM1_4, description: Four coefficients of quantization table 1}
  - {name: QMEM1_5, byte_offset: 0xA4, fieldset: QMEM1_5, description: Four coefficients of quantization table 1}
  - {name: QMEM1_6, byte_offset: 0xA8, fieldset: QMEM1_6, description: Four coefficients of quantization table 1}
  - {name: QMEM1_7, byte_offset: 0xAC, fieldset: QMEM1_7, description: Four coefficients of quantization table 1}
  - {name: QMEM1_8, byte_offset: 0xB0, fieldset: QMEM1_8, description: Four coefficients of quantization table 1}
  - {name: QMEM1_9, byte_offset: 0xB4, fieldset: QMEM1_9, description: Four coefficients of quantization table 1}
  - {name: QMEM1_10, byte_offset: 0xB8, fieldset: QMEM1_10, description: Four coefficients of quantization table 1}
  - {name: QMEM1_11, byte_offset: 0xBC, fieldset: QMEM1_11, description: Four coefficients of quantization table 1}
  - {name: QMEM1_12, byte_offset: 0xC0, fieldset: QMEM1_12, description: Four coefficients of quantization table 1}
  - {name: QMEM1_13, byte_offset: 0xC4, fieldset: QMEM1_13, description: Four coefficients of quantization table 1}
  - {name: QMEM1_14, byte_offset: 0xC8, fieldset: QMEM1_14, description: Four coefficients of quantization table 1}
  - {name: QMEM1_15, byte_offset: 0xCC, fieldset: QMEM1_15, description: Four coefficients of quantization table 1}
  - {name: QMEM2_0, byte_offset: 0xD0, fieldset: QMEM2_0, description: Four coefficients of quantization table 2}
  - {name: QMEM2_1, byte_offset: 0xD4, fieldset: QMEM2_1, description: Four coefficients of quantization table 2}
  - {name: QMEM2_2, byte_offset: 0xD8, fieldset: QMEM2_2, description: Four coefficients of quantization table 2}
  - {name: QMEM2_3, byte_offset: 0xDC, fieldset: QMEM2_3, description: Four coefficients of quantization table 2}
  - {name: QMEM2_4, byte_offset: 0xE0, fieldset: QMEM2_4, description: Four coefficients of quantization table 2}
  - {name: QMEM2_5, byte_offset: 0xE4, fieldset: QMEM2_5, description: Four coefficients of quantization table 2}
  - {name: QMEM2_6, byte_offset: 0xE8, fieldset: QMEM2_6, description: Four coefficients of quantization table 2}
  - {name: QMEM2_7, byte_offset: 0xEC, fieldset: QMEM2_7, description: Four coefficients of quantization table 2}
  - {name: QMEM2_8, byte_offset: 0xF0, fieldset: QMEM2_8, description: Four coefficients of quantization table 2}
  - {name: QMEM2_9, byte_offset: 0xF4, fieldset: QMEM2_9, description: Four coefficients of quantization table 2}
  - {name: QMEM2_10, byte_offset: 0xF8, fieldset: QMEM2_10, description: Four coefficients of quantization table 2}
  - {name: QMEM2_11, byte_offset: 0xFC, fieldset: QMEM2_11, description: Four coefficients of quantization table 2}
  - {name: QMEM2_12, byte_offset: 0x100, fieldset: QMEM2_12, description: Four coefficients of quantization table 2}
  - {name: QMEM2_13, byte_offset: 0x104, fieldset: QMEM2_13, description: Four coefficients of quantization table 2}
  - {name: QMEM2_14, byte_offset: 0x108, fieldset: QMEM2_14, description: Four coefficients of quantization table 2}
  - {name: QMEM2_15, byte_offset: 0x10C, fieldset: QMEM2_15, description: Four coefficients of quantization table 2}
  - {name: QMEM3_0, byte_offset: 0x110, fieldset: QMEM3_0, description: Four coefficients of quantization table 3}
  - {name: QMEM3_1, byte_offset: 0x114, fieldset: QMEM3_1, description: Four coefficients of quantization table 3}
  - {name: QMEM3_2, byte_offset: 0x118, fieldset: QMEM3_2, description: Four coefficients of quantization table 3}
  - {name: QMEM3_3, byte_offset: 0x11C, fieldset: QMEM3_3, description: Four coefficients of quantization table 3}
  - {name: QMEM3_4, byte_offset: 0x120, fieldset: QMEM3_4, description: Four coefficients of quantization table 3}
  - {name: QMEM3_5, byte_offset: 0x124, fieldset: QMEM3_5, description: Four coefficients of quantization table 3}
  - {name: QMEM3_6, byte_offset: 0x128, fieldset: QMEM3_6, description: Four coefficients of quantization table 3}
  - {name: QMEM3_7, byte_offset: 0x12C, fieldset: QMEM3_7, description: Four coefficients of quantization table 3}
  - {name: QMEM3_8, byte_offset: 0x130, fieldset: QMEM3_8, description: Four coefficients of quantization table 3}
  - {name: QMEM3_9, byte_offset: 0x134, fieldset: QMEM3_9, description: Four coefficients of quantization table 3}
  - {name: QMEM3_10, byte_offset: 0x138, fieldset: QMEM3_10, description: Four coefficients of quantization table 3}
  - {name: QMEM3_11, byte_offset: 0x13C, fieldset: QMEM3_11, description: Four coefficients of quantization table 3}
  - {name: QMEM3_12, byte_offset: 0x140, fieldset: QMEM3_12, description: Four coefficients of quantization table 3}
  - {name: QMEM3_13, byte_offset: 0x144, fieldset: QMEM3_13, description: Four coefficients of quantization table 3}
  - {name: QMEM3_14, byte_offset: 0x148, fieldset: QMEM3_14, description: Four coefficients of quantization table 3}
  - {name: QMEM3_15, byte_offset: 0x14C, fieldset: QMEM3_15, description: Four coefficients of quantization table 3}
  - {name: HUFFMIN_0, byte_offset: 0x150, fieldset: HUFFMIN_0, description: Part of the decoder's smallest Huffman code for each length}
  - {name: HUFFMIN_1, byte_offset: 0x154, fieldset: HUFFMIN_1, description: Part of the decoder's smallest Huffman code for each length}
  - {name: HUFFMIN_2, byte_offset: 0x158, fieldset: HUFFMIN_2, description: Part of the decoder's smallest Huffman code for each length}
  - {name: HUFFMIN_3, byte_offset: 0x15C, fieldset: HUFFMIN_3, description: Part of the decoder's smallest Huffman code for each length}
  - {name: HUFFMIN_4, byte_offset: 0x160, fieldset: HUFFMIN_4, description: Part of the decoder's smallest Huffman code for each length}
  - {name: HUFFMIN_5, byte_offset: 0x164, fieldset: HUFFMIN_5, description: Part of the decoder's smallest Huffman code for each length}
  - {name: HUFFMIN_6, byte_offset: 0x168, fieldset: HUFFMIN_6, description: Part of the decoder's smallest Huffman code for each length}
  - {name: HUFFMIN_7, byte_offset: 0x16C, fieldset: HUFFMIN_7, description: Part of the decoder's smallest Huffman code for each length}
  - {name: HUFFMIN_8, byte_offset: 0x170, fieldset: HUFFMIN_8, description: Part of the decoder's smallest Huffman code for each length}
  - {name: HUFFMIN_9, byte_offset: 0x174, fieldset: HUFFMIN_9, description: Part of the decoder's smallest Huffman code for each length}
  - {name: HUFFMIN_10, byte_offset: 0x178, fieldset: HUFFMIN_10, description: Part of the decoder's smallest Huffman code for each length}
  - {name: HUFFMIN_11, byte_offset: 0x17C, fieldset: HUFFMIN_11, description: Part of the decoder's smallest Huffman code for each length}
  - {name: HUFFMIN_12, byte_offset: 0x180, fieldset: HUFFMIN_12, description: Part of the decoder's smallest Huffman code for each length}
  - {name: HUFFMIN_13, byte_offset: 0x184, fieldset: HUFFMIN_13, description: Part of the decoder's smallest Huffman code for each length}
  - {name: HUFFMIN_14, byte_offset: 0x188, fieldset: HUFFMIN_14, description: Part of the decoder's smallest Huffman code for each length}
  - {name: HUFFMIN_15, byte_offset: 0x18C, fieldset: HUFFMIN_15, description: Part of the decoder's smallest Huffman code for each length}
  - {name: HUFFBASE0, byte_offset: 0x190, fieldset: HUFFBASE0, description: Part of the decoder's symbol offsets for each code length}
  - {name: HUFFBASE1, byte_offset: 0x194, fieldset: HUFFBASE1, description: Part of the decoder's symbol offsets for each code length}
  - {name: HUFFBASE2, byte_offset: 0x198, fieldset: HUFFBASE2, description: Part of the decoder's symbol offsets for each code length}
  - {name: HUFFBASE3, byte_offset: 0x19C, fieldset: HUFFBASE3, description: Part of the decoder's symbol offsets for each code length}
  - {name: HUFFBASE4, byte_offset: 0x1A0, fieldset: HUFFBASE4, description: Part of the decoder's symbol offsets for each code length}
  - {name: HUFFBASE5, byte_offset: 0x1A4, fieldset: HUFFBASE5, description: Part of the decoder's symbol offsets for each code length}
  - {name: HUFFBASE6, byte_offset: 0x1A8, fieldset: HUFFBASE6, description: Part of the decoder's symbol offsets for each code length}
  - {name: HUFFBASE7, byte_offset: 0x1AC, fieldset: HUFFBASE7, description: Part of the decoder's symbol offsets for each code length}
  - {name: HUFFBASE8, byte_offset: 0x1B0, fieldset: HUFFBASE8, description: Part of the decoder's symbol offsets for each code length}
  - {name: HUFFBASE9, byte_offset: 0x1B4, fieldset: HUFFBASE9, description: Part of the decoder's symbol offsets for each code length}
  - {name: HUFFBASE10, byte_offset: 0x1B8, fieldset: HUFFBASE10, description: Part of the decoder's symbol offsets for each code length}
  - {name: HUFFBASE11, byte_offset: 0x1BC, fieldset: HUFFBASE11, description: Part of the decoder's symbol offsets for each code length}
  - {name: HUFFBASE12, byte_offset: 0x1C0, fieldset: HUFFBASE12, description: Part of the decoder's symbol offsets for each code length}
  - {name: HUFFBASE13, byte_offset: 0x1C4, fieldset: HUFFBASE13, description: Part of the decoder's symbol offsets for each code length}
  - {name: HUFFBASE14, byte_offset: 0x1C8, fieldset: HUFFBASE14, description: Part of the decoder's symbol offsets for each code length}
  - {name: HUFFBASE15, byte_offset: 0x1CC, fieldset: HUFFBASE15, description: Part of the decoder's symbol offsets for each code length}
  - {name: HUFFBASE16, byte_offset: 0x1D0, fieldset: HUFFBASE16, description: Part of the decoder's symbol offsets for each code length}
  - {name: HUFFBASE17, byte_offset: 0x1D4, fieldset: HUFFBASE17, description: Part of the decoder's symbol offsets for each code length}
  - {name: HUFFBASE18, byte_offset: 0x1D8, fieldset: HUFFBASE18, description: Part of the decoder's symbol offsets for each code length}
  - {name: HUFFBASE19, byte_offset: 0x1DC, fieldset: HUFFBASE19, description: Part of the decoder's symbol offsets for each code length}
  - {name: HUFFBASE20, byte_offset: 0x1E0, fieldset: HUFFBASE20, description: Part of the decoder's symbol offsets for each code length}
  - {name: HUFFBASE21, byte_offset: 0x1E4, fieldset: HUFFBASE21, description: Part of the decoder's symbol offsets for each code length}
  - {name: HUFFBASE22, byte_offset: 0x1E8, fieldset: HUFFBASE22, description: Part of the decoder's symbol offsets for each code length}
  - {name: HUFFBASE23, byte_offset: 0x1EC, fieldset: HUFFBASE23, description: Part of the decoder's symbol offsets for each code length}
  - {name: HUFFBASE24, byte_offset: 0x1F0, fieldset: HUFFBASE24, description: Part of the decoder's symbol offsets for each code length}
  - {name: HUFFBASE25, byte_offset: 0x1F4, fieldset: HUFFBASE25, description: Part of the decoder's symbol offsets for each code length}
  - {name: HUFFBASE26, byte_offset: 0x1F8, fieldset: HUFFBASE26, description: Part of the decoder's symbol offsets for each code length}
  - {name: HUFFBASE27, byte_offset: 0x1FC, fieldset: HUFFBASE27, description: Part of the decoder's symbol offsets for each code length}
  - {name: HUFFBASE28, byte_offset: 0x200, fieldset: HUFFBASE28, description: Part of the decoder's symbol offsets for each code length}
  - {name: HUFFBASE29, byte_offset: 0x204, fieldset: HUFFBASE29, description: Part of the decoder's symbol offsets for each code length}
  - {name: HUFFBASE30, byte_offset: 0x208, fieldset: HUFFBASE30, description: Part of the decoder's symbol offsets for each code length}
  - {name: HUFFBASE31, byte_offset: 0x20C, fieldset: HUFFBASE31, description: Part of the decoder's symbol offsets for each code length}
  - {name: HUFFSYMB0, byte_offset: 0x210, fieldset: HUFFSYMB0, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB1, byte_offset: 0x214, fieldset: HUFFSYMB1, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB2, byte_offset: 0x218, fieldset: HUFFSYMB2, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB3, byte_offset: 0x21C, fieldset: HUFFSYMB3, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB4, byte_offset: 0x220, fieldset: HUFFSYMB4, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB5, byte_offset: 0x224, fieldset: HUFFSYMB5, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB6, byte_offset: 0x228, fieldset: HUFFSYMB6, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB7, byte_offset: 0x22C, fieldset: HUFFSYMB7, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB8, byte_offset: 0x230, fieldset: HUFFSYMB8, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB9, byte_offset: 0x234, fieldset: HUFFSYMB9, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB10, byte_offset: 0x238, fieldset: HUFFSYMB10, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB11, byte_offset: 0x23C, fieldset: HUFFSYMB11, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB12, byte_offset: 0x240, fieldset: HUFFSYMB12, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB13, byte_offset: 0x244, fieldset: HUFFSYMB13, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB14, byte_offset: 0x248, fieldset: HUFFSYMB14, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB15, byte_offset: 0x24C, fieldset: HUFFSYMB15, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB16, byte_offset: 0x250, fieldset: HUFFSYMB16, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB17, byte_offset: 0x254, fieldset: HUFFSYMB17, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB18, byte_offset: 0x258, fieldset: HUFFSYMB18, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB19, byte_offset: 0x25C, fieldset: HUFFSYMB19, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB20, byte_offset: 0x260, fieldset: HUFFSYMB20, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB21, byte_offset: 0x264, fieldset: HUFFSYMB21, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB22, byte_offset: 0x268, fieldset: HUFFSYMB22, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB23, byte_offset: 0x26C, fieldset: HUFFSYMB23, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB24, byte_offset: 0x270, fieldset: HUFFSYMB24, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB25, byte_offset: 0x274, fieldset: HUFFSYMB25, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB26, byte_offset: 0x278, fieldset: HUFFSYMB26, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB27, byte_offset: 0x27C, fieldset: HUFFSYMB27, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB28, byte_offset: 0x280, fieldset: HUFFSYMB28, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB29, byte_offset: 0x284, fieldset: HUFFSYMB29, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB30, byte_offset: 0x288, fieldset: HUFFSYMB30, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB31, byte_offset: 0x28C, fieldset: HUFFSYMB31, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB32, byte_offset: 0x290, fieldset: HUFFSYMB32, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB33, byte_offset: 0x294, fieldset: HUFFSYMB33, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB34, byte_offset: 0x298, fieldset: HUFFSYMB34, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB35, byte_offset: 0x29C, fieldset: HUFFSYMB35, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB36, byte_offset: 0x2A0, fieldset: HUFFSYMB36, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB37, byte_offset: 0x2A4, fieldset: HUFFSYMB37, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB38, byte_offset: 0x2A8, fieldset: HUFFSYMB38, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB39, byte_offset: 0x2AC, fieldset: HUFFSYMB39, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB40, byte_offset: 0x2B0, fieldset: HUFFSYMB40, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB41, byte_offset: 0x2B4, fieldset: HUFFSYMB41, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB42, byte_offset: 0x2B8, fieldset: HUFFSYMB42, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB43, byte_offset: 0x2BC, fieldset: HUFFSYMB43, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB44, byte_offset: 0x2C0, fieldset: HUFFSYMB44, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB45, byte_offset: 0x2C4, fieldset: HUFFSYMB45, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB46, byte_offset: 0x2C8, fieldset: HUFFSYMB46, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB47, byte_offset: 0x2CC, fieldset: HUFFSYMB47, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB48, byte_offset: 0x2D0, fieldset: HUFFSYMB48, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB49, byte_offset: 0x2D4, fieldset: HUFFSYMB49, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB50, byte_offset: 0x2D8, fieldset: HUFFSYMB50, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB51, byte_offset: 0x2DC, fieldset: HUFFSYMB51, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB52, byte_offset: 0x2E0, fieldset: HUFFSYMB52, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB53, byte_offset: 0x2E4, fieldset: HUFFSYMB53, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB54, byte_offset: 0x2E8, fieldset: HUFFSYMB54, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB55, byte_offset: 0x2EC, fieldset: HUFFSYMB55, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB56, byte_offset: 0x2F0, fieldset: HUFFSYMB56, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB57, byte_offset: 0x2F4, fieldset: HUFFSYMB57, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB58, byte_offset: 0x2F8, fieldset: HUFFSYMB58, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB59, byte_offset: 0x2FC, fieldset: HUFFSYMB59, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB60, byte_offset: 0x300, fieldset: HUFFSYMB60, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB61, byte_offset: 0x304, fieldset: HUFFSYMB61, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB62, byte_offset: 0x308, fieldset: HUFFSYMB62, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB63, byte_offset: 0x30C, fieldset: HUFFSYMB63, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB64, byte_offset: 0x310, fieldset: HUFFSYMB64, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB65, byte_offset: 0x314, fieldset: HUFFSYMB65, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB66, byte_offset: 0x318, fieldset: HUFFSYMB66, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB67, byte_offset: 0x31C, fieldset: HUFFSYMB67, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB68, byte_offset: 0x320, fieldset: HUFFSYMB68, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB69, byte_offset: 0x324, fieldset: HUFFSYMB69, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB70, byte_offset: 0x328, fieldset: HUFFSYMB70, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB71, byte_offset: 0x32C, fieldset: HUFFSYMB71, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB72, byte_offset: 0x330, fieldset: HUFFSYMB72, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB73, byte_offset: 0x334, fieldset: HUFFSYMB73, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB74, byte_offset: 0x338, fieldset: HUFFSYMB74, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB75, byte_offset: 0x33C, fieldset: HUFFSYMB75, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB76, byte_offset: 0x340, fieldset: HUFFSYMB76, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB77, byte_offset: 0x344, fieldset: HUFFSYMB77, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB78, byte_offset: 0x348, fieldset: HUFFSYMB78, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB79, byte_offset: 0x34C, fieldset: HUFFSYMB79, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB80, byte_offset: 0x350, fieldset: HUFFSYMB80, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB81, byte_offset: 0x354, fieldset: HUFFSYMB81, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB82, byte_offset: 0x358, fieldset: HUFFSYMB82, description: Part of the decoder's list of Huffman symbols}
  - {name: HUFFSYMB83, byte_offset: 0x35C, fieldset: HUFFSYMB83, description: Part of the decoder's list of Huffman symbols}
  - {name: DHTMEM0, byte_offset: 0x360, fieldset: DHTMEM0, obsolete: "Use DHTMEM[0].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM, byte_offset: 0x360, array: {len: 103, stride: 4}, description: The Huffman tables written into generated headers}
  - {name: DHTMEM2, byte_offset: 0x364, fieldset: DHTMEM2, obsolete: "Use DHTMEM[1].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM3, byte_offset: 0x368, fieldset: DHTMEM3, obsolete: "Use DHTMEM[2].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM4, byte_offset: 0x36C, fieldset: DHTMEM4, obsolete: "Use DHTMEM[3].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM5, byte_offset: 0x370, fieldset: DHTMEM5, obsolete: "Use DHTMEM[4].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM6, byte_offset: 0x374, fieldset: DHTMEM6, obsolete: "Use DHTMEM[5].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM7, byte_offset: 0x378, fieldset: DHTMEM7, obsolete: "Use DHTMEM[6].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM8, byte_offset: 0x37C, fieldset: DHTMEM8, obsolete: "Use DHTMEM[7].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM9, byte_offset: 0x380, fieldset: DHTMEM9, obsolete: "Use DHTMEM[8].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM10, byte_offset: 0x384, fieldset: DHTMEM10, obsolete: "Use DHTMEM[9].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM11, byte_offset: 0x388, fieldset: DHTMEM11, obsolete: "Use DHTMEM[10].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM12, byte_offset: 0x38C, fieldset: DHTMEM12, obsolete: "Use DHTMEM[11].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM13, byte_offset: 0x390, fieldset: DHTMEM13, obsolete: "Use DHTMEM[12].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM14, byte_offset: 0x394, fieldset: DHTMEM14, obsolete: "Use DHTMEM[13].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM15, byte_offset: 0x398, fieldset: DHTMEM15, obsolete: "Use DHTMEM[14].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM16, byte_offset: 0x39C, fieldset: DHTMEM16, obsolete: "Use DHTMEM[15].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM17, byte_offset: 0x3A0, fieldset: DHTMEM17, obsolete: "Use DHTMEM[16].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM18, byte_offset: 0x3A4, fieldset: DHTMEM18, obsolete: "Use DHTMEM[17].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM19, byte_offset: 0x3A8, fieldset: DHTMEM19, obsolete: "Use DHTMEM[18].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM20, byte_offset: 0x3AC, fieldset: DHTMEM20, obsolete: "Use DHTMEM[19].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM21, byte_offset: 0x3B0, fieldset: DHTMEM21, obsolete: "Use DHTMEM[20].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM22, byte_offset: 0x3B4, fieldset: DHTMEM22, obsolete: "Use DHTMEM[21].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM23, byte_offset: 0x3B8, fieldset: DHTMEM23, obsolete: "Use DHTMEM[22].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM24, byte_offset: 0x3BC, fieldset: DHTMEM24, obsolete: "Use DHTMEM[23].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM25, byte_offset: 0x3C0, fieldset: DHTMEM25, obsolete: "Use DHTMEM[24].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM26, byte_offset: 0x3C4, fieldset: DHTMEM26, obsolete: "Use DHTMEM[25].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM27, byte_offset: 0x3C8, fieldset: DHTMEM27, obsolete: "Use DHTMEM[26].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM28, byte_offset: 0x3CC, fieldset: DHTMEM28, obsolete: "Use DHTMEM[27].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM29, byte_offset: 0x3D0, fieldset: DHTMEM29, obsolete: "Use DHTMEM[28].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM30, byte_offset: 0x3D4, fieldset: DHTMEM30, obsolete: "Use DHTMEM[29].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM31, byte_offset: 0x3D8, fieldset: DHTMEM31, obsolete: "Use DHTMEM[30].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM32, byte_offset: 0x3DC, fieldset: DHTMEM32, obsolete: "Use DHTMEM[31].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM33, byte_offset: 0x3E0, fieldset: DHTMEM33, obsolete: "Use DHTMEM[32].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM34, byte_offset: 0x3E4, fieldset: DHTMEM34, obsolete: "Use DHTMEM[33].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM35, byte_offset: 0x3E8, fieldset: DHTMEM35, obsolete: "Use DHTMEM[34].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM36, byte_offset: 0x3EC, fieldset: DHTMEM36, obsolete: "Use DHTMEM[35].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM37, byte_offset: 0x3F0, fieldset: DHTMEM37, obsolete: "Use DHTMEM[36].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM38, byte_offset: 0x3F4, fieldset: DHTMEM38, obsolete: "Use DHTMEM[37].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM39, byte_offset: 0x3F8, fieldset: DHTMEM39, obsolete: "Use DHTMEM[38].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM40, byte_offset: 0x3FC, fieldset: DHTMEM40, obsolete: "Use DHTMEM[39].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM41, byte_offset: 0x400, fieldset: DHTMEM41, obsolete: "Use DHTMEM[40].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM42, byte_offset: 0x404, fieldset: DHTMEM42, obsolete: "Use DHTMEM[41].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM43, byte_offset: 0x408, fieldset: DHTMEM43, obsolete: "Use DHTMEM[42].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM44, byte_offset: 0x40C, fieldset: DHTMEM44, obsolete: "Use DHTMEM[43].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM45, byte_offset: 0x410, fieldset: DHTMEM45, obsolete: "Use DHTMEM[44].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM46, byte_offset: 0x414, fieldset: DHTMEM46, obsolete: "Use DHTMEM[45].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM47, byte_offset: 0x418, fieldset: DHTMEM47, obsolete: "Use DHTMEM[46].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM48, byte_offset: 0x41C, fieldset: DHTMEM48, obsolete: "Use DHTMEM[47].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM49, byte_offset: 0x420, fieldset: DHTMEM49, obsolete: "Use DHTMEM[48].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM50, byte_offset: 0x424, fieldset: DHTMEM50, obsolete: "Use DHTMEM[49].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM51, byte_offset: 0x428, fieldset: DHTMEM51, obsolete: "Use DHTMEM[50].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM52, byte_offset: 0x42C, fieldset: DHTMEM52, obsolete: "Use DHTMEM[51].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM53, byte_offset: 0x430, fieldset: DHTMEM53, obsolete: "Use DHTMEM[52].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM54, byte_offset: 0x434, fieldset: DHTMEM54, obsolete: "Use DHTMEM[53].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM55, byte_offset: 0x438, fieldset: DHTMEM55, obsolete: "Use DHTMEM[54].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM56, byte_offset: 0x43C, fieldset: DHTMEM56, obsolete: "Use DHTMEM[55].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM57, byte_offset: 0x440, fieldset: DHTMEM57, obsolete: "Use DHTMEM[56].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM58, byte_offset: 0x444, fieldset: DHTMEM58, obsolete: "Use DHTMEM[57].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM59, byte_offset: 0x448, fieldset: DHTMEM59, obsolete: "Use DHTMEM[58].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM60, byte_offset: 0x44C, fieldset: DHTMEM60, obsolete: "Use DHTMEM[59].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM61, byte_offset: 0x450, fieldset: DHTMEM61, obsolete: "Use DHTMEM[60].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM62, byte_offset: 0x454, fieldset: DHTMEM62, obsolete: "Use DHTMEM[61].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM63, byte_offset: 0x458, fieldset: DHTMEM63, obsolete: "Use DHTMEM[62].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM64, byte_offset: 0x45C, fieldset: DHTMEM64, obsolete: "Use DHTMEM[63].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM65, byte_offset: 0x460, fieldset: DHTMEM65, obsolete: "Use DHTMEM[64].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM66, byte_offset: 0x464, fieldset: DHTMEM66, obsolete: "Use DHTMEM[65].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM67, byte_offset: 0x468, fieldset: DHTMEM67, obsolete: "Use DHTMEM[66].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM68, byte_offset: 0x46C, fieldset: DHTMEM68, obsolete: "Use DHTMEM[67].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM69, byte_offset: 0x470, fieldset: DHTMEM69, obsolete: "Use DHTMEM[68].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM70, byte_offset: 0x474, fieldset: DHTMEM70, obsolete: "Use DHTMEM[69].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM71, byte_offset: 0x478, fieldset: DHTMEM71, obsolete: "Use DHTMEM[70].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM72, byte_offset: 0x47C, fieldset: DHTMEM72, obsolete: "Use DHTMEM[71].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM73, byte_offset: 0x480, fieldset: DHTMEM73, obsolete: "Use DHTMEM[72].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM74, byte_offset: 0x484, fieldset: DHTMEM74, obsolete: "Use DHTMEM[73].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM75, byte_offset: 0x488, fieldset: DHTMEM75, obsolete: "Use DHTMEM[74].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM76, byte_offset: 0x48C, fieldset: DHTMEM76, obsolete: "Use DHTMEM[75].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM77, byte_offset: 0x490, fieldset: DHTMEM77, obsolete: "Use DHTMEM[76].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM78, byte_offset: 0x494, fieldset: DHTMEM78, obsolete: "Use DHTMEM[77].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM79, byte_offset: 0x498, fieldset: DHTMEM79, obsolete: "Use DHTMEM[78].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM80, byte_offset: 0x49C, fieldset: DHTMEM80, obsolete: "Use DHTMEM[79].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM81, byte_offset: 0x4A0, fieldset: DHTMEM81, obsolete: "Use DHTMEM[80].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM82, byte_offset: 0x4A4, fieldset: DHTMEM82, obsolete: "Use DHTMEM[81].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM83, byte_offset: 0x4A8, fieldset: DHTMEM83, obsolete: "Use DHTMEM[82].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM84, byte_offset: 0x4AC, fieldset: DHTMEM84, obsolete: "Use DHTMEM[83].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM85, byte_offset: 0x4B0, fieldset: DHTMEM85, obsolete: "Use DHTMEM[84].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM86, byte_offset: 0x4B4, fieldset: DHTMEM86, obsolete: "Use DHTMEM[85].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM87, byte_offset: 0x4B8, fieldset: DHTMEM87, obsolete: "Use DHTMEM[86].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM88, byte_offset: 0x4BC, fieldset: DHTMEM88, obsolete: "Use DHTMEM[87].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM89, byte_offset: 0x4C0, fieldset: DHTMEM89, obsolete: "Use DHTMEM[88].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM90, byte_offset: 0x4C4, fieldset: DHTMEM90, obsolete: "Use DHTMEM[89].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM91, byte_offset: 0x4C8, fieldset: DHTMEM91, obsolete: "Use DHTMEM[90].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM92, byte_offset: 0x4CC, fieldset: DHTMEM92, obsolete: "Use DHTMEM[91].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM93, byte_offset: 0x4D0, fieldset: DHTMEM93, obsolete: "Use DHTMEM[92].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM94, byte_offset: 0x4D4, fieldset: DHTMEM94, obsolete: "Use DHTMEM[93].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM95, byte_offset: 0x4D8, fieldset: DHTMEM95, obsolete: "Use DHTMEM[94].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM96, byte_offset: 0x4DC, fieldset: DHTMEM96, obsolete: "Use DHTMEM[95].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM97, byte_offset: 0x4E0, fieldset: DHTMEM97, obsolete: "Use DHTMEM[96].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM98, byte_offset: 0x4E4, fieldset: DHTMEM98, obsolete: "Use DHTMEM[97].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM99, byte_offset: 0x4E8, fieldset: DHTMEM99, obsolete: "Use DHTMEM[98].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM100, byte_offset: 0x4EC, fieldset: DHTMEM100, obsolete: "Use DHTMEM[99].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM101, byte_offset: 0x4F0, fieldset: DHTMEM101, obsolete: "Use DHTMEM[100].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM102, byte_offset: 0x4F4, fieldset: DHTMEM102, obsolete: "Use DHTMEM[101].", description: Part of the Huffman tables written into generated headers}
  - {name: DHTMEM103, byte_offset: 0x4F8, fieldset: DHTMEM103, obsolete: "Use DHTMEM[102].", description: Part of the Huffman tables written into generated headers}
  - {name: HUFFENC_AC0_0, byte_offset: 0x500, fieldset: HUFFENC_AC0_0, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_1, byte_offset: 0x504, fieldset: HUFFENC_AC0_1, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_2, byte_offset: 0x508, fieldset: HUFFENC_AC0_2, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_3, byte_offset: 0x50C, fieldset: HUFFENC_AC0_3, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_4, byte_offset: 0x510, fieldset: HUFFENC_AC0_4, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_5, byte_offset: 0x514, fieldset: HUFFENC_AC0_5, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_6, byte_offset: 0x518, fieldset: HUFFENC_AC0_6, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_7, byte_offset: 0x51C, fieldset: HUFFENC_AC0_7, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_8, byte_offset: 0x520, fieldset: HUFFENC_AC0_8, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_9, byte_offset: 0x524, fieldset: HUFFENC_AC0_9, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_10, byte_offset: 0x528, fieldset: HUFFENC_AC0_10, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_11, byte_offset: 0x52C, fieldset: HUFFENC_AC0_11, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_12, byte_offset: 0x530, fieldset: HUFFENC_AC0_12, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_13, byte_offset: 0x534, fieldset: HUFFENC_AC0_13, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_14, byte_offset: 0x538, fieldset: HUFFENC_AC0_14, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_15, byte_offset: 0x53C, fieldset: HUFFENC_AC0_15, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_16, byte_offset: 0x540, fieldset: HUFFENC_AC0_16, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_17, byte_offset: 0x544, fieldset: HUFFENC_AC0_17, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_18, byte_offset: 0x548, fieldset: HUFFENC_AC0_18, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_19, byte_offset: 0x54C, fieldset: HUFFENC_AC0_19, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_20, byte_offset: 0x550, fieldset: HUFFENC_AC0_20, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_21, byte_offset: 0x554, fieldset: HUFFENC_AC0_21, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_22, byte_offset: 0x558, fieldset: HUFFENC_AC0_22, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_23, byte_offset: 0x55C, fieldset: HUFFENC_AC0_23, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_24, byte_offset: 0x560, fieldset: HUFFENC_AC0_24, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_25, byte_offset: 0x564, fieldset: HUFFENC_AC0_25, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_26, byte_offset: 0x568, fieldset: HUFFENC_AC0_26, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_27, byte_offset: 0x56C, fieldset: HUFFENC_AC0_27, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_28, byte_offset: 0x570, fieldset: HUFFENC_AC0_28, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_29, byte_offset: 0x574, fieldset: HUFFENC_AC0_29, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_30, byte_offset: 0x578, fieldset: HUFFENC_AC0_30, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_31, byte_offset: 0x57C, fieldset: HUFFENC_AC0_31, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_32, byte_offset: 0x580, fieldset: HUFFENC_AC0_32, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_33, byte_offset: 0x584, fieldset: HUFFENC_AC0_33, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_34, byte_offset: 0x588, fieldset: HUFFENC_AC0_34, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_35, byte_offset: 0x58C, fieldset: HUFFENC_AC0_35, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_36, byte_offset: 0x590, fieldset: HUFFENC_AC0_36, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_37, byte_offset: 0x594, fieldset: HUFFENC_AC0_37, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_38, byte_offset: 0x598, fieldset: HUFFENC_AC0_38, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_39, byte_offset: 0x59C, fieldset: HUFFENC_AC0_39, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_40, byte_offset: 0x5A0, fieldset: HUFFENC_AC0_40, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_41, byte_offset: 0x5A4, fieldset: HUFFENC_AC0_41, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_42, byte_offset: 0x5A8, fieldset: HUFFENC_AC0_42, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_43, byte_offset: 0x5AC, fieldset: HUFFENC_AC0_43, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_44, byte_offset: 0x5B0, fieldset: HUFFENC_AC0_44, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_45, byte_offset: 0x5B4, fieldset: HUFFENC_AC0_45, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_46, byte_offset: 0x5B8, fieldset: HUFFENC_AC0_46, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_47, byte_offset: 0x5BC, fieldset: HUFFENC_AC0_47, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_48, byte_offset: 0x5C0, fieldset: HUFFENC_AC0_48, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_49, byte_offset: 0x5C4, fieldset: HUFFENC_AC0_49, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_50, byte_offset: 0x5C8, fieldset: HUFFENC_AC0_50, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_51, byte_offset: 0x5CC, fieldset: HUFFENC_AC0_51, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_52, byte_offset: 0x5D0, fieldset: HUFFENC_AC0_52, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_53, byte_offset: 0x5D4, fieldset: HUFFENC_AC0_53, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_54, byte_offset: 0x5D8, fieldset: HUFFENC_AC0_54, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_55, byte_offset: 0x5DC, fieldset: HUFFENC_AC0_55, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_56, byte_offset: 0x5E0, fieldset: HUFFENC_AC0_56, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_57, byte_offset: 0x5E4, fieldset: HUFFENC_AC0_57, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_58, byte_offset: 0x5E8, fieldset: HUFFENC_AC0_58, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_59, byte_offset: 0x5EC, fieldset: HUFFENC_AC0_59, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_60, byte_offset: 0x5F0, fieldset: HUFFENC_AC0_60, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_61, byte_offset: 0x5F4, fieldset: HUFFENC_AC0_61, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_62, byte_offset: 0x5F8, fieldset: HUFFENC_AC0_62, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_63, byte_offset: 0x5FC, fieldset: HUFFENC_AC0_63, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_64, byte_offset: 0x600, fieldset: HUFFENC_AC0_64, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_65, byte_offset: 0x604, fieldset: HUFFENC_AC0_65, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_66, byte_offset: 0x608, fieldset: HUFFENC_AC0_66, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_67, byte_offset: 0x60C, fieldset: HUFFENC_AC0_67, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_68, byte_offset: 0x610, fieldset: HUFFENC_AC0_68, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_69, byte_offset: 0x614, fieldset: HUFFENC_AC0_69, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_70, byte_offset: 0x618, fieldset: HUFFENC_AC0_70, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_71, byte_offset: 0x61C, fieldset: HUFFENC_AC0_71, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_72, byte_offset: 0x620, fieldset: HUFFENC_AC0_72, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_73, byte_offset: 0x624, fieldset: HUFFENC_AC0_73, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_74, byte_offset: 0x628, fieldset: HUFFENC_AC0_74, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_75, byte_offset: 0x62C, fieldset: HUFFENC_AC0_75, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_76, byte_offset: 0x630, fieldset: HUFFENC_AC0_76, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_77, byte_offset: 0x634, fieldset: HUFFENC_AC0_77, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_78, byte_offset: 0x638, fieldset: HUFFENC_AC0_78, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_79, byte_offset: 0x63C, fieldset: HUFFENC_AC0_79, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_80, byte_offset: 0x640, fieldset: HUFFENC_AC0_80, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_81, byte_offset: 0x644, fieldset: HUFFENC_AC0_81, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_82, byte_offset: 0x648, fieldset: HUFFENC_AC0_82, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_83, byte_offset: 0x64C, fieldset: HUFFENC_AC0_83, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_84, byte_offset: 0x650, fieldset: HUFFENC_AC0_84, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_85, byte_offset: 0x654, fieldset: HUFFENC_AC0_85, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_86, byte_offset: 0x658, fieldset: HUFFENC_AC0_86, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC0_87, byte_offset: 0x65C, fieldset: HUFFENC_AC0_87, description: Two codes that the encoder uses for AC table 0}
  - {name: HUFFENC_AC1_0, byte_offset: 0x660, fieldset: HUFFENC_AC1_0, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_1, byte_offset: 0x664, fieldset: HUFFENC_AC1_1, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_2, byte_offset: 0x668, fieldset: HUFFENC_AC1_2, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_3, byte_offset: 0x66C, fieldset: HUFFENC_AC1_3, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_4, byte_offset: 0x670, fieldset: HUFFENC_AC1_4, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_5, byte_offset: 0x674, fieldset: HUFFENC_AC1_5, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_6, byte_offset: 0x678, fieldset: HUFFENC_AC1_6, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_7, byte_offset: 0x67C, fieldset: HUFFENC_AC1_7, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_8, byte_offset: 0x680, fieldset: HUFFENC_AC1_8, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_9, byte_offset: 0x684, fieldset: HUFFENC_AC1_9, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_10, byte_offset: 0x688, fieldset: HUFFENC_AC1_10, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_11, byte_offset: 0x68C, fieldset: HUFFENC_AC1_11, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_12, byte_offset: 0x690, fieldset: HUFFENC_AC1_12, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_13, byte_offset: 0x694, fieldset: HUFFENC_AC1_13, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_14, byte_offset: 0x698, fieldset: HUFFENC_AC1_14, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_15, byte_offset: 0x69C, fieldset: HUFFENC_AC1_15, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_16, byte_offset: 0x6A0, fieldset: HUFFENC_AC1_16, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_17, byte_offset: 0x6A4, fieldset: HUFFENC_AC1_17, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_18, byte_offset: 0x6A8, fieldset: HUFFENC_AC1_18, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_19, byte_offset: 0x6AC, fieldset: HUFFENC_AC1_19, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_20, byte_offset: 0x6B0, fieldset: HUFFENC_AC1_20, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_21, byte_offset: 0x6B4, fieldset: HUFFENC_AC1_21, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_22, byte_offset: 0x6B8, fieldset: HUFFENC_AC1_22, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_23, byte_offset: 0x6BC, fieldset: HUFFENC_AC1_23, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_24, byte_offset: 0x6C0, fieldset: HUFFENC_AC1_24, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_25, byte_offset: 0x6C4, fieldset: HUFFENC_AC1_25, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_26, byte_offset: 0x6C8, fieldset: HUFFENC_AC1_26, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_27, byte_offset: 0x6CC, fieldset: HUFFENC_AC1_27, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_28, byte_offset: 0x6D0, fieldset: HUFFENC_AC1_28, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_29, byte_offset: 0x6D4, fieldset: HUFFENC_AC1_29, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_30, byte_offset: 0x6D8, fieldset: HUFFENC_AC1_30, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_31, byte_offset: 0x6DC, fieldset: HUFFENC_AC1_31, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_32, byte_offset: 0x6E0, fieldset: HUFFENC_AC1_32, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_33, byte_offset: 0x6E4, fieldset: HUFFENC_AC1_33, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_34, byte_offset: 0x6E8, fieldset: HUFFENC_AC1_34, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_35, byte_offset: 0x6EC, fieldset: HUFFENC_AC1_35, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_36, byte_offset: 0x6F0, fieldset: HUFFENC_AC1_36, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_37, byte_offset: 0x6F4, fieldset: HUFFENC_AC1_37, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_38, byte_offset: 0x6F8, fieldset: HUFFENC_AC1_38, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_39, byte_offset: 0x6FC, fieldset: HUFFENC_AC1_39, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_40, byte_offset: 0x700, fieldset: HUFFENC_AC1_40, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_41, byte_offset: 0x704, fieldset: HUFFENC_AC1_41, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_42, byte_offset: 0x708, fieldset: HUFFENC_AC1_42, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_43, byte_offset: 0x70C, fieldset: HUFFENC_AC1_43, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_44, byte_offset: 0x710, fieldset: HUFFENC_AC1_44, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_45, byte_offset: 0x714, fieldset: HUFFENC_AC1_45, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_46, byte_offset: 0x718, fieldset: HUFFENC_AC1_46, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_47, byte_offset: 0x71C, fieldset: HUFFENC_AC1_47, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_48, byte_offset: 0x720, fieldset: HUFFENC_AC1_48, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_49, byte_offset: 0x724, fieldset: HUFFENC_AC1_49, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_50, byte_offset: 0x728, fieldset: HUFFENC_AC1_50, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_51, byte_offset: 0x72C, fieldset: HUFFENC_AC1_51, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_52, byte_offset: 0x730, fieldset: HUFFENC_AC1_52, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_53, byte_offset: 0x734, fieldset: HUFFENC_AC1_53, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_54, byte_offset: 0x738, fieldset: HUFFENC_AC1_54, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_55, byte_offset: 0x73C, fieldset: HUFFENC_AC1_55, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_56, byte_offset: 0x740, fieldset: HUFFENC_AC1_56, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_57, byte_offset: 0x744, fieldset: HUFFENC_AC1_57, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_58, byte_offset: 0x748, fieldset: HUFFENC_AC1_58, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_59, byte_offset: 0x74C, fieldset: HUFFENC_AC1_59, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_60, byte_offset: 0x750, fieldset: HUFFENC_AC1_60, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_61, byte_offset: 0x754, fieldset: HUFFENC_AC1_61, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_62, byte_offset: 0x758, fieldset: HUFFENC_AC1_62, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_63, byte_offset: 0x75C, fieldset: HUFFENC_AC1_63, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_64, byte_offset: 0x760, fieldset: HUFFENC_AC1_64, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_65, byte_offset: 0x764, fieldset: HUFFENC_AC1_65, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_66, byte_offset: 0x768, fieldset: HUFFENC_AC1_66, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_67, byte_offset: 0x76C, fieldset: HUFFENC_AC1_67, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_68, byte_offset: 0x770, fieldset: HUFFENC_AC1_68, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_69, byte_offset: 0x774, fieldset: HUFFENC_AC1_69, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_70, byte_offset: 0x778, fieldset: HUFFENC_AC1_70, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_71, byte_offset: 0x77C, fieldset: HUFFENC_AC1_71, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_72, byte_offset: 0x780, fieldset: HUFFENC_AC1_72, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_73, byte_offset: 0x784, fieldset: HUFFENC_AC1_73, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_74, byte_offset: 0x788, fieldset: HUFFENC_AC1_74, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_75, byte_offset: 0x78C, fieldset: HUFFENC_AC1_75, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_76, byte_offset: 0x790, fieldset: HUFFENC_AC1_76, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_77, byte_offset: 0x794, fieldset: HUFFENC_AC1_77, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_78, byte_offset: 0x798, fieldset: HUFFENC_AC1_78, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_79, byte_offset: 0x79C, fieldset: HUFFENC_AC1_79, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_80, byte_offset: 0x7A0, fieldset: HUFFENC_AC1_80, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_81, byte_offset: 0x7A4, fieldset: HUFFENC_AC1_81, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_82, byte_offset: 0x7A8, fieldset: HUFFENC_AC1_82, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_83, byte_offset: 0x7AC, fieldset: HUFFENC_AC1_83, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_84, byte_offset: 0x7B0, fieldset: HUFFENC_AC1_84, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_85, byte_offset: 0x7B4, fieldset: HUFFENC_AC1_85, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_86, byte_offset: 0x7B8, fieldset: HUFFENC_AC1_86, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_AC1_87, byte_offset: 0x7BC, fieldset: HUFFENC_AC1_87, description: Two codes that the encoder uses for AC table 1}
  - {name: HUFFENC_DC0_0, byte_offset: 0x7C0, fieldset: HUFFENC_DC0_0, description: Two codes that the encoder uses for DC table 0}
  - {name: HUFFENC_DC0_1, byte_offset: 0x7C4, fieldset: HUFFENC_DC0_1, description: Two codes that the encoder uses for DC table 0}
  - {name: HUFFENC_DC0_2, byte_offset: 0x7C8, fieldset: HUFFENC_DC0_2, description: Two codes that the encoder uses for DC table 0}
  - {name: HUFFENC_DC0_3, byte_offset: 0x7CC, fieldset: HUFFENC_DC0_3, description: Two codes that the encoder uses for DC table 0}
  - {name: HUFFENC_DC0_4, byte_offset: 0x7D0, fieldset: HUFFENC_DC0_4, description: Two codes that the encoder uses for DC table 0}
  - {name: HUFFENC_DC0_5, byte_offset: 0x7D4, fieldset: HUFFENC_DC0_5, description: Two codes that the encoder uses for DC table 0}
  - {name: HUFFENC_DC0_6, byte_offset: 0x7D8, fieldset: HUFFENC_DC0_6, description: Two codes that the encoder uses for DC table 0}
  - {name: HUFFENC_DC0_7, byte_offset: 0x7DC, fieldset: HUFFENC_DC0_7, description: Two codes that the encoder uses for DC table 0}
  - {name: HUFFENC_DC1_0, byte_offset: 0x7E0, fieldset: HUFFENC_DC1_0, description: Two codes that the encoder uses for DC table 1}
  - {name: HUFFENC_DC1_1, byte_offset: 0x7E4, fieldset: HUFFENC_DC1_1, description: Two codes that the encoder uses for DC table 1}
  - {name: HUFFENC_DC1_2, byte_offset: 0x7E8, fieldset: HUFFENC_DC1_2, description: Two codes that the encoder uses for DC table 1}
  - {name: HUFFENC_DC1_3, byte_offset: 0x7EC, fieldset: HUFFENC_DC1_3, description: Two codes that the encoder uses for DC table 1}
  - {name: HUFFENC_DC1_4, byte_offset: 0x7F0, fieldset: HUFFENC_DC1_4, description: Two codes that the encoder uses for DC table 1}
  - {name: HUFFENC_DC1_5, byte_offset: 0x7F4, fieldset: HUFFENC_DC1_5, description: Two codes that the encoder uses for DC table 1}
  - {name: HUFFENC_DC1_6, byte_offset: 0x7F8, fieldset: HUFFENC_DC1_6, description: Two codes that the encoder uses for DC table 1}
  - {name: HUFFENC_DC1_7, byte_offset: 0x7FC, fieldset: HUFFENC_DC1_7, description: Two codes that the encoder uses for DC table 1}
fieldset/DHTMEM0:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM10:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM100:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM101:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM102:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM103:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM11:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM12:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM13:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM14:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM15:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM16:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM17:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM18:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM19:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM2:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM20:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM21:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM22:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM23:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM24:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM25:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM26:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM27:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM28:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM29:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM3:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM30:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM31:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM32:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM33:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM34:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM35:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM36:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM37:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM38:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM39:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM4:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM40:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM41:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM42:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM43:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM44:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM45:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM46:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM47:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM48:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM49:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM5:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM50:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM51:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM52:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM53:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM54:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM55:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM56:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM57:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM58:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM59:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM6:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM60:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM61:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM62:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM63:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM64:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM65:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM66:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM67:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM68:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM69:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM7:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM70:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM71:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM72:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM73:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM74:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM75:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM76:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM77:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM78:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM79:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM8:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM80:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM81:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM82:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM83:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM84:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM85:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM86:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM87:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM88:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM89:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM9:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM90:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM91:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM92:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM93:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM94:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM95:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM96:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM97:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM98:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/DHTMEM99:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFBASE0:
  fields:
  - {name: HuffBase_RAM_0, bit_offset: 0, bit_size: 9}
  - {name: HuffBase_RAM_1, bit_offset: 16, bit_size: 9}
fieldset/HUFFBASE1:
  fields:
  - {name: HuffBase_RAM_0, bit_offset: 0, bit_size: 9}
  - {name: HuffBase_RAM_1, bit_offset: 16, bit_size: 9}
fieldset/HUFFBASE10:
  fields:
  - {name: HuffBase_RAM_0, bit_offset: 0, bit_size: 9}
  - {name: HuffBase_RAM_1, bit_offset: 16, bit_size: 9}
fieldset/HUFFBASE11:
  fields:
  - {name: HuffBase_RAM_0, bit_offset: 0, bit_size: 9}
  - {name: HuffBase_RAM_1, bit_offset: 16, bit_size: 9}
fieldset/HUFFBASE12:
  fields:
  - {name: HuffBase_RAM_0, bit_offset: 0, bit_size: 9}
  - {name: HuffBase_RAM_1, bit_offset: 16, bit_size: 9}
fieldset/HUFFBASE13:
  fields:
  - {name: HuffBase_RAM_0, bit_offset: 0, bit_size: 9}
  - {name: HuffBase_RAM_1, bit_offset: 16, bit_size: 9}
fieldset/HUFFBASE14:
  fields:
  - {name: HuffBase_RAM_0, bit_offset: 0, bit_size: 9}
  - {name: HuffBase_RAM_1, bit_offset: 16, bit_size: 9}
fieldset/HUFFBASE15:
  fields:
  - {name: HuffBase_RAM_0, bit_offset: 0, bit_size: 9}
  - {name: HuffBase_RAM_1, bit_offset: 16, bit_size: 9}
fieldset/HUFFBASE16:
  fields:
  - {name: HuffBase_RAM_0, bit_offset: 0, bit_size: 9}
  - {name: HuffBase_RAM_1, bit_offset: 16, bit_size: 9}
fieldset/HUFFBASE17:
  fields:
  - {name: HuffBase_RAM_0, bit_offset: 0, bit_size: 9}
  - {name: HuffBase_RAM_1, bit_offset: 16, bit_size: 9}
fieldset/HUFFBASE18:
  fields:
  - {name: HuffBase_RAM_0, bit_offset: 0, bit_size: 9}
  - {name: HuffBase_RAM_1, bit_offset: 16, bit_size: 9}
fieldset/HUFFBASE19:
  fields:
  - {name: HuffBase_RAM_0, bit_offset: 0, bit_size: 9}
  - {name: HuffBase_RAM_1, bit_offset: 16, bit_size: 9}
fieldset/HUFFBASE2:
  fields:
  - {name: HuffBase_RAM_0, bit_offset: 0, bit_size: 9}
  - {name: HuffBase_RAM_1, bit_offset: 16, bit_size: 9}
fieldset/HUFFBASE20:
  fields:
  - {name: HuffBase_RAM_0, bit_offset: 0, bit_size: 9}
  - {name: HuffBase_RAM_1, bit_offset: 16, bit_size: 9}
fieldset/HUFFBASE21:
  fields:
  - {name: HuffBase_RAM_0, bit_offset: 0, bit_size: 9}
  - {name: HuffBase_RAM_1, bit_offset: 16, bit_size: 9}
fieldset/HUFFBASE22:
  fields:
  - {name: HuffBase_RAM_0, bit_offset: 0, bit_size: 9}
  - {name: HuffBase_RAM_1, bit_offset: 16, bit_size: 9}
fieldset/HUFFBASE23:
  fields:
  - {name: HuffBase_RAM_0, bit_offset: 0, bit_size: 9}
  - {name: HuffBase_RAM_1, bit_offset: 16, bit_size: 9}
fieldset/HUFFBASE24:
  fields:
  - {name: HuffBase_RAM_0, bit_offset: 0, bit_size: 9}
  - {name: HuffBase_RAM_1, bit_offset: 16, bit_size: 9}
fieldset/HUFFBASE25:
  fields:
  - {name: HuffBase_RAM_0, bit_offset: 0, bit_size: 9}
  - {name: HuffBase_RAM_1, bit_offset: 16, bit_size: 9}
fieldset/HUFFBASE26:
  fields:
  - {name: HuffBase_RAM_0, bit_offset: 0, bit_size: 9}
  - {name: HuffBase_RAM_1, bit_offset: 16, bit_size: 9}
fieldset/HUFFBASE27:
  fields:
  - {name: HuffBase_RAM_0, bit_offset: 0, bit_size: 9}
  - {name: HuffBase_RAM_1, bit_offset: 16, bit_size: 9}
fieldset/HUFFBASE28:
  fields:
  - {name: HuffBase_RAM_0, bit_offset: 0, bit_size: 9}
  - {name: HuffBase_RAM_1, bit_offset: 16, bit_size: 9}
fieldset/HUFFBASE29:
  fields:
  - {name: HuffBase_RAM_0, bit_offset: 0, bit_size: 9}
  - {name: HuffBase_RAM_1, bit_offset: 16, bit_size: 9}
fieldset/HUFFBASE3:
  fields:
  - {name: HuffBase_RAM_0, bit_offset: 0, bit_size: 9}
  - {name: HuffBase_RAM_1, bit_offset: 16, bit_size: 9}
fieldset/HUFFBASE30:
  fields:
  - {name: HuffBase_RAM_0, bit_offset: 0, bit_size: 9}
  - {name: HuffBase_RAM_1, bit_offset: 16, bit_size: 9}
fieldset/HUFFBASE31:
  fields:
  - {name: HuffBase_RAM_0, bit_offset: 0, bit_size: 9}
  - {name: HuffBase_RAM_1, bit_offset: 16, bit_size: 9}
fieldset/HUFFBASE4:
  fields:
  - {name: HuffBase_RAM_0, bit_offset: 0, bit_size: 9}
  - {name: HuffBase_RAM_1, bit_offset: 16, bit_size: 9}
fieldset/HUFFBASE5:
  fields:
  - {name: HuffBase_RAM_0, bit_offset: 0, bit_size: 9}
  - {name: HuffBase_RAM_1, bit_offset: 16, bit_size: 9}
fieldset/HUFFBASE6:
  fields:
  - {name: HuffBase_RAM_0, bit_offset: 0, bit_size: 9}
  - {name: HuffBase_RAM_1, bit_offset: 16, bit_size: 9}
fieldset/HUFFBASE7:
  fields:
  - {name: HuffBase_RAM_0, bit_offset: 0, bit_size: 9}
  - {name: HuffBase_RAM_1, bit_offset: 16, bit_size: 9}
fieldset/HUFFBASE8:
  fields:
  - {name: HuffBase_RAM_0, bit_offset: 0, bit_size: 9}
  - {name: HuffBase_RAM_1, bit_offset: 16, bit_size: 9}
fieldset/HUFFBASE9:
  fields:
  - {name: HuffBase_RAM_0, bit_offset: 0, bit_size: 9}
  - {name: HuffBase_RAM_1, bit_offset: 16, bit_size: 9}
fieldset/HUFFENC_AC0_0:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_1:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_10:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_11:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_12:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_13:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_14:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_15:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_16:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_17:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_18:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_19:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_2:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_20:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_21:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_22:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_23:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_24:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_25:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_26:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_27:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_28:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_29:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_3:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_30:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_31:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_32:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_33:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_34:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_35:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_36:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_37:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_38:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_39:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_4:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_40:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_41:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_42:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_43:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_44:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_45:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_46:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_47:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_48:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_49:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_5:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_50:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_51:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_52:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_53:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_54:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_55:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_56:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_57:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_58:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_59:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_6:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_60:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_61:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_62:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_63:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_64:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_65:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_66:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_67:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_68:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_69:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_7:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_70:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_71:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_72:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_73:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_74:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_75:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_76:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_77:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_78:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_79:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_8:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_80:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_81:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_82:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_83:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_84:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_85:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_86:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_87:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC0_9:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_0:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_1:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_10:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_11:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_12:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_13:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_14:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_15:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_16:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_17:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_18:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_19:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_2:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_20:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_21:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_22:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_23:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_24:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_25:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_26:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_27:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_28:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_29:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_3:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_30:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_31:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_32:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_33:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_34:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_35:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_36:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_37:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_38:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_39:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_4:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_40:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_41:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_42:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_43:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_44:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_45:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_46:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_47:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_48:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_49:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_5:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_50:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_51:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_52:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_53:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_54:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_55:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_56:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_57:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_58:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_59:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_6:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_60:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_61:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_62:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_63:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_64:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_65:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_66:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_67:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_68:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_69:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_7:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_70:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_71:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_72:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_73:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_74:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_75:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_76:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_77:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_78:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_79:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_8:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_80:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_81:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_82:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_83:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_84:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_85:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_86:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_87:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_AC1_9:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_DC0_0:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_DC0_1:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_DC0_2:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_DC0_3:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_DC0_4:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_DC0_5:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_DC0_6:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_DC0_7:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_DC1_0:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_DC1_1:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_DC1_2:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_DC1_3:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_DC1_4:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_DC1_5:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_DC1_6:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFENC_DC1_7:
  fields:
  - {name: DHTMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFMIN_0:
  fields:
  - {name: HuffMin_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFMIN_1:
  fields:
  - {name: HuffMin_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFMIN_10:
  fields:
  - {name: HuffMin_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFMIN_11:
  fields:
  - {name: HuffMin_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFMIN_12:
  fields:
  - {name: HuffMin_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFMIN_13:
  fields:
  - {name: HuffMin_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFMIN_14:
  fields:
  - {name: HuffMin_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFMIN_15:
  fields:
  - {name: HuffMin_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFMIN_2:
  fields:
  - {name: HuffMin_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFMIN_3:
  fields:
  - {name: HuffMin_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFMIN_4:
  fields:
  - {name: HuffMin_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFMIN_5:
  fields:
  - {name: HuffMin_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFMIN_6:
  fields:
  - {name: HuffMin_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFMIN_7:
  fields:
  - {name: HuffMin_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFMIN_8:
  fields:
  - {name: HuffMin_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFMIN_9:
  fields:
  - {name: HuffMin_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB0:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB1:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB10:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB11:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB12:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB13:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB14:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB15:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB16:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB17:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB18:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB19:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB2:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB20:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB21:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB22:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB23:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB24:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB25:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB26:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB27:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB28:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB29:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB3:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB30:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB31:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB32:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB33:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB34:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB35:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB36:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB37:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB38:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB39:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB4:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB40:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB41:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB42:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB43:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB44:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB45:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB46:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB47:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB48:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB49:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB5:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB50:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB51:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB52:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB53:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB54:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB55:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB56:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB57:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB58:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB59:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB6:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB60:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB61:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB62:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB63:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB64:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB65:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB66:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB67:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB68:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB69:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB7:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB70:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB71:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB72:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB73:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB74:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB75:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB76:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB77:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB78:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB79:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB8:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB80:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB81:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB82:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB83:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/HUFFSYMB9:
  fields:
  - {name: HuffSymb_RAM, bit_offset: 0, bit_size: 32}
fieldset/JPEG_CFR:
  fields:
  - {name: CEOCF, bit_offset: 5, bit_size: 1, write_effect: OneToClear}
  - {name: CHPDF, bit_offset: 6, bit_size: 1, write_effect: OneToClear}
fieldset/JPEG_CONFR0:
  fields:
  - {name: START, bit_offset: 0, bit_size: 1}
fieldset/JPEG_CONFR1:
  fields:
  - {name: NF, bit_offset: 0, bit_size: 2}
  - {name: DE, bit_offset: 3, bit_size: 1}
  - {name: COLORSPACE, bit_offset: 4, bit_size: 2}
  - {name: NS, bit_offset: 6, bit_size: 2}
  - {name: HDR, bit_offset: 8, bit_size: 1}
  - {name: YSIZE, bit_offset: 16, bit_size: 16}
fieldset/JPEG_CONFR2:
  fields:
  - {name: NMCU, bit_offset: 0, bit_size: 26}
fieldset/JPEG_CONFR3:
  fields:
  - {name: XSIZE, bit_offset: 16, bit_size: 16}
fieldset/JPEG_CONFR4:
  fields:
  - {name: HD, bit_offset: 0, bit_size: 1}
  - {name: HA, bit_offset: 1, bit_size: 1}
  - {name: QT, bit_offset: 2, bit_size: 2}
  - {name: NB, bit_offset: 4, bit_size: 4}
  - {name: VSF, bit_offset: 8, bit_size: 4}
  - {name: HSF, bit_offset: 12, bit_size: 4}
fieldset/JPEG_CONFR5:
  fields:
  - {name: HD, bit_offset: 0, bit_size: 1}
  - {name: HA, bit_offset: 1, bit_size: 1}
  - {name: QT, bit_offset: 2, bit_size: 2}
  - {name: NB, bit_offset: 4, bit_size: 4}
  - {name: VSF, bit_offset: 8, bit_size: 4}
  - {name: HSF, bit_offset: 12, bit_size: 4}
fieldset/JPEG_CONFR6:
  fields:
  - {name: HD, bit_offset: 0, bit_size: 1}
  - {name: HA, bit_offset: 1, bit_size: 1}
  - {name: QT, bit_offset: 2, bit_size: 2}
  - {name: NB, bit_offset: 4, bit_size: 4}
  - {name: VSF, bit_offset: 8, bit_size: 4}
  - {name: HSF, bit_offset: 12, bit_size: 4}
fieldset/JPEG_CONFR7:
  fields:
  - {name: HD, bit_offset: 0, bit_size: 1}
  - {name: HA, bit_offset: 1, bit_size: 1}
  - {name: QT, bit_offset: 2, bit_size: 2}
  - {name: NB, bit_offset: 4, bit_size: 4}
  - {name: VSF, bit_offset: 8, bit_size: 4}
  - {name: HSF, bit_offset: 12, bit_size: 4}
fieldset/JPEG_CR:
  fields:
  - {name: JCEN, bit_offset: 0, bit_size: 1}
  - {name: IFTIE, bit_offset: 1, bit_size: 1}
  - {name: IFNFIE, bit_offset: 2, bit_size: 1}
  - {name: OFTIE, bit_offset: 3, bit_size: 1}
  - {name: OFNEIE, bit_offset: 4, bit_size: 1}
  - {name: EOCIE, bit_offset: 5, bit_size: 1}
  - {name: HPDIE, bit_offset: 6, bit_size: 1}
  - {name: IDMAEN, bit_offset: 11, bit_size: 1}
  - {name: ODMAEN, bit_offset: 12, bit_size: 1}
  - {name: IFF, bit_offset: 13, bit_size: 1}
  - {name: "OFF", bit_offset: 14, bit_size: 1}
fieldset/JPEG_DIR:
  fields:
  - {name: DATAIN, bit_offset: 0, bit_size: 32}
fieldset/JPEG_DOR:
  fields:
  - {name: DATAOUT, bit_offset: 0, bit_size: 32}
fieldset/JPEG_SR:
  fields:
  - {name: IFTF, bit_offset: 1, bit_size: 1}
  - {name: IFNFF, bit_offset: 2, bit_size: 1}
  - {name: OFTF, bit_offset: 3, bit_size: 1}
  - {name: OFNEF, bit_offset: 4, bit_size: 1}
  - {name: EOCF, bit_offset: 5, bit_size: 1}
  - {name: HPDF, bit_offset: 6, bit_size: 1}
  - {name: COF, bit_offset: 7, bit_size: 1}
fieldset/QMEM0_0:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM0_1:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM0_10:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM0_11:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM0_12:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM0_13:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM0_14:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM0_15:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM0_2:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM0_3:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM0_4:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM0_5:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM0_6:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM0_7:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM0_8:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM0_9:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM1_0:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM1_1:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM1_10:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM1_11:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM1_12:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM1_13:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM1_14:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM1_15:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM1_2:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM1_3:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM1_4:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM1_5:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM1_6:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM1_7:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM1_8:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM1_9:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM2_0:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM2_1:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM2_10:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM2_11:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM2_12:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM2_13:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM2_14:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM2_15:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM2_2:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM2_3:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM2_4:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM2_5:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM2_6:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM2_7:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM2_8:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM2_9:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM3_0:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM3_1:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM3_10:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM3_11:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM3_12:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM3_13:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM3_14:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM3_15:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM3_2:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM3_3:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM3_4:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM3_5:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM3_6:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM3_7:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM3_8:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
fieldset/QMEM3_9:
  fields:
  - {name: QMem_RAM, bit_offset: 0, bit_size: 32}
