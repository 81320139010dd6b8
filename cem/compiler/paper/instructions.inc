
; The instructions of the Cactus Environment machine. The program follows them, from the label `main`.
;
;   rdx   the environment: the address of a cell         rsp   the context: items of two words
;   rax   the code of the current closure                r15   the next fresh location
;
;   a cell         | WORD_LINK | next cell | code | environment |
;   an argument    | code | environment |
;   an update      | 0 | the address of a cell's closure |
;   an integer     | cem_scalar | n |

extern cem_scalar, cem_black_hole, cem_heap_limit, cem_collect, cem_remember
extern cem_switch_in, cem_switch_out, cem_call_c
extern lambda_read_byte, lambda_not_a_number, lambda_division_by_zero

%define NEXT 8
%define CLOSURE CELL_BYTES
%define SIZE (2 * CELL_BYTES)

; PUSH label: the App rule.
%macro PUSH 1
    push rdx
    push strict dword %1
%endmacro

; TAKE label, map: the Upd rule while the context starts with an update, and then the Lam rule.
%macro TAKE 2
    VALUE %1, %2
    EXTEND
    pop qword [rdx + CLOSURE]
    pop qword [rdx + CLOSURE + 8]
%endmacro

; POP label, map: TAKE for a variable that is never used.
%macro POP 2
    VALUE %1, %2
    add rsp, 16
%endmacro

; ENTER i: the Var2 rule i times, and then the Var1 rule.
%macro ENTER 1
    %if %1 <= 12
        times %1 mov rdx, [rdx + NEXT]
    %else
        mov ecx, %1
%%walk:
        mov rdx, [rdx + NEXT]
        dec ecx
        jnz short %%walk
    %endif
    lea rcx, [rdx + CLOSURE]
    ENTER_AT_RCX
%endmacro

%macro ENTER_AT_RCX 0
    mov rax, [rcx]
    mov rdx, [rcx + 8]
    test al, KIND_MASK
    jnz short %%value
    push rcx
    push byte 0
    mov qword [rcx], cem_black_hole
    jmp rax
%%value:
    ENTERVAL
%endmacro

; ENTERVAL: enters the closure in rax:rdx and pushes no update.
%macro ENTERVAL 0
    test al, KIND_MASK & ~VALUE_BIT
    jnz near integer_or_alias
    jmp rax
%endmacro

; Integers and operators, after Figure 8:
;
;   C[t n]     = PUSHINT n : C[t]
;   C[n]       = INTEGER n
;   C[t op t'] = OPERAND label : C[t] ++ (SECOND label, op : C[t'])

%macro PUSHINT 1
    mov rax, strict qword %1
    push rax
    push strict dword cem_scalar
%endmacro

%macro INTEGER 1
    mov rdx, strict qword %1
    jmp near integer
%endmacro

; The next value goes to the code at `label`, in rdi:rsi. That code is hidden under an update of a cell that exists
; only to be recognised, or a function would take it for an argument.
%macro OPERAND 1
    PUSH %1
    push strict dword operand_cell
    push byte 0
%endmacro

%macro SECOND 3
    RECEIVE %1, %2
    push rsi
    push rdi
    OPERAND %3
%endmacro

%macro RECEIVE 2
    CODE %1, KIND_FUNCTION, %2
    cmp rdi, cem_scalar
    jne near not_a_number
%endmacro

