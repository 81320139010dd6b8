#include "kernel/bench.h"

#include "kernel/console.h"
#include "kernel/main.h"
#include "kernel/platform.h"
#include "kernel/processor.h"
#include "platform/samples.h"
#include "runtime/output.h"
#include "runtime/platform.h"

#include <string.h>

static void send_sample(const Outcome *outcome) {
    const Statistics *statistics = &outcome->statistics;
    uint64_t numbers[] = {outcome->nanoseconds, statistics->gc_nanoseconds, statistics->allocated_bytes,
                          statistics->max_live_bytes, statistics->collections};
    console_send_numbers("sample", numbers, sizeof numbers / sizeof *numbers);
}

static void print_summary(const Program *program, Summary time, const Statistics *last) {
    output_format(STREAM_OUT, "%s, %lu runs, %s: minimum %lu us, median %lu us, spread %lu us\n", program->name,
                  settings.repeats, processor_kind(), time.minimum / 1000, time.median / 1000,
                  (time.maximum - time.minimum) / 1000);
    output_format(STREAM_OUT, "allocated %lu bytes, %lu collections in %lu us\n", last->allocated_bytes,
                  last->collections, last->gc_nanoseconds / 1000);
}

Outcome bench_program(const Program *program, Words arguments) {
    static uint64_t times[MAX_REPEATS];
    bool framed = console_mode() == CONSOLE_FRAMED;
    if (framed) console_send("machine", processor_kind(), strlen(processor_kind()));
    Outcome outcome = {0};
    for (uint64_t i = 0; i < settings.warmups + settings.repeats && outcome.status == 0; i++) {
        outcome = run_program(program, arguments, i == 0 ? STREAMS_RECORDING : STREAMS_REPLAYING);
        if (i < settings.warmups) continue;
        times[i - settings.warmups] = outcome.nanoseconds;
        if (framed) send_sample(&outcome);
    }
    platform_forget_input();
    if (!framed && outcome.status == 0) print_summary(program, summarise(times, settings.repeats), &outcome.statistics);
    return outcome;
}
