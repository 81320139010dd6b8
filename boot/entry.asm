; entry.asm: from the loader's 32-bit protected mode to kernel_main in long mode.
; The loader leaves its magic number in eax and the address of its information in ebx, and has zeroed .bss.

global _start, boot_gdt
extern kernel_main, stack_tops, multiboot_header, pvh_note, unsuitable

CR0_MONITOR_FPU   equ 1 << 1
CR0_EMULATE_FPU   equ 1 << 2
CR0_TASK_SWITCHED equ 1 << 3
CR0_NATIVE_ERRORS equ 1 << 5
CR0_WRITE_PROTECT equ 1 << 16
CR0_NO_CACHE      equ 3 << 29
CR0_PAGING        equ 1 << 31
CR4_LONG_PAGES    equ 1 << 5
CR4_SSE           equ 3 << 9
MSR_EFER          equ 0xC0000080
EFER_LONG_MODE    equ 1 << 8
EFER_NO_EXECUTE   equ 1 << 11
MSR_MISCELLANEOUS equ 0x1A0
HIDE_NO_EXECUTE   equ 34 - 32 ; The number of a bit in that register's upper half.
CPUID_MAKER       equ 0
CPUID_HIGHEST     equ 0x80000000
CPUID_FEATURES    equ 0x80000001
HAS_NO_EXECUTE    equ 1 << 20
HAS_LONG_MODE     equ 1 << 29
PAGE_WRITABLE     equ 3
PAGE_LARGE        equ 1 << 7
LARGE_PAGE_BYTES  equ 2 << 20
CODE_SELECTOR     equ 8
DATA_SELECTOR     equ 16

section .text
bits 32
_start:
    ; 1. Protected mode. Keep the loader's two words where kernel_main expects its arguments.
    cli
    cld
    mov edi, eax
    mov esi, ebx

    ; 2. Check that the processor has a long mode.
    mov eax, CPUID_HIGHEST
    cpuid
    cmp eax, CPUID_FEATURES
    jb unsuitable
    mov eax, CPUID_FEATURES
    cpuid
    test edx, HAS_LONG_MODE
    jz unsuitable

    ; 3. Choose in ebp what to turn on. On Intel's processors the firmware can hide the no-execute bit, and we can bring
    ; it back. If there really is none, go on without: kernel_main says so once it can write on any kind of screen.
    mov ebp, EFER_LONG_MODE | EFER_NO_EXECUTE
    test edx, HAS_NO_EXECUTE
    jnz .chosen
    mov ebp, EFER_LONG_MODE
    mov eax, CPUID_MAKER
    cpuid
    cmp ebx, 'Genu' ; The start of "GenuineIntel".
    jne .chosen
    mov ecx, MSR_MISCELLANEOUS
    rdmsr
    btr edx, HIDE_NO_EXECUTE
    jnc .chosen
    wrmsr
    mov eax, CPUID_FEATURES
    cpuid
    test edx, HAS_NO_EXECUTE
    jz .chosen
    or ebp, EFER_NO_EXECUTE
.chosen:

    ; 4. Map the first 4 GB to themselves. These tables serve only until paging_start builds the real ones.
    mov dword [top_table], gigabyte_table + PAGE_WRITABLE
%assign gigabyte 0
%rep 4
    mov dword [gigabyte_table + 8 * gigabyte], large_page_tables + 4096 * gigabyte + PAGE_WRITABLE
%assign gigabyte gigabyte + 1
%endrep
    mov ebx, large_page_tables
    mov eax, PAGE_WRITABLE | PAGE_LARGE
.next_page:
    mov [ebx], eax
    add ebx, 8
    add eax, LARGE_PAGE_BYTES
    jnc .next_page

    ; 5. Turn on SSE and paging, which enters long mode's 32-bit compatibility mode.
    mov eax, CR4_LONG_PAGES | CR4_SSE
    mov cr4, eax
    mov eax, top_table
    mov cr3, eax
    mov ecx, MSR_EFER
    rdmsr
    or eax, ebp
    wrmsr
    mov eax, cr0
    and eax, ~(CR0_EMULATE_FPU | CR0_TASK_SWITCHED | CR0_NO_CACHE)
    or eax, CR0_PAGING | CR0_WRITE_PROTECT | CR0_NATIVE_ERRORS | CR0_MONITOR_FPU
    mov cr0, eax

    ; 6. Jump to a 64-bit code segment.
    lgdt [gdt_pointer]
    jmp CODE_SELECTOR:long_mode

bits 64
long_mode:
    ; 7. 64-bit mode. Give C what its calling convention promises: an aligned stack, and x87 and SSE in their default state.
    mov eax, DATA_SELECTOR
    mov ds, eax
    mov es, eax
    mov ss, eax
    mov fs, eax
    mov gs, eax
    mov rsp, [stack_tops]
    fninit
    ldmxcsr [default_mxcsr]
    xor ebp, ebp
    call kernel_main

section .rodata
    dd multiboot_header, pvh_note ; Draws the headers into the link.
default_mxcsr: dd 0x1F80 ; Round to nearest, with every exception masked.
gdt_pointer:
    dw boot_gdt.end - boot_gdt - 1
    dd boot_gdt

section .data align=8
boot_gdt:
    dq 0
    dq 0x00AF9B000000FFFF ; 64-bit code
    dq 0x00CF93000000FFFF ; data
    dq 0, 0               ; The task state, filled in by traps_start.
.end:

section .bss align=4096
top_table: resb 4096
gigabyte_table: resb 4096
large_page_tables: resb 4 * 4096
