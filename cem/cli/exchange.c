#include "cli/exchange.h"

#include "cli/files.h"
#include "cli/given_files.h"
#include "runtime/platform.h"
#include "runtime/runtime.h"
#include "support/diagnostic.h"

#include <errno.h>
#include <math.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

// How long past its own deadline a guest may stay silent before it is given up.
enum { GRACE_SECONDS = 5, MOST_ATTEMPTS = 16 };

typedef enum { GOING, ENDED, GARBLED, FAILED } Progress;

typedef struct {
    Guest *guest;
    Exchange *exchange;
    uint64_t frames;
    bool wants_input, save_failed;
    const char *file_name; // The file that is being received.
    Buffer file_contents;
} Session;

static Progress fail(Exchange *exchange, int status, const char *failure) {
    exchange->status = status;
    exchange->failure = failure;
    return FAILED;
}

static Progress give_up(Exchange *exchange, const char *failure) {
    exchange->is_void = true;
    return fail(exchange, STATUS_MACHINE, failure);
}

static void pass_output(const Session *session, int stream, const Frame *frame) {
    if (write_all(session->exchange->streams[stream], frame->payload, frame->length) || stream == STREAM_ERROR) return;
    if (errno == EPIPE) process_end_like(SIGPIPE);
    error_fatal("cannot write the program's output: %s", strerror(errno));
}

static void pass_input(Session *session) {
    char bytes[FRAME_PAYLOAD_BYTES];
    ssize_t got = read(session->exchange->streams[STREAM_IN], bytes, sizeof bytes);
    if (got < 0 && (errno == EINTR || errno == EAGAIN)) return;
    guest_send(session->guest, got > 0 ? "in" : "end", bytes, got > 0 ? got : 0);
    session->wants_input = false;
}

// Saves the file that has been received, if any, and starts the next.
static void next_file(Session *session, const char *name) {
    const char *folder = session->exchange->save_folder;
    if (folder && session->file_name && !save_file(folder, session->file_name, session->file_contents))
        session->save_failed = true;
    session->file_name = name;
    session->file_contents.length = 0;
}

// exit = STATUS " " FRAMES
static Progress finish(Session *session, const Frame *frame) {
    char *count;
    unsigned long status = strtoul(frame->payload, &count, 10);
    if (status > UINT8_MAX || strtoull(count, NULL, 10) != session->frames) return GARBLED;
    next_file(session, NULL);
    session->exchange->status = status == 0 && session->save_failed ? STATUS_ERROR : (int)status;
    return ENDED;
}

static Progress handle(Session *session, const Frame *frame) {
    Exchange *exchange = session->exchange;
    if (frame_is(frame, "exit")) return finish(session, frame);
    if (frame_is(frame, "damaged")) return GARBLED;
    if (frame_is(frame, "out")) pass_output(session, STREAM_OUT, frame);
    if (frame_is(frame, "err")) pass_output(session, STREAM_ERROR, frame);
    if (frame_is(frame, "heap")) pass_output(session, STREAM_PROFILE, frame);
    if (frame_is(frame, "read")) session->wants_input = true;
    if (frame_is(frame, "file")) next_file(session, arena_format("%s", frame->payload));
    if (frame_is(frame, "data")) buffer_append(&session->file_contents, frame->payload, frame->length);
    if (frame_is(frame, "sample")) vec_push(&exchange->samples, arena_format("%s", frame->payload));
    if (frame_is(frame, "machine")) exchange->machine = arena_format("%s", frame->payload);
    session->frames++;
    return GOING;
}

