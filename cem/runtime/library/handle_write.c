// handle_write.c: text on its way out through a handle.
#include "runtime/library/handle.h"
#include "runtime/output.h"

static int64_t writable_status(const Handle *handle) {
    int64_t status = handle_open_status(handle);
    return status == 0 && handle->mode == OPEN_READ ? ERROR_NOT_WRITABLE : status;
}

int64_t handle_send(Handle *handle) {
    int64_t count = handle->pending;
    if (count == 0) return 0;
    handle->pending = 0;
    if (handle->stream == STREAM_OUT) {
        output_write(handle->output, count);
        return count;
    }
    if (handle->stream == STREAM_ERROR) output_flush();
    if (handle->next < handle->end) handle_unread(handle);
    return platform_write(handle->stream, handle->output, count);
}

// Returns the number of bytes, or 0 if the encoding has none for it.
static size_t encode(uint8_t *bytes, int64_t code, int64_t encoding) {
    if (encoding == ENCODING_UTF8 && !is_surrogate(code)) return utf8_encode(bytes, code);
    *bytes = code & 0xFF;
    return encoding >= ENCODING_CHAR8 || code <= UINT8_MAX || is_escaped_byte(code);
}

int64_t handle_put(Closure state, int64_t code) {
    Handle *handle = handle_of(state);
    int64_t status = writable_status(handle);
    if (status < 0) return status;
    if (code == '\n' && handle->crlf_out) handle->output[handle->pending++] = '\r';
    size_t size = encode(handle->output + handle->pending, code, handle->encoding);
    if (size == 0) return ERROR_BAD_CHARACTER;
    handle->pending += size;

    bool at_once = handle->stream == STREAM_OUT && handle->buffering == BUFFER_NONE;
    bool line_ends = code == '\n' && handle->stream <= STREAM_ERROR;
    handle->room = at_once ? 0 : OUTPUT_BYTES - UTF8_MOST_BYTES;
    return line_ends || handle->pending >= handle->room ? handle_send(handle) : 0;
}

int64_t handle_flush(Closure state) {
    Handle *handle = handle_of(state);
    int64_t status = writable_status(handle);
    if (status == 0) status = handle_send(handle);
    if (handle->stream == STREAM_OUT) output_flush();
    return status;
}

// Ends a string.
int64_t handle_commit(Closure state) {
    Handle *handle = handle_of(state);
    if (handle->buffering != BUFFER_BLOCK) return handle_flush(state);
    int64_t status = writable_status(handle);
    return status < 0 ? status : handle_send(handle);
}

// Ends a string that has failed. Its unfinished line is dropped, unless the handle is one that holds nothing back.
void handle_abandon(Closure state) {
    Handle *handle = handle_of(state);
    if (handle->buffering != BUFFER_NONE) {
        while (handle->pending > 0 && handle->output[handle->pending - 1] != '\n') handle->pending--;
    }
    handle_send(handle);
}
