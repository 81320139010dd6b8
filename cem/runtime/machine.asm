; machine.asm: what generated code calls: evaluation and update, exceptions, and the ways into and out of C.
%include "machine.inc"

extern collect_and_allocate, cem_unwind, runtime_loop
extern cem_stack_pointer, cem_barrier_next, remembered_next, remembered_limit, remembered_make_room
global cem_enter, cem_switch_in, cem_switch_out, cem_call_c, cem_collect, cem_remember, cem_updated_old, cem_stack_barrier
global cem_evaluate, cem_evaluate_last, cem_force, cem_force_last, cem_black_hole
global cem_catch, cem_catch_frame, cem_raise, cem_raise_again, cem_arguments

section .bss
alignb 16
c_stack: resq 1             ; C's stack pointer while the machine runs
stack_top: resq 1
cem_arguments: resq 2 * MAX_FIELDS + 2 ; the words of a known call that do not fit in registers

section .rodata
align 4
update_map:                 ; one word: the slot to update
    dd 0
    dw 1, 1
    dd WORD_ALIAS, 0

section .text

; The write barrier for the slot at %1, whose second word is now %2.
%macro BARRIER 2
    bt %1, YOUNG_BIT
    jc %%done
    bt %2, YOUNG_BIT
    jnc %%done
    mov r11, %1
    call cem_remember
%%done:
%endmacro

; Evaluation. Each of these returns a value in rax:rdx.

; rax:rdx is an alias, or a thunk that the caller owns. That needs no update: nobody else can ask for its value.
align 16
cem_evaluate:
    test al, KIND_ALIAS
    jnz cem_force
    jmp rax

; rdx is the address of a slot.
align 16
cem_force:
    mov rcx, rdx
    mov rax, [rdx]
    mov rdx, [rdx + 8]
    test al, VALUE_BIT | KIND_ALIAS
    jnz force_other
force_thunk:
    push rcx
    mov qword [rcx], cem_black_hole
    INVOKE rax
cem_update_frame:
    nop dword [dword rax + update_map]
    pop rcx
update:
    mov [rcx], rax
    mov [rcx + 8], rdx
    bt rcx, YOUNG_BIT
    jnc .old
    RETURN
.old:
    call cem_updated_old
    RETURN

; An alias to a value is replaced by that value, so that it is followed only once.
force_other:
    test al, VALUE_BIT
    jnz .done
    mov rax, [rdx]
    test al, VALUE_BIT
    jz cem_force
    mov rdx, [rdx + 8]
    jmp update
.done:
    RETURN

; The same two in tail position. A thunk that ends by forcing a thunk that ends by forcing a thunk... would pile up
; update markers. From the third on, each slot becomes an alias to the second, and pushes nothing.
align 16
cem_evaluate_last:
    test al, KIND_ALIAS
    jnz cem_force_last
    jmp rax

align 16
cem_force_last:
    mov rcx, rdx
    mov rax, [rdx]
    mov rdx, [rdx + 8]
    test al, VALUE_BIT
    jnz .done
    test al, KIND_ALIAS
    jnz cem_force_last
    cmp qword [rsp], cem_update_frame
    jne force_thunk
    cmp qword [rsp + 16], cem_update_frame
    jne force_thunk
    cmp rax, cem_black_hole
    je cem_black_hole
    mov rsi, [rsp + 8]
    mov qword [rcx], WORD_ALIAS
    mov [rcx + 8], rsi
    BARRIER rcx, rsi
    jmp rax
.done:
    RETURN

CODE cem_black_hole, KIND_THUNK, 0
    mov eax, runtime_loop
    call cem_call_c

; Exceptions.

; Calls the function in argument 1. If that raises, calls the function in argument 2 on the exception instead.
cem_catch:
    push PAYLOAD2
    push WORD2
    mov rax, WORD1
    mov rdx, PAYLOAD1
    mov edi, WORD_UNIT
    mov ecx, 1
    INVOKE rax
cem_catch_frame:
    FRAME 1
    add rsp, 16
    RETURN

; What a thunk becomes when an exception cuts its evaluation short.
CODE cem_raise_again, KIND_THUNK, 1
    mov WORD1, [rdx]
    mov PAYLOAD1, [rdx + 8]
; Jumped to, with the exception in argument 1: a value or an alias.
cem_raise:
    mov rbx, WORD1
    mov rbp, PAYLOAD1
    mov [cem_stack_pointer], rsp
    mov [cem_heap_next], r15
    mov rsp, [c_stack]
    call cem_unwind
    mov r15, [cem_heap_next]
    lea rsp, [rax + 8]
    pop rax
    pop rdx
    mov WORD1, rbx
    mov PAYLOAD1, rbp
    mov ecx, 1
    jmp rax

; Between the machine and C.

; Program.enter of the main scheme: Closure cem_enter(Closure function, Closure argument, uint64_t count).
cem_enter:
    call cem_switch_in
    push rcx
    push rdx
    mov rax, rdi
    mov rdx, rsi
    test r8, r8
    jnz .apply
    add rsp, 16
    test al, VALUE_BIT
    jnz cem_switch_out
    INVOKE cem_evaluate
    FRAME 0
    jmp cem_switch_out
.apply:
    test al, VALUE_BIT
    jnz .call
    INVOKE cem_evaluate
    FRAME 1
.call:
    pop WORD1
    pop PAYLOAD1
    mov ecx, 1
    INVOKE rax
    FRAME 0
    jmp cem_switch_out

; Saves C's registers and moves to the machine's stack, which is empty. It keeps C's argument registers.
cem_switch_in:
    pop r11
    push rbx
    push rbp
    push r12
    push r13
    push r14
    push r15
    sub rsp, 8              ; aligned for the calls back into C
    mov [c_stack], rsp
    mov rsp, [cem_stack_pointer]
    mov [stack_top], rsp
    mov r15, [cem_heap_next]
    jmp r11

cem_switch_out:
    mov [cem_heap_next], r15
    mov r11, [stack_top]
    mov [cem_stack_pointer], r11
    mov rsp, [c_stack]
    add rsp, 8
    pop r15
    pop r14
    pop r13
    pop r12
    pop rbp
    pop rbx
    ret

; A heap check for r11 bytes has failed. Collects, and returns with those bytes allocated below r15.
cem_collect:
    sub r15, r11
    mov rdi, r11
    mov eax, collect_and_allocate
; Calls the C function in rax, on C's stack.
cem_call_c:
    mov [cem_stack_pointer], rsp
    mov [cem_heap_next], r15
    mov rsp, [c_stack]
    call rax
    mov rsp, [cem_stack_pointer]
    mov r15, [cem_heap_next]
    ret

; The old slot at rcx has been given the value in rax:rdx.
cem_updated_old:
    bt rdx, YOUNG_BIT
    mov r11, rcx
    jc cem_remember
    ret

; Adds the slot at r11 to the remembered set. It keeps every other register.
align 16
cem_remember:
    push rax
.again:
    mov rax, [remembered_next]
    cmp rax, [remembered_limit]
    je .full
    mov [rax], r11
    add rax, 8
    mov [remembered_next], rax
    pop rax
    ret
.full:
    mov [cem_stack_pointer], rsp
    mov rsp, [c_stack]
    %define C_SCRATCH rcx, rdx, rsi, rdi, r8, r9, r10, r11
    %macro PUSH_ALL 1-*
        %rep %0
            push %1
            %rotate 1
        %endrep
    %endmacro
    %macro POP_ALL 1-*
        %rep %0
            %rotate -1
            pop %1
        %endrep
    %endmacro
    PUSH_ALL C_SCRATCH
    sub rsp, 512
    fxsave [rsp]
    call remembered_make_room
    fxrstor [rsp]
    add rsp, 512
    POP_ALL C_SCRATCH
    mov rsp, [cem_stack_pointer]
    jmp .again

; A return address that the collector has put on the stack; see heap/stack.c.
cem_stack_barrier:
    mov r11, [cem_barrier_next]
    sub r11, 16
    mov [cem_barrier_next], r11
    jmp [r11 + 8]

section .note.GNU-stack noalloc noexec nowrite progbits
