// patterns.c: compiles rows of patterns to nested `case`, column by column from the left.
//
// Neighbouring rows that test their first column in the same way share one `case`. If all of them fail, control passes
// to a fallback that tries the remaining rows, so no right side is ever copied.
#include "compiler/haskell/desugar/representations.h"
#include "compiler/haskell/desugar/translate.h"

#include <stdlib.h>
#include <string.h>

// Lists, so that the fields of a constructor can go in front with nothing copied.
typedef struct Patterns {
    Term *first;
    const struct Patterns *rest;
} Patterns;

typedef struct Subjects {
    Var *first;
    const struct Subjects *rest;
} Subjects;

typedef enum {
    TEST_UNKNOWN,
    TEST_NOTHING,
    TEST_FORCE,
    TEST_CONSTRUCTOR,
    TEST_SCALAR,
    TEST_SYNONYM,
    // These are never shared between rows:
    TEST_EQUALITY,
    TEST_VIEW,
    TEST_SHUFFLED_RECORD, // Its fields are matched in the order that they are written, which is not the declared one.
} Test;

typedef struct {
    const Patterns *patterns;
    Bindings lazy; // The variables of its lazy patterns.
    const Clause *clause;
    Expr *success; // If there is no clause.
    // Its first pattern, once that has been taken off and its variables bound:
    Test test;
    Term *tested;
    bool forces; // It has a bang.
    int64_t scalar;
} Row;
typedef VEC(Row) Rows;

Expr *fallback_use(Fallback *fallback) {
    if (!fallback->var) fallback->var = core_local("fail");
    vec_push(&fallback->uses, core_var(fallback->var));
    return fallback->uses.items[fallback->uses.count - 1];
}

Expr *fallback_close(const Fallback *fallback, Expr *body, Expr *otherwise) {
    if (fallback->uses.count > 1) return core_let(fallback->var, otherwise, body);
    if (fallback->uses.count) *fallback->uses.items[0] = *otherwise;
    return body;
}

// A program can catch the text, so it has GHC's words, where `what` has those of our own messages.
static const char *failure_text(const char *what) {
    static const struct {
        const char *what, *unmatched;
    } wordings[] = {{"a case expression", "patterns in case"},
                    {"a lambda", "patterns in lambda"},
                    {"a multi-way if", "guards in multi-way if"},
                    {"a record update", "patterns in record update"}};
    for (size_t i = 0; i < sizeof wordings / sizeof *wordings; i++)
        if (strcmp(what, wordings[i].what) == 0) return arena_format("Non-exhaustive %s", wordings[i].unmatched);
    return arena_format("Non-exhaustive patterns in %s", what);
}

Expr *fallback_or_fail(const Fallback *fallback, Expr *body, Span span, const char *what) {
    if (!fallback->uses.count) return body;
    return fallback_close(fallback, body, call_failure("patternFailure", span, failure_text(what)));
}

Expr *bind_subject(Var *subject, Expr *value, Expr *body) {
    bool examines_it =
        body->kind == EXPR_CASE && body->match.subject->kind == EXPR_VAR && body->match.subject->var == subject;
    bool binder_is_spare = examines_it && strcmp(body->match.binder->name, "_") == 0;
    if (!binder_is_spare) return core_let(subject, value, body);
    return core_case(value, subject, body->match.alternatives, body->match.otherwise);
}

// Strips from a pattern all that only names the subject, and gives what is left to test, or NULL.
static Term *strip(Row *row, Term *pattern, Var *subject) {
    switch (pattern->kind) {
    case TERM_WILDCARD: return NULL;
    case TERM_VARIABLE:
        pattern->entity->var = subject;
        subject->name = pattern->name;
        return NULL;
    case TERM_AS: strip(row, pattern->head, subject); return strip(row, pattern->items.items[0], subject);
    case TERM_TYPED: return strip(row, pattern->typed.term, subject);
    case TERM_LAZY: bind_lazily(pattern->head, subject, &row->lazy); return NULL;
    case TERM_BANG: row->forces = true; return strip(row, pattern->head, subject);
    case TERM_UNPACK:
        return entity_is_newtype(pattern->head->entity->parent) ? strip(row, pattern->items.items[0], subject)
                                                                : pattern;
    default: return pattern;
    }
}

static bool is_shuffled(const Term *pattern) {
    uint32_t latest = 0;
    for (int i = 0; i < pattern->items.count && pattern->head->entity->variant->is_record; i++) {
        const Term *field = pattern->items.items[i];
        if (field->kind == TERM_VARIABLE || field->kind == TERM_WILDCARD) continue;
        if (field->span.start < latest) return true;
        latest = field->span.start;
    }
    return false;
}

