// line_editor.h: reading one line from the serial port. CR, LF and CR LF each end it.
#pragma once
#include "platform/frame.h"

typedef struct {
    char text[FRAME_LINE_BYTES + 1]; // Followed by a zero byte. What does not fit is dropped.
    size_t length;
    bool has_gap; // The serial port lost some of it.
} Line;

typedef enum { LINE_ENTERED, LINE_INTERRUPTED, LINE_END_OF_INPUT } LineEnd;

// Silently, as it comes.
LineEnd line_read(Line *line);

// With echo, the arrow keys, Home, End, Backspace, Delete, and Ctrl-A, -E, -K, -U and -W. Ctrl-D gives
// LINE_END_OF_INPUT with what has been typed.
LineEnd line_edit(Line *line, bool with_history);
