// guest.h: a booted kernel at the other end of a serial line, be it in QEMU or on a tty.
#pragma once
#include "platform/frame.h"

#include <sys/types.h>

typedef struct {
    int from, to;
    pid_t qemu;   // 0 on a tty.
    int log;      // QEMU's own messages.
    int warnings; // On a tty: the command's stderr, which a worker process has replaced with its log.
    bool has_warned;
    char received[2 * FRAME_LINE_BYTES];
    size_t start, end;
} Guest;

typedef enum { GUEST_FRAME, GUEST_NOISE, GUEST_SILENT, GUEST_GONE, GUEST_OTHER_READY } GuestEvent;

Guest *guest_open_tty(const char *device, int baud);
// Ends QEMU if it is still there.
void guest_close(Guest *guest);
// The same after GUEST_GONE, and says what happened.
const char *guest_autopsy(Guest *guest);

void guest_send(Guest *guest, const char *kind, const void *payload, size_t length);
// Waits for a line, for `other` (if it is not -1) to be readable, or for seconds_now() to pass the deadline.
// The frame lasts until the next call.
GuestEvent guest_receive(Guest *guest, Frame *frame, double deadline, int other);

// Brings the monitor to where it awaits a command, whatever it was doing, with nothing left unread on the line.
bool guest_synchronise(Guest *guest);
