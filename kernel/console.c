#include "kernel/console.h"

#include "kernel/line_editor.h"
#include "kernel/monitor.h"
#include "kernel/run.h"
#include "kernel/screen.h"
#include "kernel/serial.h"
#include "platform/frame.h"
#include "runtime/output.h"
#include "runtime/platform.h"

#include <string.h>

enum { CONTROL_D = 4, MAX_NUMBERS = 8, NUMBER_BYTES = 21 };

static ConsoleMode mode = CONSOLE_PLAIN;
static bool output_in_mid_line;
static bool input_in_mid_line, input_ended; // In plain mode.
static uint64_t frames_sent;                // In this answer, so that the other side can tell if it missed one.

static Line line;
static const char *unread; // Standard input that has arrived: a part of `line`.
static size_t unread_length;

void console_greet(void) {
    static const char greeting[] = "cem 1";
    if (mode != CONSOLE_FRAMED) return;
    serial_write("\n", 1); // The firmware may have left a line unfinished.
    console_send("hello", greeting, strlen(greeting));
    frames_sent = 0;
}

void console_set_mode(ConsoleMode new_mode) {
    mode = new_mode;
    if (mode == CONSOLE_FRAMED) serial_use_fifo();
}

ConsoleMode console_mode(void) { return mode; }

// Output

void console_send(const char *kind, const char *bytes, size_t length) {
    static char encoded[FRAME_LINE_BYTES];
    do {
        size_t piece = length < FRAME_PAYLOAD_BYTES ? length : FRAME_PAYLOAD_BYTES;
        serial_write(encoded, frame_encode(encoded, kind, bytes, piece));
        frames_sent++;
        bytes += piece;
        length -= piece;
    } while (length);
}

void console_send_numbers(const char *kind, const uint64_t *numbers, int count) {
    char text[MAX_NUMBERS * NUMBER_BYTES], *end = text + sizeof text, *start = end;
    while (count--) {
        uint64_t number = numbers[count];
        do *--start = (char)('0' + number % 10);
        while (number /= 10);
        if (count) *--start = ' ';
    }
    console_send(kind, start, end - start);
}

static void write_text(const char *bytes, size_t length) {
    screen_write(bytes, length);
    output_in_mid_line = bytes[length - 1] != '\n';
    for (const char *newline; mode == CONSOLE_TERMINAL && (newline = memchr(bytes, '\n', length));) {
        serial_write(bytes, newline - bytes);
        serial_write("\r\n", 2);
        length -= newline + 1 - bytes;
        bytes = newline + 1;
    }
    serial_write(bytes, length);
}

void console_write(int64_t stream, const char *bytes, size_t length) {
    if (!length) return;
    if (mode != CONSOLE_FRAMED)
        write_text(bytes, length);
    else
        console_send(stream == STREAM_OUT ? "out" : stream == STREAM_ERROR ? "err" : "heap", bytes, length);
}

void console_finish(int status, bool was_run) {
    output_flush();
    unread_length = 0;
    input_in_mid_line = input_ended = false;
    if (mode == CONSOLE_FRAMED)
        console_send_numbers("exit", (uint64_t[]){status, frames_sent}, 2);
    else if (was_run)
        output_format(STREAM_ERROR, "%scem: exit %d\n", output_in_mid_line ? "\n" : "", status);
}

// Input

bool console_interrupt_is_waiting(void) { return mode != CONSOLE_PLAIN && serial_holds(CONTROL_C); }

bool console_take_interrupt(void) { return console_interrupt_is_waiting() && serial_skip_past(CONTROL_C); }

static LineEnd read_line(bool is_command) {
    return mode == CONSOLE_TERMINAL ? line_edit(&line, is_command) : line_read(&line);
}

static bool decode_line(Frame *frame) { return !line.has_gap && frame_decode(line.text, line.length, false, frame); }

static void report_damage(void) {
    if (line.length || line.has_gap) console_send("damaged", "", 0);
}

// False at the end of the input.
static bool await_input(void) {
    for (Frame frame;; report_damage()) {
        LineEnd end = read_line(false);
        if (end == LINE_INTERRUPTED) run_interrupt();
        if (end == LINE_END_OF_INPUT) return false;
        if (!decode_line(&frame)) continue;
        if (frame_is(&frame, "end")) return false;
        if (!frame_is(&frame, "in")) continue;
        unread = frame.payload;
        unread_length = frame.length;
        return true;
    }
}

// Input is asked for, a frame at a time, so it never arrives faster than the program takes it.
static void request_input(void) {
    do console_send_numbers("read", (uint64_t[]){FRAME_PAYLOAD_BYTES}, 1);
    while (await_input() && !unread_length);
}

static void edit_input(void) {
    LineEnd end = read_line(false);
    if (end == LINE_INTERRUPTED) run_interrupt();
    if (line.has_gap) run_lost_input();
    if (end == LINE_ENTERED) line.text[line.length++] = '\n';
    unread = line.text;
    unread_length = line.length;
}

static size_t read_plain(char *bytes, size_t capacity) {
    size_t count = 0;
    while (!input_ended && count < capacity && (!count || serial_has_input())) {
        int byte = serial_read();
        if (byte == SERIAL_GAP) run_lost_input();
        input_ended = byte == SERIAL_END || (byte == CONTROL_D && !input_in_mid_line);
        if (!input_ended) bytes[count++] = (char)byte;
        input_in_mid_line = byte != '\n' && byte != '\r';
    }
    return count;
}

size_t console_read(char *bytes, size_t capacity) {
    if (mode == CONSOLE_PLAIN) return read_plain(bytes, capacity);
    if (!unread_length) (mode == CONSOLE_FRAMED ? request_input : edit_input)();
    size_t count = unread_length < capacity ? unread_length : capacity;
    if (!count) return 0;
    memcpy(bytes, unread, count);
    unread += count;
    unread_length -= count;
    return count;
}

// Among frames, a line of text is noise unless it is a command: then a person has taken over.
char *console_read_command(void) {
    while (serial_is_present()) {
        if (mode != CONSOLE_FRAMED) output_format(STREAM_ERROR, "%scem> ", output_in_mid_line ? "\n" : "");
        if (read_line(true) != LINE_ENTERED) continue;
        Frame frame;
        frames_sent = 0;
        if (decode_line(&frame)) {
            console_set_mode(CONSOLE_FRAMED);
            if (frame_is(&frame, "do")) return frame.payload;
        } else if (mode != CONSOLE_FRAMED) {
            output_in_mid_line = false;
            if (!line.has_gap) return line.text;
            output_format(STREAM_ERROR, "cem: " OVERRUN_MESSAGE "\n");
        } else if (!line.has_gap && monitor_knows(line.text)) {
            console_set_mode(CONSOLE_TERMINAL);
            return line.text;
        } else {
            report_damage();
        }
    }
    return NULL;
}
