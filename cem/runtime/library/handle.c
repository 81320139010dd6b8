// handle.c: opening, closing and moving within the streams behind handles.
#include "runtime/library/handle.h"

#include "runtime/output.h"

#include <string.h>

Closure handle_new(int64_t stream, int64_t mode) {
    Handle start = {.stream = stream, .mode = mode, .buffering = stream == STREAM_ERROR ? BUFFER_NONE : BUFFER_BLOCK};
    Closure state = heap_new_bytes(sizeof start + (handle_reads(&start) ? INPUT_BYTES : 0));
    *handle_of(state) = start;
    return state;
}

// Returns the stream.
int64_t handle_open(Closure name, int64_t mode) {
    size_t length = bytes_length(name);
    char *path = heap_scratch(length + 1);
    memcpy(path, bytes_data(name), length);
    path[length] = '\0';
    int64_t stream = strlen(path) < length ? ERROR_BAD_ARGUMENT : platform_open(path, mode);
    heap_scratch_free(path);
    return stream;
}

int64_t handle_close(Closure state) {
    Handle *handle = handle_of(state);
    if (handle->status == HANDLE_CLOSED) return 0;
    int64_t sent = handle_send(handle), closed = 0;
    handle->status = HANDLE_CLOSED;
    handle->room = 0;
    // The runtime still needs the standard streams.
    if (handle->stream > STREAM_ERROR)
        closed = platform_close(handle->stream);
    else
        output_flush();
    return sent < 0 ? sent : closed;
}

int64_t handle_unread(Handle *handle) {
    int64_t position = platform_seek(handle->stream, handle->next - handle->end, FROM_HERE);
    if (position >= 0) handle->next = handle->end = 0;
    return position;
}

static int64_t position_of(Handle *handle) {
    int64_t status = handle_open_status(handle);
    return status < 0 ? status : handle->stream <= STREAM_ERROR ? ERROR_NOT_SEEKABLE : handle_unread(handle);
}

int64_t handle_position(Closure state) { return position_of(handle_of(state)); }

int64_t handle_size(Closure state) {
    Handle *handle = handle_of(state);
    int64_t position = position_of(handle);
    if (position < 0) return position;
    int64_t size = platform_seek(handle->stream, 0, FROM_END);
    platform_seek(handle->stream, position, FROM_START);
    return size;
}

int64_t handle_seek(Closure state, int64_t offset, int64_t origin) {
    Handle *handle = handle_of(state);
    if (handle->mode == OPEN_APPEND) return ERROR_NOT_SEEKABLE;
    int64_t base = origin == FROM_END ? handle_size(state) : position_of(handle);
    if (base < 0) return base;
    if (origin == FROM_START) base = 0;
    return offset < -base ? ERROR_BAD_ARGUMENT : platform_seek(handle->stream, offset, origin);
}

int64_t handle_resize(Closure state, int64_t size) {
    Handle *handle = handle_of(state);
    int64_t position = position_of(handle);
    if (position < 0) return position;
    return size < 0 || handle->mode == OPEN_READ ? ERROR_BAD_ARGUMENT : platform_resize(handle->stream, size);
}

int64_t handle_status(Closure state) { return handle_open_status(handle_of(state)); }
bool handle_is_terminal(Closure state) { return platform_is_terminal(handle_of(state)->stream); }
