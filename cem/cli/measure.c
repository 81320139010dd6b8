#include "cli/measure.h"

#include "cli/files.h"
#include "cli/host_run.h"
#include "cli/image.h"
#include "cli/qemu.h"
#include "cli/verdict.h"
#include "cli/workspace.h"
#include "platform/settings.h"
#include "runtime/platform.h"

#include <jansson.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    uint64_t total[MAX_REPEATS], collecting[MAX_REPEATS];
} Times;

// Even a status that the case expects is a failure here, for the kernel repeats no run that did not end with 0.
static const char *failure_of(const Case *program, const Exchange *exchange) {
    if (!exchange->failure && exchange->status == 0) return NULL;
    const char *remark = case_file(program, ".exit") ? "; whatever a .exit says, a benchmark must end with 0" : "";
    return arena_format("%s\n%.2000s",
                        exchange->failure ? exchange->failure : arena_format("status %d%s", exchange->status, remark),
                        read_text_from_start(exchange->streams[STREAM_ERROR]));
}

static void summarise_times(Measurement *result, Times *times) {
    if (result->failure) return;
    result->samples = arena_copy(times->total, result->runs * sizeof *times->total);
    result->nanoseconds = summarise(times->total, result->runs);
    result->gc_nanoseconds = summarise(times->collecting, result->runs).median;
}

// In a guest

// sample = NANOSECONDS GC-NANOSECONDS ALLOCATED LIVE COLLECTIONS
static void add_sample(Measurement *result, Times *times, char *sample) {
    uint64_t *fields[] = {&times->total[result->runs], &times->collecting[result->runs], &result->allocated_bytes,
                          &result->max_live_bytes, &result->collections};
    for (int i = 0; i < COUNT_OF(fields); i++) *fields[i] = strtoull(sample, &sample, 10);
    result->runs++;
}

// The monitor's `bench` drops the output, lest the serial line be timed, so the answer is asked of one more run. That
// comes last, to leave the timed runs as cold or warm as was asked. They have shown that the program ends in time, and
// sending its output may take far longer, so the guest gets no deadline: only `patience` with its silence remains.
static const char *check_in_guest(Case program, Guest *guest, double patience) {
    program.options.timeout = 0;
    Exchange exchange = case_open_streams(&program);
    exchange.timeout = patience;
    exchange_command(guest, case_settings(&program), case_command(&program, "run", program.name), &exchange);
    const char *failure = verdict_on_run(&program, &exchange);
    case_close_streams(&exchange);
    return failure;
}

static Measurement measure_in_guest(const Benchmark *benchmark, Guest *guest) {
    const Case *program = &benchmark->program;
    const Options *options = &program->options;
    // A count needs no repeats, but one run must go before it to take the input off the serial line.
    int warmups = options->count ? 1 : options->warmups, repeats = options->count ? 1 : options->repeats;
    Exchange exchange = case_open_streams(program);
    exchange.timeout *= (warmups + repeats) * (options->count ? 1000 : 1);
    const char *settings = arena_format("%s warmups=%d repeats=%d", case_settings(program), warmups, repeats);
    exchange_command(guest, settings, case_command(program, "bench", program->name), &exchange);

    Measurement result = {.failure = failure_of(program, &exchange), .machine = exchange.machine, .warmups = warmups};
    if (!result.failure && exchange.samples.count != repeats) result.failure = "the guest did not report every run";
    Times times = {0};
    for (int i = 0; !result.failure && i < repeats; i++) add_sample(&result, &times, (char *)exchange.samples.items[i]);
    summarise_times(&result, &times);
    case_close_streams(&exchange);
    if (!result.failure && benchmark->answer_applies)
        result.failure = check_in_guest(*program, guest, exchange.timeout);
    return result;
}

static Measurement measure_in_qemu(const Benchmark *benchmark) {
    const Case *program = &benchmark->program;
    const Options *options = &program->options;
    const char *object = image_object(program->path, program->name, options);
    Bootable bootable = qemu_prepare(NAMES(object), options->count ? "monitor tsc-hz=1000000000" : "monitor",
                                     options->memory ? options->memory : DEFAULT_GUEST_MEMORY, options);
    Guest *guest = qemu_boot(&bootable, options);
    Measurement result = measure_in_guest(benchmark, guest);
    guest_close(guest);
    return result;
}

// On Linux

typedef struct {
    const char *failure, *statistics;
    Buffer output;
    uint64_t nanoseconds;
} HostRun;

// Our executables always end stderr with statistics, and the verdict must be told so to leave them out.
static const char *check_on_linux(Case program, const Exchange *exchange) {
    program.options.stats = true;
    return verdict_on_run(&program, exchange);
}

static const char *statistics_in(int errors) {
    Buffer messages = read_from_start(errors);
    const char *line = memrchr(buffer_text(&messages), '{', messages.length);
    return line ? line : "";
}