// Noise may have been a frame after which the guest waits for us. Silence for `suspicion` seconds is taken to mean so.
static Progress serve(Guest *guest, Exchange *exchange, double suspicion) {
    Session session = {.guest = guest, .exchange = exchange};
    double deadline = exchange->timeout > 0 ? seconds_now() + exchange->timeout + GRACE_SECONDS : INFINITY;
    double doubt_from = INFINITY;
    Progress progress = GOING;
    while (progress == GOING) {
        Frame frame;
        int input = session.wants_input ? exchange->streams[STREAM_IN] : -1;
        switch (guest_receive(guest, &frame, fmin(deadline, doubt_from), input)) {
        case GUEST_FRAME:
            progress = handle(&session, &frame);
            deadline = fmax(deadline, seconds_now() + GRACE_SECONDS);
            doubt_from = INFINITY;
            break;
        case GUEST_OTHER_READY: pass_input(&session); break;
        case GUEST_NOISE: doubt_from = seconds_now() + suspicion; break;
        case GUEST_GONE: return fail(exchange, STATUS_MACHINE, guest_autopsy(guest));
        case GUEST_SILENT:
            if (doubt_from < INFINITY) return GARBLED;
            return fail(exchange, STATUS_TIMEOUT, "timeout, and the machine does not answer");
        }
    }
    return progress;
}

void exchange_follow(Guest *guest, Exchange *exchange) {
    if (serve(guest, exchange, INFINITY) == GARBLED) fail(exchange, STATUS_MACHINE, "the serial line was garbled");
}

static Progress ask(Guest *guest, const char *command, Exchange *exchange, double suspicion) {
    if (strlen(command) > FRAME_PAYLOAD_BYTES) return give_up(exchange, "the arguments are too long");
    guest_send(guest, "do", command, strlen(command));
    return serve(guest, exchange, suspicion);
}

static void start_again(Exchange *exchange) {
    exchange->samples.count = 0;
    for (int stream = STREAM_IN; stream <= STREAM_ERROR; stream++) {
        lseek(exchange->streams[stream], 0, SEEK_SET);
        if (stream != STREAM_IN && ftruncate(exchange->streams[stream], 0) != 0) bug("a stream cannot be rewound");
    }
}

// Silence after a command that runs no program means that noise took the command.
static Progress ask_briefly(Guest *guest, const char *command, Exchange *exchange, double suspicion) {
    double timeout = exchange->timeout;
    exchange->timeout = 1;
    Progress progress = ask(guest, command, exchange, suspicion);
    exchange->timeout = timeout;
    exchange->is_void = progress == FAILED;
    return progress == FAILED && exchange->status == STATUS_TIMEOUT ? GARBLED : progress;
}

// Noise can also look like Ctrl-C, which we never send to a run that we still want.
static Progress attempt(Guest *guest, const char *first, const char *command, Exchange *exchange, double suspicion) {
    Progress progress = ask_briefly(guest, first, exchange, suspicion);
    if (progress != ENDED || exchange->status != 0 || !command) return progress;
    progress = ask(guest, command, exchange, suspicion);
    if (progress != ENDED || exchange->status != STATUS_INTERRUPTED) return progress;
    Buffer messages = read_from_start(exchange->streams[STREAM_ERROR]);
    return strstr(buffer_text(&messages), "cem: interrupted in ") ? GARBLED : ENDED;
}

// `first` runs no program. `command`, which may be NULL, follows if that succeeds.
static void persist(Guest *guest, const char *first, const char *command, Exchange *exchange) {
    for (int i = 0; i < MOST_ATTEMPTS; i++) {
        exchange->failure = NULL;
        if (attempt(guest, first, command, exchange, 1 + i) != GARBLED) return;
        if (!guest_synchronise(guest)) {
            give_up(exchange, "the machine does not answer");
            return;
        }
        start_again(exchange);
    }
    give_up(exchange, "the serial line is too noisy");
}

void exchange_command(Guest *guest, const char *settings, const char *command, Exchange *exchange) {
    const char *objection = exchange->objection ? exchange->objection(guest, exchange->test) : NULL;
    if (objection)
        give_up(exchange, objection);
    else
        persist(guest, arena_format("set %s", settings), command, exchange);
}

void exchange_question(Guest *guest, const char *command, Exchange *exchange) {
    persist(guest, command, NULL, exchange);
}
