// noisy-line SEED ODDS COMMAND...: puts the command's stdin and stdout on a new pseudo-terminal, whose name it prints.
// In both directions, one byte in ODDS is changed, dropped or doubled, which it notes on stderr.
#include "cli/files.h"
#include "cli/process.h"

#include <fcntl.h>
#include <poll.h>
#include <pty.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static long odds;

static bool pass_on(int from, int to) {
    char bytes[256];
    ssize_t got = read(from, bytes, sizeof bytes);
    for (ssize_t i = 0; i < got; i++) {
        int copies = 1;
        if (random() % odds == 0) {
            copies = (int)(random() % 3);
            if (copies == 1) bytes[i] ^= (char)(1 + random() % 255);
            fputs("spoilt\n", stderr);
        }
        while (copies--) write_all(to, &bytes[i], 1);
    }
    return got > 0;
}

int main(int count, const char **words) {
    int master, slave, to[2], from[2];
    struct termios raw = {0};
    cfmakeraw(&raw);
    if (count < 4 || openpty(&master, &slave, NULL, &raw, NULL) != 0 || pipe2(to, O_CLOEXEC) || pipe2(from, O_CLOEXEC))
        return 2;
    srandom(strtoul(words[1], NULL, 10));
    odds = strtol(words[2], NULL, 10);
    puts(ttyname(slave));
    process_start(&(Invocation){.words = names_of(words + 3), .descriptors = {to[0], from[1]}});
    close(from[1]);
    for (;;) {
        struct pollfd ends[] = {{master, POLLIN, 0}, {from[0], POLLIN, 0}};
        poll(ends, COUNT_OF(ends), -1);
        if (ends[0].revents && !pass_on(master, to[1])) return 0;
        if (ends[1].revents && !pass_on(from[0], master)) return 0;
    }
}