static HostRun run_once(const Case *program, Names words, bool is_judged) {
    Exchange exchange = case_open_streams(program);
    HostRun run = {.nanoseconds = 1e9 * host_run(words, given_files_list(&program->options), true, &exchange)};
    run.failure = failure_of(program, &exchange);
    run.statistics = statistics_in(exchange.streams[STREAM_ERROR]);
    if (!run.failure && is_judged) run.failure = check_on_linux(*program, &exchange);
    if (program->options.against_ghc) run.output = read_from_start(exchange.streams[STREAM_OUT]);
    case_close_streams(&exchange);
    return run;
}

static void add_host_run(Measurement *result, Times *times, const HostRun *run) {
    json_t *statistics = json_loads(run->statistics, JSON_DISABLE_EOF_CHECK, NULL);
    result->allocated_bytes = json_integer_value(json_object_get(statistics, "allocated_bytes"));
    result->max_live_bytes = json_integer_value(json_object_get(statistics, "max_live_bytes"));
    result->collections = json_integer_value(json_object_get(statistics, "collections"));
    times->collecting[result->runs] = 1e9 * json_number_value(json_object_get(statistics, "gc_seconds"));
    times->total[result->runs++] = run->nanoseconds;
    json_decref(statistics);
}

// GHC would split a folder's name at a colon, and knows extensions in lower case only.
static void add_language_options(Names *words, const CompileOptions *compile) {
    vec_each (name, compile->extensions) vec_push(words, arena_format("-X%s", *name));
    vec_each (define, compile->defines) vec_push(words, arena_format("-D%s", *define));
    vec_each (folder, compile->include_folders)
        if (is_folder(*folder)) vec_push(words, arena_format("-I%s", workspace_link(*folder)));
}

static const char *compile_with_ghc(const Case *program) {
    const char *folder = workspace_new_name(""), *executable = arena_format("%s/main", folder);
    const char *source = program->path, *home = workspace_link(dirname(arena_format("%s", source)));
    make_folders(workspace_path(folder));
    Names words = NAMES("ghc", "-O2", "-v0", "-w", "-rtsopts", "-outputdir", folder, "-o", executable,
                        arena_format("-i%s", home));
    vec_each (modules, program->options.compile.module_folders)
        if (is_folder(*modules)) vec_push(&words, arena_format("-i%s", workspace_link(*modules)));
    add_language_options(&words, &program->options.compile);
    bool is_literate = strcasecmp(strrchr(source, '.'), ".lhs") == 0;
    names_append(&words, NAMES("-x", is_literate ? "lhs" : "hs",
                               arena_format("%s/%s", home, basename(arena_format("%s", source)))));
    process_run_tool(workspace_folder(), words);
    return workspace_path(executable);
}

// GHC gets the better of its default nursery and a larger one.
static void run_ghc(const Case *program, const char *executable, Buffer our_output, Measurement *result) {
    static const char *const nurseries[] = {NULL, "-A8m"};
    for (int i = 0; i < COUNT_OF(nurseries) && !result->failure; i++) {
        Names words = nurseries[i] ? NAMES(executable, "+RTS", nurseries[i], "--RTS") : NAMES(executable, "--RTS");
        names_append(&words, program->options.arguments);
        HostRun run = run_once(program, words, false);
        if (run.failure)
            result->failure = arena_format("under GHC, %s", run.failure);
        else if (!buffers_equal(run.output, our_output))
            result->failure = "the output differs from GHC's";
        if (!result->ghc_nanoseconds || run.nanoseconds < result->ghc_nanoseconds)
            result->ghc_nanoseconds = run.nanoseconds;
    }
}

// The two take turns, so that a change in the machine's load falls on both.
static Measurement measure_on_linux(const Benchmark *benchmark) {
    const Case *program = &benchmark->program;
    const Options *options = &program->options;
    const char *object = image_object(program->path, program->name, options);
    const char *settings = arena_format("stats save %s", image_settings(options));
    const char *ours = workspace_path(image_link(NAMES(object), settings, (GivenFiles){0}, options));
    bool with_ghc = options->against_ghc && language_of(program->path) == LANGUAGE_HASKELL;
    const char *theirs = with_ghc ? compile_with_ghc(program) : NULL;

    Measurement result = {.machine = "Linux", .warmups = options->warmups};
    Times times = {0};
    for (int i = -options->warmups; i < options->repeats && !result.failure; i++) {
        HostRun run = run_once(program, NAMES(ours), benchmark->answer_applies);
        result.failure = run.failure;
        if (i >= 0) add_host_run(&result, &times, &run);
        if (i >= 0 && theirs) run_ghc(program, theirs, run.output, &result);
    }
    summarise_times(&result, &times);
    return result;
}

Measurement measure(const Benchmark *benchmark, Guest *machine) {
    const Case *program = &benchmark->program;
    if (program->broken) return (Measurement){.failure = program->broken};
    if (machine && !guest_synchronise(machine))
        return (Measurement){.failure = "no monitor answers on the serial line"};
    if (machine) return measure_in_guest(benchmark, machine);
    if (program->options.target != TARGET_LINUX) return measure_in_qemu(benchmark);
    if (program->options.count) return (Measurement){.failure = "--count needs QEMU, and its flags ask for Linux"};
    return measure_on_linux(benchmark);
}
