#include "machines/shared/normalised.h"

#include "machines/shared/encode.h"
#include "machines/shared/substitute.h"

static const TermConstructor integer_type[] = {{"Int", 0, 1}};
static const TermConstructor boolean_type[] = {{"True", 0, 0}, {"False", 1, 0}};

#define TERMS(...)                                                                 \
    ((Terms){arena_copy((Term *[]){__VA_ARGS__}, sizeof((Term *[]){__VA_ARGS__})), \
             COUNT_OF(((Term *[]){__VA_ARGS__})), 0})

static Term *case_of(Term *subject, const TermConstructor *type, Terms parts) {
    Term *alternatives = NEW(Term, TERM_ALTERNATIVES, .parts = parts, .constructor = type);
    return NEW(Term, TERM_CASE, .subject = subject, .alternatives = alternatives);
}

static Term *unbox(Term *subject, Binder *number, Term *body) {
    return case_of(subject, integer_type, TERMS(term_abstraction(number, body)));
}

static Term *normalise_operation(const Term *term) {
    Binder *left = term_binder("left"), *right = term_binder("right");
    Term *result = term_operation(term->op, term_variable(left), term_variable(right));
    if (operator_compares(term->op))
        result = case_of(result, boolean_type, TERMS(encode_boolean(true), encode_boolean(false)));
    return unbox(term->left, left, unbox(term->right, right, result));
}

Term *normalise(const Term *term) {
    Term *copy = term_copy_top(term);
    for (int i = 0; i < term_child_count(term); i++) *term_child(copy, i) = normalise(*term_child(term, i));
    if (term->kind == TERM_OPERATION) return normalise_operation(copy);
    if (term->kind != TERM_APPLICATION || term->argument->kind == TERM_VARIABLE) return copy;
    Binder *argument = term_binder("arg");
    return term_let(argument, copy->argument, term_application(copy->function, term_variable(argument)));
}

// An integer hands itself to its argument, and a Church boolean picks one of two.
Term *denormalise(const Term *term) {
    if (term->kind == TERM_CONSTRUCTION)
        return term->constructor == integer_type ? term->parts.items[0] : encode_boolean(term->constructor->tag == 0);
    Term *result = term->subject;
    if (term->alternatives->constructor == integer_type) result = term_operation(OPERATOR_ADD, result, term_integer(0));
    vec_each (alternative, term->alternatives->parts) result = term_application(result, *alternative);
    return result;
}

Term *boxed_integer(int64_t value) {
    return NEW(Term, TERM_CONSTRUCTION, .parts = TERMS(term_integer(value)), .constructor = integer_type);
}

Term *operate_unboxed(Run *run, Operator op, const Term *left, const Term *right) {
    int64_t result = run_operate(run, op, left->integer, right->integer);
    if (!operator_compares(op)) return boxed_integer(result);
    return NEW(Term, TERM_CONSTRUCTION, .constructor = &boolean_type[!result]);
}

Term *substitute_alternative(const Term *alternatives, const Term *value) {
    Term *chosen = alternatives->parts.items[value->constructor->tag];
    vec_each (field, value->parts) chosen = substitute(chosen->body, chosen->parameter, *field);
    return chosen;
}

// An environment holds an unboxed integer directly, so its cell is not one of the heap's.
static Cell *cell_of_field(const Term *field, const Environment *environment) {
    return field->kind == TERM_INTEGER ? NEW(Cell, .closure = {field, NULL}) : cell_of(field, environment);
}

Closure extend_alternative(Closure alternatives, Closure value) {
    Closure chosen = {alternatives.term->parts.items[value.term->constructor->tag], alternatives.environment};
    vec_each (field, value.term->parts) {
        Cell *cell = cell_of_field(*field, value.environment);
        chosen = (Closure){chosen.term->body, environment_extend(chosen.environment, chosen.term->parameter, cell)};
    }
    return chosen;
}

Term *pass_integer(Run *run, const Term *integer, Cell *function) {
    run_push(run, (Frame){FRAME_ADDRESS, .cell = cell_new(&run->heap, term_binder("int"), (Closure){integer, NULL})});
    return cell_address(function);
}

bool is_final(const Run *run) {
    return !run->stack && (run->control.term->kind == TERM_ABSTRACTION || run->control.term->kind == TERM_CONSTRUCTION);
}
