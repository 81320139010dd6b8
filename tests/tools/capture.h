// capture.h: runs a command to its end and keeps what it wrote.
#pragma once
#include "cli/files.h"
#include "cli/process.h"
#include "cli/workspace.h"

#include <sys/wait.h>
#include <unistd.h>

typedef struct {
    int status; // As a shell gives it.
    const char *output, *messages;
} Captured;

// For this process and each that it starts. A compiler's stack takes 4 of the 6 GB.
static inline void limit_memory(void) { setrlimit(RLIMIT_DATA, &(struct rlimit){6UL << 30, 6UL << 30}); }

// The limit makes a compiler that runs away fail like any other.
static inline Captured capture(Names command) {
    Names words = NAMES("prlimit", "--cpu=60");
    names_append(&words, command);
    int output = workspace_scratch_file(), messages = workspace_scratch_file();
    int ending = process_wait(process_start(&(Invocation){words, .descriptors = {0, output, messages}}), NULL);
    Captured captured = {WIFEXITED(ending) ? WEXITSTATUS(ending) : 128 + WTERMSIG(ending), read_text_from_start(output),
                         read_text_from_start(messages)};
    close(output);
    close(messages);
    return captured;
}
