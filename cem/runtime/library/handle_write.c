// handle_write.c: text and bytes on their way out through a handle.
#include "runtime/library/handle.h"
#include "runtime/output.h"

static int64_t writable_status(const Handle *handle) {
    int64_t status = handle_open_status(handle);
    return status == 0 && handle->mode == OPEN_READ ? ERROR_NOT_WRITABLE : status;
}

static int64_t send_bytes(Handle *handle, const uint8_t *bytes, int64_t count) {
    if (count == 0) return 0;
    if (handle->stream == STREAM_OUT) {
        output_write(bytes, count);
        return count;
    }
    if (handle->stream == STREAM_ERROR) output_flush();
    if (handle->next < handle->end) handle_unread(handle);
    return platform_write(handle->stream, bytes, count);
}

int64_t handle_send(Handle *handle) {
    int64_t count = handle->pending;
    handle->pending = 0;
    return send_bytes(handle, handle->output, count);
}

// Past this, one more character may not fit with the mark and carriage return that can come before it.
enum { OUTPUT_LIMIT = OUTPUT_BYTES - 3 * ENCODING_MOST_BYTES };

static bool append(Handle *handle, int64_t code) {
    size_t size = encoding_encode(handle->encoding, handle->output + handle->pending, code);
    handle->pending += size;
    return size > 0;
}

int64_t handle_put(Closure state, int64_t code) {
    Handle *handle = handle_of(state);
    int64_t status = writable_status(handle);
    if (status < 0) return status;
    if (encoding_is_marked(handle->encoding)) {
        handle->encoding = encoding_after_mark(handle->encoding);
        append(handle, BYTE_ORDER_MARK);
    }
    if (code == '\n' && handle->crlf_out) append(handle, '\r');
    if (!append(handle, code)) return ERROR_BAD_CHARACTER;

    bool at_once = handle->stream == STREAM_OUT && handle->buffering == BUFFER_NONE;
    bool line_ends = code == '\n' && handle->stream <= STREAM_ERROR;
    handle->room = at_once || !encoding_keeps_ascii(handle->encoding) ? 0 : OUTPUT_LIMIT;
    return at_once || line_ends || handle->pending >= OUTPUT_LIMIT ? handle_send(handle) : 0;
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

// Bytes as they are, which count as one string.
int64_t handle_put_bytes(Closure state, Closure bytes, int64_t start, int64_t count) {
    Handle *handle = handle_of(state);
    int64_t status = writable_status(handle);
    if (status >= 0) status = handle_send(handle);
    if (status >= 0) status = send_bytes(handle, (const uint8_t *)bytes_data(bytes) + start, count);
    return status < 0 ? status : handle_commit(state);
}

// Ends a string that has failed. Its unfinished line is dropped, unless the handle is one that holds nothing back.
void handle_abandon(Closure state) {
    Handle *handle = handle_of(state);
    if (handle->buffering != BUFFER_NONE && encoding_keeps_ascii(handle->encoding)) {
        while (handle->pending > 0 && handle->output[handle->pending - 1] != '\n') handle->pending--;
    }
    handle_send(handle);
}
