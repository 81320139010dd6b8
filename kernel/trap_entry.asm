; trap_entry.asm: the first instructions of every fault and interrupt. They save the registers as a TrapFrame
; (traps.c), SSE's included, and call trap_handle.

global trap_entries
extern trap_handle

VECTORS equ 50 ; Up to VECTOR_STRAY.
; A bit for each vector at which the processor pushes an error code.
WITH_ERROR_CODE equ 1 << 8 | 31 << 10 | 1 << 17 | 1 << 21 | 3 << 29

%macro push_all 1-*
%rep %0
    push %1
%rotate 1
%endrep
%endmacro

%macro pop_all 1-*
%rep %0
%rotate -1
    pop %1
%endrep
%endmacro

%define REGISTERS r15, r14, r13, r12, r11, r10, r9, r8, rbp, rdi, rsi, rdx, rcx, rbx, rax

section .text
trap_common:
    push_all REGISTERS
    mov rdi, rsp ; The 22 words of the frame leave the stack aligned to 16 bytes.
    sub rsp, 512
    fxsave64 [rsp]
    cld
    call trap_handle
    fxrstor64 [rsp]
    add rsp, 512
    pop_all REGISTERS
    add rsp, 16
    iretq

trap_stubs:
%assign vector 0
%rep VECTORS
..@stub%[vector]:
%if ((WITH_ERROR_CODE >> vector) & 1) == 0
    push 0
%endif
    push vector
    jmp trap_common
%assign vector vector + 1
%endrep

section .rodata align=4
trap_entries:
%assign vector 0
%rep VECTORS
    dd ..@stub%[vector]
%assign vector vector + 1
%endrep
