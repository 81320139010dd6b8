#include "cli/bench_json.h"

#include "cli/files.h"
#include "cli/given_files.h"
#include "cli/markup.h"
#include "cli/qemu.h"
#include "cli/version.h"
#include "support/diagnostic.h"

#include <stdlib.h>
#include <string.h>

enum { FORMAT_VERSION = 2 };

const char *bench_json_text(const json_t *row, const char *field) {
    return json_string_value(json_object_get(row, field));
}

// Settings

static json_t *words_to_json(Names words) {
    json_t *array = json_array();
    vec_each (word, words) json_array_append_new(array, json_string(printable(*word, strlen(*word))));
    return array;
}

// The options that can change a figure, in one order and without those that only ask for a default, so that two command
// lines that mean the same give the same words.
static Names telling_options(const Options *options) {
    const CompileOptions *compile = &options->compile;
    Names of_code = options_that_change_code(compile, '='), words = NAMES(of_code.items[0]);
    if (options->target != TARGET_METAL && !options->serial)
        vec_push(&words, options->target == TARGET_ISO ? "--target=iso" : "--target=linux");
    if (options->firmware == FIRMWARE_UEFI && !options->serial) vec_push(&words, "--firmware=uefi");
    names_append(&words, vec_from(of_code, 1));
    vec_each (folder, compile->module_folders) vec_push(&words, arena_format("-i%s", benchmark_path(*folder)));
    vec_each (folder, compile->include_folders) vec_push(&words, arena_format("-I%s", benchmark_path(*folder)));
    if (options->checked) vec_push(&words, options->collect_always ? "--collect-always" : "--checked");
    if (options->stats) vec_push(&words, "--stats");
    if (options->profile) vec_push(&words, "--profile");
    if (options->heap_profile) vec_push(&words, "--heap-profile");
    return words;
}

// What Linux or a booted machine allows when nothing is asked for is its own affair.
static json_t *memory_to_json(const Options *options) {
    if (options->memory) return json_integer((json_int_t)options->memory);
    return options->serial || options->target == TARGET_LINUX ? json_null() : json_integer(DEFAULT_GUEST_MEMORY);
}

static const char *describe_contents(const char *path) {
    Buffer contents = read_file(path);
    uint64_t sum = 0;
    for (size_t i = 0; i < contents.length; i++) sum = 1000003 * sum + (unsigned char)contents.bytes[i];
    return arena_format("%zu bytes, checksum %016lx", contents.length, sum);
}

// Other input is other work, as much as other arguments are.
static json_t *inputs_to_json(const Case *program) {
    Names inputs = {0};
    const char *input = case_file(program, ".stdin");
    if (input) vec_push(&inputs, arena_format("stdin: %s", describe_contents(input)));
    GivenFiles files = given_files_list(&program->options);
    vec_each (file, files) vec_push(&inputs, arena_format("file %s: %s", file->name, describe_contents(file->path)));
    return words_to_json(inputs);
}

// Writing

static void add_figures(json_t *row, const Measurement *result, bool counted) {
    Summary time = result->nanoseconds;
    json_object_set_new(row, "instructions", counted ? json_integer((json_int_t)time.median) : json_null());
    if (counted)
        json_object_set_new(row, "gc_instructions", json_integer((json_int_t)result->gc_nanoseconds));
    else
        json_object_update_new(row,
                               json_pack("{sf sf sf sf}", "minimum_seconds", seconds(time.minimum), "median_seconds",
                                         seconds(time.median), "spread_seconds", seconds(time.maximum - time.minimum),
                                         "gc_seconds", seconds(result->gc_nanoseconds)));
    if (result->ghc_nanoseconds) json_object_set_new(row, "ghc_seconds", json_real(seconds(result->ghc_nanoseconds)));

    json_t *samples = json_array();
    for (const uint64_t *sample = result->samples; sample < result->samples + result->runs; sample++)
        json_array_append_new(samples, counted ? json_integer((json_int_t)*sample) : json_real(seconds(*sample)));
    json_object_set_new(row, "samples", samples);
}

json_t *bench_json_row(const Benchmark *benchmark, const Measurement *result) {
    const Options *options = &benchmark->program.options;
    json_t *row =
        json_pack("{ss ss ss si sI sI sI}", "name", benchmark->name, "path", benchmark->path, "machine",
                  result->machine, "runs", result->runs, "allocated_bytes", (json_int_t)result->allocated_bytes,
                  "max_live_bytes", (json_int_t)result->max_live_bytes, "collections", (json_int_t)result->collections);
    add_figures(row, result, options->count);
    json_object_set_new(row, "warmups", json_integer(result->warmups));
    json_object_set_new(row, "arguments", words_to_json(options->arguments));
    json_object_set_new(row, "options", words_to_json(telling_options(options)));
    json_object_set_new(row, "memory", memory_to_json(options));
    json_object_set_new(row, "inputs", inputs_to_json(&benchmark->program));
    json_object_set_new(row, "output_checked",
                        json_boolean(benchmark->answer_applies && case_file(&benchmark->program, ".stdout")));
    json_object_set_new(row, "cem_version", json_string(CEM_VERSION));
    return row;
}

void bench_json_write(const char *path, json_t *rows) {
    json_t *all = json_pack("{si sO}", "version", FORMAT_VERSION, "results", rows);
    char *dumped = json_dumps(all, JSON_INDENT(2) | JSON_REAL_PRECISION(9));
    Buffer text = {0};
    buffer_printf(&text, "%s\n", dumped);
    write_file(path, text, 0666);
    free(dumped);
    json_decref(all);
}

// Reading

// The first field that a comparison needs and the row lacks, or NULL.
static const char *missing_field(const json_t *row) {
    if (!bench_json_text(row, "name")) return "name";
    const char *figure = json_is_number(json_object_get(row, "instructions")) ? "instructions" : "minimum_seconds";
    const json_t *number = json_object_get(row, figure);
    if (!json_is_number(number) || json_number_value(number) < 0) return figure;
    if (!json_object_get(row, "path")) return NULL;

    if (!bench_json_text(row, "path")) return "path";
    if (!bench_json_text(row, "machine")) return "machine";
    Names lists = NAMES("arguments", "options", "inputs");
    vec_each (list, lists)
        if (!json_is_array(json_object_get(row, *list))) return *list;
    const json_t *memory = json_object_get(row, "memory");
    return json_is_integer(memory) || json_is_null(memory) ? NULL : "memory";
}

json_t *bench_json_read(const char *path) {
    json_error_t error;
    Buffer text = read_file(path);
    json_t *all = json_loadb(buffer_text(&text), text.length, 0, &error);
    if (!all) error_fatal("%s:%d: not JSON: %s", path, error.line, error.text);
    json_int_t version = json_integer_value(json_object_get(all, "version"));
    json_t *rows = json_object_get(all, "results");
    if (version < 1 || !json_is_array(rows)) error_fatal("%s is not what `cem bench --json` writes", path);
    if (version > FORMAT_VERSION)
        error_fatal("%s is in version %lld, and this cem reads versions 1 to %d", path, version, FORMAT_VERSION);
    for (size_t i = 0; i < json_array_size(rows); i++) {
        const char *field = missing_field(json_array_get(rows, i));
        if (field)
            error_fatal("%s is not what `cem bench --json` writes: result %zu has no proper `%s`", path, i + 1, field);
    }
    json_incref(rows);
    json_decref(all);
    return rows;
}
