// runtime.c: one run of a program, from start to finish.
#include "runtime/runtime.h"

#include "runtime/heap/collect.h"
#include "runtime/heap/stack.h"
#include "runtime/output.h"

#include <setjmp.h>
#include <string.h>

const Program *runtime_program;
const RunOptions *runtime_options;

static jmp_buf end_of_run;
static int final_status;
volatile bool runtime_can_stop;

void runtime_print_statistics(const Statistics *run) {
    enum { BILLION = 1000000000, THOUSAND = 1000 };
    output_format(STREAM_ERROR,
                  "{\"allocated_bytes\": %lu, \"max_live_bytes\": %lu, \"collections\": %lu, "
                  "\"mutator_seconds\": %lu.%06lu, \"gc_seconds\": %lu.%06lu}\n",
                  run->allocated_bytes, run->max_live_bytes, run->collections, run->mutator_nanoseconds / BILLION,
                  run->mutator_nanoseconds % BILLION / THOUSAND, run->gc_nanoseconds / BILLION,
                  run->gc_nanoseconds % BILLION / THOUSAND);
}

int runtime_run(const Program *program, const RunOptions *options, Statistics *statistics) {
    runtime_program = program;
    runtime_options = options;
    memcpy(program->statics, program->initial_statics, program->updatable_count * sizeof(Closure));
    uint64_t start = platform_nanoseconds();
    if (!setjmp(end_of_run)) {
        runtime_can_stop = true;
        heap_start();
        program->driver(program);
        runtime_stop(0, NULL);
    }

    uint64_t elapsed = platform_nanoseconds() - start;
    heap_finish(statistics);
    statistics->mutator_nanoseconds = elapsed - statistics->gc_nanoseconds;
    return final_status;
}

void runtime_stop(int status, const char *format, ...) {
    output_flush(); // This may wait for a reader, so a deadline must still be able to end it.
    runtime_can_stop = false;
    if (format) {
        va_list arguments;
        va_start(arguments, format);
        output_format(STREAM_ERROR, "cem: ");
        output_vformat(STREAM_ERROR, format, arguments);
        output_format(STREAM_ERROR, "\n");
        va_end(arguments);
    }
    final_status = status;
    longjmp(end_of_run, 1);
}

// The driver of a Haskell program.
void runtime_perform(const Program *program) { program->enter(alias_to(program->main), (Closure){WORD_UNIT, 0}, 1); }

// What machine.asm calls when a black hole is entered.
void runtime_loop(void) {
    runtime_stop(STATUS_ERROR, "<<loop>>: a value in %s needs itself (a black hole)", runtime_function_at(0));
}

const char *runtime_code_name(uintptr_t address) {
    static const CodeName *volatile found_last; // A handler may call this while it is being looked for.
    const CodeName *first = runtime_program->code_names, *last = found_last ? found_last : first;
    while (last->name) last++;
    found_last = last;
    if (address < first->start || address >= last->start) return NULL;
    const CodeName *low = first, *high = last;
    while (high - low > 1) {
        const CodeName *middle = low + (high - low) / 2;
        *(address < middle->start ? &high : &low) = middle;
    }
    return (const char *)(uintptr_t)low->name;
}

const char *runtime_function_at(uintptr_t instruction) {
    enum { WORDS_TO_SEARCH = 64 };
    const char *name = runtime_code_name(instruction);
    const uint64_t *word = cem_stack_pointer;
    if (stack_depth() > stack_committed()) word = (uint64_t *)STACK_TOP;
    for (int i = 0; !name && i < WORDS_TO_SEARCH && word + i < (uint64_t *)STACK_TOP; i++)
        name = runtime_code_name(word[i]);
    return name ? name : runtime_program->name;
}
