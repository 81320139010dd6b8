// process.h: starting other programs. No shell is involved, and a child never outlives its parent.
#pragma once
#include "compiler/compile.h"

#include <sys/resource.h>
#include <sys/types.h>

#define NAMES(...) names_of((const char *[]){__VA_ARGS__, NULL})
Names names_of(const char *const *words);
void names_append(Names *names, Names more);

enum { PASSED_DESCRIPTORS = 4 };

typedef struct {
    Names words;
    const char *folder;                  // NULL for the current one.
    int descriptors[PASSED_DESCRIPTORS]; // What the child gets as 0 to 3. A 0 leaves ours in place.
} Invocation;

// fork(), for a child that is killed when this process ends.
pid_t process_fork(void);
// The same, with the child's stdout and stderr going to `log`.
pid_t process_fork_logged(int log);
// A program that is missing is a fatal error that names its package.
pid_t process_start(const Invocation *invocation);
// Returns a status as waitpid does. `usage` may be NULL.
int process_wait(pid_t process, struct rusage *usage);
void process_kill(pid_t process);
// From now on this signal does nothing to us. Programs that we start are not spared.
void process_survive(int signal);
// Ends this process after so long, whatever its parent did with SIGALRM.
void process_limit_time(unsigned seconds);
// Ends this process just as the one with this status ended.
_Noreturn void process_end_like(int status);

// Runs a tool to its end. If it fails, its messages are shown and the error is fatal.
void process_run_tool(const char *folder, Names words);

double seconds_now(void);
