// handle.h: the state of a Haskell Handle. It lives in a byte object, so no run leaves anything behind for the next.
// Cem/Handle.hs and System/IO.hs read and write its first words by their numbers.
//
// Text is gathered in `output` while one string is written, and is passed on when that string ends, or for the console
// when a line does. Between strings, therefore, a handle holds nothing that could be lost.
#pragma once
#include "runtime/library/encoding.h"
#include "runtime/platform.h"

// They continue PlatformError. Cem/IOError.hs has their messages.
typedef enum {
    ERROR_END_OF_FILE = -32,
    ERROR_CLOSED = -33,
    ERROR_SEMI_CLOSED = -34,
    ERROR_NOT_READABLE = -35,
    ERROR_NOT_WRITABLE = -36,
    ERROR_BAD_BYTES = -37,
    ERROR_BAD_CHARACTER = -38,
    ERROR_BAD_ARGUMENT = -39,
    ERROR_READ_TOO_LATE = -40,
} HandleError;

enum { HANDLE_OPEN, HANDLE_SEMI_CLOSED, HANDLE_CLOSED };
enum { BUFFER_BLOCK, BUFFER_LINE, BUFFER_NONE };
enum { TAKE_CHARACTER, TAKE_LINE, TAKE_ALL };
enum { OUTPUT_OFFSET = 104, OUTPUT_BYTES = 2048, INPUT_BYTES = 8192 };

typedef struct {
    int64_t pending; // Bytes in `output`.
    int64_t room;    // While `pending` is less, Haskell may add plain ASCII itself. At 0 all goes through handle_put.
    int64_t status;
    int64_t mode; // An OpenMode.
    int64_t buffering;
    int64_t block_size;      // Only remembered, for hGetBuffering.
    int64_t encoding;        // The Encoding in use.
    int64_t chosen_encoding; // Only remembered, for hGetEncoding.
    int64_t crlf_in, crlf_out;
    int64_t stream;
    int64_t next, end; // The part of `input` that has arrived and is not yet taken.
    uint8_t output[OUTPUT_BYTES];
    uint8_t input[]; // Only if it can be read.
} Handle;

_Static_assert(offsetof(Handle, output) == OUTPUT_OFFSET, "Cem/Handle.hs knows where the output is");

static inline Handle *handle_of(Closure state) { return bytes_data(state); }
static inline bool handle_reads(const Handle *handle) {
    return handle->mode == OPEN_READ || handle->mode == OPEN_READ_WRITE;
}

// 0 if it is open.
static inline int64_t handle_open_status(const Handle *handle) {
    return handle->status == HANDLE_OPEN ? 0 : handle->status == HANDLE_CLOSED ? ERROR_CLOSED : ERROR_SEMI_CLOSED;
}

// Passes on the pending output.
int64_t handle_send(Handle *handle);
// Forgets what was read ahead, and moves the stream back to where the program believes it is.
int64_t handle_unread(Handle *handle);
