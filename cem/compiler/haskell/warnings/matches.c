// matches.c: takes the worlds through the patterns and guards of a match, and tells what it finds.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/types/declared.h"
#include "compiler/haskell/warnings/coverage.h"

#include <string.h>
#include <utf8proc.h>

// What is known around a match is forgotten where it has grown beyond these, for it multiplies the work.
enum { MOST_WORLDS_AROUND = 30, MOST_FACTS_AROUND = 1000 };

// Each test narrows a world to the half that passes, gives false if that is empty, and adds the other half here.
typedef struct {
    Worlds failing;
    bool evaluates; // Something that may not end, and that nothing before has evaluated.
} Outcome;

static bool test_evaluation(World *world, Value *value, Outcome *outcome) {
    outcome->evaluates |= !world_examine(*world, value, NULL).is_evaluated;
    return world_evaluate(world, value);
}

static bool test_form(World *world, Value *value, Form *form, Outcome *outcome) {
    Verdict verdict = world_examine(*world, value, form);
    if (verdict.holds) return true;
    if (form->constructor && !form->may_overlap && entity_is_newtype(form->constructor->parent))
        return world_assume(world, value, form);
    if (!verdict.is_evaluated && !test_evaluation(world, value, outcome)) return false;
    World other = *world;
    if (verdict.fails || world_exclude(&other, value, form)) vec_push(&outcome->failing, other);
    return !verdict.fails && world_assume(world, value, form);
}

static bool test_string(World *world, const Literal *string, Value *value, Outcome *outcome) {
    for (size_t at = 0; at < string->length;) {
        Literal character = {.kind = LITERAL_CHARACTER};
        utf8proc_ssize_t length = utf8proc_iterate((const utf8proc_uint8_t *)string->text + at,
                                                   (utf8proc_ssize_t)(string->length - at), &character.character);
        if (length < 1) character.character = -(unsigned char)string->text[at];
        at += length < 1 ? 1 : (size_t)length;
        Form *cons = value_form(value, value_list_constructor(":"));
        Value *first = cons->fields.items[0];
        if (!test_form(world, value, cons, outcome) ||
            !test_form(world, first, value_literal_form(first, literal_value_text(&character, false), false), outcome))
            return false;
        value = cons->fields.items[1];
    }
    return test_form(world, value, value_form(value, value_list_constructor("[]")), outcome);
}

static bool is_list(const Term *pattern) {
    const Subject *subject = values_subject(pattern);
    const Entity *type = subject ? type_head(subject->type) : NULL;
    return type && type == value_list_constructor("[]")->parent;
}

// OverloadedLists puts a list's pattern behind `toList`, which changes nothing if the value is a list.
static Value *value_of_view(const Term *view, Value *value) {
    const Term *function = view->head->kind == TERM_INSTANTIATE ? view->head->head : view->head;
    bool is_made_up = function->kind == TERM_VARIABLE && function->span.start == view->span.start &&
                      function->span.end == view->span.end;
    return is_made_up && is_list(view) ? value : value_of_call(value_of_term(view->head), value);
}

static bool test_pattern(World *world, const Term *pattern, Value *value, Outcome *outcome);

// For a value that is no field of another.
static bool test_subject(World *world, const Term *pattern, Value *value, Outcome *outcome) {
    const Subject *subject = values_subject(pattern);
    if (subject) world_give_type(world, value, subject->type);
    return test_pattern(world, pattern, value, outcome);
}

static bool test_constructor(World *world, const Term *pattern, Value *value, Outcome *outcome) {
    Form *form = value_form(value, pattern->head->entity);
    if (!test_form(world, value, form, outcome)) return false;
    for (int i = 0; i < pattern->items.count; i++) {
        Value *field = form->fields.items[i];
        if (!(field->type ? test_pattern : test_subject)(world, pattern->items.items[i], field, outcome)) return false;
    }
    return true;
}

