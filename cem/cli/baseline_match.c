// A row is found by its path. One of version 1 has none, and its name came from the order of the files: of the programs
// with one stem, the first was STEM, a later one FOLDER/STEM with the last folder of its path, and if that was taken
// too, STEM~NUMBER. The order is not recorded. So such a row is matched only where no other reading of the names is in
// sight, for a gate that refuses is mended in a minute, and one that compares two different programs is believed.
#include "cli/baseline_match.h"

#include "cli/files.h"
#include "cli/markup.h"

#include <libgen.h>
#include <string.h>

typedef VEC(const json_t *) Rows;

// The rows and the programs that have one stem. No others can be taken for them.
typedef struct {
    const char *stem;
    Rows rows;
    VEC(const Benchmark *) programs;
} Namesakes;

static bool same(const char *a, const char *b) { return a && b && strcmp(a, b) == 0; }

static const char *old_name(const json_t *row) {
    return bench_json_text(row, "path") ? NULL : bench_json_text(row, "name");
}

static bool is_numbered(const char *name, const char *stem) {
    const char *mark = name ? strrchr(name, '~') : NULL;
    return mark && mark[1] && !mark[1 + strspn(mark + 1, "0123456789")] &&
           same(arena_format("%.*s", (int)(mark - name), name), stem);
}

static bool has_stem(const json_t *row, const char *stem) {
    const char *name = old_name(row);
    if (!name) return same(stem_of(bench_json_text(row, "path")), stem);
    const char *slash = strrchr(name, '/');
    return same(slash ? slash + 1 : name, stem) || is_numbered(name, stem);
}

static Namesakes namesakes_of(const json_t *rows, Benchmarks all, const Benchmark *benchmark) {
    Namesakes namesakes = {.stem = stem_of(benchmark->path)};
    for (size_t i = 0; i < json_array_size(rows); i++)
        if (has_stem(json_array_get(rows, i), namesakes.stem)) vec_push(&namesakes.rows, json_array_get(rows, i));
    vec_each (other, all)
        if (same(stem_of(other->path), namesakes.stem)) vec_push(&namesakes.programs, other);
    return namesakes;
}

static const json_t *row_by_path(Rows rows, const Benchmark *benchmark) {
    vec_each (row, rows)
        if (same(bench_json_text(*row, "path"), benchmark->path)) return *row;
    return NULL;
}

static const json_t *row_by_old_name(Rows rows, const char *name) {
    vec_each (row, rows)
        if (same(old_name(*row), name)) return *row;
    return NULL;
}

// FOLDER/STEM
static const char *name_with_folder(const Benchmark *benchmark) {
    const char *path = benchmark->program.path;
    const char *name = arena_format("%s/%s", basename(dirname(arena_format("%s", path))), stem_of(path));
    return printable(name, strlen(name));
}

static bool any_is_numbered(const Namesakes *namesakes) {
    vec_each (row, namesakes->rows)
        if (is_numbered(old_name(*row), namesakes->stem)) return true;
    return false;
}

// The row that names the program's path, or its folder if no namesake's folder is called the same.
static const json_t *row_that_points_at(const Namesakes *namesakes, const Benchmark *benchmark) {
    const json_t *row = row_by_path(namesakes->rows, benchmark);
    if (row || benchmark->has_twin || any_is_numbered(namesakes)) return row;
    const char *name = name_with_folder(benchmark);
    vec_each (other, namesakes->programs)
        if (*other != benchmark && same(name_with_folder(*other), name)) return NULL;
    return row_by_old_name(namesakes->rows, name);
}

// With as many programs as rows, and all the others accounted for, the bare stem is what is left for this one.
static bool is_last_unmatched(const Namesakes *namesakes, const Benchmark *benchmark) {
    vec_each (other, namesakes->programs)
        if (*other != benchmark && !row_that_points_at(namesakes, *other)) return false;
    return namesakes->programs.count == namesakes->rows.count;
}

Match baseline_match(const json_t *rows, Benchmarks all, const Benchmark *benchmark) {
    Namesakes namesakes = namesakes_of(rows, all, benchmark);
    const json_t *row = row_by_path(namesakes.rows, benchmark);
    if (row) return (Match){.row = row};

    // src/Main may be v1/src/Main or v2/src/Main. It is taken if it is the whole path, or if the other is here too.
    row = row_that_points_at(&namesakes, benchmark);
    if (row && (same(old_name(row), benchmark->name) || namesakes.programs.count == namesakes.rows.count))
        return (Match){.row = row};

    const json_t *bare = row_by_old_name(namesakes.rows, namesakes.stem);
    if (bare && is_last_unmatched(&namesakes, benchmark)) return (Match){.row = bare};
    return (Match){.is_ambiguous = bare || any_is_numbered(&namesakes) ||
                                   row_by_old_name(namesakes.rows, name_with_folder(benchmark))};
}
