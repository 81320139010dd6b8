// bench.c: `cem bench`: measures each program in turn, and prints the table.
#include "cli/baseline.h"
#include "cli/commands.h"
#include "cli/files.h"
#include "cli/markup.h"
#include "cli/workspace.h"
#include "support/diagnostic.h"

#include <math.h>
#include <string.h>
#include <sys/stat.h>

typedef struct {
    const Options *options;
    FILE *table;
    int name_width;
    json_t *results;
    Baseline baseline; // It has no rows if none was asked for.
    double log_ratios; // Against GHC.
    int ratio_count;
    bool failed;
} Bench;

static void print_heading(const Bench *bench) {
    fprintf(bench->table, "%-*s  %-8s ", bench->name_width, "program", "machine");
    if (bench->options->count)
        fprintf(bench->table, "%15s %15s", "instructions", "in collector");
    else
        fprintf(bench->table, "%10s %10s %7s %10s", "minimum", "median", "spread", "collector");
    fprintf(bench->table, " %12s%s\n", "allocated", bench->options->against_ghc ? "    ghc -O2  ratio" : "");
}

static void print_figures(Bench *bench, const Measurement *result) {
    Summary time = result->nanoseconds;
    if (bench->options->count)
        fprintf(bench->table, "%15lu %15lu", time.median, result->gc_nanoseconds);
    else
        fprintf(bench->table, "%8.4f s %8.4f s %6.1f%% %8.4f s", seconds(time.minimum), seconds(time.median),
                100 * seconds(time.maximum - time.minimum) / fmax(seconds(time.median), 1e-9),
                seconds(result->gc_nanoseconds));
    fprintf(bench->table, " %9.1f MB", (double)result->allocated_bytes / 1e6);
    if (!result->ghc_nanoseconds) return;
    double ratio = seconds(time.minimum) / seconds(result->ghc_nanoseconds);
    fprintf(bench->table, " %8.4f s %6.2f", seconds(result->ghc_nanoseconds), ratio);
    bench->log_ratios += log(ratio);
    bench->ratio_count++;
}

static void bench_one(Bench *bench, const Benchmark *benchmark, Guest *machine) {
    const char *path = benchmark->program.path;
    Measurement result = measure(benchmark, machine);
    if (result.failure) {
        size_t length = strlen(result.failure);
        fprintf(stderr, "cem: %s failed: %s\n", path,
                printable(result.failure, length - (result.failure[length - 1] == '\n')));
        bench->failed = true;
        return;
    }
    if (benchmark->answer && !benchmark->answer_applies)
        fprintf(stderr, "cem: the output of %s was not checked: %s is for other arguments\n", path, benchmark->answer);

    json_t *row = bench_json_row(benchmark, &result);
    json_array_append_new(bench->results, row);
    fprintf(bench->table, "%-*s  %-8s ", bench->name_width, benchmark->name, result.machine);
    print_figures(bench, &result);
    if (bench->baseline.rows) {
        Comparison comparison = baseline_compare(&bench->baseline, benchmark, row);
        fprintf(bench->table, "  %s", comparison.text);
        bench->failed |= comparison.fails;
    }
    fputc('\n', bench->table);
    fflush(bench->table);
}

static bool json_takes_stdout(const Options *options) {
    return options->json && (strcmp(options->json, "-") == 0 || strcmp(options->json, "/dev/stdout") == 0);
}

static bool json_replaces_baseline(const Options *options) {
    struct stat json, baseline;
    return options->baseline && !json_takes_stdout(options) && stat(options->json, &json) == 0 &&
           stat(options->baseline, &baseline) == 0 && json.st_dev == baseline.st_dev && json.st_ino == baseline.st_ino;
}

// A baseline that took in a regression would pass it the next time, and one that lost a row would never gate it again.
static void write_results(const Bench *bench) {
    const char *path = bench->options->json;
    if (json_replaces_baseline(bench->options)) {
        if (bench->failed) {
            fprintf(stderr, "cem: %s is left as it was, for it is the baseline and this run did not pass\n", path);
            return;
        }
        baseline_carry_over(&bench->baseline, bench->results);
    }
    bench_json_write(path, bench->results);
}

int bench_command(const Options *given) {
    Options options = *given;
    if (options.against_ghc) options.target = TARGET_LINUX;
    if (options.count && (options.target == TARGET_LINUX || options.serial))
        usage_error("--count needs QEMU, so it goes with none of --target linux, --against and --serial");
    workspace_folder();
    Benchmarks benchmarks = benchmarks_find(&options);
    if (!benchmarks.count) error_fatal("found no program to time");

    Bench bench = {&options, json_takes_stdout(&options) ? stderr : stdout, .name_width = 7, .results = json_array()};
    if (options.baseline) bench.baseline = baseline_read(options.baseline, benchmarks);
    Guest *machine = options.serial ? guest_open_tty(options.serial, options.baud) : NULL;
    vec_each (benchmark, benchmarks) bench.name_width = (int)fmax(bench.name_width, (double)strlen(benchmark->name));
    print_heading(&bench);
    vec_each (benchmark, benchmarks) bench_one(&bench, benchmark, machine);
    if (bench.ratio_count > 1)
        fprintf(bench.table, "geometric mean of the ratios: %.2f\n", exp(bench.log_ratios / bench.ratio_count));
    if (options.baseline && !baseline_summarise(&bench.baseline, bench.table)) bench.failed = true;
    if (options.json) write_results(&bench);
    json_decref(bench.results);
    json_decref(bench.baseline.rows);
    return bench.failed;
}
