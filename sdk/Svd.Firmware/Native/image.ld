/*
 * The build defines svd_flash, svd_data and the ends of the stack and the heap. The stack lies at the bottom of RAM, so
 * that an overflow faults and overwrites nothing. There is no MEMORY command: the build checks the sizes afterwards, to
 * say by how much they are off.
 */
ENTRY(svd_reset)

SECTIONS
{
  /* With what a boot ROM looks for around them. */
  .vectors svd_flash : {
    KEEP(*(.svd_before_vectors))
    KEEP(*(.vectors))
    KEEP(*(.svd_after_vectors))
    /* The build puts a flash configuration field here. */
  }

  .text : { *(.text .text.*) }

  .rodata : {
    *(.rodata .rodata.* .srodata .srodata.*)
    . = ALIGN(4);
    svd_constructors_start = .;
    KEEP(*(SORT(.init_array.*)))
    KEEP(*(.init_array))
    svd_constructors_end = .;
    svd_data_image = .;
  }

  .data svd_data : AT(svd_data_image) {
    svd_data_start = .;
    *(.data .data.* .sdata .sdata.* .RamFunc*)
    . = ALIGN(4);
    svd_data_end = .;
  }

  .bss svd_data_end (NOLOAD) : AT(svd_data_end) {
    *(.bss .bss.* .sbss .sbss.* COMMON)
    . = ALIGN(4);
    svd_zeroed_end = .;
    *(.noinit .noinit.*)
    svd_ram_end = .;
  }

  /DISCARD/ : { *(.ARM.exidx*) *(.ARM.extab*) *(.eh_frame) *(.fini_array*) *(.note*) }
}
