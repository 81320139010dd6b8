// terms: checks the reference machines and the native code against each other, on random closed terms.
//
//     terms FIRST_SEED COUNT         the machines
//     terms FIRST_SEED COUNT CEM     the code that the command CEM compiles
//
// All must agree with a plain evaluator on the value, and the by-need machines with each other on the count of
// β-reductions. A term that fails is shrunk and printed.
#include "../capture.h"
#include "compiler/lambda/lambda.h"
#include "generate.h"
#include "machines/machine.h"
#include "machines/shared/value.h"
#include "machines/view/print.h"
#include "shrink.h"
#include "support/diagnostic.h"
#include "support/large_stack.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// Compiling takes far longer than running a term, so a batch of them goes into one program.
// A failing batch that cannot be halved is shrunk only if it is small, for every attempt compiles it.
enum { BATCH = 500, LARGEST_SHRUNK = 4, EFFORT = 3000, QUICK_STEPS = 3000, PATIENT_STEPS = 5000000 };

typedef struct {
    const char *options[4];
} Variant;

static const Variant variants[] = {
    {{"--scheme", "paper"}}, {{"-O0"}}, {{"-O2"}}, {{"-O0", "--closures", "flat"}}, {{"-O2", "--closures", "flat"}},
};

static struct {
    const char *cem, *program;
    uint64_t first_seed;
    long count, outcomes[OUTCOME_REFUSED], failures;
} session;

static Term *parse(const char *text) { return lambda_parse(source_from_text("term", text, strlen(text))); }

static Value expected_of(const Term *term, long effort) { return value_of((Closure){term, NULL}, effort); }

// The machines. Each check returns NULL, or what is wrong.

static const char *check_machine(const Machine *machine, Settings settings, const Term *term, Value expected,
                                 long *betas) {
    Run *run = run_machine(machine, term, settings);
    bool shares = machine->by_need && !run->sharing_lost;
    if (run->outcome == OUTCOME_BOUND && shares && expected.outcome != OUTCOME_BOUND && machine->constructs) {
        settings.steps = PATIENT_STEPS;
        run = run_machine(machine, term, settings);
        if (run->outcome == OUTCOME_BOUND) return "does not stop";
    }
    if (run->outcome == OUTCOME_ERROR && expected.outcome == OUTCOME_VALUE) return run->message;
    if (run->outcome != OUTCOME_VALUE) return NULL;
    if (shares && *betas < 0) *betas = run->betas;
    if (shares && *betas != run->betas) return arena_format("counts %ld betas, not %ld", run->betas, *betas);
    if (expected.outcome == OUTCOME_BOUND) return NULL;

    Value value = value_of(run->control, shares ? PATIENT_STEPS : EFFORT);
    if (value.outcome == OUTCOME_BOUND && (!shares || run->encoded & HAS_LETREC)) return NULL;
    bool same =
        value.outcome == expected.outcome && (value.outcome == OUTCOME_ERROR || !strcmp(value.text, expected.text));
    return same ? NULL : arena_format("gives %s", value.outcome == OUTCOME_VALUE ? value.text : "no value");
}

static const char *check_machines(const Term *term, long *betas) {
    Value expected = expected_of(term, EFFORT);
    *betas = -1;
    for (const Machine *const *machine = machines; *machine; machine++) {
        bool has_switch =
            *machine == &sestoft2_machine || *machine == &sestoft3_machine || *machine == &ck_plus_machine;
        for (int off = 0; off <= has_switch; off++) {
            Settings settings = {expected.outcome == OUTCOME_VALUE ? QUICK_STEPS : QUICK_STEPS / 10, .untrimmed = off,
                                 .uncompacted = off, .unmeasured = true};
            const char *fault = check_machine(*machine, settings, term, expected, betas);
            if (fault) return arena_format("%s %s", (*machine)->name, fault);
        }
    }
    return NULL;
}

static bool machines_fail(const Term *term, const void *unused) {
    (void)unused;
    return check_machines(term, &(long){0}) != NULL;
}

// The native code. A term with an error has to be stopped, though the optimiser may turn a black hole into a loop.

