// matches.c: takes the worlds through the clauses of a match, and tells what it finds.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/warnings/coverage.h"

// What is known around a match is forgotten where it has grown beyond these, for it multiplies the work.
enum { MOST_WORLDS_AROUND = 30, MOST_FACTS_AROUND = 1000 };

typedef struct {
    const Judged *judged;
    Values subjects;
    Worlds left;      // Those that no clause has taken yet.
    Worlds *reaching; // For each guarded body.
    int bodies;       // Judged so far.
    // A second try forgets each clause that leaves many worlds. What it finds dead is so, but what is left may not be.
    bool is_rough;
    int told; // The bodies that the first try has dealt with.
} Trial;

static void warn_of_dead_body(const Clause *clause, const Guarded *guarded, bool evaluates) {
    warning_at(guarded->guards.count ? guarded->guards.items[0].span : clause->span, WARN_OVERLAPPING_PATTERNS,
               "this %s is never chosen\nno value that gets this far can pass it%s",
               guarded->guards.count ? "guard" : "clause", evaluates ? ", though trying it evaluates something" : "");
}

static void try_clause(Trial *trial, const Clause *clause) {
    Outcome outcome = {0};
    Worlds inside = {0};
    vec_each (each, trial->left) {
        World world = *each;
        bool passes = true;
        for (int i = 0; passes && i < clause->patterns.count; i++)
            passes = test_pattern(&world, clause->patterns.items[i], trial->subjects.items[i], &outcome);
        if (passes) vec_push(&inside, world);
    }
    vec_each (guarded, clause->bodies) {
        Outcome of_guards = {.evaluates = outcome.evaluates && guarded == clause->bodies.items};
        vec_each (guard, guarded->guards) inside = test_guard(inside, guard, &of_guards);
        if (!inside.count && clause->is_written && trial->bodies >= trial->told)
            warn_of_dead_body(clause, guarded, of_guards.evaluates);
        trial->reaching[trial->bodies++] = inside;
        inside = of_guards.failing;
    }
    vec_each (world, inside) vec_push(&outcome.failing, *world);
    if (!trial->is_rough || outcome.failing.count <= MOST_WORLDS_AROUND) trial->left = outcome.failing;
}

// In code that can never run, all would seem redundant. There the match is judged as if nothing were known.
static void start_trial(Trial *trial, Terms patterns, Worlds around) {
    const Subject *first = patterns.count ? values_subject(patterns.items[0]) : NULL;
    Scope *scope = first && !scope_knowledge(first->scope)->is_contradictory ? first->scope : NULL;
    for (int i = 0; i < around.count && around.count <= MOST_WORLDS_AROUND; i++) {
        World world = around.items[i];
        if (world.facts && world.facts->count > MOST_FACTS_AROUND) world.facts = NULL;
        if (!first || world_enter(&world, scope)) vec_push(&trial->left, world);
    }
    if (!trial->left.count) vec_push(&trial->left, (World){NULL, scope});
    vec_each (pattern, patterns) {
        Value *value = trial->judged->subject ? trial->judged->subject : value_new(NULL);
        const Subject *subject = values_subject(*pattern);
        if (subject)
            vec_each (world, trial->left) world_give_type(world, value, subject->type);
        vec_push(&trial->subjects, value);
    }
}

static bool has_guards(const Match *match) {
    vec_each (clause, match->clauses) {
        if (clause->bodies.items[0].guards.count) return true;
    }
    return false;
}

static void warn_of_rest(const Trial *trial, bool is_empty_case) {
    const Judged *judged = trial->judged;
    Buffer remarks = {0};
    const char *examples = examples_in(trial->left, trial->subjects, is_empty_case, &remarks);
    if (!*examples) return;
    if (has_guards(judged->match)) buffer_puts(&remarks, "\nguards are sure to pass only if the last is `otherwise`");
    if (!trial->subjects.count)
        warning_at(judged->span, judged->if_incomplete, "the guards of %s can all fail%s", judged->what,
                   buffer_text(&remarks));
    else
        warning_at(judged->span, judged->if_incomplete, "%s does not cover %s%s", judged->what, examples,
                   buffer_text(&remarks));
}

// The parser makes of an empty `case` one clause with a variable of its own, which it evaluates.
static bool is_empty_case(const Clause *first) {
    const Term *pattern = first->patterns.count == 1 ? first->patterns.items[0] : NULL;
    return pattern && pattern->kind == TERM_VARIABLE && pattern->name[0] == ' ';
}

static void try_match(void *argument) {
    Trial *trial = argument;
    const Match *match = trial->judged->match;
    Worlds around = trial->left;
    vec_forget(&trial->left);
    start_trial(trial, match->clauses.items[0].patterns, around);
    bool is_empty = is_empty_case(match->clauses.items);
    if (is_empty) {
        Worlds evaluated = {0};
        vec_each (world, trial->left) {
            if (world_evaluate(world, trial->subjects.items[0])) vec_push(&evaluated, *world);
        }
        trial->left = evaluated;
    } else {
        vec_each (clause, match->clauses) try_clause(trial, clause);
    }
    if (trial->judged->if_incomplete && !trial->is_rough) warn_of_rest(trial, is_empty);
}

static bool is_unconditional(const Clause *clause) {
    vec_each (pattern, clause->patterns) {
        if ((*pattern)->kind != TERM_VARIABLE && (*pattern)->kind != TERM_WILDCARD) return false;
    }
    vec_each (guard, clause->bodies.items[clause->bodies.count - 1].guards) {
        const Form *known = guard->kind == STATEMENT_TERM ? value_of_term(guard->term)->known : NULL;
        if (!known || known->constructor != standard_value("True")) return false;
    }
    return !is_empty_case(clause);
}

// A limit of the type checker ends the attempt as our own does. Neither is a reason to refuse the program.
static bool attempt(Trial *trial) {
    Diagnostics reports = {0};
    worlds_start_match();
    bool has_ended = diagnostics_attempt(try_match, trial, &reports);
    vec_each (report, reports) {
        if (report->flag) diagnostic_report(*report);
    }
    return has_ended;
}

Worlds *judge_match(const Judged *judged, Worlds around) {
    const Match *match = judged->match;
    bool covers_all = is_unconditional(&match->clauses.items[match->clauses.count - 1]);
    if (covers_all && !judged->subject && match->clauses.count == 1 && !has_guards(match)) return NULL;
    int bodies = 0;
    vec_each (clause, match->clauses) bodies += clause->bodies.count;
    Trial exact = {judged, .left = around, .reaching = NEW_ARRAY(Worlds, bodies)};
    if (attempt(&exact)) return exact.reaching;
    Trial rough = {judged, .left = around, .reaching = exact.reaching, .is_rough = true, .told = exact.bodies};
    covers_all |= attempt(&rough) && !rough.left.count;
    if (!covers_all && judged->if_incomplete)
        warning_at(judged->span, judged->if_incomplete,
                   "%s may not cover every value\nfinding out takes more than the limit of %d steps", judged->what,
                   MAX_COVERAGE_STEPS);
    return NULL;
}

void judge_lone_pattern(Term *pattern, Span span, Worlds around) {
    Match match = {0};
    vec_push(&match.clauses, clause_of(TERMS(pattern), NULL, span));
    judge_match(&(Judged){&match, span, "this pattern", WARN_INCOMPLETE_UNI_PATTERNS, NULL}, around);
}
