#include "compiler/lambda/term.h"

#include "support/diagnostic.h"
#include "support/table.h"

#define AS_INFO(id, symbol, level, haskell) {#id, symbol, haskell, LEVEL_##level},
const OperatorInfo operators[OPERATOR_COUNT] = {OPERATORS(AS_INFO)};

Binder *term_binder(const char *name) { return NEW(Binder, .name = intern(name)); }

const char *term_name_at_depth(int depth) { return arena_format("%c%.0d", 'a' + depth % 26, depth / 26); }

Term *term_variable(Binder *binder) { return NEW(Term, TERM_VARIABLE, .variable = binder); }

Term *term_integer(int64_t value) { return NEW(Term, TERM_INTEGER, .integer = value); }

Term *term_abstraction(Binder *parameter, Term *body) {
    return NEW(Term, TERM_ABSTRACTION, .body = body, .parameter = parameter);
}

Term *term_application(Term *function, Term *argument) {
    return NEW(Term, TERM_APPLICATION, .function = function, .argument = argument);
}

Term *term_operation(Operator op, Term *left, Term *right) {
    return NEW(Term, TERM_OPERATION, .left = left, .right = right, .op = op);
}

Term *term_let(Binder *binder, Term *value, Term *body) {
    return NEW(Term, TERM_LET, .body = body, .definitions = {NEW(Definition, binder, value), 1, 1});
}

Term *term_letrec(Definitions definitions, Term *body) {
    return NEW(Term, TERM_LETREC, .body = body, .definitions = definitions);
}

Term *term_letrec_one(Binder *binder, Term *value, Term *body) {
    return term_letrec((Definitions){NEW(Definition, binder, value), 1, 1}, body);
}

Term *term_read(Term *position) { return NEW(Term, TERM_READ, .body = position); }

static bool has_parts(const Term *term) { return term->kind == TERM_CONSTRUCTION || term->kind == TERM_ALTERNATIVES; }

int term_child_count(const Term *term) {
    switch (term->kind) {
    case TERM_VARIABLE:
    case TERM_INTEGER: return 0;
    case TERM_ABSTRACTION:
    case TERM_READ: return 1;
    case TERM_APPLICATION:
    case TERM_OPERATION:
    case TERM_CASE: return 2;
    case TERM_CONSTRUCTION:
    case TERM_ALTERNATIVES: return term->parts.count;
    case TERM_LET:
    case TERM_LETREC: return term->definitions.count + 1;
    }
    bug("term of kind %d", term->kind);
}

Term **term_child(const Term *term, int index) {
    Term *parent = (Term *)term;
    if (term->kind == TERM_APPLICATION) return index ? &parent->argument : &parent->function;
    if (term->kind == TERM_OPERATION) return index ? &parent->right : &parent->left;
    if (term->kind == TERM_CASE) return index ? &parent->alternatives : &parent->subject;
    if (has_parts(term)) return &parent->parts.items[index];
    return index == term_child_count(term) - 1 ? &parent->body : &parent->definitions.items[index].value;
}

#define UNSHARE(vec) \
    ((vec)->capacity = (vec)->count, (vec)->items = arena_copy((vec)->items, (vec)->count * sizeof *(vec)->items))

Term *term_copy_top(const Term *term) {
    Term *copy = arena_copy(term, sizeof *term);
    if (term_is_let(term)) UNSHARE(&copy->definitions);
    if (has_parts(term)) UNSHARE(&copy->parts);
    return copy;
}

Term *term_spine(const Term *term, Terms *arguments) {
    int count = 0;
    for (const Term *at = term; at->kind == TERM_APPLICATION; at = at->function) count++;
    *arguments = (Terms){NEW_ARRAY(Term *, count), count, count};
    for (; count; term = term->function) arguments->items[--count] = term->argument;
    return (Term *)term;
}

void term_check_depth(int depth, Span span) {
    if (depth > TERM_MAX_DEPTH) error_at(span, "the term is nested more than %d levels deep", TERM_MAX_DEPTH);
}
