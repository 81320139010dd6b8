// handle_read.c: text and bytes on their way in through a handle. Haskell peeks, which may wait or fail, and then takes
// some of what has arrived, which does neither.
#include "runtime/library/handle.h"
#include "runtime/output.h"

#include <string.h>

static int64_t readable_status(const Handle *handle) {
    int64_t status = handle_open_status(handle);
    return status == 0 && !handle_reads(handle) ? ERROR_NOT_READABLE : status;
}

static int64_t decode_at(const Handle *handle, int64_t position, size_t *size) {
    return encoding_decode(handle->encoding, handle->input + position, handle->end - position, size);
}

// The next character that has arrived, as encoding_decode gives it. A carriage return may have to wait for the next.
static int64_t decode(const Handle *handle, size_t *size) {
    int64_t code = decode_at(handle, handle->next, size);
    if (code != '\r' || !handle->crlf_in) return code;
    size_t next_size = 0;
    int64_t next = decode_at(handle, handle->next + *size, &next_size);
    if (next == '\n') *size += next_size;
    return next == '\n' || next == DECODE_INCOMPLETE ? next : code;
}

// Settles the encoding, if enough has arrived to tell.
static bool pass_mark(Handle *handle) {
    Encoding usual = encoding_after_mark(handle->encoding), swapped = encoding_swapped(usual);
    const uint8_t *bytes = handle->input + handle->next;
    size_t length = handle->end - handle->next, size = 0;
    handle->encoding = encoding_decode(swapped, bytes, length, &size) == BYTE_ORDER_MARK ? swapped : usual;
    int64_t first = decode_at(handle, handle->next, &size);
    if (first == BYTE_ORDER_MARK) handle->next += size;
    if (first == DECODE_INCOMPLETE) handle->encoding = handle->chosen_encoding;
    return first != DECODE_INCOMPLETE;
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
        bool settled = !encoding_is_marked(handle->encoding) || pass_mark(handle);
        int64_t code = settled ? decode(handle, &size) : DECODE_INCOMPLETE;
        if (code != DECODE_INCOMPLETE) return code == DECODE_INVALID ? ERROR_BAD_BYTES : code;
        int64_t count = receive(handle, standard_output);
        if (count < 0) return count;
        if (count > 0) continue;
        if (handle->end == 0) return ERROR_END_OF_FILE;
        return settled && decode_at(handle, 0, &size) == '\r' ? '\r' : ERROR_BAD_BYTES;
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

// Text that needs no decoding, which is nearly all text.
static size_t take_ascii(Handle *handle, uint8_t *bytes, int stop) {
    if (!encoding_keeps_ascii(handle->encoding) || handle->crlf_in) return 0;
    const uint8_t *input = handle->input + handle->next;
    size_t count = 0, most = handle->end - handle->next;
    for (; count < most && input[count] < 0x80 && input[count] != stop; count++) bytes[count] = input[count];
    handle->next += count;
    return count;
}

// After a successful peek: at least one character, in UTF-8. A line is taken without its newline.
Closure handle_take(Closure state, int64_t amount) {
    Handle *handle = handle_of(state);
    // No byte becomes more than two.
    uint8_t bytes[2 * INPUT_BYTES];
    size_t length = 0, size = 0;
    int stop = amount == TAKE_LINE ? '\n' : -1;
    do {
        if (amount != TAKE_CHARACTER) length += take_ascii(handle, bytes + length, stop);
        int64_t code = decode(handle, &size);
        // Only a carriage return that ends the file can be peeked at and yet be incomplete.
        if (code == DECODE_INCOMPLETE && length == 0) code = '\r';
        if (code < 0 || code == stop) break;
        length += utf8_encode(bytes + length, code);
        handle->next += size;
    } while (amount != TAKE_CHARACTER);
    return text_copy(bytes, length);
}

// Bytes as they are. The first function waits, and returns how many have arrived: 0 at the end.

int64_t handle_await_bytes(Closure state, Closure standard_output) {
    Handle *handle = handle_of(state);
    int64_t status = readable_status(handle);
    if (status < 0) return status;
    return handle->next < handle->end ? handle->end - handle->next : receive(handle, handle_of(standard_output));
}

// At most so many, and none after the first that is `stop`, unless that is -1.
Closure handle_take_bytes(Closure state, int64_t most, int64_t stop) {
    Handle *handle = handle_of(state);
    const uint8_t *start = handle->input + handle->next;
    int64_t count = handle->end - handle->next < most ? handle->end - handle->next : most;
    const uint8_t *last = stop < 0 ? NULL : memchr(start, stop, count);
    if (last) count = last + 1 - start;
    handle->next += count;
    return text_copy(start, count);
}
