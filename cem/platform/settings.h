// settings.h: how an image is to run its programs. Settings are words such as `timeout=2.5` or `stats`. They come from
// the image itself, then from the kernel's command line, then from the monitor's `set`.
#pragma once
#include "platform/words.h"

#include <stdint.h>

enum { FASTEST_BAUD = 115200, USUAL_WARMUPS = 1, USUAL_REPEATS = 5, MAX_REPEATS = 1000 };

typedef enum { CONSOLE_DEFAULT, CONSOLE_PLAIN, CONSOLE_TERMINAL, CONSOLE_FRAMED } ConsoleMode;

typedef struct {
    const char *run;     // The program to run without the monitor.
    Words arguments;     // The words after `--`.
    uint64_t memory;     // The most bytes that a run may commit, or 0 for all there are.
    uint64_t timeout_ms; // 0 for none.
    bool stats, profile, heap_profile, collect_always;
    bool save; // The files that the program writes are wanted afterwards.

    // On bare metal only.
    bool monitor;
    ConsoleMode console;
    bool late_hello; // In framed mode: greet only once the machine has been set up.
    uint64_t port, baud;
    uint64_t terminals; // In framed mode: bit n says that stream n is a terminal at the other end.
    bool stay;          // Halt at the end, and leave the screen on.
    uint64_t linger_ms; // Leave the screen on this long, where it may be all that the user has.
    uint64_t tsc_hz;    // 0 to measure it.
    uint64_t warmups, repeats;
} Settings;

// The defaults, changed by what `cem build` put in the image. To be called once.
Settings settings_of_image(void);

// Applies every word that it can, and returns the first that it cannot or NULL. Texts in `settings` point into `words`.
const char *settings_apply(Settings *settings, Words words);
