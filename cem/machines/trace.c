// trace.c: runs one machine or all of them, and hands their states to whatever the user asked for.
#include "machines/trace.h"

#include "cli/files.h"
#include "compiler/lambda/lambda.h"
#include "machines/trace_options.h"
#include "machines/view/page.h"
#include "machines/view/picture.h"
#include "machines/view/report.h"
#include "machines/view/show.h"
#include "support/diagnostic.h"
#include "support/large_stack.h"

#include <stdio.h>
#include <string.h>

typedef struct {
    TraceOptions options;
    Buffer line;
    const char *last_rule;
    Buffer last_graph; // For --svg.
    Buffer graphs;     // For --html, with a state for each.
    Names states;
    json_t *result;
    bool failed;
} Trace;

static bool prints_steps(const TraceOptions *options) { return !options->summary && !options->svg && !options->html; }

// A run only learns of its bound in the step after it, when the state has moved on. So that state is drawn at once.
static void observe(Run *run, const char *rule, void *observer) {
    Trace *trace = observer;
    const TraceOptions *options = &trace->options;
    trace->last_rule = rule;
    if (options->svg && run->steps == run->settings.steps) picture_describe(&trace->last_graph, run, rule);
    if (!options->html && !prints_steps(options)) return;
    trace->line.length = 0;
    show_step(&trace->line, run, rule);
    if (!options->html) return (void)fwrite(trace->line.bytes, 1, trace->line.length, stdout);
    vec_push(&trace->states, arena_format("%.*s", (int)trace->line.length, trace->line.bytes));
    if (picture_is_possible(run->machine)) picture_describe(&trace->graphs, run, rule);
}

static void print_summary(FILE *stream, const json_t *summary) {
    json_dumpf(summary, stream, 0);
    fputc('\n', stream);
}

static void run_one(void *argument) {
    Trace *trace = argument;
    const TraceOptions *options = &trace->options;
    Settings settings = options->settings;
    settings.observe = observe;
    settings.observer = trace;
    Run *run = run_machine(options->machine, lambda_read(options->file, IO_VALUE).term, settings);
    if (run->outcome == OUTCOME_REFUSED) {
        // Only a summary has anything to say of a run that never began.
        if (options->summary) print_summary(stdout, report_summary(run));
        error_fatal("%s; ce, launchbury and Sestoft's machines have", run->message);
    }
    if (options->svg && !trace->last_graph.length) picture_describe(&trace->last_graph, run, trace->last_rule);
    trace->result = report_summary(run);
    trace->failed = run->outcome == OUTCOME_ERROR;
    if (trace->failed || (run->message && options->summary)) {
        fflush(stdout);
        fprintf(stderr, "cem: %s\n", run->message);
    }
}

// Nothing that a machine allocates is freed while it runs, so each starts from an empty arena.
static void run_all(void *argument) {
    Trace *trace = argument;
    trace->result = json_object();
    for (const Machine *const *machine = machines; *machine; machine++) {
        arena_reset();
        Run *run = run_machine(*machine, lambda_read(trace->options.file, IO_VALUE).term, trace->options.settings);
        json_object_set_new(trace->result, (*machine)->name, report_summary(run));
        trace->failed |= run->outcome == OUTCOME_ERROR;
    }
}

static void write_pictures(const Trace *trace) {
    const TraceOptions *options = &trace->options;
    if (options->svg) {
        Buffer document = {0};
        buffer_puts(&document, picture_render(trace->last_graph, 1).items[0]);
        write_file(options->svg, document, 0666);
    }
    if (options->html) {
        const char *title = arena_format("%s on %s", options->file, options->machine->source);
        Names pictures = trace->graphs.length ? picture_render(trace->graphs, trace->states.count) : (Names){0};
        write_file(options->html, page_make(title, trace->states, pictures, report_ending(trace->result)), 0666);
    }
}

static bool is_dash(const char *path) { return path && strcmp(path, "-") == 0; }

static void print_result(const Trace *trace) {
    const TraceOptions *options = &trace->options;
    FILE *stream = is_dash(options->svg) || is_dash(options->html) ? stderr : stdout; // A picture has stdout to itself.
    if (options->summary) return print_summary(stream, trace->result);
    if (!options->machine) return report_print_table(trace->result);
    // An error has been reported already.
    fputs(trace->failed ? report_cost(trace->result) : report_ending(trace->result), stream);
}

int trace_command(int argc, char **argv) {
    Trace trace = {.options = trace_options_parse(argc, argv)};
    run_on_large_stack(trace.options.machine ? run_one : run_all, &trace);
    write_pictures(&trace);
    print_result(&trace);
    json_decref(trace.result);
    if (fflush(stdout) != 0 || ferror(stdout)) error_fatal("cannot write the trace");
    return trace.failed;
}
