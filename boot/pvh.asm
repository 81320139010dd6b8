; pvh.asm: the way in for a hypervisor that loads the ELF file itself, with no firmware or loader in between. It finds
; the address in a note, and starts there in the same mode as a multiboot loader would, with its information in ebx.

global pvh_note
extern _start

NOTE_32_BIT_ENTRY equ 18
PVH_MAGIC         equ 0x336EC578

section .note.pvh note alloc noexec nowrite align=4
pvh_note:
    dd 4, 8, NOTE_32_BIT_ENTRY ; The sizes of the two fields that follow, and the note's kind.
    db "Xen", 0
    dq pvh_start

section .text
bits 32
pvh_start:
    mov eax, PVH_MAGIC
    jmp _start