static const char *check_native(const Term *term, const Variant *variant) {
    Value expected = expected_of(term, 2 * BATCH * EFFORT);
    if (expected.outcome == OUTCOME_BOUND) return NULL;
    Buffer source = {0};
    buffer_puts(&source, print_by_depth(term));
    write_file(session.program, source, 0600);

    Names words = NAMES(session.cem, "run", session.program, "--target", "linux", "--memory", "64M", "--timeout");
    vec_push(&words, expected.outcome == OUTCOME_VALUE ? "20" : "0.3");
    names_append(&words, names_of(variant->options));
    Captured ran = capture(words);
    bool right = expected.outcome == OUTCOME_VALUE
                     ? ran.status == 0 && strcmp(ran.output, arena_format("%s\n", expected.text)) == 0
                     : ran.status == 1 || ran.status == 2 || ran.status == 124 || ran.status == 251;
    return right ? NULL : arena_format("status %d: %.300s%.300s", ran.status, ran.output, ran.messages);
}

static bool native_fails(const Term *term, const void *variant) { return check_native(term, variant) != NULL; }

static void report(const Term *term, const char *fault) {
    const char *expected = expected_of(term, PATIENT_STEPS).text;
    printf("%s\n    on %s\n    which is %.300s\n", fault, print_by_depth(term), expected ? expected : "no value");
    fflush(stdout);
    session.failures++;
}

static Term *tuple_of(Terms terms) {
    if (terms.count == 1) return terms.items[0];
    Binder *select = term_binder("select");
    Term *body = term_variable(select);
    vec_each (term, terms) body = term_application(body, *term);
    return term_abstraction(select, body);
}

// Halves a failing batch for as long as a half fails too. Returns whether it failed.
static bool check_batch(Terms terms, const Variant *variant) {
    if (!terms.count || !native_fails(tuple_of(terms), variant)) return false;
    Terms first = {terms.items, terms.count / 2, 0}, second = {terms.items + first.count, terms.count - first.count, 0};
    if (terms.count > 1 && (check_batch(first, variant) || check_batch(second, variant))) return true;
    Term *small = parse(print_by_depth(tuple_of(terms)));
    if (terms.count <= LARGEST_SHRUNK) small = shrink(small, native_fails, variant);
    Buffer fault = {0};
    for (const char *const *option = variant->options; *option; option++) buffer_printf(&fault, "%s ", *option);
    const char *what = check_native(small, variant);
    buffer_printf(&fault, "gives %s", what ? what : "a fault only at times");
    report(small, buffer_text(&fault));
    return true;
}

static void check_seeds(uint64_t first, long count) {
    Terms values = {0}, errors = {0};
    for (uint64_t seed = first; seed < first + count; seed++) {
        Term *term = parse(generate_term(seed));
        long betas;
        if (!session.cem && check_machines(term, &betas)) {
            Term *small = shrink(parse(generate_term(seed)), machines_fail, NULL);
            report(small, arena_format("seed %lu: %s", seed, check_machines(small, &betas)));
        }
        Outcome outcome = expected_of(term, EFFORT).outcome;
        session.outcomes[outcome]++;
        if (outcome != OUTCOME_BOUND) vec_push(outcome == OUTCOME_VALUE ? &values : &errors, term);
    }
    if (!session.cem) return;
    for (int i = 0; i < COUNT_OF(variants); i++) check_batch(values, &variants[i]);
    // An error ends its program, so those terms cannot be batched, and only a sample is compiled.
    for (int i = 0; i < errors.count && i < COUNT_OF(variants); i++)
        check_batch((Terms){&errors.items[i], 1, 0}, &variants[i]);
}

static void check_all(void *unused) {
    (void)unused;
    for (long done = 0; done < session.count; done += BATCH, arena_reset())
        check_seeds(session.first_seed + done, session.count - done < BATCH ? session.count - done : BATCH);
}

int main(int count, char **words) {
    if (count != 3 && count != 4) error_fatal("usage: terms FIRST_SEED COUNT [CEM]");
    session.first_seed = strtoull(words[1], NULL, 10);
    session.count = strtol(words[2], NULL, 10);
    session.cem = words[3];
    limit_memory();
    session.program = strdup(workspace_path("term.lam"));
    run_on_large_stack(check_all, NULL);
    printf("%ld terms: %ld with a normal form, %ld with an error, %ld given up; %ld failures\n", session.count,
           session.outcomes[OUTCOME_VALUE], session.outcomes[OUTCOME_ERROR], session.outcomes[OUTCOME_BOUND],
           session.failures);
    return session.failures || !session.outcomes[OUTCOME_VALUE];
}