static void sort_as_written(Terms patterns, Var **subjects) {
    for (int i = 1; i < patterns.count; i++)
        for (int j = i; j > 0 && patterns.items[j]->span.start < patterns.items[j - 1]->span.start; j--) {
            Term *pattern = patterns.items[j];
            Var *subject = subjects[j];
            patterns.items[j] = patterns.items[j - 1];
            subjects[j] = subjects[j - 1];
            patterns.items[j - 1] = pattern;
            subjects[j - 1] = subject;
        }
}

static Test first_test(Row *row, Var *subject) {
    if (row->test) return row->test;
    row->forces = false;
    Term *tested = row->tested = strip(row, row->patterns->first, subject);
    row->patterns = row->patterns->rest;
    if (!tested) return row->test = row->forces ? TEST_FORCE : TEST_NOTHING;
    if (tested->kind == TERM_UNPACK && tested->head->entity->synonym) return row->test = TEST_SYNONYM;
    if (tested->kind == TERM_VIEW) return row->test = TEST_VIEW;
    if (tested->kind == TERM_UNPACK) return row->test = is_shuffled(tested) ? TEST_SHUFFLED_RECORD : TEST_CONSTRUCTOR;
    return row->test = literal_is_scalar(tested, &row->scalar) ? TEST_SCALAR : TEST_EQUALITY;
}

static Expr *match_rows(const Subjects *subjects, Rows rows, Fallback *fallback);

static const Patterns *prepend_patterns(Terms patterns, const Patterns *rest) {
    for (int i = patterns.count - 1; i >= 0; i--) rest = NEW(Patterns, patterns.items[i], rest);
    return rest;
}

static const Subjects *prepend_subjects(Vars subjects, const Subjects *rest) {
    for (int i = subjects.count - 1; i >= 0; i--) rest = NEW(Subjects, subjects.items[i], rest);
    return rest;
}

static Alternative constructor_alternative(const Subjects *rest, Rows rows, Fallback *fallback) {
    Entity *constructor = rows.items[0].tested->head->entity;
    int dictionaries = rows.items[0].tested->dictionaries.count;
    Alternative alternative = {.constructor = constructor_of(constructor)};
    alternative.fields = fresh_variables("field", alternative.constructor->arity);
    for (int i = 0; i < dictionaries; i++) {
        alternative.fields.items[i] = dictionary_variable();
        alternative.fields.items[i]->proves_no_equality = !alternative.constructor->refines;
    }
    int count = constructor->variant->fields.count;
    Vars subjects = {arena_copy(alternative.fields.items + dictionaries, sizeof(Var *) * count), count, count};
    if (is_shuffled(rows.items[0].tested)) sort_as_written(rows.items[0].tested->items, subjects.items);
    represent_subjects(subjects.items, rows.items[0].tested->items);
    vec_each (row, rows) {
        row->patterns = prepend_patterns(row->tested->items, row->patterns);
        for (int i = 0; i < dictionaries; i++) row->tested->dictionaries.items[i]->var = alternative.fields.items[i];
    }
    alternative.body = match_rows(prepend_subjects(subjects, rest), rows, fallback);
    return alternative;
}

static int64_t key_of(const Row *row) {
    return row->tested->kind == TERM_UNPACK ? row->tested->head->entity->index : row->scalar;
}

// Rows are told apart by their place in the array, which keeps the sort stable.
static int compare_rows(const void *left, const void *right) {
    const Row *first = *(Row *const *)left, *second = *(Row *const *)right;
    if (key_of(first) != key_of(second)) return key_of(first) < key_of(second) ? -1 : 1;
    return first < second ? -1 : first > second;
}

static Expr *match_by_case(const Subjects *subjects, Rows rows, Fallback *fallback) {
    Row **sorted = NEW_ARRAY(Row *, rows.count);
    for (int i = 0; i < rows.count; i++) sorted[i] = &rows.items[i];
    qsort(sorted, (size_t)rows.count, sizeof *sorted, compare_rows);
    const Term *tested = rows.items[0].tested;
    Alternatives alternatives = {0};
    for (int next = 0; next < rows.count;) {
        Rows alike = {0};
        int64_t key = key_of(sorted[next]);
        while (next < rows.count && key_of(sorted[next]) == key) vec_push(&alike, *sorted[next++]);
        vec_push(&alternatives,
                 tested->kind == TERM_UNPACK
                     ? constructor_alternative(subjects->rest, alike, fallback)
                     : (Alternative){.literal = key, .body = match_rows(subjects->rest, alike, fallback)});
    }
    bool is_complete = tested->kind == TERM_UNPACK && alternatives.count == tested->head->entity->parent->members.count;
    return core_case(core_var(subjects->first), NULL, alternatives, is_complete ? NULL : fallback_use(fallback));
}

