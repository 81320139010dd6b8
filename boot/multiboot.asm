; multiboot.asm: the headers by which a loader knows the image. QEMU reads the first. GRUB reads either, and under
; UEFI only the second brings the ACPI tables' address.

global multiboot_header
extern _start, image_start, data_end, image_end

MULTIBOOT_MAGIC equ 0x1BADB002
ALIGN_MODULES   equ 1 << 0
WANT_MEMORY_MAP equ 1 << 1
HAS_ADDRESSES   equ 1 << 16 ; Spares the loader from reading ELF, which QEMU does only for 32-bit files.
FLAGS           equ ALIGN_MODULES | WANT_MEMORY_MAP | HAS_ADDRESSES

MULTIBOOT2_MAGIC equ 0xE85250D6
TAG_END          equ 0
TAG_FRAMEBUFFER  equ 5
OPTIONAL         equ 1

section .multiboot progbits alloc noexec nowrite align=8

multiboot_header:
    dd MULTIBOOT_MAGIC, FLAGS, -(MULTIBOOT_MAGIC + FLAGS)
    dd multiboot_header, image_start, data_end, image_end, _start

align 8, db 0
multiboot2_header:
    dd MULTIBOOT2_MAGIC, 0, .end - multiboot2_header
    dd (1 << 32) - (MULTIBOOT2_MAGIC + (.end - multiboot2_header))
    dw TAG_FRAMEBUFFER, OPTIONAL
    dd 20, 0, 0, 0 ; The tag's size; any width, height and depth.
    align 8, db 0
    dw TAG_END, 0
    dd 8
.end:
