; unsuitable.asm: the end of a boot on a processor that has no 64-bit mode, and so cannot run the kernel's console.
; It says so on the text screen and on COM1, and stops. There is no stack.

global unsuitable

COM1              equ 0x3F8
DIVISOR_LOW       equ COM1
DIVISOR_HIGH      equ COM1 + 1
LINE_CONTROL      equ COM1 + 3
LINE_STATUS       equ COM1 + 5
LINE_DIVISOR      equ 0x80
LINE_8N1          equ 3
STATUS_CAN_SEND   equ 0x20
MOST_POLLS        equ 10000 ; A hundred times what a character takes, for there may be no port.
TEXT_SCREEN       equ 0xB8000
SCREEN_COLUMNS    equ 80
SCREEN_ROWS       equ 25
GREY_ON_BLACK     equ 7

%macro write_port 2
    mov dx, %1
    mov al, %2
    out dx, al
%endmacro

section .text
bits 32
unsuitable:
    ; 1. Set the port to the kernel's usual 115200 baud, 8N1, and clear the screen.
    write_port LINE_CONTROL, LINE_DIVISOR
    write_port DIVISOR_LOW, 1
    write_port DIVISOR_HIGH, 0
    write_port LINE_CONTROL, LINE_8N1
    mov edi, TEXT_SCREEN
    mov ax, GREY_ON_BLACK << 8 | ' '
    mov ecx, SCREEN_COLUMNS * SCREEN_ROWS
    rep stosw

    ; 2. Send each character once the port has room for it.
    mov esi, message
    mov edi, TEXT_SCREEN
.next_character:
    mov dx, LINE_STATUS
    mov ecx, MOST_POLLS
.poll:
    in al, dx
    test al, STATUS_CAN_SEND
    loopz .poll
    write_port COM1, [esi]

    ; 3. Show it too. The message has two lines.
    stosw
    cmp al, 10
    jne .shown
    mov byte [edi - 2], ' '
    mov edi, TEXT_SCREEN + 2 * SCREEN_COLUMNS
.shown:
    inc esi
    cmp byte [esi], 0
    jne .next_character
.stop:
    hlt
    jmp .stop

section .rodata
message: db "cem: this needs a 64-bit processor with the no-execute bit", 10, "cem: exit 125", 10, 0
