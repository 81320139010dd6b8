#include "machines/view/report.h"

#include "machines/shared/value.h"

#include <stdio.h>
#include <string.h>

enum { NORMAL_FORM_EFFORT = 2000000 };

static const char *const outcomes[] = {
    [OUTCOME_VALUE] = "value", [OUTCOME_BOUND] = "bound", [OUTCOME_ERROR] = "error", [OUTCOME_REFUSED] = "refused"};

static void put_integer(json_t *object, const char *key, long value) {
    json_object_set_new(object, key, json_integer(value));
}

static const char *text_of(const json_t *object, const char *key) {
    return json_string_value(json_object_get(object, key));
}

static long integer_of(const json_t *object, const char *key) {
    return json_integer_value(json_object_get(object, key));
}

static bool holds(const json_t *object, const char *key) { return json_is_true(json_object_get(object, key)); }

json_t *report_summary(const Run *run) {
    Value value =
        run->outcome == OUTCOME_VALUE ? value_of(run->control, NORMAL_FORM_EFFORT) : (Value){run->outcome, NULL};
    json_t *summary =
        json_pack("{s:s, s:s, s:s*, s:s?, s:b}", "machine", run->machine->name, "outcome", outcomes[run->outcome],
                  "message", run->message, "value", value.text, "normal", value.outcome == OUTCOME_VALUE);
    put_integer(summary, "betas", run->betas);
    put_integer(summary, "steps", run->steps);
    json_t *rules = json_object(), *encoded = json_array();
    vec_each (rule, run->rules) put_integer(rules, rule->name, rule->count);
    json_object_set_new(summary, "rules", rules);
    put_integer(summary, "peak_heap", run->peak_heap);
    put_integer(summary, "peak_stack", run->peak_stack);
    if (run->encoded & HAS_LET) json_array_append_new(encoded, json_string("let"));
    if (run->encoded & HAS_LETREC) json_array_append_new(encoded, json_string("letrec"));
    json_object_set_new(summary, "encoded", encoded);
    json_object_set_new(summary, "sharing_lost", json_boolean(run->sharing_lost && run->machine->by_need));
    return summary;
}

static const char *result_of(const json_t *summary) {
    const char *message = text_of(summary, "message"), *value = text_of(summary, "value");
    if (message) return message;
    if (holds(summary, "normal")) return value;
    return arena_format("%s (no normal form was found)", value ? value : "a function");
}

static const char *note_on(const json_t *summary) {
    return holds(summary, "sharing_lost") ? " (letrec is encoded with Y, so cyclic data is not shared)" : "";
}

const char *report_cost(const json_t *summary) {
    return arena_format("steps: %ld, betas: %ld%s, peak heap: %ld, peak stack: %ld\n", integer_of(summary, "steps"),
                        integer_of(summary, "betas"), note_on(summary), integer_of(summary, "peak_heap"),
                        integer_of(summary, "peak_stack"));
}

const char *report_ending(const json_t *summary) {
    return arena_format("%s%s\n%s", text_of(summary, "message") ? "" : "value: ", result_of(summary),
                        report_cost(summary));
}

// A machine that has refused the term has counted nothing.
static const char *figure_of(const json_t *summary, const char *key) {
    bool refused = strcmp(text_of(summary, "outcome"), outcomes[OUTCOME_REFUSED]) == 0;
    return refused ? "-" : arena_format("%ld", integer_of(summary, key));
}

void report_print_table(const json_t *summaries) {
    static const char row[] = "%-12s %9s %9s %10s %10s  %s%s\n";
    printf(row, "machine", "betas", "steps", "peak heap", "peak stack", "value", "");
    const char *name;
    const json_t *summary;
    json_object_foreach((json_t *)summaries, name, summary) {
        printf(row, name, figure_of(summary, "betas"), figure_of(summary, "steps"), figure_of(summary, "peak_heap"),
               figure_of(summary, "peak_stack"), result_of(summary), note_on(summary));
    }
}