static bool test_pattern(World *world, const Term *pattern, Value *value, Outcome *outcome) {
    switch (pattern->kind) {
    case TERM_VARIABLE: value_bind(pattern->entity, value); return true;
    case TERM_AS:
        value_bind(pattern->head->entity, value);
        return test_pattern(world, pattern->items.items[0], value, outcome);
    case TERM_TYPED: return test_pattern(world, pattern->typed.term, value, outcome);
    case TERM_BANG: return test_evaluation(world, value, outcome) && test_pattern(world, pattern->head, value, outcome);
    case TERM_VIEW: return test_subject(world, pattern->items.items[0], value_of_view(pattern, value), outcome);
    case TERM_UNPACK: return test_constructor(world, pattern, value, outcome);
    case TERM_LITERAL:
        if (pattern->literal->kind == LITERAL_STRING && (!pattern->number || is_list(pattern)))
            return test_string(world, pattern->literal, value, outcome);
        return test_form(world, value, value_form_of_literal(value, pattern, false), outcome);
    default: return true;
    }
}

static Worlds pass_guard(Worlds worlds, const Statement *guard, Outcome *outcome) {
    if (guard->kind == STATEMENT_LET) return worlds;
    Value *value = value_of_term(guard->term);
    Worlds passing = {0};
    vec_each (each, worlds) {
        World world = *each;
        if (guard->pattern ? test_subject(&world, guard->pattern, value, outcome)
                           : test_form(&world, value, value_form(value, standard_value("True")), outcome))
            vec_push(&passing, world);
    }
    return passing;
}

// A whole match

typedef struct {
    const Judged *judged;
    Values subjects;
    Worlds left;      // Those that no clause has taken yet.
    Worlds *reaching; // For each guarded body.
    int bodies;       // Judged so far.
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
        vec_each (guard, guarded->guards) inside = pass_guard(inside, guard, &of_guards);
        if (!inside.count && clause->is_written) warn_of_dead_body(clause, guarded, of_guards.evaluates);
        trial->reaching[trial->bodies++] = inside;
        inside = of_guards.failing;
    }
    vec_each (world, inside) vec_push(&outcome.failing, *world);
    trial->left = outcome.failing;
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
    if (trial->judged->if_incomplete) warn_of_rest(trial, is_empty);
}

static bool always_matches(const Match *match) {
    vec_each (pattern, match->clauses.items[0].patterns) {
        if ((*pattern)->kind != TERM_VARIABLE && (*pattern)->kind != TERM_WILDCARD) return false;
    }
    return match->clauses.count == 1 && !has_guards(match) && !is_empty_case(match->clauses.items);
}

// A limit of the type checker ends the attempt as our own does. Neither is a reason to refuse the program.
Worlds *judge_match(const Judged *judged, Worlds around) {
    if (!judged->subject && always_matches(judged->match)) return NULL;
    int bodies = 0;
    vec_each (clause, judged->match->clauses) bodies += clause->bodies.count;
    Trial trial = {judged, .left = around, .reaching = NEW_ARRAY(Worlds, bodies)};
    Diagnostics reports = {0};
    worlds_start_match();
    bool has_ended = diagnostics_attempt(try_match, &trial, &reports);
    vec_each (report, reports) {
        if (report->flag) diagnostic_report(*report);
    }
    if (!has_ended && judged->if_incomplete)
        warning_at(judged->span, judged->if_incomplete,
                   "%s may not cover every value\nfinding out takes more than the limit of %d steps", judged->what,
                   MAX_COVERAGE_STEPS);
    return has_ended ? trial.reaching : NULL;
}

void judge_lone_pattern(Term *pattern, Span span, Worlds around) {
    Match match = {0};
    vec_push(&match.clauses, clause_of(TERMS(pattern), NULL, span));
    judge_match(&(Judged){&match, span, "this pattern", WARN_INCOMPLETE_UNI_PATTERNS, NULL}, around);
}
