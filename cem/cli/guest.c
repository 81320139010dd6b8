#include "cli/guest.h"

#include "cli/files.h"
#include "cli/options.h"
#include "cli/process.h"
#include "support/diagnostic.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

static speed_t speed_for(int baud) {
    switch (baud) {
    case 9600: return B9600;
    case 19200: return B19200;
    case 38400: return B38400;
    case 57600: return B57600;
    case 115200: return B115200;
    default: usage_error("--baud takes 9600, 19200, 38400, 57600 or 115200");
    }
}

Guest *guest_open_tty(const char *device, int baud) {
    struct termios mode;
    speed_t speed = speed_for(baud);
    int line = open(device, O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    if (line < 0) error_fatal("cannot open %s: %s", device, strerror(errno));
    if (tcgetattr(line, &mode) != 0) error_fatal("%s is not a serial device", device);
    cfmakeraw(&mode);
    cfsetspeed(&mode, speed);
    mode.c_cflag = (mode.c_cflag | CLOCAL | CREAD) & ~(CSTOPB | CRTSCTS);
    mode.c_iflag &= ~IXOFF;
    if (tcsetattr(line, TCSAFLUSH, &mode) != 0) error_fatal("cannot set up %s: %s", device, strerror(errno));
    return NEW(Guest, .from = line, .to = line, .warnings = fcntl(STDERR_FILENO, F_DUPFD_CLOEXEC, 0));
}

void guest_close(Guest *guest) {
    if (guest->qemu) process_kill(guest->qemu);
    guest->qemu = 0;
    close(guest->from);
    if (guest->to == guest->from) return;
    close(guest->to);
    close(guest->log);
}

const char *guest_autopsy(Guest *guest) {
    if (!guest->qemu) return "the serial line was closed";
    int status = process_wait(guest->qemu, NULL);
    guest->qemu = 0;
    Buffer log = read_from_start(guest->log);
    if (log.length && log.bytes[log.length - 1] == '\n') log.bytes[--log.length] = '\0';
    if (WIFSIGNALED(status)) return arena_format("QEMU was killed: %s", strsignal(WTERMSIG(status)));
    if (strstr(buffer_text(&log), "terminating on signal")) return arena_format("QEMU was killed: %s", log.bytes);
    if (status != 0) return arena_format("QEMU failed: %s", buffer_text(&log));
    return "the machine reset or powered off before the program ended";
}

// If the guest has gone, the next guest_receive tells.
static void send_bytes(const Guest *guest, const char *bytes, size_t length) {
    sighandler_t before = signal(SIGPIPE, SIG_IGN);
    write_all(guest->to, bytes, length);
    signal(SIGPIPE, before);
}

void guest_send(Guest *guest, const char *kind, const void *payload, size_t length) {
    char line[FRAME_LINE_BYTES];
    send_bytes(guest, line, frame_encode(line, kind, payload, length));
    if (!guest->qemu) send_bytes(guest, "\n", 1); // Were noise to take the only one, both sides would wait.
}

// Returns the length of the next whole line, or -1. A run of bytes too long to be a frame counts as one.
static ssize_t take_line(Guest *guest, char **line) {
    *line = guest->received + guest->start;
    size_t waiting = guest->end - guest->start;
    char *end = memchr(*line, '\n', waiting);
    if (!end && waiting < sizeof guest->received) return -1;
    if (!end) end = *line + waiting / 2;
    guest->start += end + 1 - *line;
    if (end > *line && end[-1] == '\r') end--;
    *end = '\0';
    return end - *line;
}

// Once take_line has found no line, this leaves room for at least one byte.
static void make_room(Guest *guest) {
    memmove(guest->received, guest->received + guest->start, guest->end - guest->start);
    guest->end -= guest->start;
    guest->start = 0;
}

// An emulated port sends byte by byte. Letting a few gather spares both sides a switch of process for each.
static bool read_more(Guest *guest) {
    enum { GATHERING_MICROSECONDS = 200 };
    usleep(GATHERING_MICROSECONDS);
    ssize_t got = read(guest->from, guest->received + guest->end, sizeof guest->received - guest->end);
    if (got > 0) guest->end += got;
    return got > 0 || (got < 0 && (errno == EAGAIN || errno == EINTR));
}

GuestEvent guest_receive(Guest *guest, Frame *frame, double deadline, int other) {
    for (;;) {
        char *line;
        ssize_t length = take_line(guest, &line);
        if (length > 0) return frame_decode(line, length, true, frame) ? GUEST_FRAME : GUEST_NOISE;
        if (length == 0) continue;
        make_room(guest);
        struct pollfd watched[] = {{guest->from, POLLIN, 0}, {other, POLLIN, 0}};
        bool in_mid_line = !guest->qemu && guest->end > 0;
        double wait = fmax(0, fmin(deadline - seconds_now(), in_mid_line ? 1 : 3600));
        poll(watched, COUNT_OF(watched), (int)ceil(wait * 1000));
        if (watched[0].revents && !read_more(guest)) return GUEST_GONE;
        if (watched[1].revents) return GUEST_OTHER_READY;
        if (watched[0].revents) continue;
        if (seconds_now() >= deadline) return GUEST_SILENT;
        if (in_mid_line) guest->received[guest->end++] = '\n'; // Noise took the line's own end.
    }
}

// The answer to `echo TOKEN` marks the place on the line after which nothing is stale.
static GuestEvent await_echo(Guest *guest, const char *token, double deadline) {
    bool echoed = false;
    while (seconds_now() < deadline) {
        Frame frame;
        GuestEvent event = guest_receive(guest, &frame, deadline, -1);
        if (event == GUEST_GONE) return event;
        if (event != GUEST_FRAME) continue;
        if (echoed && frame_is(&frame, "exit")) return event;
        echoed = frame_is(&frame, "out") && strcmp(frame.payload, arena_format("%s\n", token)) == 0;
    }
    return GUEST_SILENT;
}

bool guest_synchronise(Guest *guest) {
    enum { ATTEMPTS = 6 };
    GuestEvent event = GUEST_SILENT;
    for (int attempt = 1; attempt <= ATTEMPTS && event == GUEST_SILENT; attempt++) {
        const char *token = arena_format("%d-%.6f", getpid(), seconds_now()), *command = arena_format("echo %s", token);
        send_bytes(guest, (char[]){CONTROL_C}, 1);
        guest_send(guest, "do", command, strlen(command));
        event = await_echo(guest, token, seconds_now() + attempt);
    }
    return event == GUEST_FRAME;
}
