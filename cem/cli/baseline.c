#include "cli/baseline.h"

#include "cli/baseline_match.h"
#include "cli/markup.h"

#include <stdlib.h>
#include <string.h>

enum { TIME_THRESHOLD_PERCENT = 10, COUNT_THRESHOLD_PERCENT = 1 };

Baseline baseline_read(const char *path, Benchmarks benchmarks) {
    return (Baseline){path, bench_json_read(path), benchmarks};
}

static Match match(const Baseline *baseline, const Benchmark *benchmark) {
    return baseline_match(baseline->rows, baseline->benchmarks, benchmark);
}

// One row against another

static const char *spelt(const json_t *value) {
    if (json_is_null(value)) return "the default";
    char *dumped = json_dumps(value, JSON_ENCODE_ANY);
    const char *text = arena_format("%s", dumped);
    free(dumped);
    return text;
}

static bool is_counted(const json_t *row) { return json_is_number(json_object_get(row, "instructions")); }

// Of times, the minimum is the least disturbed.
static double figure_of(const json_t *row) {
    return json_number_value(json_object_get(row, is_counted(row) ? "instructions" : "minimum_seconds"));
}

// Why the two figures say nothing of each other, or NULL. Cem's version is no reason: it is often what is being tried.
static const char *difference(const json_t *earlier, const json_t *row) {
    if (is_counted(earlier) != is_counted(row))
        return is_counted(row) ? "the baseline was timed, not counted" : "the baseline was counted, not timed";
    Buffer reasons = {0};
    Names settings = NAMES("machine", "arguments", "options", "memory", "inputs");
    vec_each (setting, settings) {
        const json_t *before = json_object_get(earlier, *setting), *now = json_object_get(row, *setting);
        if (!before || json_equal(before, now)) continue;
        buffer_printf(&reasons, "%s%s %s here, %s in the baseline", reasons.length ? "; " : "", *setting, spelt(now),
                      spelt(before));
    }
    if (reasons.length) return buffer_text(&reasons);
    return figure_of(earlier) > 0 ? NULL : "the baseline's figure is 0";
}

Comparison baseline_compare(const Baseline *baseline, const Benchmark *benchmark, const json_t *row) {
    Match earlier = match(baseline, benchmark);
    if (!earlier.row && !earlier.is_ambiguous) return (Comparison){"not in the baseline", false};
    const char *reason =
        earlier.row ? difference(earlier.row, row) : "the names of version 1 do not tell which row is this program's";
    if (reason) return (Comparison){arena_format("NOT COMPARABLE: %s", reason), true};

    double change = 100 * (figure_of(row) / figure_of(earlier.row) - 1);
    double threshold = benchmark->program.options.threshold;
    if (threshold < 0) threshold = is_counted(row) ? COUNT_THRESHOLD_PERCENT : TIME_THRESHOLD_PERCENT;
    const char *text = arena_format("%+.1f%% on the baseline", change);
    if (change <= threshold) return (Comparison){text, false};
    return (Comparison){arena_format("%s: REGRESSION, past %g%%", text, threshold), true};
}

// All of them

// A program that was given twice has two rows, and both are its own.
static json_t *unclaimed_rows(const Baseline *baseline) {
    json_t *rows = json_copy(baseline->rows);
    vec_each (benchmark, baseline->benchmarks) {
        const json_t *own = match(baseline, benchmark).row;
        for (size_t i = json_array_size(rows); i-- > 0;) {
            const json_t *row = json_array_get(rows, i);
            if (row == own || json_equal(json_object_get(row, "path"), json_object_get(own, "path")))
                json_array_remove(rows, i);
        }
    }
    return rows;
}

bool baseline_summarise(const Baseline *baseline, FILE *stream) {
    bool any_matches = false, any_of_version_1 = false;
    vec_each (benchmark, baseline->benchmarks) {
        Match earlier = match(baseline, benchmark);
        if (!earlier.row && !earlier.is_ambiguous) fprintf(stream, "new since the baseline: %s\n", benchmark->name);
        any_matches |= earlier.row != NULL;
        any_of_version_1 |= earlier.row && !json_object_get(earlier.row, "path");
    }
    json_t *gone = unclaimed_rows(baseline);
    for (size_t i = 0; i < json_array_size(gone); i++) {
        const char *name = bench_json_text(json_array_get(gone, i), "name");
        fprintf(stream, "only in the baseline: %s\n", printable(name, strlen(name)));
    }
    json_decref(gone);
    fflush(stream);

    if (any_of_version_1)
        fprintf(stderr, "cem: warning: %s has rows of version 1, whose folders and settings could not be checked\n",
                baseline->path);
    if (!any_matches) fprintf(stderr, "cem: no row of %s matches a program, so nothing was compared\n", baseline->path);
    return any_matches;
}

void baseline_carry_over(const Baseline *baseline, json_t *rows) {
    json_t *others = unclaimed_rows(baseline);
    json_array_extend(rows, others);
    json_decref(others);
}
