// bench.c: `cem bench`: a table of measurements, their JSON, and their comparison with earlier ones.
#include "cli/commands.h"
#include "cli/files.h"
#include "cli/markup.h"
#include "cli/measure.h"
#include "cli/workspace.h"
#include "support/diagnostic.h"

#include <jansson.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { FORMAT_VERSION = 1, TIME_THRESHOLD_PERCENT = 10, COUNT_THRESHOLD_PERCENT = 1 };

typedef struct {
    const Options *options;
    int name_width;
    json_t *results, *baseline;
    double log_ratios; // Against GHC.
    int ratio_count;
    bool failed;
} Bench;

static double seconds(uint64_t nanoseconds) { return (double)nanoseconds / 1e9; }

static json_t *to_json(const char *name, const Measurement *result, bool counted) {
    json_t *entry = json_pack("{ss ss si sI sI sI}", "name", name, "machine", result->machine, "runs", result->runs,
                              "allocated_bytes", (json_int_t)result->allocated_bytes, "max_live_bytes",
                              (json_int_t)result->max_live_bytes, "collections", (json_int_t)result->collections);
    Summary time = result->nanoseconds;
    json_object_set_new(entry, "instructions", counted ? json_integer((json_int_t)time.median) : json_null());
    if (counted)
        json_object_set_new(entry, "gc_instructions", json_integer((json_int_t)result->gc_nanoseconds));
    else
        json_object_update_new(entry,
                               json_pack("{sf sf sf sf}", "minimum_seconds", seconds(time.minimum), "median_seconds",
                                         seconds(time.median), "spread_seconds", seconds(time.maximum - time.minimum),
                                         "gc_seconds", seconds(result->gc_nanoseconds)));
    if (result->ghc_nanoseconds) json_object_set_new(entry, "ghc_seconds", json_real(seconds(result->ghc_nanoseconds)));
    return entry;
}

// What a baseline is compared on. Of times, the minimum is the least disturbed.
static const char *figure_key(const Options *options) { return options->count ? "instructions" : "minimum_seconds"; }

static json_t *read_baseline(const char *path) {
    json_error_t error;
    Buffer text = read_file(path);
    json_t *baseline = json_loadb(buffer_text(&text), text.length, 0, &error);
    if (!baseline) error_fatal("%s:%d: not JSON: %s", path, error.line, error.text);
    if (json_integer_value(json_object_get(baseline, "version")) != FORMAT_VERSION ||
        !json_is_array(json_object_get(baseline, "results")))
        error_fatal("%s is not what `cem bench --json` writes, in version %d", path, FORMAT_VERSION);
    return baseline;
}

static const json_t *find_in_baseline(const Bench *bench, const json_t *entry) {
    const json_t *results = json_object_get(bench->baseline, "results");
    for (size_t i = 0; i < json_array_size(results); i++)
        if (json_equal(json_object_get(json_array_get(results, i), "name"), json_object_get(entry, "name")))
            return json_array_get(results, i);
    return NULL;
}

static void compare_with_baseline(Bench *bench, const json_t *entry) {
    const Options *options = bench->options;
    const json_t *earlier = find_in_baseline(bench, entry), *machine = json_object_get(earlier, "machine");
    double before = json_number_value(json_object_get(earlier, figure_key(options)));
    if (!earlier) {
        printf("  not in the baseline");
    } else if (before <= 0 || (machine && !json_equal(machine, json_object_get(entry, "machine")))) {
        printf("  NOT COMPARABLE: the baseline was measured in another way");
        bench->failed = true;
    } else {
        double change = 100 * (json_number_value(json_object_get(entry, figure_key(options))) / before - 1);
        double usual = options->count ? COUNT_THRESHOLD_PERCENT : TIME_THRESHOLD_PERCENT;
        double threshold = options->threshold >= 0 ? options->threshold : usual;
        printf("  %+.1f%% on the baseline", change);
        if (change > threshold) printf(": REGRESSION, past %g%%", threshold);
        bench->failed |= change > threshold;
    }
}

static void print_heading(const Bench *bench) {
    printf("%-*s  %-8s ", bench->name_width, "program", "machine");
    if (bench->options->count)
        printf("%15s %15s", "instructions", "in collector");
    else
        printf("%10s %10s %7s %10s", "minimum", "median", "spread", "collector");
    printf(" %12s%s\n", "allocated", bench->options->against_ghc ? "    ghc -O2  ratio" : "");
}

static void print_figures(Bench *bench, const Measurement *result) {
    Summary time = result->nanoseconds;
    if (bench->options->count)
        printf("%15lu %15lu", time.median, result->gc_nanoseconds);
    else
        printf("%8.4f s %8.4f s %6.1f%% %8.4f s", seconds(time.minimum), seconds(time.median),
               100 * seconds(time.maximum - time.minimum) / fmax(seconds(time.median), 1e-9),
               seconds(result->gc_nanoseconds));
    printf(" %9.1f MB", (double)result->allocated_bytes / 1e6);
    if (!result->ghc_nanoseconds) return;
    double ratio = seconds(time.minimum) / seconds(result->ghc_nanoseconds);
    printf(" %8.4f s %6.2f", seconds(result->ghc_nanoseconds), ratio);
    bench->log_ratios += log(ratio);
    bench->ratio_count++;
}

static void bench_one(Bench *bench, const Case *program, Guest *machine) {
    Measurement result = measure(program, machine);
    const char *name = printable(program->name, strlen(program->name));
    if (result.failure) {
        size_t length = strlen(result.failure);
        fprintf(stderr, "cem: %s failed: %s\n", program->path,
                printable(result.failure, length - (result.failure[length - 1] == '\n')));
        bench->failed = true;
        return;
    }
    json_t *entry = to_json(name, &result, bench->options->count);
    printf("%-*s  %-8s ", bench->name_width, name, result.machine);
    print_figures(bench, &result);
    if (bench->baseline) compare_with_baseline(bench, entry);
    putchar('\n');
    fflush(stdout);
    json_array_append_new(bench->results, entry);
}

static void write_json(const char *path, json_t *results) {
    json_t *all = json_pack("{si sO}", "version", FORMAT_VERSION, "results", results);
    char *dumped = json_dumps(all, JSON_INDENT(2) | JSON_REAL_PRECISION(9));
    Buffer text = {0};
    buffer_printf(&text, "%s\n", dumped);
    write_file(path, text, 0666);
    free(dumped);
    json_decref(all);
}

int bench_command(const Options *given) {
    Options options = *given;
    if (options.against_ghc) options.target = TARGET_LINUX;
    if (options.count && (options.target == TARGET_LINUX || options.serial))
        usage_error("--count needs QEMU, so it goes with none of --target linux, --against and --serial");
    workspace_folder();
    Cases programs = cases_find(&options, true);
    if (!programs.count) error_fatal("found no program to time");

    Bench bench = {.options = &options, .name_width = 7, .results = json_array()};
    if (options.baseline) bench.baseline = read_baseline(options.baseline);
    Guest *machine = options.serial ? guest_open_tty(options.serial, options.baud) : NULL;
    vec_each (program, programs) bench.name_width = (int)fmax(bench.name_width, (double)strlen(program->name));
    print_heading(&bench);
    vec_each (program, programs) bench_one(&bench, program, machine);
    if (bench.ratio_count > 1)
        printf("geometric mean of the ratios: %.2f\n", exp(bench.log_ratios / bench.ratio_count));
    if (options.json) write_json(options.json, bench.results);
    json_decref(bench.results);
    json_decref(bench.baseline);
    return bench.failed;
}
