// framing.c: fuzzes the frames of the serial line: their coding, which both ends share, and the command's reading of
// them. monitor.c has the kernel's reading.
#include "cli/exchange.h"
#include "cli/files.h"
#include "cli/workspace.h"
#include "runtime/platform.h"
#include "runtime/runtime.h"
#include "stretch.h"

#include <assert.h>
#include <math.h>
#include <stdlib.h>
#include <unistd.h>

static size_t payload_length(size_t length) { return length < FRAME_PAYLOAD_BYTES ? length : FRAME_PAYLOAD_BYTES; }

static bool carries(const Frame *frame, const char *payload, size_t length) {
    return frame->length == length && memcmp(frame->payload, payload, length) == 0 && !frame->payload[length];
}

static void check_any_line(const char *bytes, size_t length) {
    char *line = memcpy(calloc(length + 1, 1), bytes, length);
    Frame frame;
    if (frame_decode(line, length, false, &frame))
        assert(frame.payload + frame.length <= line + length && !frame.payload[frame.length]);
    else
        assert(memcmp(line, bytes, length) == 0);
    free(line);
}

// A payload comes back whole, cannot end its line or stop a run, and is refused once a bit of its frame has flipped.
static void check_round_trip(const char *payload, size_t length) {
    static char line[FRAME_LINE_BYTES], spoilt[FRAME_LINE_BYTES];
    size_t size = frame_encode(line, "machine", payload, length) - 1, choice = length;
    assert(line[size] == '\n');
    line[size] = '\0';
    for (size_t i = 1; i < size; i++) {
        assert((unsigned char)line[i] >= ' ' && line[i] != '@');
        choice = choice * 31 + (unsigned char)line[i];
    }
    memcpy(spoilt, line, size + 1);
    spoilt[choice / 8 % size] ^= (char)(1 << choice % 8);
    Frame frame;
    assert(!frame_decode(spoilt, size, true, &frame));
    assert(frame_decode(line, size, true, &frame) && frame_is(&frame, "machine") && carries(&frame, payload, length));
}

static void add_frame(Buffer *stream, const char *kind, const char *payload, size_t length) {
    static char line[FRAME_LINE_BYTES];
    buffer_append(stream, line, frame_encode(line, kind, payload, length));
}

static Guest *guest_that_sends(Buffer stream) {
    int line = workspace_scratch_file();
    assert(pwrite(line, stream.bytes, stream.length, 0) == (ssize_t)stream.length);
    return NEW(Guest, .from = line, .to = workspace_scratch_file(), .log = workspace_scratch_file());
}

static void check_frame_after_noise(const char *bytes, size_t length) {
    Buffer stream = {0};
    buffer_append(&stream, bytes, length);
    add_frame(&stream, "out", bytes, payload_length(length));
    Guest *guest = guest_that_sends(stream);
    bool last_is_ours = false;
    Frame frame;
    for (GuestEvent event; (event = guest_receive(guest, &frame, INFINITY, -1)) != GUEST_GONE;)
        last_is_ours =
            event == GUEST_FRAME && frame_is(&frame, "out") && carries(&frame, bytes, payload_length(length));
    assert(last_is_ours);
    guest_close(guest);
}

// Each line is sent as a frame whose kind its first byte picks. `output` gets the stdout that comes before the end.
static Buffer as_answer(const char *bytes, size_t length, Buffer *output) {
    static const char *const kinds[] = {"out",  "err",    "heap",    "read", "file",
                                        "data", "sample", "machine", "exit", "damaged"};
    Buffer stream = {0};
    bool ended = false;
    for (const char *at = bytes, *end; (end = memchr(at, '\n', bytes + length - at)); at = end + 1) {
        if (at == end) continue;
        const char *kind = kinds[(unsigned char)(*at - '0') % COUNT_OF(kinds)];
        size_t size = payload_length(end - at - 1);
        add_frame(&stream, kind, at + 1, size);
        ended |= strcmp(kind, "exit") == 0 || strcmp(kind, "damaged") == 0;
        if (!ended && strcmp(kind, "out") == 0) buffer_append(output, at + 1, size);
    }
    return stream;
}

static void check_any_answer(const char *bytes, size_t length) {
    Buffer output = {0};
    Guest *guest = guest_that_sends(as_answer(bytes, length, &output));
    Exchange exchange = {0};
    for (int i = 0; i < PASSED_DESCRIPTORS; i++) exchange.streams[i] = workspace_scratch_file();
    exchange_follow(guest, &exchange);
    assert(exchange.failure ? exchange.status == STATUS_MACHINE : exchange.status >= 0 && exchange.status <= 255);
    assert(buffers_equal(read_from_start(exchange.streams[STREAM_OUT]), output));
    for (int i = 0; i < PASSED_DESCRIPTORS; i++) close(exchange.streams[i]);
    guest_close(guest);
}

int LLVMFuzzerTestOneInput(const uint8_t *input, size_t input_length) {
    static char bytes[MOST_STRETCHED_BYTES];
    size_t length = stretch(input, input_length, bytes);
    arena_reset();
    check_any_line(bytes, length);
    check_round_trip(bytes, payload_length(length));
    check_frame_after_noise(bytes, length);
    check_any_answer(bytes, length);
    return 0;
}
