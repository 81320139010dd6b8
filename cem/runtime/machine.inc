; machine.inc: the register convention of generated code, and macros for the runtime's assembly.
;
;   rax:rdx   the closure being entered, and the value returned
;   ecx       in a call to an unknown function, the number of arguments
;   r15       the heap pointer
;   r11       scratch
;
; No other register is kept across a call. An argument may be a bare thunk, which the callee then owns.
%include "layout.inc"

%define MAX_ARGUMENTS 5
%define WORD1 rdi
%define PAYLOAD1 rsi
%define WORD2 r8
%define PAYLOAD2 r9
%define WORD3 rbx
%define PAYLOAD3 rbp
%define WORD4 r12
%define PAYLOAD4 r13
%define WORD5 r10
%define PAYLOAD5 r14

extern cem_heap_next, cem_heap_limit

; CODE label, kind, cells: starts code whose address is a first word, and whose environment is one node of live slots.
%macro CODE 3
    [section .rodata]
    align 4, db 0
%%map:
    dd 0, 0
    %if %3 > 0
        dw %3, %3
        %assign %%slot 0
        %rep %3
            dw %%slot
            %assign %%slot %%slot + 1
        %endrep
    %endif
    dw 0
    __?SECT?__
    align 16, int3
    times 12 + %2 int3
    dd %%map
%1:
%endmacro

; Lazy programs nest deeper than the processor's stack of return addresses, and then each `ret` is mispredicted. An
; indirect jump is predicted from the path that led to it, at any depth. The stack looks the same either way, so real
; calls remain for what returns at once.
%macro INVOKE 1
    push %%return
    jmp %1
%%return:
%endmacro

%macro RETURN 0
    pop r11
    jmp r11
%endmacro

; FRAME closures: follows a call made with this many closures pushed, each second word first.
%macro FRAME 1
    [section .rodata]
    align 4, db 0
%%map:
    dd 0
    dw 2 * (%1), %1
    %assign %%index 0
    %rep %1
        dd %%index << 3 | ROOT_IN_FRAME, %%index + 1
        %assign %%index %%index + 2
    %endrep
    __?SECT?__
    nop dword [dword rax + %%map]
%endmacro
