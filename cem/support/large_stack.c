#include "support/large_stack.h"

#include "support/diagnostic.h"

#include <pthread.h>
#include <stdbool.h>
#include <stdlib.h>

// Only the pages that are used take memory. A host that refuses this much address space gets less.
#define LARGEST_STACK (4UL << 30)
#define SMALLEST_STACK (64UL << 20)

typedef struct {
    void (*work)(void *);
    void *argument;
    bool gave_up;
} Job;

// A longjmp cannot leave its thread, so giving up is caught here and passed on by the caller.
static void *run_job(void *pointer) {
    Job *job = pointer;
    jmp_buf recovery, *outer = error_recovery;
    error_recovery = &recovery;
    if (setjmp(recovery))
        job->gave_up = true;
    else
        job->work(job->argument);
    error_recovery = outer;
    return NULL;
}

void run_on_large_stack(void (*work)(void *), void *argument) {
    Job job = {work, argument, false};
    pthread_t thread;
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    for (size_t size = LARGEST_STACK;; size /= 2) {
        if (size < SMALLEST_STACK) error_fatal("there is no memory for the compiler's stack");
        pthread_attr_setstacksize(&attributes, size);
        if (pthread_create(&thread, &attributes, run_job, &job) == 0) break;
    }
    pthread_attr_destroy(&attributes);
    pthread_join(thread, NULL);
    if (job.gave_up && error_recovery) longjmp(*error_recovery, 1);
    if (job.gave_up) exit(1);
}