; Cyclic letrec, which the paper leaves out:
;
;   C[letrec x = t; y = t' in b] = RESERVE : RESERVE : TIE label' : TIE label : C[b] ++ (label : C[t]) ++ ...

%macro RESERVE 1
    CODE %%here, KIND_FUNCTION, %1
    mov eax, %%here
    EXTEND
    mov qword [rdx + CLOSURE], cem_black_hole
    mov rsi, rdx
%endmacro

; Fills the cell at rsi and moves on to the next.
%macro TIE 1
    lea r11, [rsi + CLOSURE]
    mov qword [r11], %1
    mov [r11 + 8], rdx
    BARRIER
    mov rsi, [rsi + NEXT]
%endmacro

; What the instructions are made of.

; CODE label, kind, map: the collector reads a closure's kind from the low bits of its code's address, and which
; variables it uses from the four bytes before. Both are arranged by one long no-op, so that code can run into it.
%macro CODE 3
    times (%2 - 7 - ($ - $$)) & 7 db 0x66
    nop dword [dword rax + %3]
%1:
%endmacro

%macro THUNK 2
    CODE %1, KIND_THUNK, %2
%endmacro

%macro VALUE 2
    CODE %1, KIND_FUNCTION, %2
    mov eax, %1
    cmp qword [rsp], byte 0
    je near update
%endmacro

; MAP label: its path follows. `2,1,1` is a cell that is used, and `2,0x8000+n` n cells that are passed over.
%macro MAP 1
    align 4, db 0
%1: dd 0, 0
%endmacro

; Takes a fresh location, just below r15. The closure in rax:rdx survives a collection.
%macro FRESH 0
    add r15, byte SIZE
    cmp r15, [cem_heap_limit]
    jbe short %%done
    call collect
%%done:
%endmacro

%macro EXTEND 0
    FRESH
    mov qword [r15 - SIZE], WORD_LINK
    mov [r15 - SIZE + NEXT], rdx
    lea rdx, [r15 - SIZE]
%endmacro

; Follows a write to the closure at r11.
%macro BARRIER 0
    bt r11, YOUNG_BIT
    jc short %%done
    call cem_remember
%%done:
%endmacro

; OPERATOR label: starts the code that finds the left operand in rdx and the right one in rsi.
%macro OPERATOR 1
    RECEIVE %1, closed
    pop rax
    pop rdx
%endmacro

%macro COMPARISON 2
    OPERATOR %1
    cmp rdx, rsi
    j%2 near true
    jmp near false
%endmacro

; The processor faults on a divisor of 0, and on the least integer over -1. Leaves the quotient in rax and the
; remainder in rdx.
%macro DIVIDE 0
    test rsi, rsi
    jz near division_by_zero
    mov rax, rdx
    cmp rsi, byte -1
    jne short %%divide
    neg rax
    neg rsi
%%divide:
    cqo
    idiv rsi
%endmacro

section .bss align=16
statics: resb CELL_BYTES
operand_cell: resb CELL_BYTES
after_collection: resq 1

section .rodata align=16
initial_statics: dq main, 0, cem_black_hole, 0
MAP closed
    dw 0
MAP innermost
    dw 2,1,1, 0
MAP head_and_argument
    dw 2,2,0,1, 0

section .text align=16

; Program.enter: Closure start(Closure function, Closure argument, uint64_t count).
start:
    call cem_switch_in
    OPERAND stop
    test r8, r8
    jz short .enter
    push rcx
    push rdx
.enter:
    mov rax, rdi
    mov rdx, rsi
    ENTERVAL

CODE stop, KIND_FUNCTION, closed
    mov rax, rdi
    mov rdx, rsi
    jmp near cem_switch_out

; The Upd rule, for the value in rax:rdx.
update:
    mov r11, [rsp + 8]
    add rsp, byte 16
    cmp r11, operand_cell
    je short .operand
    mov [r11], rax
    mov [r11 + 8], rdx
    BARRIER
    ENTERVAL
.operand:
    mov rdi, rax
    mov rsi, rdx
    pop rax
    pop rdx
    jmp rax

; An alias stands for a cell's closure. Only the collector and the drivers make them.
alias:
    mov rcx, rdx
    ENTER_AT_RCX

integer_or_alias:
    test al, KIND_ALIAS
    jnz short alias
; The Int rule: the integer in rdx changes places with its argument.
integer:
    mov eax, cem_scalar
    cmp qword [rsp], byte 0
    je near update
    pop rdi
    pop rsi
    push rdx
    push rax
    mov rax, rdi
    mov rdx, rsi
    ENTERVAL

; A free variable, perhaps applied, through which the drivers look inside a function. It only records its arguments.
VALUE neutral, head_and_argument
    FRESH
    mov [r15 - SIZE], rax
    mov [r15 - SIZE + 8], rdx
    lea rdx, [r15 - SIZE]
    pop qword [rdx + CELL_BYTES]
    pop qword [rdx + CELL_BYTES + 8]
    jmp near neutral

collect:
    pop qword [after_collection]
    push rdx
    push rax
    mov r11d, SIZE
    call cem_collect
    pop rax
    pop rdx
    jmp [after_collection]

; The Op rule.
OPERATOR OP_ADD
    add rdx, rsi
    jmp near integer
OPERATOR OP_SUBTRACT
    sub rdx, rsi
    jmp near integer
OPERATOR OP_MULTIPLY
    imul rdx, rsi
    jmp near integer
OPERATOR OP_DIVIDE
    DIVIDE
    mov rdx, rax
    jmp near integer
OPERATOR OP_REMAINDER
    DIVIDE
    jmp near integer
COMPARISON OP_EQUAL, e
COMPARISON OP_LESS, l
COMPARISON OP_GREATER, g

RECEIVE OP_READ, closed
    mov rdi, rsi
    mov eax, lambda_read_byte
    call cem_call_c
    mov rdx, rax
    jmp near integer

not_a_number:
    mov eax, lambda_not_a_number
    call cem_call_c
division_by_zero:
    mov eax, lambda_division_by_zero
    call cem_call_c

    TAKE true, closed
    POP true_of_t, innermost
    ENTER 0

    POP false, closed
    TAKE false_of_t, closed
    ENTER 0

; The program.
