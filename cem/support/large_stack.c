#include "support/large_stack.h"

#include "support/diagnostic.h"

#include <pthread.h>
#include <signal.h>
#include <stdbool.h>
#include <sys/resource.h>

// Only the pages that are used take memory. A host that is short of address space gives less.
#define LARGEST_STACK (4UL << 30)
#define SMALLEST_STACK (8UL << 20)
#define GUARD (1UL << 20)

typedef struct {
    void (*work)(void *);
    void *argument;
    size_t stack_size;
    const char *stack_top;
    struct sigaction outer_handler;
    bool gave_up;
} Job;

static __thread const Job *running;

// With less than the largest stack, a program within the limits may still reach the guard.
static void on_fault(int signal, siginfo_t *fault, void *context) {
    (void)context;
    size_t depth = running ? (size_t)(running->stack_top - (const char *)fault->si_addr) : 0;
    if (running && depth > running->stack_size - GUARD && depth < running->stack_size + GUARD)
        error_fatal("the program is nested too deeply for the %zu MB of stack that the compiler could get",
                    running->stack_size >> 20);
    sigaction(signal, running ? &running->outer_handler : &(struct sigaction){.sa_handler = SIG_DFL}, NULL);
}

static void *run_job(void *pointer) {
    Job *job = pointer;
    running = job;
    job->stack_top = __builtin_frame_address(0);
    char spare[1 << 16];
    stack_t outer_spare;
    sigaltstack(&(stack_t){.ss_sp = spare, .ss_size = sizeof spare}, &outer_spare);
    struct sigaction handler = {.sa_sigaction = on_fault, .sa_flags = SA_SIGINFO | SA_ONSTACK};
    sigaction(SIGSEGV, &handler, &job->outer_handler);
    // A longjmp cannot leave its thread, so giving up is caught here and passed on by the caller.
    job->gave_up = !diagnostics_attempt(job->work, job->argument, NULL);
    sigaction(SIGSEGV, &job->outer_handler, NULL);
    sigaltstack(&outer_spare, NULL);
    return NULL;
}

// Under `ulimit -v`, most of the room is left to the arena.
static size_t first_stack_size(void) {
    struct rlimit room;
    size_t size = LARGEST_STACK;
    if (getrlimit(RLIMIT_AS, &room) == 0)
        while (size > SMALLEST_STACK && size > room.rlim_cur / 4) size /= 2;
    return size;
}

void run_on_large_stack(void (*work)(void *), void *argument) {
    Job job = {work, argument, .stack_size = first_stack_size()};
    pthread_t thread;
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setguardsize(&attributes, GUARD);
    for (;; job.stack_size /= 2) {
        if (job.stack_size < SMALLEST_STACK) error_fatal("there is no memory for the compiler's stack");
        pthread_attr_setstacksize(&attributes, job.stack_size);
        if (pthread_create(&thread, &attributes, run_job, &job) == 0) break;
    }
    pthread_attr_destroy(&attributes);
    pthread_join(thread, NULL);
    if (job.gave_up) error_give_up();
}
