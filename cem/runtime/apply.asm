; apply.asm: calls to unknown functions that do not go straight in.
;
; The caller puts the count of arguments in ecx and jumps to the function's first word. A function of arity k begins
; `cmp ecx, k / jne cem_mismatch_k`. Integers and stuck terms have code too, so a λ program can apply anything.
%include "machine.inc"

extern cem_evaluate, cem_collect
global cem_scalar, cem_neutral

section .text

; PUSH_ARGUMENTS first, last
%macro PUSH_ARGUMENTS 2
    %assign %%i %2
    %rep %2 - (%1) + 1
        push PAYLOAD %+ %%i
        push WORD %+ %%i
        %assign %%i %%i - 1
    %endrep
%endmacro

; POP_ARGUMENTS count: they become the first ones.
%macro POP_ARGUMENTS 1
    %assign %%i 1
    %rep %1
        pop WORD %+ %%i
        pop PAYLOAD %+ %%i
        %assign %%i %%i + 1
    %endrep
%endmacro

; CAPTURE count, code: returns `code` with a new node of the function and its arguments.
%macro CAPTURE 2
    %assign %%bytes (%1 + 1) * CELL_BYTES
    add r15, %%bytes
    cmp r15, [cem_heap_limit]
    ja %%collect
%%fill:
    mov [r15 - %%bytes], rax
    mov [r15 - %%bytes + 8], rdx
    %assign %%i 1
    %rep %1
        mov [r15 - %%bytes + %%i * CELL_BYTES], WORD %+ %%i
        mov [r15 - %%bytes + %%i * CELL_BYTES + 8], PAYLOAD %+ %%i
        %assign %%i %%i + 1
    %endrep
    mov eax, %2
    lea rdx, [r15 - %%bytes]
    RETURN
%%collect:
    PUSH_ARGUMENTS 1, %1
    push rdx
    push rax
    mov r11d, %%bytes
    call cem_collect
    FRAME %1 + 1
    pop rax
    pop rdx
    POP_ARGUMENTS %1
    jmp %%fill
%endmacro

; TOO_FEW arity, count: builds a partial application. Its code puts the saved arguments before the new ones.
%macro TOO_FEW 2
    %assign %%missing %1 - %2
    align 16
call_%1_with_%2:
    CAPTURE %2, partial_%1_with_%2

CODE partial_%1_with_%2, KIND_FUNCTION, %2 + 1
    cmp ecx, %%missing
    jne cem_mismatch_ %+ %%missing
    %assign %%from %%missing
    %rep %%missing
        %assign %%to %%from + %2
        mov WORD %+ %%to, WORD %+ %%from
        mov PAYLOAD %+ %%to, PAYLOAD %+ %%from
        %assign %%from %%from - 1
    %endrep
    mov ecx, WORD_ALIAS
    %assign %%i 1
    %rep %2
        mov WORD %+ %%i, [rdx + %%i * CELL_BYTES]
        lea PAYLOAD %+ %%i, [rdx + %%i * CELL_BYTES]
        test WORD %+ %%i, KIND_MASK
        cmovnz PAYLOAD %+ %%i, [PAYLOAD %+ %%i + 8]
        cmovz WORD %+ %%i, rcx
        %assign %%i %%i + 1
    %endrep
    mov rax, [rdx]
    mov rdx, [rdx + 8]
    mov ecx, %1
    jmp rax
%endmacro

; TOO_MANY arity, count: calls with the first arguments, and then calls the result with the others.
%macro TOO_MANY 2
    align 16
call_%1_with_%2:
    PUSH_ARGUMENTS %1 + 1, %2
    mov ecx, %1
    INVOKE rax
    FRAME %2 - %1
    POP_ARGUMENTS %2 - %1
    mov ecx, %2 - %1
    jmp rax
%endmacro

%macro MISMATCH 2
    %if %2 < %1
        TOO_FEW %1, %2
    %elif %2 > %1
        TOO_MANY %1, %2
    %else
call_%1_with_%2:
        jmp rax
    %endif
%endmacro

%macro ARITY 1
    global cem_mismatch_%1, cem_apply_%1
    MISMATCH %1, 1
    MISMATCH %1, 2
    MISMATCH %1, 3
    MISMATCH %1, 4
    MISMATCH %1, 5
    align 16
cem_mismatch_%1:
    jmp [%%table - 8 + rcx * 8]
    align 8
%%table:
    dq call_%1_with_1, call_%1_with_2, call_%1_with_3, call_%1_with_4, call_%1_with_5

; Applies rax:rdx, which is not yet a value, to this many arguments.
    align 16
cem_apply_%1:
    PUSH_ARGUMENTS 1, %1
    INVOKE cem_evaluate
    FRAME %1
    POP_ARGUMENTS %1
    mov ecx, %1
    jmp rax
%endmacro

ARITY 1
ARITY 2
ARITY 3
ARITY 4
ARITY 5

; The paper's Int rule: `n f` is `f n`.
CODE cem_scalar, KIND_SCALAR, 0
    xchg rax, WORD1
    xchg rdx, PAYLOAD1
    test al, VALUE_BIT
    jz .evaluate
    jmp rax
.evaluate:
    jmp [.table - 8 + rcx * 8]
    align 8
.table:
    dq cem_apply_1, cem_apply_2, cem_apply_3, cem_apply_4, cem_apply_5

; A free variable, perhaps applied. Applying it only records the argument.
CODE cem_neutral, KIND_FUNCTION, 2
    cmp ecx, 1
    jne cem_mismatch_1
    CAPTURE 1, cem_neutral

section .note.GNU-stack noalloc noexec nowrite progbits
