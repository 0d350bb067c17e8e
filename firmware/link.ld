/* The micro:bit has 256K of flash and 16K of RAM. The link defines RAM_SIZE. */
MEMORY {
  FLASH : ORIGIN = 0, LENGTH = 256K
  RAM : ORIGIN = 0x20000000, LENGTH = RAM_SIZE
}
ENTRY(reset)
stack_top = ORIGIN(RAM) + LENGTH(RAM);
SECTIONS {
  .text : { KEEP(*(.vectors)) *(.text* .rodata*) } >FLASH
  .ARM.exidx : { *(.ARM.exidx*) } >FLASH
  .data : { data_start = .; *(.data*) data_end = .; } >RAM AT>FLASH
  data_image = LOADADDR(.data);
  .bss : { *(.bss* COMMON) . = ALIGN(8); end = .; } >RAM
}
