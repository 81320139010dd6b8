/* linker.ld: the layout of an image, for bare metal and for Linux.
 *
 *   | headers, boot | code | constants | data | zeroed |
 *   ^ image_start          ^ text_end  ^ rodata_end    ^ image_end
 *
 * The file has the same layout as memory, so that a multiboot loader can copy it in one piece. Each boundary between
 * permissions falls on a page, and the padding is inside the sections, for GRUB puts its own data in any gap.
 *
 * An image starts at 1 MB, so that a small one boots in little RAM. But QEMU's UEFI firmware keeps memory for itself
 * from 8 MB on, in some builds until after 23 MB, and GRUB would load over that. So an image that would reach there
 * starts beyond it. */

ENTRY(_start)

PHDRS {
    text PT_LOAD FILEHDR PHDRS FLAGS(5);
    rodata PT_LOAD FLAGS(4);
    data PT_LOAD FLAGS(6);
    note PT_NOTE FLAGS(4);
    stack 0x6474E551 FLAGS(6); /* PT_GNU_STACK: tells Linux that stacks hold no code. */
}

SECTIONS {
    /* A page is allowed for the headers, and one for the gap before .bss. */
    HIDDEN(image_bytes = 4K + SIZEOF(.text) + SIZEOF(.rodata) + SIZEOF(.data) + SIZEOF(.bss) + 4K);
    image_start = DEFINED(load_address) ? load_address : 1M + image_bytes <= 8M ? 1M : 24M;
    . = image_start + SIZEOF_HEADERS;

    .boot : { KEEP(*(.multiboot)) } :text
    .note.pvh : { KEEP(*(.note.pvh)) } :text :note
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

    /* The runtime's variables lie together, so that the kernel can renew them all between two runs. */
    .data : {
        runtime_data_start = .;
        */runtime.a:(.data .data.*) */runtime-checked.a:(.data .data.*)
        runtime_data_end = .;
        *(.data .data.*)
    } :data
    data_end = .;
    .bss : {
        runtime_zeroed_start = .;
        */runtime.a:(.bss .bss.*) */runtime-checked.a:(.bss .bss.*)
        runtime_zeroed_end = .;
        runtime_data_copy = .;
        . += runtime_data_end - runtime_data_start;
        *(.bss .bss.* COMMON)
        . = ALIGN(4096);
    } :data
    image_end = .;

    /DISCARD/ : { *(.eh_frame .note .note.* .comment) }
}
