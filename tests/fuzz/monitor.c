// monitor.c: fuzzes the monitor, the console and the line editor, with the input as what arrives on the serial line.
// Whatever that was, the steps of docs/serial-protocol.md must bring the monitor back in step, and a program must then
// get its input unchanged. The line editor must show on a terminal just the line that it returns.
#include "kernel/monitor.h"
#include "kernel/line_editor.h"
#include "monitor_machine.h"
#include "stretch.h"

#include <assert.h>

static void send_frame(const char *kind, const char *payload, size_t length) {
    char line[FRAME_LINE_BYTES];
    machine_send(line, frame_encode(line, kind, payload, length));
}

static void send_command(const char *command) { send_frame("do", command, strlen(command)); }

// Takes the next line of `*answer`, which must be a frame of this kind and payload.
static void expect_frame(char **answer, const char *kind, const char *payload, size_t length) {
    char *line = strsep(answer, "\n");
    Frame frame;
    assert(line && frame_decode(line, strlen(line), true, &frame) && frame_is(&frame, kind));
    assert(frame.length == length && memcmp(frame.payload, payload, length) == 0);
}

#define EXPECT(answer, kind, text) expect_frame(answer, kind, text, sizeof(text) - 1)

static void check_answer_after_token(const char *payload, size_t length) {
    char *answer = NULL;
    for (char *at = machine.output; (at = memmem(at, machine.output + machine.written - at, ":out:token\\n\n", 13));)
        answer = at += 13;
    assert(answer);
    EXPECT(&answer, "exit", "0 1");
    EXPECT(&answer, "read", "4096");
    if (length) expect_frame(&answer, "out", payload, length);
    EXPECT(&answer, "read", "4096");
    expect_frame(&answer, "exit", length ? "0 3" : "0 2", 3);
    assert(answer && !*answer);
}

static void check_monitor(ConsoleMode mode, const char *bytes, size_t length) {
    size_t payload_length = length < FRAME_PAYLOAD_BYTES ? length : FRAME_PAYLOAD_BYTES;
    machine_reset(mode);
    machine_send(bytes, length);
    if (mode == CONSOLE_PLAIN) machine_send("\n\4", 2); // There Ctrl-C is only data, so a run ends with its input.
    machine_send((char[]){CONTROL_C}, 1);
    send_command("echo token");
    send_command("run copy");
    send_frame("in", bytes, payload_length);
    send_frame("end", "", 0);
    if (!setjmp(machine.stopped)) monitor_run();
    if (!machine.was_cut_short) check_answer_after_token(bytes, payload_length);
}

static bool starts_character(char byte) { return (byte & 0xC0) != 0x80; }

// Replays the echo on one row of a terminal, of which a cell holds the first byte of its character.
static void check_echo(const Line *line) {
    static char row[FRAME_LINE_BYTES + 1];
    size_t column = 0, width = 0;
    for (const char *at = machine.output; *at != '\r'; at++) {
        if (*at == '\b') {
            assert(column-- > 0);
        } else if (starts_character(*at)) {
            row[column++] = *at;
            if (column > width) width = column;
        }
    }
    size_t shown = 0;
    for (size_t i = 0; i < line->length; i++)
        if (starts_character(line->text[i])) assert(shown < width && row[shown++] == line->text[i]);
    assert(column == shown);
    while (shown < width) assert(row[shown++] == ' ');
}

static void check_line_editor(const char *bytes, size_t length) {
    static Line line;
    machine_reset(CONSOLE_TERMINAL);
    machine_send(bytes, length);
    if (setjmp(machine.stopped)) return;
    for (;; machine.written = 0) {
        LineEnd end = line_edit(&line, true);
        assert(line.length < FRAME_LINE_BYTES && strlen(line.text) == line.length);
        if (end == LINE_ENTERED) check_echo(&line);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *input, size_t input_length) {
    static char bytes[MOST_STRETCHED_BYTES];
    size_t length = stretch(input, input_length, bytes);
    for (ConsoleMode mode = CONSOLE_PLAIN; mode <= CONSOLE_FRAMED; mode++) check_monitor(mode, bytes, length);
    check_line_editor(bytes, length);
    return 0;
}
