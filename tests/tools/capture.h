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

static inline Captured capture(Names words) {
    int output = workspace_scratch_file(), messages = workspace_scratch_file();
    int ending = process_wait(process_start(&(Invocation){words, .descriptors = {0, output, messages}}), NULL);
    Captured captured = {WIFEXITED(ending) ? WEXITSTATUS(ending) : 128 + WTERMSIG(ending), read_text_from_start(output),
                         read_text_from_start(messages)};
    close(output);
    close(messages);
    return captured;
}
