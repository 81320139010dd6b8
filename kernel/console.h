// console.h: the standard streams and the monitor's commands, on the serial line and the screen. There are three modes:
//
//   plain     bytes pass unchanged in both directions; Ctrl-D at the start of a line ends input
//   terminal  for a person: input is echoed and can be edited, lines end in CR LF, Ctrl-C stops a run
//   framed    for a program: all is in the frames of platform/frame.h
#pragma once
#include "platform/settings.h"

#include <stddef.h>

#define OVERRUN_MESSAGE "input was lost, for the serial port overran"

void console_set_mode(ConsoleMode mode);
ConsoleMode console_mode(void);
// In framed mode, tells the other side that the kernel has started.
void console_greet(void);

void console_write(int64_t stream, const char *bytes, size_t length);
// Standard input. 0 means its end.
size_t console_read(char *bytes, size_t capacity);
// Has Ctrl-C arrived? Taking it drops the input before it.
bool console_interrupt_is_waiting(void);
bool console_take_interrupt(void);

// Waits for the monitor's next command, and takes the mode from its form. NULL if there is no serial port.
char *console_read_command(void);
// Ends the answer to a command or the boot's one run. In text, only a run's status is shown.
void console_finish(int status, bool was_run);

// For framed mode.
void console_send(const char *kind, const char *bytes, size_t length);
void console_send_numbers(const char *kind, const uint64_t *numbers, int count);
