#include "cli/process.h"

#include "cli/files.h"
#include "cli/workspace.h"
#include "runtime/runtime.h"
#include "support/diagnostic.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

Names names_of(const char *const *words) {
    Names names = {0};
    while (*words) vec_push(&names, *words++);
    return names;
}

void names_append(Names *names, Names more) {
    vec_each (name, more) vec_push(names, *name);
}

pid_t process_fork(void) {
    fflush(NULL);
    pid_t parent = getpid(), child = fork();
    if (child < 0) error_fatal("cannot start a process: %s", strerror(errno));
    if (child == 0 && (prctl(PR_SET_PDEATHSIG, SIGKILL) != 0 || getppid() != parent)) _exit(STATUS_MACHINE);
    return child;
}

pid_t process_fork_logged(int log) {
    pid_t child = process_fork();
    if (child == 0 && (dup2(log, STDOUT_FILENO) < 0 || dup2(log, STDERR_FILENO) < 0)) _exit(STATUS_MACHINE);
    return child;
}

static _Noreturn void report_not_started(const char *program, int failure) {
    static const struct {
        const char *program, *package;
        int status;
    } tools[] = {
        {"nasm", "nasm", STATUS_ERROR},
        {"ld", "binutils", STATUS_ERROR},
        {"grub-mkimage", "grub-common", STATUS_ERROR},
        {"xorriso", "xorriso", STATUS_ERROR},
        {"mformat", "mtools", STATUS_ERROR},
        {"mmd", "mtools", STATUS_ERROR},
        {"mcopy", "mtools", STATUS_ERROR},
        {"ghc", "ghc", STATUS_ERROR},
        {"gdb", "gdb", STATUS_ERROR},
        {"dot", "graphviz", STATUS_ERROR},
        {"diff", "diffutils", STATUS_ERROR},
        {"qemu-system-x86_64", "qemu-system-x86", STATUS_MACHINE},
    };
    for (int i = 0; i < COUNT_OF(tools) && failure == ENOENT; i++) {
        if (strcmp(program, tools[i].program) != 0) continue;
        fprintf(stderr, "cem: %s is not installed; it is in the package %s\n", program, tools[i].package);
        exit(tools[i].status);
    }
    fprintf(stderr, "cem: cannot start %s: %s\n", program, strerror(failure));
    exit(STATUS_MACHINE);
}

// Returns only if it fails.
static void become(const Invocation *invocation) {
    int copies[PASSED_DESCRIPTORS]; // Out of the way first, for one of them may be in another's place.
    for (int i = 0; i < PASSED_DESCRIPTORS; i++)
        copies[i] =
            invocation->descriptors[i] ? fcntl(invocation->descriptors[i], F_DUPFD_CLOEXEC, PASSED_DESCRIPTORS) : 0;
    for (int i = 0; i < PASSED_DESCRIPTORS; i++)
        if (copies[i] && dup2(copies[i], i) < 0) return;
    if (invocation->folder && chdir(invocation->folder) != 0) return;
    Names words = invocation->words;
    vec_push(&words, NULL);
    execvp(words.items[0], (char *const *)words.items);
}

pid_t process_start(const Invocation *invocation) {
    int report[2], failure = 0;
    if (pipe2(report, O_CLOEXEC) != 0) error_fatal("cannot make a pipe: %s", strerror(errno));
    pid_t child = process_fork();
    if (child == 0) {
        int to_parent = fcntl(report[1], F_DUPFD_CLOEXEC, PASSED_DESCRIPTORS);
        become(invocation);
        write_all(to_parent, &errno, sizeof errno);
        _exit(STATUS_MACHINE);
    }
    close(report[1]);
    if (read(report[0], &failure, sizeof failure) > 0) report_not_started(invocation->words.items[0], failure);
    close(report[0]);
    return child;
}

int process_wait(pid_t process, struct rusage *usage) {
    int status = 0;
    while (wait4(process, &status, 0, usage) < 0 && errno == EINTR) continue;
    return status;
}

void process_kill(pid_t process) {
    kill(process, SIGKILL);
    process_wait(process, NULL);
}

static void do_nothing(int signal) { (void)signal; }

// A handler is forgotten by exec, while a signal that is ignored would stay so.
void process_survive(int signal) {
    sigaction(signal, &(struct sigaction){.sa_handler = do_nothing, .sa_flags = SA_RESTART}, NULL);
}

void process_limit_time(unsigned seconds) {
    sigset_t timer;
    sigemptyset(&timer);
    sigaddset(&timer, SIGALRM);
    signal(SIGALRM, SIG_DFL);
    sigprocmask(SIG_UNBLOCK, &timer, NULL);
    alarm(seconds);
}

void process_end_like(int status) {
    fflush(NULL);
    if (WIFEXITED(status)) _exit(WEXITSTATUS(status));
    sigset_t none;
    sigemptyset(&none);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    signal(WTERMSIG(status), SIG_DFL);
    sigprocmask(SIG_SETMASK, &none, NULL);
    raise(WTERMSIG(status));
    _exit(128 + WTERMSIG(status));
}

void process_run_tool(const char *folder, Names words) {
    int log = workspace_scratch_file(), nothing = workspace_scratch_file();
    int status = process_wait(process_start(&(Invocation){words, folder, {nothing, log, log}}), NULL);
    if (WIFSIGNALED(status) && WTERMSIG(status) == SIGINT) process_end_like(status);
    if (WIFSIGNALED(status)) error_fatal("%s was killed: %s", words.items[0], strsignal(WTERMSIG(status)));
    if (status != 0) error_fatal("%s failed:\n%.4000s", words.items[0], read_text_from_start(log));
    close(log);
    close(nothing);
}

double seconds_now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}
