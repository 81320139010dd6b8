// handle_read.c: text on its way in through a handle. Haskell peeks, which may wait or fail, and then takes some of
// what has arrived, which does neither.
#include "runtime/library/handle.h"
#include "runtime/output.h"

#include <string.h>

static int64_t readable_status(const Handle *handle) {
    int64_t status = handle_open_status(handle);
    return status == 0 && !handle_reads(handle) ? ERROR_NOT_READABLE : status;
}

// The next character that has arrived, as utf8_decode gives it.
static int64_t decode(const Handle *handle, size_t *size) {
    const uint8_t *bytes = handle->input + handle->next;
    size_t length = handle->end - handle->next;
    if (length == 0) return UTF8_INCOMPLETE;
    *size = 1;
    if (bytes[0] == '\r' && handle->crlf_in) {
        if (length == 1) return UTF8_INCOMPLETE;
        if (bytes[1] == '\n') *size = 2;
        return bytes[*size - 1];
    }
    return bytes[0] < 0x80 || handle->encoding != ENCODING_UTF8 ? bytes[0] : utf8_decode(bytes, length, size);
}

// Returns the number of bytes that came.
static int64_t receive(Handle *handle, Handle *standard_output) {
    if (handle->stream == STREAM_IN) {
        handle_send(standard_output);
        output_flush();
    }
    handle->end -= handle->next;
    memmove(handle->input, handle->input + handle->next, handle->end);
    handle->next = 0;
    int64_t count = platform_read(handle->stream, handle->input + handle->end, INPUT_BYTES - handle->end);
    if (count > 0) handle->end += count;
    return count;
}

static int64_t peek(Handle *handle, Handle *standard_output) {
    for (;;) {
        size_t size;
        int64_t code = decode(handle, &size);
        if (code != UTF8_INCOMPLETE) return code == UTF8_INVALID ? ERROR_BAD_BYTES : code;
        int64_t count = receive(handle, standard_output);
        if (count < 0) return count;
        if (count > 0) continue;
        if (handle->end == 0) return ERROR_END_OF_FILE;
        return handle->input[0] == '\r' ? '\r' : ERROR_BAD_BYTES;
    }
}

int64_t handle_peek(Closure state, Closure standard_output) {
    int64_t status = readable_status(handle_of(state));
    return status < 0 ? status : peek(handle_of(state), handle_of(standard_output));
}

int64_t handle_begin_contents(Closure state) {
    Handle *handle = handle_of(state);
    int64_t status = readable_status(handle);
    if (status < 0) return status;
    handle->status = HANDLE_SEMI_CLOSED;
    handle->room = 0;
    return 0;
}

int64_t handle_peek_contents(Closure state, Closure standard_output) {
    Handle *handle = handle_of(state);
    return handle->status == HANDLE_CLOSED ? ERROR_READ_TOO_LATE : peek(handle, handle_of(standard_output));
}

// Where the bytes that one taking could need end.
static int64_t end_of_taking(const Handle *handle, int64_t amount) {
    if (amount == TAKE_CHARACTER) return handle->next + 1;
    const uint8_t *newline = NULL;
    if (amount == TAKE_LINE) newline = memchr(handle->input + handle->next, '\n', handle->end - handle->next);
    return newline ? newline - handle->input : handle->end;
}

// After a successful peek: at least one character, in UTF-8. A line is taken without its newline.
Closure handle_take(Closure state, int64_t amount) {
    Handle *handle = handle_of(state);
    int64_t end = end_of_taking(handle, amount);
    // A byte of Latin-1 may become two.
    Closure text = heap_new_bytes(2 * (end - handle->next) + UTF8_MOST_BYTES);
    uint8_t *bytes = bytes_data(text);
    size_t length = 0;
    for (size_t size = 0; handle->next < end; handle->next += size) {
        int64_t code = decode(handle, &size);
        // Only a carriage return that ends the file can be peeked at and yet be incomplete.
        if (code == UTF8_INCOMPLETE && length == 0) code = '\r';
        if (code < 0 || (code == '\n' && amount == TAKE_LINE)) break;
        length += utf8_encode(bytes + length, code);
    }
    heap_shrink_bytes(text, length);
    return text;
}