// A synonym need not evaluate its subject, so a bang has to.
static Expr *match_synonym(const Subjects *subjects, Rows rows, Fallback *fallback) {
    bool forces = rows.items[0].forces;
    Expr *answer = synonym_match(rows.items[0].tested, subjects->first);
    Alternatives matched = {0};
    vec_push(&matched, constructor_alternative(subjects->rest, rows, fallback));
    Expr *test = core_case(answer, NULL, matched, fallback_use(fallback));
    return forces ? core_force(core_var(subjects->first), NULL, test) : test;
}

// The function may use the variables of a lazy pattern to its left, so those are bound now.
static Expr *match_view(const Subjects *subjects, const Row *row, Fallback *fallback) {
    Var *viewed = core_local("view");
    Expr *value = core_apply(translate_term(row->tested->head), EXPRS(core_var(subjects->first)));
    Row inner = {prepend_patterns(row->tested->items, row->patterns), .clause = row->clause, .success = row->success};
    Expr *rest =
        bind_subject(viewed, value, match_rows(NEW(Subjects, viewed, subjects->rest), (Rows){&inner, 1, 0}, fallback));
    return core_letrec(row->lazy, row->forces ? core_force(core_var(subjects->first), NULL, rest) : rest);
}

// All these rows have the same test.
static Expr *match_alike(const Subjects *subjects, Rows rows, Fallback *fallback) {
    Row *first = &rows.items[0];
    if (!subjects)
        return core_letrec(first->lazy,
                           first->clause ? translate_clause_body(first->clause, fallback) : first->success);
    Test test = first->test;
    vec_each (row, rows) row->test = TEST_UNKNOWN;
    if (test == TEST_SYNONYM) return match_synonym(subjects, rows, fallback);
    if (test == TEST_VIEW) return match_view(subjects, first, fallback);
    if (first->tested && test != TEST_EQUALITY) return match_by_case(subjects, rows, fallback);
    Expr *subject = core_var(subjects->first);
    Expr *condition = test == TEST_EQUALITY ? literal_test(first->tested, subject) : NULL;
    Expr *rest = match_rows(subjects->rest, rows, fallback);
    if (condition) return core_if(condition, rest, fallback_use(fallback));
    return test == TEST_FORCE ? core_force(subject, NULL, rest) : rest;
}

static bool shares_test(const Row *first, Row *other, Var *subject) {
    if (first->test >= TEST_EQUALITY || first_test(other, subject) != first->test) return false;
    return first->test != TEST_SYNONYM ||
           (first->forces == other->forces && !is_shuffled(first->tested) && !is_shuffled(other->tested) &&
            synonym_matches_alike(first->tested, other->tested));
}

static Expr *match_rows(const Subjects *subjects, Rows rows, Fallback *fallback) {
    if (subjects) first_test(&rows.items[0], subjects->first);
    int alike = 1;
    while (subjects && alike < rows.count && shares_test(&rows.items[0], &rows.items[alike], subjects->first)) alike++;
    if (alike == rows.count) return match_alike(subjects, rows, fallback);
    Fallback to_others = {0};
    Expr *first = match_alike(subjects, vec_slice(rows, 0, alike), &to_others);
    if (!to_others.uses.count) return first;
    return fallback_close(&to_others, first, match_rows(subjects, vec_from(rows, alike), fallback));
}

Expr *match_clauses(const Match *match, Vars subjects, Fallback *fallback) {
    Rows rows = {0};
    vec_each (clause, match->clauses)
        vec_push(&rows, (Row){prepend_patterns(clause->patterns, NULL), .clause = clause});
    if (!rows.count) return fallback_use(fallback);
    represent_subjects(subjects.items, match->clauses.items[0].patterns);
    return match_rows(prepend_subjects(subjects, NULL), rows, fallback);
}

Expr *match_pattern(Term *pattern, Var *subject, Expr *success, Fallback *fallback) {
    represent_subjects(&subject, (Terms){&pattern, 1, 0});
    Row row = {NEW(Patterns, pattern, NULL), .success = success};
    return match_rows(NEW(Subjects, subject, NULL), (Rows){&row, 1, 0}, fallback);
}
