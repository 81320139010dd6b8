/* linker.ld: the layout of an image, for bare metal and for Linux.
 *
 *   | headers, boot | code | constants | data | zeroed |
 *   ^ image_start          ^ text_end  ^ rodata_end    ^ image_end
 *
 * The file has the same layout as memory, so that a multiboot loader can copy it in one piece. Each boundary between
 * permissions falls on a page, and the padding is inside the sections, for GRUB puts its own data in any gap. */

ENTRY(_start)

PHDRS {
    text PT_LOAD FILEHDR PHDRS FLAGS(5);
    rodata PT_LOAD FLAGS(4);
    data PT_LOAD FLAGS(6);
    stack 0x6474E551 FLAGS(6); /* PT_GNU_STACK: tells Linux that stacks hold no code. */
}

SECTIONS {
    image_start = DEFINED(load_address) ? load_address : 0x100000;
    . = image_start + SIZEOF_HEADERS;

    .boot : { KEEP(*(.multiboot)) } :text
    .text : { *(.text .text.*) . = ALIGN(4096); } :text
    text_end = .;

    .rodata : {
        programs_start = .;
        KEEP(*(.programs))
        programs_end = .;
        *(.rodata .rodata.* .data.rel.ro .data.rel.ro.* .got .got.plt)
        . = ALIGN(4096);
    } :rodata
    rodata_end = .;

    .data : { *(.data .data.*) } :data
    data_end = .;
    .bss : { *(.bss .bss.* COMMON) . = ALIGN(4096); } :data
    image_end = .;

    /DISCARD/ : { *(.eh_frame .note .note.* .comment) }
}
