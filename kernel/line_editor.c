#include "kernel/line_editor.h"

#include "kernel/console.h"
#include "kernel/serial.h"
#include "runtime/platform.h"

#include <string.h>

// Keys that send escape sequences are read as the control characters that do the same.
#define CONTROL(letter) ((letter) - '@')
enum { KEY_ESCAPE = 27, KEY_RUB_OUT = 127, KEY_DELETE = 256, KEY_UNKNOWN };
enum { HISTORY_LINES = 16, HISTORY_BYTES = 256 };

typedef struct {
    Line *line;
    size_t cursor;
    size_t recalled; // How far back in the history we are.
} Editor;

static char history[HISTORY_LINES][HISTORY_BYTES];
static size_t history_count;

// CR, LF and CR LF are each one newline.
static int read_byte(Line *line) {
    static int previous;
    for (;;) {
        int byte = serial_read(), before = previous;
        previous = byte;
        if (byte == SERIAL_GAP)
            line->has_gap = true;
        else if (byte != '\n' || before != '\r')
            return byte == '\r' ? '\n' : byte;
    }
}

static bool ends_line(Line *line, int key, LineEnd *end) {
    line->text[line->length] = '\0';
    *end = key == '\n' ? LINE_ENTERED : key == CONTROL_C ? LINE_INTERRUPTED : LINE_END_OF_INPUT;
    return key == '\n' || key == CONTROL_C || key == SERIAL_END;
}

LineEnd line_read(Line *line) {
    LineEnd end;
    line->length = line->has_gap = 0;
    for (int byte; !ends_line(line, byte = read_byte(line), &end);)
        if (line->length < FRAME_LINE_BYTES) line->text[line->length++] = (char)byte;
    return end;
}

static bool is_digit(int byte) { return byte >= '0' && byte <= '9'; }

static int key_of_number(int number) {
    if (number == 1 || number == 7) return CONTROL('A');
    if (number == 4 || number == 8) return CONTROL('E');
    return number == 3 ? KEY_DELETE : KEY_UNKNOWN;
}

// sequence = ESC ("[" | "O") {digit} {digit | ";"} final
static int read_key(Line *line) {
    int byte = read_byte(line), number = 0;
    if (byte != KEY_ESCAPE) return byte;
    byte = read_byte(line);
    if (byte != '[' && byte != 'O') return byte;
    while (is_digit(byte = read_byte(line))) number = number < 100 ? 10 * number + byte - '0' : number;
    while (is_digit(byte) || byte == ';') byte = read_byte(line);
    switch (byte) {
    case 'A': return CONTROL('P');
    case 'B': return CONTROL('N');
    case 'C': return CONTROL('F');
    case 'D': return CONTROL('B');
    case 'H': return CONTROL('A');
    case 'F': return CONTROL('E');
    case '~': return key_of_number(number);
    default: return byte < ' ' ? byte : KEY_UNKNOWN;
    }
}

static void echo(const char *bytes, size_t length) { console_write(STREAM_OUT, bytes, length); }

static bool starts_character(char byte) { return (byte & 0xC0) != 0x80; }

static size_t columns_between(const Line *line, size_t from, size_t to) {
    size_t columns = 0;
    for (; from < to; from++) columns += starts_character(line->text[from]);
    return columns;
}

static void echo_many(char byte, size_t count) {
    while (count--) echo(&byte, 1);
}

static void move_to(Editor *editor, size_t place) {
    if (place < editor->cursor)
        echo_many('\b', columns_between(editor->line, place, editor->cursor));
    else
        echo(editor->line->text + editor->cursor, place - editor->cursor);
    editor->cursor = place;
}

// Every change is this one: put `text` in place of the bytes from `from` up to `to`, and leave the cursor after it.
static void replace(Editor *editor, size_t from, size_t to, const char *text, size_t length) {
    Line *line = editor->line;
    if (line->length - (to - from) + length >= FRAME_LINE_BYTES) return;
    move_to(editor, from);
    size_t removed = columns_between(line, from, to);
    memmove(line->text + from + length, line->text + to, line->length - to);
    memcpy(line->text + from, text, length);
    line->length += length - (to - from);
    size_t added = columns_between(line, from, from + length), vacated = removed > added ? removed - added : 0;
    move_to(editor, line->length);
    echo_many(' ', vacated);
    echo_many('\b', vacated);
    move_to(editor, from + length);
}

static void erase(Editor *editor, size_t from, size_t to) { replace(editor, from, to, "", 0); }

static size_t character_before(const Editor *editor) {
    size_t place = editor->cursor;
    while (place && !starts_character(editor->line->text[--place])) continue;
    return place;
}

static size_t character_after(const Editor *editor) {
    size_t place = editor->cursor;
    while (place < editor->line->length && !starts_character(editor->line->text[++place])) continue;
    return place;
}

static size_t word_before(const Editor *editor) {
    size_t place = editor->cursor;
    while (place && editor->line->text[place - 1] == ' ') place--;
    while (place && editor->line->text[place - 1] != ' ') place--;
    return place;
}

static void recall(Editor *editor, size_t age) {
    if (age > history_count || age > HISTORY_LINES) return;
    const char *text = age ? history[(history_count - age) % HISTORY_LINES] : "";
    editor->recalled = age;
    replace(editor, 0, editor->line->length, text, strlen(text));
}

static void apply_key(Editor *editor, int key, bool with_history) {
    size_t cursor = editor->cursor, end = editor->line->length;
    switch (key) {
    case CONTROL('A'): return move_to(editor, 0);
    case CONTROL('E'): return move_to(editor, end);
    case CONTROL('B'): return move_to(editor, character_before(editor));
    case CONTROL('F'): return move_to(editor, character_after(editor));
    case CONTROL('H'):
    case KEY_RUB_OUT: return erase(editor, character_before(editor), cursor);
    case KEY_DELETE: return erase(editor, cursor, character_after(editor));
    case CONTROL('W'): return erase(editor, word_before(editor), cursor);
    case CONTROL('U'): return erase(editor, 0, cursor);
    case CONTROL('K'): return erase(editor, cursor, end);
    case CONTROL('P'):
    case CONTROL('N'):
        if (with_history) recall(editor, key == CONTROL('P') ? editor->recalled + 1 : editor->recalled - 1);
        return;
    default:
        if (key == '\t' || (key >= ' ' && key < KEY_DELETE)) replace(editor, cursor, cursor, &(char){(char)key}, 1);
    }
}

LineEnd line_edit(Line *line, bool with_history) {
    Editor editor = {.line = line};
    LineEnd end;
    line->length = line->has_gap = 0;
    for (int key; !ends_line(line, key = read_key(line), &end) && key != CONTROL('D');)
        apply_key(&editor, key, with_history);
    move_to(&editor, line->length);
    if (end == LINE_INTERRUPTED) echo("^C", 2);
    if (end != LINE_END_OF_INPUT) echo("\n", 1);
    if (end == LINE_ENTERED && with_history && line->length && line->length < HISTORY_BYTES)
        memcpy(history[history_count++ % HISTORY_LINES], line->text, line->length + 1);
    return end;
}
